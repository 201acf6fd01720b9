/* The EVP calls that must take constant time, for either checker to watch. */
#ifndef TEST_WORKLOAD_H
#define TEST_WORKLOAD_H

#include "library.h"

enum { LONGEST = 8 * 700 };

struct secrets {
    uint8_t key[24], iv[8], data[LONGEST + 16];
};

enum kind {
    RAW,          /* a new key and unpadded data */
    GOOD_PADDING, /* the same, then a final */
    BAD_PADDING,
    TLS_RECORD, /* good and bad padding, of any length, all alike */
    BAD_UNWRAP,
    RANDOM_KEY,
    MAC,    /* `cipher` names the MAC, and `encrypt` asks for padding method 2 */
    DIGEST, /* `cipher` names the digest */
};

/* Everything here is public. */
struct scenario {
    const char *cipher;
    int encrypt;
    size_t length;
    enum kind kind;
    int tls_version;
};

/* The serial kernel alone, and the portable back end's wide kernel alone. */
extern const struct scenario one_block, whole_batch;

void each_scenario(void (*visit)(const struct scenario *));

/* A context for the scenario, with no key yet. */
EVP_CIPHER_CTX *open_scenario(OSSL_LIB_CTX *library, const struct scenario *scenario);

/* Each `variant` gives other secrets with the same public outcome. */
void choose_secrets(OSSL_LIB_CTX *library, const struct scenario *scenario, unsigned variant,
                    struct secrets *secrets);

void run_scenario(EVP_CIPHER_CTX *context, const struct scenario *scenario,
                  struct secrets *secrets);

#endif
