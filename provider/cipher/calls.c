/* The life of a cipher context, and the checks that come before any data is touched. */
#include "calls.h"
#include "../host/other_rc2.h"

#include <limits.h>

#include "framings.h"
#include "params.h"

void *cipher_new(void *provctx, const struct cipher *cipher)
{
    const struct provider *provider = provctx;
    struct cipher_context *context =
        host_allocate(&provider->host, sizeof *context, "a cipher context");
    if (context) {
        context->provider = provider;
        context->cipher = cipher;
        context->padding = true;
        context->key_length = cipher_key_length(cipher);
        context->rc2_bits = cipher->rc2_bits;
    }
    return context;
}

void *cipher_duplicate(void *cctx)
{
    return host_copy(host_of(cctx), cctx, sizeof(struct cipher_context), "a cipher context");
}

void cipher_free(void *cctx)
{
    if (cctx)
        host_free(host_of(cctx), cctx, sizeof(struct cipher_context));
}

static bool encrypts_rc2(const struct cipher_context *context)
{
    return context->direction == DES_ENCRYPT && is_rc2(context->cipher);
}

static inline int is_ready(const struct cipher_context *context)
{
    const struct provider *provider = context->provider;
    if (!context->has_key)
        return FAIL(errors_of(context), PROV_R_NO_KEY_SET, "init was given no key");
    if (encrypts_rc2(context) && !context->legacy_writes_rc2)
        return FAIL(errors_of(context), reason_for(&provider->reasons, REFUSED_BY_READ_RC2),
                    "the des provider's " SETTING_READ_RC2 " setting only decrypts RC2; "
                    "choose AES, or load OpenSSL's legacy provider first; if the program loads "
                    "that late or briefly, set " SETTING_READ_RC2 " = no");
    if (context->direction == DES_ENCRYPT && provider->settings.decrypt_only)
        return FAIL(errors_of(context), reason_for(&provider->reasons, REFUSED_BY_DECRYPT_ONLY),
                    "the des provider is configured with " SETTING_DECRYPT_ONLY " = yes");
    return 1;
}

static void set_key(struct cipher_context *context, const uint8_t *key, size_t length)
{
    const struct des_backend *backend = context->provider->settings.backend;
    if (is_rc2(context->cipher))
        rc2_key_set(&context->rc2_key, backend, key, length, context->rc2_bits);
    else
        des_key_set(&context->key, backend, context->cipher->variant, key);
    context->key_length = length;
    context->has_key = true;
    context->has_tls_decoy = false;
}

/* The key and the IV may each come in this call, an earlier one or a later one. */
static int init(struct cipher_context *context, enum des_direction direction, const uint8_t *key,
                size_t key_length, const uint8_t *iv, size_t iv_length, const OSSL_PARAM params[])
{
    const struct cipher *cipher = context->cipher;
    bool takes_iv = iv && cipher_iv_length(cipher) > 0;
    if (takes_iv && iv_length != DES_BLOCK)
        return FAIL(errors_of(context), PROV_R_INVALID_IV_LENGTH, "%u bytes, not 8",
                    (unsigned)iv_length);
    if (key && (is_rc2(cipher) ? key_length == 0 : key_length != context->key_length))
        return FAIL(errors_of(context), PROV_R_INVALID_KEY_LENGTH, "%u bytes, not %u",
                    (unsigned)key_length, (unsigned)context->key_length);

    context->direction = direction;
    if (takes_iv)
        memmove(context->iv, iv, DES_BLOCK); /* the caller may pass back our own `iv` */
    memcpy(context->chain.block, context->iv, DES_BLOCK);
    context->chain.used = 0;
    drop_held(context);
    if (key)
        set_key(context, key, key_length);
    if (encrypts_rc2(context) && context->has_key && !context->legacy_writes_rc2)
        context->legacy_writes_rc2 = other_rc2_is_available(context->provider->libctx);
    /* Programs init for encryption with no key just to ask questions: no setting forbids that. */
    return (!context->has_key || is_ready(context)) &&
           (!params || cipher_set_params(context, params));
}

int cipher_encrypt_init(void *cctx, const unsigned char *key, size_t keylen,
                        const unsigned char *iv, size_t ivlen, const OSSL_PARAM params[])
{
    return init(cctx, DES_ENCRYPT, key, keylen, iv, ivlen, params);
}

int cipher_decrypt_init(void *cctx, const unsigned char *key, size_t keylen,
                        const unsigned char *iv, size_t ivlen, const OSSL_PARAM params[])
{
    return init(cctx, DES_DECRYPT, key, keylen, iv, ivlen, params);
}

static inline int accepts(const struct cipher_context *context, const uint8_t *in, size_t length)
{
    if (!is_ready(context))
        return 0;
    /* EVP's lengths are ints, so the caller passed a negative one. */
    if (length > INT_MAX)
        return FAIL(errors_of(context), PROV_R_INVALID_INPUT_LENGTH, "negative, or 2 GiB or more");
    return in || length == 0 ||
           FAIL(errors_of(context), ERR_R_PASSED_NULL_PARAMETER, "no input buffer");
}

int cipher_update(void *cctx, unsigned char *out, size_t *outl, size_t outsize,
                  const unsigned char *in, size_t inl)
{
    struct cipher_context *context = cctx;
    enum framing framing = context->cipher->framing;
    update_fn *update = framing == WRAP        ? key_wrap_update
                        : context->tls_version ? tls_record_update
                        : framing == BLOCKS    ? blocks_update
                                               : stream_update;
    *outl = 0;
    return accepts(context, in, inl) &&
           update(context, &(struct output){out, outsize, outl}, in, inl);
}

int cipher_final(void *cctx, unsigned char *out, size_t *outl, size_t outsize)
{
    struct cipher_context *context = cctx;
    *outl = 0;
    if (!is_ready(context))
        return 0;
    if (context->cipher->framing != BLOCKS)
        return 1;
    if (context->tls_version)
        return FAIL(errors_of(context), PROV_R_CIPHER_OPERATION_FAILED,
                    "TLS records have no final");
    return blocks_final(context, &(struct output){out, outsize, outl});
}

/* EVP_Cipher: straight to the mode, past the buffer and the padding. */
int cipher_one_shot(void *cctx, unsigned char *out, size_t *outl, size_t outsize,
                    const unsigned char *in, size_t inl)
{
    struct cipher_context *context = cctx;
    enum framing framing = context->cipher->framing;
    *outl = 0;
    if (!accepts(context, in, inl))
        return 0;
    if (framing == BLOCKS && inl % DES_BLOCK != 0)
        return FAIL(errors_of(context), PROV_R_INVALID_INPUT_LENGTH,
                    "%u bytes are not whole blocks", (unsigned)inl);
    update_fn *update = framing == WRAP ? key_wrap_update : stream_update;
    return update(context, &(struct output){out, outsize, outl}, in, inl);
}
