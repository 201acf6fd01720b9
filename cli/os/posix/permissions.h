/* Who can read or replace a file, going by it and by each folder and link on the way to it. */
#ifndef CLI_PERMISSIONS_H
#define CLI_PERMISSIONS_H

#include "util/buffer.h"

/* Whether it exists, and nobody but this user and root can put another in its place. Says why not.
 */
bool is_own_path(const char *path, struct buffer *why_not);

#endif
