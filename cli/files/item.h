/* What is known of one thing in a file: the whole of most files, or one PEM block. */
#ifndef CLI_ITEM_H
#define CLI_ITEM_H

#include <stdbool.h>
#include <stddef.h>

#include "util/buffer.h"

enum { NAME_SIZE = 80, MAX_LAYERS = 16, MAX_NEEDS = 32 };

struct bytes {
    const unsigned char *data;
    size_t length;
};

/* Items of one format are opened by one command. */
enum format {
    FORMAT_OTHER, /* there is no command to give */
    FORMAT_KEY,
    FORMAT_PEM_BY_HAND, /* libcrypto refuses its header, but `openssl enc` can decrypt its body */
    FORMAT_PVK,
    FORMAT_PKCS12,
    FORMAT_CMS_FOR_KEY,
    FORMAT_CMS_FOR_PASSWORD,
    FORMAT_CMS_FOR_WRAPPING_KEY,
    FORMAT_CMS_ENCRYPTED,
    FORMAT_CMS_SIGNED,
    FORMAT_ENC,
};

enum encoding {
    ENCODING_BINARY,
    ENCODING_PEM,
    ENCODING_ARMOURED, /* PEM, under a label that `openssl` does not look for */
    ENCODING_SMIME,
    ENCODING_BASE64,
    ENCODING_BASE64_LINE,   /* without line breaks */
    ENCODING_BASE64_UNTIDY, /* with spaces or long lines */
};

/* How an item is stored, and so what must be undone before `openssl` reads it. */
struct storage {
    enum encoding encoding;
    bool byte_order_mark, utf16, bare_returns, indented;
    bool follows_a_block;         /* which `openssl` might read in its place */
    size_t first_line, last_line; /* of a PEM block */
};

/* One protected part, such as the key of a PKCS#12 file. */
struct layer {
    const char *part;
    char scheme[3 * NAME_SIZE];
};

/* Something to fetch from a provider, or a scheme that libcrypto itself does not know. */
struct need {
    enum operation { NEED_CIPHER, NEED_DIGEST, NEED_KDF, NEED_UNKNOWN } operation;
    char name[NAME_SIZE];
};

/* Every string here is safe to print: a file's own text comes in only through quote_text. */
struct item {
    enum format format;
    struct storage storage;
    char title[2 * NAME_SIZE];
    char problem[4 * NAME_SIZE]; /* what stops it from opening, besides algorithms */
    const char *note;
    struct layer layers[MAX_LAYERS];
    struct need needs[MAX_NEEDS];
    size_t layer_count, need_count;

    size_t key_count;           /* FORMAT_PKCS12: those in sight */
    bool may_have_certificates; /* FORMAT_PKCS12 */
    char salt[17];              /* FORMAT_PEM_BY_HAND, in hex */
    size_t ciphertext_length;   /* FORMAT_ENC */
};

/* Where the readers send each item. */
struct visitor {
    void (*visit)(const struct item *item, void *context);
    void *context;
};

void item_is(struct item *item, enum format format, const char *title);

/* Keeps the first problem, and withdraws the command. */
PRINTF_LIKE(2) void item_problem(struct item *item, const char *format, ...);

/* These two drop repeats. */
void item_add_layer(struct item *item, const char *part, const char *scheme);
void item_add_need(struct item *item, enum operation operation, const char *name);

struct bytes bytes_in(const struct buffer *buffer);
bool starts_with(struct bytes bytes, const char *prefix);
struct bytes skip_bytes(struct bytes bytes, size_t count);

#endif
