#ifndef DES_REWIRE_H
#define DES_REWIRE_H

#include "circuit.h"

/*
 * Picks a gate, works out on which rows its value reaches an output, and tries to replace it by a
 * wire, another gate or a pair of gates that agree with it there. It leaves the circuit untidy.
 */
bool rewire_once(struct circuit *circuit, uint64_t *random);

/*
 * A random walk of such steps, which leaves the smallest circuit it met. A step that adds a gate is
 * taken with the chance given.
 */
void rewire(struct circuit *circuit, unsigned steps, unsigned growth_per_mille, uint64_t *random);

#endif
