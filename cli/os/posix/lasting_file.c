/* Where `run` keeps its configuration. */
#include <libgen.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <unistd.h>

#include "os/os.h"
#include "permissions.h"

/* Makes nothing where another user could interfere, and nothing more than `levels` deep. */
static bool make_folder(const char *path, mode_t mode, unsigned levels)
{
    struct stat status;
    if (levels > 0 && lstat(path, &status) != 0) {
        char *parent = formatted("%s", path);
        if (make_folder(dirname(parent), 0700, levels - 1))
            mkdir(path, mode);
        free(parent);
    }
    return is_own_path(path);
}

/* Unlike those above it, the folder itself may not be a sticky one that others write in. */
static bool make_own_folder(const char *path, mode_t mode, unsigned levels)
{
    struct stat status;
    return make_folder(path, mode, levels) && stat(path, &status) == 0 &&
           !(status.st_mode & S_ISVTX) && !(status.st_mode & ~mode & 0055);
}

static bool is_kept(const char *path, const struct buffer *text, mode_t mode)
{
    struct stat status;
    bool is_right = lstat(path, &status) == 0 && status.st_mode == (S_IFREG | mode) &&
                    status.st_uid == geteuid() && buffer_equals_file(text, path);
    if (is_right)
        utimes(path, NULL); /* which keeps a cleaner of old files away */
    return is_right;
}

static bool write_file(const char *path, const struct buffer *text, mode_t mode)
{
    char *new_file = formatted("%s.XXXXXX", path);
    int file = mkstemp(new_file);
    bool ok = file >= 0 && write(file, text->bytes, text->length) == (ssize_t)text->length &&
              fchmod(file, mode) == 0;
    ok = file >= 0 && close(file) == 0 && ok && rename(new_file, path) == 0;
    if (!ok && file >= 0)
        unlink(new_file);
    free(new_file);
    return ok;
}

/* A private file's name would give away its hash, so it has a private folder too. */
static char *keep_in(const char *folder, const struct lasting_file *file, enum keeping keeping)
{
    char *inner = formatted("%s%s", folder, file->is_private ? "/private" : "");
    char *path = formatted("%s/%s", inner, file->name);
    mode_t usual = umask(022), mode = file->is_private ? 0600 : 0644;
    unsigned levels = keeping == ONLY_FIND ? 0 : 3; /* as in .local/state/des-provider */
    bool ok = make_own_folder(folder, 0755, levels) &&
              (!file->is_private || make_own_folder(inner, 0700, levels)) &&
              (is_kept(path, &file->text, mode) ||
               (keeping == FIND_OR_WRITE && write_file(path, &file->text, mode)));
    umask(usual);
    free(inner);
    if (!ok)
        free(path);
    return ok ? path : NULL;
}

static const char *folder_in(const char *variable)
{
    const char *folder = getenv(variable);
    return folder && *folder == '/' ? folder : NULL;
}

/* Root's is where other users, and services with a /tmp of their own, can read it. */
static char *lasting_folder(void)
{
    const char *state = folder_in("XDG_STATE_HOME"), *home = folder_in("HOME");
    if (geteuid() == 0)
        return formatted("%s/des-provider", access("/run", F_OK) == 0 ? "/run" : "/var/run");
    return state  ? formatted("%s/des-provider", state)
           : home ? formatted("%s/.local/state/des-provider", home)
                  : NULL;
}

char *os_keep_file(const struct lasting_file *file, enum keeping keeping, struct report *report)
{
    const char *chosen = getenv(RUN_FOLDER_VARIABLE), *temporary = folder_in("TMPDIR");
    const char *fallbacks[] = {temporary ? temporary : "/tmp", "/dev/shm"};
    unsigned earlier = report->warnings;
    bool is_chosen = chosen && *chosen;
    char *folder = is_chosen ? os_absolute(chosen) : lasting_folder();
    char *path = folder ? keep_in(folder, file, keeping) : NULL;
    for (size_t i = 0; !path && !is_chosen && i < COUNT(fallbacks); i++) {
        char *own = formatted("%s/des-provider-%lu", fallbacks[i], (unsigned long)geteuid());
        path = access(fallbacks[i], F_OK) == 0 ? keep_in(own, file, keeping) : NULL;
        free(own);
        if (path)
            warning(report,
                    "the configuration is in %s: a job with a private %s, or one that "
                    "outlasts a clean-up there, loses all of it",
                    path, fallbacks[i]);
    }
    bool has_failed = !path && keeping == FIND_OR_WRITE;
    if (has_failed)
        problem(report, "cannot keep a file in %s: it cannot be written, or others can change it",
                folder ? folder : fallbacks[0]);
    else if (path && geteuid() == 0 && !file->is_private && !os_is_public(path))
        warning(report, "only root can read %s: a job that changes user loses all of it", path);
    if (has_failed || report->warnings > earlier)
        fix(report, "set " RUN_FOLDER_VARIABLE " to a lasting folder that only you can write in");
    free(folder);
    return path;
}
