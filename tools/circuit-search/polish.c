#include "polish.h"

#include <string.h>

#include "random.h"
#include "rewire.h"

enum {
    STEPS_PER_LEG = 50000,
    FIRST_HEAT = 40, /* the typical rise in cost that the annealing accepts */
    LAST_HEAT = 6,
};

/*
 * What each measure costs. An AMD Zen 5 would pay a little more in gates for fewer copies, but CPUs
 * that run two 512-bit gates a cycle, and not four, would not.
 */
static const struct prices {
    unsigned gate, copy, extra_register, free_registers;
} prices[] = {
    [PLAIN] = {100, 30, 60, 13},
    [TERNARY] = {100, 55, 10, 12},
};

struct candidate {
    struct circuit circuit;
    struct inversion inversion;
};

static unsigned larger(unsigned a, unsigned b)
{
    return a > b ? a : b;
}

static bool spends_an_operand(struct gate gate, const uint8_t *last_use, unsigned node)
{
    /* SSE2's AND-NOT overwrites the operand that it inverts. */
    unsigned first = gate.table == GATE_AND_NOT ? gate.operand[1] : gate.operand[0];
    return (last_use[first] <= node) + (last_use[gate.operand[1]] <= node) +
               (last_use[gate.operand[2]] <= node) >
           0;
}

static unsigned depth_of(struct gate gate, const uint8_t *depth)
{
    const uint8_t *operand = gate.operand;
    return 1 + larger(depth[operand[0]], larger(depth[operand[1]], depth[operand[2]]));
}

struct measures measure(const struct listing *listing)
{
    struct measures measures = {.gates = listing->nodes - INPUTS};
    uint8_t last_use[MAX_NODES], depth[MAX_NODES] = {0}, spent_at[MAX_NODES] = {0};
    unsigned alive = INPUTS;
    bool plain = listing->gate_set == PLAIN;
    listing_last_uses(listing, last_use);
    for (unsigned node = 0; node < listing->nodes; node++)
        spent_at[last_use[node]]++;

    /* Beside vpternlog, the instructions of two operands are AVX's, which keep both. */
    for (unsigned node = INPUTS; node < listing->nodes; node++) {
        struct gate gate = listing->gate[node];
        if (plain || arity(gate) == 3)
            measures.copies += !spends_an_operand(gate, last_use, node);
        alive = alive + 1 - spent_at[node];
        measures.registers = larger(measures.registers, alive);
        depth[node] = (uint8_t)depth_of(gate, depth);
    }
    for (unsigned output = 0; output < OUTPUTS; output++) {
        struct gate tap = listing->tap[output];
        if (plain || tap.table != GATE_A)
            measures.copies += !spends_an_operand(tap, last_use, tap_position(tap));
        measures.depth += depth_of(tap, depth);
    }
    return measures;
}

static unsigned cost(const struct listing *listing, unsigned depth_price)
{
    struct measures measures = measure(listing);
    struct prices price = prices[listing->gate_set];
    return price.gate * measures.gates + price.copy * measures.copies +
           depth_price * measures.depth +
           price.extra_register * larger(measures.registers, price.free_registers);
}

/* Moves a gate earlier, with all that it needs, or later, up to its first reader. */
static bool reorder(struct circuit *circuit, uint64_t *random)
{
    unsigned from = INPUTS + random_below(random, circuit->gates);
    unsigned to = INPUTS + random_below(random, circuit->gates), position = from;
    uint8_t *order = circuit->order, node = order[from];
    if (to < from) {
        circuit_hoist(circuit, wire_from(node, false), to);
        return true;
    }
    for (; position < to && !reads(circuit->gate[order[position + 1]], node); position++)
        order[position] = order[position + 1];
    order[position] = node;
    return position != from;
}

/* Puts the NOT before some gate or tap, and has others that read the same node choose afresh. */
static void move_inversion(struct candidate *candidate, uint64_t *random)
{
    const struct circuit *circuit = &candidate->circuit;
    struct inversion *inversion = &candidate->inversion;
    unsigned reader = circuit->order[INPUTS + random_below(random, circuit->gates + OUTPUTS)];
    if (random_below(random, 4) > 0)
        inversion->node = circuit->gate[reader].operand[random_below(random, 2)];
    uint64_t dice = random_word(random);
    for (unsigned node = 0; node < MAX_NODES; node++)
        inversion->read_by[node] = dice >> node % 64 & 1;
}

static bool mutate(struct candidate *candidate, uint64_t *random)
{
    unsigned dice = random_below(random, 32);
    if (dice < 10)
        return reorder(&candidate->circuit, random);
    if (dice < 13 && candidate->circuit.gate_set == PLAIN) {
        move_inversion(candidate, random);
        return true;
    }
    return rewire(&candidate->circuit, dice >= 27, random);
}

void polish(struct listing *best, const struct circuit *circuit, struct polishing polishing)
{
    struct candidate current = {.circuit = *circuit}, next = current;
    listing_make(best, &current.circuit, &current.inversion);
    unsigned current_cost = cost(best, polishing.depth_price), best_cost = current_cost;
    uint64_t steps = (uint64_t)polishing.legs * STEPS_PER_LEG, random = polishing.seed;
    for (uint64_t left = steps; left > 0; left--) {
        if (!mutate(&next, &random))
            continue;
        struct listing listing;
        listing_make(&listing, &next.circuit, &next.inversion);
        unsigned next_cost = cost(&listing, polishing.depth_price);
        unsigned heat = LAST_HEAT + (unsigned)((FIRST_HEAT - LAST_HEAT) * left / steps);
        if (next_cost > current_cost + random_allowance(&random, heat)) {
            next = current;
            continue;
        }
        current = next;
        current_cost = next_cost;
        if (current_cost < best_cost) {
            *best = listing;
            best_cost = current_cost;
        }
    }
}
