/*
 * vector/bytewise.h on two batches at once, in about five sixths of the time that they take apart.
 *
 * A round can do little until its lookups are back, and they take five cycles. Here each batch
 * starts its lookups and then makes way for the other. Their results take half of the registers, so
 * the blocks themselves stay in memory.
 *
 * It needs from the back end what vector/bytewise.h does.
 */
#ifndef DES_VBMI_TANDEM_H
#define DES_VBMI_TANDEM_H

#include "../vector/bytewise.h"

enum { TANDEM_BATCH = 2 * BYTEWISE_BATCH };

DES_INLINE void copy_boxes(bytes to[BOXES], const bytes from[BOXES])
{
    DES_UNROLL
    for (unsigned box = 0; box < BOXES; box++)
        to[box] = from[box];
}

/*
 * Ends a round and starts the next. The step's address is pinned, so that its bytes do not stay in
 * registers from one batch's turn to the other's.
 */
DES_INLINE void take_turn(bytes left[BOXES], bytes made[BOXES], const uint64_t *step)
{
    bytes boxes[BOXES];
    copy_boxes(boxes, left);
    xor_boxes(boxes, made, pin_address(step));
    copy_boxes(left, boxes);
    look_up_boxes(made, boxes);
}

/*
 * The second batch's boxes follow the first's in memory. The stage does not XOR its last key step
 * into `left`, but leaves it in `pending`. That half is the next stage's `right`, so the next stage
 * applies this step together with its own first one.
 */
DES_INLINE void tandem_stage(bytes *left, bytes *right, struct steps steps, uint64_t *pending)
{
    const uint64_t *step = steps.first;
    bytes made[2][BOXES];
    *pending ^= *step;
    DES_UNROLL
    for (size_t n = 0; n < 2; n++) {
        bytes boxes[BOXES];
        copy_boxes(boxes, right + 2 * BOXES * n);
        step_boxes(boxes, pin_address(pending));
        copy_boxes(right + 2 * BOXES * n, boxes);
        look_up_boxes(made[n], boxes);
    }
    DES_KEEP_LOOP
    for (unsigned round = 0; round < DES_ROUNDS; round++) {
        step += steps.stride;
        /* DES_OPAQUE, or the compiler would try to keep the blocks in registers too. */
        __asm__("" : "+r"(left), "+r"(right));
        take_turn(left, made[0], step);
        take_turn(left + 2 * BOXES, made[1], step);
        bytes *written = left;
        left = right;
        right = written;
    }
    *pending = step[steps.stride];
}

DES_OWN_FRAME void tandem_kernel(struct des_job *job, size_t blocks)
{
    des_mark_stack(&job->mark);
    enum { BYTES = BYTEWISE_BATCH * DES_BLOCK };
    bytes boxes[4 * BOXES];
    for (size_t count; blocks > 0; blocks -= count) {
        count = at_most(blocks, TANDEM_BATCH);
        /*
         * `boxes` is also the buffer. A batch takes twice the room as boxes that it did as blocks,
         * so the second batch is converted first.
         */
        struct batch batch = begin_batch(job, (uint8_t *)boxes, count, TANDEM_BATCH);
        DES_KEEP_LOOP
        for (size_t n = 2; n-- > 0;)
            load_boxes(boxes + 2 * BOXES * n, batch.in + BYTES * n);

        uint64_t pending = 0;
        for (size_t i = 0; i < job->key->stages; i++)
            tandem_stage(boxes + i % 2 * BOXES, boxes + (1 - i % 2) * BOXES,
                         steps_of(stage_at(job->key, deciphers(job), i)), &pending);

        DES_KEEP_LOOP
        for (size_t n = 0; n < 2; n++) {
            bytes swapped[2 * BOXES]; /* an odd number of stages leaves the halves exchanged */
            copy_boxes(swapped, boxes + 2 * BOXES * n + BOXES);
            copy_boxes(swapped + BOXES, boxes + 2 * BOXES * n);
            step_boxes(swapped + BOXES, pin_address(&pending));
            store_boxes(batch.out + BYTES * n, swapped);
        }
        end_batch(job, batch.out, count);
    }
}

#endif
