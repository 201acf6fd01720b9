#include "properties.h"

#include <stdlib.h>
#include <string.h>

#include "words.h"

enum relation { EQUAL, UNEQUAL, OVERRIDE };

struct value {
    struct word text;
    bool quoted;
};

struct clause {
    struct word name;
    enum relation relation;
    struct value value;
    bool optional;
};

/* Steps over `token` if it comes next. */
static bool take(const char **text, const char *token)
{
    *text += strspn(*text, SPACES);
    bool found = strncmp(*text, token, strlen(token)) == 0;
    *text += found ? strlen(token) : 0;
    return found;
}

static struct word take_until(const char **text, const char *ends)
{
    struct word word = {*text, strcspn(*text, ends)};
    *text += word.length;
    return word;
}

static bool take_value(const char **text, struct value *value)
{
    const char *quote = take(text, "'") ? "'" : take(text, "\"") ? "\"" : NULL;
    *value = (struct value){take_until(text, quote ? quote : "," SPACES), quote != NULL};
    return quote ? take(text, quote) : value->text.length > 0;
}

/* Takes the next clause. At the end, or at a malformed one, it leaves `*text` on what remains. */
static bool take_clause(const char **text, struct clause *clause)
{
    const char *rest = *text += strspn(*text, SPACES);
    *clause = (struct clause){.relation = EQUAL, .value.text = word_of("yes")};
    if (take(&rest, "-"))
        clause->relation = OVERRIDE;
    else
        clause->optional = take(&rest, "?");
    rest += strspn(rest, SPACES);
    clause->name = take_until(&rest, "=!," SPACES);

    if (clause->relation != OVERRIDE && take(&rest, "!="))
        clause->relation = UNEQUAL;
    bool has_value = clause->relation == UNEQUAL || (clause->relation == EQUAL && take(&rest, "="));
    if (clause->name.length == 0 || (has_value && !take_value(&rest, &clause->value)) ||
        (!take(&rest, ",") && *rest != '\0'))
        return false;
    *text = rest;
    return true;
}

static bool find_clause(const char *text, struct word name, struct clause *clause)
{
    while (text && take_clause(&text, clause))
        if (words_match(clause->name, name))
            return true;
    return false;
}

static bool as_number(struct value value, long long *number)
{
    char *end;
    *number = strtoll(value.text.start, &end, 0);
    return !value.quoted && end == value.text.start + value.text.length;
}

/* Unquoted text counts as lower case. */
static int letter_at(struct value value, size_t i)
{
    return value.quoted ? value.text.start[i] : ascii_lower(value.text.start[i]);
}

static bool values_are_equal(struct value a, struct value b)
{
    long long a_number, b_number;
    bool a_is_number = as_number(a, &a_number), b_is_number = as_number(b, &b_number);
    if (a_is_number || b_is_number)
        return a_is_number && b_is_number && a_number == b_number;
    bool equal = a.text.length == b.text.length;
    for (size_t i = 0; equal && i < a.text.length; i++)
        equal = letter_at(a, i) == letter_at(b, i);
    return equal;
}

static bool meets(const char *definition, const struct clause *wanted)
{
    struct clause defined;
    if (!find_clause(definition, wanted->name, &defined)) {
        /* An undefined property counts as "no". Against a number, both = and != then fail. */
        if (as_number(wanted->value, &(long long){0}))
            return false;
        defined.value = (struct value){word_of("no"), false};
    }
    return values_are_equal(defined.value, wanted->value) == (wanted->relation == EQUAL);
}

static int score_clauses(const char *definition, const char *clauses, const char *overriding)
{
    int score = 0;
    if (!clauses)
        return 0;
    for (struct clause clause, other; take_clause(&clauses, &clause);) {
        if (clause.relation == OVERRIDE || find_clause(overriding, clause.name, &other))
            continue;
        if (meets(definition, &clause))
            score++;
        else if (!clause.optional)
            return PROPERTIES_UNMET;
    }
    return *clauses == '\0' ? score : PROPERTIES_UNMET;
}

int properties_score(const char *definition, const char *query, const char *defaults)
{
    int own = score_clauses(definition, query, NULL);
    int inherited = score_clauses(definition, defaults, query);
    return own == PROPERTIES_UNMET || inherited == PROPERTIES_UNMET ? PROPERTIES_UNMET
                                                                    : own + inherited;
}
