/* Prints a circuit as C, for src/generic/circuits_*.h. */
#include <stdio.h>

#include "listing.h"

/* The same function, of (b, c, a). */
static struct gate rotate_operands(struct gate gate)
{
    struct gate rotated = {0, {gate.operand[1], gate.operand[2], gate.operand[0]}};
    for (unsigned entry = 0; entry < 8; entry++)
        rotated.table |= (uint8_t)((gate.table >> entry & 1) << ((entry << 1 & 6) | entry >> 2));
    return rotated;
}

static void print_gate(bool ternary, unsigned node, struct gate gate)
{
    unsigned a = gate.operand[0], b = gate.operand[1], c = gate.operand[2];
    printf("    slice x%u = ", node);
    if (ternary)
        printf("TERNARY(x%u, x%u, x%u, 0x%02x);\n", a, b, c, gate.table);
    else if (gate.table == GATE_NOT)
        printf("~x%u;\n", a);
    else if (gate.table == GATE_AND_NOT)
        printf("x%u & ~x%u;\n", a, b);
    else
        printf("x%u %c x%u;\n", a,
               gate.table == GATE_AND  ? '&'
               : gate.table == GATE_OR ? '|'
                                       : '^',
               b);
}

/* A ternary tap is a gate of the output, which has this node's number, and its own two operands. */
enum { TAPPED_OUTPUT = MAX_NODES - 1 };

static struct gate gate_of_tap(struct gate tap)
{
    struct gate gate = {0, {TAPPED_OUTPUT, tap.operand[0], tap.operand[1]}};
    for (unsigned ab = 0; ab < 4; ab++)
        gate.table |= (uint8_t)((tap.table >> 2 * ab & 1) ? 0x01U << ab : 0x10U << ab);
    return gate;
}

static void print_ternary_tap(unsigned output, struct gate gate)
{
    printf("    *out%u = TERNARY(", output);
    for (unsigned i = 0; i < 3; i++)
        if (gate.operand[i] == TAPPED_OUTPUT)
            printf("*out%u, ", output);
        else
            printf("x%u, ", gate.operand[i]);
    printf("0x%02x);\n", gate.table);
}

/* vpternlog overwrites its first operand: put one there that is not needed after `node`. */
static struct gate spend_first(struct gate gate, const uint8_t *last_use, unsigned node)
{
    for (unsigned turn = 0; turn < 3 && last_use[gate.operand[0]] > node; turn++)
        gate = rotate_operands(gate);
    return gate;
}

void listing_print(const struct listing *listing, unsigned box)
{
    printf("static inline void sbox%u(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, "
           "slice *out0,\n%25sslice *out1, slice *out2, slice *out3)\n{\n",
           box + 1, "");
    uint8_t last_use[MAX_NODES];
    listing_last_uses(listing, last_use);
    last_use[TAPPED_OUTPUT] = MAX_NODES; /* it is best left in memory */
    for (unsigned node = INPUTS; node < listing->nodes; node++) {
        struct gate gate = listing->gate[node];
        bool ternary = arity(gate) == 3;
        print_gate(ternary, node, ternary ? spend_first(gate, last_use, node) : gate);
        for (unsigned output = 0; output < OUTPUTS; output++) {
            struct gate tap = listing->tap[output];
            if (tap_position(tap) != node)
                continue;
            if (tap.table == GATE_A)
                printf("    *out%u ^= x%u;\n", output, tap.operand[0]);
            else
                print_ternary_tap(output, spend_first(gate_of_tap(tap), last_use, node));
        }
    }
    puts("}");
}
