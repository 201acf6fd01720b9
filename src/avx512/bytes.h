/* The steps of vector/pick.h and vector/bytewise.h in AVX-512. */
#ifndef DES_AVX512_BYTES_H
#define DES_AVX512_BYTES_H

#include "../x86/substitute.h"
#include "merge.h"

/* The weight is pinned to a register: a secret mask on an operand in memory could time its load. */
DES_INLINE bytes add_where_set(bytes sum, bytes from, bytes masks, unsigned weight)
{
    __mmask32 set = _mm256_test_epi8_mask((__m256i)from, (__m256i)masks);
    return (bytes)_mm256_mask_add_epi8((__m256i)sum, set, (__m256i)sum,
                                       pin((lanes)every_byte(weight)));
}

DES_INLINE bytes xor_bytes_masked(bytes sum, bytes bits, bytes mask)
{
    return (bytes)TERNARY(sum, bits, mask, XOR_MASKED);
}

#endif
