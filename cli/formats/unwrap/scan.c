/* Finds the items in a file, by undoing one encoding after another. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include <openssl/err.h>

#include "characters.h"
#include "formats/ber.h"
#include "formats/contents.h"
#include "formats/recognise/recognise.h"
#include "pem_block.h"
#include "unread.h"
#include "util/quote.h"
#include "value_names.h"

enum { MOST_ROUNDS_OF_BASE64 = 3 };

/* The content of a span, while it is read as text. */
struct text {
    struct contents *contents;
    struct span *span;
    int depth; /* the rounds of Base64 around it */
    struct charset charset;
    struct bytes characters;
    size_t line_breaks, counted_to;
    struct base64_scan values;
};

/* libcrypto fails alike for lack of memory and for damage. This clears errno and its errors. */
static bool ran_short_of_memory(void)
{
    bool ran_short = errno == ENOMEM;
    for (unsigned long error; (error = ERR_get_error()) != 0;)
        ran_short |= ERR_GET_REASON(error) == ERR_GET_REASON(ERR_R_MALLOC_FAILURE);
    errno = 0;
    return ran_short;
}

static void append_item(struct contents *contents, struct item *item)
{
    if (ran_short_of_memory() && item_has_problem(item))
        snprintf(
            item->problem, sizeof item->problem,
            "there is too little memory to read it; free some memory, or raise the memory limit");
    if (contents->count == CONTENTS_ITEM_LIMIT) {
        contents->has_too_many = true;
        item_free(item);
        return;
    }
    contents->items = memory_grow(contents->items, contents->count + 1, sizeof *item);
    contents->items[contents->count++] = *item;
}

static void add_unread_key(struct contents *contents, struct wrapping wrapping)
{
    struct item item = {.wrapping = wrapping, .content = bytes_in(&(struct buffer){0})};
    item.wrapping.encoding = ENCODING_BINARY;
    item_set_format(&item, FORMAT_UNREAD_KEY, "encrypted key that was not read");
    item_set_problem(&item,
                     "an encrypted key is in a form that des-provider does not read, such as a "
                     "comment, several strings or a part of other data; " ITEM_SAVE_IT_ALONE);
    append_item(contents, &item);
}

/* What follows the ASN.1 of an item is not read, and may be a second key. */
static void add_item(struct contents *contents, struct item *item)
{
    size_t length =
        item->format == FORMAT_PEM_KEY || item->format == FORMAT_ENC || item_has_problem(item)
            ? 0
            : ber_first(item->content).whole.length;
    struct cursor trailer = {.text = item->content, .at = length};
    append_item(contents, item);
    if (length > 0 && unread_take_key(&trailer, &(size_t){0}))
        add_unread_key(contents, item->wrapping);
}

static void span_free(struct span *span)
{
    for (size_t i = 0; i < span->inner_count; i++)
        span_free(&span->inner[i]);
    free(span->inner);
    buffer_free(&span->layout.line_break);
    buffer_free(&span->label);
    buffer_free(&span->decoded);
}

/* A span for the characters from `start` to `end`. It owns `decoded` from now on. */
static struct span open_span(const struct text *text, size_t start, size_t end,
                             struct buffer decoded)
{
    return (struct span){
        .start = text->charset.mark_size + start * text->charset.unit_size,
        .end = text->charset.mark_size + end * text->charset.unit_size,
        .content = bytes_in(&decoded),
        .first_item = text->contents->count,
        .charset = text->charset,
        .decoded = decoded,
    };
}

/* Keeps the span only if an item was found in it. */
static void close_span(struct text *text, struct span *span)
{
    struct span *outer = text->span;
    span->item_count = text->contents->count - span->first_item;
    if (span->item_count == 0) {
        span_free(span);
        return;
    }
    outer->inner = memory_grow(outer->inner, outer->inner_count + 1, sizeof *span);
    outer->inner[outer->inner_count++] = *span;
}

