#include "words.h"

#include <string.h>

struct word word_of(const char *text)
{
    return (struct word){text, strlen(text)};
}

struct word word_next(const char **text, const char *separators)
{
    const char *start = *text + strspn(*text, separators);
    size_t length = strcspn(start, separators);
    *text = start + length;
    return (struct word){start, length};
}

int ascii_lower(char letter)
{
    return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

bool words_match(struct word a, struct word b)
{
    if (a.length != b.length)
        return false;
    for (size_t i = 0; i < a.length; i++)
        if (ascii_lower(a.start[i]) != ascii_lower(b.start[i]))
            return false;
    return true;
}

bool word_is_among(struct word word, const char *names)
{
    for (struct word name; (name = word_next(&names, ":")).length > 0;)
        if (words_match(word, name))
            return true;
    return false;
}
