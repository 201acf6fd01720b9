/* A configuration: its text, where each line came from, and what libcrypto's parser makes of it. */
#ifndef CLI_CONFIG_H
#define CLI_CONFIG_H

#include "sections.h"
#include "source.h"
#include "util/report.h"
#include "util/settings.h"

struct config {
    const char *path;
    struct buffer text;
    struct gap gap; /* where a block has been taken out of it */
    struct source source;
    CONF *parsed;
    struct sections sections[APPS];
};

/* How the file starts that `run` makes for its command. */
#define TEMPORARY_HEADING "# Written by \"des-provider run\" for one command.\n"

/* The system's file, and the one in force: OPENSSL_CONF if that is set. The caller frees them. */
char *config_system_path(void);
char *config_path_in_force(void);

/* These report why not. Start from {.path = ...}, and free it either way. */
bool config_read(struct config *config, struct report *report);
bool config_parse(struct config *config, struct report *report);
void config_free(struct config *config);

/* "FILE:LINE" of the assignment in force, or else the configuration's path. */
const char *config_place(const struct config *config, const char *section, const char *key);

/* The same for the line that one of OpenSSL's errors is about. */
const char *config_place_of_error(const struct config *config, const char *error);

/* Warns of each .include that OpenSSL skips in silence. */
void config_warn_of_includes(const struct config *config, struct report *report);

#endif