/* `at` must not go backwards from one call to the next. */
static size_t line_at(struct text *text, size_t at)
{
    for (; text->counted_to < at; text->counted_to++)
        text->line_breaks += text->characters.data[text->counted_to] == '\n';
    return text->line_breaks + 1;
}

/* Lines and names are those of the outermost text, which is the one that a person edits. */
static void locate(struct wrapping *wrapping, struct text *text, size_t start, size_t end)
{
    if (wrapping->within_base64)
        return;
    struct bytes name = value_name_before(text->characters, start);
    if (name.length == 0 && wrapping->encoding == ENCODING_PEM)
        name = value_name_above(text->characters, start);
    wrapping->first_line = line_at(text, start);
    wrapping->last_line = line_at(text, end);
    wrapping->embedded |= name.length > 0;
    if (name.length > 0)
        quote_text(wrapping->field, sizeof wrapping->field, (const char *)name.data, name.length);
}

static bool read_binary(struct contents *contents, struct bytes bytes, struct wrapping wrapping)
{
    struct item item = {.wrapping = wrapping, .content = bytes};
    /* Other programs' files are full of Base64, and some of it starts like ASN.1. */
    bool is_item = recognise_binary(&item) && !(wrapping.embedded && item.format == FORMAT_DAMAGED);
    if (is_item)
        add_item(contents, &item);
    else
        item_free(&item);
    return is_item;
}

static void read_text(struct contents *contents, struct span *span, struct wrapping wrapping,
                      int depth);

/* Returns whether it held any item. */
static bool read_base64(struct text *text, const struct base64_run *run, struct wrapping wrapping)
{
    struct span span = open_span(text, run->start, run->end, run->content);
    span.layout = run->layout;
    wrapping.encoding = run->encoding;
    wrapping.unpadded = run->layout.omits_padding;
    if (!read_binary(text->contents, span.content, wrapping) && charset_may_be_text(span.content) &&
        text->depth < MOST_ROUNDS_OF_BASE64) {
        wrapping.within_base64 = true;
        read_text(text->contents, &span, wrapping, text->depth + 1);
    }
    close_span(text, &span);
    return span.item_count > 0;
}

/* Whether many more digits come soon after `at`. */
static bool digits_follow(struct bytes characters, size_t at)
{
    enum { SEARCH_DISTANCE = 200, DIGITS_IN_A_ROW = 16 };
    size_t count = 0;
    for (size_t i = at;
         i < characters.length && i < at + SEARCH_DISTANCE && count < DIGITS_IN_A_ROW; i++)
        count = character_is_base64(characters.data[i]) ? count + 1 : 0;
    return count == DIGITS_IN_A_ROW;
}

/* A value that seems to be cut short may go on in a notation that we do not know. */
static void reconsider_last_item(struct text *text, size_t end)
{
    struct item *item = &text->contents->items[text->contents->count - 1];
    if (item->is_cut_short && digits_follow(text->characters, end))
        snprintf(item->problem, sizeof item->problem,
                 "des-provider can read only the start of this value. The rest is missing, or is "
                 "in a form that it does not read, such as LDIF, %%-escapes or several strings; "
                 "decode the value, and " ITEM_SAVE_IT_ALONE);
}

static bool fills_text(const struct base64_run *run, struct bytes characters)
{
    struct cursor before = {.text = characters}, after = {.text = characters, .at = run->end};
    character_take_gap(&after);
    if (after.at < characters.length)
        return false;
    character_take_gap(&before);
    return before.at == run->start;
}

/* Returns where the value ends. */
static size_t read_value_at(struct text *text, size_t start, const struct wrapping *outer)
{
    struct base64_run run;
    if (base64_read_value(&run, &text->values, start)) {
        struct wrapping wrapping = *outer;
        wrapping.url_safe |= run.layout.is_url_safe;
        wrapping.embedded |= !fills_text(&run, text->characters);
        locate(&wrapping, text, run.start, run.end);
        if (read_base64(text, &run, wrapping))
            reconsider_last_item(text, run.end);
    }
    return run.end;
}

