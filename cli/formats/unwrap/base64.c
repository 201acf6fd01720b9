/*
 * Base64 has no end mark unless it is padded, and a line such as "DEBUG=" or "EOF" looks like more
 * of it. So the content decides: a value ends with the line on which its key or message ends.
 */
#include "base64.h"

#include <string.h>

#include <openssl/evp.h>

#include "characters.h"
#include "charset.h"
#include "formats/pvk.h"
#include "formats/shapes.h"

/* A plist's lines get shorter as it nests deeper, down to 12 digits. */
enum { SHORTEST_VALUE = 40, SHORTEST_WRAPPED_LINE = 12, LONGEST_MAIL_LINE = 76 };

struct reader {
    struct cursor start;
    bool is_whole; /* a whole file may break its digits anywhere; a value has lines of one width */
    bool is_url_safe;

    /* What the last call of read_lines found. */
    size_t digits, digits_before_last_line;
    size_t digits_before_odd_line; /* the first that an encoder would not have started, or 0 */
    bool has_more_lines;
    bool ends_properly; /* as an encoder would end it */
};

static bool is_digit(const struct reader *reader, int character)
{
    return reader->is_url_safe
               ? character_is_alphanumeric(character) || character == '-' || character == '_'
               : character_is_base64(character);
}

static int standard_digit(int character)
{
    return character == '-' ? '+' : character == '_' ? '/' : character;
}

/* Returns how many there were, and notes the last one. */
static size_t take_digits(const struct reader *reader, struct cursor *cursor, int *last)
{
    size_t count = 0;
    struct cursor next = *cursor;
    for (int character; is_digit(reader, character = character_take(&next)); count++) {
        *cursor = next;
        *last = character;
    }
    return count;
}

/* We avoid EVP_DecodeUpdate, because it gives up on a text that is cut short. */
static void decode(struct buffer *out, const struct reader *reader, struct bytes text)
{
    unsigned char digits[4], bytes[3];
    size_t count = 0;
    for (struct cursor cursor = {.text = text}; cursor.at < text.length || count > 0;) {
        int character = character_take(&cursor);
        if (is_digit(reader, character))
            digits[count++] = (unsigned char)standard_digit(character);
        if (count == sizeof digits || character == CHARACTER_NONE) {
            for (size_t i = count; i < sizeof digits; i++)
                digits[i] = 'A';
            EVP_DecodeBlock(bytes, digits, sizeof digits);
            bytes_append(out, (struct bytes){bytes, count * 3 / 4});
            count = 0;
        }
    }
    OPENSSL_cleanse(digits, sizeof digits);
    OPENSSL_cleanse(bytes, sizeof bytes);
}

/* Whether the line ends here, or goes on only with a comment or with what closes a value. */
static bool is_at_line_end(struct cursor cursor)
{
    return character_is_among(character_peek(cursor), "\"'`\\<)]},;") ||
           character_take_gap(&cursor) || character_peek(cursor) == '#' ||
           character_peek(cursor) == CHARACTER_NONE;
}

/* Takes the gap after a line of `count` digits, and says whether more of the value may follow. */
static bool take_line_break(const struct reader *reader, struct cursor *cursor, size_t count,
                            size_t width)
{
    if (!reader->is_whole &&
        (count != width || width < SHORTEST_WRAPPED_LINE || width > BASE64_LONGEST_WRAPPED_LINE))
        return false;
    bool has_break = character_take_gap(cursor);
    if (reader->is_whole)
        return is_digit(reader, character_peek(*cursor));
    struct cursor next = *cursor;
    size_t digits = take_digits(reader, &next, &(int){0}), padding = 0;
    for (; character_peek(next) == '='; padding++)
        character_take(&next);
    return has_break && digits > 0 && digits + padding <= width && is_at_line_end(next);
}

/* Takes `due` padding signs, or none. If the value has several lines, they may start a new one. */
static bool take_padding(struct cursor *cursor, size_t due, bool is_wrapped)
{
    struct cursor next = *cursor;
    bool has_break = false;
    for (size_t i = 0; i < due; i++) {
        has_break |= is_wrapped && character_take_gap(&next);
        if (character_take(&next) != '=')
            return false;
    }
    if (has_break && !is_at_line_end(next))
        return false;
    *cursor = next;
    return true;
}

/* Whether an encoder could write a line of `count` digits after `earlier` digits. */
static bool continues_layout(size_t width, size_t earlier, size_t count)
{
    return width == 0 || (earlier % width == 0 && count <= width);
}

