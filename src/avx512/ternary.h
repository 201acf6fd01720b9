/* vpternlog computes any function of three operands, given as its truth table. */
#ifndef DES_AVX512_TERNARY_H
#define DES_AVX512_TERNARY_H

#include <immintrin.h>

enum {
    CHOOSE = 0xe4,     /* c ? a : b */
    XOR_MASKED = 0x78, /* a ^ (b & c) */
    XOR_ALL = 0x96,    /* a ^ b ^ c */
};

/* A macro, because the table must be a constant. */
#if VECTOR_BYTES == 64
#define TERNARY(a, b, c, table) \
    ((__typeof__(a))_mm512_ternarylogic_epi32((__m512i)(a), (__m512i)(b), (__m512i)(c), table))
#else
#define TERNARY(a, b, c, table) \
    ((__typeof__(a))_mm256_ternarylogic_epi32((__m256i)(a), (__m256i)(b), (__m256i)(c), table))
#endif

#endif
