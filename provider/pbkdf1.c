/*
 * PBKDF1 (RFC 8018, section 5.1). OpenSSL has it only in the legacy provider, and keys under
 * pbeWithMD5AndDES-CBC or pbeWithSHA1AndDES-CBC do not open without it.
 */
#include "pbkdf1.h"

#include <string.h>

#include <openssl/core_names.h>
#include <openssl/evp.h>
#include <openssl/params.h>

#include "dispatch.h"
#include "host/digest.h"
#include "param.h"
#include "provider.h"

/* `bytes` is NULL until it is set, even to an empty value. */
struct octets {
    uint8_t *bytes;
    size_t length;
};

struct pbkdf1 {
    const struct host *host;
    struct host_libctx *libctx;
    struct digest digest;
    struct octets password, salt;
    uint64_t iterations;
};

static OSSL_FUNC_kdf_newctx_fn new_context;
static OSSL_FUNC_kdf_dupctx_fn duplicate;
static OSSL_FUNC_kdf_freectx_fn free_context;
static OSSL_FUNC_kdf_reset_fn reset;
static OSSL_FUNC_kdf_derive_fn derive;
static OSSL_FUNC_kdf_settable_ctx_params_fn settable_params;
static OSSL_FUNC_kdf_set_ctx_params_fn set_params;
static OSSL_FUNC_kdf_gettable_ctx_params_fn gettable_params;
static OSSL_FUNC_kdf_get_ctx_params_fn get_params;

static struct pbkdf1 *allocate(struct host_libctx *libctx)
{
    struct pbkdf1 *kdf = host_allocate(libctx->host, sizeof *kdf, "a PBKDF1 context");
    if (kdf)
        *kdf = (struct pbkdf1){.host = libctx->host, .libctx = libctx};
    return kdf;
}

static void *new_context(void *provctx)
{
    return allocate(((const struct provider *)provctx)->libctx);
}

static void reset(void *kctx)
{
    struct pbkdf1 *kdf = kctx;
    digest_release(kdf->host, &kdf->digest);
    host_free(kdf->host, kdf->password.bytes, kdf->password.length);
    host_free(kdf->host, kdf->salt.bytes, kdf->salt.length);
    *kdf = (struct pbkdf1){.host = kdf->host, .libctx = kdf->libctx};
}

static void free_context(void *kctx)
{
    struct pbkdf1 *kdf = kctx;
    if (kdf) {
        reset(kdf);
        host_free(kdf->host, kdf, sizeof *kdf);
    }
}

static int store(const struct pbkdf1 *kdf, struct octets *to, const void *bytes, size_t length)
{
    uint8_t *copy = host_copy(kdf->host, bytes, length, "a password or salt");
    if (!copy)
        return 0;
    host_free(kdf->host, to->bytes, to->length);
    *to = (struct octets){copy, length};
    return 1;
}

static int copy_octets(const struct pbkdf1 *kdf, struct octets *to, struct octets from)
{
    return !from.bytes || store(kdf, to, from.bytes, from.length);
}

static void *duplicate(void *src)
{
    const struct pbkdf1 *original = src;
    struct pbkdf1 *copy = allocate(original->libctx);
    if (!copy || !copy_octets(copy, &copy->password, original->password) ||
        !copy_octets(copy, &copy->salt, original->salt) ||
        !digest_copy(copy->host, &copy->digest, &original->digest)) {
        free_context(copy);
        return NULL;
    }
    copy->iterations = original->iterations;
    return copy;
}

static int unreadable(const struct pbkdf1 *kdf, const OSSL_PARAM *param)
{
    return FAIL(&kdf->host->errors, PROV_R_FAILED_TO_GET_PARAMETER, "%s", param->key);
}

static int take_octets(const struct pbkdf1 *kdf, struct octets *to, const OSSL_PARAM *param)
{
    if (param->data_size > 0 && (param->data_type != OSSL_PARAM_OCTET_STRING || !param->data))
        return unreadable(kdf, param);
    return store(kdf, to, param->data, param->data_size);
}

/* As in OpenSSL, `properties` applies to a digest named in the same call. */
static int take_digest(struct pbkdf1 *kdf, const OSSL_PARAM *param, const OSSL_PARAM *query)
{
    const char *name, *properties = NULL;
    if (!param_get_text(param, &name) || !name)
        return unreadable(kdf, param);
    if (query && !param_get_text(query, &properties))
        return unreadable(kdf, query);

    digest_release(kdf->host, &kdf->digest);
    return digest_fetch(kdf->libctx, &kdf->digest, name, properties) ||
           FAIL(&kdf->host->errors, PROV_R_INVALID_DIGEST,
                "no active provider has %.100s with the properties that are required", name);
}

static int set_params(void *kctx, const OSSL_PARAM params[])
{
    struct pbkdf1 *kdf = kctx;
    int ok = 1;
    for (const OSSL_PARAM *param = params; ok && param && param->key; param++) {
        if (param_is(param, OSSL_KDF_PARAM_DIGEST))
            ok =
                take_digest(kdf, param, OSSL_PARAM_locate_const(params, OSSL_KDF_PARAM_PROPERTIES));
        else if (param_is(param, OSSL_KDF_PARAM_PASSWORD))
            ok = take_octets(kdf, &kdf->password, param);
        else if (param_is(param, OSSL_KDF_PARAM_SALT))
            ok = take_octets(kdf, &kdf->salt, param);
        else if (param_is(param, OSSL_KDF_PARAM_ITER))
            ok = param_get_number(param, UINT64_MAX, &kdf->iterations) || unreadable(kdf, param);
    }
    return ok;
}

