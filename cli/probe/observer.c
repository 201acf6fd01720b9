#include "observer.h"

#include <stdlib.h>
#include <string.h>

#include <openssl/core_names.h>
#include <openssl/err.h>
#include <openssl/evp.h>
#include <openssl/provider.h>

#include "config/query.h"
#include "os/os.h"

enum { NESTING_LIMIT = 3 };

void note_finding(struct buffer *findings, enum aspect aspect, const char *name, const char *value)
{
    buffer_printf(findings, "%c%s%c%s%c", (int)aspect, name, 0, value, 0);
}

static void note_errors(struct buffer *findings, const char *name)
{
    char *errors = queued_errors();
    note_finding(findings, STATE, name, errors);
    free(errors);
}

static bool loads(OSSL_LIB_CTX *library, const struct buffer *text)
{
    CONF *conf = syntax_parse(library, text, NULL);
    bool ok = conf && CONF_modules_load(conf, NULL, 0) > 0;
    NCONF_free(conf);
    return ok;
}

/* A value that names a section stands for all that is in it. */
static void note_tree(const CONF *conf, const char *name, const char *value, enum aspect aspect,
                      unsigned depth, struct buffer *findings)
{
    if (depth == NESTING_LIMIT || !has_section(conf, value) || same_text(value, "default")) {
        note_finding(findings, aspect, name, value);
        return;
    }
    const CONF_VALUE *entry;
    for (int i = 0; (entry = entry_at(conf, value, i)) != NULL; i++) {
        if (depth == 0 && same_text(entry->name, "default_properties"))
            continue;
        char *path = formatted("%s/%s", name, entry->name);
        note_tree(conf, path, entry->value, aspect, depth + 1, findings);
        free(path);
    }
}

/* libcrypto cannot be asked for most of these, so they are read from what it parsed. */
static void note_settings(const struct route *route, struct buffer *findings)
{
    const CONF_VALUE *call;
    for (int i = 0; (call = entry_at(route->conf, route->init, i)) != NULL; i++)
        if (!calls_module(call, "providers"))
            note_tree(route->conf, call->name, call->value,
                      calls_module(call, "ssl_conf") ? TLS : OPTION, 0, findings);

    const char *query = route_query(route);
    for (struct clause clause; query_next(&query, &clause);)
        if (!same_text(clause.plain, PREFER_DES))
            note_finding(findings, PROPERTY, clause.plain, "set");
}

static bool libcrypto_knows(const CONF_VALUE *option)
{
    struct buffer text = {0};
    OSSL_LIB_CTX *library = OSSL_LIB_CTX_new();
    buffer_printf(&text, "openssl_conf = init\n[init]\nalg_section = options\n[options]\n");
    syntax_add_setting(&text, option->name, option->value);
    bool known = loads(library, &text);
    OSSL_LIB_CTX_free(library);
    buffer_free(&text);
    ERR_clear_error();
    return known;
}

/* A Fedora file stops any other libcrypto at such a line. The rest can still be judged. */
static void set_aside_foreign_options(const struct route *route, struct buffer *findings)
{
    const CONF_VALUE *option;
    for (int i = 0; (option = entry_at(route->conf, route->properties, i)) != NULL; i++)
        if (begins_with(option->name, "rh-") && !libcrypto_knows(option)) {
            note_finding(findings, STATE, STATE_FOREIGN, option->name);
            (void)sk_CONF_VALUE_delete(NCONF_get_section(route->conf, route->properties), i--);
        }
}

static const char *provider_text(const OSSL_PROVIDER *provider, const char *key)
{
    const char *text = "";
    OSSL_PARAM params[] = {OSSL_PARAM_utf8_ptr(key, &text, 0), OSSL_PARAM_END};
    OSSL_PROVIDER_get_params(provider, params);
    return text ? text : "";
}

static bool is_ours(const OSSL_PROVIDER *provider)
{
    return same_text(provider_text(provider, OSSL_PROV_PARAM_NAME), OUR_NAME);
}

struct census {
    struct buffer *findings;
    const char *des_name; /* if it is listed; a stand-in for `legacy` is then not the one meant */
    const OSSL_PROVIDER *des;
    bool has_default;
};

