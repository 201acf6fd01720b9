/* An implementation of DES that the benchmark can time. */
#ifndef BENCH_CONTENDER_H
#define BENCH_CONTENDER_H

#include "library.h"

enum work { ENCRYPT, DECRYPT, CMAC, MAC, DERIVE, LOAD };

struct job {
    const char *algorithm;
    enum work work;
    size_t length; /* for DERIVE, the iterations */
    bool new_key;  /* set a key before each message */
};

struct contender {
    const char *name;
    /* Returns NULL if it cannot do the job. `in` is the input that will be given to `run`. */
    void *(*open)(const struct contender *self, const struct job *job, const uint8_t *key,
                  uint8_t *in);
    void (*run)(void *state, const struct job *job, const uint8_t *key, uint8_t *out,
                const uint8_t *in);
    void (*close)(void *state);
    OSSL_LIB_CTX *library;
};

struct contender evp_contender(const char *name, OSSL_LIB_CTX *library);

/* Adds those of libgcrypt, Nettle and Mbed TLS that were installed, and returns how many. */
size_t add_peers(struct contender *contenders);

#endif
