/* The parameters of ciphers and their contexts. Unknown keys are skipped, as libcrypto expects. */
#include "params.h"

#include <limits.h>

#include <openssl/core_names.h>
#include <openssl/params.h>

#include "../dispatch.h"
#include "../host/random.h"
#include "../param.h"
#include "rc2_params.h"

/* From OpenSSL 3.4 on, libssl leaves out suites whose cipher reports this. */
#define PARAM_DECRYPT_ONLY "decrypt-only"

static size_t evp_mode(const struct cipher *cipher)
{
    if (cipher->framing == WRAP)
        return EVP_CIPH_WRAP_MODE;
    if (cipher->framing == BLOCKS)
        return cipher->mode == DES_ECB ? EVP_CIPH_ECB_MODE : EVP_CIPH_CBC_MODE;
    return cipher->mode == DES_OFB ? EVP_CIPH_OFB_MODE : EVP_CIPH_CFB_MODE;
}

const OSSL_PARAM *cipher_describable(void *provctx)
{
    static const OSSL_PARAM describable[] = {
        OSSL_PARAM_uint(OSSL_CIPHER_PARAM_MODE, NULL),
        OSSL_PARAM_size_t(OSSL_CIPHER_PARAM_KEYLEN, NULL),
        OSSL_PARAM_size_t(OSSL_CIPHER_PARAM_IVLEN, NULL),
        OSSL_PARAM_size_t(OSSL_CIPHER_PARAM_BLOCK_SIZE, NULL),
        OSSL_PARAM_int(OSSL_CIPHER_PARAM_AEAD, NULL),
        OSSL_PARAM_int(OSSL_CIPHER_PARAM_CUSTOM_IV, NULL),
        OSSL_PARAM_int(OSSL_CIPHER_PARAM_CTS, NULL),
        OSSL_PARAM_int(OSSL_CIPHER_PARAM_TLS1_MULTIBLOCK, NULL),
        OSSL_PARAM_int(OSSL_CIPHER_PARAM_HAS_RAND_KEY, NULL),
        OSSL_PARAM_int(PARAM_DECRYPT_ONLY, NULL),
        OSSL_PARAM_END,
    };
    (void)provctx;
    return describable;
}

int cipher_describe(const struct cipher *cipher, bool decrypt_only, OSSL_PARAM params[])
{
    const struct fact facts[] = {
        {OSSL_CIPHER_PARAM_MODE, evp_mode(cipher)},
        {OSSL_CIPHER_PARAM_KEYLEN, cipher_key_length(cipher)},
        {OSSL_CIPHER_PARAM_IVLEN, cipher_iv_length(cipher)},
        {OSSL_CIPHER_PARAM_BLOCK_SIZE, cipher->framing == STREAM ? 1 : DES_BLOCK},
        {OSSL_CIPHER_PARAM_AEAD, false},
        {OSSL_CIPHER_PARAM_CUSTOM_IV, cipher->framing == WRAP},
        {OSSL_CIPHER_PARAM_CTS, false},
        {OSSL_CIPHER_PARAM_TLS1_MULTIBLOCK, false},
        {OSSL_CIPHER_PARAM_HAS_RAND_KEY, !is_rc2(cipher)},
        {PARAM_DECRYPT_ONLY, decrypt_only || is_rc2(cipher)},
    };
    return param_give_facts(params, facts, COUNT_OF(facts));
}

/* Never list ASN.1 parameters for DES: libcrypto would stop encoding the IV itself. */
const OSSL_PARAM *cipher_gettable_params(void *cctx, void *provctx)
{
    static const OSSL_PARAM gettable[] = {
        OSSL_PARAM_size_t(OSSL_CIPHER_PARAM_KEYLEN, NULL),
        OSSL_PARAM_size_t(OSSL_CIPHER_PARAM_IVLEN, NULL),
        OSSL_PARAM_uint(OSSL_CIPHER_PARAM_PADDING, NULL),
        OSSL_PARAM_uint(OSSL_CIPHER_PARAM_NUM, NULL),
        OSSL_PARAM_octet_string(OSSL_CIPHER_PARAM_IV, NULL, 0),
        OSSL_PARAM_octet_string(OSSL_CIPHER_PARAM_UPDATED_IV, NULL, 0),
        OSSL_PARAM_octet_string(OSSL_CIPHER_PARAM_RANDOM_KEY, NULL, 0),
        OSSL_PARAM_END,
    };
    (void)cctx;
    (void)provctx;
    return gettable;
}

/* libcrypto asks for a pointer when it encodes the IV, and writes zeros if it gets none. */
static int give_octets(OSSL_PARAM *param, const uint8_t *octets, size_t length)
{
    return param->data_type == OSSL_PARAM_OCTET_PTR ? param_point_to_octets(param, octets, length)
                                                    : param_set_octets(param, octets, length);
}

static uint8_t with_odd_parity(uint8_t byte)
{
    unsigned parity = byte ^ byte >> 4U;
    parity ^= parity >> 2;
    parity ^= parity >> 1;
    return (uint8_t)(byte ^ (~parity & 1));
}

