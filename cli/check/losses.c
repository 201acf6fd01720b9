/* What our lines override, found by loading the configuration with them and without them. */
#include <stdlib.h>
#include <string.h>

#include "advice.h"
#include "config/fips.h"
#include "config/query.h"
#include "os/os.h"
#include "probe/change.h"

/* Whether a new value for this key makes programs ignore what the old value led to. */
static bool selects_settings(const char *key)
{
    static const char *const keys[] = {"openssl_conf", "nodejs_conf",        "providers",
                                       "alg_section",  "default_properties", "fips_mode"};
    for (size_t i = 0; i < COUNT(keys); i++)
        if (text_equals(key, keys[i]))
            return true;
    return false;
}

/* Marks the lines of the block or des.cnf, and queries that prefer us. The caller frees it. */
static bool *find_our_lines(const struct examination *exam)
{
    const struct source *source = &exam->config->source;
    struct line_range des_cnf = exam->des_cnf;
    bool *is_ours = memory_grow(NULL, source->count, sizeof *is_ours);
    for (size_t i = 0; i < source->count; i++) {
        const struct source_line *line = &source->lines[i];
        bool activates = text_equals(line->key, "des") || text_equals(line->key, "activate");
        bool is_in_des_cnf = i >= des_cnf.first && i < des_cnf.end;
        is_ours[i] = (line->key && line->role == BLOCK_OURS) ||
                     (is_in_des_cnf && (activates || selects_settings(line->key))) ||
                     (!exam->was_listed_by_enable && text_equals(line->key, "default_properties") &&
                      query_has(line->value, QUERY_PREFER_DES));
    }
    return is_ours;
}

/* Names each of the user's lines that a later line of ours replaces. */
static void list_replaced_lines(const struct examination *exam, const bool *is_ours)
{
    const struct source *source = &exam->config->source;
    for (size_t i = 0; i < source->count; i++) {
        const struct source_line *line = &source->lines[i];
        if (!selects_settings(line->key) || is_ours[i])
            continue;
        const char *key = text_equals(line->key, "fips_mode") ? "default_properties" : line->key;
        const struct source_line *last = source_find(source, line->section, key);
        if (last && last > line && is_ours[last - source->lines] &&
            !text_equals(last->value, line->value))
            report_detail(exam->report, "%s: \"%s\" is overridden by %s", line->place, line->text,
                          last->place);
    }
}

/* Reports what `before` had and the configuration lacks. Returns whether there was any loss. */
static bool report_losses(const struct examination *exam, const struct outcome *before,
                          enum app app, const char *cause, bool can_be_problem)
{
    static const struct loss {
        const char *words;
        enum finding_kind kind;
        bool is_problem[APPS];
    } losses[] = {
        {"ends FIPS operation", FINDING_FIPS_ONLY, {[APP_DEFAULT] = true, [APP_NODE] = true}},
        {"loses a provider", FINDING_PROVIDER, {[APP_DEFAULT] = true}},
        {"changes the TLS policy", FINDING_TLS_SETTING, {[APP_DEFAULT] = true}},
        {"drops default properties", FINDING_PROPERTY, {false}},
        {"drops other settings", FINDING_OPTION, {false}},
    };
    bool any = false;
    for (const struct loss *loss = losses; loss < losses + COUNT(losses); loss++) {
        unsigned count = 0;
        struct change change;
        for (size_t at = 0; change_next(before, &exam->outcomes[app], &at, &change);) {
            /* Replacing a preferred provider is what `enable --prefer` was asked to do. */
            if (change.kind != loss->kind || !change.was ||
                (change.kind == FINDING_PROVIDER && change.now) ||
                (exam->was_listed_by_enable && text_starts_with(change.name, QUERY_PREFERENCE)))
                continue;
            if (count == 0)
                (can_be_problem && loss->is_problem[app] ? report_problem : report_warning)(
                    exam->report, "%s %s%s", cause, loss->words,
                    app == APP_NODE ? " for Node.js" : "");
            change_describe(&change, &count, exam->report);
        }
        any |= count > 0;
    }
    return any;
}

static void compare_with_itself(const struct examination *exam)
{
    const struct source *source = &exam->config->source;
    bool *is_ours = find_our_lines(exam), any = false, ends_fips = false;
    struct buffer without = {0};
    struct outcome before[APPS];
    source_flatten(&without, source, is_ours);
    outcome_observe_all(before, &without);
    for (enum app app = 0; app < APPS; app++) {
        bool had_sections = false;
        for (size_t i = 0; i < source->count; i++)
            had_sections |=
                !is_ours[i] && text_equals(source->lines[i].key, sections_start_key(app));
        if (!had_sections || outcome_fact(&exam->outcomes[app], FINDING_LOAD_ERROR))
            continue;
        any |= report_losses(exam, &before[app], app, "switching the provider on", true);
        ends_fips |= outcome_fact(&before[app], FINDING_FIPS_ONLY) &&
                     !outcome_fact(&exam->outcomes[app], FINDING_FIPS_ONLY);
    }
    if (any)
        list_replaced_lines(exam, is_ours);
    if (any && ends_fips) {
        report_fix(exam->report, "remove the lines that switch the provider on");
        fips_give_choices(exam->report);
    } else if (any) {
        advice_fix_with_enable(
            exam, "to keep your settings, remove the lines that switch the provider on, and run:",
            (struct advice){.replaces_all_lines = true});
    }
    outcome_free_all(before);
    buffer_free(&without);
    free(is_ours);
}

static bool reads_file(const struct config *config, const char *path)
{
    for (size_t i = 0; i < config->source.count; i++)
        if (config->source.lines[i].include &&
            os_is_same_file(config->source.lines[i].include, path))
            return true;
    return os_is_same_file(config->path, path);
}

/* Warns if OPENSSL_CONF names a fragment, such as des.cnf. A file with [req] counts as complete. */
static void compare_with_system(const struct examination *exam)
{
    char *path = config_system_path();
    struct config system = {.path = path};
    if (config_is_current(exam->config->path) && !exam->was_listed_by_enable &&
        !reads_file(exam->config, path) && !syntax_has_section(exam->config->parsed, "req") &&
        config_load(&system, &(struct report){0})) {
        struct outcome before[APPS];
        outcome_observe_all(before, &system.whole);
        bool has_req = syntax_has_section(system.parsed, "req");
        if (has_req)
            report_warning(exam->report,
                           "OPENSSL_CONF replaces %s, so its [req] section is lost, and \"openssl "
                           "req -x509\" no longer makes a CA certificate",
                           path);
        if (report_losses(exam, &before[APP_DEFAULT], APP_DEFAULT, "replacing the system's file",
                          false) ||
            has_req)
            report_fix(
                exam->report,
                "to keep the system's file, unset OPENSSL_CONF and use: des-provider run COMMAND");
        outcome_free_all(before);
    }
    config_free(&system);
    free(path);
}

void check_losses(const struct examination *exam)
{
    if (!exam->sections->des.key)
        return;
    if (exam->knows_lines)
        compare_with_itself(exam);
    compare_with_system(exam);
}
