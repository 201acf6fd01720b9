/*
 * The Triple-DES key wrap of RFC 3217:
 *
 *     inner   = IV || CBC(IV, key || the first 8 bytes of SHA-1(key))
 *     wrapped = CBC(fixed IV, inner with its bytes reversed)
 */
#include <openssl/crypto.h>

#include "../constant_time.h"
#include "../host/digest.h"
#include "../host/random.h"
#include "framings.h"

enum { OVERHEAD = 2 * DES_BLOCK };

static const struct des_chain fixed_iv = {
    .block = {0x4a, 0xdd, 0xa2, 0x2c, 0x79, 0xe8, 0x21, 0x05}};

static int refuse(const struct cipher_context *context, const char *why)
{
    return FAIL(errors_of(context), PROV_R_CIPHER_OPERATION_FAILED, "key wrap: %s", why);
}

static void reverse(uint8_t *bytes, size_t length)
{
    for (size_t i = 0; i < length / 2; i++) {
        uint8_t byte = bytes[i];
        bytes[i] = bytes[length - 1 - i];
        bytes[length - 1 - i] = byte;
    }
}

static void cbc(const struct cipher_context *context, struct des_chain *chain, uint8_t *bytes,
                size_t length)
{
    des_crypt(&context->key, DES_CBC, context->direction, chain, bytes, bytes, length);
}

static int checksum(const struct cipher_context *context, uint8_t sum[DES_BLOCK],
                    const uint8_t *key, size_t length)
{
    uint8_t digest[SHA1_SIZE] = {0};
    int ok = digest_sha1(context->provider->libctx, digest, key, length);
    memcpy(sum, digest, DES_BLOCK);
    OPENSSL_cleanse(digest, sizeof digest);
    return ok || refuse(context, "no SHA-1");
}

static int wrap(const struct cipher_context *context, uint8_t *out, const uint8_t *key,
                size_t length)
{
    struct des_chain chain = {0};
    uint8_t sum[DES_BLOCK];
    if (!random_draw(context->provider->libctx, chain.block, DES_BLOCK))
        return refuse(context, "no random bytes");
    if (!checksum(context, sum, key, length)) /* before the output can overwrite the key */
        return 0;

    memmove(out + DES_BLOCK, key, length);
    memcpy(out, chain.block, DES_BLOCK);
    memcpy(out + DES_BLOCK + length, sum, DES_BLOCK);
    OPENSSL_cleanse(sum, sizeof sum);
    cbc(context, &chain, out + DES_BLOCK, length + DES_BLOCK);

    reverse(out, length + OVERHEAD);
    chain = fixed_iv;
    cbc(context, &chain, out, length + OVERHEAD);
    return 1;
}

/* The output has room for the key alone, so the two blocks at the ends are worked on aside. */
static int unwrap(const struct cipher_context *context, uint8_t *key, const uint8_t *in,
                  size_t length)
{
    struct des_chain outer = fixed_iv, inner = {0};
    uint8_t sum[DES_BLOCK], expected[DES_BLOCK];
    memcpy(sum, in, DES_BLOCK);
    memcpy(inner.block, in + DES_BLOCK + length, DES_BLOCK);
    memmove(key, in + DES_BLOCK, length);

    cbc(context, &outer, sum, DES_BLOCK);
    cbc(context, &outer, key, length);
    cbc(context, &outer, inner.block, DES_BLOCK);
    reverse(sum, DES_BLOCK);
    reverse(key, length);
    reverse(inner.block, DES_BLOCK);
    cbc(context, &inner, key, length);
    cbc(context, &inner, sum, DES_BLOCK);

    int ok = checksum(context, expected, key, length);
    if (ok && !ct_reveal(ct_equal((unsigned)CRYPTO_memcmp(sum, expected, DES_BLOCK), 0)))
        ok = refuse(context, "wrong key or damaged data");
    if (!ok)
        OPENSSL_cleanse(key, length);
    OPENSSL_cleanse(sum, sizeof sum);
    OPENSSL_cleanse(expected, sizeof expected);
    return ok;
}

int key_wrap_update(struct cipher_context *context, const struct output *out, const uint8_t *in,
                    size_t length)
{
    bool wrapping = context->direction == DES_ENCRYPT;
    if (length == 0)
        return 1;
    if (length % DES_BLOCK != 0)
        return refuse(context, "not whole blocks");
    if (wrapping ? length > INT_MAX - OVERHEAD : length <= OVERHEAD)
        return refuse(context, wrapping ? "too long" : "too short");

    /*
     * With no output, the caller is asking for the size. EVP always states a capacity one block
     * less than a wrapped key needs, so we can only check that there is room for the input.
     */
    size_t result = wrapping ? length + OVERHEAD : length - OVERHEAD;
    if (out->bytes) {
        if (!has_room(context, out, length))
            return 0;
        if (!(wrapping ? wrap(context, out->bytes, in, length)
                       : unwrap(context, out->bytes, in, result)))
            return 0;
    }
    *out->length = result;
    return 1;
}
