/* The circuit with the fewest gates is not the fastest. This is what else counts. */
#ifndef DES_POLISH_H
#define DES_POLISH_H

#include "circuit.h"

/* Of a circuit in its present order. */
struct measures {
    unsigned gates;
    /* vpternlog overwrites an operand, as do SSE2's gates: a copy is due if all are still needed.
     */
    unsigned copies;
    unsigned registers; /* the most signals alive at once */
    unsigned depth;     /* the longest chains of gates to the four outputs, added up */
};

struct measures measure(const struct circuit *circuit);

/* Rewires and reorders the gates, by simulated annealing, to lower a weighted sum of those. */
void polish(struct circuit *circuit, unsigned long steps, uint64_t *random);

#endif
