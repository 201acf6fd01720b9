/* The circuit with the fewest gates is not the fastest. This is what else counts. */
#ifndef DES_POLISH_H
#define DES_POLISH_H

#include "listing.h"

struct measures {
    unsigned gates;
    /* vpternlog and SSE2's gates overwrite an operand: a copy is due if that is still needed. */
    unsigned copies;
    unsigned registers; /* the most signals alive at once */
    unsigned depth;     /* the longest chains of gates to the four outputs, added up */
};

struct measures measure(const struct listing *listing);

struct polishing {
    unsigned seed, legs;
    unsigned depth_price; /* in hundredths of a gate; which is fastest differs from box to box */
};

/* Rewires and reorders the gates by simulated annealing, to lower a weighted sum of measures. */
void polish(struct listing *best, const struct circuit *circuit, struct polishing polishing);

#endif
