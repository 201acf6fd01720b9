/* Spans count bytes. These give the same places in a text that has one byte for each character. */
#include "contents.h"

struct bytes span_text(struct buffer *room, const struct span *span)
{
    struct charset charset = charset_of(span->content);
    return charset_decode(room, charset, bytes_skip(span->content, charset.mark_size));
}

size_t span_start_in_text(const struct span *span)
{
    return (span->start - span->charset.mark_size) / span->charset.unit_size;
}

size_t span_end_in_text(const struct span *span)
{
    return (span->end - span->charset.mark_size) / span->charset.unit_size;
}
