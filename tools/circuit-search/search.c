/* Searches for small, fast circuits for the S-boxes. README.md explains how. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "polish.h"
#include "race.h"
#include "walk.h"

enum { MOST_NUMBERS = 5, LARGEST_NUMBER = 1000000 };

struct request {
    enum gate_set gate_set;
    unsigned box;
    unsigned numbers, number[MOST_NUMBERS];
};

static int fail(const char *message)
{
    fprintf(stderr, "%s\n", message);
    return EXIT_FAILURE;
}

/* Otherwise a full disk would leave part of a circuit in a file, with no sign of it. */
static int finish_output(void)
{
    return fflush(stdout) == 0 && !ferror(stdout) ? EXIT_SUCCESS : fail("cannot write the output");
}

static bool parse_number(unsigned *number, const char *text)
{
    char *end;
    unsigned long value = strtoul(text, &end, 10);
    *number = (unsigned)value;
    return *text >= '0' && *text <= '9' && *end == '\0' && value <= LARGEST_NUMBER;
}

/* The gate set, the box, and the numbers after them. */
static bool parse(struct request *request, int count, char **words)
{
    if (count < 2 || count > 2 + MOST_NUMBERS || !parse_number(&request->box, words[1]))
        return false;
    request->gate_set = strcmp(words[0], "plain") == 0 ? PLAIN : TERNARY;
    request->box--;
    request->numbers = (unsigned)count - 2;
    for (unsigned i = 0; i < request->numbers; i++)
        if (!parse_number(&request->number[i], words[2 + i]))
            return false;
    return request->box < 8 && (request->gate_set == PLAIN || strcmp(words[0], "ternary") == 0);
}

static int print_circuit(const struct request *request)
{
    const unsigned *number = request->number;
    struct walk walk;
    walk_begin(&walk, request->gate_set, request->box, number[0]);
    walk_until(&walk, number[1]);
    struct listing listing;
    struct polishing polishing = {.seed = 1, .legs = 1, .depth_price = 20};
    if (request->numbers == MOST_NUMBERS)
        polishing = (struct polishing){number[2], number[3], number[4]};
    polish(&listing, &walk.best, polishing);
    if (!listing_is_sbox(&listing, request->box))
        return fail("the search has gone wrong: its circuit is not the S-box");

    struct measures measures = measure(&listing);
    printf("/* %u gates, %u copies, %u registers, depth %u: ", measures.gates, measures.copies,
           measures.registers, measures.depth);
    printf("des-circuit-search %s %u %u %u %u %u %u */\n",
           request->gate_set == PLAIN ? "plain" : "ternary", request->box + 1, number[0], number[1],
           polishing.seed, polishing.legs, polishing.depth_price);
    listing_print(&listing, request->box);
    return finish_output();
}

static int print_race(const struct request *request)
{
    unsigned first_seed = request->number[0], seeds = request->number[1], legs = request->number[2];
    if (seeds == 0 || first_seed + seeds - 1 > LARGEST_NUMBER)
        return fail("a race needs at least one seed, and its last seed must not be above 1000000");
    if (!race(request->gate_set, request->box, first_seed, seeds, legs))
        return fail("there is not enough memory for so many seeds");
    return finish_output();
}

int main(int argc, char **argv)
{
    struct request request = {0};
    if (argc > 1 && strcmp(argv[1], "race") == 0) {
        if (parse(&request, argc - 2, argv + 2) && request.numbers == 3)
            return print_race(&request);
    } else if (parse(&request, argc - 1, argv + 1) &&
               (request.numbers == 2 || request.numbers == MOST_NUMBERS)) {
        return print_circuit(&request);
    }
    return fail("usage: des-circuit-search plain|ternary BOX SEED LEGS [SEED LEGS DEPTH_PRICE]\n"
                "       des-circuit-search race plain|ternary BOX FIRST_SEED SEEDS LEGS\n"
                "The numbers in brackets are for the polish. BOX is 1 to 8, and no number is above "
                "1000000.");
}