/* Reads the run afresh, up to the end of the line on which it has `enough` digits. */
static void read_lines(struct base64_run *run, struct reader *reader, size_t enough)
{
    /* For each count of digits in the last group: its padding, and the digits that can end it. */
    static const struct {
        size_t padding;
        const char *last_digits;
    } endings[4] = {{0, NULL}, {0, ""}, {2, "AQgw"}, {1, "AEIMQUYcgkosw048"}};

    struct cursor cursor = reader->start;
    struct base64_layout *layout = &run->layout;
    int last = 0;
    base64_run_free(run);
    *run = (struct base64_run){.start = cursor.at, .layout.is_url_safe = reader->is_url_safe};
    for (reader->digits = reader->digits_before_odd_line = 0;;) {
        size_t count = take_digits(reader, &cursor, &last);
        if (reader->digits_before_odd_line == 0 &&
            !continues_layout(layout->width, reader->digits, count))
            reader->digits_before_odd_line = reader->digits;
        reader->digits_before_last_line = reader->digits;
        reader->digits += count;
        struct cursor next = cursor;
        reader->has_more_lines =
            take_line_break(reader, &next, count, layout->width > 0 ? layout->width : count);
        if (!reader->has_more_lines || reader->digits >= enough)
            break;
        if (layout->width == 0) {
            layout->width = count;
            bytes_append(&layout->line_break, bytes_between(cursor.text, cursor.at, next.at));
        }
        cursor = next;
    }
    const char *last_digits = endings[reader->digits % 4].last_digits;
    layout->omits_padding =
        !take_padding(&cursor, endings[reader->digits % 4].padding, layout->width > 0);
    reader->ends_properly =
        character_peek(cursor) != '=' && (!last_digits || strchr(last_digits, last));
    run->end = cursor.at;
    run->is_escaped = cursor.has_seen_escape;
    run->encoding = layout->width > 0 ? ENCODING_BASE64 : ENCODING_BASE64_LINE;
    if (reader->is_whole || reader->digits >= SHORTEST_VALUE)
        decode(&run->content, reader, bytes_between(cursor.text, run->start, run->end));
}

/* The length of the ASN.1 value or PVK key that the bytes start with, or 0 if it is not whole. */
static size_t item_length(struct bytes content)
{
    if (bytes_start_with(content, PVK_MAGIC))
        return pvk_length(content);
    struct ber value = ber_first(content);
    return shape_is_sequence(value) ? value.whole.length : 0;
}

/* As lines, PEM, JSON and XML do. */
static bool ends_like_a_text(struct bytes text)
{
    return character_is_among(text.data[text.length - 1], "\n-}]>");
}

/*
 * Whether the last line that was read belongs to the file around the value. If the value holds
 * text, such as PEM, no length says where it ends. The sign is a line that does not decode to text.
 */
static bool last_line_is_foreign(const struct reader *reader, struct bytes content)
{
    if (bytes_start_with(content, ENC_MAGIC)) /* ciphertext can resemble text by chance */
        return false;
    size_t length = reader->digits_before_last_line * 3 / 4;
    if (length == 0 || content.length == 0 ||
        !charset_may_be_text(bytes_between(content, 0, length)))
        return false;
    bool may_end_before = ends_like_a_text(bytes_between(content, 0, length)) &&
                          !ends_like_a_text(content) &&
                          reader->digits - reader->digits_before_last_line <= BASE64_LONGEST_WORD;
    return !reader->ends_properly || (may_end_before && charset_of(content).unit_size == 1 &&
                                      !charset_is_plain_from(content, length));
}

/* Returns whether the content starts with a whole item in binary. */
static bool read_run(struct base64_run *run, struct reader *reader)
{
    /* It looks ahead in growing steps, so that a long list of values takes linear time. */
    size_t length;
    *run = (struct base64_run){0};
    do {
        read_lines(run, reader, 4 * reader->digits + SHORTEST_VALUE);
        length = item_length(bytes_in(&run->content));
    } while (length == 0 && reader->has_more_lines);

    size_t digits = base64_digits_for(length);
    if (length == 0 && last_line_is_foreign(reader, bytes_in(&run->content)))
        read_lines(run, reader, reader->digits_before_last_line);
    if (length > 0 && reader->digits > digits)
        read_lines(run, reader, digits);
    if (length > 0 && reader->digits > digits) /* so the value has more bytes after the item */
        read_lines(run, reader, SIZE_MAX);
    return length > 0;
}

/* Whether `openssl base64 -d` reads it as it is. */
static bool is_tidy(const struct base64_run *run, struct bytes text)
{
    return run->start == 0 && !run->is_escaped && !bytes_contain(text, " ") &&
           !bytes_contain(text, "\t") &&
           (run->encoding == ENCODING_BASE64_LINE ||
            (run->layout.width <= LONGEST_MAIL_LINE && text.data[text.length - 1] == '\n'));
}

