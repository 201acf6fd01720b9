/*
 * Takes a wide kernel's batches out of a job, and puts the results back. The kernel sees only whole
 * batches of independent blocks, whatever the mode and the length.
 */
#ifndef DES_BATCH_H
#define DES_BATCH_H

#include "../barriers.h"
#include "../short_cfb.h"
#include "vector.h"

#if VECTOR_BYTES == 64
#include <immintrin.h>
#endif

/* Where the kernel reads a batch and where it writes it: the job's memory, or its own buffer. */
struct batch {
    const uint8_t *in;
    uint8_t *out;
};

/* xor_blocks, below, for less than a vector. */
DES_INLINE void xor_few_blocks(uint8_t *out, const uint8_t *a, const uint8_t *b, size_t length)
{
#if VECTOR_BYTES == 64
    __mmask8 blocks = (__mmask8)((1U << length / DES_BLOCK) - 1);
    __m512i sum = _mm512_maskz_loadu_epi64(blocks, a);
    if (b)
        sum ^= _mm512_maskz_loadu_epi64(blocks, b);
    _mm512_mask_storeu_epi64(out, blocks, sum);
#else
    while (length >= DES_BLOCK) {
        length -= DES_BLOCK;
        DES_OPAQUE(length); /* too few to vectorise, and GCC warns falsely when it does */
        store64(out + length, load64(a + length) ^ (b ? load64(b + length) : 0));
    }
#endif
}

/* out = a ^ b, or just a if `b` is NULL. It goes backwards, so `b` may trail `out` by a block. */
DES_INLINE void xor_blocks(uint8_t *out, const uint8_t *a, const uint8_t *b, size_t length)
{
    size_t at = length - length % sizeof(vector);
    if (at < length)
        xor_few_blocks(out + at, a + at, b ? b + at : NULL, length - at);
#pragma GCC unroll 4
    while (at > 0) {
        at -= sizeof(vector);
        store_vector(out + at, load_vector(a + at) ^ (b ? load_vector(b + at) : (vector){0}));
    }
}

/* Takes `blocks` blocks, for a kernel that has a buffer of `capacity`. */
DES_INLINE struct batch begin_batch(struct des_job *job, uint8_t *buffer, size_t blocks,
                                    size_t capacity)
{
    size_t length = blocks * DES_BLOCK;
    /* Zero the unused blocks, or Valgrind would report uninitialised bytes in the host program. */
    for (size_t at = length / sizeof(vector) * sizeof(vector); at < capacity * DES_BLOCK;
         at += sizeof(vector))
        store_vector(buffer + at, (vector){0});

    if (job->mode == DES_CFB8 || job->mode == DES_CFB1) {
        des_short_cfb_registers(job, buffer, blocks);
    } else if (job->mode == DES_CFB64) {
        xor_blocks(buffer + DES_BLOCK, job->in, NULL, length - DES_BLOCK);
        store64(buffer, load64(job->chain));
    } else if (blocks == capacity) {
        return (struct batch){job->in, job->mode == DES_ECB ? job->out : buffer};
    } else {
        xor_blocks(buffer, job->in, NULL, length);
    }
    return (struct batch){buffer, buffer};
}

DES_INLINE void end_batch(struct des_job *job, const uint8_t *result, size_t blocks)
{
    if (job->mode == DES_CFB8 || job->mode == DES_CFB1) {
        des_short_cfb_xor(job, result, blocks);
        return;
    }
    size_t length = blocks * DES_BLOCK;
    const uint8_t *in = job->in;
    uint8_t *out = job->out;
    job->in += length;
    job->out += length;
    if (job->mode == DES_ECB) {
        if (result != out)
            xor_blocks(out, result, NULL, length);
        return;
    }

    uint64_t previous = load64(job->chain);
    store64(job->chain, load64(in + length - DES_BLOCK));
    if (job->mode == DES_CFB64) {
        xor_blocks(out, result, in, length);
    } else {
        xor_blocks(out + DES_BLOCK, result + DES_BLOCK, in, length - DES_BLOCK);
        store64(out, load64(result) ^ previous);
    }
}

#endif
