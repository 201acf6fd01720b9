/* The modes of FIPS 81, and DESX, written once over the kernels of any back end. */
#include "des/modes.h"

#include "kernel.h"
#include "short_cfb.h"

/* All the whole batches, and the remainder too if a batch is the quickest way through it. */
DES_INLINE size_t blocks_for_kernel(const struct des_wide_kernel *kernel, const struct des_job *job,
                                    size_t blocks)
{
    if (kernel->batch > SHORT_CALL_BATCH && is_short_call(job))
        return 0;
    size_t remainder = blocks & (kernel->batch - 1);
    return remainder < kernel->break_even ? blocks - remainder : blocks;
}

/* Runs each wide kernel on the blocks that it does fastest, and returns how many are left. */
DES_INLINE size_t run_wide(struct des_job *job, size_t blocks)
{
    const struct des_backend *backend = job->key->backend;
    for (size_t i = 0; blocks > 1 && i < backend->wide_count; i++) {
        size_t taken = blocks_for_kernel(&backend->wide[i], job, blocks);
        if (taken > 0)
            backend->wide[i].run(job, taken);
        blocks -= taken;
    }
    return blocks;
}

/* ECB, CBC, CFB64 and OFB. */
DES_INLINE void whole_blocks(struct des_job *job, size_t blocks)
{
    const struct des_backend *backend = job->key->backend;
    if (job->mode == DES_OFB || (job->mode != DES_ECB && job->direction == DES_ENCRYPT)) {
        backend->chained(job, blocks);
        return;
    }
    blocks = run_wide(job, blocks);
    if (blocks > 0)
        backend->serial(job, blocks);
}

DES_INLINE void whiten(uint8_t *out, const uint8_t *in, size_t length, uint64_t whitening)
{
    for (size_t i = 0; i < length; i += DES_BLOCK)
        store64(out + i, load64(in + i) ^ whitening);
}

/*
 * DESX-CBC is C[i] = E(P[i] ^ C[i-1] ^ Kin) ^ Kout. Put another way, C ^ Kout is the plain CBC
 * encryption of P ^ Kin ^ Kout, from IV ^ Kout.
 */
DES_OWN_FRAME void whitened_cbc(struct des_job *job)
{
    enum { CHUNK = 8192 }; /* whole batches, which stay in the cache for all three passes */
    const struct des_key *key = job->key;
    const uint8_t *in = job->in;
    bool encrypt = job->direction == DES_ENCRYPT;
    des_mark_stack(&job->mark);

    job->mode = DES_CBC;
    whiten(job->chain, job->chain, DES_BLOCK, key->output_whitening);
    for (size_t done = 0; done < job->length; done += CHUNK) {
        size_t bytes = at_most(job->length - done, CHUNK);
        uint8_t *out = job->out;
        whiten(out, in + done, bytes, key->output_whitening ^ (encrypt ? key->input_whitening : 0));
        job->in = out;
        whole_blocks(job, bytes / DES_BLOCK);
        whiten(out, out, bytes, key->output_whitening ^ (encrypt ? 0 : key->input_whitening));
    }
    whiten(job->chain, job->chain, DES_BLOCK, key->output_whitening);
}

/* XORs the input with the unused keystream in the chain. CFB puts the ciphertext in its place. */
DES_INLINE void xor_keystream(struct des_job *job, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        uint8_t byte = *job->in++, *keystream = &job->chain[*job->used + i];
        uint8_t result = byte ^ *keystream;
        *job->out++ = result;
        if (job->mode == DES_CFB64)
            *keystream = job->direction == DES_ENCRYPT ? result : byte;
    }
    *job->used = (*job->used + (unsigned)length) % DES_BLOCK;
}

/* CFB64 and OFB: the rest of an open block, then whole blocks, then the start of another. */
DES_OWN_FRAME void stream(struct des_job *job)
{
    des_mark_stack(&job->mark);
    size_t head = at_most(job->length, -*job->used % DES_BLOCK);
    size_t blocks = (job->length - head) / DES_BLOCK, tail = (job->length - head) % DES_BLOCK;

    xor_keystream(job, head);
    if (blocks > 0)
        whole_blocks(job, blocks);
    if (tail > 0) {
        encipher_in_place(job, job->chain, 1);
        xor_keystream(job, tail);
    }
}

/* CFB8 and CFB1, in pieces whose count of bits cannot overflow. */
DES_OWN_FRAME void short_segments(struct des_job *job)
{
    enum { PIECE = 1 << 20 };
    des_mark_stack(&job->mark);
    for (size_t left = job->length, bytes; left > 0; left -= bytes) {
        bytes = at_most(left, PIECE);
        size_t segments = job->mode == DES_CFB1 ? 8 * bytes : bytes;
        if (job->direction == DES_ENCRYPT)
            des_short_cfb_encrypt(job, segments);
        else
            des_short_cfb_decrypt(job, run_wide(job, segments));
    }
}

DES_OWN_FRAME void run_mode(void *argument)
{
    struct des_job *job = argument;
    switch (job->mode) {
    case DES_ECB:
    case DES_CBC:
        whole_blocks(job, job->length / DES_BLOCK);
        break;
    case DES_XCBC:
        whitened_cbc(job);
        break;
    case DES_CFB64:
    case DES_OFB:
        stream(job);
        break;
    case DES_CFB8:
    case DES_CFB1:
        short_segments(job);
        break;
    }
}

void des_crypt(const struct des_key *key, enum des_mode mode, enum des_direction direction,
               struct des_chain *chain, uint8_t *out, const uint8_t *in, size_t length)
{
    struct des_job job = {key, mode, direction, chain->block, &chain->used, out, in, length, 0};
    if (length > 0)
        des_run_and_wipe(key->backend, run_mode, &job, &job.mark);
}

void des_cbc_mac(const struct des_key *key, uint8_t chain[DES_BLOCK], const uint8_t *in,
                 size_t length)
{
    struct des_job job = {key, DES_CBC, DES_ENCRYPT, chain, NULL, NULL, in, length, 0};
    if (length > 0)
        des_run_and_wipe(key->backend, run_mode, &job, &job.mark);
}

/* The job's length counts bits. */
DES_OWN_FRAME void run_bits(void *argument)
{
    struct des_job *job = argument;
    des_mark_stack(&job->mark);
    uint8_t *out = job->out, byte, kept = (uint8_t)(0xff >> job->length);
    job->out = &byte;
    if (job->direction == DES_ENCRYPT)
        des_short_cfb_encrypt(job, job->length);
    else
        des_short_cfb_decrypt(job, job->length);
    *out = (uint8_t)((*out & kept) | (byte & ~kept));
    job->out = out;
}

void des_crypt_bits(const struct des_key *key, enum des_direction direction,
                    struct des_chain *chain, uint8_t *out, uint8_t in, unsigned bits)
{
    struct des_job job = {key, DES_CFB1, direction, chain->block, NULL, out, &in, bits, 0};
    des_run_and_wipe(key->backend, run_bits, &job, &job.mark);
    *(volatile uint8_t *)&in = 0;
}
