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
    bool is_lenient; /* if libcrypto cannot parse it, take it as we read it; else cleared */

    /* These are of the whole. */
    struct buffer whole;
    struct source source;
    CONF *parsed;
    struct sections sections[APPS];

    /* The file as it stands, if this is that without its block: its lines are the ones to name. */
    const struct config *with_block;
};

/* How a file starts that `run` wrote. */
#define RUN_HEADING "# Written by \"des-provider run\" for one command.\n"
bool config_is_runs(const struct config *config);

/* The caller frees these. The one in force is OPENSSL_CONF, if that is set. */
char *config_system_path(void);
char *config_path_in_force(void);

/* The configuration in force or the system's, if that includes this file; else NULL. */
char *config_find_root(const struct config *config);

/* These report why not. Start from {.path = ...}, and free it either way. */
bool config_read(struct config *config, struct report *report);
bool config_parse(struct config *config, struct report *report);
bool config_load(struct config *config, struct report *report); /* both */
void config_free(struct config *config);

/* "FILE:LINE" of the assignment in force, or where that is unsure, the configuration's path. */
const char *config_place(const struct config *config, const char *section, const char *key);

/* The same for the line that one of OpenSSL's errors is about. */
const char *config_place_of_error(const struct config *config, const char *error);

/* Warns of each .include that OpenSSL skips in silence. */
void config_warn_of_includes(const struct config *config, struct report *report);

#endif
