/*
 * The bitsliced kernel: one block to each bit of a vector, and S-boxes as circuits of logic gates.
 * It is constant-time by construction. IP, E, P, FP and the key schedule all come down to which
 * slice a gate reads or writes.
 *
 * Before this file, the back end defines
 *
 *     VECTOR_BYTES   the width of its registers
 *     key_slice      a key bit spread over a word: int32_t where loads can broadcast, else a vector
 *     TERNARY        only if it has gates of three operands, by including avx512/ternary.h
 */
#ifndef DES_BITSLICE_H
#define DES_BITSLICE_H

#include "batch.h"
#include "slice.h"
#include "tables.h"

#ifdef TERNARY
#include "circuits_ternary.h"
#else
#include "circuits_plain.h"
#endif

typedef uint32_t unsigned_words __attribute__((vector_size(VECTOR_BYTES)));

#if defined(TERNARY) || defined(__aarch64__)
enum { MANY_REGISTERS = true }; /* 32, of which a circuit needs about 13 */
#else
enum { MANY_REGISTERS = false };
#endif

/* C twice over and then D twice over, so that rotating both is a step along the array. */
enum { SLICED_KEY = 4 * 28 };

DES_INLINE void slice_key(key_slice sliced[SLICED_KEY], uint64_t key)
{
    enum { WORDS = sizeof(slice) / sizeof(int32_t) };
    for (size_t n = 0; n < SLICED_KEY; n += WORDS) {
        slice low = (slice)load_vector(pc1_low_masks + n) & (int32_t)key;
        slice high = (slice)load_vector(pc1_high_masks + n) & (int32_t)(key >> 32);
        /* Not a comparison, which compilers turn into a load under a secret mask. */
        slice bits = (slice)(0 - (unsigned_words)(low | high)) >> 31;
        if (sizeof(key_slice) == sizeof(int32_t)) {
            store_vector(sliced + n, (vector)bits);
            continue;
        }
        DES_UNROLL
        for (size_t i = 0; i < WORDS; i++)
            sliced[n + i] = (key_slice){0} + bits[i];
    }
}

/* The tables number a block's bits as in a big-endian word; slices follow the CPU's own order. */
DES_INLINE unsigned slice_index(unsigned bit)
{
    return DES_BIG_ENDIAN ? bit : bit ^ 56;
}

/* Which slice of a half takes an S-box output, through P. */
DES_INLINE unsigned slice_of_output(unsigned output)
{
    return slice_index(p_slices[output]);
}

/*
 * A round soon needs the last outputs of the round before, and they take ten cycles longer to
 * arrive through memory. So if there are enough registers, the outputs of S6 to S8 stay in them,
 * for S1 to S5 of the next round.
 */
DES_INLINE bool stays_in_registers(unsigned box)
{
    return MANY_REGISTERS && box >= 5;
}

/* A round's operands. */
struct round {
    slice *left;
    const slice *right;
    const key_slice *key;
    slice *newest; /* by output, those that stay in registers */
};

DES_INLINE slice sbox_input(struct round round, unsigned n)
{
    unsigned origin = e_origins[n];
    bool in_register = stays_in_registers(origin / 4) && !stays_in_registers(n / 6);
    return (in_register ? round.newest[origin] : round.right[slice_of_output(origin)]) ^
           round.key[pc2_slices[n]];
}

DES_INLINE slice *sbox_output(struct round round, unsigned n)
{
    return &round.left[slice_of_output(n)];
}

typedef void circuit_fn(slice, slice, slice, slice, slice, slice, slice *, slice *, slice *,
                        slice *);

DES_INLINE void apply(circuit_fn *circuit, unsigned box, struct round round)
{
    unsigned in = 6 * box, out = 4 * box;
    if (!MANY_REGISTERS) /* reload an input that two boxes share, rather than keep it */
        DES_PIN(round.right);
    circuit(sbox_input(round, in), sbox_input(round, in + 1), sbox_input(round, in + 2),
            sbox_input(round, in + 3), sbox_input(round, in + 4), sbox_input(round, in + 5),
            sbox_output(round, out), sbox_output(round, out + 1), sbox_output(round, out + 2),
            sbox_output(round, out + 3));
    DES_UNROLL
    for (unsigned n = 0; n < 4; n++)
        if (stays_in_registers(box))
            round.newest[out + n] = *sbox_output(round, out + n);
}

DES_INLINE void sliced_round(slice *restrict left, const slice *restrict right,
                             const key_slice *restrict key, slice *restrict newest)
{
    struct round round = {left, right, key, newest};
    apply(sbox1, 0, round);
    apply(sbox2, 1, round);
    apply(sbox3, 2, round);
    apply(sbox4, 3, round);
    apply(sbox5, 4, round);
    apply(sbox6, 5, round);
    apply(sbox7, 6, round);
    apply(sbox8, 7, round);
}

/*
 * One copy of the round serves all sixteen, and so stays in the CPU's cache of decoded
 * instructions. IP makes L of the even slices and R of the odd ones, in the same order.
 */
__attribute__((flatten)) DES_OWN_FRAME void sliced_stage(slice *slices, size_t written,
                                                         const key_slice *sliced_key,
                                                         bool backwards, des_stack_mark *mark)
{
    des_mark_stack(mark);
    slice *left = slices + written, *right = slices + (written ^ 1);
    slice newest[32];
    DES_UNROLL
    for (unsigned output = 0; output < 32; output++)
        if (stays_in_registers(output / 4))
            newest[output] = right[slice_of_output(output)];

    size_t mirror = backwards ? DES_ROUNDS - 1 : 0;
    for (size_t round = 0; round < DES_ROUNDS; round++) {
        const key_slice *key = sliced_key + key_rotations[round ^ mirror];
        /* DES_OPAQUE, so that every address in the round is one of these three plus a constant. */
        __asm__("" : "+r"(left), "+r"(right), "+r"(key));
        sliced_round(left, right, key, newest);
        slice *read = right;
        right = left;
        left = read;
    }
}

DES_OWN_FRAME void bitsliced_kernel(struct des_job *job, size_t blocks)
{
    /* Where the stack has room for only one stage's key, each batch slices the keys again. */
    const struct des_key *key = job->key;
    size_t stride = LARGE_FRAMES || is_short_call(job) ? 0 : SLICED_KEY;
    key_slice *sliced_keys = __builtin_alloca_with_align(
        (SLICED_KEY + (key->stages - 1) * stride) * sizeof(key_slice), 8 * sizeof(key_slice));
    slice slices[SLICES];

    for (size_t done = 0; done < blocks; done += SLICE_BATCH) {
        size_t count = at_most(blocks - done, SLICE_BATCH);
        struct batch batch = begin_batch(job, (uint8_t *)slices, count, SLICE_BATCH);
        slice_blocks(slices, batch.in);
        for (size_t i = 0; i < key->stages; i++) {
            struct stage stage = stage_at(key, deciphers(job), i);
            if (done == 0 || stride == 0)
                slice_key(sliced_keys + i * stride, stage.schedule->key);
            sliced_stage(slices, i % 2, sliced_keys + i * stride, stage.backwards, &job->mark);
        }
        unslice_blocks(batch.out, slices);
        end_batch(job, batch.out, count);
    }
}

#endif
