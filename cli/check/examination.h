/* The parts of `check`. Each reports on one aspect of a configuration. */
#ifndef CLI_EXAMINATION_H
#define CLI_EXAMINATION_H

#include "config/config.h"
#include "probe/outcome.h"

/* Indexes of lines, from `first` up to but not including `end`. */
struct line_range {
    size_t first, end;
};

struct examination {
    const struct config *config;
    struct outcome outcomes[APPS];
    const struct sections *sections; /* of programs other than Node */
    const struct outcome *outcome;   /* of programs other than Node */
    struct line_range des_cnf;       /* included or pasted; empty if there is none */
    bool was_listed_by_enable;
    bool knows_lines; /* our scanner and libcrypto's parser agree */
    struct report *report;
};

/* In the order of the report. Each is in the file of its name. */
void check_lines(const struct examination *exam);      /* mistakes in the text */
void check_loading(const struct examination *exam);    /* the module, or why it fails */
void check_algorithms(const struct examination *exam); /* who provides each one */
void check_node(const struct examination *exam);       /* Node's section */
void check_legacy(const struct examination *exam);     /* a module of that name */
void check_losses(const struct examination *exam);     /* what our lines override */
void check_fips(const struct examination *exam);       /* signs of FIPS */

#endif
