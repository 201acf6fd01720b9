#include "quote.h"

#include <string.h>

#include <openssl/asn1.h>

static bool is_printable(unsigned long letter)
{
    return letter >= ' ' && letter <= '~';
}

void quote_text(char quoted[NAME_SIZE], struct bytes text)
{
    size_t used = 0, read = 0;
    quoted[used++] = '"';
    for (; read < text.length && used + sizeof "\\xff\"..." <= NAME_SIZE; read++) {
        unsigned char letter = text.data[read];
        if (is_printable(letter) && letter != '"' && letter != '\\')
            quoted[used++] = (char)letter;
        else
            used += (size_t)snprintf(quoted + used, NAME_SIZE - used, "\\x%02x", letter);
    }
    snprintf(quoted + used, NAME_SIZE - used, "\"%s", read < text.length ? "..." : "");
}

static bool needs_no_quotes(const char *word)
{
    return *word && !word[strspn(word, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
                                       "0123456789+-./:_")];
}

#ifdef _WIN32

/* A name there holds neither a double quote nor a control character. */
static void print_quoted(FILE *out, const char *word)
{
    fprintf(out, "\"%s\"", word);
}

#else

/* UTF-8 without control characters, nor those that hide or reorder text. */
static bool is_readable(const char *word)
{
    const unsigned char *next = (const unsigned char *)word;
    for (int left = (int)strlen(word), length; left > 0; next += length, left -= length) {
        unsigned long letter;
        length = UTF8_getc(next, left, &letter);
        if (length <= 0 || (letter <= 0xa0 && !is_printable(letter)) || letter == 0x61c ||
            (letter >= 0x2000 && letter <= 0x206f) || letter == 0xfeff)
            return false;
    }
    return true;
}

static void print_quoted(FILE *out, const char *word)
{
    bool escaped = !is_readable(word);
    fputs(escaped ? "$'" : "'", out);
    for (const unsigned char *letter = (const unsigned char *)word; *letter; letter++) {
        /* With the quote in octal, even a shell that lacks $'...' sees a single word. */
        if (escaped && (!is_printable(*letter) || strchr("'\\!", *letter)))
            fprintf(out, "\\%03o", *letter);
        else if (*letter == '\'')
            fputs("'\\''", out);
        else
            fputc(*letter, out);
    }
    fputc('\'', out);
}

#endif

void print_path(FILE *out, const char *path)
{
    if (path[0] == '-')
        fputs("./", out);
    if (needs_no_quotes(path))
        fputs(path, out);
    else
        print_quoted(out, path);
}
