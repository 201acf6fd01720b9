/* The steps of vector/pick.h and vector/bytewise.h in AVX2. */
#ifndef DES_AVX2_BYTES_H
#define DES_AVX2_BYTES_H

#include "../x86/lanes.h"

DES_INLINE bytes add_where_set(bytes sum, bytes from, bytes masks, unsigned weight)
{
    return sum | ((bytes)((from & masks) == masks) & every_byte(weight));
}

#define SBOX_BYTES sbox_steps_16
#define SBOX_PAIRS sbox_pair_steps_16

/* A shuffle has 16 entries, and gives 0 for a negative index: each one corrects those before. */
DES_INLINE bytes substitute(const uint8_t *table, unsigned boxes, bytes inputs)
{
    bytes outputs = {0};
    DES_UNROLL
    for (unsigned first = 0; first < 64; first += 16)
        outputs ^= shuffle_bytes(load_entries(table, boxes, first), inputs - every_byte(first));
    return outputs;
}

DES_INLINE bytes xor_bytes_masked(bytes sum, bytes bits, bytes mask)
{
    return sum ^ (bits & mask);
}

DES_INLINE bytes xor_byte_slots(bytes left, const bytes bits[SLOTS])
{
    bytes pairs[3];
    DES_UNROLL
    for (unsigned slot = 0; slot < SLOTS; slot += 2)
        pairs[slot / 2] =
            (bits[slot] & every_byte(1U << slot)) | (bits[slot + 1] & every_byte(2U << slot));
    return left ^ pairs[0] ^ pairs[1] ^ pairs[2];
}

#endif
