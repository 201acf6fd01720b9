/* Which provider a program gets for each of our algorithms, and whether ours pass their tests. */
#include <stdlib.h>

#include "advice.h"
#include "config/query.h"
#include "probe/hazards.h"

static void list_algorithms(const struct examination *exam)
{
    static const char *const results[FINDING_KINDS] = {[FINDING_TEST_PASSED] = "passed",
                                                       [FINDING_TEST_FAILED] = "FAILED",
                                                       [FINDING_NOT_OFFERED] = "not offered"};
    const struct outcome *outcome = exam->outcome;
    if (!outcome_fact(outcome, FINDING_MODULE_PATH)) {
        const char *single = outcome_value(outcome, FINDING_ALGORITHM, "DES-CBC");
        const char *triple = outcome_value(outcome, FINDING_ALGORITHM, "DES-EDE3-CBC");
        report_fact(exam->report, "algorithms", "DES comes from %s, and Triple-DES from %s",
                    single ? single : "no provider", triple ? triple : "no provider");
        return;
    }
    putchar('\n');
    report_fact(exam->report, "algorithm", "%-11s%s", "provider", "self-test");
    for (const struct finding *test = outcome->findings; test < outcome->findings + outcome->count;
         test++) {
        const char *provider = outcome_value(outcome, FINDING_ALGORITHM, test->name);
        if (results[test->kind])
            report_fact(exam->report, test->name, "%-10s %s", provider ? provider : "none",
                        results[test->kind]);
    }
    putchar('\n');
    if (outcome_fact(outcome, FINDING_LACKS_3DES_TLS))
        report_fact(exam->report, "TLS",
                    "this libssl has no Triple-DES suites, and no provider can add them");
}

/* In a file that was written by hand, a query counts even if no alg_section line leads to it. */
static bool asks_for_ours(const struct examination *exam)
{
    const struct config *config = exam->config;
    for (size_t i = 0; !exam->was_listed_by_enable && i < config->source.count; i++) {
        const struct source_line *line = &config->source.lines[i];
        if (text_equals(line->key, "default_properties") &&
            query_has(line->value, QUERY_PREFER_DES) &&
            line == source_find(&config->source, line->section, line->key) &&
            !text_equals(line->section, config->sections[APP_NODE].properties))
            return true;
    }
    return query_has(sections_query(exam->sections), QUERY_PREFER_DES);
}

/* The lines that would make programs prefer this provider. The caller frees the text. */
static char *how_to_prefer(const struct examination *exam)
{
    const struct sections *sections = exam->sections;
    char *query = query_preferring_des(sections_query(sections));
    char *advice =
        sections->properties
            ? text_format("put \"default_properties = %s\" in [%s], at the end of the file", query,
                          sections->properties)
            : text_format("put \"alg_section = evp_properties\" in [%s], and \"default_properties "
                          "= %s\" in [evp_properties]",
                          sections->init, query);
    free(query);
    return advice;
}

static void explain_other_provider(const struct examination *exam, const char *algorithm)
{
    const char *other = outcome_value(exam->outcome, FINDING_ALGORITHM, algorithm);
    const char *family = text_starts_with(algorithm, "DES-EDE") ? "Triple-DES" : algorithm;
    bool is_problem = asks_for_ours(exam), is_command = !is_problem && exam->was_listed_by_enable;
    char *advice = is_command ? advice_enable(exam, (struct advice){.adds_prefer = true})
                              : how_to_prefer(exam);
    if (is_problem) {
        report_problem(exam->report,
                       "the configuration asks for this provider, but %s still comes from %s",
                       family, other);
        report_fix(exam->report, "%s", advice);
    } else {
        report_fact(exam->report, "note",
                    "%s comes from the %s provider; to use this one instead, %s%s", family, other,
                    is_command ? "run: " : "", advice);
    }
    free(advice);
}

void check_algorithms(const struct examination *exam)
{
    list_algorithms(exam);
    struct outcome_faults faults = outcome_faults(exam->outcome);
    if (faults.from_another)
        explain_other_provider(exam, faults.from_another);
    if (faults.hidden) {
        report_problem(
            exam->report, "%s: default_properties hides this provider, as fips=yes does",
            config_place(exam->config, exam->sections->properties, "default_properties"));
        report_fix(exam->report, "if that is your policy, keep the line; a program can still fetch "
                                 "with \"provider=des,-fips\"");
    }
    if (faults.failed) {
        report_problem(exam->report, "the self-test of %s failed", faults.failed);
        report_fix(exam->report, OUTCOME_SELF_TEST_FIX);
    }
    hazards_warn_of_settings(exam->outcome, exam->report);
}
