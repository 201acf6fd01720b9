/* Finds one or two gates that meet a goal, given the signals that a circuit already has. */
#ifndef DES_FIT_H
#define DES_FIT_H

#include <string.h>

#include "circuit.h"

/* A signal is wanted that equals `target` on the rows in `care`. */
struct goal {
    uint64_t target, care;
};

/* The nodes that a new gate may read. A set of them is a word, so only the first 64 count. */
enum { MAX_POOL = 64, LANES = 4 };
struct pool {
    unsigned size;
    uint8_t node[MAX_NODES];
    uint64_t signal[MAX_NODES]; /* read in whole vectors, so it must be defined beyond `size` */
};

/* Two new gates. The outer one reads the inner, which has no number yet. */
struct pair {
    struct gate outer, inner;
};

static inline struct gate outer_gate(struct pair pair, enum gate_set gate_set, unsigned inner)
{
    pair.outer.operand[2] = (uint8_t)inner;
    if (gate_set == PLAIN)
        pair.outer.operand[1] = (uint8_t)inner;
    return pair.outer;
}

/* Which member of the pool a node is, or the pool's size. */
static inline unsigned member_of(const struct pool *pool, unsigned node)
{
    const uint8_t *member = memchr(pool->node, (int)node, pool->size);
    return member ? (unsigned)(member - pool->node) : pool->size;
}

typedef uint64_t lanes __attribute__((vector_size(LANES * sizeof(uint64_t))));

/* The set of the first `count` words (1 to 64) that equal `value` on `rows`. */
static inline uint64_t matching(const uint64_t *words, unsigned count, uint64_t rows,
                                uint64_t value)
{
    lanes found = {0}, member = {1, 2, 4, 8};
    for (unsigned i = 0; i < count; i += LANES, member <<= LANES) {
        lanes some;
        memcpy(&some, words + i, sizeof some);
        found |= (lanes)((some & rows) == (value & rows)) & member;
    }
    return (found[0] | found[1] | found[2] | found[3]) & UINT64_MAX >> (64 - count) % 64;
}

static inline unsigned first_of(uint64_t set)
{
    return (unsigned)__builtin_ctzll(set);
}

/* Whether the target is set on some of the rows and clear on others. */
static inline bool is_mixed(uint64_t rows, uint64_t target)
{
    return (rows & target) != 0 && (rows & ~target) != 0;
}

/* A member of the pool, its inverse, or a constant. */
static inline bool fit_wire(struct gate *wire, const struct pool *pool, struct goal goal)
{
    if (!is_mixed(goal.care, goal.target)) {
        *wire = binary_gate(goal.care & goal.target ? 0xff : 0, 0, 0);
        return true;
    }
    uint64_t same = matching(pool->signal, pool->size, goal.care, goal.target);
    uint64_t either = same | matching(pool->signal, pool->size, goal.care, ~goal.target);
    if (either)
        *wire = wire_from(pool->node[first_of(either)], !(same >> first_of(either) & 1));
    return either != 0;
}

/*
 * Each of these picks one of the fits at random, but no gate with the operands of `other`, which
 * the circuit has already. The outer gate of a pair reads the members `a` and `b` of the pool.
 */
bool fit_plain_gate(struct gate *gate, const struct pool *pool, struct goal goal, struct gate other,
                    uint64_t *random);
bool fit_plain_pair(struct pair *pair, const struct pool *pool, struct goal goal, unsigned a,
                    struct gate other, uint64_t *random);
bool fit_ternary_gate(struct gate *gate, const struct pool *pool, struct goal goal,
                      struct gate other, uint64_t *random);
bool fit_ternary_pair(struct pair *pair, const struct pool *pool, struct goal goal, unsigned a,
                      unsigned b, struct gate other, uint64_t *random);

#endif
