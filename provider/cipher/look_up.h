/* Reading a table at a secret offset, by reading all of it. */
#ifndef DES_CIPHER_LOOK_UP_H
#define DES_CIPHER_LOOK_UP_H

#include "../../src/barriers.h"
#include "../../src/bits.h"
#include "../constant_time.h"

/* A register's worth. On a 32-bit CPU, a shift of 64 bits could branch on its count. */
typedef size_t table_word;

DES_INLINE table_word table_word_at(const uint8_t *table, size_t index)
{
    table_word word;
    __builtin_memcpy(&word, table + index * sizeof word, sizeof word);
    if (DES_BIG_ENDIAN)
        word = (table_word)(little_endian(word) >> (64 - CHAR_BIT * sizeof word));
    return word;
}

/* Picks one of four by two bits of `offset`: `bit`, and the one above it. */
DES_INLINE table_word pick(size_t offset, size_t bit, table_word a, table_word b, table_word c,
                           table_word d)
{
#ifdef __x86_64__ /* conditional moves take half the instructions */
    __asm__("test %k5, %k4; cmovnz %2, %0; cmovnz %3, %1; test %k6, %k4; cmovnz %1, %0"
            : "+&r"(a), "+&r"(c)
            : "r"(b), "r"(d), "r"(offset), "ri"(bit), "ri"(2 * bit)
            : "cc");
    return a;
#else
    ct_mask low = opaque_size(0 - (offset / bit & 1)),
            high = opaque_size(0 - (offset / bit >> 1 & 1));
    a ^= (a ^ b) & low;
    c ^= (c ^ d) & low;
    return a ^ ((a ^ c) & high);
#endif
}

DES_INLINE table_word pick_of_4(const uint8_t *table, size_t first, size_t offset)
{
    return pick(offset, sizeof(table_word), table_word_at(table, first),
                table_word_at(table, first + 1), table_word_at(table, first + 2),
                table_word_at(table, first + 3));
}

DES_INLINE table_word pick_of_16(const uint8_t *table, size_t first, size_t offset)
{
    return pick(offset, 4 * sizeof(table_word), pick_of_4(table, first, offset),
                pick_of_4(table, first + 4, offset), pick_of_4(table, first + 8, offset),
                pick_of_4(table, first + 12, offset));
}

/* The bytes from `offset % size` to the end of their word, the first lowest. `size`: 128 or 256. */
DES_INLINE table_word look_up(const uint8_t *table, size_t size, size_t offset)
{
    enum { PART = 16 * sizeof(table_word) };
    DES_OPAQUE(table); /* or its words become constants, which are slow to load */
    table_word a = pick_of_16(table, 0, offset),
               b = size > PART ? pick_of_16(table, 16, offset) : a;
    if (size > 2 * PART)
        a = pick(offset, PART, a, b, pick_of_16(table, 32, offset), pick_of_16(table, 48, offset));
    else if (size > PART)
        a = pick(offset, PART, a, b, a, b);
    return a >> offset % sizeof a * CHAR_BIT;
}

#endif
