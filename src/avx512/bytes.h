/* The steps of vector/pick.h and vector/bytewise.h in AVX-512. */
#ifndef DES_AVX512_BYTES_H
#define DES_AVX512_BYTES_H

#include "../x86/substitute.h"
#include "merge.h"

/* The weight is pinned to a register, as the time of a load under a secret mask could leak it. */
DES_INLINE bytes add_where_set(bytes sum, bytes from, bytes masks, unsigned weight)
{
    __mmask32 set = _mm256_test_epi8_mask((__m256i)from, (__m256i)masks);
    return (bytes)_mm256_mask_add_epi8((__m256i)sum, set, (__m256i)sum,
                                       pin((lanes)every_byte(weight)));
}

/*
 * Slots 0 and 1, and slots 2 and 3, are each shared with a neighbouring box, so the compiler merges
 * each pair once for both boxes. Bits 6 and 7 are 0 in the tables, and so need no mask.
 */
DES_INLINE bytes xor_byte_slots(bytes left, bytes step, const bytes bits[SLOTS])
{
    bytes all = merge(bits[4], bits[5], 16);
    all = merge(all, merge(bits[0], bits[1], 1 + 4), 0xff - 1 - 2);
    all = merge(all, merge(bits[2], bits[3], 1 + 4), 0xff - 4 - 8);
    return (bytes)TERNARY(left, all, step, XOR_ALL);
}

#endif
