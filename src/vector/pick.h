/*
 * IP, E and the whole key schedule only pick bits from a 64-bit word. A shuffle fetches the byte
 * that has each bit, and a mask tests it: six times over, that fills every box's slots.
 *
 * The including back end defines shuffle_bytes(table, indices), and
 *
 *     add_where_set(sum, from, masks, weight)   sum, plus weight wherever from has the masked bit
 */
#ifndef DES_VECTOR_PICK_H
#define DES_VECTOR_PICK_H

#include "../kernel.h"
#include "slots.h"

/* The two tables have a row of `columns` for each slot. */
DES_INLINE bytes pick_slots(uint64_t word, const uint8_t *indices, const uint8_t *masks,
                            size_t columns)
{
    bytes source = (bytes)((vector){0} + word), sums[2] = {{0}, {0}};
    DES_UNROLL
    for (unsigned slot = 0; slot < SLOTS; slot++) {
        bytes fetched = shuffle_bytes(source, load_bytes(indices + slot * columns));
        sums[slot % 2] =
            add_where_set(sums[slot % 2], fetched, load_bytes(masks + slot * columns), 1U << slot);
    }
    return sums[0] | sums[1];
}

DES_INLINE struct block block_from(uint64_t word)
{
    return block_from_boxes(pick_slots(word, (const uint8_t *)entry_bytes,
                                       (const uint8_t *)entry_masks, sizeof entry_bytes[0]));
}

DES_OWN_FRAME void schedule_key(struct des_schedule *schedule, const uint8_t key[DES_BLOCK],
                                des_stack_mark *mark)
{
    typedef uint64_t pair __attribute__((vector_size(16)));
    des_mark_stack(mark);
    uint64_t word = load64(key);
    pair earlier = {0, 0};

    DES_UNROLL
    for (size_t at = 0; at < DES_ROUNDS * BOXES; at += sizeof(bytes)) {
        vector keys = (vector)pick_slots(word, (const uint8_t *)round_key_bytes + at,
                                         (const uint8_t *)round_key_masks + at, DES_ROUNDS * BOXES);
        DES_UNROLL
        for (size_t n = 0; n < sizeof(bytes) / BOXES; n += 2) {
            pair two_keys = {keys[n], keys[n + 1]}, steps = earlier ^ two_keys;
            __builtin_memcpy(&schedule->step[at / BOXES + n], &steps, sizeof steps);
            earlier = two_keys;
        }
    }
    __builtin_memcpy(&schedule->step[DES_ROUNDS], &earlier, sizeof earlier);
}

#endif
