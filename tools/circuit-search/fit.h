/* Finds single gates that meet a goal, given the signals that a circuit already has. */
#ifndef DES_FIT_H
#define DES_FIT_H

#include <stddef.h>

#include "circuit.h"

/* A signal is wanted that equals `target` on the rows in `care`. */
struct goal {
    uint64_t target, care;
};

/* The nodes that a new gate may read, shuffled so that the first fit is a random one. */
struct pool {
    unsigned size;
    uint8_t node[MAX_NODES];
    uint64_t signal[MAX_NODES];
};

static inline bool meets(uint64_t signal, struct goal goal)
{
    return ((signal ^ goal.target) & goal.care) == 0;
}

/* `excluded` may be NULL. */
void pool_fill(struct pool *pool, const struct circuit *circuit, const bool *excluded,
               uint64_t *random);

/* Completes the table of a gate whose operands are set, or finds that none meets the goal. */
bool fit_table(struct gate *gate, const uint64_t *signal, struct goal goal, uint64_t *random);

bool fit_wire(struct gate *gate, const struct pool *pool, struct goal goal);
bool fit_tap(struct gate *tap, const struct circuit *circuit, const struct pool *pool,
             struct goal goal, uint64_t *random);
bool fit_gate(struct gate *gate, const struct circuit *circuit, const struct pool *pool,
              struct goal goal, uint64_t *random);

/*
 * `outer` reads the next node, which is not built yet. Turns the goal for `outer` into the goal for
 * that node, or finds that none would do.
 */
bool operand_goal(struct goal *goal, struct circuit *circuit, struct gate outer);

#endif
