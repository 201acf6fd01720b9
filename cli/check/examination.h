/* The parts of `check`. Each reports on one side of a configuration. */
#ifndef CLI_EXAMINATION_H
#define CLI_EXAMINATION_H

#include "config/config.h"
#include "probe/outcome.h"

struct examination {
    const struct config *config;
    const struct sections *sections; /* that of programs other than Node */
    struct outcome outcomes[APPS];
    const struct outcome *outcome; /* likewise */
    bool is_by_enable;             /* so what it leaves out was left out on purpose */
    bool knows_lines;              /* our reading of them is libcrypto's */
    struct report *report;
};

/* The lines of des.cnf, included or pasted, from `first` up to `end`. It may be empty. */
struct line_range {
    size_t first, end;
};
struct line_range find_des_cnf(const struct config *config);

void check_lines(const struct examination *exam);
void check_loading(const struct examination *exam);
void check_node(const struct examination *exam);
void check_losses(const struct examination *exam);

#endif
