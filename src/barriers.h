/*
 * Compiler barriers. Each passes a value through an empty assembler statement, which is no
 * instruction at all. There are two kinds:
 *
 * opaque   The compiler knows nothing about the result. It cannot fold it into a constant, turn a
 *          mask into a branch, or regroup the arithmetic on either side. It may still move the
 *          computation, share it between uses, or drop it if it is unused.
 *
 * pin      The same, and the value must be computed at this point, each time that it is reached.
 *          Pinned values are computed in the order written. What is read through a pinned address
 *          is loaded again, and not kept from an earlier use.
 *
 * This file has them for general-purpose registers, and vector/barriers.h has them for vectors.
 */
#ifndef DES_BARRIERS_H
#define DES_BARRIERS_H

#include "bits.h"

/* As statements, on a variable of any integer or pointer type. */
#define DES_OPAQUE(variable) __asm__("" : "+r"(variable))
#define DES_PIN(variable) __asm__ volatile("" : "+r"(variable))

/* The rest return their argument, for use within expressions. */
DES_INLINE uint32_t opaque32(uint32_t value)
{
    DES_OPAQUE(value);
    return value;
}

DES_INLINE uint64_t opaque64(uint64_t value)
{
    DES_OPAQUE(value);
    return value;
}

DES_INLINE size_t opaque_size(size_t value)
{
    DES_OPAQUE(value);
    return value;
}

DES_INLINE const void *pin_address(const void *address)
{
    DES_PIN(address);
    return address;
}

#endif
