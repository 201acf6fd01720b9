/* The lines that switch the provider on, written to suit one configuration. */
#ifndef CLI_COMPOSE_H
#define CLI_COMPOSE_H

#include "config.h"
#include "util/options.h"

#define USUAL_DES_SECTION "des_sect"

struct request {
    const char *module;             /* NULL keeps the one that the configuration names */
    const char *settings[SETTINGS]; /* NULL leaves one alone */
    bool prefer, node;
};

struct request request_in(const struct options *options);

/*
 * Copies `base`'s text with a block of those lines at `offset`, which is at the start of a line or
 * at the end. The block only reopens sections and adds to them, so no other line is touched.
 */
void compose_block(struct buffer *result, const struct config *base, size_t offset,
                   const struct request *request);

#endif
