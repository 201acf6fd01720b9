/*
 * The kernel for a few blocks: a 64-bit word for each half of a block, and a byte of it for each
 * S-box. Eight blocks take no longer than one does in the serial kernel.
 *
 * The boxes go in pairs, which share a table of 64 bytes: one has its high nibbles and the other
 * its low ones. vpermi2b takes two such tables, and bit 6 of each byte, which never changes, says
 * which is meant. So two lookups serve all eight boxes, and leave each pair's outputs side by side:
 *
 *     byte          3         2         1         0
 *     lookup 0   ....4444  3333....  ....2222  1111....      (and lookup 1 has S5 to S8 above)
 *
 * A box's next input comes from six different boxes: one or two bits from each pair. A window on
 * the pair (see multishift.h) fetches both at once, as long as they keep their distance. That is a
 * matter of ordering each box's outputs and its input slots, and gen/vbmi_tables.c finds how. So P
 * and E are four multishifts.
 *
 * Three would not do. They would need each box's six makers to be three pairs of neighbours, and
 * so the two boxes that it does not read to be an odd number of bytes apart. But S2, S4 and S6 skip
 * themselves and one another in a ring, and three boxes cannot all be odd distances apart.
 *
 * The slots are not those of vector/round.h, so the kernel makes its own key schedule.
 * It needs VECTOR_BYTES to be 64, and nothing else from the back end.
 */
#ifndef DES_VBMI_WORDWISE_H
#define DES_VBMI_WORDWISE_H

#include "../generic/batch.h"
#include "schedule.h"

enum { WORDS = VECTOR_BYTES / DES_BLOCK, MOST_VECTORS = 4, WORDWISE_BATCH = MOST_VECTORS * WORDS };

/* Eight blocks. */
struct halves {
    vector left, right;
};

/* IP and E, for L (0) or R (1). */
DES_INLINE vector half_from_blocks(vector blocks, unsigned half)
{
    const uint64_t second_tables = 0x4040000040400000;
    bytes windows[SLOTS];
    DES_UNROLL
    for (unsigned slot = 0; slot < SLOTS; slot++)
        windows[slot] = windows_on(blocks, every_word(entry_windows[half][slot]));
    return join_places(windows, SLOTS) | second_tables;
}

/* FP. The bits of each byte come from L and R by turns. */
DES_INLINE vector blocks_from_halves(struct halves halves)
{
    bytes windows[8];
    DES_UNROLL
    for (unsigned bit = 0; bit < 8; bit++)
        windows[bit] =
            windows_on(bit % 2 ? halves.right : halves.left, every_word(exit_windows[bit]));
    return join_places(windows, 8);
}

/* left ^ E(P(S(right))). In the order that the pins keep, a round takes a cycle less. */
DES_INLINE vector wordwise_round(vector left, vector right)
{
    vector made[2];
    vector bits[4];
    DES_UNROLL
    for (size_t n = 0; n < 2; n++)
        made[n] = (vector)_mm512_permutex2var_epi8((__m512i)load_bytes(pair_nibbles[2 * n]),
                                                   (__m512i)right,
                                                   (__m512i)load_bytes(pair_nibbles[2 * n + 1]));
    DES_UNROLL
    for (unsigned pair = 0; pair < 4; pair++)
        bits[pair] = pin((vector)windows_on(made[pair / 2], every_word(pair_windows[pair])));
    DES_UNROLL
    for (unsigned pair = 0; pair < 4; pair += 2) {
        vector both = TERNARY(bits[pair], bits[pair + 1], every_word(pair_slots[pair]), CHOOSE);
        left = pin(
            TERNARY(left, both, every_word(pair_slots[pair] | pair_slots[pair + 1]), XOR_MASKED));
    }
    return left;
}

/* As run_stage in generic/serial.h. The vectors take turns, to fill one another's waits. */
DES_INLINE void wordwise_stage(struct halves *halves, size_t vectors, struct steps steps)
{
    const uint64_t *step = steps.first;
    DES_UNROLL
    for (size_t n = 0; n < vectors; n++)
        halves[n].right ^= *step;
    DES_KEEP_LOOP
    for (unsigned round = 0; round < DES_ROUNDS; round += 2) {
        step += steps.stride;
        DES_UNROLL
        for (size_t n = 0; n < vectors; n++)
            halves[n].left = wordwise_round(halves[n].left ^ *step, halves[n].right);
        step += steps.stride;
        DES_UNROLL
        for (size_t n = 0; n < vectors; n++)
            halves[n].right = wordwise_round(halves[n].right ^ *step, halves[n].left);
    }
    DES_UNROLL
    for (size_t n = 0; n < vectors; n++)
        halves[n] = (struct halves){halves[n].right, halves[n].left ^ step[steps.stride]};
}

DES_INLINE void wordwise_batch(struct des_job *job, uint8_t *buffer, size_t blocks, size_t vectors)
{
    struct batch batch = begin_batch(job, buffer, blocks, vectors * WORDS);
    struct halves halves[MOST_VECTORS];
    DES_UNROLL
    for (size_t n = 0; n < vectors; n++) {
        vector in = load_vector(batch.in + n * sizeof(vector));
        halves[n] = (struct halves){half_from_blocks(in, 0), half_from_blocks(in, 1)};
    }
    for (size_t i = 0; i < job->key->stages; i++) {
        struct stage stage = stage_at(job->key, deciphers(job), i);
        _Alignas(vector) struct des_schedule own;
        pick_steps(own.step, stage.schedule->key, word_key_windows);
        wordwise_stage(halves, vectors, steps_of((struct stage){&own, stage.backwards}));
    }
    DES_UNROLL
    for (size_t n = 0; n < vectors; n++)
        store_vector(batch.out + n * sizeof(vector), blocks_from_halves(halves[n]));
    end_batch(job, batch.out, blocks);
}

DES_OWN_FRAME void wordwise_kernel(struct des_job *job, size_t blocks)
{
    des_mark_stack(&job->mark);
    _Alignas(vector) uint8_t buffer[WORDWISE_BATCH * DES_BLOCK];
    for (size_t count; blocks > 0; blocks -= count) {
        count = at_most(blocks, WORDWISE_BATCH);
        if (count <= WORDS)
            wordwise_batch(job, buffer, count, 1);
        else if (count <= 2 * WORDS)
            wordwise_batch(job, buffer, count, 2);
        else if (count <= 3 * WORDS)
            wordwise_batch(job, buffer, count, 3);
        else
            wordwise_batch(job, buffer, count, 4);
    }
}

#endif
