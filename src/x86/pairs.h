/*
 * vector/bytewise.h for half as many blocks, in about three quarters of the time.
 *
 * A shuffle takes a table of its own for each 16-byte side, so a vector can serve 16 blocks in two
 * S-boxes. The outputs that a box reads may then be on either side of any vector. So each vector of
 * outputs is used both as it is and with its sides swapped, and masks keep the bits that are read.
 *
 * It needs from the back end what vector/bytewise.h does, and xor_bytes_masked(sum, bits, mask).
 * VECTOR_BYTES must be 32.
 */
#ifndef DES_X86_PAIRS_H
#define DES_X86_PAIRS_H

#include "../vector/bytewise.h"
#include "substitute.h"

enum { PAIRS = BOXES / 2, PAIRS_BATCH = 16 };

DES_INLINE void step_pairs(bytes pairs[PAIRS], const uint64_t *step)
{
    const uint64_t ones = 0x0101010101010101;
    DES_UNROLL
    for (unsigned pair = 0; pair < PAIRS; pair++) {
        vector indices = (vector){0, 0, ones, ones} + 2 * pair * ones;
        /* Given constant indices, compilers replace the shuffle with something slower. */
        indices = opaque(indices);
        pairs[pair] ^= shuffle_bytes((bytes)((vector){0} + *step), (bytes)indices);
    }
}

DES_INLINE void pairs_round(bytes left[PAIRS], const bytes right[PAIRS], const uint64_t *step)
{
    const uint8_t *tables = pin_table(sbox_pair_steps), *masks = pin_table(pair_masks);
    bytes made[PAIRS];
    step_pairs(left, step);
    DES_UNROLL
    for (unsigned pair = 0; pair < PAIRS; pair++)
        made[pair] = substitute(tables + pair * sizeof sbox_pair_steps[0], 2, right[pair]);

    DES_UNROLL
    for (unsigned pair = 0; pair < PAIRS; pair++) {
        bytes sums[2] = {left[pair], {0}}; /* two short chains, rather than one long one */
        DES_UNROLL
        for (unsigned source = 0; source < BOXES; source++) {
            bytes outputs = source % 2 ? swap_sides(made[source / 2]) : made[source / 2];
            bytes mask = load_bytes(masks + (pair * BOXES + source) * sizeof(bytes));
            if (source != 2 * pair) /* no box feeds itself */
                sums[source % 2] = pin(xor_bytes_masked(sums[source % 2], outputs, mask));
        }
        left[pair] = sums[0] ^ sums[1];
    }
}

DES_INLINE void pairs_stage(bytes pairs[2 * PAIRS], struct steps steps)
{
    const uint64_t *step = steps.first;
    step_pairs(pairs + PAIRS, step);
    DES_KEEP_LOOP
    for (unsigned round = 0; round < DES_ROUNDS; round += 2) {
        pairs_round(pairs, pairs + PAIRS, step += steps.stride);
        pairs_round(pairs + PAIRS, pairs, step += steps.stride);
    }
    step_pairs(pairs, step + steps.stride);
    swap_halves(pairs, PAIRS);
}

/* The blocks go in and out through the low sides alone. */
DES_INLINE void pairs_from_blocks(bytes pairs[2 * PAIRS], const uint8_t *in)
{
    bytes boxes[2 * BOXES];
    vector rows[DES_BLOCK];
    DES_UNROLL
    for (unsigned n = 0; n < DES_BLOCK; n++)
        rows[n] = (vector)load_entries(in, 1, n * PAIRS_BATCH);
    boxes_from_blocks(boxes, rows);
    DES_UNROLL
    for (unsigned pair = 0; pair < 2 * PAIRS; pair++)
        pairs[pair] =
            (bytes)_mm256_blend_epi32((__m256i)boxes[2 * pair], (__m256i)boxes[2 * pair + 1], 0xf0);
}

DES_INLINE void blocks_from_pairs(uint8_t *out, const bytes pairs[2 * PAIRS])
{
    bytes boxes[2 * BOXES];
    vector rows[DES_BLOCK];
    DES_UNROLL
    for (unsigned box = 0; box < 2 * BOXES; box++)
        boxes[box] = box % 2 ? swap_sides(pairs[box / 2]) : pairs[box / 2];
    blocks_from_boxes(rows, boxes);
    DES_UNROLL
    for (unsigned n = 0; n < DES_BLOCK; n++)
        _mm_storeu_si128((void *)(out + n * PAIRS_BATCH), _mm256_castsi256_si128((__m256i)rows[n]));
}

DES_OWN_FRAME void pairs_kernel(struct des_job *job, size_t blocks)
{
    des_mark_stack(&job->mark);
    _Alignas(vector) uint8_t buffer[PAIRS_BATCH * DES_BLOCK];
    for (size_t count; blocks > 0; blocks -= count) {
        count = at_most(blocks, PAIRS_BATCH);
        struct batch batch = begin_batch(job, buffer, count, PAIRS_BATCH);
        bytes pairs[2 * PAIRS];
        pairs_from_blocks(pairs, batch.in);
        for (size_t i = 0; i < job->key->stages; i++)
            pairs_stage(pairs, steps_of(stage_at(job->key, deciphers(job), i)));
        blocks_from_pairs(batch.out, pairs);
        end_batch(job, batch.out, count);
    }
}

#endif
