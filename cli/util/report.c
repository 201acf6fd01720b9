#include "report.h"

#include <openssl/err.h>

/* Messages quote files, whose control characters must not reach a terminal. */
__attribute__((format(printf, 4, 0))) static void add_line(struct report *report, const char *label,
                                                           const char *prefix, const char *format,
                                                           va_list arguments)
{
    struct buffer line = {0};
    buffer_vprintf(&line, format, arguments);
    if (report->is_table)
        buffer_printf(&report->text, "%-15s", label);
    else
        buffer_printf(&report->text, "%s", prefix);
    for (size_t i = 0; i < line.length; i++) {
        unsigned char letter = (unsigned char)line.bytes[i];
        if ((letter < ' ' && letter != '\t') || letter == 0x7f)
            buffer_printf(&report->text, "\\x%02x", letter);
        else
            buffer_add(&report->text, &line.bytes[i], 1);
    }
    buffer_add(&report->text, "\n", 1);
    buffer_free(&line);
}

void fact(struct report *report, const char *label, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_line(report, label, "des-provider: ", format, arguments);
    va_end(arguments);
}

void problem(struct report *report, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report->problems++;
    add_line(report, "PROBLEM", "des-provider: ", format, arguments);
    va_end(arguments);
}

void warning(struct report *report, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report->warnings++;
    add_line(report, "WARNING", "des-provider: warning: ", format, arguments);
    va_end(arguments);
}

void detail(struct report *report, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_line(report, "  detail", "  ", format, arguments);
    va_end(arguments);
}

void fix(struct report *report, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_line(report, "  fix", "  fix: ", format, arguments);
    va_end(arguments);
}

void report_flush(struct report *report, FILE *stream)
{
    fflush(stdout);
    fputs(buffer_text(&report->text), stream);
    buffer_free(&report->text);
}

char *queued_errors(void)
{
    struct buffer text = {0};
    const char *data;
    buffer_add(&text, "", 0);
    for (unsigned long error; (error = ERR_get_error_all(NULL, NULL, NULL, &data, NULL)) != 0;) {
        const char *reason = ERR_reason_error_string(error);
        buffer_printf(&text, "%s%s%s%s", text.length > 0 ? "; " : "", reason ? reason : "error",
                      *data ? ": " : "", data);
        while (text.bytes[text.length - 1] == ' ')
            text.bytes[--text.length] = 0;
    }
    return text.bytes;
}
