/* Makes a first circuit, by splitting each output on its inputs until one or two gates will do. */
#ifndef DES_BUILD_H
#define DES_BUILD_H

#include "circuit.h"

/* `box` is 0 to 7. */
void build_circuit(struct circuit *circuit, enum gate_set gate_set, unsigned box, uint64_t *random);

#endif
