/* How much stack each call takes, EVP included; and all of it again on the smallest threads. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "operations.h"

enum { SHORT = 64, SHORT_LIMIT = 4 << 10, LIMIT = 9 << 10, SMALL_THREAD = 16 << 10 };
enum { LONGEST = 20000, PAINT = 0xa5 };

static _Alignas(4096) uint8_t stack[256 << 10];
static uint8_t key[24], in[LONGEST + 16], out[LONGEST + 32];
static size_t deepest[2];

struct job {
    void (*run)(const struct job *job);
    EVP_CIPHER_CTX *cipher;
    EVP_MAC_CTX *mac;
    const struct operation *operation;
    struct objects objects;
    size_t length, depth;
};

static void run_cipher(const struct job *job)
{
    int length;
    CHECK(EVP_CipherInit_ex2(job->cipher, NULL, key, key, -1, NULL) &&
          EVP_CipherUpdate(job->cipher, out, &length, in, (int)job->length) &&
          EVP_CipherFinal_ex(job->cipher, out + length, &length));
}

static void run_mac(const struct job *job)
{
    CHECK(EVP_MAC_init(job->mac, key, 16, NULL) && EVP_MAC_update(job->mac, in, job->length) &&
          EVP_MAC_final(job->mac, out, &(size_t){0}, 8));
}

static void run_operation(const struct job *job)
{
    CHECK(job->operation->use(job->objects, memset(out, 0, 64)));
}

static void *run_and_measure(void *argument)
{
    struct job *job = argument;
    job->run(job);
    const volatile uint8_t *lowest = stack;
    while (*lowest == PAINT)
        lowest++;
    job->depth = (uintptr_t)__builtin_frame_address(0) - (uintptr_t)lowest;
    return NULL;
}

static void on_thread(struct job *job, bool painted)
{
    pthread_attr_t attributes;
    pthread_t thread;
    size_t least = (size_t)sysconf(_SC_THREAD_STACK_MIN); /* AArch64 allows no small threads */
    CHECK(pthread_attr_init(&attributes) == 0);
    if (painted)
        CHECK(
            !pthread_attr_setstack(&attributes, memset(stack, PAINT, sizeof stack), sizeof stack));
    else
        CHECK(!pthread_attr_setstacksize(&attributes, least > SMALL_THREAD ? least : SMALL_THREAD));
    CHECK(!pthread_create(&thread, &attributes, run_and_measure, job) &&
          !pthread_join(thread, NULL));
    pthread_attr_destroy(&attributes);
}

static void check_job(struct job job, enum side side)
{
    bool is_long = job.length > SHORT;
    job.run(&job); /* so that the dynamic linker's first look is not counted */
    on_thread(&job, true);
    if (side == OURS && job.depth > deepest[is_long]) {
        deepest[is_long] = job.depth;
        if (job.depth > (is_long ? LIMIT : SHORT_LIMIT))
            fprintf(stderr, "%d bytes of stack\n", (int)job.depth);
        CHECK(job.depth <= (is_long ? LIMIT : SHORT_LIMIT));
    }
    on_thread(&job, false);
}

static void check_cipher(OSSL_LIB_CTX *const libraries[SIDES], const char *name, int encrypt)
{
    static const size_t lengths[] = {8, 24, SHORT, 72, 256, 1024, 2056, 4096, LONGEST};
    for (size_t i = 0; i < COUNT(lengths); i++) {
        static uint8_t theirs[LONGEST];
        /* CFB1 is slow, and its 1,024 bytes are already many batches. */
        size_t length = strstr(name, "CFB1") && lengths[i] > 1024 ? 520 : lengths[i];
        for (enum side side = OPENSSL; side < SIDES; side++) {
            now_checking("side %d, %s, encrypt %d, %d bytes", side, name, encrypt, (int)length);
            EVP_CIPHER_CTX *cipher = start_cipher(libraries[side], name, encrypt, key, key);
            CHECK(encrypt || EVP_CIPHER_CTX_set_padding(cipher, 0));
            check_job((struct job){run_cipher, .cipher = cipher, .length = length}, side);
            EVP_CIPHER_CTX_free(cipher);
            if (side == OPENSSL)
                memcpy(theirs, out, length);
        }
        CHECK(strstr(name, "WRAP") || memcmp(out, theirs, length) == 0);
    }
}

int main(int argc, char **argv)
{
    OSSL_LIB_CTX *libraries[] = {library_of_openssl(),
                                 library_with_backend(backend_under_test(argc, argv))};
    random_fill(key, sizeof key);
    random_fill(in, sizeof in);
    for (size_t i = 0; i < CIPHERS; i++)
        for (int encrypt = i == CIPHERS_BUT_WRAP; encrypt < 2; encrypt++)
            check_cipher(libraries, cipher_names[i], encrypt);
    check_cipher(libraries, "RC2-CBC", 0);

    for (size_t i = 0; i < operation_count; i++) {
        now_checking("%s", operations[i].name);
        struct objects objects = open_objects(&operations[i], libraries[OURS], OURS);
        /* libcrypto sets up a generator on each new thread, which takes what stack it takes. */
        check_job((struct job){run_operation, .operation = &operations[i], .objects = objects},
                  operations[i].needs == GENERATOR ? OPENSSL : OURS);
        close_objects(&operations[i], objects);
    }
    now_checking("a long MAC");
    EVP_MAC_CTX *mac = start_mac(libraries[OURS], "DES-RETAIL-MAC");
    check_job((struct job){run_mac, .mac = mac, .length = LONGEST}, OURS);
    EVP_MAC_CTX_free(mac);

    printf("%d bytes up to eight blocks, %d for any length\n", (int)deepest[0], (int)deepest[1]);
    for (enum side side = OPENSSL; side < SIDES; side++)
        OSSL_LIB_CTX_free(libraries[side]);
    return 0;
}
