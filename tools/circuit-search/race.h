/* Seeds differ by many gates, and show it early. A race spends its time on the promising ones. */
#ifndef DES_RACE_H
#define DES_RACE_H

#include "circuit.h"

/*
 * Walks `legs` legs from each of `seeds` seeds, then drops the worse half and doubles the legs,
 * until few are left. Prints the leaders after each round. Returns false if memory runs out.
 */
bool race(enum gate_set gate_set, unsigned box, unsigned first_seed, unsigned seeds, unsigned legs);

#endif
