/*
 * Algorithms 1 and 3 of ISO/IEC 9797-1: the last block of a CBC encryption.
 *
 * Algorithm 3, the retail MAC, chains under K1, then decrypts the result under K2 and encrypts it
 * under K1 again. That is the same as giving the last block alone to two-key Triple-DES. So the two
 * differ only in having a second key for the last block.
 */
#include "mac.h"

#include <string.h>

#include <openssl/core_names.h>
#include <openssl/params.h>

#include "des/modes.h"
#include "dispatch.h"
#include "param.h"
#include "provider.h"

#define PARAM_PADDING "padding"
enum { PAD_WITH_ZEROS = 1, PAD_WITH_ONE_BIT = 2 };

/* It owns no other memory, so a plain copy duplicates it. */
struct mac {
    const struct provider *provider;
    bool retail, has_key;
    size_t size, padding;
    struct des_key key, retail_key;
    uint8_t iv[DES_BLOCK], chain[DES_BLOCK];
    uint8_t held[DES_BLOCK]; /* the latest block, whole or not: it may be the last */
    size_t held_length;
};

static OSSL_FUNC_mac_newctx_fn new_cbc_mac, new_retail_mac;
static OSSL_FUNC_mac_dupctx_fn duplicate;
static OSSL_FUNC_mac_freectx_fn free_context;
static OSSL_FUNC_mac_init_fn init;
static OSSL_FUNC_mac_update_fn update;
static OSSL_FUNC_mac_final_fn finish;
static OSSL_FUNC_mac_settable_ctx_params_fn settable_params;
static OSSL_FUNC_mac_set_ctx_params_fn set_params;
static OSSL_FUNC_mac_gettable_ctx_params_fn gettable_params;
static OSSL_FUNC_mac_get_ctx_params_fn get_params;

static const struct error_queue *errors_of(const struct mac *mac)
{
    return &mac->provider->host.errors;
}

static void *duplicate(void *src)
{
    const struct mac *original = src;
    return host_copy(&original->provider->host, original, sizeof *original, "a MAC context");
}

static void *new_context(const struct provider *provider, bool retail)
{
    return duplicate(&(struct mac){
        .provider = provider, .retail = retail, .size = DES_BLOCK, .padding = PAD_WITH_ZEROS});
}

static void *new_cbc_mac(void *provctx)
{
    return new_context(provctx, false);
}

static void *new_retail_mac(void *provctx)
{
    return new_context(provctx, true);
}

static void free_context(void *mctx)
{
    struct mac *mac = mctx;
    if (mac)
        host_free(&mac->provider->host, mac, sizeof *mac);
}

static void restart(struct mac *mac)
{
    memcpy(mac->chain, mac->iv, DES_BLOCK);
    memset(mac->held, 0, DES_BLOCK);
    mac->held_length = 0;
}

static int set_key(struct mac *mac, const uint8_t *key, size_t length)
{
    const struct des_backend *backend = mac->provider->settings.backend;
    /* If the new key is refused, the old one must not be used instead. */
    mac->has_key = length == 16 || (!mac->retail && (length == 8 || length == 24));
    if (!mac->has_key)
        return FAIL(errors_of(mac), PROV_R_INVALID_KEY_LENGTH, "%u bytes, not %s", (unsigned)length,
                    mac->retail ? "16" : "8, 16 or 24");
    if (mac->retail)
        des_key_set(&mac->retail_key, backend, DES_EDE2, key);
    bool single = mac->retail || length == 8;
    des_key_set(&mac->key, backend, single ? DES_SINGLE : length == 16 ? DES_EDE2 : DES_EDE3, key);
    restart(mac);
    return 1;
}

static int set_iv(struct mac *mac, const uint8_t *iv, size_t length)
{
    if (length != DES_BLOCK)
        return FAIL(errors_of(mac), PROV_R_INVALID_IV_LENGTH, "%u bytes, not 8", (unsigned)length);
    memcpy(mac->iv, iv, DES_BLOCK);
    restart(mac);
    return 1;
}

static int take_octets(struct mac *mac, const OSSL_PARAM *param,
                       int (*set)(struct mac *, const uint8_t *, size_t))
{
    if (param->data_type != OSSL_PARAM_OCTET_STRING || (!param->data && param->data_size > 0))
        return FAIL(errors_of(mac), PROV_R_FAILED_TO_GET_PARAMETER, "%s must be an octet string",
                    param->key);
    return set(mac, param->data, param->data_size);
}

static int take_number(const struct mac *mac, const OSSL_PARAM *param, size_t *number,
                       unsigned limit)
{
    uint64_t value;
    if (!param_get_number(param, limit, &value) || value == 0)
        return FAIL(errors_of(mac), PROV_R_FAILED_TO_GET_PARAMETER,
                    "%s must be a number from 1 to %u", param->key, limit);
    *number = (size_t)value;
    return 1;
}

static int set_params(void *mctx, const OSSL_PARAM params[])
{
    struct mac *mac = mctx;
    int ok = 1;
    for (const OSSL_PARAM *param = params; ok && param && param->key; param++) {
        if (param_is(param, OSSL_MAC_PARAM_KEY))
            ok = take_octets(mac, param, set_key);
        else if (param_is(param, OSSL_MAC_PARAM_IV))
            ok = take_octets(mac, param, set_iv);
        else if (param_is(param, OSSL_MAC_PARAM_SIZE))
            ok = take_number(mac, param, &mac->size, DES_BLOCK);
        else if (param_is(param, PARAM_PADDING))
            ok = take_number(mac, param, &mac->padding, PAD_WITH_ONE_BIT);
    }
    return ok;
}

static int init(void *mctx, const unsigned char *key, size_t keylen, const OSSL_PARAM params[])
{
    restart(mctx);
    return set_params(mctx, params) && (!key || set_key(mctx, key, keylen));
}

