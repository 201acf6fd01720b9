/* What a subcommand has to say, and its count of what is wrong. */
#ifndef CLI_REPORT_H
#define CLI_REPORT_H

#include "buffer.h"

struct report {
    bool is_table; /* labels in a column, as `check` prints them */
    unsigned problems, warnings;
    struct buffer text;
};

PRINTF_LIKE(3) void fact(struct report *report, const char *label, const char *format, ...);

/* Each cause is followed by any details, then a fix. A warning leaves the exit status alone. */
PRINTF_LIKE(2) void problem(struct report *report, const char *format, ...);
PRINTF_LIKE(2) void warning(struct report *report, const char *format, ...);
PRINTF_LIKE(2) void detail(struct report *report, const char *format, ...);
PRINTF_LIKE(2) void fix(struct report *report, const char *format, ...);

/* Prints what has been said so far, and forgets it. */
void report_flush(struct report *report, FILE *stream);

/* Empties OpenSSL's error queue into one line. The caller frees it. */
char *queued_errors(void);

#endif
