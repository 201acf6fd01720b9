/* Whether the providers load, and if not, why. It also describes the module that was loaded. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "advice.h"
#include "config/fips.h"
#include "config/query.h"
#include "config/run_file.h"
#include "probe/hazards.h"

#define NOT_ACTIVATED "the provider is not activated: "

/* Explains a provider that is listed, but in a section that a later line makes OpenSSL skip. */
static bool explain_diversion(const struct examination *exam)
{
    const struct source *source = &exam->config->source;
    const struct source_line *listed = source_find(source, NULL, "des");
    const struct source_line *links[] = {source_find(source, "default", "openssl_conf"),
                                         source_find(source, exam->sections->init, "providers")};
    for (size_t i = 0; listed && i < COUNT(links); i++)
        if (links[i] && links[i] > listed) {
            report_problem(
                exam->report,
                NOT_ACTIVATED
                "%s lists it, but the later %s line at %s makes OpenSSL read other sections",
                listed->place, links[i]->key, links[i]->place);
            advice_fix_with_enable(
                exam, "if there is an .include in the middle of the file, remove it; then run:",
                (struct advice){0});
            return true;
        }
    return false;
}

/* Under FIPS both commands refuse, and check_fips gives the choices. */
static void advise_switching_on(const struct examination *exam)
{
    char *in_system = fips_in_system(), *in_config = fips_in_config(exam->config);
    char *run = advice_run(exam);
    if (!in_system && !in_config) {
        report_fix(exam->report, "for one command, run: %s", run);
        advice_fix_with_enable(exam,
                               "for every program that reads this file, run:", (struct advice){0});
    }
    free(run);
    free(in_config);
    free(in_system);
}

static void explain_unlisted(const struct examination *exam)
{
    const struct sections *sections = exam->sections;
    if (!sections->des.key && exam->knows_lines && explain_diversion(exam))
        return;
    if (!sections->init)
        report_problem(exam->report,
                       NOT_ACTIVATED "there is no openssl_conf line before the first section");
    else if (!sections->providers)
        report_problem(exam->report, NOT_ACTIVATED "[%s] has no providers line", sections->init);
    else if (!sections->des.key)
        report_problem(exam->report, NOT_ACTIVATED "[%s] does not list des", sections->providers);
    else
        report_problem(exam->report, "%s: " NOT_ACTIVATED "there is no section [%s]",
                       config_place(exam->config, sections->des.list, sections->des.key),
                       sections->des.section);
    if (sections->des.key)
        report_fix(exam->report,
                   "correct that name, or add the section with \"activate = 1\" in it");
    else
        advise_switching_on(exam);
}

/* The provider's errors name the setting at fault first. */
static const char *setting_in(const char *error)
{
    const char *first = NULL, *name = NULL;
    for (enum setting setting = 0; setting < SETTINGS; setting++) {
        const char *found = strstr(error, setting_name(setting));
        if (found && (!first || found < first))
            first = found, name = setting_name(setting);
    }
    return name;
}

static void explain_absence(const struct examination *exam)
{
    const char *section = exam->sections->des.section;
    const char *error = outcome_fact(exam->outcome, FINDING_MODULE_ERROR);
    const char *complaint = outcome_fact(exam->outcome, FINDING_BAD_SETTING);
    const char *place = config_place(exam->config, section, "module");
    char *module = sections_module_path(exam->sections, &exam->sections->des);

    if (access(module, R_OK) != 0 && errno == EACCES) {
        report_problem(exam->report, "%s: this user may not read the module: %s", place, module);
        report_fix(exam->report,
                   "install it where every user can read it; the usual place is " INSTALLED_MODULE);
    } else if (access(module, F_OK) != 0) {
        report_problem(exam->report, "%s: the module is missing: %s: %s", place, module,
                       strerror(errno));
        report_fix(exam->report,
                   "install it there, or give its full path as \"module\" in [%s]; the usual place "
                   "is " INSTALLED_MODULE,
                   section);
    } else if (outcome_fact(exam->outcome, FINDING_MODULE_INACTIVE)) {
        report_problem(exam->report, "the provider is not activated, though its module loads");
        report_fix(exam->report, "put \"activate = 1\" in [%s], and correct any problem above",
                   section);
    } else if (complaint) {
        report_problem(exam->report, "%s: a bad setting stops the provider from loading: %s",
                       config_place(exam->config, section, setting_in(complaint)), complaint);
        report_fix(exam->report, "correct it in [%s]", section);
    } else if (error) {
        report_problem(exam->report, "%s: the module cannot be loaded: %s", place, module);
        report_detail(exam->report, "%s", error);
        report_fix(exam->report, "rebuild or reinstall des-provider for this system");
    }
    free(module);
}

