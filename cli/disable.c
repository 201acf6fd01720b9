/* des-provider disable: removes the block that `enable` wrote. It needs no module. */
#include "commands.h"
#include "config/edit.h"
#include "probe/outcome.h"

static bool works(const struct outcome *outcome)
{
    return !outcome_value(outcome, STATE, STATE_ERROR) && outcome_has_basics(outcome);
}

static void warn_of_losses(const struct outcome *before, const struct outcome *after,
                           struct report *report)
{
    struct change change;
    for (size_t at = 0; outcome_next_change(before, after, &at, &change);)
        if (change.kind != ALGORITHM && !change.now && !same_text(change.was, OUR_NAME)) {
            warning(report, "a line added since relied on the block, and is no longer read");
            describe_change(&change, report);
        }
}

/* Edits made since may lean on the block, above all on its activating the default provider. */
static bool is_safe(const struct edit *edit, struct report *report)
{
    struct outcome before, after;
    outcome_observe(&before, &edit->present.text, APP_DEFAULT);
    outcome_observe(&after, &edit->base.text, APP_DEFAULT);
    const char *error = outcome_value(&after, STATE, STATE_ERROR);
    bool safe = works(&after) || !works(&before);
    if (safe) {
        warn_of_losses(&before, &after, report);
    } else if (error) {
        problem(report, "lines added to %s rely on the block, and OpenSSL would fail without it",
                edit->path);
        detail(report, "%s", error);
        fix(report, "define what they need outside the block, and run this again");
    } else {
        problem(report,
                "%s now activates another provider, so without the block the default one "
                "would be lost, and with it AES, TLS and SSH",
                edit->path);
        fix(report,
            "outside the block, list \"default = default_sect\" among the providers and put "
            "\"activate = 1\" in [default_sect]; then run this again");
    }
    outcome_free(&before);
    outcome_free(&after);
    return safe;
}

/* Where lines that are not ours to remove switch the provider on, or NULL. */
static const char *other_activation(struct config *base)
{
    struct report ignored = {0};
    bool is_parsed = config_parse(base, &ignored);
    const struct sections *sections = &base->sections[APP_DEFAULT];
    return is_parsed && value_of(base->parsed, sections->des.section, "activate")
               ? config_place(base, sections->des.list, sections->des.key)
               : NULL;
}

static bool disable(struct edit *edit, const struct options *options, struct report *report)
{
    bool has_block = !buffer_equals(&edit->base.text, &edit->present.text);
    if (has_block &&
        !(is_safe(edit, report) && edit_apply(edit, &edit->base.text, options, report)))
        return false;

    const char *place = other_activation(&edit->base);
    if (place) {
        warning(report, "%s still switches the provider on, outside any block of this file", place);
        fix(report, "delete that line or the .include that brings it in; if \"enable\" wrote it, "
                    "name its file with --config");
    } else if (!has_block) {
        printf("DES is not enabled in %s: nothing has changed.\n", edit->path);
    } else if (!options->values[OPT_DRY_RUN]) {
        puts("DES is disabled. Programs that are running notice when they restart.");
    }
    return has_block || !place;
}

static int start(const struct options *options)
{
    struct edit edit;
    struct report report = {.stream = stderr};
    bool ok = edit_open(&edit, options, &report) && disable(&edit, options, &report);
    if (!ok)
        fact(&report, "", "nothing has changed");
    edit_free(&edit);
    return ok ? DONE : REFUSED;
}

const struct command disable_command = {
    "disable",
    start,
    "undo enable",
    "des-provider disable [--config FILE] [--dry-run]",
    "Removes what \"des-provider enable\" added to OpenSSL's configuration, and keeps every edit\n"
    "made since.",
    "0 done, or there was nothing to do; 1 refused, with the file untouched; 2 bad usage.",
    {[OPT_CONFIG] = true, [OPT_DRY_RUN] = true},
    .most_operands = 0,
};
