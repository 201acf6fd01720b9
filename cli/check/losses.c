/* What switching the provider on has cost: the outcome, beside that of the file without it. */
#include <stdlib.h>
#include <string.h>

#include "config/fips.h"
#include "config/query.h"
#include "examination.h"
#include "os/os.h"

#define MERGE_FIX \
    "remove the lines that switch the provider on, and run \"des-provider enable\", which merges"

enum { CHANGES_SHOWN = 6 };

/* It runs from a [default] header to the end of the file that lists the provider. */
struct line_range find_des_cnf(const struct config *config)
{
    const struct source *source = &config->source;
    const struct listing *des = &config->sections[APP_DEFAULT].des;
    const struct source_line *listed = source_find(source, des->list, des->key ? des->key : "des");
    if (!listed || listed->is_in_block)
        return (struct line_range){0};

    size_t first = (size_t)(listed - source->lines), end = first;
    while (!source->lines[first].is_header || !same_text(source->lines[first].section, "default"))
        if (first == 0 || source->lines[--first].depth != listed->depth)
            return (struct line_range){0};
    while (end < source->count && source->lines[end].depth >= listed->depth)
        end++;
    return (struct line_range){first, end};
}

/* A query that names us was written for our sake, wherever it stands. */
static bool is_ours(const struct source *source, struct line_range des_cnf, size_t index)
{
    const struct source_line *line = &source->lines[index];
    return line->key && (line->is_in_block || (index >= des_cnf.first && index < des_cnf.end) ||
                         (same_text(line->key, "default_properties") &&
                          query_has(strchr(line->text, '=') + 1, PREFER_DES)));
}

/* The lines of the file's own that ours replace, or else lead programs away from. */
static void list_replaced_lines(const struct examination *exam, struct line_range des_cnf)
{
    static const char *const links[] = {"openssl_conf", "nodejs_conf",        "providers",
                                        "alg_section",  "default_properties", "fips_mode"};
    const struct source *source = &exam->config->source;
    for (size_t i = 0; i < source->count; i++) {
        const struct source_line *line = &source->lines[i];
        for (size_t link = 0; link < COUNT(links); link++) {
            if (!same_text(line->key, links[link]) || is_ours(source, des_cnf, i))
                continue;
            const char *key = same_text(line->key, "fips_mode") ? "default_properties" : line->key;
            const struct source_line *last = source_find(source, line->section, key);
            if (last && last > line && is_ours(source, des_cnf, (size_t)(last - source->lines)) &&
                !same_text(last->text, line->text))
                detail(exam->report, "%s: \"%s\" is no longer in force: see %s", line->place,
                       line->text, last->place);
        }
    }
}

static const char *const loss_names[COMPARED_KINDS] = {
    [FIPS] = "ends FIPS operation",    [PROVIDER] = "loses a provider",
    [TLS] = "changes the TLS policy",  [PROPERTY] = "drops default properties",
    [OPTION] = "drops other settings",
};

/* Returns whether there was any. Algorithms are not listed: they follow from the rest. */
static bool report_losses(const struct outcome *before, const struct outcome *after,
                          const char *cause, bool is_node, bool is_grave, struct report *report)
{
    bool any = false;
    for (enum finding_kind kind = 0; kind < ALGORITHM; kind++) {
        unsigned count = 0;
        struct change change;
        for (size_t at = 0; outcome_next_change(before, after, &at, &change);) {
            if (change.kind != kind || !change.was || (kind == PROVIDER && change.now))
                continue;
            if (count == 0)
                (is_grave && kind <= (is_node ? FIPS : TLS) ? problem : warning)(
                    report, "%s %s%s", cause, loss_names[kind], is_node ? " for Node.js" : "");
            if (count++ < CHANGES_SHOWN)
                describe_change(&change, report);
        }
        any |= count > 0;
    }
    return any;
}

/* Replacing a preferred provider is what `enable --prefer` was asked to do. */
static void ignore_preferred_provider(struct outcome *before)
{
    for (size_t i = 0; i < before->count; i++)
        if (before->findings[i].kind == PROPERTY &&
            begins_with(before->findings[i].name, "?provider="))
            before->findings[i].kind = STATE;
}

static void compare_with_itself(const struct examination *exam)
{
    const struct source *source = &exam->config->source;
    struct line_range des_cnf = find_des_cnf(exam->config);
    struct buffer without = {0};
    bool had_sections[APPS] = {false};
    for (size_t i = 0; i < source->count; i++) {
        if (source->lines[i].include || is_ours(source, des_cnf, i))
            continue;
        buffer_printf(&without, "%s\n", source->lines[i].text);
        for (enum app app = 0; app < APPS; app++)
            had_sections[app] |= same_text(source->lines[i].key, app_key(app));
    }

    bool any = false, ends_fips = false;
    for (enum app app = 0; app < APPS; app++) {
        struct outcome before;
        const struct outcome *after = &exam->outcomes[app];
        if (!had_sections[app] || outcome_value(after, STATE, STATE_ERROR))
            continue;
        outcome_observe(&before, &without, app);
        if (exam->is_by_enable)
            ignore_preferred_provider(&before);
        any |= report_losses(&before, after, "switching the provider on", app == APP_NODE, true,
                             exam->report);
        ends_fips |=
            outcome_value(&before, FIPS, FIPS_ONLY) && !outcome_value(after, FIPS, FIPS_ONLY);
        outcome_free(&before);
    }
    buffer_free(&without);

    if (any)
        list_replaced_lines(exam, des_cnf);
    if (any && ends_fips) {
        fix(exam->report, "remove the lines that switch the provider on");
        fips_give_choices(exam->report);
    } else if (any) {
        fix(exam->report, MERGE_FIX);
    }
}

static bool reads_file(const struct config *config, const char *path)
{
    for (size_t i = 0; i < config->source.count; i++)
        if (config->source.lines[i].include &&
            os_is_same_file(config->source.lines[i].include, path))
            return true;
    return os_is_same_file(config->path, path);
}

/* A whole configuration of someone's own is their choice. One with no [req] is only a fragment. */
static void compare_with_system(const struct examination *exam)
{
    char *path = config_system_path(), *in_force = config_path_in_force();
    struct config system = {.path = path};
    struct report ignored = {0};
    if (os_is_same_file(exam->config->path, in_force) && !exam->is_by_enable &&
        !reads_file(exam->config, path) && !has_section(exam->config->parsed, "req") &&
        config_read(&system, &ignored) && config_parse(&system, &ignored)) {
        struct outcome before;
        outcome_observe(&before, &system.text, APP_DEFAULT);
        bool has_req = has_section(system.parsed, "req");
        if (has_req)
            warning(exam->report,
                    "OPENSSL_CONF takes the place of %s, so its [req] is lost: "
                    "\"openssl req -x509\" makes a certificate that is no CA",
                    path);
        if (report_losses(&before, exam->outcome, "taking the place of the system's file", false,
                          false, exam->report) ||
            has_req)
            fix(exam->report,
                "to keep the system's file, unset OPENSSL_CONF and use: des-provider run COMMAND");
        outcome_free(&before);
    }
    config_free(&system);
    free(in_force);
    free(path);
}

void check_losses(const struct examination *exam)
{
    if (!exam->sections->des.key)
        return;
    compare_with_itself(exam);
    compare_with_system(exam);
}
