/*
 * Errors go through the core's upcalls, so they reach the application's queue even when it runs on
 * another copy of libcrypto than the module does.
 */
#ifndef DES_ERRORS_H
#define DES_ERRORS_H

#include <stdbool.h>

#include <openssl/core_dispatch.h>
#include <openssl/err.h>
#include <openssl/proverr.h>

struct error_queue {
    const OSSL_CORE_HANDLE *handle;
    OSSL_FUNC_core_new_error_fn *new_error;
    OSSL_FUNC_core_set_error_debug_fn *set_error_debug;
    OSSL_FUNC_core_vset_error_fn *vset_error;
};

bool error_queue_init(struct error_queue *errors, const OSSL_CORE_HANDLE *handle,
                      const OSSL_DISPATCH *core);

__attribute__((cold, format(printf, 6, 7))) void error_raise(const struct error_queue *errors,
                                                             const char *file, int line,
                                                             const char *function, int reason,
                                                             const char *format, ...);

/*
 * FAIL(errors, reason, format, ...) raises an error and is 0, for the caller to return. Reasons are
 * OpenSSL's own, from its provider library unless they are packed with another.
 */
#define FAIL(errors, ...) (error_raise(errors, __FILE__, __LINE__, __func__, __VA_ARGS__), 0)

#endif
