/* PEM blocks, wherever in a text they stand. We find and tidy each, and libcrypto decodes it. */
#ifndef CLI_PEM_BLOCK_H
#define CLI_PEM_BLOCK_H

#include "characters.h"
#include "formats/item.h"

#define PEM_BEGIN "-----BEGIN "

enum pem_damage { PEM_INTACT, PEM_WITHOUT_END, PEM_UNDECODABLE, PEM_QUOTED_PRINTABLE };

struct pem_block {
    size_t start, end;       /* from its first dash to its last */
    struct bytes line_break; /* as it is written, with any escapes and indentation */
    size_t header_size; /* from `start` to the body, if an empty line ends a header, or else 0 */
    bool starts_mid_line;
    enum pem_damage damage; /* the buffers below are filled in only for PEM_INTACT */
    struct buffer label, header, body;
};

bool pem_block_starts_at(struct cursor cursor);

/*
 * Reads the block whose PEM_BEGIN is at `start`, and notes its layout in `wrapping`. False if the
 * text only mentions one, as a program's source may. If true, the caller frees the buffers.
 */
bool pem_block_read(struct pem_block *block, struct wrapping *wrapping, struct bytes text,
                    size_t start);

/* It adds a header if the cipher has a name, and no line break at the end. */
void pem_block_add(struct buffer *out, const char *label, const struct pem_cipher *cipher,
                   struct bytes body, struct bytes line_break);

#endif
