/* Random bytes, which are all the host's: we have no generator to seed, or for a fork to copy. */
#ifndef DES_HOST_RANDOM_H
#define DES_HOST_RANDOM_H

#include "library.h"

enum { MOST_RANDOM_BYTES = 32 };

int random_draw(struct library *library, uint8_t *bytes, size_t length);

#endif
