/* The lists of algorithms that one instance shows to libcrypto. */
#ifndef DES_ALGORITHM_LISTS_H
#define DES_ALGORITHM_LISTS_H

#include "algorithms.h"
#include "provider.h"

enum { CIPHER_FUNCTIONS = 15 };

/* Each list has room for its terminating entry, and for the entries that `as_legacy` adds. */
struct algorithm_lists {
    OSSL_ALGORITHM ciphers[2 * CIPHER_COUNT + 1], kdfs[2 + 1], macs[2 + 1], digests[2 + 1];
    OSSL_DISPATCH cipher_functions[CIPHER_COUNT][CIPHER_FUNCTIONS];
};

/* With `as_legacy`, the ciphers, PBKDF1 and MDC2 also match the query provider=legacy. */
void algorithm_lists_init(struct algorithm_lists *lists, const struct settings *settings,
                          bool as_legacy);

const OSSL_ALGORITHM *algorithm_lists_get(const struct algorithm_lists *lists, int operation);

#endif
