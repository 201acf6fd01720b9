#include "quote.h"

#include <string.h>

#include <openssl/asn1.h>

/* On Windows, names are in a code page, and hold neither a double quote nor a control character. */
#ifdef _WIN32
enum { IS_WINDOWS = true };
#else
enum { IS_WINDOWS = false };
#endif

static bool is_printable(unsigned long letter)
{
    return letter >= ' ' && letter <= '~';
}

/* The length of the first letter, or 0 if it is no UTF-8, or controls, hides or reorders text. */
static size_t visible_length(const char *text, size_t length)
{
    unsigned long letter = (unsigned char)*text;
    if (letter < 0x80 || IS_WINDOWS)
        return letter >= 0x80 || is_printable(letter);
    int used = UTF8_getc((const unsigned char *)text, length < 4 ? (int)length : 4, &letter);
    bool is_hidden = letter <= 0xa0 || letter == 0x61c || letter == 0xfeff ||
                     (letter >= 0x2000 && letter <= 0x206f);
    return used <= 0 || is_hidden ? 0 : (size_t)used;
}

void quote_for_terminal(struct buffer *out, const char *text, size_t length)
{
    for (size_t at = 0; at < length;) {
        size_t used = text[at] == '\t' ? 1 : visible_length(text + at, length - at);
        if (used > 0)
            buffer_add(out, text + at, used);
        else
            buffer_printf(out, "\\x%02x", (unsigned char)text[at]);
        at += used > 0 ? used : 1;
    }
}

static bool is_visible(const char *word)
{
    size_t left = strlen(word), used;
    while (left > 0 && (used = visible_length(word, left)) > 0)
        word += used, left -= used;
    return left == 0;
}

static void quote_for_shell(struct buffer *out, const char *word)
{
    bool escaped = !is_visible(word);
    buffer_printf(out, escaped ? "$'" : "'");
    for (const unsigned char *letter = (const unsigned char *)word; *letter; letter++) {
        /* With the quote in octal, even a shell that lacks $'...' sees a single word. */
        if (escaped && (!is_printable(*letter) || strchr("'\\!", *letter)))
            buffer_printf(out, "\\%03o", *letter);
        else if (*letter == '\'')
            buffer_printf(out, "'\\''");
        else
            buffer_printf(out, "%c", *letter);
    }
    buffer_printf(out, "'");
}

void quote_word(struct buffer *out, const char *word)
{
    static const char plain[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
                                "0123456789+-./:_";
    if (*word && !word[strspn(word, plain)])
        buffer_printf(out, "%s", word);
    else if (IS_WINDOWS)
        buffer_printf(out, "\"%s\"", word);
    else
        quote_for_shell(out, word);
}

void quote_path(struct buffer *out, const char *path)
{
    if (path[0] == '-')
        buffer_printf(out, "./");
    quote_word(out, path);
}

void quote_text(char *quoted, size_t size, const char *text, size_t length)
{
    size_t used = 0, read = 0;
    quoted[used++] = '"';
    for (; read < length && used + sizeof "\\xff\"..." <= size; read++) {
        unsigned char letter = (unsigned char)text[read];
        if (is_printable(letter) && letter != '"' && letter != '\\')
            quoted[used++] = (char)letter;
        else
            used += (size_t)snprintf(quoted + used, size - used, "\\x%02x", letter);
    }
    snprintf(quoted + used, size - used, "\"%s", read < length ? "..." : "");
}
