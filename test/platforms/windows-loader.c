/*
 * The only libcrypto DLL that .ci/windows can install was built unable to load modules. Linked with
 * --wrap for the two functions below, this stands in for that one step: it loads the file that
 * `des` names.
 */
#include <windows.h>

#include <openssl/conf.h>
#include <openssl/core_dispatch.h>
#include <openssl/params.h>
#include <openssl/provider.h>

OSSL_LIB_CTX *real_new_context(void) __asm__("__real_OSSL_LIB_CTX_new");
OSSL_LIB_CTX *new_context(void) __asm__("__wrap_OSSL_LIB_CTX_new");
int real_configure(const CONF *conf, const char *app,
                   unsigned long flags) __asm__("__real_CONF_modules_load");
int configure(const CONF *conf, const char *app,
              unsigned long flags) __asm__("__wrap_CONF_modules_load");

static int load(const OSSL_CORE_HANDLE *handle, const OSSL_DISPATCH *in, const OSSL_DISPATCH **out,
                void **provctx)
{
    char *path = NULL;
    OSSL_PARAM request[] = {OSSL_PARAM_utf8_ptr("module", &path, 0), OSSL_PARAM_END};
    for (const OSSL_DISPATCH *upcall = in; upcall->function_id != 0; upcall++)
        if (upcall->function_id == OSSL_FUNC_CORE_GET_PARAMS)
            OSSL_FUNC_core_get_params(upcall)(handle, request);
    HMODULE module = path ? LoadLibraryA(path) : NULL;
    FARPROC init = module ? GetProcAddress(module, "OSSL_provider_init") : NULL;
    return init && ((OSSL_provider_init_fn *)(void (*)(void))init)(handle, in, out, provctx);
}

OSSL_LIB_CTX *new_context(void)
{
    OSSL_LIB_CTX *library = real_new_context();
    if (library)
        OSSL_PROVIDER_add_builtin(library, "des", load);
    return library;
}

/* The command tries a configuration in the default context. */
int configure(const CONF *conf, const char *app, unsigned long flags)
{
    OSSL_PROVIDER_add_builtin(NULL, "des", load);
    return real_configure(conf, app, flags);
}
