#include "sections.h"

#include <string.h>
#include <strings.h>

#include "os/os.h"

const char *app_key(enum app app)
{
    return app == APP_NODE ? "nodejs_conf" : "openssl_conf";
}

bool calls_module(const CONF_VALUE *entry, const char *module)
{
    return strcspn(entry->name, ".") == strlen(module) && begins_with(entry->name, module);
}

static struct listing listing_of(const CONF *conf, const CONF_VALUE *entry)
{
    const char *identity = value_of(conf, entry->value, "identity");
    const char *dot = strchr(entry->name, '.');
    const char *name = dot ? dot + 1 : entry->name;
    return (struct listing){entry->section, entry->name, entry->value, identity ? identity : name};
}

struct listing listed_provider_at(const struct sections *sections, int index)
{
    const CONF_VALUE *call, *entry;
    for (int i = 0; (call = entry_at(sections->conf, sections->init, i)) != NULL; i++) {
        const char *list = calls_module(call, "providers") ? call->value : NULL;
        for (int j = 0; (entry = entry_at(sections->conf, list, j)) != NULL; j++)
            if (index-- == 0)
                return listing_of(sections->conf, entry);
    }
    return (struct listing){0};
}

struct listing listed_provider(const struct sections *sections, const char *name)
{
    struct listing listing;
    for (int i = 0; (listing = listed_provider_at(sections, i)).key != NULL; i++)
        if (same_text(listing.name, name))
            break;
    return listing;
}

/* Under another name it is known by its file, unless it only stands in for the legacy provider. */
static bool looks_like_des(const struct sections *sections, const struct listing *listing)
{
    const char *module = value_of(sections->conf, listing->section, "module");
    return (strcasecmp(listing->name, "des") == 0) || (strcasecmp(listing->key, "des") == 0) ||
           (module && same_text(os_file_name(module), MODULE_FILE) &&
            !same_text(listing->name, "legacy"));
}

struct sections sections_find(const CONF *conf, enum app app)
{
    struct sections sections = {.conf = conf, .init = value_of(conf, "default", app_key(app))};
    const CONF_VALUE *call;
    for (int i = 0; (call = entry_at(conf, sections.init, i)) != NULL; i++) {
        if (calls_module(call, "providers"))
            sections.providers = call->value;
        else if (calls_module(call, "alg_section"))
            sections.properties = call->value;
    }
    sections.des = listed_provider(&sections, "des");
    struct listing listing;
    for (int i = 0; !sections.des.key && (listing = listed_provider_at(&sections, i)).key != NULL;
         i++)
        if (looks_like_des(&sections, &listing))
            sections.des = listing;
    return sections;
}

enum { SPELLINGS = 5 };

static bool is_among(const char *value, const char *const words[SPELLINGS])
{
    for (size_t i = 0; value && i < SPELLINGS; i++)
        if (strcasecmp(value, words[i]) == 0)
            return true;
    return false;
}

bool means_no(const char *value)
{
    return is_among(value, (const char *[]){"0", "n", "no", "false", "off"});
}

bool means_yes(const char *value)
{
    return is_among(value, (const char *[]){"1", "y", "yes", "true", "on"});
}

bool is_activated(const struct sections *sections, const char *section)
{
    const char *value = value_of(sections->conf, section, "activate");
    return value && !means_no(value);
}

const char *default_query(const struct sections *sections)
{
    const char *query = value_of(sections->conf, sections->properties, "default_properties");
    return query ? query : "";
}
