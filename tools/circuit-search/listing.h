/* A circuit as it will be printed: instructions that exist, in the order in which they run. */
#ifndef DES_LISTING_H
#define DES_LISTING_H

#include "circuit.h"

/*
 * AND, OR, XOR and AND-NOT are the functions of two operands that give 0 for 0 and 0. So each gate
 * of the search is one of them or its inverse, and its readers can make up for the difference. Only
 * the outputs may come out inverted. One NOT, read by the right gates, usually mends all four.
 */
struct inversion {
    uint8_t node;            /* the NOT's operand */
    bool read_by[MAX_NODES]; /* which of that node's readers read the NOT instead */
};

/* Here a node's number is its place in the order, and the taps have none. */
struct listing {
    enum gate_set gate_set;
    unsigned nodes;
    struct gate gate[MAX_NODES];
    struct gate tap[OUTPUTS];
};

/* A plain output that is still inverted gets a NOT of its own. Ternary circuits need none. */
void listing_make(struct listing *listing, const struct circuit *circuit,
                  const struct inversion *inversion);

/* Whether it computes S-box `box` (0 to 7). */
bool listing_is_sbox(const struct listing *listing, unsigned box);

/* The node after which a tap can be taken. */
unsigned tap_position(struct gate tap);

/* For each node, the node after which nothing reads it. */
void listing_last_uses(const struct listing *listing, uint8_t last_use[MAX_NODES]);

/* Prints it as a C function. */
void listing_print(const struct listing *listing, unsigned box);

#endif
