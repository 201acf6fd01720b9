#include "advice.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "config/query.h"
#include "config/request.h"
#include "config/run_file.h"
#include "os/os.h"
#include "util/quote.h"

static void add_option(struct buffer *command, const char *option, const char *path)
{
    buffer_printf(command, " %s ", option);
    quote_path(command, path);
}

/* A pipe or a device has no name under which another command could open the same text. */
static const char *name_to_paste(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) ? path : "FILE";
}

static bool is_current(const char *path)
{
    char *current = config_current_path();
    bool is_same = os_is_same_file(path, current);
    free(current);
    return is_same;
}

/* `enable` edits the file that OPENSSL_CONF names, but sudo removes that variable. */
static bool needs_config_option(const char *path)
{
    char *system = config_system_path();
    bool is_usual = os_is_same_file(path, system) && is_current(path);
    free(system);
    return !is_usual;
}

/* The value in force, if the new block must repeat it. `enable` keeps the user's own lines. */
static const char *value_to_repeat(const struct examination *exam, struct advice advice,
                                   const char *section, const char *key)
{
    const struct source_line *line =
        section && key ? source_find(&exam->config->source, section, key) : NULL;
    return line && (advice.replaces_all_lines || line->role == BLOCK_OURS)
               ? syntax_value(exam->config->parsed, section, key)
               : NULL;
}

static bool had_prefer(const struct examination *exam, struct advice advice, enum app app)
{
    const char *query =
        value_to_repeat(exam, advice, exam->config->sections[app].properties, "default_properties");
    return query && query_has(query, QUERY_PREFER_DES);
}

static bool had_node(const struct examination *exam, struct advice advice)
{
    const struct sections_listing *des = &exam->config->sections[APP_NODE].des;
    return des->key && (value_to_repeat(exam, advice, des->list, des->key) ||
                        had_prefer(exam, advice, APP_NODE));
}

static void add_module(struct buffer *command, const struct examination *exam, struct advice advice)
{
    if (!value_to_repeat(exam, advice, exam->sections->des.section, "module"))
        return;
    char *module = sections_module_path(exam->sections, &exam->sections->des);
    char *usual = request_usual_module();
    if (!text_equals(module, INSTALLED_MODULE) || !text_equals(module, usual))
        add_option(command, "--module", module);
    free(usual);
    free(module);
}

static void add_settings(struct buffer *command, const struct examination *exam,
                         struct advice advice)
{
    for (enum setting setting = 0; setting < SETTINGS; setting++) {
        const char *name = setting_name(setting);
        const char *value = value_to_repeat(exam, advice, exam->sections->des.section, name);
        if (value) {
            buffer_printf(command, " --set %s=", name);
            quote_word(command, value);
        }
    }
}

char *advice_enable(const struct examination *exam, struct advice advice)
{
    const char *path = exam->config->path;
    struct buffer command = {0};
    /* `enable` refuses a file of `run`'s. The advice for the file that it includes will work. */
    if (run_file_has_heading(&exam->config->text)) {
        char *base = run_file_base(path);
        buffer_printf(&command, "des-provider");
        add_option(&command, "check", base);
        free(base);
        return command.bytes;
    }
    bool is_protected = name_to_paste(path) == path && access(path, W_OK) != 0;
    buffer_printf(&command, "%sdes-provider enable", is_protected ? OS_SUDO : "");
    if (needs_config_option(path))
        add_option(&command, "--config", name_to_paste(path));
    add_module(&command, exam, advice);
    add_settings(&command, exam, advice);
    if (advice.adds_prefer || had_prefer(exam, advice, APP_DEFAULT))
        buffer_printf(&command, " --prefer");
    if (advice.adds_node || had_node(exam, advice))
        buffer_printf(&command, " --node");
    return command.bytes;
}

char *advice_run(const struct examination *exam)
{
    const char *path = exam->config->root ? exam->config->root : exam->config->path;
    struct buffer command = {0};
    if (!is_current(path)) {
        buffer_printf(&command, OS_VARIABLE_START "OPENSSL_CONF=");
        quote_path(&command, name_to_paste(path));
        buffer_printf(&command, OS_VARIABLE_END);
    }
    buffer_printf(&command, "des-provider run COMMAND");
    return command.bytes;
}

void advice_fix_with_enable(const struct examination *exam, const char *words, struct advice advice)
{
    char *command = advice_enable(exam, advice);
    report_fix(exam->report, "%s %s", words, command);
    free(command);
}
