/*
 * The serial round of AVX2, for generic/serial.h. It has the slots and colours of vector/round.h,
 * but no shift by a count and no permutation of a whole vector, which are slow on AMD's CPUs
 * without AVX-512.
 *
 * Think of a byte as eight *places*, one for each value of three input bits. Each of those bits is
 * kept as a *sieve*, which is open at the four places that agree with it:
 *
 *     sieve               0          1          2
 *     if its bit is 0     01010101   00110011   00001111
 *     if its bit is 1     10101010   11001100   11110000
 *
 * XOR with a mask of ones flips a sieve, and the AND of all three leaves one place open. A lookup
 * is then an AND with a byte of the truth table and a comparison, which gives the next mask.
 *
 * A box has six bits: the low side of a vector has the even slots, and the high side the odd ones.
 * Each side takes its place from the other, and that swap is all that crosses between them.
 * Meanwhile its own sieves pick the byte of the truth table, as a sum of their products with
 * constant *terms*. A side has each box twice, to make two colours, and those are the colours of
 * its own slots. So P and E are a shuffle of bytes for each sieve.
 */
#ifndef DES_AVX2_SIEVE_H
#define DES_AVX2_SIEVE_H

#include "../x86/bytes.h"

#define ROUND_LOOP DES_KEEP_LOOP

enum { SIEVES = SLOTS / 2 };

typedef struct {
    bytes sieve[SIEVES];
} half;

struct block {
    half left, right;
};

/* XOR with this turns a mask of all zeros or all ones into the sieve for that bit. */
#define HALF_BIAS ((half){{every_byte(0x55), every_byte(0x33), every_byte(0x0f)}})

DES_INLINE half half_xor(half a, half b)
{
    return (half){{a.sieve[0] ^ b.sieve[0], a.sieve[1] ^ b.sieve[1], a.sieve[2] ^ b.sieve[2]}};
}

/* On each side, the bit that this sieve has in a box's byte. */
DES_INLINE bytes slot_weights(unsigned sieve)
{
    const uint64_t low = UINT64_C(0x0101010101010101) << 2 * sieve;
    return (bytes)(vector){low, low, 2 * low, 2 * low};
}

/* From a byte for each box, four times over. A shuffle sees only slots 0 to 3. */
DES_INLINE half half_from_boxes(bytes boxes)
{
    return (half){{shuffle_bytes(load_bytes(slot_masks[0]), boxes),
                   shuffle_bytes(load_bytes(slot_masks[1]), boxes),
                   (bytes)((boxes & slot_weights(2)) == slot_weights(2))}};
}

DES_INLINE half half_from_step(const uint64_t *step)
{
    return half_from_boxes((bytes)((vector){0} + *step));
}

DES_INLINE struct block block_from_boxes(bytes boxes)
{
    lanes both = (lanes)boxes;
    return (struct block){half_from_boxes((bytes)_mm256_unpacklo_epi64(both, both)),
                          half_from_boxes((bytes)_mm256_unpackhi_epi64(both, both))};
}

/* The top place of any sieve is open just when its bit is 1. */
DES_INLINE uint64_t block_to_word(struct block block)
{
    bytes boxes = {0};
    DES_UNROLL
    for (unsigned n = 0; n < SIEVES; n++) {
        lanes left = (lanes)block.left.sieve[n], right = (lanes)block.right.sieve[n];
        lanes both = _mm256_blend_epi32(left, right, 0xcc);
        boxes |= (bytes)_mm256_cmpgt_epi8((lanes){0}, both) & slot_weights(n);
    }
    return word_from_boxes(boxes | swap_sides(boxes));
}

/*
 * left ^ E(P(S(right))). The pins put the swap first, as it is the longest wait, and keep compilers
 * from turning the short sums into one long one. The speed depends on the order of these
 * instructions, so measure any change with both GCC and Clang.
 */
DES_INLINE half feistel(half left, half right)
{
    const uint8_t *terms = pin_table(sieve_terms);
    const bytes *sieve = right.sieve;
    DES_UNROLL
    for (unsigned n = 0; n < SIEVES; n++)
        left.sieve[n] = pin(left.sieve[n]);

    bytes first_two = pin(sieve[0] & sieve[1]);
    bytes place = pin(swap_sides(first_two & sieve[2]));

    /* sums[n] has yet to be ANDed with sieve 0 if n has bit 0, and with sieve 1 if it has bit 1. */
    bytes sums[4];
    DES_UNROLL
    for (unsigned n = 0; n < 4; n++)
        sums[n] = pin(xor_bytes_masked(load_bytes(terms + n * sizeof(bytes)),
                                       load_bytes(terms + (n + 4) * sizeof(bytes)), sieve[2]));
    bytes some = pin(xor_bytes_masked(sums[0], sums[1], sieve[0]));
    bytes rest = pin(xor_bytes_masked(sums[2] & sieve[1], sums[3], first_two));
    /* Comparing the sums saves XORing them. Given ==, compilers would bring the XOR back. */
    bytes made = (bytes)_mm256_cmpeq_epi8((lanes)(some & place), (lanes)(rest & place));

    DES_UNROLL
    for (unsigned n = 0; n < SIEVES; n++)
        left.sieve[n] ^= shuffle_bytes(made, load_bytes(sieve_routes[n]));
    return left;
}

#endif
