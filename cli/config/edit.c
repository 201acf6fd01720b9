#include "edit.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "os/os.h"
#include "run_file.h"

bool edit_open(struct edit *edit, const struct options *options, struct report *report)
{
    const char *named = options->values[OPT_CONFIG];
    char *path = named ? text_format("%s", named) : config_current_path();
    *edit = (struct edit){path, .present.path = path, .is_dry_run = options->values[OPT_DRY_RUN]};

    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode)) {
        report_problem(report, "%s is not an ordinary file", path);
        report_fix(report, "name the configuration to edit with --config");
        return false;
    }
    if (!config_read(&edit->present, report))
        return false;
    if (run_file_has_heading(&edit->present.text)) {
        char *base = run_file_base(path); /* the file itself, if it holds a copy */
        report_problem(report, "%s is a file that \"des-provider run\" wrote", path);
        if (text_equals(base, path))
            report_fix(report, "name the configuration to edit with --config");
        else
            report_fix_with_path(report, "name the configuration to edit: --config", base);
        free(base);
        return false;
    }
    if (!named && getenv("OPENSSL_CONF"))
        report_fact(report, "note",
                    "using %s, because OPENSSL_CONF names it; to edit another file, use --config",
                    path);
    edit->present.root = edit->root = config_find_root(&edit->present);
    if (edit->root)
        report_fact(report, "note", "testing %s as a part of %s, which includes it", path,
                    edit->root);

    struct block_damage damage = block_read(&edit->roles, &edit->present.text);
    edit->has_block = memchr(buffer_text(&edit->roles), BLOCK_BEGIN, edit->roles.length) != NULL;
    if (damage.line) {
        report_problem(report, "%s:%ld: the block that des-provider wrote %s", path, damage.line,
                       damage.description);
        report_fix(report, "delete the block by hand; des-provider changed nothing outside it");
    }
    return !damage.line;
}

int edit_close(struct edit *edit, bool is_done, struct report *report)
{
    if (!is_done)
        report_fact(report, "", "nothing has changed");
    fflush(stdout);
    clearerr(stdout); /* edit_apply checked its own output, and status 1 must mean "untouched" */
    config_free(&edit->present);
    buffer_free(&edit->roles);
    free(edit->root);
    free(edit->path);
    return is_done ? STATUS_DONE : STATUS_REFUSED;
}

/* Prints the lines of `text` from `start` to `end`. */
static void show_lines(char sign, const struct buffer *text, size_t start, size_t end)
{
    for (size_t at = start; at < end; at += buffer_line(text, at))
        report_print("%c%.*s", sign, (int)strcspn(text->bytes + at, "\r\n"), text->bytes + at);
}

static bool is_line_start(const struct buffer *text, size_t offset)
{
    return offset == 0 || text->bytes[offset - 1] == '\n';
}

/* Prints the old and the new lines, from the first that differs to the last. */
static void show_change(const char *path, const struct buffer *was, const struct buffer *now)
{
    size_t start = 0, tail = 0, shorter = was->length < now->length ? was->length : now->length;
    long number = 1;
    for (size_t at = 0; at < shorter && was->bytes[at] == now->bytes[at]; at++)
        if (was->bytes[at] == '\n')
            start = at + 1, number++;
    for (size_t back = 1; back <= shorter - start &&
                          was->bytes[was->length - back] == now->bytes[now->length - back];
         back++)
        if (is_line_start(was, was->length - back) && is_line_start(now, now->length - back))
            tail = back;

    report_print("%s, from line %ld:", path, number);
    show_lines('-', was, start, was->length - tail);
    show_lines('+', now, start, now->length - tail);
}

static void explain_failure(const char *path, int error, struct report *report)
{
    static const struct {
        int error;
        const char *cause, *remedy;
    } failures[] = {
        {OS_FILE_HAS_CHANGED, "it changed while this command ran", "run this command again"},
        {OS_FILE_IS_LOCKED, "another process holds a lock on its directory",
         "run this command again when that process has ended; \"lslocks\" shows which it is"},
        {OS_FILE_HAS_LINKS, "it has a second hard link, which would keep the old text",
         "delete the other name, or make it a symbolic link; \"find / -samefile\" finds it"},
        {OS_FILE_IS_MOUNTED, "it is a mount point, such as a file that is mounted into a container",
         "edit the file that is mounted there, or use \"des-provider run\" with OPENSSL_CONF "
         "naming this file"},
        {EROFS, "it is on a read-only mount",
         "edit the file that it comes from, or use \"des-provider run\" with OPENSSL_CONF naming "
         "this file"},
        {EACCES, NULL,
         "run this as the owner of the file and its directory, or " OS_WITH_PRIVILEGE},
        {EPERM, NULL, "run this as the owner of the file and its directory, or " OS_WITH_PRIVILEGE},
        {0, NULL, "correct that and run this command again, or see the lines with --dry-run"},
    };
    size_t i = 0;
    while (failures[i].error && failures[i].error != error)
        i++;
    report_problem(report, "cannot replace %s: %s", path,
                   failures[i].cause ? failures[i].cause : strerror(error));
    report_fix(report, "%s", failures[i].remedy);
}

bool edit_apply(const struct edit *edit, const struct buffer *text, struct report *report)
{
    show_change(edit->path, &edit->present.text, text);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        report_problem(report, "cannot write to standard output");
        return false;
    }
    int error = edit->is_dry_run ? 0 : os_replace(edit->path, &edit->present.text, text);
    if (error)
        explain_failure(edit->path, error, report);
    else if (edit->is_dry_run)
        report_print("This was a dry run: nothing has changed.");
    return !error;
}
