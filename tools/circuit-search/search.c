/*
 * Searches for a small circuit for one S-box and prints it as C:
 *
 *     des-circuit-search plain|ternary BOX SEED STEPS
 *
 * Each step tears out one or two of the four outputs, builds them again on the gates that remain
 * (build.c), and shrinks the whole (rewire.c). The smallest circuit is then tuned for speed
 * (polish.c). The same arguments always print the same circuit.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "build.h"
#include "fips46.h"
#include "polish.h"
#include "rewire.h"

enum {
    ALL_OUTPUTS = (1 << OUTPUTS) - 1,
    PLAIN_REWIRINGS = 1500,
    TERNARY_REWIRINGS = 400,
    GROWTH_PER_MILLE = 10,
    PLAIN_SLACK = 2, /* how many gates worse than the best the search may wander */
    TERNARY_SLACK = 1,
    POLISHINGS_PER_STEP = 2000,
};

/* `outputs` has a bit for each output to build anew. */
static void rebuild(struct circuit *circuit, unsigned box, unsigned outputs, uint64_t *random)
{
    for (unsigned output = 0; output < OUTPUTS; output++)
        if (outputs >> output & 1)
            circuit->tap[output] = (struct gate){GATE_A, {0}};
    circuit_tidy(circuit);
    while (outputs) {
        unsigned output = random_below(random, OUTPUTS);
        if (outputs >> output & 1)
            circuit->tap[output] = build_output(circuit, fips46_truth_table(box, output), random);
        outputs &= ~(1U << output);
    }
    circuit_tidy(circuit);
}

static struct circuit search(enum gate_set gate_set, unsigned box, unsigned long steps,
                             uint64_t *random)
{
    bool plain = gate_set == PLAIN;
    struct circuit current;
    circuit_init(&current, gate_set);
    rebuild(&current, box, ALL_OUTPUTS, random);

    struct circuit best = current;
    while (steps-- > 0) {
        struct circuit next = current;
        unsigned outputs = 1U << random_below(random, OUTPUTS);
        outputs |= 1U << random_below(random, OUTPUTS);
        rebuild(&next, box, outputs, random);
        rewire(&next, plain ? PLAIN_REWIRINGS : TERNARY_REWIRINGS, GROWTH_PER_MILLE, random);
        if (next.nodes <= best.nodes + (plain ? PLAIN_SLACK : TERNARY_SLACK))
            current = next;
        if (current.nodes < best.nodes)
            best = current;
    }
    return best;
}

int main(int argc, char **argv)
{
    unsigned long box = argc == 5 ? strtoul(argv[2], NULL, 10) - 1 : 8;
    if (box >= 8 || (strcmp(argv[1], "plain") != 0 && strcmp(argv[1], "ternary") != 0)) {
        fputs("usage: des-circuit-search plain|ternary BOX(1-8) SEED STEPS\n", stderr);
        return EXIT_FAILURE;
    }
    uint64_t random = strtoull(argv[3], NULL, 10);

    enum gate_set gate_set = strcmp(argv[1], "plain") == 0 ? PLAIN : TERNARY;
    unsigned long steps = strtoul(argv[4], NULL, 10);
    struct circuit circuit = search(gate_set, (unsigned)box, steps, &random);
    polish(&circuit, POLISHINGS_PER_STEP * steps, &random);

    for (unsigned output = 0; output < OUTPUTS; output++)
        if (gate_apply(circuit.tap[output], circuit.signal) !=
            fips46_truth_table((unsigned)box, output)) {
            fputs("the search has gone wrong: its circuit is not the S-box\n", stderr);
            return EXIT_FAILURE;
        }
    struct measures measures = measure(&circuit);
    printf("/* %u gates, %u copies, %u registers, depth %u: des-circuit-search %s %s %s %s */\n",
           measures.gates, measures.copies, measures.registers, measures.depth, argv[1], argv[2],
           argv[3], argv[4]);
    circuit_print(&circuit, (unsigned)box);
    return EXIT_SUCCESS;
}
