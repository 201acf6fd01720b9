/*
 * A circuit for one S-box. Every signal is held as its 64-row truth table, so evaluating a gate on
 * all inputs at once takes a few word operations.
 */
#ifndef DES_CIRCUIT_H
#define DES_CIRCUIT_H

#include <stdbool.h>
#include <stdint.h>

enum { INPUTS = 6, OUTPUTS = 4, MAX_NODES = 250 };

/* A gate is the truth table of its operands a, b and c, in vpternlog's encoding. */
enum gate_table {
    GATE_A = 0xf0,
    GATE_B = 0xcc,
    GATE_NOT = 0x0f,
    GATE_AND = 0xc0,
    GATE_OR = 0xfc,
    GATE_XOR = 0x3c,
    GATE_AND_NOT = 0x30,
};

enum gate_set {
    PLAIN,   /* NOT, AND, OR, XOR and AND-NOT */
    TERNARY, /* any function of three operands */
};

struct gate {
    uint8_t table;
    uint8_t operand[3]; /* node numbers; an unused operand repeats another */
};

/*
 * The inputs come first, and the outputs are taps that cost nothing: a tap is XORed into the other
 * half of the block, which leaves a ternary instruction room for any function of two nodes.
 */
struct circuit {
    enum gate_set gate_set;
    unsigned nodes;
    struct gate gate[MAX_NODES];
    uint64_t signal[MAX_NODES];
    struct gate tap[OUTPUTS];
};

static inline struct gate binary_gate(uint8_t table, uint8_t a, uint8_t b, bool in_order)
{
    return in_order ? (struct gate){table, {a, b, b}} : (struct gate){table, {b, a, a}};
}

/* Whether it is one of the instructions of two operands, which AVX lets keep both. */
static inline bool is_binary(struct gate gate)
{
    return gate.operand[1] == gate.operand[2] &&
           (gate.table == GATE_AND || gate.table == GATE_OR || gate.table == GATE_XOR ||
            gate.table == GATE_AND_NOT);
}

static inline bool is_wire(struct gate gate)
{
    return gate.table == GATE_A && gate.operand[0] == gate.operand[1] &&
           gate.operand[0] == gate.operand[2];
}

void circuit_init(struct circuit *circuit, enum gate_set gate_set);
uint8_t circuit_add(struct circuit *circuit, struct gate gate);
uint64_t gate_apply(struct gate gate, const uint64_t *signal);

/* Drops the gates that no tap needs, and puts the rest in an order of evaluation. */
void circuit_tidy(struct circuit *circuit);

/*
 * The same, but keeps to the present order as far as it can, with the gate `moved` put ahead of the
 * gate `before`. Both are 0 to move none.
 */
void circuit_reorder(struct circuit *circuit, unsigned moved, unsigned before);

/* The node after which a tap can be taken. */
unsigned tap_position(struct gate tap);

/* For each node, the node after which nothing reads it. */
void circuit_last_uses(const struct circuit *circuit, unsigned last_use[MAX_NODES]);

/* Prints the circuit as a C function. */
void circuit_print(const struct circuit *circuit, unsigned box);

/* SplitMix64: a seed gives the same search on every platform. */
static inline uint64_t random_word(uint64_t *state)
{
    uint64_t x = *state += 0x9e3779b97f4a7c15;
    x = (x ^ x >> 30) * 0xbf58476d1ce4e5b9;
    x = (x ^ x >> 27) * 0x94d049bb133111eb;
    return x ^ x >> 31;
}

static inline unsigned random_below(uint64_t *state, unsigned bound)
{
    return (unsigned)((random_word(state) >> 32) * bound >> 32);
}

#endif
