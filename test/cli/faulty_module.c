/* The module in $DES_MODULE, with the fault that $FAULT names. */
#include <signal.h>
#include <stdbool.h>

#include <openssl/core_names.h>
#include <openssl/params.h>

#include "../support/wrapper.h"

enum { ROOM = 128 };

static OSSL_FUNC_provider_query_operation_fn *real_query;
static OSSL_FUNC_cipher_cipher_fn *real_cipher;
static OSSL_FUNC_kdf_derive_fn *real_derive;
static OSSL_FUNC_mac_final_fn *real_mac;
static OSSL_FUNC_digest_final_fn *real_digest;

static bool has_fault(const char *name)
{
    const char *fault = getenv("FAULT");
    return fault && strcmp(fault, name) == 0;
}

static int spoil(int ok, unsigned char *out)
{
    out[7] ^= 1;
    return ok;
}

static int wrong_cipher(void *context, unsigned char *out, size_t *length, size_t room,
                        const unsigned char *in, size_t in_length)
{
    return spoil(real_cipher(context, out, length, room, in, in_length), out);
}

static int wrong_derive(void *context, unsigned char *out, size_t length, const OSSL_PARAM *params)
{
    return spoil(real_derive(context, out, length, params), out);
}

static int wrong_mac(void *context, unsigned char *out, size_t *length, size_t room)
{
    return spoil(real_mac(context, out, length, room), out);
}

static int wrong_digest(void *context, unsigned char *out, size_t *length, size_t room)
{
    return spoil(real_digest(context, out, length, room), out);
}

static const OSSL_ALGORITHM *query(void *provider, int operation, int *no_cache)
{
    static OSSL_ALGORITHM lists[OSSL_OP__HIGHEST + 1][ROOM];
    static OSSL_DISPATCH functions[ROOM];
    const OSSL_ALGORITHM *real = real_query(provider, operation, no_cache);
    if (!real || (has_fault("other") && operation != OSSL_OP_DIGEST))
        return NULL;
    OSSL_ALGORITHM *list = lists[operation];
    size_t count = 0;
    while ((list[count] = real[count]).algorithm_names)
        count++;

    const OSSL_DISPATCH **first = &list[0].implementation;
    if (operation == OSSL_OP_CIPHER && has_fault("cipher"))
        real_cipher = (OSSL_FUNC_cipher_cipher_fn *)replace(
            first, functions, OSSL_FUNC_CIPHER_CIPHER, (function)wrong_cipher);
    if (operation == OSSL_OP_KDF && has_fault("kdf"))
        real_derive = (OSSL_FUNC_kdf_derive_fn *)replace(first, functions, OSSL_FUNC_KDF_DERIVE,
                                                         (function)wrong_derive);
    if (operation == OSSL_OP_MAC && has_fault("mac"))
        real_mac = (OSSL_FUNC_mac_final_fn *)replace(first, functions, OSSL_FUNC_MAC_FINAL,
                                                     (function)wrong_mac);
    if (operation == OSSL_OP_DIGEST && has_fault("digest"))
        real_digest = (OSSL_FUNC_digest_final_fn *)replace(first, functions, OSSL_FUNC_DIGEST_FINAL,
                                                           (function)wrong_digest);
    if (operation == OSSL_OP_CIPHER && has_fault("seed"))
        list[count] = (OSSL_ALGORITHM){"SEED-CBC", "provider=des", list[1].implementation, NULL};
    if (has_fault("other"))
        list[0] = (OSSL_ALGORITHM){"SHA3-224", "provider=other", *first, NULL};
    return list;
}

static int other_name(void *provider, OSSL_PARAM *params)
{
    OSSL_PARAM *name = OSSL_PARAM_locate(params, OSSL_PROV_PARAM_NAME);
    return !name || OSSL_PARAM_set_utf8_ptr(name, "another provider");
}

static int no_settings(const OSSL_CORE_HANDLE *handle, OSSL_PARAM *params)
{
    return 1;
}

int OSSL_provider_init(const OSSL_CORE_HANDLE *handle, const OSSL_DISPATCH *core,
                       const OSSL_DISPATCH **out, void **provider)
{
    static OSSL_DISPATCH functions[3][ROOM];
    if (has_fault("crash"))
        raise(SIGKILL);
    if (has_fault("settings"))
        replace(&core, functions[2], OSSL_FUNC_CORE_GET_PARAMS, (function)no_settings);
    if (!real_provider_init()(handle, core, out, provider))
        return 0;
    real_query = (OSSL_FUNC_provider_query_operation_fn *)replace(
        out, functions[0], OSSL_FUNC_PROVIDER_QUERY_OPERATION, (function)query);
    if (has_fault("other"))
        replace(out, functions[1], OSSL_FUNC_PROVIDER_GET_PARAMS, (function)other_name);
    return 1;
}
