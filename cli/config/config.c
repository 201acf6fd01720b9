#include "config.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include <openssl/conferr.h>
#include <openssl/err.h>
#include <openssl/x509.h>

#include "os/os.h"
#include "run_file.h"
#include "scan.h"

char *config_system_path(void)
{
    const char *directory = X509_get_default_cert_area();
    return text_format("%s/openssl.cnf", directory ? directory : ".");
}

char *config_current_path(void)
{
    const char *chosen = getenv("OPENSSL_CONF");
    return chosen ? text_format("%s", chosen) : config_system_path();
}

bool config_is_system(const char *path)
{
    char *system = config_system_path();
    bool is_same = os_is_same_file(path, system);
    free(system);
    return is_same;
}

bool config_is_current(const char *path)
{
    char *current = config_current_path();
    bool is_same = os_is_same_file(path, current);
    free(current);
    return is_same;
}

/* The system's file never counts as a part of another, even of one that includes it. */
char *config_find_root(const struct config *config)
{
    char *current = config_current_path(), *found = NULL;
    char *roots[] = {run_file_base(current), config_system_path()};
    for (size_t i = 0; !found && i < COUNT(roots) && !os_is_same_file(config->path, roots[1]);
         i++) {
        struct source source;
        scan_files(&source, roots[i], config->path, &config->text);
        if (source.has_file && source.file > 0)
            found = text_format("%s", roots[i]);
        source_free(&source);
    }
    free(roots[0]);
    free(roots[1]);
    free(current);
    return found;
}

static bool refuse_size(const char *place, struct report *report)
{
    report_problem(report,
                   "%s: the configuration has more than %d MiB, %d lines or %d files, which is the "
                   "most that des-provider reads",
                   place, SOURCE_MOST_MIB, SOURCE_MOST_LINES, SOURCE_MOST_FILES);
    report_fix(report, "check that this is the right file; if it is, move its long sections to a "
                       "file that it does not include");
    return false;
}

bool config_read(struct config *config, struct report *report)
{
    int error = buffer_read_file(&config->text, config->path, (size_t)SOURCE_MOST_MIB << 20);
    if (config->text.length == 0 && error != EACCES && run_file_has_name(config->path)) {
        run_file_report_loss(config->path, error, report);
        return false;
    }
    if (!error)
        return true;
    if (error == EFBIG)
        return refuse_size(config->path, report);
    report_problem(report, "the configuration cannot be read: \"%s\": %s", config->path,
                   strerror(error));
    report_fix(report,
               "correct its path or its permissions; if there is none yet, an empty file will do");
    return false;
}

/* OpenSSL may take a file that is not plain text for one long comment, and report no error. */
static bool is_plain_text(const struct config *config, struct report *report)
{
    const char *text = buffer_text(&config->text);
    bool has_nul = strlen(text) < config->text.length;
    if (!has_nul && (!strchr(text, '\r') || strchr(text, '\n')))
        return true;
    if (has_nul) {
        report_problem(report, "%s holds NUL bytes: it is UTF-16, or not text", config->path);
        report_fix(report, "save it as UTF-8 or ASCII");
    } else {
        report_problem(report, "the lines of %s end in a bare carriage return", config->path);
        report_fix(report, "save it with LF or CRLF line endings");
    }
    return false;
}

static bool is_within_limits(const struct config *config, struct report *report)
{
    const struct source *source = &config->source;
    const struct source_line *last = source->count > 0 ? &source->lines[source->count - 1] : NULL;
    const char *place = last ? last->place : config->path;
    if (source->limit == SOURCE_CIRCULAR) {
        report_problem(report, "%s: a file includes itself, directly or through other files",
                       place);
        report_fix(report, "remove one of those .include lines");
    } else if (source->limit == SOURCE_TOO_DEEP) {
        report_problem(report,
                       "%s: the includes are nested more than %d deep, which is the most that "
                       "des-provider reads",
                       place, SOURCE_MOST_DEPTH);
        report_fix(report, "include each file directly from the main file");
    } else if (source->limit == SOURCE_TOO_LARGE) {
        refuse_size(place, report);
    }
    return source->limit == SOURCE_WITHIN_LIMITS;
}

/* libcrypto's line numbers run on across includes. So parse one flat text, whose lines we know. */
static const struct source_line *line_of_error(const struct source *source, int reason)
{
    struct buffer flat = {0};
    long number = 0;
    source_flatten(&flat, source, NULL);
    CONF *conf = syntax_parse(NULL, &flat, &number);
    bool is_same = !conf && ERR_GET_REASON(ERR_peek_last_error()) == reason && number >= 2 &&
                   (size_t)number - 2 < source->count;
    ERR_clear_error();
    NCONF_free(conf);
    buffer_free(&flat);
    for (size_t i = 0; !is_same && i < source->count; i++)
        if (source->lines[i].error == EILSEQ)
            return &source->lines[i];
    return is_same ? &source->lines[number - 2] : NULL;
}

