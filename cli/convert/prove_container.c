/*
 * A new key has a new length. That breaks a file that records the length, or the place of anything
 * after it. So this reads the text around the keys, and refuses the kinds of file that do.
 */
#include <stdlib.h>
#include <string.h>

#include <openssl/crypto.h>

#include "formats/unwrap/characters.h"
#include "job.h"

/* One text, read from its start. Places count characters. */
struct reading {
    const struct span *outer;
    struct bytes text;
    bool is_binary;
    bool is_chunked;    /* as an HTTP header says, though curl keeps it when it joins the chunks */
    size_t measured_to; /* the furthest end of a string whose length is stated */
    bool is_quoted_printable; /* as the headers of the current part of a mail say */
};

static bool starts_with_any_case(struct bytes text, const char *lower_case)
{
    size_t same = 0;
    while (lower_case[same] && same < text.length &&
           (text.data[same] | 0x20) == (lower_case[same] | 0x20))
        same++;
    return !lower_case[same];
}

/* If the line starts with this header's name and colon, where its value starts, and else 0. */
static size_t header_value_at(struct bytes line, const char *name)
{
    if (!starts_with_any_case(line, name))
        return 0;
    size_t at = strlen(name);
    while (at < line.length && character_is_blank(line.data[at]))
        at++;
    return at;
}

static bool is_header(struct bytes line, const char *name, const char *value)
{
    size_t at = header_value_at(line, name);
    return at > 0 && starts_with_any_case(bytes_skip(line, at), value);
}

static bool is_control(int character)
{
    return character < ' ' && !character_is_among(character, "\a\b\t\n\v\f\r\x1a\x1b");
}

/* A C string's closing zero, or the zeros that fill a last block, do not make a file binary. */
static bool is_binary(struct bytes gap, bool is_last)
{
    while (is_last && gap.length > 0 && gap.data[gap.length - 1] <= ' ')
        gap.length--;
    for (size_t i = 0; i < gap.length; i++) {
        bool ends_a_line = i == 0 || character_is_line_break(gap.data[i - 1]) ||
                           (i + 1 < gap.length && character_is_line_break(gap.data[i + 1]));
        if (is_control(gap.data[i]) && !(gap.data[i] == 0 && ends_a_line))
            return true;
    }
    return false;
}

/* Returns 0 if no digit is at `at`, or if the number is larger than the text. */
static size_t take_number(struct bytes text, size_t *at)
{
    size_t number = 0;
    for (; *at < text.length && text.data[*at] >= '0' && text.data[*at] <= '9'; ++*at)
        if (number <= text.length)
            number = number * 10 + (size_t)(text.data[*at] - '0');
    return number <= text.length ? number : 0;
}

static void measure(struct reading *reading, size_t start, size_t length)
{
    if (length <= reading->text.length - start && start + length > reading->measured_to)
        reading->measured_to = start + length;
}

/* PHP's serialize, HTTP and Redis state the length of a string that may hold more than the key. */
static void read_length_field(struct reading *reading, size_t at, bool starts_line)
{
    struct bytes rest = bytes_skip(reading->text, at);
    bool is_php = bytes_start_with(rest, "s:"), is_redis = starts_line && rest.data[0] == '$';
    size_t end = is_php        ? strlen("s:")
                 : is_redis    ? strlen("$")
                 : starts_line ? header_value_at(rest, "content-length:")
                               : 0;
    if (end == 0)
        return;
    size_t length = take_number(rest, &end);
    rest = bytes_skip(rest, end);
    if (is_php ? rest.length > 1 && rest.data[0] == ':' && character_is_among(rest.data[1], "\"\\&")
               : rest.length > 0 && character_is_line_break(rest.data[0]))
        measure(reading, at + end, length);
}

static bool is_chunk_size(struct bytes line)
{
    size_t digits = 0;
    while (digits < line.length && OPENSSL_hexchar2int(line.data[digits]) >= 0)
        digits++;
    return digits > 0 && bytes_start_with(bytes_skip(line, digits), "\r\n");
}

static void read_gap(struct reading *reading, size_t start, size_t end)
{
    struct bytes text = reading->text;
    reading->is_binary |= is_binary(bytes_between(text, start, end), false);
    bool follows_boundary = false;
    for (size_t at = start; at < end; at++) {
        int before = at > 0 ? text.data[at - 1] : '\n';
        if (!character_is_alphanumeric(before))
            read_length_field(reading, at, before == '\n');
        if (before != '\n')
            continue;
        struct bytes line = bytes_skip(text, at);
        if (follows_boundary && starts_with_any_case(line, "content-"))
            reading->is_quoted_printable = false;
        reading->is_quoted_printable |=
            is_header(line, "content-transfer-encoding:", "quoted-printable");
        reading->is_chunked |= is_header(line, "transfer-encoding:", "chunked");
        if (reading->is_chunked && is_chunk_size(line))
            reading->measured_to = text.length;
        follows_boundary = bytes_start_with(line, "--");
    }
}

