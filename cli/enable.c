/* des-provider enable: adds a block to a configuration, once a copy has proved it harmless. */
#include <stdlib.h>

#include "commands.h"
#include "probe/change.h"
#include "probe/hazards.h"
#include "probe/removal.h"
#include "probe/trial.h"

/*
 * To test an included file, we join the whole configuration into one text. That is valid only if
 * our scanner reads the configuration as libcrypto does.
 */
static bool can_test(const struct edit *edit, struct report *report)
{
    struct config root = {.path = edit->root};
    bool can = !root.path || config_load(&root, report);
    if (can && root.path && !source_agrees(&root.source, root.parsed)) {
        report_problem(
            report,
            "cannot test a change to %s, because des-provider cannot follow all the lines of %s",
            edit->path, root.path);
        report_fix_with_path(
            report, "edit the main file instead: repeat this command with --config", root.path);
        can = false;
    }
    config_free(&root);
    return can;
}

static bool are_the_same(const struct outcome now[APPS], const struct outcome after[APPS])
{
    struct change change;
    for (enum app app = 0; app < APPS; app++)
        if (change_next(&now[app], &after[app], &(size_t){0}, &change))
            return false;
    return true;
}

static void say_what_is_left_out(const struct outcome after[APPS], const struct request *request)
{
    const struct outcome *programs = &after[APP_DEFAULT];
    if (!request->prefer && outcome_faults(programs).from_another)
        report_print(
            "Triple-DES still comes from another provider. To use this one, add --prefer.");
    if (!outcome_fact(&after[APP_NODE], FINDING_MODULE_PATH))
        report_print("Node.js is left out, because its own OpenSSL cannot be tested here. To "
                     "include it, add --node.");
    if (!outcome_value(programs, FINDING_ALGORITHM, "RC2-40-CBC"))
        report_print("Old .p12 files need RC2 too. To read them, repeat this command and add --set "
                     "read_rc2=yes");
}

static bool enable(const struct edit *edit, const struct outcome now[APPS],
                   const struct trial *trial, const struct request *request, struct report *report)
{
    struct config next = {.path = edit->path, .root = edit->root};
    struct outcome after[APPS] = {0};
    struct buffer lines = {0};
    request_compose(&lines, trial->base, request);
    buffer_add(&next.text, trial->base->text.bytes, trial->base->text.length);
    block_append(&next.text, &lines);

    config_warn_of_includes(&edit->present, report);
    bool ok = config_parse(&next, report);
    if (ok)
        outcome_observe_all(after, &next.whole);
    ok = ok && trial_judge(trial, after, request, report);
    if (ok)
        hazards_warn_of_module(outcome_fact(&after[APP_DEFAULT], FINDING_MODULE_PATH), edit->path,
                               report);

    /* Leave the block alone if it already does all that is asked, even if it was edited. */
    if (ok && are_the_same(edit->has_block ? now : trial->before, after)) {
        report_print("DES is already enabled in %s: nothing has changed.", edit->path);
    } else if (ok) {
        ok = edit_apply(edit, &next.text, report);
        if (ok && !edit->is_dry_run)
            report_print("DES is enabled. Restart any running program that needs it.");
    }
    if (ok && !edit->present.sections[APP_DEFAULT].providers) {
        report_warning(report,
                       "this adds the file's first providers line, and " HAZARDS_OLD_OPENSSL);
        report_fix(report, HAZARDS_OLD_OPENSSL_FIX);
    }
    if (ok && !edit->is_dry_run)
        say_what_is_left_out(after, request);
    outcome_free_all(after);
    buffer_free(&lines);
    config_free(&next);
    return ok;
}

static int start(const struct options *options)
{
    struct report report = {.stream = stderr};
    struct request request = {0};
    struct edit edit;
    struct config base = {0};
    struct outcome now[APPS] = {0};
    struct trial trial = {0};
    bool ok =
        edit_open(&edit, options, &report) && can_test(&edit, &report) &&
        config_parse(&edit.present, &report) && removal_drop_block(&base, now, &edit, &report) &&
        trial_begin(&trial, &base, &report) && request_read(&request, options, &base, &report) &&
        enable(&edit, now, &trial, &request, &report);
    free(request.module);
    outcome_free_all(trial.before);
    outcome_free_all(now);
    config_free(&base);
    return edit_close(&edit, ok, &report);
}

const struct command enable_command = {
    "enable",
    start,
    "give DES to every program, by adding to openssl.cnf",
    "des-provider enable [--config FILE] [--module PATH] [--set KEY=VALUE]...\n"
    "                           [--prefer] [--node] [--dry-run]",
    "Gives DES to every program that reads OpenSSL's configuration, by adding a block of lines\n"
    "to that file. It tests the lines on a copy first. It refuses under FIPS, and if anything\n"
    "other than DES would change. If you run it again, it replaces the block, so give all the\n"
    "options that you want each time. \"des-provider disable\" removes the block.",
    "0 done; 1 refused, and the file is unchanged; 2 bad usage.",
    {[OPT_CONFIG] = true,
     [OPT_MODULE] = true,
     [OPT_SET] = true,
     [OPT_PREFER] = true,
     [OPT_NODE] = true,
     [OPT_DRY_RUN] = true},
    .most_operands = 0,
};
