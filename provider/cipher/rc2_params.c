#include "rc2_params.h"

#include <limits.h>

#include <openssl/asn1.h>
#include <openssl/core_names.h>
#include <openssl/params.h>

#include "../dispatch.h"
#include "../param.h"

/* OpenSSL 3.4 changed this name. */
#define PARAM_ASN1 "algorithm-id-params"
#define PARAM_ASN1_OLD "alg_id_param"

/* The ASN.1 is SEQUENCE { version INTEGER, iv OCTET STRING }. OpenSSL has these three versions. */
static const struct {
    size_t bits;
    uint8_t version;
} versions[] = {{40, 160}, {64, 120}, {128, 58}};

const OSSL_PARAM *rc2_gettable_params(void *cctx, void *provctx)
{
    static const OSSL_PARAM gettable[] = {
        OSSL_PARAM_size_t(OSSL_CIPHER_PARAM_KEYLEN, NULL),
        OSSL_PARAM_size_t(OSSL_CIPHER_PARAM_RC2_KEYBITS, NULL),
        OSSL_PARAM_octet_string(PARAM_ASN1, NULL, 0),
        OSSL_PARAM_octet_string(PARAM_ASN1_OLD, NULL, 0),
        OSSL_PARAM_uint(OSSL_CIPHER_PARAM_PADDING, NULL),
        OSSL_PARAM_size_t(OSSL_CIPHER_PARAM_IVLEN, NULL),
        OSSL_PARAM_octet_string(OSSL_CIPHER_PARAM_IV, NULL, 0),
        OSSL_PARAM_octet_string(OSSL_CIPHER_PARAM_UPDATED_IV, NULL, 0),
        OSSL_PARAM_END,
    };
    (void)cctx;
    (void)provctx;
    return gettable;
}

const OSSL_PARAM *rc2_settable_params(void *cctx, void *provctx)
{
    static const OSSL_PARAM settable[] = {
        OSSL_PARAM_size_t(OSSL_CIPHER_PARAM_KEYLEN, NULL),
        OSSL_PARAM_size_t(OSSL_CIPHER_PARAM_RC2_KEYBITS, NULL),
        OSSL_PARAM_octet_string(PARAM_ASN1, NULL, 0),
        OSSL_PARAM_octet_string(PARAM_ASN1_OLD, NULL, 0),
        OSSL_PARAM_uint(OSSL_CIPHER_PARAM_PADDING, NULL),
        OSSL_PARAM_END,
    };
    (void)cctx;
    (void)provctx;
    return settable;
}

static bool is_asn1(const OSSL_PARAM *param)
{
    return param_is(param, PARAM_ASN1) || param_is(param, PARAM_ASN1_OLD);
}

static void put_element(uint8_t **end, int tag, const uint8_t *contents, int length)
{
    ASN1_put_object(end, 0, length, tag, V_ASN1_UNIVERSAL);
    memcpy(*end, contents, (size_t)length);
    *end += length;
}

static int give_asn1(OSSL_PARAM *param, uint8_t version, const uint8_t *iv)
{
    const uint8_t number[] = {0, version};
    int digits = version < 0x80 ? 1 : 2; /* it is signed */
    uint8_t encoded[16], *end = encoded;
    ASN1_put_object(&end, 1, 2 + digits + 2 + RC2_BLOCK, V_ASN1_SEQUENCE, V_ASN1_UNIVERSAL);
    put_element(&end, V_ASN1_INTEGER, number + 2 - digits, digits);
    put_element(&end, V_ASN1_OCTET_STRING, iv, RC2_BLOCK);
    return param_set_octets(param, encoded, (size_t)(end - encoded));
}

int rc2_get_param(const struct cipher_context *context, OSSL_PARAM *param)
{
    if (param_is(param, OSSL_CIPHER_PARAM_RC2_KEYBITS))
        return param_set_size(param, context->rc2_bits);
    if (!is_asn1(param))
        return 1;
    for (size_t i = 0; i < COUNT_OF(versions); i++)
        if (versions[i].bits == context->rc2_bits)
            return give_asn1(param, versions[i].version, context->iv);
    return 0;
}

