#include "item.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void item_is(struct item *item, enum format format, const char *title)
{
    item->format = item->problem[0] ? FORMAT_OTHER : format;
    snprintf(item->title, sizeof item->title, "%s", title);
}

void item_problem(struct item *item, const char *format, ...)
{
    item->format = FORMAT_OTHER;
    if (item->problem[0])
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(item->problem, sizeof item->problem, format, arguments);
    va_end(arguments);
}

void item_add_layer(struct item *item, const char *part, const char *scheme)
{
    for (size_t i = 0; i < item->layer_count; i++)
        if (strcmp(item->layers[i].part, part) == 0 && strcmp(item->layers[i].scheme, scheme) == 0)
            return;
    if (item->layer_count == MAX_LAYERS) {
        item_problem(item, "it has more than %d kinds of protection, the most that inspect reads",
                     MAX_LAYERS);
        return;
    }
    struct layer *layer = &item->layers[item->layer_count++];
    layer->part = part;
    snprintf(layer->scheme, sizeof layer->scheme, "%s", scheme);
}

void item_add_need(struct item *item, enum operation operation, const char *name)
{
    for (size_t i = 0; i < item->need_count; i++)
        if (item->needs[i].operation == operation && strcmp(item->needs[i].name, name) == 0)
            return;
    if (item->need_count == MAX_NEEDS) {
        item_problem(item, "it names more than %d algorithms, the most that inspect reads",
                     MAX_NEEDS);
        return;
    }
    struct need *need = &item->needs[item->need_count++];
    need->operation = operation;
    snprintf(need->name, sizeof need->name, "%s", name);
}

struct bytes bytes_in(const struct buffer *buffer)
{
    return (struct bytes){(const unsigned char *)buffer_text(buffer), buffer->length};
}

bool starts_with(struct bytes bytes, const char *prefix)
{
    size_t length = strlen(prefix);
    return bytes.length >= length && memcmp(bytes.data, prefix, length) == 0;
}

struct bytes skip_bytes(struct bytes bytes, size_t count)
{
    return (struct bytes){bytes.data + count, bytes.length - count};
}
