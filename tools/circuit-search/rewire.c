#include "rewire.h"

#include <string.h>

#include "fit.h"

/* The rows on which a node matters. Also marks the nodes that depend on it, itself included. */
static struct goal node_goal(const struct circuit *circuit, unsigned node, bool *dependent)
{
    uint64_t flipped[MAX_NODES], care = 0;
    memcpy(flipped, circuit->signal, circuit->nodes * sizeof *flipped);
    flipped[node] = ~flipped[node];
    dependent[node] = true;
    for (unsigned later = node + 1; later < circuit->nodes; later++) {
        const uint8_t *operand = circuit->gate[later].operand;
        dependent[later] = dependent[operand[0]] || dependent[operand[1]] || dependent[operand[2]];
        if (dependent[later])
            flipped[later] = gate_apply(circuit->gate[later], flipped);
    }
    for (unsigned output = 0; output < OUTPUTS; output++)
        care |= gate_apply(circuit->tap[output], flipped) ^
                gate_apply(circuit->tap[output], circuit->signal);
    return (struct goal){circuit->signal[node], care};
}

/* Some node near `gate`, since distant ones seldom help to rebuild it; now and then any node. */
static uint8_t pick_relative(const struct circuit *circuit, const struct pool *pool,
                             struct gate gate, uint64_t *random)
{
    if (random_below(random, 3) == 0)
        return pool->node[random_below(random, pool->size)];
    uint8_t node = gate.operand[random_below(random, 3)];
    while (node >= INPUTS && random_below(random, 2))
        node = circuit->gate[node].operand[random_below(random, 3)];
    return node;
}

/*
 * Guesses an outer gate but for one operand, then looks for a new gate to be that operand.
 * `two_operands` limits a ternary outer gate to what a tap can be.
 */
static bool fit_pair(struct gate *gate, struct circuit *circuit, const struct pool *pool,
                     struct goal goal, bool two_operands, uint64_t *random)
{
    static const uint8_t plain_tables[] = {GATE_XOR, GATE_AND, GATE_OR, GATE_AND_NOT};
    uint8_t inner = (uint8_t)circuit->nodes, a = pick_relative(circuit, pool, *gate, random);
    uint8_t b = pick_relative(circuit, pool, *gate, random);

    for (unsigned attempt = 0; attempt < 16; attempt++) {
        struct gate outer = {(uint8_t)random_word(random), {a, b, inner}};
        if (circuit->gate_set == PLAIN || two_operands) {
            uint8_t table = plain_tables[random_below(random, 4)];
            outer = binary_gate(table, a, inner, random_below(random, 2));
        }
        struct gate inner_gate;
        struct goal inner_goal = goal;
        if (!operand_goal(&inner_goal, circuit, outer))
            continue;
        if (!fit_gate(&inner_gate, circuit, pool, inner_goal, random))
            return false;
        circuit_add(circuit, inner_gate);
        *gate = outer;
        return true;
    }
    return false;
}

static void bypass(struct gate *gates, unsigned count, unsigned node, uint8_t replacement)
{
    for (unsigned i = 0; i < count; i++)
        for (unsigned which = 0; which < 3; which++)
            if (gates[i].operand[which] == node)
                gates[i].operand[which] = replacement;
}

static bool rewire_gate(struct circuit *circuit, unsigned node, uint64_t *random)
{
    bool dependent[MAX_NODES] = {0};
    struct goal goal = node_goal(circuit, node, dependent);
    struct gate wire, *gate = &circuit->gate[node];
    struct pool pool;
    pool_fill(&pool, circuit, dependent, random);

    if (fit_wire(&wire, &pool, goal)) {
        bypass(circuit->gate, circuit->nodes, node, wire.operand[0]);
        bypass(circuit->tap, OUTPUTS, node, wire.operand[0]);
        return true;
    }
    return random_below(random, 2) ? fit_gate(gate, circuit, &pool, goal, random)
                                   : fit_pair(gate, circuit, &pool, goal, false, random);
}

static bool rewire_tap(struct circuit *circuit, struct gate *tap, uint64_t *random)
{
    struct goal goal = {gate_apply(*tap, circuit->signal), UINT64_MAX};
    struct pool pool;
    pool_fill(&pool, circuit, NULL, random);
    return circuit->gate_set == PLAIN || random_below(random, 2)
               ? fit_tap(tap, circuit, &pool, goal, random)
               : fit_pair(tap, circuit, &pool, goal, true, random);
}

bool rewire_once(struct circuit *circuit, uint64_t *random)
{
    unsigned pick = INPUTS + random_below(random, circuit->nodes - INPUTS + OUTPUTS);
    return pick < circuit->nodes
               ? rewire_gate(circuit, pick, random)
               : rewire_tap(circuit, &circuit->tap[pick - circuit->nodes], random);
}

void rewire(struct circuit *circuit, unsigned steps, unsigned growth_per_mille, uint64_t *random)
{
    struct circuit current = *circuit;
    for (unsigned step = 0; step < steps; step++) {
        struct circuit next = current;
        if (!rewire_once(&next, random))
            continue;
        circuit_tidy(&next);
        if (next.nodes <= current.nodes || random_below(random, 1000) < growth_per_mille)
            current = next;
        if (current.nodes <= circuit->nodes)
            *circuit = current;
    }
}
