/* A back end is the cipher written for one kind of CPU. All give the same results. */
#ifndef DES_BACKEND_H
#define DES_BACKEND_H

#include <stdbool.h>
#include <stddef.h>

struct des_backend;

/* The back ends in this build, best first, then NULL. The last two run anywhere. */
const struct des_backend *des_backend_at(size_t index);

/* The first of them that runs here. It is always one written to be constant-time. */
const struct des_backend *des_backend_best(void);

/* Whether the CPU has its instructions and the operating system saves its registers. */
bool des_backend_runs_here(const struct des_backend *backend);

/* Whether no branch and no address in it depends on keys or data. */
bool des_backend_is_constant_time(const struct des_backend *backend);

const char *des_backend_name(const struct des_backend *backend);

#endif
