/* Base64, as a whole file or as a value in other text. */
#ifndef CLI_BASE64_H
#define CLI_BASE64_H

#include "formats/item.h"

/* A line with more digits than this is not taken for a word of the text around a value. */
enum { BASE64_LONGEST_WORD = 16 };

/* Among other text, a line with more digits than this is taken for a whole value. */
enum { BASE64_LONGEST_WRAPPED_LINE = 128 };

/* How the digits are laid out. */
struct base64_layout {
    size_t width;             /* 0 if they are on one line */
    struct buffer line_break; /* as it is written, with any escapes and indentation */
    bool is_url_safe;         /* with - and _ for + and / */
    bool omits_padding;
};

struct base64_run {
    size_t start, end;
    struct base64_layout layout;
    enum encoding encoding;
    bool is_escaped;
    struct buffer content;
};

/* A text in which values are being sought, from its start to its end. */
struct base64_scan {
    struct bytes text;
    size_t tried_url_safe_to; /* so that no character is tried twice */
};

/* If one of these two returns true, the caller frees the run or takes over its buffers. */

/* False unless the text is one value and white space alone. */
bool base64_read_whole(struct base64_run *run, struct bytes text);

/* Reads the value at `start`. False, with only `end` set, if it is too short to matter. */
bool base64_read_value(struct base64_run *run, struct base64_scan *scan, size_t start);

void base64_run_free(struct base64_run *run);

/* How many digits hold this many bytes, without the padding. */
size_t base64_digits_for(size_t length);

/* With no line break at the end. */
void base64_add(struct buffer *out, struct bytes content, const struct base64_layout *layout);

#endif
