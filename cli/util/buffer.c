#include "buffer.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { READ_LIMIT = 16 << 20 };

void *grow(void *array, size_t count, size_t size)
{
    /* Powers of two keep a long run of small additions cheap. */
    size_t room = 16;
    while (room < count)
        room *= 2;
    array = realloc(array, room * size);
    if (!array) {
        fputs("des-provider: out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
    return array;
}

char *copy_of(const char *text, size_t length)
{
    struct buffer copy = {0};
    buffer_add(&copy, text, length);
    return copy.bytes;
}

char *formatted(const char *format, ...)
{
    struct buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&text, format, arguments);
    va_end(arguments);
    return text.bytes;
}

bool same_text(const char *a, const char *b)
{
    return a && b ? strcmp(a, b) == 0 : a == b;
}

bool same_but_for_case(const char *a, const char *b)
{
    while (*a && tolower((unsigned char)*a) == tolower((unsigned char)*b))
        a++, b++;
    return !*a && !*b;
}

bool begins_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static char *extend(struct buffer *buffer, size_t length)
{
    if (!buffer->bytes || buffer->room <= buffer->length + length) {
        buffer->room = 2 * (buffer->length + length) + 1;
        buffer->bytes = grow(buffer->bytes, buffer->room, 1);
    }
    buffer->length += length;
    buffer->bytes[buffer->length] = 0;
    return buffer->bytes + buffer->length - length;
}

void buffer_add(struct buffer *buffer, const char *bytes, size_t length)
{
    char *room = extend(buffer, length);
    if (length > 0)
        memcpy(room, bytes, length);
}

void buffer_vprintf(struct buffer *buffer, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    int needed = vsnprintf(NULL, 0, format, again);
    va_end(again);
    size_t length = needed > 0 ? (size_t)needed : 0;
    vsnprintf(extend(buffer, length), length + 1, format, arguments);
}

void buffer_printf(struct buffer *buffer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(buffer, format, arguments);
    va_end(arguments);
}

const char *buffer_text(const struct buffer *buffer)
{
    return buffer->bytes ? buffer->bytes : "";
}

bool buffer_equals(const struct buffer *a, const struct buffer *b)
{
    return a->length == b->length && memcmp(buffer_text(a), buffer_text(b), a->length) == 0;
}

void buffer_free(struct buffer *buffer)
{
    free(buffer->bytes);
    *buffer = (struct buffer){0};
}

size_t buffer_line(const struct buffer *buffer, size_t offset)
{
    const char *start = buffer_text(buffer) + offset;
    const char *newline = memchr(start, '\n', buffer->length - offset);
    return newline ? (size_t)(newline - start) + 1 : buffer->length - offset;
}

int buffer_read(struct buffer *buffer, FILE *stream)
{
    char chunk[4096];
    for (size_t length; (length = fread(chunk, 1, sizeof chunk, stream)) > 0;) {
        if (buffer->length > READ_LIMIT)
            return EFBIG;
        buffer_add(buffer, chunk, length);
    }
    return ferror(stream) ? errno : 0;
}

int buffer_read_file(struct buffer *buffer, const char *path)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        return errno;
    int error = buffer_read(buffer, file);
    fclose(file);
    return error;
}

bool buffer_equals_file(const struct buffer *buffer, const char *path)
{
    struct buffer content = {0};
    bool is_equal = buffer_read_file(&content, path) == 0 && buffer_equals(&content, buffer);
    buffer_free(&content);
    return is_equal;
}
