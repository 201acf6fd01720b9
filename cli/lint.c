/* Mistakes in a configuration that OpenSSL passes over in silence. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../provider/settings.h"
#include "config.h"

/* Ours, then those that OpenSSL itself reads. */
static const char *const known_keys[] = {
    SETTING_BACKEND, SETTING_ALGORITHMS, SETTING_DECRYPT_ONLY, "activate",
    "module",        "identity",         "soft_load",
};
enum { OUR_KEYS = 3, KNOWN_KEYS = sizeof known_keys / sizeof known_keys[0] };

/* Whether at most `edits` insertions, deletions or changes make the two alike, case aside. */
static bool is_near(const char *a, const char *b, unsigned edits)
{
    while (*a && tolower((unsigned char)*a) == tolower((unsigned char)*b))
        a++, b++;
    if ((!*a && !*b) || edits == 0)
        return !*a && !*b;
    return (*a && is_near(a + 1, b, edits - 1)) || (*b && is_near(a, b + 1, edits - 1)) ||
           (*a && *b && is_near(a + 1, b + 1, edits - 1));
}

static void lint_setting(const struct config *config, const CONF_VALUE *entry,
                         struct report *report)
{
    size_t key = 0;
    while (key < KNOWN_KEYS && !is_near(entry->name, known_keys[key], 2))
        key++;

    if (key == KNOWN_KEYS || strcmp(entry->name, known_keys[key]) != 0) {
        problem(report, "unknown setting \"%s\" in [%s] is ignored", entry->name, entry->section);
        if (key < KNOWN_KEYS)
            mend("spell it \"%s\"", known_keys[key]);
        else
            mend("remove it; the settings are %s, %s and %s", known_keys[0], known_keys[1],
                 known_keys[2]);
    } else if (key < OUR_KEYS && NCONF_get_section(config->parsed, entry->value)) {
        problem(report, "%s is ignored, as OpenSSL takes its value to mean the section [%s]",
                entry->name, entry->value);
        mend("rename that section, or write the value in another letter case");
    }
}

static void lint_misplaced_settings(const struct config *config, struct report *report)
{
    const char *sections[] = {"default", config->init_section, config->providers_section,
                              config->properties_section,
                              config_value(config, config->providers_section, "default")};
    for (size_t i = 0; i < sizeof sections / sizeof sections[0]; i++)
        for (size_t key = 0; key < OUR_KEYS; key++)
            if (config_value(config, sections[i], known_keys[key])) {
                problem(report, "%s is in [%s], where the provider does not see it",
                        known_keys[key], sections[i]);
                mend("move it to [%s]", config->des_section);
            }
}

/* The value if the line sets `key`, else NULL. */
static const char *value_in_line(const char *line, const char *key)
{
    line += strspn(line, " \t");
    size_t length = strlen(key);
    if (strncmp(line, key, length) != 0 || !strchr(" \t=", line[length]))
        return NULL;
    return line + length + strspn(line + length, " \t=");
}

/* Including des.cnf sets these keys anew, and the parser forgets what they were. */
static void lint_replaced_line(const struct config *config, const char *line, struct report *report)
{
    const char *const keys[][2] = {
        {"default", "openssl_conf"},
        {"default", "nodejs_conf"},
        {config->init_section, "providers"},
        {config->init_section, "alg_section"},
        {config->properties_section, "default_properties"},
    };
    for (size_t i = 0; i < sizeof keys / sizeof keys[0]; i++) {
        const char *written = value_in_line(line, keys[i][1]);
        const char *in_force = config_value(config, keys[i][0], keys[i][1]);
        if (written && in_force && !strstr(written, in_force) && !strstr(in_force, written)) {
            warning(report, "\"%s\" is no longer in force: %s is now \"%s\"", line, keys[i][1],
                    in_force);
            mend("merge the two after the .include line, as des-provider(7) shows");
        }
    }
}

static void lint_include(const char *line, struct report *report)
{
    const char *path = value_in_line(line, ".include");
    if (path && path[0] == '/' && !strpbrk(path, "$\"'#\\ \t") && access(path, R_OK) != 0) {
        warning(report, "the included file %s cannot be read, and OpenSSL skips it", path);
        mend("correct the path or its permissions, or remove the line");
    }
}

static void lint_lines(const struct config *config, struct report *report)
{
    char line[4096];
    FILE *file = fopen(config->path, "r");
    while (file && fgets(line, sizeof line, file)) {
        line[strcspn(line, "\r\n")] = 0;
        lint_replaced_line(config, line, report);
        lint_include(line, report);
    }
    if (file)
        fclose(file);
}

void config_lint(const struct config *config, struct report *report)
{
    lint_lines(config, report);
    if (!config->des_section)
        return;
    STACK_OF(CONF_VALUE) *entries = NCONF_get_section(config->parsed, config->des_section);
    for (int i = 0; i < sk_CONF_VALUE_num(entries); i++) {
        const CONF_VALUE *entry = sk_CONF_VALUE_value(entries, i);
        fact("setting", "%s = %s", entry->name, entry->value);
        lint_setting(config, entry, report);
    }
    lint_misplaced_settings(config, report);
}