static int count_provider(OSSL_PROVIDER *provider, void *argument)
{
    struct census *census = argument;
    const char *name = OSSL_PROVIDER_get0_name(provider);
    note_finding(census->findings, PROVIDER, name, provider_text(provider, OSSL_PROV_PARAM_NAME));
    census->has_default |= same_text(name, "default");
    if (is_ours(provider) && (!census->des_name || same_text(name, census->des_name)))
        census->des = provider;
    return 1;
}

/* OpenSSL throws away the errors of a provider that it activates, but not of one that we load. */
static void load_by_hand(const struct route *route, struct buffer *findings)
{
    struct buffer text = {0};
    const CONF_VALUE *entry;
    buffer_printf(&text, "openssl_conf = _init\n[_init]\nproviders = _list\n[_list]\n"
                         "des = _des\n[_des]\n");
    syntax_add_setting(&text, "identity", route->des.name);
    for (int i = 0; (entry = entry_at(route->conf, route->des.section, i)) != NULL; i++)
        if (!same_text(entry->name, "activate"))
            syntax_add_setting(&text, entry->name, entry->value);

    OSSL_LIB_CTX *library = OSSL_LIB_CTX_new();
    OSSL_PROVIDER *provider =
        loads(library, &text) ? OSSL_PROVIDER_load(library, route->des.name) : NULL;
    if (provider)
        note_finding(findings, STATE, STATE_MODULE_ERROR,
                     is_ours(provider) ? "" : "it is another provider");
    else
        note_errors(findings, STATE_MODULE_ERROR);
    buffer_free(&text);
}

static void note_providers(OSSL_LIB_CTX *library, const struct route *route,
                           struct buffer *findings)
{
    struct census census = {.findings = findings, .des_name = route->des.name};
    OSSL_PROVIDER_do_all(library, count_provider, &census);

    /* The first finding of a name counts. A module that is missing here may be there next time. */
    struct listing listing;
    for (int i = 0; (listing = route_listing_at(route, i)).key != NULL; i++)
        if (route_activates(route, listing.section) && listing.key != route->des.key)
            note_finding(findings, PROVIDER, listing.name, "not loaded");

    if (EVP_default_properties_is_fips_enabled(library) ||
        (!census.has_default && route_activates(route, route_listing(route, "fips").section)))
        note_finding(findings, FIPS, FIPS_ONLY, "on");

    if (census.des) {
        char *module = os_library_of(OSSL_PROVIDER_get0_dispatch(census.des));
        note_finding(findings, STATE, STATE_MODULE, module ? module : "unknown");
        free(module);
        note_finding(findings, STATE, STATE_VERSION,
                     provider_text(census.des, OSSL_PROV_PARAM_VERSION));
        note_finding(findings, STATE, STATE_BUILD,
                     provider_text(census.des, OSSL_PROV_PARAM_BUILDINFO));
    } else if (route->des.key) {
        load_by_hand(route, findings);
    }
}

/* Nothing is torn down: the process ends here, and a provider's exit is not ours to test. */
void observe(const struct buffer *request, struct buffer *findings)
{
    enum reader reader = (enum reader)request->bytes[0];
    const struct buffer text = {.bytes = request->bytes + 1, .length = request->length - 1};
    OSSL_LIB_CTX *library = OSSL_LIB_CTX_new();
    CONF *conf = syntax_parse(library, &text, NULL);
    if (conf) {
        struct route route = route_find(conf, reader);
        note_settings(&route, findings);
        set_aside_foreign_options(&route, findings);
        if (CONF_modules_load(conf, reader == NODE ? reader_key(NODE) : NULL, 0) <= 0)
            note_errors(findings, STATE_ERROR);
        note_providers(library, &route, findings);
        observe_algorithms(library, findings);
        observe_self_test(library, findings);
        if (reader == PROGRAMS) /* Node has a libssl of its own */
            observe_tls(library, findings);
    } else {
        note_errors(findings, STATE_ERROR);
    }
    buffer_printf(findings, "%c", END_OF_FINDINGS);
}
