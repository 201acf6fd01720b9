/*
 * IP and E only pick bits from a 64-bit word, and so does the key schedule (schedule.h). A shuffle
 * fetches the byte that has each bit, and a mask tests it. Six such steps fill every box's slots.
 *
 * Before this file, the back end defines
 *
 *     VECTOR_BYTES                              the width of its registers
 *     shuffle_bytes(table, indices)             each index's entry in a table of 16 bytes
 *     add_where_set(sum, from, masks, weight)   sum, plus weight wherever from has the masked bit
 *     struct block                              as in generic/serial.h
 *     block_from_boxes(boxes)                   one of those, from a byte for each box of L and R
 */
#ifndef DES_VECTOR_PICK_H
#define DES_VECTOR_PICK_H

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

/* IP and E, for generic/serial.h. */
DES_INLINE struct block block_from(uint64_t word)
{
    return block_from_boxes(pick_slots(word, (const uint8_t *)entry_bytes,
                                       (const uint8_t *)entry_masks, sizeof entry_bytes[0]));
}

#endif
