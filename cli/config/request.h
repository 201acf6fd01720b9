/* What `run` or `enable` was asked for. */
#ifndef CLI_REQUEST_H
#define CLI_REQUEST_H

#include "config.h"
#include "util/options.h"

struct request {
    char *module;
    bool is_module_named;           /* the configuration already loads that module */
    const char *settings[SETTINGS]; /* NULL leaves a setting as it is */
    bool is_rc2_implied;            /* `run` added read_rc2 itself; an old module may ignore it */
    bool prefer, node;              /* as --prefer and --node */
};

/* The module to use if neither --module nor the configuration names one. The caller frees it. */
char *request_usual_module(void);

/* Fails, and says so, if the module is missing. The caller frees `module` either way. */
bool request_read(struct request *request, const struct options *options, const struct config *base,
                  struct report *report);

/* Writes the lines for the end of `base`. They only reopen sections and add to them. */
void request_compose(struct buffer *lines, const struct config *base,
                     const struct request *request);

#endif
