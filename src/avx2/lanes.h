/* The steps of vector/round.h in AVX2. A shift to the left brings the bit to the lane's sign. */
#ifndef DES_AVX2_LANES_H
#define DES_AVX2_LANES_H

#include "../x86/lanes.h"

DES_INLINE lanes select_piece(half right, unsigned colour)
{
    return choose_by_sign(load_lanes(mirrored_truths[2 * colour]),
                          load_lanes(mirrored_truths[2 * colour + 1]), right.selector);
}

/* A shared bit's slot depends on its maker, so it is put there now. The others stay in the sign. */
DES_INLINE lanes look_up(lanes piece, half right, unsigned colour)
{
    lanes in_sign = _mm256_sllv_epi32(piece, right.count);
    if (colour >= 2)
        return in_sign;
    return choose_by_sign((lanes){0}, load_lanes(colour_weights[colour]), in_sign);
}

DES_INLINE half xor_slots(half left, const lanes bits[SLOTS])
{
    lanes selector = pin(left.selector ^ bits[5]);
    lanes count = pin(choose_by_sign(left.count, left.count ^ _mm256_set1_epi32(16), bits[4]));
    lanes first = pin(bits[0] ^ bits[2]);
    lanes second = pin(bits[1] ^ bits[3]);
    return (half){pin(pin(count ^ first) ^ second), selector};
}

#endif
