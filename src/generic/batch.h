/*
 * Takes a wide kernel's batches out of a job, and puts the results back. The kernel sees only whole
 * batches of independent blocks, whatever the mode and the length. The including back end defines
 * VECTOR_BYTES.
 */
#ifndef DES_BATCH_H
#define DES_BATCH_H

#include "../short_cfb.h"
#include "vector.h"

/* Where the kernel reads a batch and where it writes it: the job's memory, or its own buffer. */
struct batch {
    const uint8_t *in;
    uint8_t *out;
};

/* out = a ^ b, or just a if `b` is NULL. It goes backwards, so `b` may trail `out` by a block. */
DES_INLINE void xor_blocks(uint8_t *out, const uint8_t *a, const uint8_t *b, size_t length)
{
#pragma GCC unroll 4
    while (length >= sizeof(vector)) {
        length -= sizeof(vector);
        store_vector(out + length,
                     load_vector(a + length) ^ (b ? load_vector(b + length) : (vector){0}));
    }
    while (length >= DES_BLOCK) {
        length -= DES_BLOCK;
        __asm__("" : "+r"(length)); /* too few to vectorise, and GCC warns falsely when it does */
        store64(out + length, load64(a + length) ^ (b ? load64(b + length) : 0));
    }
}

/* Takes `blocks` blocks, for a kernel that has a buffer of `capacity`. */
DES_INLINE struct batch begin_batch(struct des_job *job, uint8_t *buffer, size_t blocks,
                                    size_t capacity)
{
    size_t length = blocks * DES_BLOCK;
    /* Any bytes would do for the blocks that a batch lacks, but a host's Valgrind would object. */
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
        des_short_cfb_spend(job, result, blocks);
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
