/* Digests, from the host's providers. */
#ifndef DES_HOST_DIGEST_H
#define DES_HOST_DIGEST_H

#include "libctx.h"

/* A digest holds one reference to its provider, and may be released at any time. */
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
int digest_fetch(struct host_libctx *libctx, struct digest *digest, const char *name,
                 const char *query);
int digest_copy(const struct host *host, struct digest *copy, const struct digest *digest);
void digest_release(const struct host *host, struct digest *digest);

/* For the key wrap's checksum. As in OpenSSL's own key wrap, default properties do not apply. */
enum { SHA1_SIZE = 20 };
int digest_sha1(struct host_libctx *libctx, uint8_t hash[SHA1_SIZE], const uint8_t *bytes,
                size_t length);

#endif
