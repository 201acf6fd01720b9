/* The entry point, and the provider's own dispatch functions. */
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>

#include <openssl/core_names.h>
#include <openssl/params.h>

#include "algorithm_lists.h"
#include "dispatch.h"
#include "host/other_rc2.h"
#include "key_types.h"
#include "param.h"
#include "public/des-provider.h"

/* The provider's context. Operations cast it to its first member. */
struct instance {
    struct provider provider;
    struct host_libctx libctx;
    struct algorithm_lists lists;
    struct key_types *_Atomic key_types; /* NULL until they are asked for */
    char build_info[96];
    /* Only when it is loaded as `legacy`: see with_final_settings. */
    atomic_bool has_early_settings;
    CRYPTO_RWLOCK *settings_lock;
};

static OSSL_FUNC_provider_teardown_fn teardown;
static OSSL_FUNC_provider_gettable_params_fn gettable_params;
static OSSL_FUNC_provider_get_params_fn get_params;
static OSSL_FUNC_provider_query_operation_fn query_operation;

/* Programs that insist on a module named legacy can be given a link to this one. */
static bool is_legacy(const struct host *host)
{
    return strcmp(host->name_of(host->handle), "legacy") == 0;
}

/* Such a copy seldom has a section of its own, so it starts from the settings of `des`. */
static int inherit_settings(struct host_libctx *libctx, OSSL_PARAM request[])
{
    const struct snapshot *snapshot = snapshot_take(&libctx->snapshots);
    const OSSL_CORE_HANDLE *des = snapshot ? snapshot_find(snapshot, libctx->host, "des") : NULL;
    return snapshot && (!des || libctx->host->get_params(des, request));
}

static int read_settings(struct settings *settings, struct host_libctx *libctx)
{
    const struct host *host = libctx->host;
    struct setting_texts texts = {0};
    OSSL_PARAM request[] = {
        OSSL_PARAM_utf8_ptr(SETTING_BACKEND, &texts.backend, 0),
        OSSL_PARAM_utf8_ptr(SETTING_ALGORITHMS, &texts.algorithms, 0),
        OSSL_PARAM_utf8_ptr(SETTING_DECRYPT_ONLY, &texts.decrypt_only, 0),
        OSSL_PARAM_utf8_ptr(SETTING_READ_RC2, &texts.read_rc2, 0),
        OSSL_PARAM_END,
    };
    if ((is_legacy(host) && !inherit_settings(libctx, request)) ||
        !host->get_params(host->handle, request))
        return FAIL(&host->errors, PROV_R_FAILED_TO_GET_PARAMETER, "the des provider's settings");
    return settings_parse(settings, &texts, &host->errors);
}

static int configure(struct instance *instance)
{
    const struct host *host = &instance->provider.host;
    struct settings settings;
    if (!read_settings(&settings, &instance->libctx))
        return 0;
    instance->provider.settings = settings;
    if ((settings.decrypt_only || settings.read_rc2) && instance->libctx.shared)
        reasons_load(&instance->provider.reasons);
    algorithm_lists_init(&instance->lists, &settings, is_legacy(host));
    snprintf(instance->build_info, sizeof instance->build_info, "backend %s, %s%s%s",
             des_backend_name(settings.backend),
             des_backend_is_constant_time(settings.backend) ? "constant-time" : "not constant-time",
             settings.decrypt_only ? ", decrypt only" : "", settings.read_rc2 ? ", reads RC2" : "");
    return 1;
}

/*
 * A configuration may activate `legacy` before `des`, whose settings that copy inherits. So it
 * reads the settings again when it is first used. If that fails, it keeps the earlier ones.
 */
static struct instance *with_final_settings(struct instance *instance)
{
    if (instance->has_early_settings && CRYPTO_THREAD_write_lock(instance->settings_lock)) {
        if (instance->has_early_settings)
            configure(instance);
        instance->has_early_settings = false;
        CRYPTO_THREAD_unlock(instance->settings_lock);
    }
    return instance;
}

static void teardown(void *provctx)
{
    struct instance *instance = provctx;
    struct host host = instance->provider.host;
    CRYPTO_THREAD_lock_free(instance->settings_lock);
    reasons_unload(&instance->provider.reasons);
    libctx_finish(&instance->libctx);
    host_free(&host, instance->key_types, sizeof(struct key_types));
    host_free(&host, instance, sizeof *instance);
}

