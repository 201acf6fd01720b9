#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

#include "os/os.h"

const char *os_prefix_to_replace(const char *path)
{
    char *real = realpath(path, NULL);
    bool may = !real || (access(real, W_OK) == 0 && access(dirname(real), W_OK) == 0);
    free(real);
    return may ? "" : OS_SUDO;
}

bool os_is_absolute(const char *path)
{
    return path[0] == '/';
}

const char *os_file_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static char *beside(const char *path, const char *name)
{
    return text_format("%.*s%s", (int)(os_file_name(path) - path), path, name);
}

bool os_is_same_file(const char *a, const char *b)
{
    struct stat first, second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

void os_add_identity(struct buffer *words, const char *path)
{
    struct stat status;
    if (stat(path, &status) == 0)
        buffer_printf(words, " %ju %jd.%ld", (uintmax_t)status.st_ino,
                      (intmax_t)status.st_ctim.tv_sec, status.st_ctim.tv_nsec);
}

/* Links are not followed, as a link may be the path that stays the same across upgrades. */
char *os_absolute(const char *path)
{
    char *directory = os_is_absolute(path) ? NULL : realpath(".", NULL);
    while (directory && text_starts_with(path, "./"))
        path += 2;
    char *absolute = text_format("%s%s%s", directory ? directory : "", directory ? "/" : "", path);
    free(directory);
    return absolute;
}

char *os_library_of(const void *address)
{
    Dl_info mapped;
    return dladdr(address, &mapped) ? text_format("%s", mapped.dli_fname) : NULL;
}

char *os_beside_program(const char *name)
{
    char *program = realpath("/proc/self/exe", NULL);
    char *mapped = os_library_of("a constant of this program");
    if (!program && mapped && strchr(mapped, '/'))
        program = realpath(mapped, NULL);
    char *path = program ? beside(program, name) : NULL;
    free(mapped);
    free(program);
    return path;
}

/* Access lists and SELinux labels decide who can read the file, as its mode does. */
static bool copy_attributes(const char *from, int to)
{
    bool ok = true;
#ifdef __linux__
    enum { LIMIT = 65536 };
    char *names = memory_grow(NULL, LIMIT, 2), *value = names + LIMIT;
    ssize_t total = listxattr(from, names, LIMIT);
    fremovexattr(to, "system.posix_acl_access"); /* inherited from the directory */
    for (const char *name = names; ok && name - names < total; name += strlen(name) + 1) {
        ssize_t length = getxattr(from, name, value, LIMIT);
        bool vouches_for_content =
            text_equals(name, "security.ima") || text_equals(name, "security.evm");
        ok = vouches_for_content || length < 0 ||
             fsetxattr(to, name, value, (size_t)length, 0) == 0 || errno == ENOTSUP;
    }
    free(names);
#else
    (void)from, (void)to;
#endif
    return ok;
}

/* Returns 0 or an errno value. */
static int write_new_file(const char *path, const char *original, const struct stat *status,
                          const struct buffer *text)
{
    int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL, 0600);
    FILE *file = descriptor < 0 ? NULL : fdopen(descriptor, "wb");
    if (!file)
        return errno;
    bool ok = fwrite(buffer_text(text), 1, text->length, file) == text->length &&
              fflush(file) == 0 && fchown(descriptor, status->st_uid, status->st_gid) == 0 &&
              copy_attributes(original, descriptor) &&
              fchmod(descriptor, status->st_mode & 07777) == 0 && fsync(descriptor) == 0;
    int error = ok ? 0 : errno;
    return fclose(file) != 0 && ok ? errno : error;
}

/* The new file has a fixed name that no .include reads. After a crash, the next run deletes it. */
static int swap_in(const char *target, const struct stat *status, const struct buffer *text)
{
    char *new_file = text_format("%s.des-provider-new", target);
    sigset_t all, usual;
    sigfillset(&all);
    signal(SIGXFSZ, SIG_IGN);
    sigprocmask(SIG_BLOCK, &all, &usual);

    unlink(new_file);
    int error = write_new_file(new_file, target, status, text);
    if (!error && rename(new_file, target) != 0)
        error = errno == EBUSY ? OS_FILE_IS_MOUNTED : errno;
    if (error)
        unlink(new_file);

    signal(SIGXFSZ, SIG_IGN); /* discards one that is pending */
    sigprocmask(SIG_SETMASK, &usual, NULL);
    free(new_file);
    return error;
}

static int replace_target(const char *target, const struct buffer *expected,
                          const struct buffer *text)
{
    struct stat status;
    if (stat(target, &status) != 0 || access(target, W_OK) != 0)
        return errno;
    if (!S_ISREG(status.st_mode) || !buffer_equals_file(expected, target))
        return OS_FILE_HAS_CHANGED;
    return status.st_nlink > 1 ? OS_FILE_HAS_LINKS : swap_in(target, &status, text);
}

/* Waits only two seconds, as anyone who can read the directory could hold its lock for ever. */
static bool is_locked_out(int directory)
{
    enum { TRIES = 200, NANOSECONDS = 10000000 };
    for (int i = 0; i < TRIES; i++) {
        if (flock(directory, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK)
            return false;
        nanosleep(&(struct timespec){.tv_nsec = NANOSECONDS}, NULL);
    }
    return true;
}

int os_replace(const char *path, const struct buffer *expected, const struct buffer *text)
{
    char *resolved = realpath(path, NULL);
    const char *target = resolved ? resolved : path;
    char *directory_path = beside(target, ".");

    /* Lock the directory: a lock on the file would not pass to the file that replaces it. */
    int directory = open(directory_path, O_RDONLY);
    int error =
        is_locked_out(directory) ? OS_FILE_IS_LOCKED : replace_target(target, expected, text);
    if (directory >= 0) {
        fsync(directory);
        close(directory);
    }
    free(directory_path);
    free(resolved);
    return error;
}
