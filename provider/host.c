#include "host.h"

#include <string.h>

#include "dispatch.h"

/* From OpenSSL 3.2 on, these two use the seed source that [random] names. */
enum { CLEANUP_USER_ENTROPY = 96, GET_USER_ENTROPY = 98 };

int host_init(struct host *host, const OSSL_CORE_HANDLE *handle, const OSSL_DISPATCH *core)
{
    bool has_user_entropy = entry_in(core, GET_USER_ENTROPY)->function &&
                            entry_in(core, CLEANUP_USER_ENTROPY)->function;
    *host = (struct host){
        .handle = handle,
        .get_params = OSSL_FUNC_core_get_params(entry_in(core, OSSL_FUNC_CORE_GET_PARAMS)),
        .libctx_of = OSSL_FUNC_core_get_libctx(entry_in(core, OSSL_FUNC_CORE_GET_LIBCTX)),
        .mark_errors = OSSL_FUNC_core_set_error_mark(entry_in(core, OSSL_FUNC_CORE_SET_ERROR_MARK)),
        .drop_errors =
            OSSL_FUNC_core_pop_error_to_mark(entry_in(core, OSSL_FUNC_CORE_POP_ERROR_TO_MARK)),
        .keep_errors = OSSL_FUNC_core_clear_last_error_mark(
            entry_in(core, OSSL_FUNC_CORE_CLEAR_LAST_ERROR_MARK)),
        .zalloc = OSSL_FUNC_CRYPTO_zalloc(entry_in(core, OSSL_FUNC_CRYPTO_ZALLOC)),
        .clear_free = OSSL_FUNC_CRYPTO_clear_free(entry_in(core, OSSL_FUNC_CRYPTO_CLEAR_FREE)),
        .get_entropy = OSSL_FUNC_get_entropy(
            entry_in(core, has_user_entropy ? GET_USER_ENTROPY : OSSL_FUNC_GET_ENTROPY)),
        .cleanup_entropy = OSSL_FUNC_cleanup_entropy(
            entry_in(core, has_user_entropy ? CLEANUP_USER_ENTROPY : OSSL_FUNC_CLEANUP_ENTROPY)),
        .watch = OSSL_FUNC_provider_register_child_cb(
            entry_in(core, OSSL_FUNC_PROVIDER_REGISTER_CHILD_CB)),
        .stop_watching = OSSL_FUNC_provider_deregister_child_cb(
            entry_in(core, OSSL_FUNC_PROVIDER_DEREGISTER_CHILD_CB)),
        .name_of = OSSL_FUNC_provider_name(entry_in(core, OSSL_FUNC_PROVIDER_NAME)),
        .dispatch_of =
            OSSL_FUNC_provider_get0_dispatch(entry_in(core, OSSL_FUNC_PROVIDER_GET0_DISPATCH)),
        .context_of = OSSL_FUNC_provider_get0_provider_ctx(
            entry_in(core, OSSL_FUNC_PROVIDER_GET0_PROVIDER_CTX)),
        .hold = OSSL_FUNC_provider_up_ref(entry_in(core, OSSL_FUNC_PROVIDER_UP_REF)),
        .release = OSSL_FUNC_provider_free(entry_in(core, OSSL_FUNC_PROVIDER_FREE)),
    };
    if (!error_queue_init(&host->errors, handle, core))
        return 0;
    return (host->get_params && host->libctx_of && host->mark_errors && host->drop_errors &&
            host->keep_errors && host->zalloc && host->clear_free && host->get_entropy &&
            host->cleanup_entropy && host->watch && host->stop_watching && host->name_of &&
            host->dispatch_of && host->context_of && host->hold && host->release) ||
           FAIL(&host->errors, ERR_R_UNSUPPORTED, "the des provider needs OpenSSL 3 or later");
}

CRYPTO_RWLOCK *host_new_lock(const struct host *host)
{
    CRYPTO_RWLOCK *lock = CRYPTO_THREAD_lock_new();
    if (!lock)
        (void)FAIL(&host->errors, ERR_R_MALLOC_FAILURE, "a lock");
    return lock;
}

void *host_allocate(const struct host *host, size_t size, const char *what)
{
    void *block = host->zalloc(size > 0 ? size : 1, __FILE__, __LINE__);
    if (!block)
        (void)FAIL(&host->errors, ERR_R_MALLOC_FAILURE, "%s", what);
    return block;
}

void *host_copy(const struct host *host, const void *original, size_t size, const char *what)
{
    void *copy = host_allocate(host, size, what);
    return copy && size > 0 ? memcpy(copy, original, size) : copy;
}

void host_free(const struct host *host, void *block, size_t size)
{
    host->clear_free(block, size, __FILE__, __LINE__);
}
