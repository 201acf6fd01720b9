/*
 * The *host* is the program that loaded us. This file has its upcalls, and memory from it. What is
 * built on them is in host/.
 *
 * OpenSSL's default provider lives inside libcrypto. We do not, and so:
 *
 * - The libcrypto that we link may not be the host's. A program built with libcrypto.a, or on
 *   another major version, has its own, and a fully static one has its own libc as well. Our copies
 *   are cleaned up at another time, and our malloc may not know that the process has threads.
 * - Our teardown comes when the last reference to us goes. That may be after the host has freed its
 *   library context, or after OPENSSL_cleanup, as when a C++ global holds a cipher.
 * - A thread that has called us may outlive us, and another may fork while we work.
 *
 * Providers usually create a child library context. That has to be unhooked from its parent at
 * teardown, and its random generator leaves a handler on every thread. So we create none, and leave
 * no callback with the host.
 */
#ifndef DES_HOST_H
#define DES_HOST_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <openssl/core_dispatch.h>
#include <openssl/crypto.h>

#include "errors.h"

struct host {
    struct error_queue errors;
    const OSSL_CORE_HANDLE *handle; /* ours */
    OSSL_FUNC_core_get_params_fn *get_params;
    OSSL_FUNC_core_get_libctx_fn *libctx_of;
    OSSL_FUNC_core_set_error_mark_fn *mark_errors;
    OSSL_FUNC_core_pop_error_to_mark_fn *drop_errors;     /* those since the mark */
    OSSL_FUNC_core_clear_last_error_mark_fn *keep_errors; /* removes only the mark */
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
};

/* Unless they say otherwise, the functions here and in host/ raise an error when they fail. */
int host_init(struct host *host, const OSSL_CORE_HANDLE *handle, const OSSL_DISPATCH *core);

CRYPTO_RWLOCK *host_new_lock(const struct host *host);

/* Zeroed memory. `what` names it in the error. */
void *host_allocate(const struct host *host, size_t size, const char *what);
/* The same, holding a copy of `original`. */
void *host_copy(const struct host *host, const void *original, size_t size, const char *what);
/* Wipes the block first. It may be NULL. */
void host_free(const struct host *host, void *block, size_t size);

#endif
