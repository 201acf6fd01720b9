/*
 * What AVX2 and AVX-512 share of vector/round.h: a lane of 32 bits for each box. Slots 0 to 4 are
 * the count, and slot 5, kept in a sign bit, selects one half of a truth table. The including back
 * end defines LOOKS_UP_BY_ROTATION.
 */
#ifndef DES_X86_LANES_H
#define DES_X86_LANES_H

#include <immintrin.h>

#include "../vector/slots.h"

typedef __m256i lanes;

typedef struct {
    lanes count, selector;
} half;

struct block {
    half left, right;
};

DES_INLINE lanes pin(lanes value)
{
    __asm__ volatile("" : "+v"(value));
    return value;
}

DES_INLINE half pin_half(half value)
{
    value.count = pin(value.count);
    value.selector = pin(value.selector);
    return value;
}

/* GCC 12 puts a needless comparison before the intrinsic. */
DES_INLINE lanes choose_by_sign(lanes if_clear, lanes if_set, lanes signs)
{
#ifdef __clang__
    return (lanes)_mm256_blendv_ps((__m256)if_clear, (__m256)if_set, (__m256)signs);
#else
    lanes chosen;
    __asm__("vblendvps %3, %2, %1, %0" : "=x"(chosen) : "x"(if_clear), "xm"(if_set), "x"(signs));
    return chosen;
#endif
}

DES_INLINE lanes load_lanes(const uint32_t values[BOXES])
{
    return (lanes)load_vector(values);
}

DES_INLINE lanes route(lanes made, unsigned slot)
{
    return _mm256_permutevar8x32_epi32(made, load_lanes(slot_makers[slot]));
}

DES_INLINE half half_xor(half a, half b)
{
    return (half){a.count ^ b.count, a.selector ^ b.selector};
}

/* From a byte for each box. A rotation ignores the bits above its count; a shift does not. */
DES_INLINE half half_from_boxes(__m128i boxes)
{
    lanes slots = _mm256_cvtepu8_epi32(boxes);
    lanes count = slots & _mm256_set1_epi32(LOOKS_UP_BY_ROTATION ? -1 : 31);
    return (half){count, _mm256_slli_epi32(slots, 31 - 5)};
}

DES_INLINE half half_from_step(const uint64_t *step)
{
    return half_from_boxes(_mm_loadl_epi64((const void *)step));
}

DES_INLINE struct block block_from_boxes(bytes boxes)
{
    __m128i both = _mm256_castsi256_si128((__m256i)boxes);
    return (struct block){half_from_boxes(both), half_from_boxes(_mm_unpackhi_epi64(both, both))};
}

DES_INLINE lanes join_slots(half value)
{
    return (value.count & _mm256_set1_epi32(31)) |
           (_mm256_srli_epi32(value.selector, 31 - 5) & _mm256_set1_epi32(32));
}

DES_INLINE bytes shuffle_bytes(bytes table, bytes indices)
{
    return (bytes)_mm256_shuffle_epi8((__m256i)table, (__m256i)indices);
}

/* FP: as in vector/pick.h, with a byte to test each bit of the result. */
DES_INLINE uint64_t block_to_word(struct block block)
{
    lanes words = _mm256_packus_epi32(join_slots(block.left), join_slots(block.right));
    bytes boxes = (bytes)_mm256_permutevar8x32_epi32(_mm256_packus_epi16(words, words),
                                                     _mm256_setr_epi32(0, 4, 1, 5, 0, 4, 1, 5));
    uint64_t word = 0;
    DES_UNROLL
    for (unsigned bit = 0; bit < 64; bit += 32) {
        bytes masks = load_bytes(exit_masks + bit);
        bytes fetched = shuffle_bytes(boxes, load_bytes(exit_boxes + bit));
        word |= (uint64_t)(uint32_t)_mm256_movemask_epi8((__m256i)((fetched & masks) == masks))
                << bit;
    }
    return word;
}

#endif
