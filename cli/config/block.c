#include "block.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define FORMAT ": format 1,"
#define NEWLINE_ADDED " newline added,"

/* One line of a longer text, with its ending. */
struct span {
    const char *start;
    size_t length;
};

static struct span line_at(const struct buffer *text, size_t offset)
{
    return (struct span){buffer_text(text) + offset, buffer_line(text, offset)};
}

static long count_lines(const struct buffer *text)
{
    long count = 0;
    for (size_t offset = 0; offset < text->length; offset += buffer_line(text, offset))
        count++;
    return count;
}

/* The first character that is not a blank, or 0. */
static char first_letter(struct span line)
{
    size_t blanks = strspn(line.start, " \t\r\n");
    return (char)(blanks < line.length ? line.start[blanks] : 0);
}

static const char *ending_of(const char *text, size_t length)
{
    while (length > 0 && text[length - 1] != '\n')
        length--;
    return length > 1 && text[length - 2] == '\r' ? "\r\n" : "\n";
}

/* FNV-1a. It skips blanks, so that a change of indentation or line endings is no edit. */
static uint32_t add_to_hash(uint32_t hash, struct span line)
{
    for (size_t i = 0; i < line.length; i++)
        if (!strchr(" \t\r\n", line.start[i]))
            hash = (hash ^ (unsigned char)line.start[i]) * 16777619U;
    return hash;
}

/*
 * The header counts too: "activate = 1" in a section of someone else's is not our line. The
 * module's path does not: one that has been corrected is of no use without the block.
 */
static char *fingerprint(struct span *header, struct span line)
{
    uint32_t hash = 2166136261U;
    if (begins_with(line.start, "module ="))
        line.length = strlen("module =");
    if (first_letter(line) == '[')
        *header = line;
    else
        hash = add_to_hash(hash, *header);
    return formatted(" %06lx", (unsigned long)(add_to_hash(hash, line) >> 8));
}

void block_append(struct buffer *text, const struct buffer *lines)
{
    if (lines->length == 0)
        return;
    const char *ending = ending_of(text->bytes, text->length);
    bool lacks_newline = text->length > 0 && text->bytes[text->length - 1] != '\n';

    /* The blank line ends a last line that a backslash continues. */
    buffer_printf(text,
                  "%s%s" BLOCK_BEGIN ": \"des-provider disable\" removes these lines. "
                  "Keep them last.%s",
                  lacks_newline ? ending : "", ending, ending);
    struct buffer fingerprints = {0};
    struct span header = {0}, line;
    for (size_t offset = 0; (line = line_at(lines, offset)).length > 0; offset += line.length) {
        char *print = fingerprint(&header, line);
        buffer_printf(&fingerprints, "%s", print);
        buffer_printf(text, "%.*s%s", (int)line.length - 1, line.start, ending);
        free(print);
    }
    buffer_printf(text, BLOCK_END FORMAT "%s lines%s%s", lacks_newline ? NEWLINE_ADDED : "",
                  buffer_text(&fingerprints), ending);
    buffer_free(&fingerprints);
}

/* Someone else's setting takes our header with it, and then what follows needs our last one. */
static void keep_edits(struct buffer *rest, const struct buffer *body, const char *end_line)
{
    struct span header = {0}, owed = {0}, line;
    bool has_left_section = false;
    for (size_t offset = 0; (line = line_at(body, offset)).length > 0; offset += line.length) {
        char *print = fingerprint(&header, line), letter = first_letter(line);
        bool is_ours = strstr(end_line, print) != NULL;
        free(print);
        if (letter == '[')
            owed = is_ours ? line : (struct span){0};
        if (is_ours)
            continue;
        if (letter && letter != '#') {
            buffer_add(rest, owed.start, owed.length);
            owed = (struct span){0};
            has_left_section |= header.length > 0;
        }
        buffer_add(rest, line.start, line.length);
    }
    if (has_left_section)
        buffer_add(rest, owed.start, owed.length);
}

static void drop_blank_line(struct buffer *text)
{
    size_t start = text->length > 0 ? text->length - 1 : 0;
    while (start > 0 && text->bytes[start - 1] != '\n')
        start--;
    if (text->length > 0 && !first_letter(line_at(text, start)))
        text->bytes[text->length = start] = 0;
}

static void close_block(struct buffer *rest, const struct buffer *body, struct span end,
                        bool is_last)
{
    char *end_line = formatted("%.*s", (int)end.length, end.start);
    size_t length = rest->length, added = strlen(ending_of(end.start, end.length));
    keep_edits(rest, body, end_line);
    if (strstr(end_line, NEWLINE_ADDED) && is_last && rest->length == length && length >= added)
        rest->bytes[rest->length -= added] = 0;
    free(end_line);
}

bool block_remove(struct buffer *rest, struct gap *gap, const struct buffer *text, const char *path,
                  struct report *report)
{
    struct buffer body = {0};
    struct span line;
    long number = 0, begun_at = 0;
    const char *fault = NULL;
    size_t start = SIZE_MAX;

    for (size_t offset = 0; !fault && (line = line_at(text, offset)).length > 0;) {
        const char *words = line.start + strspn(line.start, " \t");
        offset += line.length;
        number++;
        if (begins_with(words, BLOCK_BEGIN ":") && !begun_at) {
            begun_at = number;
            drop_blank_line(rest);
            start = start < rest->length ? start : rest->length;
        } else if (!begins_with(words, BLOCK_END ":")) {
            buffer_add(begun_at ? &body : rest, line.start, line.length);
        } else if (!begun_at) {
            fault = "has no \"" BLOCK_BEGIN "\" line";
        } else if (!begins_with(words, BLOCK_END FORMAT)) {
            fault = "is damaged, or from a later release";
        } else {
            close_block(rest, &body, line, offset == text->length);
            buffer_free(&body);
            begun_at = 0;
        }
    }
    buffer_free(&body);
    *gap = (struct gap){start < rest->length ? start : rest->length, number - count_lines(rest)};
    if (fault || begun_at) {
        problem(report, "%s:%ld: the block that des-provider wrote %s", path,
                fault ? number : begun_at, fault ? fault : "has no \"" BLOCK_END "\" line");
        fix(report, "delete the block by hand; des-provider changed nothing outside it");
    }
    return !fault && !begun_at;
}
