/* Threads use every operation in two library contexts at once, while providers come and go. */
#include <pthread.h>
#include <stdatomic.h>

#include "operations.h"

enum { THREADS = 4, ROUNDS = 150 };

static OSSL_LIB_CTX *libraries[2];
static enum side side;
static atomic_int started, finished;
static struct objects objects[THREADS][MOST_OPERATIONS];
static uint64_t expected[SIDES][MOST_OPERATIONS];

static void *work(void *unused)
{
    int self = started++;
    for (size_t n = 0; n < ROUNDS * operation_count; n++) {
        size_t i = n % operation_count;
        now_checking("side %d, %s", side, operations[i].name);
        CHECK(use_objects(&operations[i], objects[self][i]) == expected[side][i]);
    }
    finished++;
    return NULL;
}

static OSSL_LIB_CTX *library_of_default(void)
{
    OSSL_LIB_CTX *library = OSSL_LIB_CTX_new();
    configure(library, "default = active\n");
    return library;
}

static void run_side(void)
{
    pthread_t threads[THREADS];
    started = finished = 0;
    for (size_t i = 0; i < COUNT(libraries); i++)
        libraries[i] =
            side == OURS ? library_with_settings("read_rc2 = yes") : library_of_default();
    for (size_t i = 0; i < operation_count; i++) {
        for (size_t thread = 0; thread < THREADS; thread++)
            objects[thread][i] = open_objects(&operations[i], libraries[thread % 2], side);
        CHECK((expected[side][i] = use_objects(&operations[i], objects[0][i])) != 0);
    }

    for (size_t thread = 0; thread < THREADS; thread++)
        CHECK(pthread_create(&threads[thread], NULL, work, NULL) == 0);
    for (size_t i = 0; finished < THREADS && i < 2000; i++)
        CHECK(OSSL_PROVIDER_unload(OSSL_PROVIDER_load(libraries[i % 2], "null")));
    for (size_t thread = 0; thread < THREADS; thread++)
        CHECK(pthread_join(threads[thread], NULL) == 0);

    for (size_t i = 0; i < operation_count; i++)
        for (size_t thread = 0; thread < THREADS; thread++)
            close_objects(&operations[i], objects[thread][i]);
    for (size_t i = 0; i < COUNT(libraries); i++)
        OSSL_LIB_CTX_free(libraries[i]);
}

int main(void)
{
    for (side = OPENSSL; side < SIDES; side++)
        run_side();
    for (size_t i = 0; i < operation_count; i++)
        if (is_comparable(&operations[i]))
            CHECK(expected[OURS][i] == expected[OPENSSL][i]);
    return 0;
}
