/*
 * The transpositions that the bitsliced and the bytewise kernels start and end with. They use gates
 * of three operands if the back end has included avx512/ternary.h before this file.
 */
#ifndef DES_TRANSPOSE_H
#define DES_TRANSPOSE_H

#include "vector.h"

#ifdef __SSE2__
#include <immintrin.h>
#endif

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

/*
 * planes_from_words takes eight vectors of 64-bit words, and leaves byte n of every word in vector
 * n. It may reorder the words within a plane, and words_from_planes restores their order.
 */
#ifdef __SSE2__

/* Within each 16 bytes, takes bytes from the two vectors by turns. */
DES_INLINE void interleave(vector *a, vector *b)
{
#if VECTOR_BYTES == 64
    vector low = (vector)_mm512_unpacklo_epi8((__m512i)*a, (__m512i)*b);
    *b = (vector)_mm512_unpackhi_epi8((__m512i)*a, (__m512i)*b);
#elif VECTOR_BYTES == 32
    vector low = (vector)_mm256_unpacklo_epi8((__m256i)*a, (__m256i)*b);
    *b = (vector)_mm256_unpackhi_epi8((__m256i)*a, (__m256i)*b);
#else
    vector low = (vector)_mm_unpacklo_epi8((__m128i)*a, (__m128i)*b);
    *b = (vector)_mm_unpackhi_epi8((__m128i)*a, (__m128i)*b);
#endif
    *a = low;
}

/*
 * Take a byte's place among its 16 as four binary digits: one for the word, and three for the byte.
 * This shifts one digit of the row's number in at the bottom, and the top digit out to replace it.
 */
DES_INLINE void shift_digit(vector row[8], unsigned weight)
{
    DES_UNROLL
    for (unsigned i = 0; i < 8; i++)
        if (!(i & weight))
            interleave(&row[i], &row[i + weight]);
}

DES_INLINE void planes_from_words(vector row[8])
{
    /* The word's digit is the top one. The first shift moves it out, and the last moves it back. */
    shift_digit(row, 1);
    shift_digit(row, 4);
    shift_digit(row, 2);
    shift_digit(row, 1);
}

DES_INLINE void words_from_planes(vector row[8])
{
    shift_digit(row, 4);
    shift_digit(row, 2);
    shift_digit(row, 1);
    /* The row's digits went in as 1, 4, 2, and have come out as 4, 2, 1. */
    vector mixed[8];
    DES_UNROLL
    for (unsigned i = 0; i < 8; i++)
        mixed[i] = row[i];
    DES_UNROLL
    for (unsigned i = 0; i < 8; i++)
        row[i] = mixed[i % 2 * 4 + i / 2];
}

#else

DES_INLINE void planes_from_words(vector row[8])
{
    transpose8(row, 8);
}

DES_INLINE void words_from_planes(vector row[8])
{
    transpose8(row, 8);
}

#endif

#endif
