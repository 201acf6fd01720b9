/*
 * The round function in plain C, in which no secret chooses a branch or an address.
 *
 * Each of the 32 bits of P(S(x)) is a function of one box's six input bits: a truth table of 64
 * bits, which fits a register. Rotating it by the input brings the answer to a fixed place, and the
 * table is stored so that this is the bit's place after P. So a round is 32 rotations and masks.
 */
#ifndef DES_SCALAR_ROUND_H
#define DES_SCALAR_ROUND_H

#include "../barriers.h"
#include "../portable/layout.h"

#define ROUND_LOOP DES_KEEP_LOOP

/* The two words of an expanded half. A rotation ignores a count's top bits, so none is masked. */
typedef struct {
    uint32_t low, high;
} half;

struct block {
    half left, right;
};

DES_INLINE half half_from_word(uint32_t word)
{
    return (half){rotate_left32(word, LOW_BOXES_ROTATION),
                  rotate_left32(word, HIGH_BOXES_ROTATION)};
}

DES_INLINE uint32_t half_to_word(half value)
{
    return rotate_right32(value.low, LOW_BOXES_ROTATION);
}

DES_INLINE half half_xor(half a, half b)
{
    return (half){a.low ^ b.low, a.high ^ b.high};
}

DES_INLINE half half_from_step(const uint64_t *step)
{
    return (half){(uint32_t)*step, (uint32_t)(*step >> 32)};
}

DES_INLINE struct block block_from(uint64_t word)
{
    uint64_t halves = initial_permutation(word);
    return (struct block){half_from_word((uint32_t)halves),
                          half_from_word((uint32_t)(halves >> 32))};
}

DES_INLINE uint64_t block_to_word(struct block block)
{
    return final_permutation((uint64_t)half_to_word(block.right) << 32 | half_to_word(block.left));
}

/* look_up gives a word with the answer in its place, and other bits around it. */
#if UINTPTR_MAX > UINT32_MAX
#define TRUTHS whole_truths

DES_INLINE uint32_t look_up(uint64_t truth, uint32_t input)
{
    return (uint32_t)rotate_right64(truth, input);
}
#else
#define TRUTHS halved_truths

/* On a 32-bit CPU, a 64-bit rotation may branch on its count. So a mask first picks half. */
DES_INLINE uint32_t look_up(uint64_t truth, uint32_t input)
{
    uint32_t lower = (uint32_t)truth, difference = (uint32_t)(truth >> 32);
    return rotate_right32(lower ^ (difference & opaque32(0 - (input >> 5 & 1))), input);
}
#endif

DES_INLINE half feistel(half left, half right)
{
    /* Loading the tables is faster than having them as constants in the instructions. */
    const uint64_t *truth = pin_address(TRUTHS);
    uint32_t sums[2] = {0, 0}; /* two short chains, rather than one long one */
    DES_UNROLL
    for (unsigned byte = 0; byte < 8; byte++) {
        uint32_t input = (byte < 4 ? right.low : right.high) >> byte % 4 * 8;
        DES_UNROLL
        for (unsigned n = 4 * byte; n < 4 * byte + 4; n++)
            sums[n % 2] = opaque32(sums[n % 2] | (look_up(truth[n], input) & output_masks[n]));
    }
    left = (half){opaque32(left.low), opaque32(left.high)};
    return half_xor(left, half_from_word(sums[0] | sums[1]));
}

#endif
