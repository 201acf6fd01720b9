#include "edit.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "block.h"
#include "os/os.h"

bool edit_open(struct edit *edit, const struct options *options, struct report *report)
{
    char *path = options->values[OPT_CONFIG] ? formatted("%s", options->values[OPT_CONFIG])
                                             : config_path_in_force();
    *edit = (struct edit){.path = path, .present.path = path, .base.path = path};

    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode)) {
        problem(report, "%s is not an ordinary file", path);
        fix(report, "name the configuration to edit with --config");
        return false;
    }
    if (!config_read(&edit->present, report))
        return false;
    if (begins_with(buffer_text(&edit->present.text), TEMPORARY_HEADING)) {
        char *system = config_system_path();
        problem(report, "%s is the temporary file of \"des-provider run\"", path);
        fix(report, "name the configuration to edit: --config %s", system);
        free(system);
        return false;
    }
    if (!options->values[OPT_CONFIG] && getenv("OPENSSL_CONF"))
        fact(report, "note", "using %s, as OPENSSL_CONF names it; --config names another", path);
    return block_remove(&edit->base.text, &edit->base.gap, &edit->present.text, path, report);
}

void edit_free(struct edit *edit)
{
    config_free(&edit->present);
    config_free(&edit->base);
    free(edit->path);
}

/* The line at `offset`, without its ending. */
static int words_length(const struct buffer *text, size_t offset)
{
    return (int)strcspn(buffer_text(text) + offset, "\r\n");
}

/* Prints the lines of `text` from `start` to `end`. */
static void show_lines(char sign, const struct buffer *text, size_t start, size_t end)
{
    for (size_t at = start; at < end; at += buffer_line(text, at))
        say("%c%.*s", sign, words_length(text, at), text->bytes + at);
}

static bool is_line_start(const struct buffer *text, size_t offset)
{
    return offset == 0 || text->bytes[offset - 1] == '\n';
}

/* One stretch, from the first line that differs to the last. */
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

    say("%s, from line %ld:", path, number);
    show_lines('-', was, start, was->length - tail);
    show_lines('+', now, start, now->length - tail);
}

static bool replace(const struct edit *edit, const struct buffer *text, struct report *report)
{
    int error = os_replace(edit->path, &edit->present.text, text);
    if (error == FILE_HAS_CHANGED) {
        problem(report, "%s changed while this command ran", edit->path);
        fix(report, "run this again");
    } else if (error) {
        problem(report, "cannot replace %s: %s", edit->path, strerror(error));
        fix(report, error == EACCES || error == EPERM
                        ? "run this as the owner of the file and its folder, or " WITH_PRIVILEGE
                        : "correct that and run this again, or see the lines with --dry-run");
    }
    return !error;
}

bool edit_apply(const struct edit *edit, const struct buffer *text, const struct options *options,
                struct report *report)
{
    show_change(edit->path, &edit->present.text, text);
    if (!options->values[OPT_DRY_RUN])
        return replace(edit, text, report);
    puts("This was a dry run: nothing has changed.");
    return true;
}
