#include "listing.h"

#include <string.h>

#include "fips46.h"

/* Where each of the circuit's nodes is in the listing, and whether it is inverted there. */
struct places {
    uint8_t node[MAX_NODES];
    bool inverted[MAX_NODES];
    uint8_t not_gate; /* 0 until it is needed */
};

static uint8_t append(struct listing *listing, struct gate gate)
{
    listing->gate[listing->nodes] = gate;
    return (uint8_t)listing->nodes++;
}

/* The gate of `node`, rewritten to read the listing's nodes. */
static struct gate translate(struct listing *listing, struct places *places,
                             const struct circuit *circuit, const struct inversion *inversion,
                             unsigned node)
{
    struct gate gate = circuit->gate[node];
    uint64_t column[3] = {GATE_A, GATE_B, GATE_C};
    bool reads_not = circuit->gate_set == PLAIN && inversion->read_by[node];
    for (unsigned i = 0; i < 3; i++) {
        unsigned operand = gate.operand[i];
        gate.operand[i] = places->node[operand];
        column[i] ^= all_if(places->inverted[operand]);
        if (reads_not && operand == inversion->node) {
            if (!places->not_gate)
                places->not_gate = append(listing, wire_from(gate.operand[i], true));
            gate.operand[i] = places->not_gate;
            column[i] = ~column[i];
        }
    }
    gate.table = (uint8_t)apply_three(gate.table, column[0], column[1], column[2]);
    return gate;
}

/* Spells a gate of up to two operands, which gives 0 for 0 and 0, as one of the instructions. */
static struct gate as_instruction(struct gate gate)
{
    if (gate.table == (GATE_B & ~GATE_A))
        return binary_gate(GATE_AND_NOT, gate.operand[1], gate.operand[0]);
    if (arity(gate) == 1) /* a wire or a constant, which the search has yet to remove */
        gate.table = gate.table ? GATE_AND : GATE_XOR;
    return gate;
}

void listing_make(struct listing *listing, const struct circuit *circuit,
                  const struct inversion *inversion)
{
    struct places places = {.node = {0, 1, 2, 3, 4, 5}};
    listing->gate_set = circuit->gate_set;
    listing->nodes = INPUTS;
    for (unsigned position = INPUTS; position < gates_end(circuit); position++) {
        unsigned node = circuit->order[position];
        struct gate gate = translate(listing, &places, circuit, inversion, node);
        places.inverted[node] = gate.table & 1;
        gate.table ^= (uint8_t)all_if(gate.table);
        places.node[node] = append(listing, arity(gate) < 3 ? as_instruction(gate) : gate);
    }
    for (unsigned output = 0; output < OUTPUTS; output++) {
        struct gate tap = translate(listing, &places, circuit, inversion, INPUTS + output);
        if (circuit->gate_set == PLAIN && tap.table == GATE_NOT)
            tap = wire_from(append(listing, tap), false);
        listing->tap[output] = tap;
    }
}

bool listing_is_sbox(const struct listing *listing, unsigned box)
{
    uint64_t signal[MAX_NODES] = {0};
    for (unsigned node = 0; node < listing->nodes; node++)
        signal[node] = node < INPUTS ? input_signal(node) : gate_apply(listing->gate[node], signal);
    for (unsigned output = 0; output < OUTPUTS; output++)
        if (gate_apply(listing->tap[output], signal) != fips46_truth_table(box, output))
            return false;
    return true;
}

unsigned tap_position(struct gate tap)
{
    unsigned last = INPUTS - 1;
    for (unsigned i = 0; i < 3; i++)
        if (tap.operand[i] > last)
            last = tap.operand[i];
    return last;
}

void listing_last_uses(const struct listing *listing, uint8_t last_use[MAX_NODES])
{
    memset(last_use, 0, MAX_NODES);
    for (unsigned node = INPUTS; node < listing->nodes; node++)
        for (unsigned i = 0; i < 3; i++)
            last_use[listing->gate[node].operand[i]] = (uint8_t)node;
    for (unsigned output = 0; output < OUTPUTS; output++) {
        struct gate tap = listing->tap[output];
        for (unsigned i = 0; i < 3; i++)
            if (last_use[tap.operand[i]] < tap_position(tap))
                last_use[tap.operand[i]] = (uint8_t)tap_position(tap);
    }
}
