/* All that the command asks of the operating system beyond standard C, stat and opendir. */
#ifndef CLI_OS_H
#define CLI_OS_H

#include "util/report.h"

#ifdef _WIN32
#define PATH_SEPARATOR ";"
#define PROGRAM_SUFFIX ".exe"
#define WITH_PRIVILEGE "as administrator"
#else
#define PATH_SEPARATOR ":"
#define PROGRAM_SUFFIX ""
#define WITH_PRIVILEGE "with sudo"
#endif

/* Runs `job` once for each output, where it can neither change nor crash this process. */
typedef void isolated_job(unsigned index, const struct buffer *input, struct buffer *output);
void os_isolate(isolated_job *job, const struct buffer *input, struct buffer *outputs,
                unsigned count);

/*
 * Windows cannot fork, so there the above starts this program again. In that process, this runs the
 * job and does not return. So a program has only one such job, and calls this first.
 */
void os_serve_if_isolated(isolated_job *job, int argc, char **argv);

/*
 * A lasting folder that no other user can change, nor read if it is to be private; or NULL. It
 * warns if a command may be unable to reach it. The caller frees the path.
 */
#define RUN_FOLDER_VARIABLE "DES_PROVIDER_RUN_FOLDER"
char *os_lasting_folder(bool is_private, struct report *report);

/* Puts a whole file there in one step, in place of any other. Returns 0 or an errno value. */
int os_write_lasting_file(const char *path, const struct buffer *text, bool is_private);

/*
 * Becomes the command, which is the end of this program's own arguments, with OPENSSL_CONF set.
 * Where it cannot, or on Windows, it returns the exit status.
 */
enum { CANNOT_EXECUTE = 126, NOT_FOUND = 127 };
int os_run(char **command, const char *configuration, struct report *report);

/*
 * Replaces the file whole or not at all, provided that it still holds `expected`. Returns 0, an
 * errno value, or one of these.
 */
enum { FILE_HAS_CHANGED = -1, FILE_IS_LOCKED = -2, FILE_HAS_LINKS = -3, FILE_IS_MOUNTED = -4 };
int os_replace(const char *path, const struct buffer *expected, const struct buffer *text);

bool os_is_absolute(const char *path);
const char *os_file_name(const char *path);
bool os_is_same_file(const char *a, const char *b);

/* Whether it is an ordinary file or a folder that every user can read. */
bool os_is_public(const char *path);

/* Adds words that change whenever the file does, and say nothing of what it holds. */
void os_add_identity(struct buffer *words, const char *path);

/* Warns if some who can read the configuration cannot read the module, or if others can swap it. */
void os_warn_of_module(const char *module, const char *configuration, struct report *report);

/* The caller frees these. The last two are NULL if the answer is not known. */
char *os_absolute(const char *path);
char *os_beside_program(const char *name);
char *os_library_of(const void *address);

#endif
