/* vpternlog computes any function of three operands, given as its truth table. */
#ifndef DES_AVX512_TERNARY_H
#define DES_AVX512_TERNARY_H

/* In the wrong order the kernels would still compile, but with the slower gates. */
#if !defined(VECTOR_BYTES) || defined(DES_TRANSPOSE_H)
#error "Include this file after VECTOR_BYTES is defined, and before the kernels"
#endif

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
