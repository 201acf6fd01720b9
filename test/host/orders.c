/*
 * Takes a process that uses every operation through every order of the events in its life, once on
 * OpenSSL's default provider and once on ours. Both must survive, with the same results, and ours
 * must leave no more memory behind.
 *
 *     orders STRIDE    each way of loading gets every STRIDE-th order; 1 runs them all
 */
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "operations.h"

/* The main thread uses its objects after each event, for as long as it can. */
enum event {
    THREAD_USES = 'T',
    THREAD_EXITS = 'X',
    FREE_OBJECTS = 'F',
    UNLOAD = 'U',   /* left out once the library context is gone */
    CLEAN_UP = 'C', /* OSSL_LIB_CTX_free, or OPENSSL_cleanup for the default context */
    FORK = 'K',     /* the child carries on */
};
enum { EVENTS = 6, ORDERS = 160 };
enum loading { DEFAULT_FIRST, DEFAULT_SECOND, DEFAULT_BY_FALLBACK, LOADINGS };

struct outcome {
    int status;
    bool unloaded, thread_was_cleaned_up;
    uint64_t results[MOST_OPERATIONS];
    long blocks_left, module_blocks_left;
};

static char orders[ORDERS][EVENTS + 1];
static size_t order_count;

static OSSL_LIB_CTX *library;
static OSSL_PROVIDER *providers[2];
static struct objects objects[MOST_OPERATIONS];
static struct outcome *outcome;
static bool cleaned_up;
static int gate[2]; /* the ends of a socket pair, as macOS has no barriers */

/* Freed memory is overwritten, so that a use after free shows even with no checker. */
struct header {
    _Alignas(16) size_t size;
    bool by_module;
};
static atomic_long blocks, module_blocks;

static void *allocate(size_t size, const char *file, int line)
{
    struct header *header = malloc(sizeof *header + size);
    CHECK(header);
    *header = (struct header){size, file && strstr(file, "provider/host.c")};
    blocks++;
    module_blocks += header->by_module;
    return header + 1;
}

static void release(void *block, const char *file, int line)
{
    if (!block)
        return;
    struct header *header = (struct header *)block - 1;
    blocks--;
    module_blocks -= header->by_module;
    memset(block, 0xdb, header->size);
    __asm__ volatile("" : : "r"(block) : "memory");
    free(header);
}

static void *reallocate(void *block, size_t size, const char *file, int line)
{
    void *moved = allocate(size, file, line);
    if (block) {
        size_t old = ((struct header *)block - 1)->size;
        memcpy(moved, block, old < size ? old : size);
        release(block, file, line);
    }
    return moved;
}

static void list_orders(char *order, size_t placed)
{
    static const char events[] = {THREAD_USES, THREAD_EXITS, FREE_OBJECTS, UNLOAD, CLEAN_UP, FORK};
    if (placed == EVENTS)
        memcpy(orders[order_count++], order, EVENTS);
    for (size_t i = 0; i < EVENTS; i++) {
        bool waits = events[i] == THREAD_EXITS || events[i] == FREE_OBJECTS;
        bool repeats =
            events[i] == UNLOAD && memchr(order, CLEAN_UP, placed) && placed < EVENTS - 1;
        if (repeats || memchr(order, events[i], placed) ||
            (waits && !memchr(order, THREAD_USES, placed)))
            continue;
        order[placed] = events[i];
        list_orders(order, placed + 1);
    }
}

static void load(enum side side, bool own_context, enum loading loading)
{
    CHECK(OPENSSL_init_crypto(OPENSSL_INIT_NO_LOAD_CONFIG, NULL));
    library = own_context ? OSSL_LIB_CTX_new() : NULL;
    configure_module(library, "read_rc2 = yes"); /* on both sides, as reading it may leave memory */
    if (loading == DEFAULT_FIRST)
        CHECK((providers[0] = OSSL_PROVIDER_load(library, "default")) != NULL);
    if (side == OURS)
        CHECK((providers[1] = OSSL_PROVIDER_try_load(library, "des", 1)) != NULL);
    if (loading == DEFAULT_SECOND)
        CHECK((providers[0] = OSSL_PROVIDER_load(library, "default")) != NULL);
    CHECK(EVP_set_default_properties(library, "?provider=des"));
    for (size_t i = 0; i < operation_count; i++)
        objects[i] = open_objects(&operations[i], library, side);
}

static void use(void)
{
    for (size_t i = 0; i < operation_count; i++) {
        if (objects[i].algorithm && !(cleaned_up && operations[i].needs != NOTHING)) {
            now_checking("%s", operations[i].name);
            uint64_t result = use_objects(&operations[i], objects[i]);
            CHECK(result != 0 && (outcome->results[i] == 0 || outcome->results[i] == result));
            outcome->results[i] = result;
        }
    }
}