static int give_random_key(const struct cipher_context *context, OSSL_PARAM *param)
{
    size_t length = context->key_length;
    uint8_t *key = param->data;
    if (param->data_type != OSSL_PARAM_OCTET_STRING)
        return 0;
    param->return_size = length;
    if (!key)
        return 1;
    /* libcrypto states a size of 0 for a buffer that is large enough. */
    if ((param->data_size > 0 && param->data_size < length) ||
        !random_draw(context->provider->libctx, key, length))
        return 0;
    for (size_t i = 0; i < length; i++)
        key[i] = with_odd_parity(key[i]);
    return 1;
}

static int get_param(const struct cipher_context *context, OSSL_PARAM *param)
{
    size_t iv_length = cipher_iv_length(context->cipher);
    if (param_is(param, OSSL_CIPHER_PARAM_KEYLEN))
        return param_set_size(param, context->key_length);
    if (param_is(param, OSSL_CIPHER_PARAM_IVLEN))
        return param_set_size(param, iv_length);
    if (param_is(param, OSSL_CIPHER_PARAM_PADDING))
        return param_set_uint(param, context->padding);
    if (param_is(param, OSSL_CIPHER_PARAM_NUM))
        return param_set_uint(param, context->chain.used);
    if (param_is(param, OSSL_CIPHER_PARAM_IV))
        return give_octets(param, context->iv, iv_length);
    if (param_is(param, OSSL_CIPHER_PARAM_UPDATED_IV))
        return give_octets(param, context->chain.block, iv_length);
    if (param_is(param, OSSL_CIPHER_PARAM_TLS_MAC))
        return param_point_to_octets(param, context->tls_mac, context->tls_mac_size);
    if (is_rc2(context->cipher))
        return rc2_get_param(context, param);
    if (param_is(param, OSSL_CIPHER_PARAM_RANDOM_KEY))
        return give_random_key(context, param);
    return 1;
}

int cipher_get_params(void *cctx, OSSL_PARAM params[])
{
    for (OSSL_PARAM *param = params; param && param->key; param++)
        if (!get_param(cctx, param))
            return FAIL(errors_of(cctx), PROV_R_FAILED_TO_SET_PARAMETER, "%s", param->key);
    return 1;
}

/* Leaving `keylen` out makes libcrypto refuse other lengths, which PHP and Node count on. */
const OSSL_PARAM *cipher_settable_params(void *cctx, void *provctx)
{
    static const OSSL_PARAM settable[] = {
        OSSL_PARAM_uint(OSSL_CIPHER_PARAM_PADDING, NULL),
        OSSL_PARAM_uint(OSSL_CIPHER_PARAM_NUM, NULL),
        OSSL_PARAM_uint(OSSL_CIPHER_PARAM_USE_BITS, NULL),
        OSSL_PARAM_uint(OSSL_CIPHER_PARAM_TLS_VERSION, NULL),
        OSSL_PARAM_size_t(OSSL_CIPHER_PARAM_TLS_MAC_SIZE, NULL),
        OSSL_PARAM_END,
    };
    (void)cctx;
    (void)provctx;
    return settable;
}

static int take_number(const struct cipher_context *context, const OSSL_PARAM *param,
                       unsigned *number, unsigned limit)
{
    uint64_t value;
    if (!param_get_number(param, limit, &value))
        return FAIL(errors_of(context), PROV_R_FAILED_TO_GET_PARAMETER,
                    "%s must be a number from 0 to %u", param->key, limit);
    *number = (unsigned)value;
    return 1;
}

static int take_flag(const struct cipher_context *context, const OSSL_PARAM *param, bool *flag)
{
    unsigned value = *flag;
    int ok = take_number(context, param, &value, UINT_MAX);
    *flag = value != 0;
    return ok;
}

static int confirm_key_length(const struct cipher_context *context, const OSSL_PARAM *param)
{
    uint64_t length, fixed = context->key_length;
    return (param_get_number(param, fixed, &length) && length == fixed) ||
           FAIL(errors_of(context), PROV_R_INVALID_KEY_LENGTH, "it is fixed at %u bytes",
                (unsigned)fixed);
}

static int set_param(struct cipher_context *context, const OSSL_PARAM *param)
{
    if (param_is(param, OSSL_CIPHER_PARAM_PADDING))
        return take_flag(context, param, &context->padding);
    if (param_is(param, OSSL_CIPHER_PARAM_USE_BITS))
        return take_flag(context, param, &context->lengths_in_bits);
    if (param_is(param, OSSL_CIPHER_PARAM_NUM))
        return take_number(context, param, &context->chain.used, DES_BLOCK - 1);
    if (param_is(param, OSSL_CIPHER_PARAM_TLS_VERSION))
        return take_number(context, param, &context->tls_version, UINT_MAX);
    if (param_is(param, OSSL_CIPHER_PARAM_TLS_MAC_SIZE))
        return take_number(context, param, &context->tls_mac_size, EVP_MAX_MD_SIZE);
    if (is_rc2(context->cipher))
        return rc2_set_param(context, param);
    if (param_is(param, OSSL_CIPHER_PARAM_KEYLEN))
        return confirm_key_length(context, param);
    return 1;
}

int cipher_set_params(void *cctx, const OSSL_PARAM params[])
{
    for (const OSSL_PARAM *param = params; param && param->key; param++)
        if (!set_param(cctx, param))
            return 0;
    return 1;
}
