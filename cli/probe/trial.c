#include "trial.h"

#include "change.h"
#include "config/query.h"
#include "fips_gate.h"
#include "hazards.h"

static bool loads_as_it_is(const struct trial *trial, struct report *report)
{
    const struct config *base = trial->base;
    const char *error = outcome_fact(&trial->before[APP_DEFAULT], FINDING_LOAD_ERROR);
    const char *foreign = outcome_fact(&trial->before[APP_DEFAULT], FINDING_FOREIGN_OPTION);
    if (error) {
        report_problem(report, "%s: OpenSSL already fails on this configuration",
                       config_place_of_error(base, error));
        report_detail(report, "%s", error);
        report_fix_with_path(report, "correct that first; to learn more, run: des-provider check",
                             base->path);
    } else if (foreign) {
        report_warning(report,
                       "%s: only Red Hat's OpenSSL knows %s; this OpenSSL already stops reading "
                       "the configuration at that line",
                       config_place(base, base->sections[APP_DEFAULT].properties, foreign),
                       foreign);
    }
    return !error;
}

bool trial_begin(struct trial *trial, const struct config *base, struct report *report)
{
    *trial = (struct trial){.base = base};
    outcome_observe_all(trial->before, &base->whole);
    return fips_gate_passes(base, &trial->before[APP_DEFAULT], report) &&
           loads_as_it_is(trial, report);
}

/* The part of a trial that concerns one app: Node, or all other programs. */
struct comparison {
    const struct trial *trial;
    const struct request *request;
    enum app app;
    const struct outcome *before, *after;
    const char *for_whom; /* for messages: " for Node.js", or nothing */
};

static const char *place_of_query(const struct comparison *comparison)
{
    const struct config *base = comparison->trial->base;
    return config_place(base, base->sections[comparison->app].properties, "default_properties");
}

static bool still_loads(const struct comparison *comparison, struct report *report)
{
    const char *error = outcome_fact(comparison->after, FINDING_LOAD_ERROR);
    if (comparison->request->prefer && outcome_fact(comparison->after, FINDING_BAD_QUERY)) {
        report_problem(
            report, "%s: default_properties already has a rule on providers, and can have only one",
            place_of_query(comparison));
        report_fix(report, "leave out --prefer, or change that line");
    } else if (error) {
        report_problem(report, "the configuration would not load%s", comparison->for_whom);
        report_detail(report, "%s", error);
        report_fix(report, comparison->app == APP_NODE
                               ? "correct the section that nodejs_conf names, or leave out --node"
                               : "correct the setting named above");
    }
    return !error;
}

static bool has_des(const struct comparison *comparison, struct report *report)
{
    const struct outcome *after = comparison->after;
    const char *error = outcome_fact(after, FINDING_MODULE_ERROR);
    struct outcome_faults faults = outcome_faults(after);
    if (!outcome_fact(after, FINDING_MODULE_PATH)) {
        report_problem(report, "the provider would not load%s", comparison->for_whom);
        if (error)
            report_detail(report, "%s", error);
        report_fix(
            report,
            "correct the setting or the module's path; \"man 7 des-provider\" lists the settings");
    } else if (faults.hidden) {
        report_problem(report, "%s: default_properties would hide the provider%s",
                       place_of_query(comparison), comparison->for_whom);
        report_fix(report, "if the property is only a preference, put a question mark before it, "
                           "as in ?provider=default");
    } else if (faults.failed) {
        report_problem(report, "the self-test of %s would fail%s", faults.failed,
                       comparison->for_whom);
        report_fix(report, OUTCOME_SELF_TEST_FIX);
    } else if (faults.from_another && comparison->request->prefer) {
        report_problem(report, "%s: %s would still come from the %s provider%s",
                       place_of_query(comparison), faults.from_another,
                       outcome_value(after, FINDING_ALGORITHM, faults.from_another),
                       comparison->for_whom);
        report_fix(report, "leave out --prefer, or change that line");
    } else {
        return true;
    }
    return false;
}

