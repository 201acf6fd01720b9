/*
 * The steps of vector/round.h in AVX-512: a lane of 32 bits for each box. Slots 0 to 4 are the
 * count, and slot 5, kept in a sign bit, selects one half of a truth table. A rotation brings the
 * bit straight to its slot, with other bits around it that the XOR masks off.
 *
 * The round of avx2/sieve.h is not used here: even with vpternlog its chain of instructions is
 * longer, which makes it slower on Zen 4 and Zen 5. (Simulation puts it a little ahead on Intel's
 * CPUs.)
 */
#ifndef DES_AVX512_LANES_H
#define DES_AVX512_LANES_H

#include "../x86/shuffle.h"
#include "ternary.h"

typedef lanes piece;

typedef struct {
    lanes count, selector;
} half;

struct block {
    half left, right;
};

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

/* From a byte for each box. A rotation ignores the bits above its count. */
DES_INLINE half half_from_boxes(__m128i boxes)
{
    lanes slots = _mm256_cvtepu8_epi32(boxes);
    return (half){slots, _mm256_slli_epi32(slots, 31 - 5)};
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

DES_INLINE uint64_t block_to_word(struct block block)
{
    lanes words = _mm256_packus_epi32(join_slots(block.left), join_slots(block.right));
    return word_from_boxes((bytes)_mm256_permutevar8x32_epi32(
        _mm256_packus_epi16(words, words), _mm256_setr_epi32(0, 4, 1, 5, 0, 4, 1, 5)));
}

DES_INLINE lanes choose(lanes a, lanes b, lanes mask)
{
    return _mm256_ternarylogic_epi32(a, b, mask, CHOOSE);
}

DES_INLINE lanes xor_masked(lanes sum, lanes bits, int mask)
{
    return _mm256_ternarylogic_epi32(sum, bits, _mm256_set1_epi32(mask), XOR_MASKED);
}

/*
 * A blend is one instruction where a shift and a select are two, but Intel's CPUs spend twice the
 * work on it. So only the two most urgent colours use it.
 */
DES_INLINE piece select_piece(half right, unsigned colour)
{
    lanes low = load_lanes(rotated_truths[2 * colour]);
    lanes high = load_lanes(rotated_truths[2 * colour + 1]);
    if (colour == 3 || colour == 0)
        return pin(choose_by_sign(low, high, right.selector));
    return pin(choose(high, low, _mm256_srai_epi32(right.selector, 31)));
}

DES_INLINE lanes look_up(piece table, half right, unsigned colour)
{
    (void)colour;
    return _mm256_rorv_epi32(table, right.count);
}

DES_INLINE half xor_slots(half left, const lanes bits[SLOTS])
{
    lanes selector = pin(left.selector ^ bits[5]);
    lanes count = pin(xor_masked(left.count, bits[0], 1));
    lanes first = pin(choose(bits[2], bits[4], _mm256_set1_epi32(4)));
    lanes second = pin(choose(bits[1], bits[3], _mm256_set1_epi32(2)));
    count = pin(xor_masked(count, first, 4 + 16));
    return (half){pin(xor_masked(count, second, 2 + 8)), selector};
}

#endif
