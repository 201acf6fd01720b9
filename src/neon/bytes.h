/* The steps of vector/pick.h and vector/bytewise.h in NEON. */
#ifndef DES_NEON_BYTES_H
#define DES_NEON_BYTES_H

#include "lanes.h"

DES_INLINE bytes merge(bytes a, bytes b, unsigned mask)
{
    return (bytes)vbslq_u8((uint8x16_t)every_byte(mask), (uint8x16_t)a, (uint8x16_t)b);
}

DES_INLINE bytes add_where_set(bytes sum, bytes from, bytes masks, unsigned weight)
{
    return merge((bytes)vtstq_u8((uint8x16_t)from, (uint8x16_t)masks), sum, weight);
}

#define SBOX_BYTES sbox_bytes

DES_INLINE bytes substitute(const uint8_t *table, unsigned boxes, bytes inputs)
{
    (void)boxes;
    return (bytes)vqtbl4q_u8(vld1q_u8_x4(table), (uint8x16_t)inputs);
}

/*
 * Slots 0 and 1, and slots 2 and 3, are each shared with a neighbouring box, so the compiler merges
 * each pair once for both boxes. Bits 6 and 7 are 0 in the tables, and so need no mask.
 */
DES_INLINE bytes xor_byte_slots(bytes left, bytes step, const bytes bits[SLOTS])
{
    bytes boundaries = merge(merge(bits[0], bits[1], 1 + 4), merge(bits[2], bits[3], 1 + 4), 1 + 2);
    return left ^ step ^ merge(boundaries, merge(bits[4], bits[5], 16), 15);
}

#endif
