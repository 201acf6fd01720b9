/*
 * vector/bytewise.h for eight blocks. A box then takes one 64-bit word, so that a half is two
 * vectors of AVX2 or four of SSSE3.
 *
 * The two boxes on a side share a table, in which each has a nibble. A second shuffle spreads that
 * nibble over the slots. As in pairs.h, each word of the result is then moved to every position,
 * where a mask keeps only the bit that the box in that position reads.
 *
 * It needs from the back end what vector/bytewise.h does, and xor_bytes_masked(sum, bits, mask).
 */
#ifndef DES_X86_OCTETS_H
#define DES_X86_OCTETS_H

#include "../vector/bytewise.h"
#include "substitute.h"

enum { OCTETS_BATCH = 8, WORDS = VECTOR_BYTES / 8, GROUPS = BOXES / WORDS };

/* Moves each word to the position that is its own XOR `distance`. */
DES_INLINE bytes exchange_words(bytes value, unsigned distance)
{
#if VECTOR_BYTES == 32
    value = distance & 2 ? swap_sides(value) : value;
    return distance & 1 ? (bytes)_mm256_shuffle_epi32((lanes)value, 0x4e) : value;
#else
    return distance ? (bytes)_mm_shuffle_epi32((lanes)value, 0x4e) : value;
#endif
}

/* In each word, the low or high nibbles of its bytes, as the word is even or odd. */
DES_INLINE bytes own_nibbles(bytes both)
{
#if VECTOR_BYTES == 32
    both = (bytes)((vector)both >> (vector){0, 4, 0, 4});
#else
    both = (bytes)_mm_move_sd((__m128d)((vector)both >> 4), (__m128d)both);
#endif
    return both & every_byte(15);
}

DES_INLINE void step_groups(bytes groups[GROUPS], const uint64_t *step)
{
    const uint8_t *numbers = pin_table(box_numbers);
    DES_UNROLL
    for (unsigned group = 0; group < GROUPS; group++)
        groups[group] ^= shuffle_bytes((bytes)((vector){0} + *step),
                                       load_bytes(numbers + group * sizeof(bytes)));
}

DES_INLINE void octets_round(bytes left[GROUPS], const bytes right[GROUPS], const uint64_t *step)
{
    const uint8_t *tables = pin_table(WORDS == 4 ? nibble_steps_4 : nibble_steps_2);
    const uint8_t *masks = pin_table(octet_masks);
    bytes made[GROUPS];
    step_groups(left, step);
    DES_UNROLL
    for (unsigned group = 0; group < GROUPS; group++) {
        bytes nibbles = substitute(tables + group * 4 * sizeof(bytes), WORDS / 2, right[group]);
        made[group] = shuffle_bytes(load_on_each_side(nibble_slots), own_nibbles(nibbles));
    }

    DES_UNROLL
    for (unsigned group = 0; group < GROUPS; group++) {
        bytes sums[2] = {left[group], {0}}; /* two short chains, rather than one long one */
        DES_UNROLL
        for (unsigned n = 0; n < BOXES; n++) {
            unsigned distance = n / GROUPS, source = n % GROUPS;
            unsigned apart = (source ^ group) * WORDS + distance; /* the XOR of the two boxes */
            bytes mask = load_bytes(masks + (apart * GROUPS + group) * sizeof(bytes));
            if (apart != 0) /* no box feeds itself */
                sums[n % 2] = pin(
                    xor_bytes_masked(sums[n % 2], exchange_words(made[source], distance), mask));
        }
        left[group] = sums[0] ^ sums[1];
    }
}

DES_INLINE void octets_stage(bytes groups[2 * GROUPS], struct steps steps)
{
    const uint64_t *step = steps.first;
    step_groups(groups + GROUPS, step);
    DES_KEEP_LOOP
    for (unsigned round = 0; round < DES_ROUNDS; round += 2) {
        octets_round(groups, groups + GROUPS, step += steps.stride);
        octets_round(groups + GROUPS, groups, step += steps.stride);
    }
    step_groups(groups, step + steps.stride);
    swap_halves(groups, GROUPS);
}

/* Each row of blocks is loaded twice, so that every word of a box's vector has all eight blocks. */
DES_INLINE void groups_from_blocks(bytes groups[2 * GROUPS], const uint8_t *in)
{
    bytes boxes[2 * BOXES];
    vector rows[DES_BLOCK];
    DES_UNROLL
    for (unsigned n = 0; n < DES_BLOCK; n++)
        rows[n] = (vector)load_on_each_side(in + n / 2 * 16);
    boxes_from_blocks(boxes, rows);
    DES_UNROLL
    for (unsigned group = 0; group < 2 * GROUPS; group++) {
        const bytes *box = boxes + group * WORDS;
#if VECTOR_BYTES == 32
        groups[group] =
            (bytes)_mm256_blend_epi32(_mm256_unpacklo_epi64((lanes)box[0], (lanes)box[1]),
                                      _mm256_unpacklo_epi64((lanes)box[2], (lanes)box[3]), 0xf0);
#else
        groups[group] = (bytes)_mm_unpacklo_epi64((lanes)box[0], (lanes)box[1]);
#endif
    }
}

/* Each box is moved to the first word of a vector. The blocks then come out in the even rows. */
DES_INLINE void blocks_from_groups(uint8_t *out, const bytes groups[2 * GROUPS])
{
    bytes boxes[2 * BOXES];
    vector rows[DES_BLOCK];
    DES_UNROLL
    for (unsigned box = 0; box < 2 * BOXES; box++)
        boxes[box] = exchange_words(groups[box / WORDS], box % WORDS);
    blocks_from_boxes(rows, boxes);
    DES_UNROLL
    for (unsigned n = 0; n < DES_BLOCK; n += 2)
        __builtin_memcpy(out + n * DES_BLOCK, &rows[n], 16);
}

DES_OWN_FRAME void octets_kernel(struct des_job *job, size_t blocks)
{
    des_mark_stack(&job->mark);
    _Alignas(vector) uint8_t buffer[OCTETS_BATCH * DES_BLOCK];
    for (size_t count; blocks > 0; blocks -= count) {
        count = at_most(blocks, OCTETS_BATCH);
        struct batch batch = begin_batch(job, buffer, count, OCTETS_BATCH);
        bytes groups[2 * GROUPS];
        groups_from_blocks(groups, batch.in);
        for (size_t i = 0; i < job->key->stages; i++)
            octets_stage(groups, steps_of(stage_at(job->key, deciphers(job), i)));
        blocks_from_groups(batch.out, groups);
        end_batch(job, batch.out, count);
    }
}

#endif
