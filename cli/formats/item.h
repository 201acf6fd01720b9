/* One thing in a file, such as a key or a certificate, and what can be seen without a password. */
#ifndef CLI_ITEM_H
#define CLI_ITEM_H

#include <stdint.h>

#include "bytes.h"
#include "need.h"

#define ENC_MAGIC "Salted__"
enum { ENC_HEADER_SIZE = 16 }; /* the magic, and the salt */

enum format {
    FORMAT_UNKNOWN, /* not one that OpenSSL reads; its title may still name it */
    FORMAT_DAMAGED, /* too damaged to tell what it was */
    FORMAT_OTHER,   /* one that OpenSSL reads, but with no private key or message to open */
    FORMAT_CERTIFICATE,
    FORMAT_REVOCATION_LIST,
    FORMAT_CLEAR_KEY,
    FORMAT_PKCS8,
    FORMAT_PEM_KEY, /* encrypted as its DEK-Info line says */
    FORMAT_PVK,
    FORMAT_PKCS12,
    FORMAT_UNREAD_KEY, /* encrypted, and stored in a way that we do not read */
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
    ENCODING_ARMOURED, /* PEM with a label that `openssl` does not look for */
    ENCODING_SMIME,
    ENCODING_BASE64,
    ENCODING_BASE64_LINE,   /* without line breaks */
    ENCODING_BASE64_UNTIDY, /* with spaces or long lines */
};

/* The encodings around an item, and its place in the file. */
struct wrapping {
    enum encoding encoding;
    bool byte_order_mark, utf16, bare_returns;
    bool indented;
    bool escaped;         /* with \n for a line break, and the like */
    bool untidy;          /* a PEM block that libcrypto refuses for another fault of layout */
    bool shares_a_line;   /* other text runs into a PEM block's first or last line */
    bool within_base64;   /* the text that holds it is itself in Base64 */
    bool url_safe;        /* in Base64 with - and _ */
    bool unpadded;        /* in Base64 without the = that is due at its end */
    bool embedded;        /* it is a value in another program's file */
    bool follows_a_block; /* a PEM block comes earlier, and `openssl` might read that instead */
    size_t first_line, last_line;
    char field[NAME_SIZE]; /* if it is embedded, the name of the value, or else empty */
};

/* What protects one thing in an item, such as the key of a PKCS#12 file. `inspect` prints it. */
struct layer {
    const char *label;
    char scheme[3 * NAME_SIZE];
};

/* What a DEK-Info line says. The start of the IV is also the salt. */
struct pem_cipher {
    char name[NAME_SIZE];
    unsigned char iv[16];
};

/* Its strings are safe to print, because any text from the file has been through quote_text. */
struct item {
    enum format format;
    struct wrapping wrapping;
    char title[2 * NAME_SIZE];
    char problem[4 * NAME_SIZE]; /* what stops anyone from opening it, besides algorithms */
    bool is_cut_short;           /* the problem is that its end is missing */
    const char *obstacle;        /* what stops OpenSSL, but not `convert` */
    const char *note;
    struct layer *layers;
    struct need *needs;
    size_t layer_count, need_count;
    uint64_t iterations; /* the most that any of its layers asks for */

    struct bytes content; /* fully decoded; empty for S/MIME and for a damaged PEM block */
    const char *label;    /* of a PEM block, as it stands */
    bool has_own_headers; /* a PEM block has header lines besides Proc-Type and DEK-Info */

    struct pem_cipher pem_cipher; /* FORMAT_PEM_KEY */
    bool lacks_mac;               /* FORMAT_PKCS12 */
};

void item_free(struct item *item);

bool item_holds_keys(const struct item *item);
bool item_is_message(const struct item *item); /* of CMS */
bool item_is_in_base64(const struct item *item);

/* What stops OpenSSL from reading an item as it is stored. */
enum wrapping_fault {
    WRAPPING_READABLE,
    WRAPPING_URL_SAFE,
    WRAPPING_BASE64,
    WRAPPING_UTF16,
    WRAPPING_BARE_RETURNS,
    WRAPPING_ESCAPED,
    WRAPPING_INDENTED,
    WRAPPING_ODD_LABEL,
    WRAPPING_SHARED_LINE,
    WRAPPING_UNTIDY,
};

enum wrapping_fault item_wrapping_fault(const struct item *item);

/* Words that can follow "it is", such as "in Base64". They are empty for WRAPPING_READABLE. */
const char *item_describe_fault(enum wrapping_fault fault);

/* As in `line 3 ("name")`. The caller frees it. */
char *item_place(const struct item *item);

/* Whether the whole file is in PVK. That format has only RC4, so `convert` cannot keep it. */
bool item_is_pvk_file(const struct item *item);

void item_set_format(struct item *item, enum format format, const char *title);

/* The advice for an item that may well be intact, but that neither OpenSSL nor we can read. */
#define ITEM_USE_ITS_WRITER "open it with the program that wrote it"

/* The advice for a key that we cannot read, or cannot replace, where it stands. */
#define ITEM_SAVE_IT_ALONE "save it as a file of its own"

bool item_has_problem(const struct item *item);

/* As in "line 3: it is cut short". The caller frees it. */
char *item_problem_with_line(const struct item *item);

/* It does nothing if the item already has a problem. */
PRINTF_LIKE(2) void item_set_problem(struct item *item, const char *format, ...);

/* These two ignore a layer or a need that the item already has. */
void item_add_layer(struct item *item, const char *label, const char *scheme);
void item_add_need(struct item *item, enum need_operation operation, const char *name);

#endif
