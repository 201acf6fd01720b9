/* A configuration as OpenSSL's own parser reads it, and the way through it to the provider. */
#ifndef CHECK_CONFIG_H
#define CHECK_CONFIG_H

#include <stdbool.h>

#include <openssl/conf.h>

#include "report.h"

/* A section's name is NULL if the way does not get that far. */
struct config {
    const char *path;
    CONF *parsed;
    const char *init_section, *providers_section, *properties_section, *des_section;
    const char *des_name; /* what the provider is loaded as */
};

/* Reports why not, if the file cannot be read. Free `parsed` either way. */
bool config_read(struct config *config, const char *path, struct report *report);

/* Unlike NCONF_get_string, this does not fall back on the default section. */
const char *config_value(const struct config *config, const char *section, const char *key);

/* Reports the faults that show in the text alone. */
void config_lint(const struct config *config, struct report *report);

#endif
