/*
 * The round function from tables in memory. Each entry is an S-box's output already through P and
 * E, so a round is eight loads and their XOR.
 *
 * NOT constant-time: secrets choose the addresses.
 */
#ifndef DES_PORTABLE_ROUND_H
#define DES_PORTABLE_ROUND_H

#include "../barriers.h"
#include "layout.h"

#define ROUND_LOOP DES_UNROLL

typedef uint64_t half;

struct block {
    half left, right;
};

DES_INLINE half half_xor(half a, half b)
{
    return a ^ b;
}

DES_INLINE half half_from_step(const uint64_t *step)
{
    return *step;
}

DES_INLINE struct block block_from(uint64_t word)
{
    uint64_t halves = initial_permutation(word);
    return (struct block){expand((uint32_t)halves), expand((uint32_t)(halves >> 32))};
}

DES_INLINE uint64_t block_to_word(struct block block)
{
    return final_permutation((uint64_t)contract(block.right) << 32 | contract(block.left));
}

/*
 * The XORs form a tree, which compilers would turn into one long chain without the barriers. The
 * bytes that are quickest to extract come first, and the slowest join the tree last.
 */
DES_INLINE half feistel(half left, half right)
{
    uint32_t low = (uint32_t)right, high = (uint32_t)opaque64(right >> 32);
    half a = opaque64(opaque64(opaque64(left) ^ spe[0][low & 0xff]) ^ spe[7][right >> 56]);
    half b = opaque64(spe[3][low >> 24] ^ spe[1][low >> 8 & 0xff]);
    half c = opaque64(spe[2][low >> 16 & 0xff] ^ spe[4][high & 0xff]);
    a = opaque64(opaque64(a ^ b) ^ spe[6][opaque64(right >> 48) & 0xff]);
    return a ^ opaque64(c ^ spe[5][high >> 8 & 0xff]);
}

#endif
