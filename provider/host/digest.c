#define OPENSSL_SUPPRESS_DEPRECATED /* only the low-level SHA-1 needs no library context */
#include "digest.h"

#include <openssl/core_names.h>
#include <openssl/params.h>
#include <openssl/sha.h>

static struct digest digest_from(const struct implementation *found)
{
    const OSSL_DISPATCH *functions = found->functions;
    struct digest digest = {
        .provider = found->provider,
        .provctx = found->provctx,
        .new_context = OSSL_FUNC_digest_newctx(&functions[OSSL_FUNC_DIGEST_NEWCTX]),
        .init = OSSL_FUNC_digest_init(&functions[OSSL_FUNC_DIGEST_INIT]),
        .update = OSSL_FUNC_digest_update(&functions[OSSL_FUNC_DIGEST_UPDATE]),
        .final = OSSL_FUNC_digest_final(&functions[OSSL_FUNC_DIGEST_FINAL]),
        .free_context = OSSL_FUNC_digest_freectx(&functions[OSSL_FUNC_DIGEST_FREECTX]),
    };
    OSSL_FUNC_digest_get_params_fn *describe =
        OSSL_FUNC_digest_get_params(&functions[OSSL_FUNC_DIGEST_GET_PARAMS]);
    OSSL_PARAM request[] = {OSSL_PARAM_size_t(OSSL_DIGEST_PARAM_SIZE, &digest.size),
                            OSSL_PARAM_END};
    if (!describe || !describe(request))
        digest.size = 0;
    return digest;
}

int digest_fetch(struct host_libctx *libctx, struct digest *digest, const char *name,
                 const char *query)
{
    struct implementation found;
    struct digest chosen = {0};
    if (libctx_fetch(libctx, OSSL_OP_DIGEST, name, query, &found))
        chosen = digest_from(&found);
    if (chosen.new_context && chosen.init && chosen.update && chosen.final && chosen.free_context)
        return digest_copy(libctx->host, digest, &chosen);
    return FAIL(&libctx->host->errors, (int)ERR_PACK(ERR_LIB_EVP, 0, ERR_R_UNSUPPORTED),
                "digest %.100s, properties \"%.200s\"", name, query ? query : "");
}

int digest_copy(const struct host *host, struct digest *copy, const struct digest *digest)
{
    if (digest->provider && !host->hold(digest->provider, 0))
        return FAIL(&host->errors, ERR_R_OPERATION_FAIL, "cannot hold the digest's provider");
    *copy = *digest;
    return 1;
}

void digest_release(const struct host *host, struct digest *digest)
{
    if (digest->provider)
        host->release(digest->provider, 0);
    *digest = (struct digest){0};
}

#ifndef OPENSSL_NO_DEPRECATED_3_0
int digest_sha1(struct host_libctx *libctx, uint8_t hash[SHA1_SIZE], const uint8_t *bytes,
                size_t length)
{
    (void)libctx;
    SHA_CTX state;
    int ok = SHA1_Init(&state) && SHA1_Update(&state, bytes, length) && SHA1_Final(hash, &state);
    OPENSSL_cleanse(&state, sizeof state);
    return ok;
}
#else /* a libcrypto that is built without those calls */
int digest_sha1(struct host_libctx *libctx, uint8_t hash[SHA1_SIZE], const uint8_t *bytes,
                size_t length)
{
    struct digest sha1;
    if (!digest_fetch(libctx, &sha1, "SHA1", NULL))
        return 0;
    void *state = sha1.new_context(sha1.provctx);
    int ok = state && sha1.init(state, NULL) && sha1.update(state, bytes, length) &&
             sha1.final(state, hash, &length, SHA1_SIZE);
    if (state)
        sha1.free_context(state);
    digest_release(libctx->host, &sha1);
    return ok;
}
#endif