/*
 * Steps into an element and returns its length, or -1. On bad input ASN1_get_object would use an
 * error queue that we must leave alone: see param.h.
 */
static long enter(const uint8_t **at, const uint8_t *end, uint8_t identifier)
{
    enum { LONG_FORM = 0x80 };
    if (end - *at < 2 || *(*at)++ != identifier)
        return -1;
    long length = *(*at)++;
    if (length == LONG_FORM) /* with no digits: an indefinite length */
        return identifier & V_ASN1_CONSTRUCTED ? (long)(end - *at) : -1;
    if (length > LONG_FORM) {
        long digits = length - LONG_FORM;
        for (length = 0; digits > 0; digits--) {
            if (*at == end || length > INT_MAX >> 8)
                return -1;
            length = length << 8 | *(*at)++;
        }
    }
    return length <= end - *at ? length : -1;
}

/* Returns the IV, or NULL. */
static const uint8_t *decode(const OSSL_PARAM *param, uint8_t *version)
{
    if (param->data_type != OSSL_PARAM_OCTET_STRING || !param->data || param->data_size > INT_MAX)
        return NULL;
    const uint8_t *at = param->data;
    long length = enter(&at, at + param->data_size, V_ASN1_SEQUENCE | V_ASN1_CONSTRUCTED);
    if (length < 0)
        return NULL;
    const uint8_t *end = at + length;
    length = enter(&at, end, V_ASN1_INTEGER);
    if (length == 1 ? at[0] >= 0x80 : length != 2 || at[0] != 0)
        return NULL;
    at += length;
    *version = at[-1];
    return enter(&at, end, V_ASN1_OCTET_STRING) == RC2_BLOCK ? at : NULL;
}

/* These parameters arrive before the key, and give its length and its effective bits. */
static int take_asn1(struct cipher_context *context, const OSSL_PARAM *param)
{
    uint8_t version = 0;
    const uint8_t *iv = decode(param, &version);
    for (size_t i = 0; iv && i < COUNT_OF(versions); i++) {
        if (versions[i].version == version) {
            context->rc2_bits = versions[i].bits;
            context->key_length = versions[i].bits / 8;
            memcpy(context->iv, iv, RC2_BLOCK);
            memcpy(context->chain.block, iv, RC2_BLOCK);
            return 1;
        }
    }
    return FAIL(errors_of(context), PROV_R_FAILED_TO_SET_PARAMETER,
                "RC2 parameters must give an 8-byte IV and 40, 64 or 128 effective key bits");
}

static int take_key_length(struct cipher_context *context, const OSSL_PARAM *param)
{
    uint64_t length;
    if (!param_get_number(param, INT_MAX, &length) || length == 0)
        return FAIL(errors_of(context), PROV_R_INVALID_KEY_LENGTH, "it must be 1 byte or more");
    context->has_key &= length == context->key_length;
    context->key_length = (size_t)length;
    return 1;
}

static int take_key_bits(struct cipher_context *context, const OSSL_PARAM *param)
{
    uint64_t bits;
    if (!param_get_number(param, SIZE_MAX, &bits))
        return FAIL(errors_of(context), PROV_R_FAILED_TO_GET_PARAMETER, "%s", param->key);
    context->rc2_bits = (size_t)bits;
    return 1;
}

int rc2_set_param(struct cipher_context *context, const OSSL_PARAM *param)
{
    if (param_is(param, OSSL_CIPHER_PARAM_KEYLEN))
        return take_key_length(context, param);
    if (param_is(param, OSSL_CIPHER_PARAM_RC2_KEYBITS))
        return take_key_bits(context, param);
    return !is_asn1(param) || take_asn1(context, param);
}
