/* The lists of algorithms that one instance shows to libcrypto. */
#ifndef DES_OFFER_H
#define DES_OFFER_H

#include "algorithms.h"
#include "provider.h"

enum { CIPHER_FUNCTIONS = 15 };

/* A list, with room for its end. */
typedef OSSL_ALGORITHM algorithm_list[CIPHER_COUNT + 1];

struct offer {
    algorithm_list ciphers, kdfs;
    algorithm_list keys_if_preferred, keys_otherwise; /* offer.c says why there are two */
    OSSL_DISPATCH cipher_functions[CIPHER_COUNT][CIPHER_FUNCTIONS];
};

/* `offer` must start out zeroed. */
void offer_init(struct offer *offer, const struct settings *settings);

const OSSL_ALGORITHM *offer_list(const struct offer *offer, const struct host *host, int operation);

#endif
