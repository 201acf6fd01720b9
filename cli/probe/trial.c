#include "trial.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "config/fips.h"
#include "config/query.h"
#include "os/os.h"

enum { CHANGES_SHOWN = 6 };

static bool is_free_of_fips(const struct trial *trial, struct report *report)
{
    char *sign = fips_in_system();
    sign = sign ? sign : fips_in_config(trial->base);
    if (!sign && outcome_value(&trial->before[APP_DEFAULT], FIPS, FIPS_ONLY))
        sign = formatted("this libcrypto serves only FIPS algorithms");
    if (!sign)
        return true;
    problem(report, "refusing to switch DES on under FIPS: %s", sign);
    fips_give_choices(report);
    free(sign);
    return false;
}

bool fips_allows_des(struct report *report)
{
    char *path = config_path_in_force();
    struct config config = {.path = path};
    struct trial trial = {.base = &config};
    if (config_read(&config, &(struct report){0}) && config_parse(&config, &(struct report){0}))
        outcome_observe(&trial.before[APP_DEFAULT], &config.text, APP_DEFAULT);
    bool allows = is_free_of_fips(&trial, report);
    trial_free(&trial);
    config_free(&config);
    free(path);
    return allows;
}

static bool loads_as_it_is(const struct trial *trial, struct report *report)
{
    const struct config *base = trial->base;
    const char *error = outcome_value(&trial->before[APP_DEFAULT], STATE, STATE_ERROR);
    const char *foreign = outcome_value(&trial->before[APP_DEFAULT], STATE, STATE_FOREIGN);
    if (error) {
        problem(report, "%s: OpenSSL already fails on this configuration",
                config_place_of_error(base, error));
        detail(report, "%s", error);
        fix(report, "correct that first; \"des-provider check %s\" may say more", base->path);
    } else if (foreign) {
        warning(report, "%s: only Red Hat's OpenSSL knows %s, and this one already stops there",
                config_place(base, NULL, foreign), foreign);
    }
    return !error;
}

/* In a build folder the module lies beside this program. */
static bool settle_module(struct trial *trial, struct request *request, struct report *report)
{
    struct stat status;
    bool is_active = trial->base->sections[APP_DEFAULT].des.key &&
                     outcome_value(&trial->before[APP_DEFAULT], STATE, STATE_MODULE);
    if (!request->module && is_active)
        return true;
    trial->module = request->module ? os_absolute(request->module) : os_beside_program(MODULE_FILE);
    if (!request->module && (!trial->module || stat(trial->module, &status) != 0)) {
        free(trial->module);
        trial->module = formatted("%s", INSTALLED_MODULE);
    }
    request->module = trial->module;
    if (stat(trial->module, &status) == 0)
        return true;
    problem(report, "the module is missing: %s: %s", trial->module, strerror(errno));
    fix(report, "install des-provider, or give the path of " MODULE_FILE " with --module");
    return false;
}

/* Ours only reads RC2, so it must not get in front of one that also writes. */
static void settle_rc2(const struct trial *trial, struct request *request, struct report *report)
{
    const char *server = outcome_value(&trial->before[APP_DEFAULT], SERVER, "RC2-CBC");
    const char *section = trial->base->sections[APP_DEFAULT].des.section;
    const char *written = value_of(trial->base->parsed, section ? section : USUAL_DES_SECTION,
                                   setting_name(READ_RC2));
    const char *requested = request->settings[READ_RC2];
    if (!server || outcome_is_ours(&trial->before[APP_DEFAULT], server) ||
        !means_yes(requested ? requested : written))
        return;
    fact(report, "note",
         "leaving read_rc2 off: the %s provider already reads RC2, and writes it too", server);
    request->settings[READ_RC2] = written ? "no" : NULL;
}

static bool settle_settings(const struct trial *trial, struct request *request,
                            struct report *report)
{
    settle_rc2(trial, request, report);
    for (enum setting setting = 0; setting < SETTINGS; setting++) {
        const char *value = request->settings[setting];
        if (has_section(trial->base->parsed, value)) {
            problem(report, "OpenSSL would take %s = %s to mean the section [%s]",
                    setting_name(setting), value, value);
            fix(report, "leave the setting out, or write its value in another letter case");
            return false;
        }
    }
    return true;
}

bool trial_begin(struct trial *trial, const struct config *base, struct request *request,
                 struct report *report)
{
    *trial = (struct trial){.base = base};
    for (enum app app = 0; app < APPS; app++)
        outcome_observe(&trial->before[app], &base->text, app);
    return is_free_of_fips(trial, report) && loads_as_it_is(trial, report) &&
           settle_module(trial, request, report) && settle_settings(trial, request, report);
}

void trial_free(struct trial *trial)
{
    for (enum app app = 0; app < APPS; app++)
        outcome_free(&trial->before[app]);
    free(trial->module);
}

/* One app's side of a trial. */
struct verdict {
    const struct trial *trial;
    const struct request *request;
    enum app app;
    const struct outcome *before, *after;
    const char *whom;
};

