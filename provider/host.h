/* All that the provider asks of the program that loaded it. host.c gives the reasoning. */
#ifndef DES_HOST_H
#define DES_HOST_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <openssl/core_dispatch.h>
#include <openssl/crypto.h>

#include "errors.h"

/* The errors for which OpenSSL has no fitting reason. */
enum refusal { REFUSED_BY_DECRYPT_ONLY, REFUSED_BY_READ_RC2, REFUSALS };

struct host {
    struct error_queue errors;
    const OSSL_CORE_HANDLE *handle; /* ours */
    OSSL_FUNC_core_get_params_fn *get_params;
    OSSL_FUNC_CRYPTO_zalloc_fn *zalloc;
    OSSL_FUNC_CRYPTO_clear_free_fn *clear_free;
    OSSL_FUNC_get_entropy_fn *get_entropy;
    OSSL_FUNC_cleanup_entropy_fn *cleanup_entropy;
    OSSL_FUNC_provider_register_child_cb_fn *watch;
    OSSL_FUNC_provider_deregister_child_cb_fn *stop_watching;
    OSSL_FUNC_provider_name_fn *name_of;
    OSSL_FUNC_provider_get0_dispatch_fn *dispatch_of;
    OSSL_FUNC_provider_get0_provider_ctx_fn *context_of;
    OSSL_FUNC_provider_up_ref_fn *hold;
    OSSL_FUNC_provider_free_fn *release;
    CRYPTO_RWLOCK *watch_lock;
    ERR_STRING_DATA reasons[REFUSALS + 2]; /* the library's name, each refusal, and the end */
};

/* Unless they say otherwise, these functions raise an error when they fail. */
int host_init(struct host *host, const OSSL_CORE_HANDLE *handle, const OSSL_DISPATCH *core);
void host_finish(const struct host *host);

/* Gives each refusal a reason string, if that can be done safely. `host` must not move meanwhile.
 */
void host_load_reasons(struct host *host, const char *const texts[REFUSALS]);
void host_unload_reasons(struct host *host);
/* The reason to raise: our own if it has a string, and otherwise "not supported". */
int host_reason(const struct host *host, enum refusal refusal);

CRYPTO_RWLOCK *host_new_lock(const struct host *host);

/* Zeroed memory. `what` names it in the error. */
void *host_allocate(const struct host *host, size_t size, const char *what);
/* The same, holding a copy of `original`. */
void *host_copy(const struct host *host, const void *original, size_t size, const char *what);
/* Wipes the block first. It may be NULL. */
void host_free(const struct host *host, void *block, size_t size);

int host_random(const struct host *host, uint8_t *bytes, size_t length);

/* Fills in what the configuration has for the active provider of that name, if there is one. */
int host_settings_of(const struct host *host, const char *name, OSSL_PARAM request[]);

enum { SHA1_SIZE = 20 };
int host_sha1(const struct host *host, uint8_t hash[SHA1_SIZE], const uint8_t *bytes,
              size_t length);

/* A digest that one of the host's providers implements. */
struct host_digest {
    const OSSL_CORE_HANDLE *provider; /* held, or NULL for no digest */
    void *provctx;
    size_t size;
    OSSL_FUNC_digest_newctx_fn *new_context;
    OSSL_FUNC_digest_init_fn *init;
    OSSL_FUNC_digest_update_fn *update;
    OSSL_FUNC_digest_final_fn *final;
    OSSL_FUNC_digest_freectx_fn *free_context;
};

/* Finds the digest that EVP_MD_fetch would give the host. `query` may be NULL. */
int host_digest_fetch(const struct host *host, struct host_digest *digest, const char *name,
                      const char *query);
int host_digest_copy(const struct host *host, struct host_digest *copy,
                     const struct host_digest *digest);
void host_digest_release(const struct host *host, struct host_digest *digest);

/*
 * Whether an algorithm of ours, defined by `property`, would be chosen over the default provider's
 * of the same name. It is also true if that cannot be known.
 */
bool host_prefers(const struct host *host, const char *property);

#endif
