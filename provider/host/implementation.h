/* Finding an algorithm's functions in one provider, without going through libcrypto. */
#ifndef DES_HOST_IMPLEMENTATION_H
#define DES_HOST_IMPLEMENTATION_H

#include "snapshot.h"

/* The arguments of a fetch, with the default properties. `query` and `defaults` may be NULL. */
struct fetch_request {
    int operation;
    const char *name, *query, *defaults;
};

/* One algorithm of one provider. */
struct implementation {
    const OSSL_CORE_HANDLE *provider;
    void *provctx;
    OSSL_DISPATCH functions[16]; /* by their IDs; we need no later ones */
};

/*
 * Leaves the provider's best match for the request in `found`, and returns its properties_score.
 * Raises no error.
 */
int implementation_find(const struct host *host, const OSSL_CORE_HANDLE *provider,
                        const struct fetch_request *request, struct implementation *found);

/*
 * Looks for a cipher in the provider of that name in the last snapshot, unless that is this one. It
 * takes no lock and does not touch the library context, so it is safe during an operation.
 */
bool implementation_find_cipher(const struct snapshots *snapshots, const char *provider_name,
                                const char *name, const char *query, struct implementation *found);

#endif