/* The end of a length may take in a line break after the span. */
static int compare_with_end(const void *place, const void *element)
{
    const struct span *span = element;
    size_t at = *(const size_t *)place, end = span_end_in_text(span);
    return at < end ? -1 : at > end + strlen("\r\n");
}

static void try_as_length(struct reading *reading, const struct span *span, size_t number)
{
    const struct span *outer = reading->outer;
    size_t start = span_start_in_text(span), end = start + number;
    if (bsearch(&end, outer->inner, outer->inner_count, sizeof *span, compare_with_end) ||
        (span->label.length == 0 && number == span->content.length))
        measure(reading, start, number);
}

static bool mentions_a_size(struct bytes text)
{
    for (; text.length > 0; text = bytes_skip(text, 1))
        if (starts_with_any_case(text, "len") || starts_with_any_case(text, "size"))
            return true;
    return false;
}

/*
 * In any other notation, the sign is a number that is exactly the length of the values after it.
 * A port number could be that by chance, so it must be called a size, or be the last word.
 */
static void read_numbers_before(struct reading *reading, const struct span *span, size_t gap_start)
{
    enum { REACH = 128, NAME_REACH = 16 };
    struct bytes text = reading->text;
    size_t start = span_start_in_text(span), words_end = start;
    while (words_end > gap_start && !character_is_alphanumeric(text.data[words_end - 1]))
        words_end--;
    for (size_t at = start - gap_start > REACH ? start - REACH : gap_start; at < start; at++) {
        struct bytes name = bytes_between(text, at > NAME_REACH ? at - NAME_REACH : 0, at);
        size_t number = take_number(text, &at);
        if (number > 0 && (at == words_end || mentions_a_size(name)))
            try_as_length(reading, span, number);
    }

    /* In binary it can pass for Latin-1, as in Protocol Buffers and MessagePack. */
    const unsigned char *after = reading->text.data + start;
    if (start >= 2 && after[-2] >= 0x80)
        try_as_length(reading, span, (size_t)after[-1] << 7 | (after[-2] & 0x7fU));
    if (start >= 3 && after[-3] >= 0x80)
        try_as_length(reading, span, (size_t)after[-2] << 8 | after[-1]);
}

/* With no header to say so, the sign is that "=" is written as "=3D", and is never itself. */
static bool looks_quoted_printable(struct bytes text)
{
    for (size_t at = 0; at + 2 < text.length; at++)
        if (text.data[at] == '=' && !character_is_line_break(text.data[at + 1]) &&
            (OPENSSL_hexchar2int(text.data[at + 1]) < 0 ||
             OPENSSL_hexchar2int(text.data[at + 2]) < 0))
            return false;
    return bytes_contain(text, "=3D");
}

static bool refuse_span(struct job *job, const struct span *span, const char *cause)
{
    char *place = item_place(&job->input->items[span->first_item]);
    job_refuse(job,
               "a new key at %s would break it, because %s; save the key as a file of its own, "
               "and convert that",
               place, cause);
    free(place);
    return false;
}

bool job_prove_container(struct job *job, const struct span *outer)
{
    if (outer->inner_count == 0)
        return true;
    struct buffer room = {0};
    struct reading reading = {.outer = outer, .text = span_text(&room, outer)};
    reading.is_binary = bytes_start_with(reading.text, "!<arch>\n"); /* ar's headers are text */
    bool is_all_quoted = looks_quoted_printable(reading.text), ok = true;
    const struct span *rewritten = NULL;
    size_t at = 0;
    for (size_t i = 0; ok && i < outer->inner_count; i++) {
        const struct span *span = &outer->inner[i];
        read_gap(&reading, at, span_start_in_text(span));
        read_numbers_before(&reading, span, at);
        at = span_end_in_text(span);
        if (!job_rewrites_span(job, span))
            continue;
        rewritten = span;
        if (reading.is_binary)
            break;
        if (reading.is_quoted_printable || is_all_quoted)
            ok = refuse_span(job, span, "the text is quoted-printable");
        else if (reading.measured_to > span_start_in_text(span))
            ok = refuse_span(job, span, "the text states the length of the old value");
        else
            ok = job_prove_container(job, span);
    }
    if (ok && rewritten && (reading.is_binary || is_binary(bytes_skip(reading.text, at), true)))
        ok = refuse_span(job, rewritten, "it is binary data, such as an archive or a database");
    buffer_free(&room);
    return ok;
}
