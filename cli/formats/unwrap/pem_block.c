#include "pem_block.h"

#include <string.h>

#include <openssl/pem.h>

#include "base64.h"
#include "characters.h"

#define PEM_END "-----END "
#define DASHES "-----"

enum { PEM_WIDTH = 64, DIGITS_THAT_CONVINCE = 24 };

static bool ends_with_dashes(struct bytes line, const char *start)
{
    return bytes_start_with(line, start) && line.length >= strlen(start) + strlen(DASHES) &&
           bytes_start_with(bytes_skip(line, line.length - strlen(DASHES)), DASHES);
}

bool pem_block_starts_at(struct cursor cursor)
{
    for (const char *wanted = PEM_BEGIN; *wanted; wanted++)
        if (character_take(&cursor) != *wanted)
            return false;
    return true;
}

/* libcrypto drops these at the end of a line; those that are not ASCII only on some CPUs. */
static bool is_invisible(int character)
{
    return character != CHARACTER_NONE && (character <= ' ' || character >= 0x80);
}

/* Takes all that is invisible, and returns how many lines end in it. */
static int take_line_breaks(struct cursor *cursor)
{
    int feeds = 0;
    bool has_return = false;
    while (is_invisible(character_peek(*cursor))) {
        int character = character_take(cursor);
        feeds += character == '\n';
        has_return |= character == '\r';
    }
    character_take_folds(cursor);
    return feeds > 0 ? feeds : has_return;
}

/* Adds the rest of a line, less its ending. BEGIN and END lines stop at their closing dashes. */
static struct bytes take_line(struct cursor *cursor, struct buffer *out)
{
    size_t start = out->length;
    struct bytes line;
    do {
        bytes_append_one(out, character_take(cursor));
        line = bytes_skip(bytes_in(out), start);
    } while (!ends_with_dashes(line, PEM_BEGIN) && !ends_with_dashes(line, PEM_END) &&
             character_peek(*cursor) != CHARACTER_NONE &&
             !character_is_line_break(character_peek(*cursor)) && !pem_block_starts_at(*cursor));
    return line;
}

static bool is_at_body(struct cursor cursor)
{
    int count = 0;
    while (count < DIGITS_THAT_CONVINCE && character_is_base64(character_take(&cursor)))
        count++;
    return count == DIGITS_THAT_CONVINCE;
}

static bool is_at_text(struct cursor cursor, const char *text)
{
    return bytes_start_with(bytes_skip(cursor.text, cursor.at), text);
}

/*
 * As in libcrypto, a header runs to the first empty line, whatever its later lines look like.
 * Returns where the body starts, or 0 if there is no header or its empty line has been lost.
 */
static size_t find_body(struct cursor cursor)
{
    for (bool is_first = true; !is_at_text(cursor, "-----END") && !pem_block_starts_at(cursor);
         is_first = false) {
        struct buffer line = {0};
        bool is_dek_info = is_at_text(cursor, "DEK-Info");
        bool is_body = is_first && is_at_body(cursor);
        is_body &= !bytes_contain(take_line(&cursor, &line), ":");
        buffer_free(&line);
        int line_breaks = take_line_breaks(&cursor);
        if (is_body || line_breaks == 0 || (line_breaks == 1 && is_dek_info && is_at_body(cursor)))
            return 0;
        if (line_breaks > 1)
            return is_at_text(cursor, "-----END") ? 0 : cursor.at;
    }
    return 0;
}

/* Copies lines as libcrypto wants them. False if the text ends, or a block begins, before END. */
static bool take_rest(struct cursor *cursor, struct buffer *tidy, size_t body)
{
    for (bool in_header = false;
         character_peek(*cursor) != CHARACTER_NONE && !pem_block_starts_at(*cursor);) {
        struct buffer line = {0};
        bool is_header = cursor->at < body;
        take_line(cursor, &line);
        is_header |= bytes_contain(bytes_in(&line), ":");
        bool is_end = text_starts_with(line.bytes, PEM_END);
        buffer_printf(tidy, in_header && !is_header ? "\n\n" : "\n");
        bytes_append(tidy, bytes_in(&line));
        buffer_free(&line);
        if (is_end)
            return true;
        in_header = is_header;
        take_line_breaks(cursor);
    }
    return false;
}

static bool decode(struct pem_block *block, struct bytes text)
{
    char *label = NULL, *header = NULL;
    unsigned char *body = NULL;
    long length = 0;
    BIO *in = BIO_new_mem_buf(text.data, (int)text.length);
    bool decoded = in && PEM_read_bio_ex(in, &label, &header, &body, &length,
                                         PEM_FLAG_SECURE | PEM_FLAG_EAY_COMPATIBLE);
    if (decoded) {
        buffer_printf(&block->label, "%s", label);
        buffer_printf(&block->header, "%s", header);
        bytes_append(&block->body, (struct bytes){body, (size_t)length});
    }
    BIO_free(in);
    OPENSSL_secure_free(label);
    OPENSSL_secure_free(header);
    OPENSSL_secure_clear_free(body, (size_t)length);
    return decoded;
}

static bool names_a_cipher(const struct pem_block *block)
{
    EVP_CIPHER_INFO info;
    return PEM_get_EVP_CIPHER_INFO(block->header.bytes, &info) && info.cipher;
}

