/*
 * Proves that each replaced span held one whole value and nothing else. The scanner may have taken
 * too much or too little, so this does not ask it again. It counts the characters of each old span,
 * requires that what the span held accounts for all of them, and looks at what follows.
 */
#include <string.h>

#include <openssl/evp.h>

#include "formats/unwrap/characters.h"
#include "job.h"

/* The last characters of lines, strings, PEM, JSON and XML. */
#define USUAL_ENDS "\r\n\"'->}]"

enum { FARTHEST = 200 }; /* that one piece of a value may be from the next */

struct digit_count {
    size_t digits;           /* of Base64, in the whole span */
    size_t first_extra_line; /* the digits before the first line that no item needs, or 0 */
    size_t first_line;       /* the digits in the first line */
    size_t last_line;        /* the digits before the last line */
};

/* A backslash joins two lines in YAML, but in a shell the indented line starts a new word. */
static bool is_at_fold(const struct cursor *cursor)
{
    struct bytes rest = bytes_skip(cursor->text, cursor->at);
    return bytes_start_with(rest, "\\\n") || bytes_start_with(rest, "\\\r\n");
}

/* Returns how many digits the line has, or 0 for a PEM block's BEGIN, END and header lines. */
static size_t take_line(struct cursor *cursor, bool is_pem, bool may_be_header)
{
    bool counts = !is_pem || !bytes_start_with(bytes_skip(cursor->text, cursor->at), "-----");
    size_t digits = 0;
    for (int character; (character = character_take(cursor)) != CHARACTER_NONE;) {
        if (character_is_line_break(character) || (character_is_blank(character) && !is_pem))
            break;
        counts &= !(is_pem && may_be_header && character == ':');
        digits += character != '=' && character > ' ' && character <= '~';
        if (!is_pem && is_at_fold(cursor))
            break;
    }
    character_take_gap(cursor);
    return counts ? digits : 0;
}

static struct digit_count count_digits(const struct span *span, struct bytes text,
                                       size_t needed_digits)
{
    struct buffer room = {0};
    struct digit_count count = {0};
    struct cursor cursor = {.text = charset_decode(&room, span->charset, text),
                            .at = span->header_size};
    while (cursor.at < cursor.text.length) {
        size_t digits = take_line(&cursor, span->label.length > 0, count.digits == 0);
        if (digits > 0 && count.digits >= needed_digits && count.first_extra_line == 0)
            count.first_extra_line = count.digits;
        if (count.first_line == 0)
            count.first_line = digits;
        if (digits > 0)
            count.last_line = count.digits;
        count.digits += digits;
    }
    buffer_free(&room);
    return count;
}

/*
 * For a value that decodes to text: whether its lines after the last item belong to it. They must
 * decode to plain text. If the last line could be a word, or if the text could also end before it,
 * the text must end as texts usually do.
 */
static bool text_goes_on(struct bytes content, size_t items_end, struct digit_count count)
{
    struct buffer room = {0};
    struct charset charset = charset_of(content);
    struct bytes characters = charset_decode(&room, charset, content);
    size_t extra = count.first_extra_line * 3 / 4, last_line = count.last_line * 3 / 4;
    bool may_end_earlier = count.digits - count.last_line <= BASE64_LONGEST_WORD ||
                           last_line == items_end ||
                           characters.data[last_line / charset.unit_size - 1] == '\n';
    bool goes_on = content.length % charset.unit_size == 0 &&
                   charset_is_plain_from(characters, extra / charset.unit_size) &&
                   (!may_end_earlier ||
                    character_is_among(characters.data[characters.length - 1], USUAL_ENDS));
    buffer_free(&room);
    return goes_on;
}

/* Text on the value's own line, such as "/old", can pass for more digits. It decodes to noise. */
static bool ends_in_noise(const struct span *span, size_t items_end)
{
    struct bytes content = span->content, rest = bytes_skip(content, items_end);
    if (span->inner_count > 0)
        return charset_of(content).unit_size == 1 && content.data[content.length - 1] != '\n' &&
               !charset_is_plain_from(content, items_end);
    for (size_t i = 0; i < rest.length; i++)
        if (rest.data[i] != 0 && !character_is_line_break(rest.data[i]))
            return true;
    return false;
}

