/* The steps of vector/pick.h and vector/bytewise.h in AVX-512. */
#ifndef DES_AVX512_BYTES_H
#define DES_AVX512_BYTES_H

#include "../x86/lanes.h"
#include "ternary.h"

DES_INLINE __mmask32 where_set(bytes from, bytes masks)
{
    return _mm256_test_epi8_mask((__m256i)from, (__m256i)masks);
}

/* The weight is pinned to a register: a secret mask on an operand in memory could time its load. */
DES_INLINE bytes add_where_set(bytes sum, bytes from, bytes masks, unsigned weight)
{
    return (bytes)_mm256_mask_add_epi8((__m256i)sum, where_set(from, masks), (__m256i)sum,
                                       pin((lanes)every_byte(weight)));
}

#define SBOX_BYTES sbox_steps_32
#define SBOX_PAIRS sbox_pair_steps_32

/* A shuffle has 16 entries, and gives 0 for a negative index. A mask picks one of two shuffles. */
DES_INLINE bytes substitute(const uint8_t *table, unsigned boxes, bytes inputs)
{
    __mmask32 upper = where_set(inputs, every_byte(16));
    bytes outputs = {0};
    DES_UNROLL
    for (unsigned first = 0; first < 64; first += 32) {
        bytes indices = inputs - every_byte(first);
        bytes lower = shuffle_bytes(load_entries(table, boxes, first), indices);
        outputs ^= (bytes)_mm256_mask_shuffle_epi8((__m256i)lower, upper,
                                                   (__m256i)load_entries(table, boxes, first + 16),
                                                   (__m256i)indices);
    }
    return outputs;
}

DES_INLINE bytes merge(bytes a, bytes b, unsigned mask)
{
    return (bytes)TERNARY(a, b, every_byte(mask), CHOOSE);
}

DES_INLINE bytes xor_bytes_masked(bytes sum, bytes bits, bytes mask)
{
    return (bytes)TERNARY(sum, bits, mask, XOR_MASKED);
}

/* The two boxes on a boundary share the work of merging its two bits. */
DES_INLINE bytes xor_byte_slots(bytes left, const bytes bits[SLOTS])
{
    bytes boundaries = merge(merge(bits[0], bits[1], 1 + 4), merge(bits[2], bits[3], 1 + 4), 1 + 2);
    left = xor_bytes_masked(left, boundaries, every_byte(15));
    return xor_bytes_masked(left, merge(bits[4], bits[5], 16), every_byte(16 + 32));
}

#endif
