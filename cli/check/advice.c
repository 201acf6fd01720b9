#include "advice.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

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

/* `enable` edits the file that OPENSSL_CONF names, but sudo removes that variable. */
static bool needs_config_option(const char *path)
{
    return !config_is_system(path) || !config_is_current(path);
}

/*
 * The file that holds the block, so that there is never a second one. But the system's file is left
 * alone if the examined file only includes it. The caller frees the path.
 */
static char *file_to_edit(const struct examination *exam)
{
    const struct config *config = exam->config;
    size_t i = config->source.count;
    while (i > 0 && config->source.lines[i - 1].role != BLOCK_OURS)
        i--;
    if (i > 0) {
        const char *place = config->source.lines[i - 1].place;
        char *holder = text_format("%.*s", (int)(strrchr(place, ':') - place), place);
        if (config->root || !config_is_system(holder))
            return holder;
        free(holder);
    }
    return text_format("%s", config->path);
}

/*
 * The value that the new block must repeat, or NULL. It is that of a line of the old block, even in
 * a section that OpenSSL no longer reads, unless a later line overrides it. `enable` keeps the
 * user's own lines, so those count only if they are to be removed, and only in `section`.
 */
static const char *value_to_repeat(const struct examination *exam, struct advice advice,
                                   const char *section, const char *key)
{
    const struct source *source = &exam->config->source;
    const char *value =
        advice.replaces_all_lines ? syntax_value(exam->config->parsed, section, key) : NULL;
    for (size_t i = source->count; !value && i-- > 0;) {
        const struct source_line *line = &source->lines[i];
        if (line->role == BLOCK_OURS && text_equals(line->key, key) &&
            line == source_find(source, line->section, key))
            value = line->value;
    }
    return value;
}

static bool had_prefer(const struct examination *exam, struct advice advice)
{
    const char *query =
        value_to_repeat(exam, advice, exam->sections->properties, "default_properties");
    return query && query_has(query, QUERY_PREFER_DES);
}

/* If the user's own lines give Node the provider, --node adds only the preference. */
static bool had_node(const struct examination *exam, struct advice advice)
{
    const struct source *source = &exam->config->source;
    const struct sections *node = &exam->config->sections[APP_NODE];
    if (!node->des.key)
        return false;
    const struct source_line *listed = source_find(source, node->des.list, node->des.key);
    const struct source_line *query =
        node->properties ? source_find(source, node->properties, "default_properties") : NULL;
    return advice.replaces_all_lines || (listed && listed->role == BLOCK_OURS) ||
           (query && query->role == BLOCK_OURS && query_has(query->value, QUERY_PREFER_DES));
}

static void add_module(struct buffer *command, const struct examination *exam, struct advice advice)
{
    const char *named = value_to_repeat(exam, advice, exam->sections->des.section, "module");
    if (!named)
        return;
    char *module = sections_resolve_module(named);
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
    struct buffer command = {0};
    /* `enable` refuses a file of `run`'s. The advice for the file that it includes will work. */
    if (run_file_has_heading(&exam->config->text)) {
        char *base = run_file_base(exam->config->path);
        buffer_printf(&command, "des-provider");
        add_option(&command, "check", base);
        free(base);
        return command.bytes;
    }
    char *path = file_to_edit(exam);
    buffer_printf(&command, "%sdes-provider enable", os_prefix_to_replace(name_to_paste(path)));
    if (needs_config_option(path))
        add_option(&command, "--config", name_to_paste(path));
    add_module(&command, exam, advice);
    add_settings(&command, exam, advice);
    if (advice.adds_prefer || had_prefer(exam, advice))
        buffer_printf(&command, " --prefer");
    if (advice.adds_node || had_node(exam, advice))
        buffer_printf(&command, " --node");
    free(path);
    return command.bytes;
}

char *advice_run(const struct examination *exam)
{
    const char *path = exam->config->root ? exam->config->root : exam->config->path;
    struct buffer command = {0};
    if (!config_is_current(path)) {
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
