#include "libctx.h"

#include <stdatomic.h>

#include <openssl/evp.h>

#include "../properties.h"
#include "linkage.h"

static OSSL_LIB_CTX *shared_context(const struct host *host)
{
    if (!host_shares_libcrypto(host))
        return NULL;
    /* provider-base(7) forbids this cast in case the host's libcrypto is not ours. Here it is. */
    OSSL_LIB_CTX *context = (OSSL_LIB_CTX *)host->libctx_of(host->handle);
    /* NULL means the loading thread's default context. Given NULL, this call just returns that. */
    return context ? context : OSSL_LIB_CTX_set0_default(NULL);
}

int libctx_init(struct host_libctx *libctx, const struct host *host)
{
    libctx->host = host;
    libctx->shared = shared_context(host);
    libctx->is_global_default =
        libctx->shared && libctx->shared == OSSL_LIB_CTX_get0_global_default();
    emulated_fetch_init(&libctx->emulator, &libctx->snapshots);
    atomic_init(&libctx->other_rc2, OTHER_RC2_UNKNOWN);
    return snapshots_init(&libctx->snapshots, host);
}

void libctx_finish(struct host_libctx *libctx)
{
    snapshots_finish(&libctx->snapshots);
}

void libctx_note_query(struct host_libctx *libctx, int operation)
{
    if (!libctx->shared)
        emulated_fetch_note_query(&libctx->emulator, operation);
}

static const OSSL_PROVIDER *provider_chosen_by(OSSL_LIB_CTX *shared,
                                               const struct fetch_request *request)
{
    const OSSL_PROVIDER *provider;
    if (request->operation == OSSL_OP_CIPHER) {
        EVP_CIPHER *cipher = EVP_CIPHER_fetch(shared, request->name, request->query);
        provider = cipher ? EVP_CIPHER_get0_provider(cipher) : NULL;
        EVP_CIPHER_free(cipher);
    } else {
        EVP_MD *digest = EVP_MD_fetch(shared, request->name, request->query);
        provider = digest ? EVP_MD_get0_provider(digest) : NULL;
        EVP_MD_free(digest);
    }
    return provider;
}

/* EVP does not reveal an algorithm's functions, so we ask the provider that it chose. */
static bool fetch_in_context(const struct host *host, OSSL_LIB_CTX *shared,
                             const struct fetch_request *request, struct implementation *found)
{
    /* In libcrypto, a provider's OSSL_CORE_HANDLE is its OSSL_PROVIDER. */
    const OSSL_CORE_HANDLE *provider = (const void *)provider_chosen_by(shared, request);
    return provider && implementation_find(host, provider, request, found) != PROPERTIES_UNMET;
}

bool libctx_fetch(struct host_libctx *libctx, int operation, const char *name, const char *query,
                  struct implementation *found)
{
    const struct host *host = libctx->host;
    OSSL_LIB_CTX *shared = libctx->shared;
    bool ok;
    host->mark_errors(host->handle);
    if (shared)
        ok = fetch_in_context(host, shared, &(struct fetch_request){operation, name, query, NULL},
                              found);
    else
        ok = emulated_fetch(&libctx->emulator, operation, name, query, found);
    host->drop_errors(host->handle);
    return ok;
}
