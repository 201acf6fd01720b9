#include "sections.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "os/os.h"

const char *sections_start_key(enum app app)
{
    return app == APP_NODE ? "nodejs_conf" : "openssl_conf";
}

bool sections_entry_configures(const CONF_VALUE *entry, const char *module)
{
    const char *dot = strrchr(entry->name, '.');
    size_t length = dot ? (size_t)(dot - entry->name) : strlen(entry->name);
    size_t shortest = module[0] == 's' ? 2 : 1; /* "s" alone is taken for stbl_section */
    return length >= shortest && strncmp(entry->name, module, length) == 0;
}

static void add_listings(struct sections *sections, const char *list)
{
    const CONF_VALUE *entry;
    for (int i = 0; (entry = syntax_entry(sections->conf, list, i)) != NULL; i++) {
        const char *identity = syntax_value(sections->conf, entry->value, "identity");
        const char *dot = strchr(entry->name, '.');
        struct sections_listing listing = {list, entry->name, entry->value,
                                           identity ? identity
                                           : dot    ? dot + 1
                                                    : entry->name};
        sections->listings =
            memory_grow(sections->listings, sections->listing_count + 1, sizeof listing);
        sections->listings[sections->listing_count++] = listing;
    }
}

struct sections_listing sections_listing(const struct sections *sections, const char *name)
{
    for (size_t i = 0; i < sections->listing_count; i++)
        if (text_equals(sections->listings[i].name, name))
            return sections->listings[i];
    return (struct sections_listing){0};
}

/* Recognises our provider under another name by its module's file, unless that name is legacy. */
static bool looks_like_des(const struct sections *sections, const struct sections_listing *listing)
{
    const char *module = syntax_value(sections->conf, listing->section, "module");
    return strcasecmp(listing->name, "des") == 0 ||
           (listing->key && strcasecmp(listing->key, "des") == 0) ||
           (module && text_equals(os_file_name(module), MODULE_FILE) &&
            !text_equals(listing->name, "legacy"));
}

/* libcrypto obeys every alg_section line in turn, so the last query counts, wherever it is. */
static void add_properties(struct sections *sections, const char *section)
{
    if (!*sections_query(sections) || syntax_value(sections->conf, section, "default_properties"))
        sections->properties = section;
}

void sections_find(struct sections *sections, const CONF *conf, enum app app)
{
    *sections = (struct sections){.conf = conf,
                                  .init = syntax_value(conf, "default", sections_start_key(app))};
    const CONF_VALUE *call;
    for (int i = 0; (call = syntax_entry(conf, sections->init, i)) != NULL; i++) {
        if (sections_entry_configures(call, "providers"))
            add_listings(sections, sections->providers = call->value);
        else if (sections_entry_configures(call, "alg_section"))
            add_properties(sections, call->value);
    }
    sections->des = sections_listing(sections, "des");
    for (size_t i = 0; !sections->des.key && i < sections->listing_count; i++)
        if (looks_like_des(sections, &sections->listings[i]))
            sections->des = sections->listings[i];
}

const char *sections_modules_directory(void)
{
    const char *directory = getenv("OPENSSL_MODULES");
    return directory ? directory : OPENSSL_info(OPENSSL_INFO_MODULES_DIR);
}

char *sections_resolve_module(const char *module)
{
    return os_is_absolute(module) ? text_format("%s", module)
                                  : text_format("%s/%s", sections_modules_directory(), module);
}

char *sections_module_path(const struct sections *sections, const struct sections_listing *listing)
{
    const char *module = syntax_value(sections->conf, listing->section, "module");
    return module ? sections_resolve_module(module)
                  : text_format("%s/%s%s", sections_modules_directory(), listing->name,
                                strrchr(MODULE_FILE, '.'));
}

bool sections_activates(const struct sections *sections, const char *section)
{
    const char *value = syntax_value(sections->conf, section, "activate");
    return value && !syntax_means_no(value);
}

const char *sections_query(const struct sections *sections)
{
    const char *query = syntax_value(sections->conf, sections->properties, "default_properties");
    return query ? query : "";
}
