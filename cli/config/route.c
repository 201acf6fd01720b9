#include "route.h"

#include <string.h>

#include "os/os.h"

const char *reader_key(enum reader reader)
{
    return reader == NODE ? "nodejs_conf" : "openssl_conf";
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

struct listing route_listing_at(const struct route *route, int index)
{
    const CONF_VALUE *call, *entry;
    for (int i = 0; (call = entry_at(route->conf, route->init, i)) != NULL; i++) {
        const char *list = calls_module(call, "providers") ? call->value : NULL;
        for (int j = 0; (entry = entry_at(route->conf, list, j)) != NULL; j++)
            if (index-- == 0)
                return listing_of(route->conf, entry);
    }
    return (struct listing){0};
}

struct listing route_listing(const struct route *route, const char *name)
{
    struct listing listing;
    for (int i = 0; (listing = route_listing_at(route, i)).key != NULL; i++)
        if (same_text(listing.name, name))
            break;
    return listing;
}

/* Under another name it is known by its file, unless it only stands in for the legacy provider. */
static bool looks_like_des(const struct route *route, const struct listing *listing)
{
    const char *module = value_of(route->conf, listing->section, "module");
    return same_but_for_case(listing->name, "des") || same_but_for_case(listing->key, "des") ||
           (module && same_text(os_file_name(module), MODULE_FILE) &&
            !same_text(listing->name, "legacy"));
}

struct route route_find(const CONF *conf, enum reader reader)
{
    struct route route = {.conf = conf, .init = value_of(conf, "default", reader_key(reader))};
    const CONF_VALUE *call;
    for (int i = 0; (call = entry_at(conf, route.init, i)) != NULL; i++) {
        if (calls_module(call, "providers"))
            route.providers = call->value;
        else if (calls_module(call, "alg_section"))
            route.properties = call->value;
    }
    route.des = route_listing(&route, "des");
    struct listing listing;
    for (int i = 0; !route.des.key && (listing = route_listing_at(&route, i)).key != NULL; i++)
        if (looks_like_des(&route, &listing))
            route.des = listing;
    return route;
}

enum { SPELLINGS = 5 };

static bool is_among(const char *value, const char *const words[SPELLINGS])
{
    for (size_t i = 0; value && i < SPELLINGS; i++)
        if (same_but_for_case(value, words[i]))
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

bool route_activates(const struct route *route, const char *section)
{
    const char *value = value_of(route->conf, section, "activate");
    return value && !means_no(value);
}

const char *route_query(const struct route *route)
{
    const char *query = value_of(route->conf, route->properties, "default_properties");
    return query ? query : "";
}
