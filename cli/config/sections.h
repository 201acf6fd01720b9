/* The sections that lead a program to its providers. */
#ifndef CLI_SECTIONS_H
#define CLI_SECTIONS_H

#include "syntax.h"

/* Node reads the same file as other programs, but starts from a key of its own. */
enum app { APP_DEFAULT, APP_NODE, APPS };
const char *sections_start_key(enum app app);

/*
 * OpenSSL 1.1.1, which Node 16 has, stops at a `providers` line. Under ".pragma = dollarid:on"
 * OpenSSL 3 takes this suffix as part of a section's name, while 1.1.1 expands it to nothing.
 */
#define SECTIONS_FOR_OPENSSL_3 "$des_none"

/* An entry in a list of providers: "key = section". It is loaded as `name`. */
struct sections_listing {
    const char *list, *key, *section, *name;
};

/* Names of sections, each NULL if nothing leads to one. They last as long as `conf`. */
struct sections {
    const CONF *conf;
    const char *init, *providers, *properties;
    struct sections_listing *listings, des; /* the caller frees `listings` */
    size_t listing_count;
};

void sections_find(struct sections *sections, const CONF *conf, enum app app);

/*
 * Whether a line of the `init` section configures that module of libcrypto. libcrypto ignores a
 * suffix, and accepts any start of the name: "providers.2" and "provider" both mean "providers".
 */
bool sections_entry_configures(const CONF_VALUE *entry, const char *module);

/* Finds the provider of that name. If it is not listed, every field is NULL. */
struct sections_listing sections_listing(const struct sections *sections, const char *name);

/* Where libcrypto looks for a module that is not given by its full path. */
const char *sections_modules_directory(void);

/* The file that a `module` line with this value names. The caller frees it. */
char *sections_resolve_module(const char *module);

/* Where libcrypto looks for its module. The caller frees it. */
char *sections_module_path(const struct sections *sections, const struct sections_listing *listing);

/* Whether every OpenSSL activates it. Only early versions do so for "activate = 0". */
bool sections_activates(const struct sections *sections, const char *section);

/* The default property query, or "". */
const char *sections_query(const struct sections *sections);

#endif