static bool was_requested(const struct comparison *comparison, const struct change *change)
{
    bool prefer = comparison->request->prefer;
    switch (change->kind) {
    case FINDING_PROVIDER:
        return text_equals(change->now, FINDING_OUR_NAME);
    case FINDING_PROPERTY:
        return prefer && text_starts_with(change->name, QUERY_PREFERENCE);
    case FINDING_ALGORITHM:
        return outcome_is_ours(comparison->before, change->was) ||
               (outcome_is_ours(comparison->after, change->now) &&
                (prefer || !change->was || text_equals(change->was, "legacy") ||
                 text_equals(change->was, "OpenSSL")));
    default:
        return change->kind == FINDING_DES_SETTING;
    }
}

static bool changes_nothing_else(const struct comparison *comparison, bool may_gain_des,
                                 struct report *report)
{
    unsigned count = 0;
    struct change change;
    for (size_t at = 0; change_next(comparison->before, comparison->after, &at, &change);) {
        if (may_gain_des && was_requested(comparison, &change))
            continue;
        if (count == 0)
            report_problem(report, "switching DES on would change more than DES%s",
                           comparison->for_whom);
        change_describe(&change, &count, report);
    }
    if (count > 0)
        report_fix(report, comparison->request->prefer
                               ? "leave out --prefer"
                               : "list the provider by hand, as " INSTALLED_CNF
                                 " does, and give the file to des-provider check");
    return count == 0;
}

/* A setting is lost if a later line overrides it, or if its value is the name of a section. */
static bool keeps_settings(const struct comparison *comparison, struct report *report)
{
    for (enum setting setting = 0; setting < SETTINGS; setting++) {
        const char *name = setting_name(setting), *value = comparison->request->settings[setting];
        if (text_equals(outcome_fact(comparison->after, FINDING_SECTION_AS_VALUE), name)) {
            value = outcome_value(comparison->after, FINDING_DES_SETTING, name);
            report_problem(report, "OpenSSL would take %s = %s to mean the section [%s]", name,
                           value, value);
            report_fix(report,
                       "leave the setting out, or change the case of a letter in its value");
            return false;
        }
        if (value &&
            !text_equals(value, outcome_value(comparison->after, FINDING_DES_SETTING, name))) {
            const struct config *base = comparison->trial->base;
            const struct source_line *last = source_find(&base->source, NULL, name);
            report_problem(report,
                           "%s would not be set to %s, because a later line overrides it: %s", name,
                           value, last ? config_place(base, last->section, name) : base->path);
            report_fix(report, "change or remove that line");
            return false;
        }
    }
    return true;
}

static bool obeys_settings(const struct comparison *comparison, struct report *report)
{
    const struct request *request = comparison->request;
    for (enum setting setting = 0; setting < SETTINGS; setting++) {
        const char *name = setting_name(setting), *value = request->settings[setting];
        if (value && !(setting == SETTING_ID_READ_RC2 && request->is_rc2_implied) &&
            outcome_value(comparison->after, FINDING_IGNORED_SETTING, name)) {
            report_problem(report, "the provider that OpenSSL loads%s would ignore %s = %s",
                           comparison->for_whom, name, value);
            report_fix(report, OUTCOME_IGNORED_SETTING_FIX);
            return false;
        }
    }
    return true;
}

static bool judge_app(const struct comparison *comparison, struct report *report)
{
    bool gets_des = comparison->app == APP_DEFAULT || comparison->request->node;
    if (!gets_des && outcome_fact(comparison->before, FINDING_LOAD_ERROR))
        return true; /* Node already fails on this file, so there is nothing to protect */
    bool had_des = outcome_fact(comparison->before, FINDING_MODULE_PATH) != NULL;
    return (comparison->app == APP_NODE || keeps_settings(comparison, report)) &&
           still_loads(comparison, report) &&
           (!gets_des || (has_des(comparison, report) && obeys_settings(comparison, report))) &&
           changes_nothing_else(comparison, gets_des || had_des, report);
}

bool trial_judge(const struct trial *trial, const struct outcome after[APPS],
                 const struct request *request, struct report *report)
{
    for (enum app app = 0; app < APPS; app++) {
        struct comparison comparison = {trial,       request,
                                        app,         &trial->before[app],
                                        &after[app], app == APP_NODE ? " for Node.js" : ""};
        if (!judge_app(&comparison, report))
            return false;
    }
    hazards_warn_of_settings(&after[APP_DEFAULT], report);
    return true;
}
