/* SplitMix64: a seed gives the same search on every platform. */
#ifndef DES_RANDOM_H
#define DES_RANDOM_H

#include <stdint.h>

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

/* A rise in cost for Metropolis's rule to accept. Each further `heat` is half as likely. */
static inline unsigned random_allowance(uint64_t *state, unsigned heat)
{
    uint64_t word = random_word(state);
    unsigned halvings = (unsigned)__builtin_ctzll(word | UINT64_C(1) << 47);
    return halvings * heat + (unsigned)((word >> 48) * heat >> 16);
}

#endif
