#include "report.h"

#include <stdarg.h>
#include <stdio.h>

#include <openssl/err.h>

__attribute__((format(printf, 2, 0))) static void print_line(const char *label, const char *format,
                                                             va_list arguments)
{
    printf("%-15s", label);
    vprintf(format, arguments);
    putchar('\n');
}

void fact(const char *label, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_line(label, format, arguments);
    va_end(arguments);
}

void problem(struct report *report, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report->problems++;
    print_line("PROBLEM", format, arguments);
    va_end(arguments);
}

void warning(struct report *report, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report->warnings++;
    print_line("WARNING", format, arguments);
    va_end(arguments);
}

void mend(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_line("  mend", format, arguments);
    va_end(arguments);
}

void print_queued_errors(void)
{
    const char *data;
    for (unsigned long error; (error = ERR_get_error_all(NULL, NULL, NULL, &data, NULL)) != 0;) {
        const char *reason = ERR_reason_error_string(error);
        fact("  detail", "%s%s%s", reason ? reason : "error", *data ? ": " : "", data);
    }
}
