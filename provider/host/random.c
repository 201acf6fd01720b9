/*
 * The bytes come from the host's generator. It obeys [random], and once seeded it needs nothing
 * more from the system. That matters for reading too: CMS asks for a random key to decrypt.
 *
 * If that generator fails, so do we, as OpenSSL's own ciphers do: bytes from elsewhere would break
 * the host's policy. Only a host that has no generator at all gets bytes from the seed source.
 */
#include "random.h"

#include <string.h>

#include <openssl/core_names.h>
#include <openssl/params.h>
#include <openssl/rand.h>

#include "../words.h"
#include "listing.h"

static bool find_gcm(const struct host_libctx *libctx, struct implementation *gcm)
{
    return implementation_find_cipher(&libctx->snapshots, "default", "AES-128-GCM",
                                      "provider=default,-fips", gcm);
}

/*
 * No upcall reaches the generator of a host with a libcrypto of its own, but that host's default
 * provider does. Given no IV, its AES-GCM draws one from there (NIST SP 800-38D, section 8.2.2).
 */
static bool draw_through_default(struct host_libctx *libctx, uint8_t *bytes, size_t length)
{
    static const uint8_t key[16];
    struct implementation gcm;
    /* That provider may have been loaded since the last snapshot. */
    if (!find_gcm(libctx, &gcm) && !(snapshot_take(&libctx->snapshots) && find_gcm(libctx, &gcm)))
        return false;
    const OSSL_DISPATCH *functions = gcm.functions;
    OSSL_FUNC_cipher_newctx_fn *new_context =
        OSSL_FUNC_cipher_newctx(&functions[OSSL_FUNC_CIPHER_NEWCTX]);
    OSSL_FUNC_cipher_encrypt_init_fn *init =
        OSSL_FUNC_cipher_encrypt_init(&functions[OSSL_FUNC_CIPHER_ENCRYPT_INIT]);
    OSSL_FUNC_cipher_final_fn *final = OSSL_FUNC_cipher_final(&functions[OSSL_FUNC_CIPHER_FINAL]);
    OSSL_FUNC_cipher_get_ctx_params_fn *get_params =
        OSSL_FUNC_cipher_get_ctx_params(&functions[OSSL_FUNC_CIPHER_GET_CTX_PARAMS]);
    OSSL_FUNC_cipher_freectx_fn *free_context =
        OSSL_FUNC_cipher_freectx(&functions[OSSL_FUNC_CIPHER_FREECTX]);
    if (!new_context || !init || !final || !get_params || !free_context)
        return false;

    uint8_t iv[MOST_RANDOM_BYTES];
    size_t size = sizeof iv, written;
    OSSL_PARAM shape[] = {OSSL_PARAM_size_t(OSSL_CIPHER_PARAM_AEAD_IVLEN, &size), OSSL_PARAM_END};
    OSSL_PARAM request[] = {OSSL_PARAM_octet_string(OSSL_CIPHER_PARAM_IV, iv, size),
                            OSSL_PARAM_END};
    void *context = new_context(gcm.provctx);
    bool ok = context && init(context, key, sizeof key, NULL, 0, shape) &&
              final(context, iv, &written, 0) && get_params(context, request) &&
              request[0].return_size == sizeof iv && length <= sizeof iv;
    if (ok)
        memcpy(bytes, iv, length);
    OPENSSL_cleanse(iv, sizeof iv);
    if (context)
        free_context(context);
    return ok;
}

static bool draw_from_generator(struct host_libctx *libctx, uint8_t *bytes, size_t length)
{
    return libctx->shared ? RAND_priv_bytes_ex(libctx->shared, bytes, length, 0) > 0
                          : draw_through_default(libctx, bytes, length);
}

/* libcrypto lists seed sources among the generators, and the base provider has nothing else. */
static bool is_generator(const OSSL_ALGORITHM *algorithm)
{
    return !word_is_among(word_of("SEED-SRC"), algorithm->algorithm_names) &&
           !word_is_among(word_of("JITTER"), algorithm->algorithm_names);
}

static bool has_generator(const struct host *host, const OSSL_CORE_HANDLE *provider)
{
    struct listing listing = listing_open(host, provider, OSSL_OP_RAND);
    const OSSL_ALGORITHM *each = listing.algorithms;
    while (each && each->algorithm_names && !is_generator(each))
        each++;
    bool found = each && each->algorithm_names;
    listing_close(&listing);
    return found;
}

/* Also false if the providers cannot be listed: the seed source is used only when we are sure. */
static bool no_provider_has_generator(struct host_libctx *libctx)
{
    const struct snapshot *snapshot =
        libctx_is_cleaned_up(libctx) ? NULL : snapshot_take(&libctx->snapshots);
    for (size_t i = 0; snapshot && i < snapshot->count; i++)
        if (has_generator(libctx->host, snapshot->providers[i]))
            return false;
    return snapshot != NULL;
}

/* For a host with no generator, as when we are its only provider. */
static bool draw_from_seed_source(const struct host *host, uint8_t *bytes, size_t length)
{
    /* A source may need more than a byte to give 8 bits of entropy, so all of it is folded in. */
    enum { MOST_SEED_BYTES = 4096 };
    uint8_t *seed = NULL;
    size_t got = host->get_entropy(host->handle, &seed, (int)length * 8, length, MOST_SEED_BYTES);
    memset(bytes, 0, length);
    for (size_t i = 0, to = 0; i < got; i++, to = to + 1 < length ? to + 1 : 0)
        bytes[to] ^= seed[i];
    if (seed)
        host->cleanup_entropy(host->handle, seed, got);
    return got >= length;
}

int random_draw(struct host_libctx *libctx, uint8_t *bytes, size_t length)
{
    const struct host *host = libctx->host;
    host->mark_errors(host->handle);
    bool ok = draw_from_generator(libctx, bytes, length);
    if (!ok && no_provider_has_generator(libctx)) {
        host->drop_errors(host->handle);
        return draw_from_seed_source(host, bytes, length) ||
               FAIL(&host->errors, PROV_R_ERROR_RETRIEVING_ENTROPY,
                    "no provider has a random generator, and the seed source gave no bytes");
    }
    host->keep_errors(host->handle);
    return ok ||
           FAIL(&host->errors, PROV_R_ERROR_RETRIEVING_ENTROPY, "%s",
                libctx->shared ? "OpenSSL's random generator failed"
                               : "OpenSSL's random generator failed, or is out of reach because "
                                 "the default provider is not active");
}
