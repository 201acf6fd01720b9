/* The steps of vector/bytewise.h with VBMI, where a whole S-box is one permute of bytes. */
#ifndef DES_VBMI_BYTES_H
#define DES_VBMI_BYTES_H

#include "../avx512/merge.h"

#define SBOX_BYTES sbox_bytes

DES_INLINE bytes substitute(const uint8_t *table, unsigned boxes, bytes inputs)
{
    (void)boxes;
    return (bytes)_mm512_permutexvar_epi8((__m512i)inputs, (__m512i)load_bytes(table));
}

/* Slots 4 and 5 are XORed in directly, while the others are merged as in avx512/bytes.h. */
DES_INLINE bytes xor_byte_slots(bytes left, bytes step, const bytes bits[SLOTS])
{
    bytes terms[] = {bits[4], bits[5], merge(bits[0], bits[1], 1 + 4),
                     merge(bits[2], bits[3], 1 + 4)};
    static const uint8_t masks[] = {16, 32, 1 + 2, 4 + 8};
    left ^= step;
    DES_UNROLL
    for (unsigned n = 0; n < 4; n++)
        left = pin_bytewise(xor_bytes_masked(left, terms[n], every_byte(masks[n])));
    return left;
}

#endif
