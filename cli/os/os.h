/* All that the command asks of the operating system beyond standard C, stat and opendir. */
#ifndef CLI_OS_H
#define CLI_OS_H

#include "util/report.h"

#ifdef _WIN32
#define OS_PATH_SEPARATOR ";"
#define OS_PROGRAM_SUFFIX ".exe"
#define OS_WITH_PRIVILEGE "as administrator"
#define OS_SUDO ""
#define OS_MAKE_DIRECTORY "mkdir"
#define OS_MAKE_LINK "copy"
#define OS_VARIABLE_START "set "
#define OS_VARIABLE_END "&& "
#else
#define OS_PATH_SEPARATOR ":"
#define OS_PROGRAM_SUFFIX ""
#define OS_WITH_PRIVILEGE "with sudo"
/* Pieces of the commands that we suggest. -f replaces a link that leads nowhere. */
#define OS_SUDO "sudo "
#define OS_MAKE_DIRECTORY "mkdir -p"
#define OS_MAKE_LINK "ln -sf"
#define OS_VARIABLE_START ""
#define OS_VARIABLE_END " "
#endif

/* Runs `job` once for each task, where it can neither change nor crash this process. */
typedef void os_job(unsigned task, const struct buffer *input, struct buffer *output);
void os_isolate(os_job *job, const struct buffer *input, const unsigned *tasks,
                struct buffer *outputs, unsigned count);

/*
 * Windows cannot fork, so there the above starts this program again. In that process, this runs the
 * job and does not return. So a program has only one such job, and calls this first.
 */
void os_work_if_isolated(os_job *job, int argc, char **argv);

/* A directory in which `run` could keep its file. */
struct os_directory {
    enum {
        OS_DIRECTORY_SHARED, /* other users should be able to reach it */
        OS_DIRECTORY_IN_HOME,
        OS_DIRECTORY_UNTIL_REBOOT,
        OS_DIRECTORY_TEMPORARY,
    } kind;
    char *path;
};

/* Lists this user's, the best first, and returns how many there are. The caller frees the paths. */
enum { OS_MOST_DIRECTORIES = 4 };
size_t os_lasting_directories(struct os_directory directories[OS_MOST_DIRECTORIES]);

/*
 * Makes the directory if need be, and checks that no other user can change it. Returns the path to
 * keep files under, which no other user can read if they are private; or else NULL, and says why.
 */
char *os_prepare_directory(const struct os_directory *directory, bool is_private,
                           struct buffer *why_not);

/* Whether a command that we start could change to a user who cannot read the directory. */
bool os_is_closed_after_change_of_user(const char *directory);

/* Puts a whole file there in one step, in place of any other. Returns 0 or an errno value. */
int os_write_lasting_file(const char *path, const struct buffer *text, bool is_private);

/*
 * Becomes the command, which is the end of this program's own arguments, with OPENSSL_CONF set.
 * Where it cannot, or on Windows, it returns the exit status.
 */
enum { OS_CANNOT_EXECUTE = 126, OS_NOT_FOUND = 127 };
int os_run(char **command, const char *configuration, struct report *report);

/*
 * Replaces the file whole or not at all, provided that it still holds `expected`. Returns 0, an
 * errno value, or one of these.
 */
enum {
    OS_FILE_HAS_CHANGED = -1,
    OS_FILE_IS_LOCKED = -2,
    OS_FILE_HAS_LINKS = -3,
    OS_FILE_IS_MOUNTED = -4
};
int os_replace(const char *path, const struct buffer *expected, const struct buffer *text);

/* What this user must type before a command that does so: OS_SUDO, or nothing. */
const char *os_prefix_to_replace(const char *path);

bool os_is_absolute(const char *path);
const char *os_file_name(const char *path);
bool os_is_same_file(const char *a, const char *b);

/* Whether it is an ordinary file or a directory that every user can read. */
bool os_is_public(const char *path);

#ifndef _WIN32
/* Whether it exists, and only this user and root can put another in its place. Says why not. */
bool os_is_own_path(const char *path, struct buffer *why_not);
#endif

/* Adds text that changes whenever the file does, but reveals nothing of the file's content. */
void os_add_identity(struct buffer *words, const char *path);

/*
 * Finds where readers of the configuration cannot reach the module, and where a user who cannot
 * edit the configuration can replace the module. The caller frees the list and its paths.
 */
struct os_risks {
    struct os_risk {
        enum os_risk_kind {
            OS_UNREADABLE,
            OS_OWNER_CAN_WRITE,
            OS_GROUP_CAN_WRITE,
            OS_ALL_CAN_WRITE,
            OS_ACCESS_LIST_LETS_WRITE, /* on Windows */
        } kind;
        char *path; /* the module, or a directory or link on the way to it */
    } * list;
    size_t count;
};
struct os_risks os_module_risks(const char *module, const char *configuration);

/* The caller frees these. The last two are NULL if the answer is not known. */
char *os_absolute(const char *path);
char *os_beside_program(const char *name);
char *os_library_of(const void *address);

#endif