/* Whether a whole text could end after this many digits. A PEM block has four runs of dashes. */
static bool ends_a_text_at(struct bytes content, size_t digits)
{
    struct bytes text = bytes_between(content, 0, digits * 3 / 4);
    size_t runs = 0;
    for (size_t at = 0; at < text.length; at++)
        runs += bytes_start_with(bytes_skip(text, at), "-----") &&
                (at == 0 || text.data[at - 1] != '-');
    return text.length > 0 && ends_like_a_text(text) && runs % 4 == 0;
}

/* Whether the lines hold several texts, or a word and then a text, and so are not one value. */
static bool is_a_list(const struct reader *reader, const struct base64_run *run)
{
    struct bytes content = bytes_in(&run->content);
    size_t odd = reader->digits_before_odd_line, width = run->layout.width;
    if (charset_of(content).unit_size > 1 || !charset_may_be_text(content) ||
        bytes_start_with(content, ENC_MAGIC))
        return false;
    if (odd > 0 && (ends_a_text_at(content, odd) ||
                    !charset_is_plain_from(bytes_between(content, 0, odd * 3 / 4), 0)))
        return true;
    /* Long lines of one width. If a value lacks its padding, those after it decode to noise. */
    return width > BASE64_LONGEST_WRAPPED_LINE && ends_a_text_at(content, width) &&
           (!charset_is_plain_from(content, width * 3 / 4) ||
            ends_a_text_at(content, reader->digits_before_last_line));
}

bool base64_read_whole(struct base64_run *run, struct bytes text)
{
    struct reader reader = {.start.text = text, .is_whole = true};
    character_take_gap(&reader.start);
    bool is_item = read_run(run, &reader);
    struct cursor rest = {.text = text, .at = run->end};
    character_take_gap(&rest);
    if (reader.digits == 0 || rest.at < text.length || (!is_item && is_a_list(&reader, run))) {
        base64_run_free(run);
        return false;
    }
    if (!is_tidy(run, text))
        run->encoding = ENCODING_BASE64_UNTIDY;
    return true;
}

static bool starts_as_text(const struct reader *reader)
{
    enum { GROUP = 4 };
    struct bytes rest = bytes_skip(reader->start.text, reader->start.at);
    struct buffer start = {0};
    if (rest.length >= SHORTEST_VALUE)
        decode(&start, reader, bytes_between(rest, 0, GROUP));
    bool is_text = start.length == GROUP - 1 && charset_is_plain_from(bytes_in(&start), 0);
    buffer_free(&start);
    return is_text;
}

/* - and _ are common in other text, so we try them only where an item or a text starts. */
static void try_url_safe(struct base64_run *run, struct base64_scan *scan)
{
    struct reader reader = {.start = {.text = scan->text, .at = run->start}, .is_url_safe = true};
    struct bytes rest = bytes_skip(scan->text, run->start);
    bool is_enc = bytes_start_with(rest, "U2FsdGVkX1");
    bool is_text = starts_as_text(&reader);
    if (run->start < scan->tried_url_safe_to ||
        !(is_enc || is_text || bytes_start_with(rest, "M") || bytes_start_with(rest, "HvG1s")))
        return;
    struct base64_run other;
    bool is_better = read_run(&other, &reader) || is_enc ||
                     (is_text && charset_is_plain_from(bytes_in(&other.content), 0));
    scan->tried_url_safe_to = other.end;
    if (is_better && other.end > run->end && other.content.length > 0) {
        base64_run_free(run);
        *run = other;
    } else {
        base64_run_free(&other);
    }
}

bool base64_read_value(struct base64_run *run, struct base64_scan *scan, size_t start)
{
    if (!read_run(run, &(struct reader){.start = {.text = scan->text, .at = start}}))
        try_url_safe(run, scan);
    if (run->content.length == 0)
        base64_run_free(run); /* it may have a line break, even though it is too short */
    return run->content.length > 0;
}

void base64_run_free(struct base64_run *run)
{
    buffer_free(&run->layout.line_break);
    buffer_free(&run->content);
}

size_t base64_digits_for(size_t length)
{
    return (length * 4 + 2) / 3;
}

void base64_add(struct buffer *out, struct bytes content, const struct base64_layout *layout)
{
    struct buffer digits = {0};
    size_t count = (content.length + 2) / 3 * 4;
    EVP_EncodeBlock(bytes_append_zeros(&digits, count), content.data, (int)content.length);
    for (char *digit = digits.bytes; layout->is_url_safe && *digit; digit++)
        if (*digit == '+' || *digit == '/')
            *digit = *digit == '+' ? '-' : '_';
    if (layout->omits_padding)
        count = base64_digits_for(content.length);
    size_t width = layout->width > 0 ? layout->width : count;
    for (size_t at = 0; at < count; at += width) {
        if (at > 0)
            bytes_append(out, bytes_in(&layout->line_break));
        buffer_add(out, digits.bytes + at, count - at < width ? count - at : width);
    }
    buffer_free(&digits);
}
