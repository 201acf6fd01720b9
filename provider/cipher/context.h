/* A cipher context, and what every framing does with one. */
#ifndef DES_CIPHER_CONTEXT_H
#define DES_CIPHER_CONTEXT_H

#include <string.h>

#include <openssl/evp.h>

#include "../provider.h"
#include "des/modes.h"
#include "rc2.h"

/* How the bytes given to update become calls of the mode. */
enum framing {
    BLOCKS, /* buffered and padded (blocks.c), or one TLS record a call (tls_record.c) */
    STREAM, /* as they come (stream.c) */
    WRAP,   /* one whole key a call (key_wrap.c) */
};

struct cipher {
    enum des_variant variant;
    enum des_mode mode;
    enum framing framing;
    size_t rc2_bits; /* 0 for DES. For RC2, its usual key size; `variant` then means nothing */
};

/* It owns no other memory, so a plain copy duplicates it. */
struct cipher_context {
    const struct provider *provider;
    const struct cipher *cipher;
    enum des_direction direction;
    bool has_key, padding, lengths_in_bits;
    size_t key_length, rc2_bits; /* only RC2 lets them change */
    /* Set once an init has found another provider's RC2. Ours may then encrypt: see other_rc2.h. */
    bool legacy_writes_rc2;
    union {
        struct des_key key;
        struct rc2_key rc2_key;
    };
    struct des_chain chain;
    uint8_t iv[DES_BLOCK]; /* as last given to init */

    uint8_t held[DES_BLOCK];
    size_t held_length;

    unsigned tls_version; /* 0 outside TLS */
    unsigned tls_mac_size;
    uint8_t tls_mac[EVP_MAX_MD_SIZE];
    uint8_t tls_decoy[EVP_MAX_MD_SIZE]; /* the MAC to report for bad padding */
    bool has_tls_decoy;
};

/* Where a call puts its result. */
struct output {
    uint8_t *bytes;
    size_t capacity;
    size_t *length;
};

static inline bool is_rc2(const struct cipher *cipher)
{
    return cipher->rc2_bits > 0;
}

static inline size_t cipher_key_length(const struct cipher *cipher)
{
    return is_rc2(cipher) ? cipher->rc2_bits / 8 : des_key_length(cipher->variant);
}

static inline size_t cipher_iv_length(const struct cipher *cipher)
{
    return cipher->mode == DES_ECB || cipher->framing == WRAP ? 0 : DES_BLOCK;
}

static inline const struct host *host_of(const struct cipher_context *context)
{
    return &context->provider->host;
}

static inline const struct error_queue *errors_of(const struct cipher_context *context)
{
    return &host_of(context)->errors;
}

static inline void drop_held(struct cipher_context *context)
{
    memset(context->held, 0, sizeof context->held);
    context->held_length = 0;
}

static inline int has_room(const struct cipher_context *context, const struct output *out,
                           size_t length)
{
    if (!out->bytes && length > 0)
        return FAIL(errors_of(context), ERR_R_PASSED_NULL_PARAMETER, "no output buffer");
    return length <= out->capacity || FAIL(errors_of(context), PROV_R_OUTPUT_BUFFER_TOO_SMALL,
                                           "%u bytes are needed", (unsigned)length);
}

static inline bool overlap(const uint8_t *a, size_t a_length, const uint8_t *b, size_t b_length)
{
    return (uintptr_t)a - (uintptr_t)b < b_length || (uintptr_t)b - (uintptr_t)a < a_length;
}

/* Runs the context's mode, however the two buffers overlap. */
static inline void run_mode(struct cipher_context *context, uint8_t *out, const uint8_t *in,
                            size_t length)
{
    if (out != in && overlap(out, length, in, length))
        in = memmove(out, in, length);
    if (is_rc2(context->cipher))
        rc2_cbc(&context->rc2_key, context->direction, context->chain.block, out, in, length);
    else
        des_crypt(&context->key, context->cipher->mode, context->direction, &context->chain, out,
                  in, length);
}

#endif
