/*
 * Keys for EVP_SKEY, from OpenSSL 3.5 on. libcrypto gives a cipher only keys of the cipher's own
 * provider. It then exports the bytes and makes an ordinary init, so a key just holds them.
 */
#include "opaque_key.h"

#include <string.h>

#include <openssl/params.h>

#include "dispatch.h"
#include "provider.h"

/* OSSL_FUNC_SKEYMGMT_* and their like, spelt out so that a module built on 3.0 serves them too. */
enum { FUNCTION_FREE = 1, FUNCTION_IMPORT = 2, FUNCTION_EXPORT = 3, FUNCTION_IMPORTABLE = 6 };
enum { SELECT_SECRET_KEY = 2 };
#define PARAM_RAW_BYTES "raw-bytes"

/* As in OpenSSL, any length is accepted here, and the cipher checks it later. */
struct opaque_key {
    const struct host *host;
    size_t length;
    uint8_t bytes[];
};

static void *import_key(void *provctx, int selection, const OSSL_PARAM params[])
{
    const struct host *host = &((const struct provider *)provctx)->host;
    const OSSL_PARAM *raw = OSSL_PARAM_locate_const(params, PARAM_RAW_BYTES);
    if (!(selection & SELECT_SECRET_KEY) || !raw || raw->data_type != OSSL_PARAM_OCTET_STRING ||
        !raw->data || raw->data_size > INT_MAX) {
        (void)FAIL(&host->errors, PROV_R_MISSING_KEY, "give its bytes as " PARAM_RAW_BYTES);
        return NULL;
    }
    struct opaque_key *key = host_allocate(host, sizeof *key + raw->data_size, "a key");
    if (key) {
        key->host = host;
        key->length = raw->data_size;
        memcpy(key->bytes, raw->data, key->length);
    }
    return key;
}

static int export_key(void *keydata, int selection, OSSL_CALLBACK *receive, void *argument)
{
    struct opaque_key *key = keydata;
    if (!key || !(selection & SELECT_SECRET_KEY))
        return 0;
    OSSL_PARAM params[] = {OSSL_PARAM_octet_string(PARAM_RAW_BYTES, key->bytes, key->length),
                           OSSL_PARAM_END};
    return receive(params, argument);
}

static void free_key(void *keydata)
{
    struct opaque_key *key = keydata;
    if (key)
        host_free(key->host, key, sizeof *key + key->length);
}

static const OSSL_PARAM *importable_params(void *provctx)
{
    static const OSSL_PARAM importable[] = {
        OSSL_PARAM_octet_string(PARAM_RAW_BYTES, NULL, 0),
        OSSL_PARAM_END,
    };
    (void)provctx;
    return importable;
}

const OSSL_DISPATCH opaque_key_functions[] = {
    {FUNCTION_FREE, (any_fn *)free_key},
    {FUNCTION_IMPORT, (any_fn *)import_key},
    {FUNCTION_EXPORT, (any_fn *)export_key},
    {FUNCTION_IMPORTABLE, (any_fn *)importable_params},
    {0, NULL},
};
