/* Node has an OpenSSL of its own, and does not start if that fails on the lines for Node. */
#include <stdlib.h>
#include <string.h>

#include "advice.h"

static const struct advice with_node = {.adds_node = true};

static void advise_own_section(const struct examination *exam)
{
    advice_fix_with_enable(
        exam, "give Node a section of its own: remove the lines for it, and run:", with_node);
}

static void explain_absence(const struct examination *exam, const struct sections *node)
{
    char *command = advice_enable(exam, with_node);
    if (exam->was_listed_by_enable || !node->init) {
        report_fact(exam->report, "note", "Node.js is left out%s; to include it, run: %s",
                    exam->was_listed_by_enable ? "" : ", because there is no nodejs_conf line",
                    command);
    } else {
        report_warning(exam->report, "Node.js will not have DES, because the section that "
                                     "nodejs_conf names does not load the provider");
        report_fix(exam->report, "run: %s", command);
    }
    free(command);
}

void check_node(const struct examination *exam)
{
    const struct config *config = exam->config;
    const struct sections *node = &config->sections[APP_NODE];
    const char *error = outcome_fact(&exam->outcomes[APP_NODE], FINDING_LOAD_ERROR);
    if (!outcome_fact(exam->outcome, FINDING_MODULE_PATH))
        return;

    if (error && !text_equals(error, outcome_fact(exam->outcome, FINDING_LOAD_ERROR))) {
        report_warning(exam->report, "%s: Node.js will not start",
                       config_place_of_error(config, error));
        report_detail(exam->report, "%s", error);
        report_fix(exam->report, "correct that line, or the section that it names");
    } else if (!error && !outcome_fact(&exam->outcomes[APP_NODE], FINDING_MODULE_PATH)) {
        explain_absence(exam, node);
    }
    if (!node->des.key)
        return;

    const CONF_VALUE *option;
    for (int i = 0; (option = syntax_entry(node->conf, node->properties, i)) != NULL; i++)
        if (text_starts_with(option->name, "rh-")) {
            report_problem(
                exam->report,
                "%s: Node.js will not start, unless Red Hat built it: nodejs_conf leads to %s",
                config_place(config, option->section, option->name), option->name);
            advise_own_section(exam);
        }
    if (!strstr(node->init, SECTIONS_FOR_OPENSSL_3)) {
        report_warning(
            exam->report,
            "%s: Node 16 will not start, because its OpenSSL 1.1.1 stops at a providers line",
            config_place(config, "default", sections_start_key(APP_NODE)));
        advise_own_section(exam);
    }
}
