/* The modes of FIPS 81, and DESX, written once over the kernels of any back end. */
#include "des/modes.h"

#include "bits.h"
#include "kernel.h"
#include "short_cfb.h"
#include "wipe.h"

/* Bytes staged on the stack at a time: whole batches for every wide kernel. */
enum { CHUNK = 8192 };

/*
 * CBC and CFB64 decryption. Both combine each ciphertext block with the one before it, and differ
 * in which of the two goes through the cipher. A copy puts the IV in front of the ciphertext, and
 * lets the output overwrite the input.
 */
DES_OWN_FRAME void decrypt_chained(const struct des_key *key, enum des_feedback feedback,
                                   uint8_t *chain, uint8_t *out, const uint8_t *in, size_t length)
{
    enum { CACHE_LINE = 64 };
    _Alignas(CACHE_LINE) uint8_t copy[CACHE_LINE + CHUNK];
    uint8_t *current = copy + CACHE_LINE, *previous = current - DES_BLOCK;

    for (size_t done = 0; done < length; done += CHUNK) {
        size_t bytes = at_most(length - done, CHUNK);
        memcpy(previous, chain, DES_BLOCK);
        memcpy(current, in + done, bytes);
        memcpy(chain, previous + bytes, DES_BLOCK);
        if (feedback == FEED_CBC)
            des_run_blocks(key, DES_DECRYPT, out + done, current, previous, bytes / DES_BLOCK);
        else
            des_run_blocks(key, DES_ENCRYPT, out + done, previous, current, bytes / DES_BLOCK);
    }
}

static void chained(const struct des_key *key, enum des_feedback feedback,
                    enum des_direction direction, uint8_t *chain, uint8_t *out, const uint8_t *in,
                    size_t length)
{
    if (direction == DES_DECRYPT && feedback != FEED_OFB)
        decrypt_chained(key, feedback, chain, out, in, length);
    else
        des_run_chain(key, feedback, chain, out, in, length / DES_BLOCK);
}

static void whiten(uint8_t *out, const uint8_t *in, size_t length, uint64_t whitening)
{
    for (size_t i = 0; i < length; i += DES_BLOCK)
        store64(out + i, load64(in + i) ^ whitening);
}

/*
 * DESX-CBC is C[i] = E(P[i] ^ C[i-1] ^ Kin) ^ Kout. Put another way, C ^ Kout is the plain CBC
 * encryption of P ^ Kin ^ Kout, from IV ^ Kout.
 */
DES_OWN_FRAME void whitened_cbc(const struct des_key *key, enum des_direction direction,
                                uint8_t *chain, uint8_t *out, const uint8_t *in, size_t length)
{
    bool encrypt = direction == DES_ENCRYPT;
    uint8_t staged[CHUNK / 2];

    whiten(chain, chain, DES_BLOCK, key->output_whitening);
    for (size_t done = 0; done < length; done += sizeof staged) {
        size_t bytes = at_most(length - done, sizeof staged);
        whiten(staged, in + done, bytes,
               key->output_whitening ^ (encrypt ? key->input_whitening : 0));
        chained(key, FEED_CBC, direction, chain, staged, staged, bytes);
        whiten(out + done, staged, bytes,
               key->output_whitening ^ (encrypt ? 0 : key->input_whitening));
    }
    whiten(chain, chain, DES_BLOCK, key->output_whitening);
    des_wipe(staged, at_most(length, sizeof staged));
    if (!encrypt) /* the copy that decrypt_chained made is no longer public ciphertext */
        des_wipe_stack(CHUNK + DES_SERIAL_STACK);
}

/* Spends keystream left in the chain. CFB puts the ciphertext in its place. */
static void spend_keystream(enum des_feedback feedback, enum des_direction direction,
                            struct des_chain *chain, uint8_t *out, const uint8_t *in, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        uint8_t byte = in[i], *keystream = &chain->block[chain->used + i];
        out[i] = byte ^ *keystream;
        if (feedback == FEED_CFB)
            *keystream = direction == DES_ENCRYPT ? out[i] : byte;
    }
    chain->used = (chain->used + (unsigned)length) % DES_BLOCK;
}

/* CFB64 and OFB: the rest of an open block, then whole blocks, then the start of another. */
static void stream(const struct des_key *key, enum des_feedback feedback,
                   enum des_direction direction, struct des_chain *chain, uint8_t *out,
                   const uint8_t *in, size_t length)
{
    size_t head = at_most(length, -chain->used % DES_BLOCK);
    size_t tail = (length - head) % DES_BLOCK, body = length - head - tail;

    spend_keystream(feedback, direction, chain, out, in, head);
    if (body > 0)
        chained(key, feedback, direction, chain->block, out + head, in + head, body);
    if (tail > 0) {
        des_run_blocks(key, DES_ENCRYPT, chain->block, chain->block, NULL, 1);
        spend_keystream(feedback, direction, chain, out + head + body, in + head + body, tail);
    }
}

void des_crypt(const struct des_key *key, enum des_mode mode, enum des_direction direction,
               struct des_chain *chain, uint8_t *out, const uint8_t *in, size_t length)
{
    if (length == 0)
        return;
    switch (mode) {
    case DES_ECB:
        des_run_blocks(key, direction, out, in, NULL, length / DES_BLOCK);
        break;
    case DES_CBC:
        chained(key, FEED_CBC, direction, chain->block, out, in, length);
        break;
    case DES_XCBC:
        whitened_cbc(key, direction, chain->block, out, in, length);
        break;
    case DES_CFB64:
        stream(key, FEED_CFB, direction, chain, out, in, length);
        break;
    case DES_OFB:
        stream(key, FEED_OFB, direction, chain, out, in, length);
        break;
    case DES_CFB8:
        des_short_cfb(key, direction, 8, chain->block, out, in, length, 8);
        break;
    case DES_CFB1:
        des_short_cfb(key, direction, 1, chain->block, out, in, length, 8);
        break;
    }
    key->backend->wipe_registers();
}

void des_cbc_mac(const struct des_key *key, uint8_t chain[DES_BLOCK], const uint8_t *in,
                 size_t length)
{
    if (length == 0)
        return;
    des_run_chain(key, FEED_CBC, chain, NULL, in, length / DES_BLOCK);
    key->backend->wipe_registers();
}

void des_crypt_bits(const struct des_key *key, enum des_direction direction,
                    struct des_chain *chain, uint8_t *out, uint8_t in, unsigned bits)
{
    uint8_t kept = (uint8_t)(0xff >> bits);
    des_short_cfb(key, direction, 1, chain->block, &in, &in, 1, bits);
    *out = (uint8_t)((*out & kept) | (in & ~kept));
    des_wipe(&in, sizeof in);
    key->backend->wipe_registers();
}
