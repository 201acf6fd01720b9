/*
 * vpmultishiftqb fills each byte of a 64-bit word with a *window* of its own: any eight consecutive
 * bits of that word. A window can be slid until a wanted bit is in the wanted place, so with one
 * for each place, any choice of bits can be picked from a word.
 */
#ifndef DES_VBMI_MULTISHIFT_H
#define DES_VBMI_MULTISHIFT_H

#include "../avx512/merge.h"

DES_INLINE vector every_word(uint64_t word)
{
    return (vector){0} + word;
}

/* Each byte of `starts` is the bit at which its window starts. */
DES_INLINE bytes windows_on(vector words, vector starts)
{
    return (bytes)_mm512_multishift_epi64_epi8((__m512i)starts, (__m512i)words);
}

/* Bit n of each byte from windows[n], for six or eight places. It overwrites the array. */
DES_INLINE vector join_places(bytes *windows, unsigned places)
{
    DES_UNROLL
    for (unsigned level = 0; level < 3; level++) {
        static const uint8_t lower[] = {0x55, 0x33, 0x0f};
        unsigned span = 1U << level;
        DES_UNROLL
        for (unsigned n = 0; n < places; n++)
            if (n % (2 * span) == span)
                windows[n - span] = merge(windows[n - span], windows[n], lower[level]);
    }
    return (vector)(windows[0] & every_byte((1U << places) - 1));
}

#endif
