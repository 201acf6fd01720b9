/*
 * How the rounds of `portable` and `scalar` hold a block, and the way there and back.
 *
 * A block is loaded little-endian. IP is then a few exchanges of bits within that word, and leaves
 * L and R in its two halves. FP is the same exchanges backwards.
 *
 * An *expanded* half is E of that half, with one S-box's six input bits at the bottom of each
 * byte. E only takes overlapping windows four bits apart, so two rotations line up all eight:
 * the low four bytes feed S8, S6, S4 and S2, and the high four S7, S5, S3 and S1. Round keys have
 * the same layout.
 */
#ifndef DES_PORTABLE_LAYOUT_H
#define DES_PORTABLE_LAYOUT_H

#include "../bits.h"
#include "tables.h"

enum { IP_EXCHANGES = sizeof ip_exchanges / sizeof ip_exchanges[0] };
enum { LOW_BOXES_ROTATION = 1, HIGH_BOXES_ROTATION = 29 };

DES_INLINE uint64_t exchange(uint64_t word, struct bit_exchange step)
{
    uint64_t difference = (word >> step.distance ^ word) & step.mask;
    return word ^ difference ^ difference << step.distance;
}

/* Takes a block from load64. Returns L in the low half and R in the high half. */
DES_INLINE uint64_t initial_permutation(uint64_t loaded)
{
    uint64_t word = little_endian(loaded);
    DES_UNROLL
    for (unsigned i = 0; i < IP_EXCHANGES; i++)
        word = exchange(word, ip_exchanges[i]);
    return word;
}

/* Returns the block's bytes in memory order, ready for store64. */
DES_INLINE uint64_t final_permutation(uint64_t word)
{
    DES_UNROLL
    for (unsigned i = 1; i <= IP_EXCHANGES; i++)
        word = exchange(word, ip_exchanges[IP_EXCHANGES - i]);
    return little_endian(word);
}

DES_INLINE uint64_t expand(uint32_t half)
{
    uint64_t high = rotate_left32(half, HIGH_BOXES_ROTATION);
    return (high << 32 | rotate_left32(half, LOW_BOXES_ROTATION)) & 0x3f3f3f3f3f3f3f3f;
}

/* Undoes expand: the middle four bits of the eight windows make up the half. */
DES_INLINE uint32_t contract(uint64_t expanded)
{
    expanded &= 0x1e1e1e1e1e1e1e1e;
    return rotate_left32((uint32_t)expanded, 32 - LOW_BOXES_ROTATION) |
           rotate_left32((uint32_t)(expanded >> 32), 32 - HIGH_BOXES_ROTATION);
}

#endif
