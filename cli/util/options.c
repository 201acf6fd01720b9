#include "options.h"

#include <stdlib.h>
#include <string.h>

#include "commands.h"

#define NEXT_LINE "\n                   "

static const struct {
    const char *name, *operand, *help;
} table[OPTIONS] = {
    [OPT_CONFIG] = {"--config", "FILE",
                    "the file to edit (default: $OPENSSL_CONF, or else the system's)"},
    [OPT_MODULE] = {"--module", "PATH",
                    "the provider's module (default: the one that came with this)"},
    [OPT_SET] = {"--set", "KEY=VALUE",
                 "one of the provider's settings: backend=NAME," NEXT_LINE
                 "algorithms=NAME,NAME..., decrypt_only=yes or read_rc2=yes"},
    [OPT_PREFER] = {"--prefer", "", "serve Triple-DES too, in place of whoever does now"},
    [OPT_NODE] = {"--node", "",
                  "include Node.js. It is left out otherwise, as each Node has its" NEXT_LINE
                  "own OpenSSL, which cannot be tried here, and will not start if" NEXT_LINE
                  "that dislikes its part of the file"},
    [OPT_DRY_RUN] = {"--dry-run", "", "show the change, and do not make it"},
};

static void print_help(const struct usage *usage)
{
    printf("Usage: %s\n%s\n\n", usage->synopsis, usage->description);
    for (enum option option = 0; option < OPTIONS; option++)
        if (usage->takes[option])
            printf("  %s %-*s%s\n", table[option].name, 16 - (int)strlen(table[option].name),
                   table[option].operand, table[option].help);
    printf("  %-17sprint this text\n\nExit status: %s\n", "--help", usage->exit_status);
}

static void take_setting(struct request *request, const char *text, struct report *report)
{
    size_t length = strcspn(text, "=");
    char *key = copy_of(text, length);
    enum setting setting = setting_named(key);
    if (!text[length])
        problem(report, "--set takes KEY=VALUE, not \"%s\"", text);
    else if (setting == SETTINGS)
        problem(report, "unknown setting \"%s\"; the settings are " SETTING_LIST, key);
    else
        request->settings[setting] = text + length + 1;
    free(key);
}

static void store(struct options *options, enum option option, const char *value,
                  struct report *report)
{
    if (option == OPT_CONFIG)
        options->config = value;
    else if (option == OPT_MODULE)
        options->request.module = value;
    else if (option == OPT_SET)
        take_setting(&options->request, value, report);
    options->request.prefer |= option == OPT_PREFER;
    options->request.node |= option == OPT_NODE;
    options->dry_run |= option == OPT_DRY_RUN;
}

/* Returns the next word to read. A value follows as another word, or after "=". */
static char **take_option(struct options *options, const struct usage *usage, char **words,
                          struct report *report)
{
    const char *word = *words++;
    size_t length = strcspn(word, "=");
    for (enum option option = 0; option < OPTIONS; option++) {
        bool has_value = *table[option].operand;
        if (!usage->takes[option] || length != strlen(table[option].name) ||
            !begins_with(word, table[option].name) || (word[length] && !has_value))
            continue;
        const char *value = word[length] ? word + length + 1 : has_value && *words ? *words++ : "";
        if (has_value && !*value)
            problem(report, "%s needs a %s", table[option].name, table[option].operand);
        else
            store(options, option, value, report);
        return words;
    }
    problem(report, "unknown option \"%s\"", word);
    return words;
}

bool options_parse(struct options *options, const struct usage *usage, int argc, char **argv,
                   int *status)
{
    struct report report = {0};
    char **words = argv + (argc > 0);
    *options = (struct options){0};
    while (*words && **words == '-' && !same_text(*words, "--") && report.problems == 0) {
        if (same_text(*words, "--help") || same_text(*words, "-h")) {
            print_help(usage);
            *status = DONE;
            return false;
        }
        words = take_option(options, usage, words, &report);
    }
    options->operands = words + same_text(*words, "--");

    int count = argc - (int)(options->operands - argv);
    if (report.problems == 0 && count > usage->most_operands)
        problem(&report, "unexpected argument \"%s\"", options->operands[usage->most_operands]);
    else if (report.problems == 0 && count < usage->least_operands)
        problem(&report, "no command given");
    report_flush(&report, stderr);
    if (report.problems > 0)
        fprintf(stderr, "Usage: %s\n", usage->synopsis);
    *status = BAD_USAGE;
    return report.problems == 0;
}
