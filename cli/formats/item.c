#include "item.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_LAYERS = 16, MAX_NEEDS = 32 };

void item_free(struct item *item)
{
    free(item->layers);
    free(item->needs);
}

bool item_holds_keys(const struct item *item)
{
    enum format format = item->format;
    return format == FORMAT_CLEAR_KEY || format == FORMAT_PKCS8 || format == FORMAT_PEM_KEY ||
           format == FORMAT_PVK || format == FORMAT_PKCS12 || format == FORMAT_UNREAD_KEY;
}

bool item_is_message(const struct item *item)
{
    enum format format = item->format;
    return format == FORMAT_CMS_FOR_KEY || format == FORMAT_CMS_FOR_PASSWORD ||
           format == FORMAT_CMS_FOR_WRAPPING_KEY || format == FORMAT_CMS_ENCRYPTED ||
           format == FORMAT_CMS_SIGNED;
}

bool item_is_in_base64(const struct item *item)
{
    enum encoding encoding = item->wrapping.encoding;
    return encoding == ENCODING_BASE64 || encoding == ENCODING_BASE64_LINE ||
           encoding == ENCODING_BASE64_UNTIDY;
}

enum wrapping_fault item_wrapping_fault(const struct item *item)
{
    const struct wrapping *wrapping = &item->wrapping;
    bool openssl_decodes = item->format == FORMAT_ENC && !wrapping->embedded; /* with `enc -a` */
    if (wrapping->url_safe)
        return WRAPPING_URL_SAFE;
    if (wrapping->within_base64 || (item_is_in_base64(item) && !openssl_decodes))
        return WRAPPING_BASE64;
    if (wrapping->utf16)
        return WRAPPING_UTF16;
    if (wrapping->bare_returns)
        return WRAPPING_BARE_RETURNS;
    if (wrapping->escaped)
        return WRAPPING_ESCAPED;
    if (wrapping->indented)
        return WRAPPING_INDENTED;
    if (wrapping->encoding == ENCODING_ARMOURED)
        return WRAPPING_ODD_LABEL;
    if (wrapping->untidy)
        return wrapping->shares_a_line ? WRAPPING_SHARED_LINE : WRAPPING_UNTIDY;
    return WRAPPING_READABLE;
}

const char *item_describe_fault(enum wrapping_fault fault)
{
    static const char *const words[] = {
        [WRAPPING_READABLE] = "",
        [WRAPPING_URL_SAFE] = "in URL-safe Base64",
        [WRAPPING_BASE64] = "in Base64",
        [WRAPPING_UTF16] = "saved as UTF-16",
        [WRAPPING_BARE_RETURNS] = "in lines that end with only a carriage return",
        [WRAPPING_ESCAPED] = "written with escapes such as \\n",
        [WRAPPING_INDENTED] = "indented",
        [WRAPPING_ODD_LABEL] = "in PEM with an unusual label",
        [WRAPPING_SHARED_LINE] = "on one line with the text before or after it",
        [WRAPPING_UNTIDY] =
            "in PEM with stray text or spaces, or with no empty line after its header",
    };
    return words[fault];
}

char *item_place(const struct item *item)
{
    const char *field = item->wrapping.field;
    size_t line = item->wrapping.first_line > 0 ? item->wrapping.first_line : 1;
    return text_format(*field ? "line %lu (%s)" : "line %lu%s", (unsigned long)line, field);
}

bool item_is_pvk_file(const struct item *item)
{
    return item->format == FORMAT_PVK && item->wrapping.encoding == ENCODING_BINARY;
}

void item_set_format(struct item *item, enum format format, const char *title)
{
    item->format = format;
    snprintf(item->title, sizeof item->title, "%s", title);
}

bool item_has_problem(const struct item *item)
{
    return item->problem[0] != 0;
}

char *item_problem_with_line(const struct item *item)
{
    unsigned long line = (unsigned long)item->wrapping.first_line;
    return line > 0 ? text_format("line %lu: %s", line, item->problem)
                    : text_format("%s", item->problem);
}

void item_set_problem(struct item *item, const char *format, ...)
{
    if (item_has_problem(item))
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(item->problem, sizeof item->problem, format, arguments);
    va_end(arguments);
}

void item_add_layer(struct item *item, const char *label, const char *scheme)
{
    for (size_t i = 0; i < item->layer_count; i++)
        if (strcmp(item->layers[i].label, label) == 0 &&
            strcmp(item->layers[i].scheme, scheme) == 0)
            return;
    if (item->layer_count == MAX_LAYERS) {
        item_set_problem(item, "it has more than %d kinds of protection, which is the limit",
                         MAX_LAYERS);
        return;
    }
    item->layers = memory_grow(item->layers, item->layer_count + 1, sizeof *item->layers);
    struct layer *layer = &item->layers[item->layer_count++];
    layer->label = label;
    snprintf(layer->scheme, sizeof layer->scheme, "%s", scheme);
}

void item_add_need(struct item *item, enum need_operation operation, const char *name)
{
    for (size_t i = 0; i < item->need_count; i++)
        if (item->needs[i].operation == operation && strcmp(item->needs[i].name, name) == 0)
            return;
    if (item->need_count == MAX_NEEDS) {
        item_set_problem(item, "it names more than %d algorithms, which is the limit", MAX_NEEDS);
        return;
    }
    item->needs = memory_grow(item->needs, item->need_count + 1, sizeof *item->needs);
    struct need *need = &item->needs[item->need_count++];
    need->operation = operation;
    snprintf(need->name, sizeof need->name, "%s", name);
}
