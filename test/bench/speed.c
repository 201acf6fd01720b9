/*
 * Prints MB/s, and the ratio to OpenSSL's own cipher, for every cipher, direction and size.
 *
 *     bench-speed [PATTERN...]    only the rows that match, e.g. '*EDE3-CBC*16384'
 *
 * The contenders take turns, so that they meet the same machine, and each is credited with its best
 * time. The whole table is gone through again and again, so that a busy spell does not spoil any
 * one row.
 */
#include <fnmatch.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

#include "contender.h"
#include "stopwatch.h"

enum { MOST_CONTENDERS = 10, MOST_ROWS = 500, TIMINGS_PER_TURN = 4, LONGEST = 1 << 20 };
static const double timing_seconds = 0.0005, threaded_timing_seconds = 0.01;
static const double seconds_per_row = 1, least_seconds = 3;

struct row {
    char label[48];
    struct job job;
    size_t threads;
    double best[MOST_CONTENDERS]; /* seconds for a message, or 0 */
    double spent;
};

/* One contender doing one job on one thread. */
struct runner {
    const struct contender *contender;
    const struct job *job;
    void *state;
    uint8_t *in, *out;
    size_t repeats;
};

static struct contender contenders[MOST_CONTENDERS];
static size_t contender_count;
static struct row rows[MOST_ROWS];
static size_t row_count;
static uint8_t key[24];
static char **patterns;

static void *repeat(void *argument)
{
    const struct runner *runner = argument;
    for (size_t i = 0; i < runner->repeats; i++)
        runner->contender->run(runner->state, runner->job, key, runner->out, runner->in);
    return NULL;
}

/* Seconds for each message. */
static double time_runners(struct runner *runners, size_t threads)
{
    pthread_t second;
    double start = seconds_now();
    if (threads == 2) {
        runners[1].repeats = runners[0].repeats;
        CHECK(pthread_create(&second, NULL, repeat, &runners[1]) == 0);
    }
    repeat(&runners[0]);
    if (threads == 2)
        pthread_join(second, NULL);
    return (seconds_now() - start) / (double)(runners[0].repeats * threads);
}

static struct runner open_runner(const struct contender *contender, const struct job *job)
{
    size_t size = (3 * job->length + 127) / 64 * 64;
    struct runner runner = {contender, job, NULL, aligned_alloc(64, size), aligned_alloc(64, size),
                            1};
    CHECK(runner.in && runner.out);
    random_seed(1);
    random_fill(runner.in, size);
    runner.state = contender->open(contender, job, key, runner.in);
    return runner;
}

static void close_runner(struct runner *runner)
{
    if (runner->state)
        runner->contender->close(runner->state);
    free(runner->in);
    free(runner->out);
}

/* Runs a contender once, checks that it agrees with OpenSSL, and returns its time. */
static double first_run(struct runner *runner, const struct runner *openssl)
{
    double seconds = time_runners(runner, 1);
    const struct job *job = runner->job;
    bool random_output = job->work == ENCRYPT && strstr(job->algorithm, "WRAP");
    if (!random_output && job->work != LOAD)
        CHECK_SAME(runner->out, openssl->out, job->work >= CMAC ? 8 : job->length);
    return seconds;
}

static void take_turn(double *best, struct runner *runners, size_t threads)
{
    double timing = threads == 1 ? timing_seconds : threaded_timing_seconds;
    for (size_t n = 0; n < TIMINGS_PER_TURN && *best < 0.01; n++) {
        runners[0].repeats = 1 + (size_t)(timing / *best);
        *best = least(*best, time_runners(runners, threads));
    }
    const char *name = runners->contender->name;
    if (strcmp(name, "vbmi") == 0 || strcmp(name, "avx512") == 0)
        let_the_clock_recover();
}

static void measure(struct row *row)
{
    struct runner runners[MOST_CONTENDERS][2] = {0};
    double start = seconds_now();
    now_checking("%s", row->label);
    for (size_t i = 0; i < contender_count; i++) {
        for (size_t thread = 0; thread < row->threads; thread++)
            runners[i][thread] = open_runner(&contenders[i], &row->job);
        double once = runners[i][0].state ? first_run(runners[i], runners[0]) : 0;
        row->best[i] = row->spent > 0 ? least(row->best[i], once) : once;
    }
    for (size_t i = 0; i < contender_count; i++)
        if (runners[i][0].state)
            take_turn(&row->best[i], runners[i], row->threads);
    for (size_t i = 0; i < contender_count; i++)
        for (size_t thread = 0; thread < row->threads; thread++)
            close_runner(&runners[i][thread]);
    row->spent += seconds_now() - start;
}