/* Hashes the password and salt, then rehashes the result. An iteration count of 0 acts as 1. */
static int iterate(const struct pbkdf1 *kdf, uint8_t hash[EVP_MAX_MD_SIZE])
{
    const struct digest *digest = &kdf->digest;
    size_t written;
    void *hasher = digest->new_context(digest->provctx);
    int ok = hasher && digest->init(hasher, NULL) &&
             digest->update(hasher, kdf->password.bytes, kdf->password.length) &&
             digest->update(hasher, kdf->salt.bytes, kdf->salt.length) &&
             digest->final(hasher, hash, &written, digest->size);
    for (uint64_t done = 1; ok && done < kdf->iterations; done++)
        ok = digest->init(hasher, NULL) && digest->update(hasher, hash, digest->size) &&
             digest->final(hasher, hash, &written, digest->size);
    if (hasher)
        digest->free_context(hasher);
    return ok || FAIL(&kdf->host->errors, ERR_R_EVP_LIB, "the digest failed");
}

static int derive(void *kctx, unsigned char *key, size_t keylen, const OSSL_PARAM params[])
{
    struct pbkdf1 *kdf = kctx;
    const struct error_queue *errors = &kdf->host->errors;
    if (!set_params(kdf, params))
        return 0;
    if (!kdf->password.bytes)
        return FAIL(errors, PROV_R_MISSING_PASS, "PBKDF1");
    if (!kdf->salt.bytes)
        return FAIL(errors, PROV_R_MISSING_SALT, "PBKDF1");
    if (!kdf->digest.provider)
        return FAIL(errors, PROV_R_MISSING_MESSAGE_DIGEST, "PBKDF1");
    if (!key)
        return FAIL(errors, ERR_R_PASSED_NULL_PARAMETER, "no output buffer");
    size_t size = kdf->digest.size;
    if (size == 0 || size > EVP_MAX_MD_SIZE)
        return FAIL(errors, PROV_R_INVALID_DIGEST, "PBKDF1 needs a digest of fixed size");
    if (keylen > size)
        return FAIL(errors, PROV_R_LENGTH_TOO_LARGE, "this digest gives at most %d bytes",
                    (int)size);

    uint8_t hash[EVP_MAX_MD_SIZE];
    int ok = iterate(kdf, hash);
    if (ok)
        memcpy(key, hash, keylen);
    OPENSSL_cleanse(hash, sizeof hash);
    return ok;
}

static int get_params(void *kctx, OSSL_PARAM params[])
{
    const struct pbkdf1 *kdf = kctx;
    OSSL_PARAM *size = OSSL_PARAM_locate(params, OSSL_KDF_PARAM_SIZE);
    return !size || param_set_size(size, SIZE_MAX) ||
           FAIL(&kdf->host->errors, PROV_R_FAILED_TO_SET_PARAMETER, "%s", size->key);
}

static const OSSL_PARAM *settable_params(void *kctx, void *provctx)
{
    static const OSSL_PARAM settable[] = {
        OSSL_PARAM_utf8_string(OSSL_KDF_PARAM_PROPERTIES, NULL, 0),
        OSSL_PARAM_utf8_string(OSSL_KDF_PARAM_DIGEST, NULL, 0),
        OSSL_PARAM_octet_string(OSSL_KDF_PARAM_PASSWORD, NULL, 0),
        OSSL_PARAM_octet_string(OSSL_KDF_PARAM_SALT, NULL, 0),
        OSSL_PARAM_uint64(OSSL_KDF_PARAM_ITER, NULL),
        OSSL_PARAM_END,
    };
    (void)kctx;
    (void)provctx;
    return settable;
}

static const OSSL_PARAM *gettable_params(void *kctx, void *provctx)
{
    static const OSSL_PARAM gettable[] = {
        OSSL_PARAM_size_t(OSSL_KDF_PARAM_SIZE, NULL),
        OSSL_PARAM_END,
    };
    (void)kctx;
    (void)provctx;
    return gettable;
}

const OSSL_DISPATCH pbkdf1_functions[] = {
    {OSSL_FUNC_KDF_NEWCTX, (any_fn *)new_context},
    {OSSL_FUNC_KDF_DUPCTX, (any_fn *)duplicate},
    {OSSL_FUNC_KDF_FREECTX, (any_fn *)free_context},
    {OSSL_FUNC_KDF_RESET, (any_fn *)reset},
    {OSSL_FUNC_KDF_DERIVE, (any_fn *)derive},
    {OSSL_FUNC_KDF_SETTABLE_CTX_PARAMS, (any_fn *)settable_params},
    {OSSL_FUNC_KDF_SET_CTX_PARAMS, (any_fn *)set_params},
    {OSSL_FUNC_KDF_GETTABLE_CTX_PARAMS, (any_fn *)gettable_params},
    {OSSL_FUNC_KDF_GET_CTX_PARAMS, (any_fn *)get_params},
    {0, NULL},
};
