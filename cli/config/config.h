/* A configuration: its text, where each line came from, and what libcrypto's parser makes of it. */
#ifndef CLI_CONFIG_H
#define CLI_CONFIG_H

#include "sections.h"
#include "source.h"
#include "util/report.h"
#include "util/settings.h"

struct config {
    const char *path;
    const char *root; /* the configuration that includes this file, if it is only a part */
    struct buffer text;

    /* Set it to fall back on our scanner if libcrypto rejects the text. It is cleared if not. */
    bool is_lenient;

    /* These describe the whole configuration: the root if there is one, or else this file. */
    struct buffer whole;
    struct source source;
    CONF *parsed;
    struct sections sections[APPS];

    /* If `text` is a file without its block, this is the whole file, for its line numbers. */
    const struct config *with_block;
};

/* The caller frees these. The current one is OPENSSL_CONF, or else the system's. */
char *config_system_path(void);
char *config_current_path(void);

/* Whether the path leads to that file, under whatever name. */
bool config_is_system(const char *path);
bool config_is_current(const char *path);

/* The current configuration or the system's, if that includes this file; else NULL. */
char *config_find_root(const struct config *config);

/* On failure these report why. Start from {.path = ...}, and call config_free either way. */
bool config_read(struct config *config, struct report *report);
bool config_parse(struct config *config, struct report *report);
bool config_load(struct config *config, struct report *report); /* both */
void config_free(struct config *config);

/* As config_load, but it takes a missing file for an empty one, unless `run` wrote that file. */
bool config_load_if_any(struct config *config, struct report *report);

/* "FILE:LINE" of the assignment that takes effect, or else just the configuration's path. */
const char *config_place(const struct config *config, const char *section, const char *key);

/* The same for the line that one of OpenSSL's errors is about. */
const char *config_place_of_error(const struct config *config, const char *error);

/* Warns of each .include that cannot be read, or only from this directory. */
void config_warn_of_includes(const struct config *config, struct report *report);

#endif
