#include "syntax.h"

#include <ctype.h>
#include <string.h>

#include <openssl/err.h>

#define PROBE "des_provider_probe"

CONF *syntax_parse(OSSL_LIB_CTX *library, const struct buffer *text, long *error_line)
{
    CONF *conf = NCONF_new_ex(library, NULL);
    BIO *input = BIO_new_mem_buf(buffer_text(text), (int)text->length);
    ERR_clear_error();
    if (input && NCONF_load_bio(conf, input, error_line) > 0) {
        ERR_clear_error(); /* a skipped include leaves one */
    } else {
        NCONF_free(conf);
        conf = NULL;
    }
    BIO_free(input);
    return conf;
}

/* Variables, pragmas and includes all bear on the answer, so only the parser can give it. */
static char *probe(const struct buffer *text, const char *expression, bool wants_section)
{
    struct buffer probed = {0};
    buffer_add(&probed, text->bytes, text->length);
    buffer_printf(&probed, "\n\n" PROBE " = %s\n", expression);
    CONF *conf = syntax_parse(NULL, &probed, NULL);
    STACK_OF(OPENSSL_CSTRING) *sections = conf ? NCONF_get_section_names(conf) : NULL;

    char *answer = NULL;
    for (int i = 0; !answer && i < sk_OPENSSL_CSTRING_num(sections); i++) {
        const char *section = sk_OPENSSL_CSTRING_value(sections, i);
        const char *value = value_of(conf, section, PROBE);
        if (value)
            answer = formatted("%s", wants_section ? section : value);
    }
    sk_OPENSSL_CSTRING_free(sections);
    NCONF_free(conf);
    buffer_free(&probed);
    ERR_clear_error();
    return answer;
}

char *syntax_evaluate(const struct buffer *text, const char *expression)
{
    return probe(text, expression, false);
}

char *syntax_last_section(const struct buffer *text)
{
    return probe(text, "", true);
}

void syntax_add_name(struct buffer *text, const char *name)
{
    for (; *name; name++) {
        bool is_plain = isalnum((unsigned char)*name) || strchr("_.-/", *name);
        buffer_printf(text, "%s%c", is_plain ? "" : "\\", *name);
    }
}

void syntax_add_value(struct buffer *text, const char *value)
{
    size_t length = strlen(value);
    if (!strpbrk(value, "\"'\\$#\r\n") &&
        (length == 0 || (!strchr(" \t", value[0]) && !strchr(" \t", value[length - 1])))) {
        buffer_add(text, value, length);
        return;
    }
    buffer_printf(text, "\"");
    for (; *value; value++) {
        if (strchr("\r\n", *value)) /* these escapes work only outside quotes */
            buffer_printf(text, "\"\\%c\"", *value == '\n' ? 'n' : 'r');
        else
            buffer_printf(text, "%s%c", strchr("\"\\", *value) ? "\\" : "", *value);
    }
    buffer_printf(text, "\"");
}

void syntax_add_setting(struct buffer *text, const char *key, const char *value)
{
    buffer_printf(text, "%s = ", key);
    syntax_add_value(text, value);
    buffer_printf(text, "\n");
}

bool has_section(const CONF *conf, const char *section)
{
    return section && NCONF_get_section(conf, section);
}

const CONF_VALUE *entry_at(const CONF *conf, const char *section, int index)
{
    STACK_OF(CONF_VALUE) *entries = section ? NCONF_get_section(conf, section) : NULL;
    return index < sk_CONF_VALUE_num(entries) ? sk_CONF_VALUE_value(entries, index) : NULL;
}

const char *value_of(const CONF *conf, const char *section, const char *key)
{
    const CONF_VALUE *entry;
    for (int i = 0; (entry = entry_at(conf, section, i)) != NULL; i++)
        if (same_text(entry->name, key))
            return entry->value;
    return NULL;
}
