/* All that the command asks of the operating system beyond standard C, stat and opendir. */
#ifndef CLI_OS_H
#define CLI_OS_H

#include "util/buffer.h"

#ifdef _WIN32
#define PATH_SEPARATOR ";"
#define PROGRAM_SUFFIX ".exe"
#define WITH_PRIVILEGE "as administrator"
#else
#define PATH_SEPARATOR ":"
#define PROGRAM_SUFFIX ""
#define WITH_PRIVILEGE "with sudo"
#endif

/* Runs `job` where it can neither change nor crash this process, and collects its output. */
typedef void isolated_job(const struct buffer *input, struct buffer *output);
void os_isolate(isolated_job *job, const struct buffer *input, struct buffer *output);

/*
 * Windows cannot fork, so there the above starts this program again. In that process, this runs the
 * job and does not return. So a program has only one such job, and calls this first.
 */
void os_serve_if_isolated(isolated_job *job, int argc, char **argv);

/*
 * Runs a command with OPENSSL_CONF naming a temporary file that holds `configuration`, and returns
 * its exit status. If a signal ends the command, it ends this process too. The command is the end
 * of this program's own arguments.
 */
int os_run(char **command, const struct buffer *configuration, bool is_private);

/*
 * Replaces the file whole or not at all, provided that it still holds `expected`. Returns 0, an
 * errno value, or FILE_HAS_CHANGED.
 */
enum { FILE_HAS_CHANGED = -1 };
int os_replace(const char *path, const struct buffer *expected, const struct buffer *text);

bool os_is_absolute(const char *path);
const char *os_file_name(const char *path);
bool os_is_same_file(const char *a, const char *b);

/* Whether no ordinary user but the configuration's owner can rewrite the module. */
bool os_is_guarded(const char *module, const char *configuration);

/* The caller frees these. The last two are NULL if the answer is not known. */
char *os_absolute(const char *path);
char *os_beside_program(const char *name);
char *os_library_of(const void *address);

#endif
