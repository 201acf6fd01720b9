/*
 * The instructions that the x86 kernels of 16 and 32 bytes share. A *side* is 16 bytes of a vector,
 * and a shuffle never moves a byte from one side to the other.
 */
#ifndef DES_X86_SHUFFLE_H
#define DES_X86_SHUFFLE_H

#include <immintrin.h>

#include "../vector/slots.h"

#if VECTOR_BYTES == 32

typedef __m256i lanes;

DES_INLINE bytes shuffle_bytes(bytes table, bytes indices)
{
    return (bytes)_mm256_shuffle_epi8((lanes)table, (lanes)indices);
}

DES_INLINE bytes load_on_each_side(const uint8_t memory[16])
{
    return (bytes)_mm256_broadcastsi128_si256(_mm_loadu_si128((const void *)memory));
}

DES_INLINE uint32_t sign_bits(bytes value)
{
    return (uint32_t)_mm256_movemask_epi8((lanes)value);
}

/* Clang makes a vpermq of the intrinsic, which takes twice as long on AMD's CPUs. */
DES_INLINE bytes swap_sides(bytes value)
{
    bytes swapped;
    __asm__("vperm2i128 $1, %1, %1, %0" : "=x"(swapped) : "x"(value));
    return swapped;
}

#else

typedef __m128i lanes;

DES_INLINE bytes shuffle_bytes(bytes table, bytes indices)
{
    return (bytes)_mm_shuffle_epi8((lanes)table, (lanes)indices);
}

DES_INLINE bytes load_on_each_side(const uint8_t memory[16])
{
    return load_bytes(memory);
}

DES_INLINE uint32_t sign_bits(bytes value)
{
    return (uint32_t)_mm_movemask_epi8((lanes)value);
}

#endif

/* FP, as in vector/pick.h: a byte tests each bit of the result. Each side has all 16 boxes. */
DES_INLINE uint64_t word_from_boxes(bytes boxes)
{
    uint64_t word = 0;
    DES_UNROLL
    for (unsigned bit = 0; bit < 64; bit += VECTOR_BYTES) {
        bytes masks = load_bytes(exit_masks + bit);
        bytes fetched = shuffle_bytes(boxes, load_bytes(exit_boxes + bit));
        word |= (uint64_t)sign_bits((bytes)((fetched & masks) == masks)) << bit;
    }
    return word;
}

#endif
