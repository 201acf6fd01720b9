/*
 * Measures where each wide kernel should take over from the narrower ones, for the tables in the
 * back ends' backend.c. Then it looks for cliffs in the result: the largest drop in time from any
 * length to a longer one. Last, it lists the lengths at which `auto` is behind another back end.
 *
 *     bench-break-even [BACKEND]    only the first part, for that back end
 */
#include <stdio.h>
#include <stdlib.h>

#include "check.h"
#include "kernel.h"
#include "stopwatch.h"

enum { MOST_BLOCKS = 1100, PASSES = 21, REPEATS = 6 };

static uint8_t in[MOST_BLOCKS * DES_BLOCK], out[MOST_BLOCKS * DES_BLOCK];

/* The first few runs at a new length only train the caches and the branch predictor. */
static double time_cbc(const struct des_key *key, enum des_direction direction, size_t blocks)
{
    struct des_chain chain = {0};
    double best = 1;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
        size_t calls = 1 + 16 / blocks; /* so that reading the clock takes little of the time */
        double start = seconds_now();
        for (size_t call = 0; call < calls; call++)
            des_crypt(key, DES_CBC, direction, &chain, out, in, blocks * DES_BLOCK);
        best = least(best, (seconds_now() - start) / (double)calls);
    }
    return best;
}

/* CBC decryption on the back end as it is, or with only the wide kernels from `first` on. */
static double time_blocks(struct des_key key, size_t first, bool forced, size_t blocks)
{
    struct des_backend backend = *key.backend;
    struct des_wide_kernel eager = backend.wide[0];
    backend.wide += first;
    backend.wide_count -= first;
    if (forced) {
        eager = backend.wide[0];
        eager.break_even = 1;
        backend.wide = &eager;
        backend.wide_count = 1;
    }
    key.backend = &backend;
    return time_cbc(&key, DES_DECRYPT, blocks);
}

static int ascending(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Only ratios of back-to-back times are compared: the clock and the machine's load drift. */
static double median(double ratios[PASSES])
{
    qsort(ratios, PASSES, sizeof *ratios, ascending);
    return ratios[PASSES / 2];
}

static size_t break_even(const struct des_key *key, size_t kernel)
{
    size_t blocks = key->backend->wide[kernel].batch > SHORT_CALL_BATCH ? 9 : 2;
    for (; blocks < key->backend->wide[kernel].batch; blocks++) {
        double ratios[PASSES];
        for (int pass = 0; pass < PASSES; pass++)
            ratios[pass] = time_blocks(*key, kernel, true, blocks) /
                           time_blocks(*key, kernel + 1, false, blocks);
        if (median(ratios) < 1)
            break;
    }
    return blocks;
}

static void print_largest_drop(const struct des_key *key)
{
    static double ratios[MOST_BLOCKS + 1][PASSES];
    size_t batch = key->backend->wide[0].batch, slowest = 1, from = 1, to = 1;
    for (int pass = 0; pass < PASSES; pass++)
        for (size_t blocks = 1; blocks <= MOST_BLOCKS; blocks++)
            ratios[blocks][pass] =
                time_blocks(*key, 0, false, blocks) / time_blocks(*key, 0, false, batch);

    double cost[MOST_BLOCKS + 1] = {0}, drop = 0;
    for (size_t blocks = 1; blocks <= MOST_BLOCKS; blocks++) {
        cost[blocks] = median(ratios[blocks]);
        slowest = cost[blocks] > cost[slowest] ? blocks : slowest;
        if (1 - cost[blocks] / cost[slowest] > drop) {
            drop = 1 - cost[blocks] / cost[slowest];
            from = slowest;
            to = blocks;
        }
    }
    printf("    largest drop up to %d blocks: %.1f%%, from %zu to %zu\n", MOST_BLOCKS, 100 * drop,
           from, to);
}

static void report(const struct des_backend *backend, enum des_variant variant, bool with_drop)
{
    struct des_key key;
    des_key_set(&key, backend, variant, in);
    printf("%s, %s\n", backend->name, variant == DES_SINGLE ? "DES" : "Triple-DES");
    for (size_t i = 0; i < backend->wide_count; i++) {
        const struct des_wide_kernel *kernel = &backend->wide[i];
        printf("    a batch of %zu blocks pays from %zu, and is used from %zu\n", kernel->batch,
               break_even(&key, i), kernel->break_even);
    }
    if (with_drop)
        print_largest_drop(&key);
}

/* Prints each run of lengths at which `best` takes over 10% longer than `other`. */
static void print_losses(const struct des_backend *best, const struct des_backend *other,
                         enum des_variant variant, enum des_direction direction)
{
    struct des_key keys[2];
    des_key_set(&keys[0], best, variant, in);
    des_key_set(&keys[1], other, variant, in);
    size_t longest = direction == DES_DECRYPT ? MOST_BLOCKS : 64, start = 0, runs = 0;
    double worst = 0;

    printf("    %s CBC %s, against %s:", variant == DES_SINGLE ? "DES" : "Triple-DES",
           direction == DES_DECRYPT ? "decryption" : "encryption", other->name);
    for (size_t blocks = 1; blocks <= longest + 1; blocks++) {
        double ratios[PASSES] = {0};
        for (int pass = 0; pass < PASSES && blocks <= longest; pass++)
            ratios[pass] =
                time_cbc(&keys[0], direction, blocks) / time_cbc(&keys[1], direction, blocks);
        double ratio = median(ratios);
        if (ratio > 1.1) {
            start = start ? start : blocks;
            worst = ratio > worst ? ratio : worst;
        } else if (start) {
            printf(" %zu-%zu (%.0f%%)", start, blocks - 1, 100 * (worst - 1));
            start = 0;
            worst = 0;
            runs++;
        }
    }
    puts(runs ? "" : " none");
}

static void report_losses(const struct des_backend *best)
{
    const struct des_backend *other;
    printf("Counts of blocks at which auto (%s) takes over 10%% longer\n", best->name);
    for (size_t i = 0; (other = des_backend_at(i)) != NULL; i++)
        for (int n = 0; n < 4 && other != best && des_backend_runs_here(other); n++)
            print_losses(best, other, n / 2 ? DES_EDE3 : DES_SINGLE,
                         n % 2 ? DES_DECRYPT : DES_ENCRYPT);
}

int main(int argc, char **argv)
{
    const struct des_backend *backend;
    random_fill(in, sizeof in);
    if (argc > 1) {
        backend = backend_under_test(argc, argv);
        report(backend, DES_SINGLE, false);
        report(backend, DES_EDE3, false);
        return 0;
    }
    for (size_t i = 0; (backend = des_backend_at(i)) != NULL; i++)
        if (des_backend_runs_here(backend)) {
            report(backend, DES_SINGLE, true);
            report(backend, DES_EDE3, true);
        }
    report_losses(des_backend_best());
    return 0;
}
