/* The providers that are active in the host's library context, and its default properties. */
#ifndef DES_HOST_SNAPSHOT_H
#define DES_HOST_SNAPSHOT_H

#include "../host.h"

enum { MOST_PROVIDERS = 64 };

/*
 * A snapshot never changes and lasts until teardown, so any thread may read it without a lock. Its
 * handles need no references: a library context keeps every provider that it has ever loaded.
 */
struct snapshot {
    struct snapshot *older;
    size_t count;
    const OSSL_CORE_HANDLE *providers[MOST_PROVIDERS]; /* in libcrypto's order at the time */
    size_t defaults_size;
    char defaults[];
};

/* Every distinct snapshot that has been taken. */
struct snapshots {
    const struct host *host;
    CRYPTO_RWLOCK *lock;
    struct snapshot *newest; /* the head of the list */
    /* The result of the latest snapshot_take. NULL if that failed, so no old policy is applied. */
    const struct snapshot *_Atomic last;
};

int snapshots_init(struct snapshots *snapshots, const struct host *host);
void snapshots_finish(struct snapshots *snapshots);

/*
 * This takes libcrypto's write lock on its providers. If another thread forks meanwhile, the lock
 * stays taken in the child. So prefer to call it while the host loads a provider or fetches, which
 * have that risk anyway.
 */
const struct snapshot *snapshot_take(struct snapshots *snapshots);

/* A provider's index in the snapshot, or `count` if it is not there. */
size_t snapshot_place_of(const struct snapshot *snapshot, const OSSL_CORE_HANDLE *provider);

/* The active provider of that name, or NULL. */
const OSSL_CORE_HANDLE *snapshot_find(const struct snapshot *snapshot, const struct host *host,
                                      const char *name);

#endif
