#ifndef CHECK_LOADING_H
#define CHECK_LOADING_H

#include "config.h"

/* Applies the configuration as any program would. Reports what came up, and why not the rest. */
void check_loading(const struct config *config, struct report *report);

#endif