static const char *place_of_query(const struct verdict *verdict)
{
    const struct config *base = verdict->trial->base;
    return config_place(base, base->sections[verdict->app].properties, "default_properties");
}

static bool starts(const struct verdict *verdict, struct report *report)
{
    const char *error = outcome_value(verdict->after, STATE, STATE_ERROR);
    if (error && verdict->request->prefer && strstr(error, "Duplicated name")) {
        problem(report,
                "%s: default_properties already has a rule on providers, and can have only one",
                place_of_query(verdict));
        fix(report, "leave out --prefer, or change that line");
    } else if (error) {
        problem(report, "the configuration would not load%s", verdict->whom);
        detail(report, "%s", error);
        fix(report, verdict->app == APP_NODE
                        ? "correct the section that nodejs_conf names, or leave out --node"
                        : "correct the setting named above");
    }
    return !error;
}

static bool has_des(const struct verdict *verdict, struct report *report)
{
    const struct outcome *after = verdict->after;
    const char *error = outcome_value(after, STATE, STATE_MODULE_ERROR);
    struct faults faults = outcome_faults(after);
    if (!outcome_value(after, STATE, STATE_MODULE)) {
        problem(report, "the provider would not load%s", verdict->whom);
        if (error && *error)
            detail(report, "%s", error);
        fix(report, "correct the setting or the module; des-provider(7) lists the settings");
    } else if (faults.unserved) {
        problem(report, "%s: default_properties would hide the provider%s", place_of_query(verdict),
                verdict->whom);
        fix(report, "if that demand is only meant as a preference, put a question mark before it");
    } else if (faults.failed) {
        problem(report, "the self-test of %s would fail%s", faults.failed, verdict->whom);
        fix(report, SELF_TEST_FIX);
    } else if (faults.served_by_another && verdict->request->prefer) {
        problem(report, "%s: %s would still be served by %s%s", place_of_query(verdict),
                faults.served_by_another, outcome_value(after, SERVER, faults.served_by_another),
                verdict->whom);
        fix(report, "leave out --prefer, or change that line");
    } else {
        return true;
    }
    return false;
}

static bool was_requested(const struct verdict *verdict, const struct change *change)
{
    bool prefer = verdict->request->prefer;
    switch (change->kind) {
    case PROVIDER:
        return same_text(change->now, OUR_NAME);
    case PROPERTY:
        return prefer && begins_with(change->name, "?provider=");
    case ALGORITHM:
        return outcome_is_ours(verdict->before, change->was) ||
               (outcome_is_ours(verdict->after, change->now) && (prefer || !change->was));
    default:
        return false;
    }
}

static bool changes_nothing_else(const struct verdict *verdict, bool may_gain_des,
                                 struct report *report)
{
    unsigned count = 0;
    struct change change;
    for (size_t at = 0; outcome_next_change(verdict->before, verdict->after, &at, &change);) {
        if (may_gain_des && was_requested(verdict, &change))
            continue;
        if (count == 0)
            problem(report, "switching DES on would change more than DES%s", verdict->whom);
        if (count++ < CHANGES_SHOWN)
            describe_change(&change, report);
    }
    if (count > 0)
        fix(report, verdict->request->prefer ? "leave out --prefer"
                                             : "list the provider by hand, as " INSTALLED_CNF
                                               " does, and run des-provider check");
    return count == 0;
}

static bool judge_app(const struct verdict *verdict, struct report *report)
{
    bool is_served = verdict->app == APP_DEFAULT || verdict->request->node;
    if (!is_served && outcome_value(verdict->before, STATE, STATE_ERROR))
        return true; /* there is nothing that works, to keep working */
    bool had_des = outcome_value(verdict->before, STATE, STATE_MODULE) != NULL;
    return starts(verdict, report) && (!is_served || has_des(verdict, report)) &&
           changes_nothing_else(verdict, is_served || had_des, report);
}

/* A line further down may override one. */
static bool keeps_settings(const struct buffer *text, const struct request *request,
                           struct report *report)
{
    CONF *conf = syntax_parse(NULL, text, NULL);
    const char *section = conf ? sections_find(conf, APP_DEFAULT).des.section : NULL;
    unsigned earlier = report->problems;
    for (enum setting setting = 0; setting < SETTINGS; setting++) {
        const char *requested = request->settings[setting];
        if (requested && !same_text(requested, value_of(conf, section, setting_name(setting))))
            problem(report, "%s would not be set to %s", setting_name(setting), requested);
    }
    NCONF_free(conf);
    return report->problems == earlier;
}

bool trial_judge(const struct trial *trial, const struct buffer *text,
                 const struct request *request, struct report *report)
{
    bool passed = true;
    for (enum app app = 0; passed && app < APPS; app++) {
        struct outcome after;
        outcome_observe(&after, text, app);
        struct verdict verdict = {
            trial, request, app, &trial->before[app], &after, app == APP_NODE ? " for Node" : ""};
        passed = judge_app(&verdict, report);
        if (passed && app == APP_DEFAULT)
            outcome_warn_of_hazards(&after, report);
        outcome_free(&after);
    }
    return passed && keeps_settings(text, request, report);
}
