/*
 * From the bytes of a file to a list of items, and back. unwrap/ undoes each encoding and hands the
 * result to recognise/, which fills in one item. Nothing here asks for a password or derives a key.
 */
#ifndef CLI_CONTENTS_H
#define CLI_CONTENTS_H

#include "item.h"
#include "unwrap/base64.h"
#include "unwrap/charset.h"

enum {
    CONTENTS_SIZE_LIMIT_MIB = 64,
    CONTENTS_SIZE_LIMIT = CONTENTS_SIZE_LIMIT_MIB << 20,
    CONTENTS_ITEM_LIMIT = 200000
};

/*
 * The bytes that hold one or more items: the whole file, a PEM block or a Base64 value. Spans nest.
 * In a Kubernetes Secret, for example, the file holds a Base64 value that holds PEM blocks.
 */
struct span {
    size_t start, end;    /* in the content of the span around it */
    struct bytes content; /* what it decodes to */
    size_t first_item, item_count;
    struct span *inner; /* none if the content is itself the item */
    size_t inner_count;

    /* How it is written, so that a replacement can be written in the same way. */
    struct charset charset;
    struct base64_layout layout;
    struct buffer label; /* empty unless it is a PEM block */
    size_t header_size;  /* the characters of a PEM block up to the empty line after its header */

    struct buffer decoded; /* owns the content, except for the whole file */
};

/* span.c. The content as characters. They may be in `room`, which the caller frees. */
struct bytes span_text(struct buffer *room, const struct span *span);

/* span.c. Its place among the characters of the span around it. */
size_t span_start_in_text(const struct span *span);
size_t span_end_in_text(const struct span *span);

/* What stands between the items of a text. */
struct surroundings {
    bool have_words;
    bool have_clear_key; /* that we cannot read; an encrypted one is a FORMAT_UNREAD_KEY */
};

struct contents {
    struct item *items; /* in the order of the file */
    size_t count;
    bool has_too_many; /* the list stops at CONTENTS_ITEM_LIMIT */
    struct span file;
    struct surroundings surroundings;
};

/* unwrap/scan.c. The contents point into `file`, so keep that until you free them. */
void contents_read(struct contents *contents, struct bytes file);
void contents_free(struct contents *contents);

/* Whether a file has any item, damaged or not. */
bool contents_exist_in(struct bytes file);

/* Whether a file that starts with these bytes is text, or is an item in binary. */
bool contents_may_follow(struct bytes start);

/* What takes the place of an item. If the content is empty, the item stays. */
struct replacement {
    struct buffer content;
    const char *label;        /* for a PEM block; NULL keeps the old one */
    struct pem_cipher cipher; /* for its DEK-Info line; it has no name if there is to be none */
};

/*
 * unwrap/rewrite.c. Copies the file, given a replacement for each item. Each is encoded as the old
 * item was, and every other byte stays.
 */
void contents_rewrite(struct buffer *out, const struct contents *contents,
                      const struct replacement *replacements);

#endif
