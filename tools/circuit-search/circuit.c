#include "circuit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void circuit_init(struct circuit *circuit, enum gate_set gate_set)
{
    *circuit = (struct circuit){.gate_set = gate_set, .readers = {OUTPUTS}};
    for (unsigned node = 0; node < MAX_NODES; node++)
        circuit->order[node] = (uint8_t)node;
    for (unsigned input = 0; input < INPUTS; input++)
        circuit->signal[input] = input_signal(input);
}

/* The same function, with no operand that its table ignores, and none twice but to fill it up. */
static struct gate simplified(struct gate gate)
{
    static const uint8_t column[3] = {GATE_A, GATE_B, GATE_C};
    uint8_t *operand = gate.operand;
    unsigned table = gate.table;
    if (operand[0] == operand[1] || operand[0] == operand[2] || operand[1] == operand[2]) {
        unsigned b = operand[1] == operand[0] ? GATE_A : GATE_B;
        unsigned c = operand[2] == operand[0] ? GATE_A : operand[2] == operand[1] ? b : GATE_C;
        table = (uint8_t)apply_three(table, GATE_A, b, c);
    }

    struct gate simple = {0};
    unsigned kept = 0, becomes[3] = {0};
    for (unsigned i = 0; i < 3; i++)
        if ((table ^ table << (4 >> i)) & column[i]) {
            becomes[i] = column[kept];
            simple.operand[kept++] = operand[i];
        }
    for (unsigned i = kept ? kept : 1; i < 3; i++)
        simple.operand[i] = simple.operand[i - 1];
    simple.table = (uint8_t)apply_three(table, becomes[0], becomes[1], becomes[2]);
    return simple;
}

static void connect(struct circuit *circuit, unsigned node, struct gate gate)
{
    gate = simplified(gate);
    circuit->gate[node] = gate;
    for (unsigned i = 0; i < arity(gate); i++)
        circuit->readers[gate.operand[i]]++;
}

static void disconnect(struct circuit *circuit, struct gate gate);

static void drop(struct circuit *circuit, uint8_t node)
{
    uint8_t *place = memchr(circuit->order, node, MAX_NODES);
    circuit->gates--;
    uint8_t *last = circuit->order + taps_end(circuit);
    memmove(place, place + 1, (size_t)(last - place));
    *last = node;
    disconnect(circuit, circuit->gate[node]);
}

static void disconnect(struct circuit *circuit, struct gate gate)
{
    for (unsigned i = 0; i < arity(gate); i++)
        if (--circuit->readers[gate.operand[i]] == 0 && gate.operand[i] >= INPUTS)
            drop(circuit, gate.operand[i]);
}

void circuit_sweep(struct circuit *circuit)
{
    for (unsigned position = INPUTS; position < gates_end(circuit); position++)
        if (circuit->readers[circuit->order[position]] == 0) {
            drop(circuit, circuit->order[position]);
            position = INPUTS - 1;
        }
}

unsigned circuit_add(struct circuit *circuit, struct gate gate)
{
    if (taps_end(circuit) == MAX_NODES) {
        fputs("the circuit has grown too large: try another seed\n", stderr);
        exit(EXIT_FAILURE);
    }
    uint8_t *taps = circuit->order + gates_end(circuit), node = taps[OUTPUTS];
    memmove(taps + 1, taps, OUTPUTS);
    *taps = node;
    circuit->gates++;
    connect(circuit, node, gate);
    circuit->signal[node] = gate_apply(gate, circuit->signal);
    return node;
}

void circuit_replace(struct circuit *circuit, unsigned node, struct gate gate)
{
    struct gate old = circuit->gate[node];
    connect(circuit, node, gate);
    disconnect(circuit, old);
}

void circuit_bypass(struct circuit *circuit, unsigned node, struct gate wire)
{
    circuit->readers[wire.operand[0]]++; /* or a reader that stops needing it could drop it */
    /* Backwards, because the gates that are dropped come before the one that is replaced. */
    for (unsigned position = taps_end(circuit); circuit->readers[node] > 0;) {
        unsigned reader = circuit->order[--position];
        struct gate gate = circuit->gate[reader];
        if (!reads(gate, node))
            continue;
        uint64_t column[3] = {GATE_A, GATE_B, GATE_C};
        for (unsigned i = 0; i < 3; i++)
            if (gate.operand[i] == node) {
                gate.operand[i] = wire.operand[0];
                column[i] = apply_three(wire.table, column[i], column[i], column[i]);
            }
        gate.table = (uint8_t)apply_three(gate.table, column[0], column[1], column[2]);
        unsigned before = circuit->gates;
        circuit_replace(circuit, reader, gate);
        position -= before - circuit->gates;
    }
    disconnect(circuit, wire);
}

void circuit_hoist(struct circuit *circuit, struct gate gate, unsigned position)
{
    uint8_t needed[MAX_NODES] = {0}, hoisted[MAX_NODES], *order = circuit->order;
    unsigned first = MAX_NODES, kept = gates_end(circuit);
    needed[gate.operand[0]] = needed[gate.operand[1]] = needed[gate.operand[2]] = true;
    for (unsigned from = kept; from-- > position;) {
        uint8_t node = order[from];
        if (needed[node]) {
            const uint8_t *operand = circuit->gate[node].operand;
            needed[operand[0]] = needed[operand[1]] = needed[operand[2]] = true;
            hoisted[--first] = node;
        } else {
            order[--kept] = node;
        }
    }
    memcpy(order + position, hoisted + first, kept - position);
}
