/* A random walk among the circuits for one S-box, which keeps the smallest that it meets. */
#ifndef DES_WALK_H
#define DES_WALK_H

#include "circuit.h"

struct walk {
    uint64_t seed, random;
    struct circuit current, best;
    unsigned legs;     /* walked so far */
    unsigned best_leg; /* how many it took to find the best */
};

/* `box` is 0 to 7. */
void walk_begin(struct walk *walk, enum gate_set gate_set, unsigned box, uint64_t seed);

/* Walks on until it has done `legs` in all. Where it pauses makes no difference. */
void walk_until(struct walk *walk, unsigned legs);

#endif