static void check_identity(const struct examination *exam)
{
    const struct sections_listing *des = &exam->sections->des;
    if (!des->key || text_equals(des->name, "des"))
        return;
    bool is_identity = syntax_value(exam->config->parsed, des->section, "identity") != NULL;
    report_warning(
        exam->report,
        "%s: \"%s = %s\" loads the provider as \"%s\", but its name should be exactly \"des\"",
        is_identity ? config_place(exam->config, des->section, "identity")
                    : config_place(exam->config, des->list, des->key),
        is_identity ? "identity" : des->key, is_identity ? des->name : des->section, des->name);
    report_detail(exam->report,
                  "without a module line OpenSSL looks for a file of that name, and a program that "
                  "loads \"des\" gets a second copy, without these settings");
    report_fix(exam->report, is_identity ? "delete the identity line" : "list it as \"des\"");
}

static void check_default_provider(const struct examination *exam)
{
    const struct sections *sections = exam->sections;
    if (!outcome_fact(exam->outcome, FINDING_LACKS_BASICS))
        return;
    if (outcome_value(exam->outcome, FINDING_PROVIDER, "default")) {
        report_problem(exam->report,
                       "%s: default_properties hides the default provider's algorithms",
                       config_place(exam->config, sections->properties, "default_properties"));
        report_fix(exam->report, "in that line, write \"?provider=des\", with the question mark");
    } else if (sections->providers) {
        report_problem(
            exam->report,
            "the default provider is not activated, so programs have no AES, SHA-2, TLS or SSH");
        report_fix(exam->report,
                   "put \"default = default_sect\" in [%s], and \"activate = 1\" in [default_sect]",
                   sections->providers);
    }
}

static void check_errors(const struct examination *exam)
{
    const char *error = outcome_fact(exam->outcome, FINDING_LOAD_ERROR);
    const char *foreign = outcome_fact(exam->outcome, FINDING_FOREIGN_OPTION);
    bool has_bad_query = outcome_fact(exam->outcome, FINDING_BAD_QUERY) != NULL;
    if (foreign) {
        report_problem(exam->report,
                       "%s: this OpenSSL stops at %s, an option that only Red Hat's OpenSSL knows",
                       config_place(exam->config, exam->sections->properties, foreign), foreign);
        report_fix(exam->report, "delete that line, unless the file is meant for another system");
    }
    if (!error)
        return;
    report_problem(
        exam->report, "%s: OpenSSL stops at an error, and ignores the rest of the configuration",
        has_bad_query ? config_place(exam->config, exam->sections->properties, "default_properties")
                      : config_place_of_error(exam->config, error));
    report_detail(exam->report, "%s", error);
    report_fix(
        exam->report,
        has_bad_query && query_has(sections_query(exam->sections), QUERY_PREFER_DES)
            ? "correct the query; it can name a property only once, so keep one \"?provider=\""
            : "correct that line, or the section that it names");
}

/* OpenSSL 1.0 follows no .include, so in a file of `run`'s only our openssl_conf line matters. */
static void note_old_programs(const struct examination *exam)
{
    const struct source *source = &exam->config->source;
    const struct source_line *line = run_file_has_heading(&exam->config->text)
                                         ? source_find(source, "default", "openssl_conf")
                                         : source_find(source, exam->sections->init, "providers");
    if (line && line->role == BLOCK_OURS)
        report_fact(exam->report, "note", HAZARDS_OLD_OPENSSL "; " HAZARDS_OLD_OPENSSL_FIX);
}

void check_loading(const struct examination *exam)
{
    const char *module = outcome_fact(exam->outcome, FINDING_MODULE_PATH);
    check_errors(exam);
    if (module) {
        report_fact(exam->report, "module", "%s", module);
        report_fact(exam->report, "version", "%s",
                    outcome_fact(exam->outcome, FINDING_MODULE_VERSION));
        report_fact(exam->report, "running", "%s",
                    outcome_fact(exam->outcome, FINDING_MODULE_BUILD));
        /* Only one command reads a file of `run`'s, so other users are not at risk. */
        if (!run_file_has_heading(&exam->config->text))
            hazards_warn_of_module(module, exam->config->path, exam->report);
        note_old_programs(exam);
    } else if (syntax_has_section(exam->config->parsed, exam->sections->des.section)) {
        explain_absence(exam);
    } else if (!exam->sections->init ||
               syntax_has_section(exam->config->parsed, exam->sections->init)) {
        explain_unlisted(exam); /* if openssl_conf names no section, check_errors has said so */
    }
    check_identity(exam);
    check_default_provider(exam);
}
