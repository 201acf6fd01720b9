#include "config.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include <openssl/x509.h>

#include "os/os.h"

char *config_system_path(void)
{
    const char *folder = X509_get_default_cert_area();
    return formatted("%s/openssl.cnf", folder ? folder : ".");
}

char *config_path_in_force(void)
{
    const char *chosen = getenv("OPENSSL_CONF");
    return chosen ? formatted("%s", chosen) : config_system_path();
}

bool config_read(struct config *config, struct report *report)
{
    int error = buffer_read_file(&config->text, config->path, CONFIG_LIMIT);
    if (error) {
        problem(report, "the configuration cannot be read: \"%s\": %s", config->path,
                strerror(error));
        fix(report,
            "correct its path or its permissions; if there is none yet, an empty file will do");
    }
    return !error;
}

/* OpenSSL reads some of these as one long comment, and says nothing. */
static bool is_plain_text(const struct config *config, struct report *report)
{
    const char *text = buffer_text(&config->text);
    bool has_nul = strlen(text) < config->text.length;
    if (!has_nul && (!strchr(text, '\r') || strchr(text, '\n')))
        return true;
    if (has_nul) {
        problem(report, "%s holds NUL bytes: it is UTF-16, or not text", config->path);
        fix(report, "save it as UTF-8 or ASCII");
    } else {
        problem(report, "the lines of %s end in a bare carriage return", config->path);
        fix(report, "save it with LF or CRLF line endings");
    }
    return false;
}

static void explain_syntax(const struct config *config, long lines_read, struct report *report)
{
    const struct source_line *line = NULL;
    for (size_t i = config->source.count; i-- > 0;) {
        const struct source_line *candidate = &config->source.lines[i];
        if (candidate->lines_read >= lines_read || candidate->error == EILSEQ)
            line = candidate;
    }
    char *errors = queued_errors();
    {
        problem(report, "%s: OpenSSL cannot parse this line: %.200s",
                line ? line->place : config->path, line ? line->text : "");
        if (line && source_header_of(&config->source, line)->depth > line->depth)
            detail(report,
                   "it follows an .include in mid-file, and so falls into [%s]; that belongs at "
                   "the end",
                   line->section);
        if (line && (begins_with(line->text, BYTE_ORDER_MARK) || line->error == EILSEQ)) {
            fix(report, "save the included file as UTF-8 with no byte-order mark");
        } else {
            detail(report, "%.200s", errors);
            fix(report, "correct it, and retype any odd space or quote");
        }
    }
    free(errors);
}

bool config_parse(struct config *config, struct report *report)
{
    if (!is_plain_text(config, report))
        return false;
    source_scan(&config->source, config->path, &config->text, config->gap);
    if (config->source.is_circular) {
        const struct source_line *line = &config->source.lines[config->source.count - 1];
        problem(report, "%s: the includes go round in a circle, through %s", line->place,
                line->include);
        fix(report, "remove one of those .include lines");
        return false;
    }
    long lines_read = 0;
    config->parsed = syntax_parse(NULL, &config->text, &lines_read);
    if (!config->parsed) {
        explain_syntax(config, lines_read, report);
        return false;
    }
    for (enum app app = 0; app < APPS; app++)
        config->sections[app] = sections_find(config->parsed, app);
    return true;
}

void config_free(struct config *config)
{
    NCONF_free(config->parsed);
    source_free(&config->source);
    buffer_free(&config->text);
}

const char *config_place(const struct config *config, const char *section, const char *key)
{
    const struct source_line *line = source_find(&config->source, section, key);
    return line ? line->place : config->path;
}

/* Whether the error holds, say, "name=" and then the whole word. */
static bool mentions(const char *error, const char *label, const char *word)
{
    for (const char *next = error; word && (next = strstr(next, label)) != NULL;) {
        next += strlen(label);
        if (begins_with(next, word) && strchr(",; ", next[strlen(word)]))
            return true;
    }
    return false;
}

/* From the most exact clue to the least: a bad key, a missing section, the part that failed. */
const char *config_place_of_error(const struct config *config, const char *error)
{
    const struct source_line *by_key = NULL, *by_value = NULL, *by_module = NULL;
    for (size_t i = 0; i < config->source.count; i++) {
        const struct source_line *line = &config->source.lines[i];
        const char *value = value_of(config->parsed, line->section, line->key);
        if (mentions(error, "name=", line->key) ||
            (same_text(line->key, "default_properties") && strstr(error, "default property") &&
             mentions(error, "value=", line->section)))
            by_key = line;
        if (mentions(error, "section=", value) || mentions(error, "_conf=", value))
            by_value = line;
        if (mentions(error, "module=", line->key) &&
            (!by_module || mentions(error, "value=", value)))
            by_module = line;
    }
    const struct source_line *best = by_key ? by_key : by_value ? by_value : by_module;
    return best ? best->place : config->path;
}

void config_warn_of_includes(const struct config *config, struct report *report)
{
    for (size_t i = 0; i < config->source.count; i++) {
        const struct source_line *line = &config->source.lines[i];
        if (!line->include)
            continue;
        bool is_relative = !os_is_absolute(line->include);
        if (line->error)
            warning(report, "%s: the included file %s cannot be read, and OpenSSL skips it: %s",
                    line->place, line->include,
                    line->error == EILSEQ ? "it is UTF-16, or not text" : strerror(line->error));
        else if (is_relative)
            warning(report, "%s: the included file %s is found only from this folder", line->place,
                    line->include);
        if (is_relative)
            fix(report, "give its full path: OpenSSL looks from each program's working folder, "
                        "and does not expand ~");
        else if (line->error)
            fix(report, "correct the path or the file, or remove the line");
    }
}
