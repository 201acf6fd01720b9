/* All that the command asks of the operating system beyond standard C, stat and opendir. */
#ifndef CLI_PLATFORM_H
#define CLI_PLATFORM_H

#include "report.h"

/* Runs `job` where it can neither change nor crash this process, and collects its output. */
typedef void isolated_job(const void *input, struct buffer *output);
void platform_isolate(isolated_job *job, const void *input, struct buffer *output);

/*
 * Runs a command with OPENSSL_CONF naming a temporary file that holds `configuration`, and returns
 * its exit status. If a signal ends the command, it ends this process too.
 */
int platform_run(char **command, const struct buffer *configuration, bool is_private);

/* Replaces the file whole or not at all, provided that it still holds `expected`. */
bool platform_replace(const char *path, const struct buffer *expected, const struct buffer *text,
                      struct report *report);

bool platform_is_absolute(const char *path);
const char *platform_file_name(const char *path);
bool platform_is_same_file(const char *a, const char *b);

/* Whether no ordinary user but the configuration's owner can rewrite the module. */
bool platform_is_guarded(const char *module, const char *configuration);

/* The caller frees these. The second is NULL if the program cannot find itself. */
char *platform_absolute(const char *path);
char *platform_beside_program(const char *name);

/* The library that holds `address`, or NULL. */
const char *platform_library_of(const void *address);

#endif
