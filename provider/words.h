/* Words in settings, lists of names and property queries. None of this depends on the locale. */
#ifndef DES_WORDS_H
#define DES_WORDS_H

#include <stdbool.h>
#include <stddef.h>

#define SPACES " \t\r\n\v\f"

/* A stretch of a longer string. */
struct word {
    const char *start;
    size_t length;
};

struct word word_of(const char *text);

/* Takes the next word from `*text`. It is empty when there are no more. */
struct word word_next(const char **text, const char *separators);

int ascii_lower(char letter);

/* These two ignore letter case. `names` are separated by colons. */
bool words_match(struct word a, struct word b);
bool word_is_among(struct word word, const char *names);

#endif
