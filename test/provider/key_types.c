/* Opaque keys through the dispatch table, as OpenSSL 3.5 and later use it. It needs only 3.0. */
#include <openssl/core_dispatch.h>

#include "library.h"

enum { OPERATION = 15, FREE = 1, IMPORT = 2, EXPORT = 3, IMPORTABLE = 6, SECRET_KEY = 2 };

static uint8_t bytes[24];

static const OSSL_DISPATCH *key_type(const OSSL_PROVIDER *provider, const char *name,
                                     const char *property)
{
    const OSSL_ALGORITHM *type = OSSL_PROVIDER_query_operation(provider, OPERATION, &(int){0});
    for (; type->algorithm_names; type++)
        if (strcspn(type->algorithm_names, ":") == strlen(name) &&
            strncmp(type->algorithm_names, name, strlen(name)) == 0 &&
            strstr(type->property_definition, property))
            return type->implementation;
    return NULL;
}

static int receive(const OSSL_PARAM *params, void *count)
{
    const OSSL_PARAM *raw = OSSL_PARAM_locate_const(params, "raw-bytes");
    CHECK(raw && raw->data_size == sizeof bytes && memcmp(raw->data, bytes, sizeof bytes) == 0);
    return ++*(int *)count;
}

static void import_and_export(const OSSL_PROVIDER *provider, const OSSL_DISPATCH *type)
{
    void *provctx = OSSL_PROVIDER_get0_provider_ctx(provider);
    /* Headers before 3.5 have the same signatures under other names. */
    OSSL_FUNC_keymgmt_export_fn *export = OSSL_FUNC_keymgmt_export(find_entry(type, EXPORT));
    OSSL_FUNC_keymgmt_free_fn *release = OSSL_FUNC_keymgmt_free(find_entry(type, FREE));
    OSSL_FUNC_keymgmt_gen_init_fn *import = OSSL_FUNC_keymgmt_gen_init(find_entry(type, IMPORT));
    const OSSL_PARAM *importable =
        OSSL_FUNC_provider_gettable_params(find_entry(type, IMPORTABLE))(provctx);
    OSSL_PARAM raw[] = {OSSL_PARAM_octet_string(importable->key, bytes, 24), OSSL_PARAM_END};
    int count = 0;

    CHECK(!import(provctx, 1, raw) && failed_with(PROV_R_MISSING_KEY));
    CHECK(!import(provctx, SECRET_KEY, raw + 1) && failed_with(PROV_R_MISSING_KEY));
    void *key = import(provctx, SECRET_KEY, raw);
    CHECK(key && !export(key, 1, receive, &count) && export(key, SECRET_KEY, receive, &count));
    CHECK(count == 1);
    release(key);
    release(NULL);
}

static void offers(const char *settings, const char *defaults, bool triple, bool generic,
                   bool movable)
{
    now_checking("\"%s\" with the defaults \"%s\"", settings, defaults);
    OSSL_LIB_CTX *library = library_with_settings(settings);
    OSSL_PROVIDER *provider = OSSL_PROVIDER_load(library, "des");
    CHECK(EVP_set_default_properties(library, defaults));
    CHECK(!!key_type(provider, "DES-EDE3-CBC", "provider=des") == triple);
    CHECK(!!key_type(provider, "DES-CBC", "provider=des") == triple);
    CHECK(!!key_type(provider, "GENERIC-SECRET", "provider=des") == generic);
    CHECK(!!key_type(provider, "GENERIC-SECRET", "des.moved_key") == movable);
    CHECK(key_type(provider, "DES-ECB", "provider=des") &&
          !key_type(provider, "AES", "provider=des"));
    import_and_export(provider, key_type(provider, "DES-ECB", "provider=des"));
    OSSL_PROVIDER_unload(provider);
    OSSL_LIB_CTX_free(library);
}

/* A search by name would sort the providers. */
static int find_module(OSSL_PROVIDER *provider, void *found)
{
    if (strcmp(OSSL_PROVIDER_get0_name(provider), "default") != 0)
        *(OSSL_PROVIDER **)found = provider;
    return 1;
}

/* Triple-DES's types must follow its cipher, and the generic type must lose a tie with default's.
 */
static void offers_in_order(const char *first, const char *second, bool resorted, bool generic)
{
    now_checking("%s then %s, resorted %d", first, second, resorted);
    bool is_first = strcmp(second, "default") == 0;
    const char *name = is_first ? first : second;
    const char *property = strcmp(name, "legacy") == 0 ? "provider=legacy" : "provider=des";
    OSSL_LIB_CTX *library = library_in_order(first, second, resorted);
    OSSL_PROVIDER *provider = NULL;
    CHECK(OSSL_PROVIDER_do_all(library, find_module, &provider) && provider);
    CHECK(!!key_type(provider, "DES-EDE3-CBC", property) == is_first);
    CHECK(!!key_type(provider, "GENERIC-SECRET", property) == generic);
    CHECK(key_type(provider, "DES-ECB", property));
    OSSL_LIB_CTX_free(library);
}

int main(int argc, char **argv)
{
    if (argc > 1 && strcmp(argv[1], "as-legacy") == 0) {
        skip_if_legacy_is_built_in();
        offers_in_order("default", "legacy", true, true);
        offers_in_order("legacy", "default", false, false);
        return 0;
    }
    random_fill(bytes, sizeof bytes);
    offers("", "?provider=des", true, false, true);
    offers("", "provider=des", true, false, true);
    offers("", "?provider!=default", true, false, false);
    offers("", "", false, true, false);
    offers("", "?provider=default", false, true, false);
    offers("algorithms = DES-CBC, DES-ECB", "?provider=des", false, false, true);
    offers_in_order("des", "default", false, false);
    offers_in_order("des", "default", true, true);
    offers_in_order("default", "ancient", false, true);
    offers_in_order("default", "ancient", true, false);
    return 0;
}
