/* The algorithms that another provider offers for one operation, asked of it directly. */
#ifndef DES_HOST_LISTING_H
#define DES_HOST_LISTING_H

#include "../host.h"

struct listing {
    const OSSL_ALGORITHM *algorithms; /* NULL if it has none */
    void *provctx;
    int operation;
    OSSL_FUNC_provider_unquery_operation_fn *give_back;
};

/* Raises no error. The algorithms are valid until listing_close. */
struct listing listing_open(const struct host *host, const OSSL_CORE_HANDLE *provider,
                            int operation);
void listing_close(const struct listing *listing);

#endif
