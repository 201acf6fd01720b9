/* Random bytes, from the host. We have no generator that would need seeding or care at a fork. */
#ifndef DES_HOST_RANDOM_H
#define DES_HOST_RANDOM_H

#include "libctx.h"

enum { MOST_RANDOM_BYTES = 32 };

int random_draw(struct host_libctx *libctx, uint8_t *bytes, size_t length);

#endif
