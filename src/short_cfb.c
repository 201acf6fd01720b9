#include "short_cfb.h"

#include "barriers.h"

/* Shifts in the segment that starts `offset` bits into a byte of ciphertext. */
DES_INLINE uint64_t shift_in(uint64_t shift_register, unsigned width, uint8_t byte, unsigned offset)
{
    return shift_register << width | ((uint64_t)byte << offset & 0xff) >> (8 - width);
}

/* The keystream from an enciphered register, lined up with that segment. */
DES_INLINE uint8_t keystream(const uint8_t *block, unsigned width, unsigned offset)
{
    return (uint8_t)((block[0] & (uint8_t)(0xff00 >> width)) >> offset);
}

__attribute__((noinline)) void des_short_cfb_encrypt(struct des_job *job, size_t segments)
{
    des_mark_stack(&job->mark);
    unsigned width = job->mode == DES_CFB1 ? 1 : 8;
    uint64_t shift_register = big_endian(load64(job->chain));
    while (segments > 0) {
        uint8_t byte = *job->in++, block[DES_BLOCK];
        for (unsigned offset = 0; offset < 8 && segments > 0; offset += width, segments--) {
            store64(block, big_endian(shift_register));
            encipher_in_place(job, block, 1);
            byte ^= keystream(block, width, offset);
            shift_register = shift_in(shift_register, width, byte, offset);
        }
        *job->out++ = byte;
    }
    store64(job->chain, big_endian(shift_register));
}

/* Takes the top `bits` of each of `length` bytes. */
DES_INLINE void list_registers(uint8_t *chain, unsigned width, uint8_t *blocks, const uint8_t *in,
                               size_t length, unsigned bits)
{
    uint64_t shift_register = big_endian(load64(chain));
    for (size_t i = 0; i < length; i++) {
        uint8_t byte = in[i];
#pragma GCC unroll 8
        for (unsigned offset = 0; offset < bits; offset += width, blocks += DES_BLOCK) {
            store64(blocks, big_endian(shift_register));
            shift_register = shift_in(shift_register, width, byte, offset);
        }
    }
    store64(chain, big_endian(shift_register));
}

__attribute__((noinline)) void des_short_cfb_registers(struct des_job *job, uint8_t *blocks,
                                                       size_t segments)
{
    des_mark_stack(&job->mark);
    if (job->mode == DES_CFB8)
        list_registers(job->chain, 8, blocks, job->in, segments, 8);
    else if (segments >= 8)
        list_registers(job->chain, 1, blocks, job->in, segments / 8, 8);
    else
        list_registers(job->chain, 1, blocks, job->in, 1, (unsigned)segments);
}

DES_INLINE void xor_segments(struct des_job *job, unsigned width, const uint8_t *blocks,
                             size_t length, unsigned bits)
{
    const uint8_t *in = job->in;
    uint8_t *out = job->out;
    for (size_t i = 0; i < length; i++) {
        uint8_t byte = in[i];
#pragma GCC unroll 8
        for (unsigned offset = 0; offset < bits; offset += width, blocks += DES_BLOCK)
            byte ^= keystream(blocks, width, offset);
        /* If this loop were vectorised, it would take more stack than a short call may use. */
        DES_OPAQUE(byte);
        out[i] = byte;
    }
    job->in += length;
    job->out += length;
}

__attribute__((noinline)) void des_short_cfb_xor(struct des_job *job, const uint8_t *blocks,
                                                 size_t segments)
{
    des_mark_stack(&job->mark);
    if (job->mode == DES_CFB8)
        xor_segments(job, 8, blocks, segments, 8);
    else if (segments >= 8)
        xor_segments(job, 1, blocks, segments / 8, 8);
    else
        xor_segments(job, 1, blocks, 1, (unsigned)segments);
}

__attribute__((noinline)) void des_short_cfb_decrypt(struct des_job *job, size_t segments)
{
    enum { AT_ONCE = 8 };
    uint8_t blocks[AT_ONCE * DES_BLOCK];
    for (size_t count; segments > 0; segments -= count) {
        count = at_most(segments, AT_ONCE);
        des_short_cfb_registers(job, blocks, count);
        encipher_in_place(job, blocks, count);
        des_short_cfb_xor(job, blocks, count);
    }
}
