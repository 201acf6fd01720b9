/* The lines of the block, written to suit one configuration. */
#ifndef CLI_COMPOSE_H
#define CLI_COMPOSE_H

#include "request.h"

/* Lines for the end of the file. They only reopen sections and add to them. */
void compose_lines(struct buffer *lines, const struct config *base, const struct request *request);

#endif
