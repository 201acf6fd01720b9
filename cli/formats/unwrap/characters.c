#include "characters.h"

#include <string.h>

/* The escapes that JSON, YAML, .env and XML writers use for the characters of PEM and Base64. */
static const struct escape {
    const char *text;
    char character;
} escapes[] = {
    {"\\n", '\n'},      {"\\r", '\r'},      {"\\t", '\t'},      {"\\ ", ' '},
    {"\\/", '/'},       {"\\=", '='},       {"\\:", ':'},       {"\\\\n", '\n'},
    {"\\\\r", '\r'},    {"\\u000a", '\n'},  {"\\u000A", '\n'},  {"\\u000d", '\r'},
    {"\\u000D", '\r'},  {"\\u002b", '+'},   {"\\u002B", '+'},   {"\\u003d", '='},
    {"\\u003D", '='},   {"&#10;", '\n'},    {"&#13;", '\r'},    {"&#xA;", '\n'},
    {"&#xa;", '\n'},    {"&#xD;", '\r'},    {"&#xd;", '\r'},    {"\\u002f", '/'},
    {"\\u002F", '/'},   {"\\\\/", '/'},     {"\\\\\\/", '/'},   {"\\\\u002b", '+'},
    {"\\\\u002B", '+'}, {"\\\\u003d", '='}, {"\\\\u003D", '='}, {"&#43;", '+'},
    {"&#x2B;", '+'},    {"&#x2F;", '/'},    {"&#x3D;", '='},
};

static bool take_text(struct cursor *cursor, const char *text)
{
    bool found = bytes_start_with(bytes_skip(cursor->text, cursor->at), text);
    cursor->at += found ? strlen(text) : 0;
    return found;
}

static bool may_be_at_escape(const struct cursor *cursor)
{
    return cursor->at < cursor->text.length &&
           (cursor->text.data[cursor->at] == '\\' || cursor->text.data[cursor->at] == '&');
}

void character_take_folds(struct cursor *cursor)
{
    while (may_be_at_escape(cursor) && (take_text(cursor, "\\\n") || take_text(cursor, "\\\r\n"))) {
        cursor->has_seen_escape = true;
        while (cursor->at < cursor->text.length &&
               character_is_blank(cursor->text.data[cursor->at]))
            cursor->at++;
    }
}

int character_take(struct cursor *cursor)
{
    if (may_be_at_escape(cursor))
        character_take_folds(cursor);
    for (size_t i = 0; may_be_at_escape(cursor) && i < COUNT(escapes); i++) {
        if (take_text(cursor, escapes[i].text)) {
            cursor->has_seen_escape = true;
            return escapes[i].character;
        }
    }
    return cursor->at < cursor->text.length ? cursor->text.data[cursor->at++] : CHARACTER_NONE;
}

int character_peek(struct cursor cursor)
{
    return character_take(&cursor);
}

bool character_take_gap(struct cursor *cursor)
{
    bool has_break = false;
    while (character_is_blank(character_peek(*cursor)) ||
           character_is_line_break(character_peek(*cursor)))
        has_break |= character_is_line_break(character_take(cursor));
    character_take_folds(cursor);
    return has_break;
}

bool character_is_among(int character, const char *characters)
{
    return character > 0 && strchr(characters, character);
}

bool character_is_blank(int character)
{
    return character == ' ' || character == '\t';
}

bool character_is_line_break(int character)
{
    return character == '\n' || character == '\r';
}

bool character_is_alphanumeric(int character)
{
    return (character >= 'A' && character <= 'Z') || (character >= 'a' && character <= 'z') ||
           (character >= '0' && character <= '9');
}

bool character_is_base64(int character)
{
    return character_is_alphanumeric(character) || character == '+' || character == '/';
}
