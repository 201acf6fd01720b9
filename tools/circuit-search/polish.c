#include "polish.h"

#include "rewire.h"

/*
 * What each measure costs. An AMD Zen 5 would pay a little more in gates for fewer copies, but CPUs
 * that run two 512-bit gates a cycle, and not four, would not.
 */
static const struct prices {
    unsigned gate, copy, depth, extra_register, free_registers;
    unsigned heat; /* the typical rise in cost that the annealing accepts at first */
} prices[] = {
    [PLAIN] = {100, 20, 12, 60, 13, 18},
    [TERNARY] = {100, 55, 18, 10, 12, 15},
};

static unsigned larger(unsigned a, unsigned b)
{
    return a > b ? a : b;
}

static bool spends_an_operand(struct gate gate, const unsigned *last_use, unsigned node)
{
    for (unsigned i = 0; i < 3; i++)
        if (last_use[gate.operand[i]] <= node)
            return true;
    return false;
}

static unsigned depth_of(struct gate gate, const unsigned *depth)
{
    const uint8_t *operand = gate.operand;
    return 1 + larger(depth[operand[0]], larger(depth[operand[1]], depth[operand[2]]));
}

struct measures measure(const struct circuit *circuit)
{
    struct measures measures = {.gates = circuit->nodes - INPUTS};
    unsigned last_use[MAX_NODES], depth[MAX_NODES] = {0}, spent_at[MAX_NODES] = {0}, alive = INPUTS;
    bool ternary = circuit->gate_set == TERNARY;
    circuit_last_uses(circuit, last_use);
    for (unsigned node = 0; node < circuit->nodes; node++)
        spent_at[last_use[node]]++;

    for (unsigned node = INPUTS; node < circuit->nodes; node++) {
        struct gate gate = circuit->gate[node];
        if (!ternary || !is_binary(gate))
            measures.copies += !spends_an_operand(gate, last_use, node);
        alive = alive + 1 - spent_at[node];
        measures.registers = larger(measures.registers, alive);
        depth[node] = depth_of(gate, depth);
    }
    for (unsigned output = 0; output < OUTPUTS; output++) {
        struct gate tap = circuit->tap[output];
        if (!ternary || !is_wire(tap))
            measures.copies += !spends_an_operand(tap, last_use, tap_position(tap));
        measures.depth += depth_of(tap, depth);
    }
    return measures;
}

static unsigned cost(const struct circuit *circuit)
{
    struct measures measures = measure(circuit);
    struct prices price = prices[circuit->gate_set];
    return price.gate * measures.gates + price.copy * measures.copies +
           price.depth * measures.depth +
           price.extra_register * larger(measures.registers, price.free_registers);
}

static unsigned random_gate(const struct circuit *circuit, uint64_t *random)
{
    return INPUTS + random_below(random, circuit->nodes - INPUTS);
}

static bool mutate(struct circuit *circuit, uint64_t *random)
{
    if (random_below(random, 2)) {
        unsigned moved = random_gate(circuit, random);
        circuit_reorder(circuit, moved, random_gate(circuit, random));
        return true;
    }
    /* A ternary circuit may have plain gates too. */
    enum gate_set gate_set = circuit->gate_set;
    circuit->gate_set = random_below(random, 3) ? gate_set : PLAIN;
    bool changed = rewire_once(circuit, random);
    circuit->gate_set = gate_set;
    if (changed)
        circuit_reorder(circuit, 0, 0);
    return changed;
}

/* Each further `heat` is half as likely. It is in integers, to be the same on every platform. */
static unsigned random_allowance(unsigned heat, uint64_t *random)
{
    unsigned halvings = (unsigned)__builtin_ctzll(random_word(random) | UINT64_C(1) << 63);
    return halvings * heat + random_below(random, heat);
}

void polish(struct circuit *circuit, unsigned long steps, uint64_t *random)
{
    struct circuit current = *circuit;
    unsigned current_cost = cost(circuit), best_cost = current_cost;
    uint64_t hottest = prices[circuit->gate_set].heat;
    for (uint64_t left = steps; left > 0; left--) {
        struct circuit next = current;
        if (!mutate(&next, random))
            continue;
        unsigned next_cost = cost(&next), heat = (unsigned)(hottest * (steps + left) / (2 * steps));
        if (next_cost > current_cost + random_allowance(heat, random))
            continue;
        current = next;
        current_cost = next_cost;
        if (current_cost < best_cost) {
            *circuit = current;
            best_cost = current_cost;
        }
    }
}
