/*
 * The block that `enable` adds to a file. Every later release must be able to remove it, so a new
 * format may be added, but format 1 may never change:
 *
 *     (one blank line)
 *     # BEGIN des-provider: any comment
 *     (the lines)
 *     # END des-provider: format 1, newline added, lines 237d39 d73b29 ...
 *
 * "newline added," is there only if the file's last line had no line ending. `disable` removes that
 * ending again, unless lines now follow the block.
 *
 * After "lines" comes a hash of each line that `enable` wrote. A line whose hash is not listed is
 * the user's, and stays in its section. A hash is the top 24 bits of 32-bit FNV-1a, over a
 * section's header, or else over the header of the line's section and then the line. Spaces, tabs
 * and line endings are left out, so that the block can be indented. Of a line that starts with
 * "module =", only those words count, so that the path can be corrected.
 */
#ifndef CLI_BLOCK_H
#define CLI_BLOCK_H

#include "util/buffer.h"

/* Appends a block of `lines`, with the text's own line endings. No lines make no block. */
void block_append(struct buffer *text, const struct buffer *lines);

/* What a line is to the block. An edit is someone else's line inside it. */
enum block_role { BLOCK_OUTSIDE, BLOCK_BEGIN, BLOCK_OURS, BLOCK_EDIT, BLOCK_END };

/* Where the first block is damaged, and how. Both are 0 if none is. */
struct block_damage {
    long line;
    const char *description;
};

/* Adds a byte to `roles` for each line of the text. */
struct block_damage block_read(struct buffer *roles, const struct buffer *text);

/* Copies the text without its blocks, but with their edits. */
void block_remove(struct buffer *rest, const struct buffer *text, const struct buffer *roles);

#endif
