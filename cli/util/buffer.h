/* Memory and text for a short-lived command: running out of memory ends it. */
#ifndef CLI_BUFFER_H
#define CLI_BUFFER_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

#define PRINTF_LIKE(first) __attribute__((format(printf, first, (first) + 1)))
#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* Makes room for `count` items. */
void *grow(void *array, size_t count, size_t size);

/* The caller frees these. */
char *copy_of(const char *text, size_t length);
PRINTF_LIKE(1) char *formatted(const char *format, ...);

/* Two NULLs are the same. */
bool same_text(const char *a, const char *b);
bool same_but_for_case(const char *a, const char *b);
bool begins_with(const char *text, const char *start);

/* Starts as {0}. A NUL follows the bytes, which may hold others. */
struct buffer {
    char *bytes;
    size_t length, room;
};

void buffer_add(struct buffer *buffer, const char *bytes, size_t length);
PRINTF_LIKE(2) void buffer_printf(struct buffer *buffer, const char *format, ...);
__attribute__((format(printf, 2, 0), nonnull(2))) void
buffer_vprintf(struct buffer *buffer, const char *format, va_list arguments);
const char *buffer_text(const struct buffer *buffer);
bool buffer_equals(const struct buffer *a, const struct buffer *b);
void buffer_free(struct buffer *buffer);

/* The length of the line that starts at `offset`, with its ending. */
size_t buffer_line(const struct buffer *buffer, size_t offset);

/* These add up to 16 MiB, and return 0 or an errno value. */
int buffer_read(struct buffer *buffer, FILE *stream);
int buffer_read_file(struct buffer *buffer, const char *path);

bool buffer_equals_file(const struct buffer *buffer, const char *path);

#endif