static int has_key(const struct mac *mac)
{
    return mac->has_key || FAIL(errors_of(mac), PROV_R_NO_KEY_SET, "the MAC was given no key");
}

static int update(void *mctx, const unsigned char *in, size_t inl)
{
    struct mac *mac = mctx;
    if (!has_key(mac))
        return 0;
    if (!in && inl > 0)
        return FAIL(errors_of(mac), ERR_R_PASSED_NULL_PARAMETER, "no input buffer");

    size_t room = DES_BLOCK - mac->held_length;
    if (inl > room) {
        size_t done = mac->held_length > 0 ? room : 0;
        memcpy(mac->held + mac->held_length, in, done);
        des_cbc_mac(&mac->key, mac->chain, mac->held, mac->held_length + done);

        size_t whole = (inl - done - 1) / DES_BLOCK * DES_BLOCK;
        des_cbc_mac(&mac->key, mac->chain, in + done, whole);
        in += done + whole;
        inl -= done + whole;
        mac->held_length = 0;
    }
    if (inl > 0)
        memcpy(mac->held + mac->held_length, in, inl);
    mac->held_length += inl;
    return 1;
}

/* It works on copies, so the message may go on afterwards, as with CMAC. */
static int finish(void *mctx, unsigned char *out, size_t *outl, size_t outsize)
{
    const struct mac *mac = mctx;
    if (!has_key(mac))
        return 0;
    if (!out || outsize < mac->size)
        return FAIL(errors_of(mac), PROV_R_OUTPUT_BUFFER_TOO_SMALL, "%u bytes are needed",
                    (unsigned)mac->size);

    uint8_t chain[DES_BLOCK], tail[2 * DES_BLOCK] = {0};
    size_t last = 0;
    memcpy(chain, mac->chain, DES_BLOCK);
    memcpy(tail, mac->held, mac->held_length);
    if (mac->padding == PAD_WITH_ONE_BIT) {
        tail[mac->held_length] = 0x80;
        last = mac->held_length == DES_BLOCK ? DES_BLOCK : 0;
    }
    des_cbc_mac(&mac->key, chain, tail, last);
    des_cbc_mac(mac->retail ? &mac->retail_key : &mac->key, chain, tail + last, DES_BLOCK);

    memcpy(out, chain, mac->size);
    *outl = mac->size;
    OPENSSL_cleanse(chain, sizeof chain);
    OPENSSL_cleanse(tail, sizeof tail);
    return 1;
}

static int get_params(void *mctx, OSSL_PARAM params[])
{
    const struct mac *mac = mctx;
    for (OSSL_PARAM *param = params; param && param->key; param++) {
        int ok = 1;
        if (param_is(param, OSSL_MAC_PARAM_SIZE))
            ok = param_set_size(param, mac->size);
        else if (param_is(param, OSSL_MAC_PARAM_BLOCK_SIZE))
            ok = param_set_size(param, DES_BLOCK);
        else if (param_is(param, PARAM_PADDING))
            ok = param_set_size(param, mac->padding);
        if (!ok)
            return FAIL(errors_of(mac), PROV_R_FAILED_TO_SET_PARAMETER, "%s", param->key);
    }
    return 1;
}

static const OSSL_PARAM *settable_params(void *mctx, void *provctx)
{
    static const OSSL_PARAM settable[] = {
        OSSL_PARAM_octet_string(OSSL_MAC_PARAM_KEY, NULL, 0),
        OSSL_PARAM_octet_string(OSSL_MAC_PARAM_IV, NULL, 0),
        OSSL_PARAM_size_t(OSSL_MAC_PARAM_SIZE, NULL),
        OSSL_PARAM_uint(PARAM_PADDING, NULL),
        OSSL_PARAM_END,
    };
    (void)mctx;
    (void)provctx;
    return settable;
}

static const OSSL_PARAM *gettable_params(void *mctx, void *provctx)
{
    static const OSSL_PARAM gettable[] = {
        OSSL_PARAM_size_t(OSSL_MAC_PARAM_SIZE, NULL),
        OSSL_PARAM_size_t(OSSL_MAC_PARAM_BLOCK_SIZE, NULL),
        OSSL_PARAM_uint(PARAM_PADDING, NULL),
        OSSL_PARAM_END,
    };
    (void)mctx;
    (void)provctx;
    return gettable;
}

/* clang-format off */
#define MAC_FUNCTIONS(new_mac) { \
    {OSSL_FUNC_MAC_NEWCTX, (any_fn *)(new_mac)}, \
    {OSSL_FUNC_MAC_DUPCTX, (any_fn *)duplicate}, \
    {OSSL_FUNC_MAC_FREECTX, (any_fn *)free_context}, \
    {OSSL_FUNC_MAC_INIT, (any_fn *)init}, \
    {OSSL_FUNC_MAC_UPDATE, (any_fn *)update}, \
    {OSSL_FUNC_MAC_FINAL, (any_fn *)finish}, \
    {OSSL_FUNC_MAC_SETTABLE_CTX_PARAMS, (any_fn *)settable_params}, \
    {OSSL_FUNC_MAC_SET_CTX_PARAMS, (any_fn *)set_params}, \
    {OSSL_FUNC_MAC_GETTABLE_CTX_PARAMS, (any_fn *)gettable_params}, \
    {OSSL_FUNC_MAC_GET_CTX_PARAMS, (any_fn *)get_params}, \
    {0, NULL}, \
}
/* clang-format on */

const OSSL_DISPATCH cbc_mac_functions[] = MAC_FUNCTIONS(new_cbc_mac);
const OSSL_DISPATCH retail_mac_functions[] = MAC_FUNCTIONS(new_retail_mac);