static void explain_syntax(const struct config *config, struct report *report)
{
    int reason = ERR_GET_REASON(ERR_peek_last_error());
    char *errors = report_openssl_errors();
    const struct source_line *line = line_of_error(&config->source, reason);
    if (line)
        report_problem(report, "%s: OpenSSL cannot parse this line: %.200s", line->place,
                       line->text);
    else
        report_problem(report, "%s: OpenSSL cannot parse this file, or one that it includes",
                       config->path);
    if (line && config->source.lines[line->header].depth > line->depth)
        report_detail(report,
                      "the line is in [%s], because it follows an .include in the middle of the "
                      "file; move the .include to the end",
                      line->section);

    if (line && line->unset && text_starts_with(line->unset, "ENV::"))
        report_fix(report,
                   "set the environment variable %s (sudo removes it), or give it a default above "
                   "the first section: %s = VALUE",
                   line->unset + 5, line->unset + 5);
    else if (line && line->unset)
        report_fix(report, "set the variable \"%s\" above this line, or write a dollar sign as \\$",
                   line->unset);
    else if (line && (text_starts_with(line->text, BYTE_ORDER_MARK) || line->error == EILSEQ))
        report_fix(report, "save the included file as UTF-8 with no byte-order mark");
    else {
        report_detail(report, "%.200s", errors);
        report_fix(report, "correct the line; if it was pasted, type its spaces and quotes again");
    }
    free(errors);
}

bool config_parse(struct config *config, struct report *report)
{
    scan_files(&config->source, config->root, config->path, &config->text);
    if (!(config->is_lenient || is_plain_text(config, report)) ||
        !is_within_limits(config, report) ||
        (run_file_has_heading(&config->text) && !run_file_has_outer_files(&config->source, report)))
        return false;
    if (config->root)
        source_flatten(&config->whole, &config->source, NULL);
    else
        buffer_add(&config->whole, config->text.bytes, config->text.length);
    config->parsed = syntax_parse(NULL, &config->whole, NULL);
    config->is_lenient &= !config->parsed;
    if (config->is_lenient) {
        buffer_free(&config->whole);
        source_restate(&config->whole, &config->source);
        config->parsed = syntax_parse(NULL, &config->whole, NULL);
    }
    if (!config->parsed) {
        explain_syntax(config, report);
        return false;
    }
    for (enum app app = 0; app < APPS; app++)
        sections_find(&config->sections[app], config->parsed, app);
    return true;
}

bool config_load(struct config *config, struct report *report)
{
    return config_read(config, report) && config_parse(config, report);
}

bool config_load_if_any(struct config *config, struct report *report)
{
    struct stat status;
    bool is_missing =
        stat(config->path, &status) != 0 && errno == ENOENT && !run_file_has_name(config->path);
    return (is_missing || config_read(config, report)) && config_parse(config, report);
}

void config_free(struct config *config)
{
    NCONF_free(config->parsed);
    source_free(&config->source);
    buffer_free(&config->text);
    buffer_free(&config->whole);
    for (enum app app = 0; app < APPS; app++)
        free(config->sections[app].listings);
}

/* Whether libcrypto itself read the files, and got nothing from those that we could not read. */
static bool skips_the_same_files(const struct config *config)
{
    return !config->root && source_agrees(&config->source, config->parsed);
}

void config_warn_of_includes(const struct config *config, struct report *report)
{
    bool is_skipped = skips_the_same_files(config);
    for (size_t i = 0; i < config->source.count; i++) {
        const struct source_line *line = &config->source.lines[i];
        if (!line->include)
            continue;
        bool is_relative = !os_is_absolute(line->include);
        if (line->error == EILSEQ)
            report_warning(report,
                           "%s: the included file %s holds NUL bytes, as UTF-16 does, so OpenSSL "
                           "may misread it and des-provider cannot check its lines",
                           line->place, line->include);
        else if (line->error)
            report_warning(report, "%s: the included file %s cannot be read%s%s: %s", line->place,
                           line->include, line->error == EACCES ? " by this user" : "",
                           is_skipped ? ", and OpenSSL skips it" : "", strerror(line->error));
        else if (is_relative)
            report_warning(report, "%s: the included file %s is found only from this directory",
                           line->place, line->include);
        if (is_relative)
            report_fix(report, "give its full path, because OpenSSL starts from each program's "
                               "working directory, and does not expand ~");
        else if (line->error)
            report_fix(report, "correct the path or the file, or remove the line");
    }
}
