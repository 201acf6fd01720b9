/*
 * The steps of vector/round.h in AVX-512. A rotation brings the bit straight to its slot, with
 * other bits around it that the XOR masks off.
 */
#ifndef DES_AVX512_LANES_H
#define DES_AVX512_LANES_H

#include "../x86/lanes.h"
#include "ternary.h"

DES_INLINE lanes choose(lanes a, lanes b, lanes mask)
{
    return _mm256_ternarylogic_epi32(a, b, mask, CHOOSE);
}

DES_INLINE lanes xor_masked(lanes sum, lanes bits, int mask)
{
    return _mm256_ternarylogic_epi32(sum, bits, _mm256_set1_epi32(mask), XOR_MASKED);
}

/* A blend is one step to the other way's two, but Intel's CPUs spend twice the work on it. */
DES_INLINE lanes select_piece(half right, unsigned colour)
{
    lanes low = load_lanes(rotated_truths[2 * colour]);
    lanes high = load_lanes(rotated_truths[2 * colour + 1]);
    if (colour == 3 || colour == 0)
        return choose_by_sign(low, high, right.selector);
    return choose(high, low, _mm256_srai_epi32(right.selector, 31));
}

DES_INLINE lanes look_up(lanes piece, half right, unsigned colour)
{
    (void)colour;
    return _mm256_rorv_epi32(piece, right.count);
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
