/* The steps of vector/pick.h and vector/bytewise.h in AVX-512. */
#ifndef DES_AVX512_BYTES_H
#define DES_AVX512_BYTES_H

#include "../x86/substitute.h"
#include "ternary.h"

/* The weight is pinned to a register: a secret mask on an operand in memory could time its load. */
DES_INLINE bytes add_where_set(bytes sum, bytes from, bytes masks, unsigned weight)
{
    __mmask32 set = _mm256_test_epi8_mask((__m256i)from, (__m256i)masks);
    return (bytes)_mm256_mask_add_epi8((__m256i)sum, set, (__m256i)sum,
                                       pin((lanes)every_byte(weight)));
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
