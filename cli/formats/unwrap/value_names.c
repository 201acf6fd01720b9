#include "value_names.h"

#include "characters.h"

enum { FURTHEST_LOOK_BACK = 1024 };

static bool is_in_name(int character)
{
    return character_is_alphanumeric(character) || character_is_among(character, "_.-");
}

struct bytes value_name_before(struct bytes characters, size_t at)
{
    size_t end = at;
    while (end > 0 && at - end < FURTHEST_LOOK_BACK &&
           character_is_among(characters.data[end - 1], " \t\r\n\"'\\:=|>+-"))
        end--;
    size_t start = end;
    while (start > 0 && end - start < NAME_SIZE && is_in_name(characters.data[start - 1]))
        start--;

    struct bytes between = bytes_between(characters, end, at);
    bool is_element =
        start > 0 && characters.data[start - 1] == '<' && bytes_start_with(between, ">");
    bool is_assigned =
        (bytes_contain(between, ":") || bytes_start_with(between, "=") ||
         bytes_contain(between, " =")) &&
        !bytes_contain(between, "--") &&
        (!character_is_line_break(characters.data[at - 1]) || bytes_contain(between, "\\"));
    return bytes_between(characters, is_element || is_assigned ? start : end, end);
}

static struct bytes skip_any(struct bytes text, const char *set)
{
    while (text.length > 0 && character_is_among(text.data[0], set))
        text = bytes_skip(text, 1);
    return text;
}

static struct bytes take_name(struct bytes *text)
{
    struct bytes name = {text->data, 0};
    while (name.length < text->length && is_in_name(text->data[name.length]))
        name.length++;
    *text = bytes_skip(*text, name.length);
    return name;
}

/* The name of the last start tag on a line of XML. */
static struct bytes element_in(struct bytes line)
{
    struct bytes name = {line.data, 0};
    for (; line.length > 1; line = bytes_skip(line, 1)) {
        struct bytes tag = bytes_skip(line, 1);
        if (line.data[0] == '<' && tag.data[0] != '!')
            name = take_name(&tag);
    }
    return name;
}

/* The name of the value that a line opens, in XML, YAML, TOML or a here-document. */
static struct bytes name_opened_by(struct bytes line)
{
    struct bytes rest = skip_any(line, " \t-\"'"), none = {line.data, 0};
    if (bytes_start_with(rest, "<"))
        return element_in(rest);
    struct bytes name = take_name(&rest);
    rest = skip_any(rest, " \t\"'");
    if (!bytes_start_with(rest, ":") && !bytes_start_with(rest, "="))
        return none;
    for (rest = skip_any(rest, " \t:=");
         bytes_start_with(rest, "&") || bytes_start_with(rest, "!");) {
        rest = skip_any(rest, "&!"); /* an anchor or a tag */
        take_name(&rest);
        rest = skip_any(rest, " \t");
    }
    static const char *const openers[] = {"|", ">", "<<", "\"\"\"", "'''"};
    for (size_t i = 0; i < COUNT(openers); i++)
        if (bytes_start_with(rest, openers[i]))
            return name;
    return none;
}

/* Removes the last line from `text`, and returns it without its line break. */
static struct bytes take_last_line(struct bytes *text)
{
    size_t start = text->length;
    while (start > 0 && text->data[start - 1] != '\n')
        start--;
    struct bytes line = bytes_skip(*text, start);
    text->length = start > 0 ? start - 1 : 0;
    return line;
}

static size_t margin_of(struct bytes line)
{
    return line.length - skip_any(line, " \t\r").length;
}

struct bytes value_name_above(struct bytes characters, size_t at)
{
    struct bytes before =
        bytes_between(characters, at > FURTHEST_LOOK_BACK ? at - FURTHEST_LOOK_BACK : 0, at);
    struct bytes line = take_last_line(&before);
    size_t margin = margin_of(line);
    if (margin < line.length)
        return name_opened_by(line);
    /* An indented value may start with other text, such as the attributes of a bag. */
    do {
        line = take_last_line(&before);
    } while (name_opened_by(line).length == 0 && before.length > 0 && margin > 0 &&
             margin_of(line) >= margin);
    return name_opened_by(line);
}