/* Always the row that has had least time, so that the slow ones do not crowd out the rest. */
static void measure_all(void)
{
    while (row_count > 0) {
        struct row *next = rows;
        for (struct row *row = rows; row < rows + row_count; row++)
            next = row->spent < next->spent ? row : next;
        if (next->spent >= seconds_per_row && next->spent * (double)row_count >= least_seconds)
            break;
        measure(next);
    }
}

static bool is_wanted(const char *label)
{
    for (char **pattern = patterns; *pattern; pattern++)
        if (fnmatch(*pattern, label, 0) == 0)
            return true;
    return !*patterns;
}

static void add_row(struct job job, size_t threads)
{
    static const char *const works[] = {"encrypt", "decrypt", "cmac", "mac", "derive", "load"};
    struct row row = {.job = job, .threads = threads};
    snprintf(row.label, sizeof row.label, "%s %s %zu%s", job.algorithm, works[job.work], job.length,
             job.new_key    ? "+key"
             : threads == 2 ? "x2"
                            : "");
    CHECK(row_count < MOST_ROWS);
    if (is_wanted(row.label))
        rows[row_count++] = row;
}

static void add_rows(const char *cipher, enum work work)
{
    /* The chart has more lengths. The odd one is the whole blocks in an Ethernet packet. */
    static const struct {
        size_t bytes;
        bool chart_only;
    } lengths[] = {{8, false},   {16, true},   {32, true},     {64, false},     {128, true},
                   {256, false}, {512, false}, {1024, false},  {1496, false},   {2048, true},
                   {4096, true}, {8192, true}, {16384, false}, {LONGEST, false}};
    bool charted = work < CMAC && strcmp(cipher, "DES-EDE3-CBC") == 0;
    for (size_t i = 0; i < COUNT(lengths); i++)
        if (charted || !lengths[i].chart_only)
            add_row((struct job){cipher, work, lengths[i].bytes, false}, 1);
    if (work < CMAC)
        add_row((struct job){cipher, work, 8, true}, 1);
    if (strcmp(cipher, "DES-EDE3-CBC") == 0)
        add_row((struct job){cipher, work, 16384, false}, 2);
}

static void print_table(void)
{
    printf("# MB/s and times %s\n# +key: a new key for each message; x2: two threads\n"
           "# derive and load: thousands of calls a second, in place of MB/s\n%-30s",
           OpenSSL_version(OPENSSL_VERSION), "cipher work bytes");
    for (size_t i = 0; i < contender_count; i++)
        printf(" %16s", contenders[i].name);
    for (const struct row *row = rows; row < rows + row_count; row++) {
        double units = row->job.work >= DERIVE ? 1e-3 : (double)row->job.length * 1e-6;
        printf("\n%-30s", row->label);
        for (size_t i = 0; i < contender_count; i++)
            if (row->best[i] > 0)
                printf(" %8.1f %6.2fx", units / row->best[i], row->best[0] / row->best[i]);
            else
                printf(" %8s %7s", "-", "-");
    }
    puts("");
}

int main(int argc, char **argv)
{
    patterns = argv + (argc > 0);
    random_fill(key, sizeof key);
    contenders[contender_count++] = evp_contender("OpenSSL", library_of_openssl());
    const struct des_backend *backend;
    for (size_t i = 0; (backend = des_backend_at(i)) != NULL; i++)
        if (des_backend_runs_here(backend))
            contenders[contender_count++] =
                evp_contender(des_backend_name(backend), library_with_backend(backend));
    contender_count += add_peers(contenders + contender_count);

    for (size_t i = 0; i < CIPHERS; i++) {
        add_rows(cipher_names[i], ENCRYPT);
        add_rows(cipher_names[i], DECRYPT);
    }
    add_rows("RC2-CBC", DECRYPT);
    add_rows("DES-CBC", CMAC);
    add_rows("DES-EDE3-CBC", CMAC);
    add_rows("DES-CBC-MAC", MAC);
    add_rows("DES-RETAIL-MAC", MAC);
    for (size_t threads = 1; threads <= 2; threads++) {
        add_row((struct job){"DES3-WRAP", ENCRYPT, 24, false}, threads);
        add_row((struct job){"DES3-WRAP", DECRYPT, 24, false}, threads);
        add_row((struct job){"PBKDF1", DERIVE, 2048, false}, threads);
    }
    add_row((struct job){"provider", LOAD, 1, false}, 1);
    measure_all();
    print_table();

    for (size_t i = 0; i < contender_count; i++)
        OSSL_LIB_CTX_free(contenders[i].library);
    return 0;
}
