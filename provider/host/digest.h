/* Digests, which are all the host's. */
#ifndef DES_HOST_DIGEST_H
#define DES_HOST_DIGEST_H

#include "library.h"

/* It holds one reference to its provider, which is safe to drop at any time. */
struct digest {
    const OSSL_CORE_HANDLE *provider; /* NULL for no digest */
    void *provctx;
    size_t size;
    OSSL_FUNC_digest_newctx_fn *new_context;
    OSSL_FUNC_digest_init_fn *init;
    OSSL_FUNC_digest_update_fn *update;
    OSSL_FUNC_digest_final_fn *final;
    OSSL_FUNC_digest_freectx_fn *free_context;
};

/* Finds the digest that EVP_MD_fetch would give the host. `query` may be NULL. */
int digest_fetch(struct library *library, struct digest *digest, const char *name,
                 const char *query);
int digest_copy(const struct host *host, struct digest *copy, const struct digest *digest);
void digest_release(const struct host *host, struct digest *digest);

/* For a checksum that a format fixes. As in OpenSSL's own key wrap, no policy applies to it. */
enum { SHA1_SIZE = 20 };
int digest_sha1(struct library *library, uint8_t hash[SHA1_SIZE], const uint8_t *bytes,
                size_t length);

#endif