static void free_objects(void)
{
    for (size_t i = 0; i < operation_count; i++)
        close_objects(&operations[i], objects[i]);
    memset(objects, 0, sizeof objects);
}

static void meet_at(int end)
{
    CHECK(write(end, "", 1) == 1 && read(end, &(char){0}, 1) == 1);
}

static void *use_and_linger(void *unused)
{
    use();
    if (library && !cleaned_up)
        OPENSSL_thread_stop_ex(library); /* as its manual demands */
    meet_at(gate[1]);
    meet_at(gate[1]);
    return NULL;
}

static int status_of(pid_t child)
{
    int status;
    CHECK(child > 0 && waitpid(child, &status, 0) == child);
    return status;
}

_Noreturn static void live_through(const char *order)
{
    pthread_t thread;
    bool has_thread = false;
    for (; *order; order++) {
        pid_t child;
        if (*order == THREAD_USES) {
            CHECK(socketpair(AF_UNIX, SOCK_STREAM, 0, gate) == 0 &&
                  pthread_create(&thread, NULL, use_and_linger, NULL) == 0);
            has_thread = true;
            meet_at(gate[0]);
        } else if (*order == THREAD_EXITS && has_thread) {
            meet_at(gate[0]);
            pthread_join(thread, NULL);
            outcome->thread_was_cleaned_up = library || !cleaned_up;
        } else if (*order == FREE_OBJECTS) {
            free_objects();
        } else if (*order == UNLOAD && !cleaned_up) {
            CHECK(!providers[1] || OSSL_PROVIDER_unload(providers[1]));
            outcome->unloaded = true;
        } else if (*order == CLEAN_UP) {
            CHECK(!providers[0] || OSSL_PROVIDER_unload(providers[0]));
            library ? OSSL_LIB_CTX_free(library) : OPENSSL_cleanup();
            cleaned_up = true;
        } else if (*order == FORK && (child = fork()) != 0) {
            _exit(status_of(child) != 0);
        } else if (*order == FORK) {
            has_thread = false;
        }
        use();
    }
    OPENSSL_cleanup();
    outcome->blocks_left = blocks;
    outcome->module_blocks_left = module_blocks;
    exit(EXIT_SUCCESS);
}

/* Loads once, in a process of its own, and forks from there for each order. */
static void run_side(struct outcome *outcomes, enum side side, bool own_context,
                     enum loading loading, size_t first, size_t stride)
{
    pid_t loader = fork();
    if (loader != 0) {
        CHECK(status_of(loader) == 0);
        return;
    }
    load(side, own_context, loading);
    for (size_t i = first; i < ORDERS; i += stride) {
        outcome = &outcomes[i];
        *outcome = (struct outcome){0};
        pid_t child = fork();
        if (child == 0)
            live_through(orders[i]);
        outcome->status = status_of(child);
    }
    _exit(EXIT_SUCCESS);
}

static void compare(const struct outcome *theirs, const struct outcome *ours)
{
    CHECK(theirs->status == 0);
    CHECK(ours->status == 0);
    for (size_t i = 0; i < operation_count; i++)
        CHECK(!is_comparable(&operations[i]) || ours->results[i] == theirs->results[i]);
    /* From 4.0 on, the clean-up is put off until after the count. */
    if (OPENSSL_version_major() == 3 && ours->unloaded) {
        CHECK(ours->module_blocks_left == 0);
        CHECK(!ours->thread_was_cleaned_up || ours->blocks_left <= theirs->blocks_left);
    }
}

int main(int argc, char **argv)
{
    size_t stride = argc > 1 ? strtoul(argv[1], NULL, 10) : 1, runs = 0;
    struct outcome(*outcomes)[ORDERS] = mmap(NULL, SIDES * sizeof *outcomes, PROT_READ | PROT_WRITE,
                                             MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    CHECK(stride > 0 && outcomes != MAP_FAILED && setrlimit(RLIMIT_CORE, &(struct rlimit){0}) == 0);
    CHECK(CRYPTO_set_mem_functions(allocate, reallocate, release));
    list_orders((char[EVENTS]){0}, 0);
    CHECK(order_count == ORDERS);

    for (unsigned setup = 0; setup < 2 * LOADINGS; setup++) {
        size_t first = setup * 31 % stride;
        now_checking("setup %u", setup);
        for (enum side side = OPENSSL; side < SIDES; side++)
            run_side(outcomes[side], side, setup >= LOADINGS, setup % LOADINGS, first, stride);
        for (size_t i = first; i < ORDERS; i += stride, runs++) {
            now_checking("setup %u, order %s", setup, orders[i]);
            compare(&outcomes[OPENSSL][i], &outcomes[OURS][i]);
        }
    }
    printf("%d runs on each side\n", (int)runs);
    return 0;
}
