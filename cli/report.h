/* What des-provider-check prints, and its count of what is wrong. */
#ifndef CHECK_REPORT_H
#define CHECK_REPORT_H

#define PRINTF_LIKE(first) __attribute__((format(printf, first, (first) + 1)))

struct report {
    unsigned problems, warnings;
};

PRINTF_LIKE(2) void fact(const char *label, const char *format, ...);

/* Each cause is followed by a mend. A warning leaves the exit status alone. */
PRINTF_LIKE(2) void problem(struct report *report, const char *format, ...);
PRINTF_LIKE(2) void warning(struct report *report, const char *format, ...);
PRINTF_LIKE(1) void mend(const char *format, ...);

/* Prints OpenSSL's error queue as details of the last cause, and empties it. */
void print_queued_errors(void);

#endif
