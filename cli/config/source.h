/*
 * A configuration's lines in the order that OpenSSL reads them, included files and all. libcrypto
 * forgets where each came from, and which it replaced. This says where; it never decides what a
 * configuration does.
 */
#ifndef CLI_SOURCE_H
#define CLI_SOURCE_H

#include "util/buffer.h"

enum { CONFIG_LIMIT = 16 << 20 };

struct source_line {
    char *place;   /* "FILE:NUMBER" */
    char *text;    /* with any continuation lines joined on */
    char *section; /* that it assigns to, or else that is open after it */
    char *key;     /* NULL unless it is an assignment */
    char *include; /* NULL unless it is an .include */
    int error;     /* why OpenSSL skips that include, as an errno value; EILSEQ if it is not text */
    unsigned depth;  /* of includes */
    long lines_read; /* by its end, as libcrypto's errors count them */
    bool is_header, is_in_block;
};

struct source {
    struct source_line *lines;
    size_t count;
    bool is_circular; /* the last line includes a file that is already being read */
};

/* Lines that the file has and the text lacks, which still count in the numbers of those below. */
struct gap {
    size_t offset;
    long lines;
};

void source_scan(struct source *source, const char *path, const struct buffer *text,
                 struct gap gap);
void source_free(struct source *source);

/* The last header at or above the line, or else the first line. */
const struct source_line *source_header_of(const struct source *source,
                                           const struct source_line *line);

/* The assignment in force, or NULL. A NULL `section` matches any. */
const struct source_line *source_find(const struct source *source, const char *section,
                                      const char *key);

#endif
