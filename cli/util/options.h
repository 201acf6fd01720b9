/* The command line of a subcommand. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "config/compose.h"

enum option { OPT_CONFIG, OPT_MODULE, OPT_SET, OPT_PREFER, OPT_NODE, OPT_DRY_RUN, OPTIONS };

struct usage {
    const char *synopsis, *description, *exit_status;
    bool takes[OPTIONS];
    int least_operands, most_operands;
};

struct options {
    const char *config;
    struct request request;
    bool dry_run;
    char **operands; /* they start at the first word that is no option, and end with NULL */
};

/* False if the command should stop with `*status`, as it has printed its help or an error. */
bool options_parse(struct options *options, const struct usage *usage, int argc, char **argv,
                   int *status);

#endif
