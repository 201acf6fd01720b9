/*
 * The kernel for batches too short to bitslice: a byte for each block, and a vector for each S-box.
 *
 * A box's input is in the slots of round.h, and its table has each output bit in the slot that it
 * lands in. So P and E are only a choice of which box's output to take each slot from. The tables
 * are looked up in registers, in constant time. Before this file, the back end defines
 *
 *     VECTOR_BYTES                       the width of its registers
 *     SBOX_BYTES                         the form of the tables that suits it
 *     substitute(table, 1, inputs)       each byte's entry in one box's table
 *     xor_byte_slots(left, step, bits)   left, XORed with step and with slot n of each bits[n]
 *     TERNARY                            optionally: see generic/transpose.h
 */
#ifndef DES_VECTOR_BYTEWISE_H
#define DES_VECTOR_BYTEWISE_H

#ifndef SBOX_BYTES
#error "Include the back end's bytes.h before this file"
#endif

#include "../generic/batch.h"
#include "../generic/transpose.h"
#include "slots.h"

enum { BYTEWISE_BATCH = VECTOR_BYTES };

/* Moves one bit of every byte to another place in it, and drops the rest. */
DES_INLINE bytes move_bit(bytes source, unsigned from_mask, unsigned to)
{
    unsigned from = (unsigned)__builtin_ctz(from_mask);
    vector moved = from > to ? (vector)source >> (from - to) : (vector)source << (to - from);
    return (bytes)moved & every_byte(1U << to);
}

/* IP and E, from eight vectors of blocks to the eight boxes of L and then those of R. */
DES_INLINE void boxes_from_blocks(bytes boxes[2 * BOXES], vector plane[DES_BLOCK])
{
    planes_from_words(plane); /* now plane n has byte n of every block */

    DES_UNROLL
    for (unsigned box = 0; box < 2 * BOXES; box++) {
        bytes slots = {0};
        DES_UNROLL
        for (unsigned slot = 0; slot < SLOTS; slot++)
            slots |= move_bit((bytes)plane[entry_bytes[slot][box]], entry_masks[slot][box], slot);
        boxes[box] = slots;
    }
}

/* FP, and so the way back. */
DES_INLINE void blocks_from_boxes(vector plane[DES_BLOCK], const bytes boxes[2 * BOXES])
{
    DES_UNROLL
    for (size_t n = 0; n < DES_BLOCK; n++) {
        bytes bits = {0};
        DES_UNROLL
        for (unsigned bit = 0; bit < 8; bit++)
            bits |= move_bit(boxes[exit_boxes[8 * n + bit]], exit_masks[8 * n + bit], bit);
        plane[n] = (vector)bits;
    }
    words_from_planes(plane);
}

DES_INLINE void load_boxes(bytes boxes[2 * BOXES], const uint8_t *in)
{
    vector rows[DES_BLOCK];
    DES_UNROLL
    for (size_t n = 0; n < DES_BLOCK; n++)
        rows[n] = load_vector(in + n * sizeof(vector));
    boxes_from_blocks(boxes, rows);
}

DES_INLINE void store_boxes(uint8_t *out, const bytes boxes[2 * BOXES])
{
    vector rows[DES_BLOCK];
    blocks_from_boxes(rows, boxes);
    DES_UNROLL
    for (size_t n = 0; n < DES_BLOCK; n++)
        store_vector(out + n * sizeof(vector), rows[n]);
}

DES_INLINE bytes box_step(const uint64_t *step, unsigned box)
{
    return every_byte(((const uint8_t *)step)[box]);
}

DES_INLINE void step_boxes(bytes boxes[BOXES], const uint64_t *step)
{
    DES_UNROLL
    for (unsigned box = 0; box < BOXES; box++)
        boxes[box] ^= box_step(step, box);
}

/* S, the first part of a round. */
DES_INLINE void look_up_boxes(bytes made[BOXES], const bytes right[BOXES])
{
    const uint8_t *table = pin_table(SBOX_BYTES);
    DES_UNROLL
    for (unsigned box = 0; box < BOXES; box++, table += sizeof SBOX_BYTES[0])
        made[box] = pin_bytewise(substitute(table, 1, right[box]));
}

/* And the rest: P, E, and the XOR. */
DES_INLINE void xor_boxes(bytes left[BOXES], const bytes made[BOXES], const uint64_t *step)
{
    DES_UNROLL
    for (unsigned box = 0; box < BOXES; box++) {
        bytes bits[SLOTS];
        DES_UNROLL
        for (unsigned slot = 0; slot < SLOTS; slot++)
            bits[slot] = made[slot_makers[slot][box]];
        left[box] = xor_byte_slots(left[box], box_step(step, box), bits);
    }
}

DES_INLINE void bytewise_round(bytes left[BOXES], const bytes right[BOXES], const uint64_t *step)
{
    bytes made[BOXES];
    look_up_boxes(made, right);
    xor_boxes(left, made, step);
}

DES_INLINE void swap_halves(bytes *halves, unsigned vectors_in_half)
{
    DES_UNROLL
    for (unsigned i = 0; i < vectors_in_half; i++) {
        bytes left = halves[i];
        halves[i] = halves[vectors_in_half + i];
        halves[vectors_in_half + i] = left;
    }
}

DES_INLINE void bytewise_stage(bytes boxes[2 * BOXES], struct steps steps)
{
    const uint64_t *step = steps.first;
    step_boxes(boxes + BOXES, step);
    DES_KEEP_LOOP
    for (unsigned round = 0; round < DES_ROUNDS; round += 2) {
        bytewise_round(boxes, boxes + BOXES, step += steps.stride);
        bytewise_round(boxes + BOXES, boxes, step += steps.stride);
    }
    step_boxes(boxes, step + steps.stride);
    swap_halves(boxes, BOXES);
}

DES_OWN_FRAME void bytewise_kernel(struct des_job *job, size_t blocks)
{
    des_mark_stack(&job->mark);
    _Alignas(vector) uint8_t buffer[BYTEWISE_BATCH * DES_BLOCK];
    for (size_t count; blocks > 0; blocks -= count) {
        count = at_most(blocks, BYTEWISE_BATCH);
        struct batch batch = begin_batch(job, buffer, count, BYTEWISE_BATCH);
        bytes boxes[2 * BOXES];
        load_boxes(boxes, batch.in);
        for (size_t i = 0; i < job->key->stages; i++)
            bytewise_stage(boxes, steps_of(stage_at(job->key, deciphers(job), i)));
        store_boxes(batch.out, boxes);
        end_batch(job, batch.out, count);
    }
}

#endif
