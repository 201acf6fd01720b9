/* Commands for the user to paste. Each acts on the examined file, and changes only one thing. */
#ifndef CLI_ADVICE_H
#define CLI_ADVICE_H

#include "examination.h"

/* What an `enable` command is to do, besides keeping what the last one did. */
struct advice {
    bool adds_prefer, adds_node;
    bool replaces_all_lines; /* the user first removes the lines that were written by hand, too */
};

/* The caller frees these. */
char *advice_enable(const struct examination *exam, struct advice advice);
char *advice_run(const struct examination *exam);

/* Reports a fix: the words, and then the `enable` command. */
void advice_fix_with_enable(const struct examination *exam, const char *words,
                            struct advice advice);

#endif
