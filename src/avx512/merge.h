/* How vector/bytewise.h puts a box's slots together, with gates of three operands. */
#ifndef DES_AVX512_MERGE_H
#define DES_AVX512_MERGE_H

#include "ternary.h"

#include "../vector/slots.h"

/* The masked bits of each byte from `a`, and the rest from `b`. */
DES_INLINE bytes merge(bytes a, bytes b, unsigned mask)
{
    return (bytes)TERNARY(a, b, every_byte(mask), CHOOSE);
}

/* The two boxes on a boundary share the work of merging its two bits. Tables end at slot 5. */
DES_INLINE bytes xor_byte_slots(bytes left, bytes step, const bytes bits[SLOTS])
{
    bytes middle = merge(bits[4], bits[5], 16);
    bytes most = merge(middle, merge(bits[0], bits[1], 1 + 4), 0xff - 1 - 2);
    return (bytes)TERNARY(left, merge(most, merge(bits[2], bits[3], 1 + 4), 0xff - 4 - 8), step,
                          XOR_ALL);
}

#endif