/* Whether all of `text`, the span as it stands in the old file, belongs to the value. */
static bool is_accounted_for(const struct job *job, const struct span *span, struct bytes text)
{
    struct bytes content = span->content;
    size_t items_end = span->inner_count > 0
                           ? span->inner[span->inner_count - 1].end
                           : content.length - job->file.parts[span->first_item].trailer.length;
    struct digit_count count = count_digits(span, text, base64_digits_for(items_end));
    if (count.digits != base64_digits_for(content.length))
        return false;
    if (span->label.length > 0) /* an END line leaves no doubt */
        return true;
    if (count.first_extra_line == 0)
        return !job->input->items[span->first_item].wrapping.embedded ||
               !ends_in_noise(span, items_end);
    if (span->inner_count > 0)
        return text_goes_on(content, items_end, count);
    return count.first_extra_line > base64_digits_for(items_end) &&
           bytes_are_zeros(bytes_skip(content, items_end));
}

/* Takes a digit of either alphabet, and returns it in the standard one. Returns 0 if none is next.
 */
static unsigned char take_digit(struct cursor *cursor)
{
    int next = character_peek(*cursor);
    next = next == '-' ? '+' : next == '_' ? '/' : next;
    if (!character_is_base64(next))
        return 0;
    character_take(cursor);
    return (unsigned char)next;
}

/* If the digits at the cursor would decode to more of the text, the last character, and else 0. */
static int decode_more_text(struct bytes content, struct cursor cursor)
{
    enum { GROUP = 4, GROUPS = 4 };
    struct buffer text = {0}, room = {0};
    unsigned char digits[GROUP], bytes[GROUP - 1];
    size_t count = GROUP;
    bytes_append(&text, content);
    for (size_t group = 0; group < GROUPS && count == GROUP; group++) {
        for (count = 0; count < GROUP && (digits[count] = take_digit(&cursor)) != 0;)
            count++;
        memset(digits + count, 'A', GROUP - count);
        EVP_DecodeBlock(bytes, digits, GROUP);
        bytes_append(&text, (struct bytes){bytes, count * 3 / 4});
    }
    struct charset charset = charset_of(content);
    struct bytes characters = charset_decode(&room, charset, bytes_in(&text));
    size_t start = content.length / charset.unit_size;
    /* If we stopped early, the last character may be incomplete. */
    while (count == GROUP && characters.length > start &&
           characters.data[characters.length - 1] >= 0x80)
        characters.length--;
    bool is_text = characters.length > start && charset_is_plain_from(characters, start);
    int last = is_text ? characters.data[characters.length - 1] : 0;
    buffer_free(&room);
    buffer_free(&text);
    return last;
}

static size_t take_digits(struct cursor *cursor, size_t most)
{
    size_t digits = 0;
    while (digits < most && take_digit(cursor))
        digits++;
    return digits;
}

static bool seems_whole(const struct span *span)
{
    struct buffer room = {0};
    struct bytes text = span_text(&room, span);
    bool is_whole = character_is_among(text.data[text.length - 1], "\n->}]");
    buffer_free(&room);
    return is_whole;
}

/* Whether the span is plainly a value of its own, and so no piece of the one beside it. */
static bool stands_alone(const struct job *job, const struct span *span)
{
    return span->inner_count == 0 ||
           (seems_whole(span) &&
            !job->input->items[span->first_item + span->item_count - 1].is_cut_short);
}

/* A value that holds text, and the characters on each side of it. */
struct setting {
    const struct span *span;
    struct digit_count count;
    struct bytes before; /* from the last value that stands alone */
    struct bytes after;
    size_t next_value; /* the place in `after` of the next value that stands alone */
};

/* Whether it is one of the lines of a value that is wrapped more widely than the scanner reads. */
static bool follows_a_full_line(const struct setting *setting)
{
    size_t digits = 0, end = 0;
    struct cursor cursor = {.text = setting->before};
    while (cursor.at < cursor.text.length) {
        size_t count = take_digits(&cursor, SIZE_MAX);
        if (count > BASE64_LONGEST_WRAPPED_LINE && character_peek(cursor) != '=') {
            digits = count;
            end = cursor.at;
        }
        character_take(&cursor);
    }
    cursor.at = end;
    bool is_next_line = character_take_gap(&cursor) && cursor.at == cursor.text.length;
    return digits > 0 && (is_next_line ? digits >= setting->count.first_line
                                       : digits == setting->count.first_line &&
                                             cursor.text.length - end < FARTHEST);
}

