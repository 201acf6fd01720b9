#ifndef CHECK_ALGORITHMS_H
#define CHECK_ALGORITHMS_H

#include "config.h"

/* Lists who serves each algorithm, and runs a known-answer test on those that we offer. */
void check_algorithms(const struct config *config, struct report *report);

#endif
