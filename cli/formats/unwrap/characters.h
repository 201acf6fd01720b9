/* Text as a program sees it once it has undone the escapes of JSON, YAML, .env or XML. */
#ifndef CLI_CHARACTERS_H
#define CLI_CHARACTERS_H

#include "formats/bytes.h"

enum { CHARACTER_NONE = -1 };

struct cursor {
    struct bytes text;
    size_t at;
    bool has_seen_escape;
};

int character_take(struct cursor *cursor);
int character_peek(struct cursor cursor);

/* YAML and Java's properties fold a long line with a backslash, and indent the rest. */
void character_take_folds(struct cursor *cursor);

/* Takes blanks and line breaks. Returns whether there was a line break. */
bool character_take_gap(struct cursor *cursor);

/* ASCII only, whatever the locale. */
bool character_is_among(int character, const char *characters);
bool character_is_blank(int character);
bool character_is_line_break(int character);
bool character_is_alphanumeric(int character);
bool character_is_base64(int character);

#endif
