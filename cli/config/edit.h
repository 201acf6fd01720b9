/* What `enable` and `disable` share: a file, the same without our block, and changing it. */
#ifndef CLI_EDIT_H
#define CLI_EDIT_H

#include "config.h"
#include "util/options.h"

struct edit {
    char *path;
    struct config present; /* read, but not parsed */
    struct config base;    /* likewise, without the block */
};

/* Reports why not. Free it either way. */
bool edit_open(struct edit *edit, const struct options *options, struct report *report);

/* Shows the change and, unless this is a dry run, makes it. */
bool edit_apply(const struct edit *edit, const struct buffer *text, const struct options *options,
                struct report *report);

void edit_free(struct edit *edit);

#endif
