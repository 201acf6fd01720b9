#include "config.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

const char *config_value(const struct config *config, const char *section, const char *key)
{
    STACK_OF(CONF_VALUE) *entries = section ? NCONF_get_section(config->parsed, section) : NULL;
    for (int i = 0; i < sk_CONF_VALUE_num(entries); i++) {
        const CONF_VALUE *entry = sk_CONF_VALUE_value(entries, i);
        if (strcmp(entry->name, key) == 0)
            return entry->value;
    }
    return NULL;
}

/* OpenSSL reads some of these as one long comment, and says nothing. */
static bool is_plain_text(const char *path, struct report *report)
{
    char start[4096];
    FILE *file = fopen(path, "rb");
    size_t length = file ? fread(start, 1, sizeof start, file) : 0;
    int error = !file || ferror(file) ? errno : 0;
    if (file)
        fclose(file);

    if (error) {
        problem(report, "the configuration cannot be read: %s", strerror(error));
        mend("point OPENSSL_CONF at a readable file, such as %s", INSTALLED_CNF);
    } else if (memchr(start, 0, length)) {
        problem(report, "the configuration holds NUL bytes: it is UTF-16, or not text");
        mend("save it as UTF-8 or ASCII");
    } else if (memchr(start, '\r', length) && !memchr(start, '\n', length)) {
        problem(report, "the configuration's lines end in a bare carriage return");
        mend("save it with LF or CRLF line endings");
    } else {
        return true;
    }
    return false;
}

static bool names_our_module(const char *module)
{
    const char *slash = module ? strrchr(module, '/') : NULL;
    return module && strcmp(slash ? slash + 1 : module, "des.so") == 0;
}

static void find_des(struct config *config)
{
    const char *list = config->providers_section;
    STACK_OF(CONF_VALUE) *entries = list ? NCONF_get_section(config->parsed, list) : NULL;
    for (int i = 0; i < sk_CONF_VALUE_num(entries); i++) {
        const CONF_VALUE *entry = sk_CONF_VALUE_value(entries, i);
        const char *identity = config_value(config, entry->value, "identity");
        const char *name = identity ? identity : entry->name;
        if (strcmp(name, "des") == 0 ||
            names_our_module(config_value(config, entry->value, "module"))) {
            config->des_name = name;
            config->des_section = entry->value;
        }
    }
}

bool config_read(struct config *config, const char *path, struct report *report)
{
    long line = 0;
    *config = (struct config){.path = path, .parsed = NCONF_new(NULL)};
    if (!is_plain_text(path, report))
        return false;
    if (NCONF_load(config->parsed, path, &line) <= 0) {
        problem(report,
                "OpenSSL cannot parse the configuration, at line %ld (counting included files)",
                line);
        print_queued_errors();
        mend("correct that line; retype any odd space or quote, and save included files as UTF-8 "
             "with no byte-order mark");
        return false;
    }
    config->init_section = config_value(config, "default", "openssl_conf");
    config->providers_section = config_value(config, config->init_section, "providers");
    config->properties_section = config_value(config, config->init_section, "alg_section");
    find_des(config);
    return true;
}