/* Whether libcrypto finds the same cipher and body in the text as it stands. */
static bool needs_no_tidying(const struct pem_block *block, struct bytes text)
{
    struct pem_block plain = {0};
    bool is_same = decode(&plain, bytes_between(text, block->start, block->end)) &&
                   buffer_equals(&plain.body, &block->body) &&
                   names_a_cipher(&plain) == names_a_cipher(block);
    buffer_free(&plain.label);
    buffer_free(&plain.header);
    buffer_free(&plain.body);
    return is_same;
}

/* Whether libcrypto would see nothing more on this line. It compares a plain `char`, as here. */
static bool ends_line(struct bytes text, size_t at)
{
    while (at < text.length && text.data[at] != '\n' && (char)text.data[at] <= ' ')
        at++;
    return at == text.length || text.data[at] == '\n';
}

/* Joining two files can leave a byte-order mark at the start of a line. */
static bool starts_line(struct bytes text, size_t at)
{
    size_t mark = strlen(BYTE_ORDER_MARK);
    if (at >= mark && bytes_start_with(bytes_skip(text, at - mark), BYTE_ORDER_MARK))
        at -= mark;
    return at == 0 || text.data[at - 1] == '\n';
}

/* The line break for a new block: the one after the old BEGIN line, without any stray blanks. */
static struct bytes line_break_like(struct bytes gap, const struct wrapping *wrapping)
{
    while (gap.length > 0 && character_is_blank(gap.data[0]))
        gap = bytes_skip(gap, 1);
    if (gap.length > 0 && (wrapping->escaped || wrapping->indented))
        return gap;
    const char *plain = bytes_contain(gap, "\r\n") ? "\r\n" : "\n";
    return (struct bytes){(const unsigned char *)plain, strlen(plain)};
}

bool pem_block_read(struct pem_block *block, struct wrapping *wrapping, struct bytes text,
                    size_t start)
{
    size_t margin = start;
    while (margin > 0 && character_is_blank(text.data[margin - 1]))
        margin--;
    *block = (struct pem_block){.start = start, .starts_mid_line = !starts_line(text, margin)};

    struct buffer tidy = {0};
    struct cursor cursor = {.text = text, .at = start};
    take_line(&cursor, &tidy);
    size_t gap_start = cursor.at;
    bool has_break = take_line_breaks(&cursor) > 0;
    struct bytes gap = bytes_between(text, gap_start, cursor.at);
    bool is_block =
        !block->starts_mid_line || is_at_text(cursor, "Proc-Type") || is_at_body(cursor);
    if (is_block) {
        size_t body = find_body(cursor);
        block->header_size = body > 0 ? body - start : 0;
        if (!take_rest(&cursor, &tidy, body) || !has_break)
            block->damage = PEM_WITHOUT_END;
        else if (!decode(block, bytes_in(&tidy)))
            block->damage =
                bytes_contain(bytes_in(&tidy), "=3D") ? PEM_QUOTED_PRINTABLE : PEM_UNDECODABLE;
        block->end = cursor.at;
        bool is_tidy = block->damage == PEM_INTACT && needs_no_tidying(block, text);
        wrapping->escaped |= cursor.has_seen_escape && !is_tidy;
        wrapping->indented = !wrapping->escaped && !is_tidy && has_break &&
                             character_is_blank(gap.data[gap.length - 1]);
        wrapping->shares_a_line = !starts_line(text, start) || !ends_line(text, block->end);
        wrapping->untidy = block->damage == PEM_INTACT && (wrapping->shares_a_line || !is_tidy);
        block->line_break = line_break_like(gap, wrapping);
    }
    buffer_free(&tidy);
    return is_block;
}

/* A line break, less the indentation or anything else that comes after it. */
static struct bytes bare_line_break(struct bytes line_break)
{
    struct cursor cursor = {.text = line_break};
    if (character_take(&cursor) == '\r' && character_peek(cursor) == '\n')
        character_take(&cursor);
    return bytes_between(line_break, 0, cursor.at);
}

static void add_header(struct buffer *out, const struct pem_cipher *cipher, struct bytes line_break)
{
    buffer_printf(out, "Proc-Type: 4,ENCRYPTED");
    bytes_append(out, line_break);
    buffer_printf(out, "DEK-Info: %s,", cipher->name);
    for (size_t i = 0; i < sizeof cipher->iv; i++)
        buffer_printf(out, "%02X", cipher->iv[i]);
    bytes_append(out, bare_line_break(line_break));
    bytes_append(out, line_break);
}

void pem_block_add(struct buffer *out, const char *label, const struct pem_cipher *cipher,
                   struct bytes body, struct bytes line_break)
{
    buffer_printf(out, PEM_BEGIN "%s" DASHES, label);
    bytes_append(out, line_break);
    if (cipher->name[0])
        add_header(out, cipher, line_break);
    struct base64_layout layout = {.width = PEM_WIDTH};
    bytes_append(&layout.line_break, line_break);
    base64_add(out, body, &layout);
    buffer_free(&layout.line_break);
    bytes_append(out, line_break);
    buffer_printf(out, PEM_END "%s" DASHES, label);
}
