#include "race.h"

#include <stdio.h>
#include <stdlib.h>

#include "walk.h"

enum { FINALISTS = 4 };

/* Of two walks that are level, the one that got there later is more likely to go on. */
static int compare_walks(const void *first, const void *second)
{
    const struct walk *a = first, *b = second;
    if (a->best.gates != b->best.gates)
        return a->best.gates < b->best.gates ? -1 : 1;
    if (a->best_leg != b->best_leg)
        return a->best_leg > b->best_leg ? -1 : 1;
    return (a->seed > b->seed) - (a->seed < b->seed);
}

bool race(enum gate_set gate_set, unsigned box, unsigned first_seed, unsigned seeds, unsigned legs)
{
    struct walk *walks = calloc(seeds, sizeof *walks);
    if (!walks)
        return false;
    for (unsigned i = 0; i < seeds; i++)
        walk_begin(&walks[i], gate_set, box, (uint64_t)first_seed + i);
    do {
        for (unsigned i = 0; i < seeds; i++)
            walk_until(&walks[i], legs);
        qsort(walks, seeds, sizeof *walks, compare_walks);
        printf("after %u legs:\n", legs);
        for (unsigned i = 0; i < seeds && i < 2 * FINALISTS; i++)
            printf("  %u gates: seed %llu, %u legs\n", walks[i].best.gates,
                   (unsigned long long)walks[i].seed, walks[i].best_leg);
        fflush(stdout);
        seeds /= 2;
        legs *= 2;
    } while (seeds >= FINALISTS);
    free(walks);
    return true;
}