/* Whether the digits at `next` go on with a value of one line. `last` is from decode_more_text. */
static bool is_next_piece(const struct setting *setting, struct cursor next, int last)
{
    struct cursor line = {.text = setting->after};
    struct bytes before = setting->before;
    bool starts_its_line =
        setting->span->start == setting->span->charset.mark_size ||
        (before.length > 0 && character_is_line_break(before.data[before.length - 1]));
    bool is_value = next.at == setting->next_value;
    bool is_next_line = character_take_gap(&line) &&
                        (line.at == next.at || take_digits(&line, SIZE_MAX) > BASE64_LONGEST_WORD);
    struct bytes between = bytes_between(next.text, 0, next.at);
    size_t digits = take_digits(&next, setting->count.digits + 1);
    bool is_no_word = digits > BASE64_LONGEST_WORD || last == '\n';
    /* Values in a list each start a line. Otherwise a line of digits belongs to the one above. */
    if (is_next_line)
        return is_no_word && !(is_value && starts_its_line);
    /* Strings in a list have a comma or a dash between them. Strings that are joined have not. */
    bool may_be_joined = last != 0 && !bytes_contain(between, ",") && !bytes_contain(between, "-");
    return !is_value && (digits == setting->count.digits || (may_be_joined && is_no_word));
}

/*
 * A text states no length, so its value may go on after the span, in a notation that the scanner
 * does not know. The new value would then shift those digits, and so change what they mean.
 */
static bool may_go_on(const struct setting *setting)
{
    const struct span *span = setting->span;
    struct digit_count count = setting->count;
    bool ends_in_mid_group = count.digits % 4 != 0;
    if (ends_in_mid_group && !span->layout.omits_padding)
        return false;
    struct cursor next = {.text = setting->after};
    if (character_is_among(character_peek(next), "-_%"))
        return true;
    while (next.at < FARTHEST && next.at < next.text.length &&
           !character_is_alphanumeric(character_peek(next)))
        character_take(&next);
    if (!character_is_alphanumeric(character_peek(next)))
        return false;

    int last = decode_more_text(span->content, next);
    bool is_whole = seems_whole(span);
    /* In UTF-16 nearly any word decodes to wide characters, which charset_decode gives as "?". */
    bool is_chance = is_whole && last == '?' && charset_of(span->content).unit_size == 2;
    bool could_fit = ends_in_mid_group || (last != 0 && !is_chance);
    if (count.last_line > 0)
        return count.digits - count.last_line == count.first_line && (!is_whole || could_fit);
    return could_fit && (!is_whole || is_next_piece(setting, next, last));
}

static bool is_cut_off(const struct job *job, const struct span *outer, struct bytes text,
                       size_t index)
{
    const struct span *span = &outer->inner[index], *previous = index > 0 ? span - 1 : NULL;
    if (span->inner_count == 0)
        return false;
    size_t end = span_end_in_text(span);
    size_t from = !previous                     ? 0
                  : stands_alone(job, previous) ? span_end_in_text(previous)
                                                : span_start_in_text(previous);
    bool has_next = index + 1 < outer->inner_count && stands_alone(job, span + 1);
    struct setting setting = {
        .span = span,
        .count = count_digits(span, bytes_between(outer->content, span->start, span->end), 0),
        .before = bytes_between(text, from, span_start_in_text(span)),
        .after = bytes_skip(text, end),
        .next_value = has_next ? span_start_in_text(span + 1) - end : SIZE_MAX,
    };
    return follows_a_full_line(&setting) || may_go_on(&setting);
}

static bool refuse_unclear(struct job *job, const struct span *span)
{
    size_t line = job->input->items[span->first_item].wrapping.first_line;
    return job_refuse(
        job,
        "nothing was written, because it is not clear where the value at line %lu ends, "
        "and other text could be lost; save the key as a file of its own, and convert that",
        line > 0 ? (unsigned long)line : 1);
}

bool job_prove_spans(struct job *job, const struct span *outer)
{
    struct buffer room = {0};
    struct bytes text = outer->inner_count > 0 ? span_text(&room, outer) : outer->content;
    bool ok = true;
    for (size_t i = 0; ok && i < outer->inner_count; i++) {
        const struct span *span = &outer->inner[i];
        if (!job_rewrites_span(job, span))
            continue;
        bool is_clear =
            is_accounted_for(job, span, bytes_between(outer->content, span->start, span->end)) &&
            !is_cut_off(job, outer, text, i);
        ok = is_clear ? job_prove_spans(job, span) : refuse_unclear(job, span);
    }
    buffer_free(&room);
    return ok;
}
