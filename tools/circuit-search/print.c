/* Prints a circuit as C, for src/generic/circuits_*.h. */
#include <stdio.h>

#include "circuit.h"

/* The same function, of (b, c, a). */
static struct gate rotate_operands(struct gate gate)
{
    struct gate rotated = {0, {gate.operand[1], gate.operand[2], gate.operand[0]}};
    for (unsigned entry = 0; entry < 8; entry++)
        rotated.table |= (uint8_t)((gate.table >> entry & 1) << ((entry << 1 & 6) | entry >> 2));
    return rotated;
}

static void print_gate(enum gate_set gate_set, unsigned node, struct gate gate)
{
    unsigned a = gate.operand[0], b = gate.operand[1], c = gate.operand[2];
    printf("    slice x%u = ", node);
    if (gate_set == TERNARY)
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

static void print_tap(enum gate_set gate_set, unsigned output, struct gate tap)
{
    if (gate_set == PLAIN) {
        printf("    *out%u ^= x%u;\n", output, tap.operand[0]);
        return;
    }
    /* The tap's two operands move one place along, and the output takes the first. */
    unsigned table = 0;
    for (unsigned ab = 0; ab < 4; ab++)
        table |= (tap.table >> 2 * ab & 1) ? 0x01U << ab : 0x10U << ab;
    printf("    *out%u = TERNARY(*out%u, x%u, x%u, 0x%02x);\n", output, output, tap.operand[0],
           tap.operand[1], table);
}

void circuit_print(const struct circuit *circuit, unsigned box)
{
    printf("static inline void sbox%u(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, "
           "slice *out0,\n%25sslice *out1, slice *out2, slice *out3)\n{\n",
           box + 1, "");
    unsigned last_use[MAX_NODES];
    circuit_last_uses(circuit, last_use);
    for (unsigned node = INPUTS; node < circuit->nodes; node++) {
        struct gate gate = circuit->gate[node];
        /* vpternlog overwrites its first operand: put one there that is not needed again. */
        for (unsigned turn = 0;
             turn < 3 && circuit->gate_set == TERNARY && last_use[gate.operand[0]] > node; turn++)
            gate = rotate_operands(gate);
        print_gate(circuit->gate_set, node, gate);
        for (unsigned output = 0; output < OUTPUTS; output++)
            if (tap_position(circuit->tap[output]) == node)
                print_tap(circuit->gate_set, output, circuit->tap[output]);
    }
    puts("}");
}
