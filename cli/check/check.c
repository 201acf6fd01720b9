/* des-provider check: does the provider work here, and if not, why? */
#include <stdlib.h>
#include <string.h>

#include <openssl/crypto.h>

#include "commands.h"
#include "examination.h"
#include "formats/contents.h"

/*
 * Finds the lines of des.cnf, whether included or pasted. They are in the file that lists our
 * provider, from the [default] header above that entry to the last line of the provider's section.
 */
static struct line_range find_des_cnf(const struct config *config)
{
    const struct source *source = &config->source;
    const struct sections_listing *des = &config->sections[APP_DEFAULT].des;
    const struct source_line *listed = source_find(source, des->list, des->key ? des->key : "des");
    if (!listed || listed->role != BLOCK_OUTSIDE)
        return (struct line_range){0};

    size_t first = (size_t)(listed - source->lines), end = first + 1;
    for (size_t i = first; i < source->count && source->lines[i].file == listed->file; i++)
        if (text_equals(source->lines[i].section, listed->value))
            end = i + 1;
    while (!source->lines[first].is_header || !text_equals(source->lines[first].section, "default"))
        if (first == 0 || source->lines[--first].file != listed->file)
            return (struct line_range){0};
    return (struct line_range){first, end};
}

static void examine(const struct config *config, struct report *report)
{
    struct examination exam = {config, .sections = &config->sections[APP_DEFAULT],
                               .report = report};
    exam.outcome = &exam.outcomes[APP_DEFAULT];
    outcome_observe_all(exam.outcomes, &config->whole);
    const struct source_line *listed =
        source_find(&config->source, exam.sections->des.list, exam.sections->des.key);
    exam.was_listed_by_enable = listed && listed->role != BLOCK_OUTSIDE;

    const char *query = sections_query(exam.sections);
    report_fact(report, "properties", "%s", *query ? query : "none");
    exam.knows_lines = source_agrees(&config->source, config->parsed);
    exam.des_cnf = find_des_cnf(config);
    check_lines(&exam);
    check_loading(&exam);

    check_algorithms(&exam);
    check_node(&exam);
    check_legacy(&exam);
    check_losses(&exam);
    check_fips(&exam);
    outcome_free_all(exam.outcomes);
}

/* People mistake `check` for `inspect`, and give it the key that does not open. */
static bool is_a_key(const struct config *config, struct report *report)
{
    if (strstr(buffer_text(&config->text), "openssl_conf") ||
        !contents_exist_in(bytes_in(&config->text)))
        return false;
    report_problem(report, "%s is a key, a certificate or an encrypted file, not a configuration",
                   config->path);
    report_fix_with_path(report, "to see what it needs, run: des-provider inspect", config->path);
    return true;
}

static int start(const struct options *options)
{
    char *current = config_current_path();
    struct config config = {.path = options->operands[0] ? options->operands[0] : current};
    struct report report = {.stream = stdout, .is_table = true};
    report_fact(&report, "OpenSSL", "%s", OpenSSL_version(OPENSSL_VERSION_STRING));
    report_fact(&report, "configuration", "%s", config.path);
    bool is_read = config_read(&config, &report) && !is_a_key(&config, &report);
    char *root = is_read ? config_find_root(&config) : NULL;
    config.root = root;
    if (root)
        report_fact(&report, "as a part of", "%s", root);
    if (is_read && config_parse(&config, &report))
        examine(&config, &report);
    config_free(&config);
    free(root);
    free(current);

    if (report.problems > 0)
        printf("The des provider does not work as configured: %u problem%s.\n", report.problems,
               report.problems == 1 ? "" : "s");
    else
        printf("The des provider works%s.\n", report.warnings > 0 ? ", but see the warnings" : "");
    return report.problems > 0 ? STATUS_REFUSED : STATUS_DONE;
}

const struct command check_command = {
    "check",
    start,
    "say whether the provider works, and if not, why",
    "des-provider check [FILE]",
    "Says whether the des provider works with an OpenSSL configuration, and if not, why. It also\n"
    "reports any of your settings that the provider's lines override. The default FILE is\n"
    "$OPENSSL_CONF, or else the system's openssl.cnf.",
    "0 it works, perhaps with warnings; 1 there is a problem; 2 bad usage.",
    {false},
    .most_operands = 1,
};