static const char *const damage_messages[] = {
    [PEM_WITHOUT_END] = "it has no END line; is it cut short, or has it lost its line breaks? If "
                        "it is in a comment or in several strings, " ITEM_SAVE_IT_ALONE,
    [PEM_UNDECODABLE] = "OpenSSL needs matching BEGIN and END lines, with lines of 64 Base64 "
                        "characters between them; was this block edited, or cut short? If it is in "
                        "a comment or in several strings, " ITEM_SAVE_IT_ALONE,
    [PEM_QUOTED_PRINTABLE] =
        "it is quoted-printable, as in a mail; decode it, and " ITEM_SAVE_IT_ALONE,
};

/* Whether more than a line of Base64 follows the BEGIN at the start of the text. */
static bool has_body(struct bytes block)
{
    enum { FARTHEST = 1024 };
    block.length = block.length < FARTHEST ? block.length : FARTHEST;
    return unread_take_body(&(struct cursor){.text = block, .at = strlen(PEM_BEGIN)});
}

/* Returns where the block ends. It updates `outer` for the blocks that follow. */
static size_t read_block_at(struct text *text, size_t start, struct wrapping *outer)
{
    struct pem_block block;
    struct item item = {.wrapping = *outer};
    struct bytes rest = bytes_skip(text->characters, start);
    if (!pem_block_read(&block, &item.wrapping, text->characters, start)) {
        text->contents->surroundings.have_clear_key |= recognise_key_label(rest) && has_body(rest);
        return start + strlen(PEM_BEGIN);
    }
    struct span span = open_span(text, block.start, block.end, block.body);
    span.label = block.label;
    span.header_size = block.header_size;
    bytes_append(&span.layout.line_break, block.line_break);

    item.wrapping.encoding = ENCODING_PEM;
    item.wrapping.embedded |= block.starts_mid_line && item.wrapping.escaped;
    locate(&item.wrapping, text, block.start, block.end);
    if (block.damage != PEM_INTACT)
        recognise_damaged_pem(&item, rest, damage_messages[block.damage]);
    /* Manuals and programs show the first and last lines of a key, with a few words between. */
    if (item.format == FORMAT_PEM_KEY && start > 0 &&
        !has_body(bytes_between(text->characters, start, block.end)))
        item.format = FORMAT_DAMAGED;
    item.is_cut_short = block.damage != PEM_INTACT && block.end == text->characters.length;
    item.label = buffer_text(&span.label);
    item.content = span.content;
    if (block.damage == PEM_INTACT)
        recognise_pem(&item, buffer_text(&block.header));
    buffer_free(&block.header);

    outer->follows_a_block = true;
    outer->embedded = item.wrapping.embedded;
    add_item(text->contents, &item);
    close_span(text, &span);
    return block.end;
}

/* A span that gave no key or message may still hold one, under a wrong label or after damage. */
static bool may_hide_a_key(const struct contents *contents, const struct span *span)
{
    for (size_t i = 0; i < span->item_count; i++) {
        const struct item *item = &contents->items[span->first_item + i];
        if (item_holds_keys(item) || item_is_message(item) || item->format == FORMAT_ENC ||
            (item->format == FORMAT_DAMAGED && item_is_in_base64(item)))
            return false;
    }
    return true;
}

/* Looks between the spans. The items that it adds come after the others of this text. */
static void report_unread_keys(struct text *text, struct wrapping wrapping)
{
    const struct span *outer = text->span;
    struct cursor gap = {.text = text->characters};
    bool may_go_on = false; /* a key that is cut short has its own problem */
    text->line_breaks = text->counted_to = 0;
    for (size_t i = 0; i <= outer->inner_count; i++) {
        const struct span *span = i < outer->inner_count ? &outer->inner[i] : NULL;
        if (span && may_hide_a_key(text->contents, span))
            continue;
        gap.text.length = span ? span_start_in_text(span) : text->characters.length;
        if (may_go_on)
            unread_take_body(&gap);
        for (size_t start; unread_take_key(&gap, &start);) {
            if (!wrapping.within_base64)
                wrapping.first_line = line_at(text, start);
            add_unread_key(text->contents, wrapping);
        }
        if (span) {
            const struct item *last =
                &text->contents->items[span->first_item + span->item_count - 1];
            may_go_on = last->is_cut_short && item_holds_keys(last);
            gap.at = span_end_in_text(span);
        }
    }
}

