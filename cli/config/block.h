/*
 * The block that `enable` adds to a file. Every release must be able to remove it, so its format,
 * which docs/setup.md gives, can gain successors but cannot change.
 */
#ifndef CLI_BLOCK_H
#define CLI_BLOCK_H

#include "source.h"
#include "util/report.h"

#define BLOCK_BEGIN "# BEGIN des-provider"
#define BLOCK_END "# END des-provider"

/* Appends a block of `lines`, with the text's own line endings. No lines make no block. */
void block_append(struct buffer *text, const struct buffer *lines);

/*
 * Copies the text without its blocks, but with whatever others have written in them. `gap` gets
 * where the first one was, or else the end. Reports a block that cannot be removed safely.
 */
bool block_remove(struct buffer *rest, struct gap *gap, const struct buffer *text, const char *path,
                  struct report *report);

#endif
