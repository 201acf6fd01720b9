#ifndef DES_BUILD_H
#define DES_BUILD_H

#include "circuit.h"

/*
 * Adds gates until a tap computes `truth`, by Matthew Kwan's method: reuse a signal that fits, else
 * try one new gate, else split on an input, solve one half, and mend the other.
 */
struct gate build_output(struct circuit *circuit, uint64_t truth, uint64_t *random);

#endif
