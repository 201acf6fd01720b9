/*
 * The key schedule, in constant time.
 *
 * PC-2 picks the same bits in every round. With a vector for each byte of C and D, and a lane of it
 * for each round, one shift and mask moves a bit into all sixteen keys at once.
 */
#ifndef DES_PORTABLE_SCHEDULE_H
#define DES_PORTABLE_SCHEDULE_H

#include "../kernel.h"
#include "layout.h"

typedef uint32_t quad __attribute__((vector_size(16)));
typedef uint64_t pair __attribute__((vector_size(16)));

enum { KEY_HALF_BITS = 28 };

/* PC-1 transposes the key just as IP does a block, which leaves only whole runs of bits to move. */
DES_INLINE uint64_t permuted_choice_1(const uint8_t key[DES_BLOCK])
{
    uint64_t transposed = initial_permutation(load64(key)), halves = 0;
    DES_UNROLL
    for (size_t i = 0; i < sizeof pc1_moves / sizeof pc1_moves[0]; i++)
        halves |= rotate_left64(transposed, pc1_moves[i].left) & pc1_moves[i].mask;
    return halves;
}

DES_INLINE void trade_fields(quad *a, quad *b, unsigned width, uint32_t bottom)
{
    quad difference = (*a >> width ^ *b) & bottom;
    *a ^= difference << width;
    *b ^= difference;
}

/* From a word for each round to a vector for each byte of those words, or back. */
DES_INLINE void transpose_rounds(quad vector[4])
{
    trade_fields(&vector[0], &vector[2], 16, 0x0000ffff);
    trade_fields(&vector[1], &vector[3], 16, 0x0000ffff);
    trade_fields(&vector[0], &vector[1], 8, 0x00ff00ff);
    trade_fields(&vector[2], &vector[3], 8, 0x00ff00ff);
}

/* C or D as it stands in a round. PC-2 ignores whatever is above bit 27. */
DES_INLINE uint32_t rotated(uint32_t bits, size_t round)
{
    uint64_t twice = (uint64_t)bits << KEY_HALF_BITS | bits;
    return (uint32_t)(twice >> (KEY_HALF_BITS - key_rotations[round]));
}

DES_INLINE void rotate_for_rounds(quad bytes[4], uint32_t bits)
{
    DES_UNROLL
    for (size_t n = 0; n < DES_ROUNDS; n += 4)
        bytes[n / 4] = (quad){rotated(bits, n), rotated(bits, n + 1), rotated(bits, n + 2),
                              rotated(bits, n + 3)};
    transpose_rounds(bytes);
}

/* One byte of every round's key: the six bits for one S-box. */
DES_INLINE quad permuted_choice_2(const quad c_and_d[8], size_t byte)
{
    quad key = {0};
    DES_UNROLL
    for (unsigned weight = 0; weight < 6; weight++) {
        unsigned source = pc2_bits[byte][weight], bit = source % 8;
        quad bytes = c_and_d[source / 8];
        quad moved = bit > weight ? bytes >> (bit - weight) : bytes << (weight - bit);
        key |= moved & (0x01010101U << weight);
    }
    return key;
}

/* Lanes `first` and `first` + 1 of each, as 64-bit words. */
DES_INLINE pair join_words(quad low, quad high, size_t first)
{
    quad a = DES_BIG_ENDIAN ? high : low, b = DES_BIG_ENDIAN ? low : high;
    return (pair)(quad){a[first], b[first], a[first + 1], b[first + 1]};
}

DES_OWN_FRAME void schedule_key(struct des_schedule *schedule, const uint8_t key[DES_BLOCK],
                                des_stack_mark *mark)
{
    des_mark_stack(mark);
    uint64_t halves = permuted_choice_1(key);

    quad c_and_d[8], keys[8];
    rotate_for_rounds(c_and_d, (uint32_t)(halves >> 32));
    rotate_for_rounds(c_and_d + 4, (uint32_t)halves);
    DES_UNROLL
    for (size_t byte = 0; byte < 8; byte++)
        keys[byte] = permuted_choice_2(c_and_d, byte);
    transpose_rounds(keys);     /* now each key's low word */
    transpose_rounds(keys + 4); /* and its high word */

    pair earlier = {0, 0};
    DES_UNROLL
    for (size_t n = 0; n < DES_ROUNDS + 2; n += 2) {
        pair two_keys =
            n < DES_ROUNDS ? join_words(keys[n / 4], keys[4 + n / 4], n % 4) : (pair){0, 0};
        earlier ^= two_keys;
        __builtin_memcpy(&schedule->step[n], &earlier, sizeof earlier);
        earlier = two_keys;
    }
}

#endif
