/*
 * A circuit for one S-box. Every signal is held as its 64-row truth table, so evaluating a gate on
 * all inputs at once takes a few word operations.
 */
#ifndef DES_CIRCUIT_H
#define DES_CIRCUIT_H

#include <stdbool.h>
#include <stdint.h>

/*
 * Nodes keep their numbers for life. First come the inputs, then a tap for each output, then gates.
 * A tap costs nothing, and nothing reads it: it is XORed into the other half of the block, which
 * leaves a ternary instruction room for any function of two nodes.
 */
enum { INPUTS = 6, OUTPUTS = 4, FIRST_GATE = INPUTS + OUTPUTS, MAX_NODES = 192 };

/* Truth tables of the operands a, b and c, in vpternlog's encoding. */
enum gate_table {
    GATE_A = 0xf0,
    GATE_B = 0xcc,
    GATE_C = 0xaa,
    GATE_NOT = 0x0f,
    GATE_AND = 0xc0,
    GATE_OR = 0xfc,
    GATE_XOR = 0x3c,
    GATE_AND_NOT = 0x30,
};

enum gate_set {
    PLAIN,   /* any function of two operands, until listing.c settles the inversions */
    TERNARY, /* any function of three operands */
};

struct gate {
    uint8_t table;
    uint8_t operand[3]; /* node numbers; an unused operand repeats the one before it */
};

struct circuit {
    enum gate_set gate_set;
    unsigned gates;
    uint8_t order[MAX_NODES];   /* the inputs, the gates as evaluated, the taps, the free nodes */
    uint8_t readers[MAX_NODES]; /* how many gates and taps read each node */
    struct gate gate[MAX_NODES];
    uint64_t signal[MAX_NODES];
};

/* The positions in the order at which the gates end, and the taps. */
static inline unsigned gates_end(const struct circuit *circuit)
{
    return INPUTS + circuit->gates;
}

static inline unsigned taps_end(const struct circuit *circuit)
{
    return FIRST_GATE + circuit->gates;
}

/* Input 0 is the leftmost bit of the row's number. */
static inline uint64_t input_signal(unsigned input)
{
    unsigned run = 32U >> input;
    return UINT64_MAX / ((UINT64_C(1) << run) + 1) << run;
}

static inline uint64_t all_if(uint64_t bit)
{
    return 0 - (bit & 1);
}

static inline uint64_t choose(uint64_t selector, uint64_t if_set, uint64_t if_clear)
{
    return if_clear ^ (selector & (if_set ^ if_clear));
}

/* A function of two operands, given by four bits of a table, as the XOR of 1, b, a and ab. */
static inline uint64_t apply_two(unsigned table, uint64_t a, uint64_t b)
{
    static const int8_t terms[16][4] = {
        {0, 0, 0, 0},   {-1, -1, -1, -1}, {0, -1, 0, -1},  {-1, 0, -1, 0},
        {0, 0, -1, -1}, {-1, -1, 0, 0},   {0, -1, -1, 0},  {-1, 0, 0, -1},
        {0, 0, 0, -1},  {-1, -1, -1, 0},  {0, -1, 0, 0},   {-1, 0, -1, -1},
        {0, 0, -1, 0},  {-1, -1, 0, -1},  {0, -1, -1, -1}, {-1, 0, 0, 0},
    };
    const int8_t *term = terms[table & 15];
    return (uint64_t)term[0] ^ ((uint64_t)term[1] & b) ^
           (a & ((uint64_t)term[2] ^ ((uint64_t)term[3] & b)));
}

static inline uint64_t apply_three(unsigned table, uint64_t a, uint64_t b, uint64_t c)
{
    return choose(a, apply_two(table >> 4, b, c), apply_two(table, b, c));
}

static inline uint64_t gate_apply(struct gate gate, const uint64_t *signal)
{
    return apply_three(gate.table, signal[gate.operand[0]], signal[gate.operand[1]],
                       signal[gate.operand[2]]);
}

/* Quicker, for a gate whose table ignores operand c. Its bits 1, 2, 5 and 6 then say it all. */
static inline uint64_t plain_gate_apply(struct gate gate, const uint64_t *signal)
{
    return apply_two((gate.table >> 1 & 3) | (gate.table >> 3 & 12), signal[gate.operand[0]],
                     signal[gate.operand[1]]);
}

static inline struct gate binary_gate(unsigned table, unsigned a, unsigned b)
{
    return (struct gate){(uint8_t)table, {(uint8_t)a, (uint8_t)b, (uint8_t)b}};
}

static inline struct gate wire_from(unsigned node, bool inverted)
{
    return binary_gate(inverted ? GATE_NOT : GATE_A, node, node);
}

static inline bool reads(struct gate gate, unsigned node)
{
    return (gate.operand[0] == node) + (gate.operand[1] == node) + (gate.operand[2] == node) > 0;
}

/* How many different operands it has. */
static inline unsigned arity(struct gate gate)
{
    return 1U + (gate.operand[1] != gate.operand[0]) + (gate.operand[2] != gate.operand[1]);
}

/* No gates, and taps that are wired to an input. */
void circuit_init(struct circuit *circuit, enum gate_set gate_set);

/* Adds a gate after all others, and returns its node. */
unsigned circuit_add(struct circuit *circuit, struct gate gate);

/*
 * Gives a node another gate, and drops the gates that nothing reads any more. The signals and the
 * order are the caller's to keep right.
 */
void circuit_replace(struct circuit *circuit, unsigned node, struct gate gate);

/* Drops the gates that were added and never read. */
void circuit_sweep(struct circuit *circuit);

/* Makes the readers of `node` read the operand of `wire`, through its table. */
void circuit_bypass(struct circuit *circuit, unsigned node, struct gate wire);

/* Moves the operands of `gate`, and all that they need, ahead of what is now at `position`. */
void circuit_hoist(struct circuit *circuit, struct gate gate, unsigned position);

#endif
