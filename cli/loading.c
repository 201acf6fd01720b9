/* Whether the providers load, and if not, why. */
#include "loading.h"

#include <dlfcn.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <openssl/core_names.h>
#include <openssl/err.h>
#include <openssl/evp.h>
#include <openssl/provider.h>

static const char *provider_text(const OSSL_PROVIDER *provider, const char *key)
{
    const char *text = "";
    OSSL_PARAM params[] = {OSSL_PARAM_utf8_ptr(key, &text, 0), OSSL_PARAM_END};
    OSSL_PROVIDER_get_params(provider, params);
    return text;
}

static int note_if_ours(OSSL_PROVIDER *provider, void *found)
{
    if (strcmp(provider_text(provider, OSSL_PROV_PARAM_NAME), "des-provider") == 0)
        *(OSSL_PROVIDER **)found = provider;
    return 1;
}

static const OSSL_PROVIDER *our_provider(OSSL_LIB_CTX *library)
{
    OSSL_PROVIDER *found = NULL;
    OSSL_PROVIDER_do_all(library, note_if_ours, &found);
    return found;
}

static void describe(const OSSL_PROVIDER *provider)
{
    Dl_info mapped;
    fact("module", "%s",
         dladdr(OSSL_PROVIDER_get0_dispatch(provider), &mapped) ? mapped.dli_fname : "unknown");
    fact("version", "%s", provider_text(provider, OSSL_PROV_PARAM_VERSION));
    fact("running", "%s", provider_text(provider, OSSL_PROV_PARAM_BUILDINFO));
}

/* Where libcrypto looks for it. */
static void find_module(char *path, size_t size, const struct config *config)
{
    const char *module = config_value(config, config->des_section, "module");
    const char *folder = getenv("OPENSSL_MODULES");
    if (module && module[0] == '/')
        snprintf(path, size, "%s", module);
    else
        snprintf(path, size, "%s/%s%s", folder ? folder : OPENSSL_info(OPENSSL_INFO_MODULES_DIR),
                 module ? module : config->des_name, module ? "" : ".so");
}

/* The provider's section less `activate`, as a configuration of its own. */
static BIO *dormant_copy(const struct config *config)
{
    BIO *text = BIO_new(BIO_s_mem());
    BIO_printf(text,
               "openssl_conf = _init\n[_init]\nproviders = _list\n[_list]\n%s = _des\n[_des]\n",
               config->des_name);
    STACK_OF(CONF_VALUE) *entries = NCONF_get_section(config->parsed, config->des_section);
    for (int i = 0; i < sk_CONF_VALUE_num(entries); i++) {
        const CONF_VALUE *entry = sk_CONF_VALUE_value(entries, i);
        if (strcmp(entry->name, "activate") == 0)
            continue;
        BIO_printf(text, "%s = \"", entry->name);
        for (const char *letter = entry->value; *letter; letter++)
            BIO_printf(text, "%s%c", strchr("\"\\", *letter) ? "\\" : "", *letter);
        BIO_puts(text, "\"\n");
    }
    return text;
}

/* OpenSSL throws away the errors of a provider that it activates, but not of one that we load. */
static bool loads_by_hand(const struct config *config)
{
    OSSL_LIB_CTX *library = OSSL_LIB_CTX_new();
    CONF *conf = NCONF_new_ex(library, NULL);
    BIO *text = dormant_copy(config);
    OSSL_PROVIDER *provider = NULL;
    if (NCONF_load_bio(conf, text, NULL) > 0 && CONF_modules_load(conf, NULL, 0) > 0)
        provider = OSSL_PROVIDER_load(library, config->des_name);
    bool ours = provider && our_provider(library);
    if (provider)
        OSSL_PROVIDER_unload(provider);
    BIO_free(text);
    NCONF_free(conf);
    OSSL_LIB_CTX_free(library);
    return ours;
}

static void explain_unlisted(const struct config *config, struct report *report)
{
    if (!config->init_section)
        problem(report, "the provider is not activated: there is no openssl_conf line before the "
                        "first section");
    else if (!config->providers_section)
        problem(report, "the provider is not activated: [%s] has no providers line",
                config->init_section);
    else if (!config->des_section)
        problem(report, "the provider is not activated: [%s] does not list des",
                config->providers_section);
    else
        problem(report, "the provider is not activated: there is no section [%s]",
                config->des_section);
    mend("set OPENSSL_CONF=%s, or end the configuration with: .include %s", INSTALLED_CNF,
         INSTALLED_CNF);
}

static void explain_absence(const struct config *config, struct report *report)
{
    if (!config->des_section || !NCONF_get_section(config->parsed, config->des_section)) {
        explain_unlisted(config, report);
        return;
    }
    char module[4096];
    const char *first_error = "";
    find_module(module, sizeof module, config);

    if (access(module, R_OK) != 0) {
        problem(report, "the module is missing: %s: %s", module, strerror(errno));
        mend("install it there, or give its full path as \"module\" in [%s]; the usual place is %s",
             config->des_section, INSTALLED_MODULE);
    } else if (loads_by_hand(config)) {
        problem(report, "the provider is not activated, though its module loads");
        mend("put \"activate = 1\" in [%s], and correct any problem above", config->des_section);
    } else if (ERR_peek_error_data(&first_error, NULL) && strstr(first_error, "des provider: ")) {
        problem(report, "a bad setting stops the load: %s", first_error);
        mend("correct it in [%s]", config->des_section);
    } else {
        problem(report, "the module cannot be loaded: %s", module);
        print_queued_errors();
        mend("rebuild or reinstall des-provider for this system");
    }
    ERR_clear_error();
}

static void check_default_provider(const struct config *config, struct report *report)
{
    EVP_MD *digest = EVP_MD_fetch(NULL, "SHA2-256", NULL);
    if (!digest && !OSSL_PROVIDER_available(NULL, "default")) {
        problem(report, "the default provider is lost, and with it AES, SHA-2, TLS and SSH");
        mend("put \"default = default_sect\" in [%s], and \"activate = 1\" in [default_sect]",
             config->providers_section ? config->providers_section : "provider_sect");
    } else if (!digest) {
        problem(report, "default_properties hides the default provider's algorithms");
        mend("write \"default_properties = ?provider=des\", with the question mark");
    }
    EVP_MD_free(digest);
    ERR_clear_error();
}

/* Node reads the same file, but starts from a key of its own. */
static void check_node(const struct config *config, struct report *report)
{
    const char *section = config_value(config, "default", "nodejs_conf");
    const char *list = config_value(config, section, "providers");
    if (config_value(config, list, config->des_name) || (list && list == config->providers_section))
        return;
    warning(report, "Node.js will not have DES: %s",
            section ? "nodejs_conf does not lead to the provider" : "there is no nodejs_conf line");
    mend("put \"nodejs_conf = %s\" beside openssl_conf", config->init_section);
}

void check_loading(const struct config *config, struct report *report)
{
    if (CONF_modules_load(config->parsed, NULL, 0) <= 0) {
        problem(report, "OpenSSL gives up part way through the configuration");
        print_queued_errors();
        mend("correct the section or line named above");
    }
    const OSSL_PROVIDER *provider = our_provider(NULL);
    if (provider)
        describe(provider);
    else
        explain_absence(config, report);
    check_default_provider(config, report);
    if (provider && config->des_name)
        check_node(config, report);
}