static void read_blocks_and_values(struct text *text, struct wrapping wrapping)
{
    text->values = (struct base64_scan){.text = text->characters};
    struct cursor cursor = {.text = text->characters};
    for (character_take_folds(&cursor); cursor.at < cursor.text.length;
         character_take_folds(&cursor)) {
        int character = cursor.text.data[cursor.at];
        text->contents->surroundings.have_words |= character_is_alphanumeric(character);
        if (character == '-' && pem_block_starts_at(cursor))
            cursor.at = read_block_at(text, cursor.at, &wrapping);
        else if (character_is_base64(character))
            cursor.at = read_value_at(text, cursor.at, &wrapping);
        else
            character_take(&cursor);
    }
    report_unread_keys(text, wrapping);
}

static bool has_keys_as_values(struct text text)
{
    int error = errno; /* may be the only sign that the mail failed for lack of memory */
    struct contents found = {0};
    text.contents = &found;
    text.span = &found.file;
    read_blocks_and_values(&text, (struct wrapping){0});
    bool has_keys = false;
    for (size_t i = 0; i < found.count; i++)
        has_keys |= item_holds_keys(&found.items[i]);
    contents_free(&found);
    errno = error;
    return has_keys;
}

/* A file of settings can name a MIME type and also hold a key. Such a file is not mail. */
static bool read_mail(struct text *text, struct wrapping wrapping)
{
    struct item item = {.wrapping = wrapping, .content = bytes_between(text->characters, 0, 0)};
    item.wrapping.encoding = ENCODING_SMIME;
    if (bytes_contain(text->characters, PEM_BEGIN) || !recognise_smime(&item, text->characters) ||
        (item.format == FORMAT_UNKNOWN && has_keys_as_values(*text))) {
        item_free(&item);
        return false;
    }
    add_item(text->contents, &item);
    return true;
}

static void read_text(struct contents *contents, struct span *span, struct wrapping wrapping,
                      int depth)
{
    struct buffer room = {0};
    struct charset charset = charset_of(span->content);
    struct text text = {.contents = contents, .span = span, .depth = depth, .charset = charset};
    text.characters = span_text(&room, span);
    wrapping.utf16 |= charset.unit_size == 2;
    wrapping.bare_returns |= charset.has_bare_returns;
    wrapping.byte_order_mark = bytes_start_with(span->content, BYTE_ORDER_MARK);

    struct base64_run run;
    bool is_one_value =
        base64_read_whole(&run, text.characters) && read_base64(&text, &run, wrapping);
    if (!is_one_value && !read_mail(&text, wrapping))
        read_blocks_and_values(&text, wrapping);
    buffer_free(&room);
}

void contents_read(struct contents *contents, struct bytes file)
{
    *contents = (struct contents){.file = {.end = file.length, .content = file}};
    ran_short_of_memory();
    if (!read_binary(contents, file, (struct wrapping){0}))
        read_text(contents, &contents->file, (struct wrapping){0}, 0);
    contents->file.item_count = contents->count;
    ERR_clear_error();
}

void contents_free(struct contents *contents)
{
    for (size_t i = 0; i < contents->count; i++)
        item_free(&contents->items[i]);
    free(contents->items);
    span_free(&contents->file);
}

bool contents_exist_in(struct bytes file)
{
    struct contents contents;
    contents_read(&contents, file);
    bool exist = contents.count > 0;
    contents_free(&contents);
    return exist;
}

bool contents_may_follow(struct bytes start)
{
    struct item item = {.content = start};
    bool may_follow = charset_may_be_text(start) || recognise_binary(&item);
    item_free(&item);
    return may_follow;
}
