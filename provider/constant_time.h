/* Comparisons and choices on secrets, without branches. Operands are below SIZE_MAX / 2. */
#ifndef DES_CONSTANT_TIME_H
#define DES_CONSTANT_TIME_H

#include <limits.h>
#include <stddef.h>
#include <stdint.h>

#include "../src/barriers.h"

/* All ones for true, zero for false. */
typedef size_t ct_mask;

/* The barriers keep the compiler from turning the mask into a branch. */
static inline ct_mask ct_less(size_t a, size_t b)
{
    return opaque_size(0 - ((opaque_size(a) - b) >> (sizeof a * CHAR_BIT - 1)));
}

static inline ct_mask ct_equal(size_t a, size_t b)
{
    return ct_less(a ^ b, 1);
}

static inline uint8_t ct_choose(ct_mask mask, uint8_t if_true, uint8_t if_false)
{
    return (uint8_t)((if_true & mask) | (if_false & ~mask));
}

/*
 * Returns its argument: a result that the caller is about to be told, and so no longer a secret.
 * The Valgrind test intercepts this function, and accepts no other way out for a secret.
 */
size_t ct_reveal(size_t value);

#endif
