/* Text that someone else chose, made safe for a terminal and a shell. */
#ifndef CLI_QUOTE_H
#define CLI_QUOTE_H

#include "buffer.h"

/* Adds the text, with \xNN for whatever a terminal would act on or hide. */
void quote_for_terminal(struct buffer *out, const char *text, size_t length);

/* Adds the text as one word of a command. */
void quote_word(struct buffer *out, const char *word);

/* Adds a file's name as one word of a command, which no program takes for an option. */
void quote_path(struct buffer *out, const char *path);

/* Puts a file's own text in double quotes, as printable ASCII, and shortens it to fit. */
void quote_text(char *quoted, size_t size, const char *text, size_t length);

#endif
