/*
 * Forks during every operation. A lock that is held at that moment stays held in the child, which
 * then hangs, even if it never uses DES.
 */
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "operations.h"

enum { FORKS_BESIDE_A_THREAD = 12, SECONDS_TO_HANG = 120 };

static OSSL_LIB_CTX *library;
static const struct operation *operation;
static struct objects parents, childs;
static uint64_t expected;
static bool forks_at_allocations;
static unsigned forks;
static atomic_bool is_working, must_stop;

static void fork_and_check(bool repeats_operation)
{
    int status;
    pid_t child = fork();
    if (child == 0) {
        forks_at_allocations = false;
        alarm(SECONDS_TO_HANG);
        CHECK(OSSL_PROVIDER_available(library, "default"));
        CHECK(!repeats_operation || use_objects(operation, childs) == expected);
        _exit(EXIT_SUCCESS);
    }
    CHECK(child > 0 && waitpid(child, &status, 0) == child && status == 0);
    forks++;
}

static void *allocate(size_t size, const char *file, int line)
{
    if (forks_at_allocations)
        fork_and_check(true);
    return malloc(size);
}

static void *reallocate(void *block, size_t size, const char *file, int line)
{
    return realloc(block, size);
}

static void release(void *block, const char *file, int line)
{
    if (forks_at_allocations && block)
        fork_and_check(true);
    free(block);
}

/* This finds the same moments in every run. */
static void fork_at_each_allocation(void)
{
    forks = 0;
    forks_at_allocations = true;
    CHECK(use_objects(operation, parents) == expected);
    forks_at_allocations = false;
    CHECK(forks > 0);
}

static void *work(void *unused)
{
    do {
        CHECK(use_objects(operation, parents) == expected);
        is_working = true;
    } while (!must_stop);
    OPENSSL_thread_stop_ex(library);
    return NULL;
}

/* This can find any moment, such as one when libcrypto's generator is locked, as for any caller. */
static void fork_beside_a_thread(void)
{
    pthread_t thread;
    is_working = must_stop = false;
    CHECK(pthread_create(&thread, NULL, work, NULL) == 0);
    while (!is_working)
        usleep(100);
    for (int i = 0; i < FORKS_BESIDE_A_THREAD; i++)
        fork_and_check(operation->needs != GENERATOR);
    must_stop = true;
    CHECK(pthread_join(thread, NULL) == 0);
}

static void fork_during(const struct operation *which, bool beside_a_thread)
{
    now_checking("%s", which->name);
    operation = which;
    parents = open_objects(operation, library, OURS);
    childs = open_objects(operation, library, OURS);
    /* libcrypto takes its own locks for writing the first time that it fetches anything. */
    CHECK((expected = use_objects(operation, childs)) != 0);
    fork_at_each_allocation();
    if (beside_a_thread)
        fork_beside_a_thread();
    close_objects(operation, parents);
    close_objects(operation, childs);
}

#if OPENSSL_VERSION_PREREQ(3, 5)
static bool use_opaque_key(struct objects objects, uint8_t result[64])
{
    uint8_t bytes[] = "a key of 24 bytes, even.";
    EVP_SKEY *key = EVP_SKEY_import_raw_key(library, "DES3", bytes, 24, NULL);
    bool ok = key && EVP_CipherInit_SKEY(objects.context, NULL, key, bytes, 8, 1, NULL) &&
              EVP_Cipher(objects.context, result, bytes, 24) == 24;
    EVP_SKEY_free(key);
    return ok;
}
#endif

/* With the argument `alone` there is no thread: the allocators of sanitizers have locks too. */
int main(int argc, char **argv)
{
    bool beside_a_thread = argc < 2 || strcmp(argv[1], "alone") != 0;
    CHECK(CRYPTO_set_mem_functions(allocate, reallocate, release));
    library = library_with_settings("read_rc2 = yes");
    for (size_t i = 0; i < operation_count; i++)
        fork_during(&operations[i], beside_a_thread);
#if OPENSSL_VERSION_PREREQ(3, 5)
    struct operation opaque_key = *operation_named("encryption");
    opaque_key.name = "an opaque key";
    opaque_key.use = use_opaque_key;
    fork_during(&opaque_key, beside_a_thread);
#endif

    OSSL_PROVIDER *legacy = OSSL_PROVIDER_load(library, "legacy");
    fork_during(&rc2_encryption, beside_a_thread);
    CHECK(OSSL_PROVIDER_unload(legacy));
    OSSL_LIB_CTX_free(library);
    return 0;
}
