/* The search's only move: make one node in another way, which leaves the outputs as they are. */
#ifndef DES_REWIRE_H
#define DES_REWIRE_H

#include "circuit.h"

/*
 * Tries it on a random node, and returns whether the circuit changed. With `grow` the node becomes
 * two gates. Otherwise the circuit never gains a gate.
 */
bool rewire(struct circuit *circuit, bool grow, uint64_t *random);

#endif
