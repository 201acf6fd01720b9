/* Moving some bits of each byte, in one gate of three operands. */
#ifndef DES_AVX512_MERGE_H
#define DES_AVX512_MERGE_H

#include "../vector/slots.h"
#include "ternary.h"

/* The masked bits of each byte from `a`, and the rest from `b`. */
DES_INLINE bytes merge(bytes a, bytes b, unsigned mask)
{
    return (bytes)TERNARY(a, b, every_byte(mask), CHOOSE);
}

DES_INLINE bytes xor_bytes_masked(bytes sum, bytes bits, bytes mask)
{
    return (bytes)TERNARY(sum, bits, mask, XOR_MASKED);
}

#endif
