#include "circuit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { UNPLACED = 0xff };

void circuit_init(struct circuit *circuit, enum gate_set gate_set)
{
    *circuit = (struct circuit){.gate_set = gate_set, .nodes = INPUTS};
    for (unsigned input = 0; input < INPUTS; input++)
        for (unsigned row = 0; row < 64; row++)
            circuit->signal[input] |= (uint64_t)(row >> (INPUTS - 1 - input) & 1) << row;
}

static uint64_t choose(uint64_t selector, uint64_t if_set, uint64_t if_clear)
{
    return if_clear ^ (selector & (if_set ^ if_clear));
}

uint64_t gate_apply(struct gate gate, const uint64_t *signal)
{
    uint64_t a = signal[gate.operand[0]], b = signal[gate.operand[1]], c = signal[gate.operand[2]];
    uint64_t by_ab[4];
    for (unsigned ab = 0; ab < 4; ab++)
        by_ab[ab] = choose(c, -(uint64_t)(gate.table >> (2 * ab + 1) & 1),
                           -(uint64_t)(gate.table >> 2 * ab & 1));
    return choose(a, choose(b, by_ab[3], by_ab[2]), choose(b, by_ab[1], by_ab[0]));
}

uint8_t circuit_add(struct circuit *circuit, struct gate gate)
{
    if (circuit->nodes == MAX_NODES) {
        fputs("the circuit has grown too large: try another seed\n", stderr);
        exit(EXIT_FAILURE);
    }
    circuit->gate[circuit->nodes] = gate;
    circuit->signal[circuit->nodes] = gate_apply(gate, circuit->signal);
    return (uint8_t)circuit->nodes++;
}

/* Copies what `gate` depends on into `to`, and returns the gate with its operands renumbered. */
static struct gate copy_cone(struct circuit *to, const struct gate *from, struct gate gate,
                             uint8_t *placed, uint64_t *order)
{
    struct gate copy = gate;
    unsigned first = random_below(order, 3);
    for (unsigned i = 0; i < 3; i++) {
        unsigned which = (first + i) % 3, node = gate.operand[which];
        if (placed[node] == UNPLACED)
            placed[node] = circuit_add(to, copy_cone(to, from, from[node], placed, order));
        copy.operand[which] = placed[node];
    }
    return copy;
}

/* Moves the gates to `old`, for copy_cone to bring back. */
static void take_apart(struct circuit *circuit, struct gate *old, uint8_t *placed)
{
    memcpy(old, circuit->gate, sizeof circuit->gate);
    memset(placed, UNPLACED, MAX_NODES);
    for (unsigned input = 0; input < INPUTS; input++)
        placed[input] = (uint8_t)input;
    circuit->nodes = INPUTS;
}

void circuit_tidy(struct circuit *circuit)
{
    struct gate old[MAX_NODES];
    uint8_t placed[MAX_NODES];
    uint64_t order = 0;
    take_apart(circuit, old, placed);
    unsigned first = random_below(&order, OUTPUTS), stride = 1 + 2 * random_below(&order, 2);
    for (unsigned i = 0; i < OUTPUTS; i++) {
        struct gate *tap = &circuit->tap[(first + i * stride) % OUTPUTS];
        *tap = copy_cone(circuit, old, *tap, placed, &order);
    }
}

static void mark_cone(const struct circuit *circuit, struct gate gate, bool *needed)
{
    for (unsigned i = 0; i < 3; i++) {
        unsigned node = gate.operand[i];
        if (node >= INPUTS && !needed[node]) {
            needed[node] = true;
            mark_cone(circuit, circuit->gate[node], needed);
        }
    }
}

void circuit_reorder(struct circuit *circuit, unsigned moved, unsigned before)
{
    struct gate old[MAX_NODES];
    uint8_t placed[MAX_NODES];
    bool needed[MAX_NODES] = {0};
    uint64_t order = 0;
    unsigned nodes = circuit->nodes;
    for (unsigned output = 0; output < OUTPUTS; output++)
        mark_cone(circuit, circuit->tap[output], needed);
    take_apart(circuit, old, placed);

    for (unsigned next = INPUTS; next < nodes; next++) {
        unsigned turn[] = {next == before ? moved : 0, next == moved ? 0 : next};
        for (unsigned i = 0; i < 2; i++)
            if (needed[turn[i]] && placed[turn[i]] == UNPLACED)
                placed[turn[i]] =
                    circuit_add(circuit, copy_cone(circuit, old, old[turn[i]], placed, &order));
    }
    for (unsigned output = 0; output < OUTPUTS; output++)
        circuit->tap[output] = copy_cone(circuit, old, circuit->tap[output], placed, &order);
}

unsigned tap_position(struct gate tap)
{
    unsigned last = INPUTS - 1;
    for (unsigned i = 0; i < 3; i++)
        if (tap.operand[i] > last)
            last = tap.operand[i];
    return last;
}

static void note_use(unsigned *last_use, struct gate user, unsigned position)
{
    for (unsigned i = 0; i < 3; i++)
        if (last_use[user.operand[i]] < position)
            last_use[user.operand[i]] = position;
}

void circuit_last_uses(const struct circuit *circuit, unsigned last_use[MAX_NODES])
{
    memset(last_use, 0, MAX_NODES * sizeof *last_use);
    for (unsigned node = INPUTS; node < circuit->nodes; node++)
        note_use(last_use, circuit->gate[node], node);
    for (unsigned output = 0; output < OUTPUTS; output++)
        note_use(last_use, circuit->tap[output], tap_position(circuit->tap[output]));
}
