/* A register of VECTOR_BYTES bytes, and the transposition that both wide kernels start with. */
#ifndef DES_VECTOR_H
#define DES_VECTOR_H

#include "../bits.h"

typedef uint64_t vector __attribute__((vector_size(VECTOR_BYTES)));

DES_INLINE vector load_vector(const void *memory)
{
    vector value;
    __builtin_memcpy(&value, memory, sizeof value);
    return value;
}

DES_INLINE void store_vector(void *memory, vector value)
{
    __builtin_memcpy(memory, &value, sizeof value);
}

/* In each field of 2 * width bits, trades the top half in `a` for the bottom half in `b`. */
DES_INLINE void trade(vector *a, vector *b, unsigned width)
{
    vector bottom = UINT64_MAX / ((UINT64_C(1) << width) + 1) + (vector){0};
#ifdef TERNARY
    vector a_top = *a >> width;
    *a = TERNARY(*a, *b << width, bottom, CHOOSE);
    *b = TERNARY(a_top, *b, bottom, CHOOSE);
#else
    vector difference = (*a >> width ^ *b) & bottom;
    *a ^= difference << width;
    *b ^= difference;
#endif
}

/* Transposes 8 by 8 matrices whose elements are `unit` bits wide. */
DES_INLINE void transpose8(vector row[8], unsigned unit)
{
    DES_UNROLL
    for (unsigned level = 0; level < 3; level++) {
        DES_UNROLL
        for (unsigned i = 0; i < 8; i++)
            if (!(i >> level & 1))
                trade(&row[i], &row[i + (1U << level)], unit << level);
    }
}

#endif
