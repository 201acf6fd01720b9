/* One line of a configuration, read by the rules of config(5). */
#ifndef CLI_STATEMENT_H
#define CLI_STATEMENT_H

#include "source.h"

/* Fills in the line from its text, given those before it. */
void statement_read(struct source_line *line, struct parser_state *state,
                    const struct source *earlier);

#endif
