#include "source.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "block.h"
#include "os/os.h"
#include "syntax.h"

#define BLANKS " \t"

enum { DEPTH_LIMIT = 32 };

struct scan {
    struct source *source;
    struct buffer so_far; /* the lines without the includes, which they already hold */
    char *section, *include_folder;
    struct gap gap;
    long lines_read;
    bool is_in_folder;
};

static void scan_text(struct scan *scan, const char *path, const struct buffer *text,
                      unsigned depth);

static void replace_text(char **text, char *replacement)
{
    free(*text);
    *text = replacement;
}

/* The text up to any of `stops`, without its escapes and outer blanks. */
static char *name_before(const char *text, const char *stops)
{
    struct buffer name = {0};
    buffer_add(&name, "", 0);
    for (text += strspn(text, BLANKS); *text && !strchr(stops, *text); text++) {
        text += text[0] == '\\' && text[1];
        buffer_add(&name, text, 1);
    }
    while (name.length > 0 && strchr(BLANKS, name.bytes[name.length - 1]))
        name.bytes[--name.length] = 0;
    return name.bytes;
}

/* What follows the directive, or NULL if the line is something else. */
static const char *argument_of(const char *text, const char *directive)
{
    if (!begins_with(text, directive))
        return NULL;
    text += strlen(directive);
    return *text && strchr(BLANKS "=", *text) ? text + strspn(text, BLANKS "=") : NULL;
}

static char *include_path(const struct scan *scan, const char *argument)
{
    const char *folder = getenv("OPENSSL_CONF_INCLUDE");
    char *path = syntax_evaluate(&scan->so_far, argument);
    folder = folder ? folder : scan->include_folder;
    if (!path)
        return formatted("%s", argument);
    if (folder && !os_is_absolute(path))
        replace_text(&path, formatted("%s/%s", folder, path));
    return path;
}

static void classify(struct scan *scan, struct source_line *line)
{
    const char *text = line->text + strspn(line->text, BLANKS);
    const char *included = argument_of(text, ".include"), *pragma = argument_of(text, ".pragma");
    if (*text == '[') {
        line->is_header = true;
        replace_text(&scan->section, name_before(text + 1, "]"));
    } else if (included) {
        line->include = include_path(scan, included);
    } else if (pragma) {
        if (begins_with(pragma, "includedir") && strchr(pragma, ':'))
            replace_text(&scan->include_folder, name_before(strchr(pragma, ':') + 1, "#"));
    } else if (text[strcspn(text, "#=")] == '=') {
        line->key = name_before(text, "=");
        const char *colons = strstr(line->key, "::");
        if (colons) {
            line->section = formatted("%.*s", (int)(colons - line->key), line->key);
            replace_text(&line->key, formatted("%s", colons + 2));
        }
    }
    if (!line->section)
        line->section = formatted("%s", scan->section);
}

static int scan_file(struct scan *scan, const char *path, unsigned depth)
{
    struct buffer text = {0};
    int error = buffer_read_file(&text, path, CONFIG_LIMIT);
    if (!error && strlen(buffer_text(&text)) < text.length)
        error = EILSEQ;
    if (!error)
        scan_text(scan, path, &text, depth);
    buffer_free(&text);
    return error;
}

/* In the order that the system lists them, which is OpenSSL's. */
static int scan_folder(struct scan *scan, const char *path, unsigned depth)
{
    if (scan->is_in_folder)
        return EISDIR;
    DIR *folder = opendir(path);
    if (!folder)
        return errno;
    scan->is_in_folder = true;
    for (const struct dirent *entry; (entry = readdir(folder)) != NULL;) {
        const char *suffix = strrchr(entry->d_name, '.');
        if (suffix && suffix != entry->d_name &&
            ((strcasecmp(suffix, ".cnf") == 0) || (strcasecmp(suffix, ".conf") == 0))) {
            char *file = formatted("%s/%s", path, entry->d_name);
            scan_file(scan, file, depth);
            free(file);
        }
    }
    scan->is_in_folder = false;
    closedir(folder);
    return 0;
}

static int scan_include(struct scan *scan, const char *path, unsigned depth)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return errno;
    scan->source->is_circular = depth > DEPTH_LIMIT;
    return S_ISDIR(status.st_mode) ? scan_folder(scan, path, depth) : scan_file(scan, path, depth);
}

/* Takes a line and those that continue it, and counts them. */
static char *take_line(const struct buffer *text, size_t *offset, long *count)
{
    struct buffer line = {0};
    bool continues;
    do {
        size_t length = buffer_line(text, *offset);
        const char *start = text->bytes + *offset;
        *offset += length;
        ++*count;
        while (length > 0 && strchr("\r\n", start[length - 1]))
            length--;
        continues =
            length > 0 && start[length - 1] == '\\' && (length == 1 || start[length - 2] != '\\');
        buffer_add(&line, start, length - continues);
    } while (continues && *offset < text->length);
    return line.bytes;
}

static void scan_text(struct scan *scan, const char *path, const struct buffer *text,
                      unsigned depth)
{
    struct source *source = scan->source;
    bool has_mark = depth == 0 && begins_with(buffer_text(text), BYTE_ORDER_MARK);
    size_t offset = has_mark ? strlen(BYTE_ORDER_MARK) : 0;
    bool is_in_block = false;

    for (long number = 1; offset < text->length && !source->is_circular;) {
        long count = 0, skipped = depth == 0 && offset >= scan->gap.offset ? scan->gap.lines : 0;
        struct source_line line = {.place = formatted("%s:%ld", path, number + skipped),
                                   .depth = depth};
        line.text = take_line(text, &offset, &count);
        number += count;
        line.lines_read = scan->lines_read += count;
        is_in_block |= begins_with(line.text, BLOCK_BEGIN);
        line.is_in_block = is_in_block;
        is_in_block &= !begins_with(line.text, BLOCK_END);
        classify(scan, &line);

        size_t index = source->count++;
        source->lines = grow(source->lines, source->count, sizeof line);
        source->lines[index] = line;
        if (line.include) {
            int error = scan_include(scan, line.include, depth + 1);
            source->lines[index].error = error;
        } else {
            buffer_printf(&scan->so_far, "%s\n", line.text);
        }
    }
}

void source_scan(struct source *source, const char *path, const struct buffer *text, struct gap gap)
{
    struct scan scan = {.source = source, .gap = gap, .section = formatted("default")};
    *source = (struct source){0};
    scan_text(&scan, path, text, 0);
    buffer_free(&scan.so_far);
    free(scan.section);
    free(scan.include_folder);
}

void source_free(struct source *source)
{
    for (size_t i = 0; i < source->count; i++) {
        const struct source_line *line = &source->lines[i];
        free(line->place);
        free(line->text);
        free(line->section);
        free(line->key);
        free(line->include);
    }
    free(source->lines);
    *source = (struct source){0};
}

const struct source_line *source_header_of(const struct source *source,
                                           const struct source_line *line)
{
    while (line > source->lines && !line->is_header)
        line--;
    return line;
}

const struct source_line *source_find(const struct source *source, const char *section,
                                      const char *key)
{
    for (size_t i = source->count; i-- > 0;) {
        const struct source_line *line = &source->lines[i];
        if (same_text(line->key, key) && (!section || same_text(line->section, section)))
            return line;
    }
    return NULL;
}
