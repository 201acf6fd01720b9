#include "walk.h"

#include "build.h"
#include "random.h"
#include "rewire.h"

/* A leg begins by letting the circuit grow, and lets it less and less, so that it shrinks again. */
static const struct climate {
    unsigned steps;
    unsigned first_growth, last_growth; /* how many steps in 1024 try to add a gate */
    unsigned headroom;                  /* how many gates above the best it may grow */
    unsigned slack;                     /* a leg that ends further above the best is undone */
} climates[] = {
    [PLAIN] = {50000, 360, 30, 16, 5},
    [TERNARY] = {20000, 60, 4, 6, 2},
};

void walk_begin(struct walk *walk, enum gate_set gate_set, unsigned box, uint64_t seed)
{
    *walk = (struct walk){.seed = seed, .random = seed};
    build_circuit(&walk->current, gate_set, box, &walk->random);
    walk->best = walk->current;
}

static void walk_leg(struct walk *walk)
{
    struct circuit circuit = walk->current;
    struct climate climate = climates[circuit.gate_set];
    walk->legs++;
    for (unsigned left = climate.steps; left > 0; left--) {
        unsigned growth = climate.last_growth +
                          (climate.first_growth - climate.last_growth) * left / climate.steps;
        bool grow = random_below(&walk->random, 1024) < growth &&
                    circuit.gates < walk->best.gates + climate.headroom;
        rewire(&circuit, grow, &walk->random);
        if (circuit.gates < walk->best.gates) {
            walk->best = walk->current = circuit;
            walk->best_leg = walk->legs;
        }
    }
    if (circuit.gates <= walk->best.gates + climate.slack)
        walk->current = circuit;
}

void walk_until(struct walk *walk, unsigned legs)
{
    while (walk->legs < legs)
        walk_leg(walk);
}
