#ifndef DES_REWIRE_H
#define DES_REWIRE_H

#include "circuit.h"

/*
 * A random walk over equivalent circuits, which leaves the smallest one it met. Each step picks a
 * gate, works out on which rows its value reaches an output, and replaces it by a wire, another
 * gate or a pair of gates that agree with it there. Whatever is then unused falls away. A step that
 * adds a gate is taken with the chance given.
 */
void rewire(struct circuit *circuit, unsigned steps, unsigned growth_per_mille, uint64_t *random);

#endif
