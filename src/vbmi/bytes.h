/* The steps of vector/bytewise.h with VBMI, where a whole S-box is one permute of bytes. */
#ifndef DES_VBMI_BYTES_H
#define DES_VBMI_BYTES_H

#include "../avx512/merge.h"

#define SBOX_BYTES sbox_bytes

typedef __m512i lanes;

DES_INLINE lanes pin(lanes value)
{
    __asm__ volatile("" : "+v"(value));
    return value;
}

DES_INLINE bytes substitute(const uint8_t *table, unsigned boxes, bytes inputs)
{
    (void)boxes;
    return (bytes)_mm512_permutexvar_epi8((__m512i)inputs, (__m512i)load_bytes(table));
}

#endif
