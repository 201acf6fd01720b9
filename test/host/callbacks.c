/*
 * Stands between the provider and the core. provider-base(7) forbids upcalls inside the callbacks
 * that list the active providers, and none may be left behind. Seeing other upcalls than its
 * libcrypto's, the provider also takes this for a host with a libcrypto of its own.
 */
#include <stdio.h>

#include <des-provider.h>
#include <openssl/core_dispatch.h>

#include "operations.h"

typedef int provider_callback(const OSSL_CORE_HANDLE *provider, void *data);

static const OSSL_DISPATCH *core;
static bool is_watching;
static unsigned watches;

static int watch(const OSSL_CORE_HANDLE *handle, provider_callback *create,
                 provider_callback *remove, int (*defaults)(const char *, void *), void *data)
{
    is_watching = true;
    watches++;
    return OSSL_FUNC_provider_register_child_cb(find_entry(
        core, OSSL_FUNC_PROVIDER_REGISTER_CHILD_CB))(handle, create, remove, defaults, data);
}

static void stop_watching(const OSSL_CORE_HANDLE *handle)
{
    OSSL_FUNC_provider_deregister_child_cb_fn *stop = OSSL_FUNC_provider_deregister_child_cb(
        find_entry(core, OSSL_FUNC_PROVIDER_DEREGISTER_CHILD_CB));
    stop(handle);
    is_watching = false;
}

static void *allocate(size_t size, const char *file, int line)
{
    CHECK(!is_watching);
    return CRYPTO_zalloc(size, file, line);
}

static int hold(const OSSL_CORE_HANDLE *provider, int activate)
{
    CHECK(!is_watching);
    return OSSL_FUNC_provider_up_ref(find_entry(core, OSSL_FUNC_PROVIDER_UP_REF))(provider,
                                                                                  activate);
}

static const char *name_of(const OSSL_CORE_HANDLE *provider)
{
    CHECK(!is_watching);
    return OSSL_FUNC_provider_name(find_entry(core, OSSL_FUNC_PROVIDER_NAME))(provider);
}

static int init(const OSSL_CORE_HANDLE *handle, const OSSL_DISPATCH *in, const OSSL_DISPATCH **out,
                void **provctx)
{
    OSSL_DISPATCH upcalls[128] = {
        {OSSL_FUNC_PROVIDER_REGISTER_CHILD_CB, (void (*)(void))watch},
        {OSSL_FUNC_PROVIDER_DEREGISTER_CHILD_CB, (void (*)(void))stop_watching},
        {OSSL_FUNC_CRYPTO_ZALLOC, (void (*)(void))allocate},
        {OSSL_FUNC_PROVIDER_UP_REF, (void (*)(void))hold},
        {OSSL_FUNC_PROVIDER_NAME, (void (*)(void))name_of},
    };
    core = in;
    for (size_t i = 5; in->function_id != 0; i++) { /* the first entry with an ID counts */
        CHECK(i < COUNT(upcalls) - 1);
        upcalls[i] = *in++;
    }
    return des_provider_init(handle, upcalls, out, provctx);
}

static bool derives_under(OSSL_LIB_CTX *library, const char *defaults)
{
    now_checking("the defaults \"%.100s\"", defaults);
    const struct operation *pbkdf1 = operation_named("PBKDF1");
    CHECK(EVP_set_default_properties(library, defaults));
    struct objects objects = open_objects(pbkdf1, library, OURS);
    unsigned before = watches;
    bool ok = use_objects(pbkdf1, objects) != 0;
    CHECK(!is_watching && (!ok || watches == before));
    close_objects(pbkdf1, objects);
    ERR_clear_error();
    return ok;
}

int main(void)
{
    CHECK(OPENSSL_init_crypto(OPENSSL_INIT_NO_LOAD_CONFIG, NULL));
    OSSL_LIB_CTX *library = OSSL_LIB_CTX_new();
    CHECK(OSSL_PROVIDER_add_builtin(library, "des", init));
    OSSL_PROVIDER *standard = OSSL_PROVIDER_load(library, "default"),
                  *des = OSSL_PROVIDER_load(library, "des");
    CHECK(standard && des && derives_under(library, "") && watches > 0);
    CHECK(!derives_under(library, "provider=des"));

    /* Defaults of any length count in full. */
    char defaults[800];
    snprintf(defaults, sizeof defaults, "?long.one=x%0600d", 0);
    CHECK(derives_under(library, defaults));
    snprintf(defaults, sizeof defaults, "?long.one=x%0600d, provider!=default", 0);
    CHECK(!derives_under(library, defaults));

    CHECK(OSSL_PROVIDER_unload(des) && OSSL_PROVIDER_unload(standard));
    OSSL_LIB_CTX_free(library);
    return 0;
}
