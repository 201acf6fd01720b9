/*
 * A slice holds one bit from each block of a batch. This file turns blocks into slices and back.
 *
 * Loaded as they lie in memory, 64 vectors hold a 64 by 64 matrix of bits in every lane, one block
 * to a row. Transposing them all makes vector n the slice of bit n of the blocks' 64-bit words.
 */
#ifndef DES_SLICE_H
#define DES_SLICE_H

#include <stdbool.h>

#include "transpose.h"

/*
 * The elements are int32_t because key bits are broadcast as int32_t (see key_slice in bitslice.h).
 * If the two types differed, GCC would copy registers to convert between them.
 */
typedef int32_t slice __attribute__((vector_size(VECTOR_BYTES)));

enum { SLICES = 64, SLICE_BATCH = 8 * VECTOR_BYTES };

/*
 * Half of the transposition: the bits within bytes. Slices 2n and 2n + 1 belong to L and R. If
 * `crosswise` is 1 they are read in each other's place, which is the swap of halves that ends DES.
 */
DES_INLINE void transpose_bits(slice *slices, const void *in, size_t crosswise)
{
    for (size_t first = 0; first < SLICES; first += 8) {
        vector row[8];
        DES_UNROLL
        for (size_t i = 0; i < 8; i++)
            row[i] = load_vector((const uint8_t *)in + (first + (i ^ crosswise)) * sizeof(slice));
        transpose8(row, 1);
        DES_UNROLL
        for (size_t i = 0; i < 8; i++)
            slices[first + i] = (slice)row[i];
    }
}

/* The other half: the bytes within words. */
DES_INLINE void transpose_bytes(void *out, const slice *slices, bool to_planes)
{
    for (size_t first = 0; first < 8; first++) {
        vector row[8];
        DES_UNROLL
        for (size_t i = 0; i < 8; i++)
            row[i] = (vector)slices[first + 8 * i];
        if (to_planes)
            planes_from_words(row);
        else
            words_from_planes(row);
        DES_UNROLL
        for (size_t i = 0; i < 8; i++)
            store_vector((uint8_t *)out + (first + 8 * i) * sizeof(slice), row[i]);
    }
}

/* `in` may be the slices themselves. */
DES_INLINE void slice_blocks(slice *slices, const uint8_t *in)
{
    transpose_bits(slices, in, 0);
    transpose_bytes(slices, slices, true);
}

/* Swaps the halves too. `out` may be the slices themselves. */
DES_INLINE void unslice_blocks(uint8_t *out, slice *slices)
{
    transpose_bits(slices, slices, 1);
    transpose_bytes(out, slices, false);
}

#endif
