/* The lists of algorithms that one instance shows to libcrypto. */
#ifndef DES_OFFER_H
#define DES_OFFER_H

#include "algorithms.h"
#include "provider.h"

enum { CIPHER_FUNCTIONS = 15 };

/* Each list has room for its end, and for what `as_legacy` repeats. */
struct offer {
    OSSL_ALGORITHM ciphers[2 * CIPHER_COUNT + 1], kdfs[2 + 1], macs[2 + 1], digests[2 + 1];
    OSSL_DISPATCH cipher_functions[CIPHER_COUNT][CIPHER_FUNCTIONS];
};

/* With `as_legacy`, the ciphers, PBKDF1 and MDC2 also answer to provider=legacy. */
void offer_init(struct offer *offer, const struct settings *settings, bool as_legacy);

const OSSL_ALGORITHM *offer_list(const struct offer *offer, int operation);

#endif