static const OSSL_PARAM *gettable_params(void *provctx)
{
    static const OSSL_PARAM gettable[] = {
        OSSL_PARAM_utf8_ptr(OSSL_PROV_PARAM_NAME, NULL, 0),
        OSSL_PARAM_utf8_ptr(OSSL_PROV_PARAM_VERSION, NULL, 0),
        OSSL_PARAM_utf8_ptr(OSSL_PROV_PARAM_BUILDINFO, NULL, 0),
        OSSL_PARAM_int(OSSL_PROV_PARAM_STATUS, NULL),
        OSSL_PARAM_END,
    };
    (void)provctx;
    return gettable;
}

static int get_params(void *provctx, OSSL_PARAM params[])
{
    const struct instance *instance = with_final_settings(provctx);
    for (OSSL_PARAM *param = params; param && param->key; param++) {
        int ok = 1;
        if (param_is(param, OSSL_PROV_PARAM_NAME))
            ok = param_point_to_text(param, "des-provider");
        else if (param_is(param, OSSL_PROV_PARAM_VERSION))
            ok = param_point_to_text(param, DES_PROVIDER_VERSION);
        else if (param_is(param, OSSL_PROV_PARAM_BUILDINFO))
            ok = param_point_to_text(param, instance->build_info);
        else if (param_is(param, OSSL_PROV_PARAM_STATUS))
            ok = param_set_uint(param, 1);
        if (!ok)
            return FAIL(&instance->provider.host.errors, PROV_R_FAILED_TO_SET_PARAMETER, "%s",
                        param->key);
    }
    return 1;
}

/*
 * The list is made once. libcrypto keeps using the first one that it gets, although it asks again
 * whenever a program imports a key whose type no provider has.
 */
static const OSSL_ALGORITHM *list_key_types(struct instance *instance)
{
    const struct host *host = &instance->provider.host;
    if (!instance->key_types) {
        struct key_types *none = NULL, *types = key_types_new(&instance->provider, is_legacy(host));
        if (!atomic_compare_exchange_strong(&instance->key_types, &none, types))
            host_free(host, types, sizeof *types); /* another thread was quicker */
    }
    const struct key_types *types = instance->key_types;
    return types ? types->list : NULL;
}

static const OSSL_ALGORITHM *query_operation(void *provctx, int operation, int *no_store)
{
    struct instance *instance = with_final_settings(provctx);
    *no_store = 0;
    libctx_note_query(&instance->libctx, operation);
    if (operation == OSSL_OP_CIPHER && instance->provider.settings.read_rc2)
        other_rc2_note_fetch(&instance->libctx);
    return operation == OPERATION_KEY_TYPES ? list_key_types(instance)
                                            : algorithm_lists_get(&instance->lists, operation);
}

static const OSSL_DISPATCH provider_functions[] = {
    {OSSL_FUNC_PROVIDER_TEARDOWN, (any_fn *)teardown},
    {OSSL_FUNC_PROVIDER_GETTABLE_PARAMS, (any_fn *)gettable_params},
    {OSSL_FUNC_PROVIDER_GET_PARAMS, (any_fn *)get_params},
    {OSSL_FUNC_PROVIDER_QUERY_OPERATION, (any_fn *)query_operation},
    {0, NULL},
};

int des_provider_init(const OSSL_CORE_HANDLE *handle, const OSSL_DISPATCH *in,
                      const OSSL_DISPATCH **out, void **provctx)
{
    struct host host;
    struct instance *instance = NULL;
    if (host_init(&host, handle, in))
        instance = host_allocate(&host, sizeof *instance, "the des provider");
    if (!instance)
        return 0;
    instance->provider.host = host;
    instance->provider.libctx = &instance->libctx;
    atomic_init(&instance->key_types, NULL);
    atomic_init(&instance->has_early_settings, is_legacy(&host));
    if (!libctx_init(&instance->libctx, &instance->provider.host) || !configure(instance) ||
        (is_legacy(&host) && !(instance->settings_lock = host_new_lock(&host)))) {
        teardown(instance);
        return 0;
    }
    *out = provider_functions;
    *provctx = instance;
    return 1;
}
