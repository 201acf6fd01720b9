/*
 * A provider can register callbacks to watch a library context. The core calls them at once for
 * each active provider and for the default properties. So we take a snapshot by starting a watch
 * and stopping it again. A permanent watch would be simpler, but we could not safely stop it at
 * teardown, when the library context may already have been freed.
 */
#include "snapshot.h"

#include <stdatomic.h>
#include <string.h>

/*
 * What the callbacks fill in. They run under libcrypto's locks, and may call nothing of OpenSSL's.
 * Other threads' changes may also reach them before the watch stops, but after the first calls.
 */
struct watch {
    struct snapshot *snapshot;
    size_t room; /* for the defaults */
    atomic_size_t count;
    atomic_bool has_defaults;
};

static int note_provider(const OSSL_CORE_HANDLE *provider, void *data)
{
    struct watch *watch = data;
    size_t place = atomic_fetch_add(&watch->count, 1);
    if (place < MOST_PROVIDERS)
        watch->snapshot->providers[place] = provider;
    return 1;
}

static int ignore_removal(const OSSL_CORE_HANDLE *provider, void *data)
{
    (void)provider;
    (void)data;
    return 1;
}

static int note_defaults(const char *defaults, void *data)
{
    struct watch *watch = data;
    if (!atomic_exchange(&watch->has_defaults, true)) {
        watch->snapshot->defaults_size = strlen(defaults) + 1;
        if (watch->snapshot->defaults_size <= watch->room)
            memcpy(watch->snapshot->defaults, defaults, watch->snapshot->defaults_size);
    }
    return 1;
}

static void discard(const struct host *host, struct snapshot *snapshot, size_t room)
{
    host_free(host, snapshot, sizeof *snapshot + room);
}

static struct snapshot *watch_briefly(const struct host *host, size_t room)
{
    struct snapshot *snapshot = host_allocate(host, sizeof *snapshot + room, "a list of providers");
    if (!snapshot)
        return NULL;
    struct watch watch = {.snapshot = snapshot, .room = room};
    bool watched = host->watch(host->handle, note_provider, ignore_removal, note_defaults, &watch);
    if (watched)
        host->stop_watching(host->handle);
    snapshot->count = watch.count;

    /* The core reports even empty default properties. With no report, the policy is unknown. */
    if (!watched || !watch.has_defaults || snapshot->count > MOST_PROVIDERS) {
        discard(host, snapshot, room);
        (void)FAIL(&host->errors, ERR_R_OPERATION_FAIL, "cannot list the active providers");
        return NULL;
    }
    size_t needed = snapshot->defaults_size;
    if (needed <= room)
        return snapshot;
    discard(host, snapshot, room);
    return watch_briefly(host, needed);
}

static bool are_alike(const struct snapshot *a, const struct snapshot *b)
{
    return memcmp(a->providers, b->providers, sizeof a->providers) == 0 &&
           strcmp(a->defaults, b->defaults) == 0;
}

/* Adds the snapshot to the list, or frees it and returns an equal one that is already there. */
static const struct snapshot *keep(struct snapshots *snapshots, struct snapshot *snapshot)
{
    for (const struct snapshot *known = snapshots->newest; known; known = known->older) {
        if (are_alike(known, snapshot)) {
            discard(snapshots->host, snapshot, snapshot->defaults_size);
            return known;
        }
    }
    snapshot->older = snapshots->newest;
    return snapshots->newest = snapshot;
}

const struct snapshot *snapshot_take(struct snapshots *snapshots)
{
    enum { USUAL_ROOM = 128 };
    /* The core identifies a watch only by its provider, so one thread could stop another's. */
    if (!CRYPTO_THREAD_write_lock(snapshots->lock))
        return NULL;
    struct snapshot *snapshot = watch_briefly(snapshots->host, USUAL_ROOM);
    const struct snapshot *kept = snapshot ? keep(snapshots, snapshot) : NULL;
    snapshots->last = kept; /* under the lock, or an earlier snapshot could replace a later one */
    CRYPTO_THREAD_unlock(snapshots->lock);
    return kept;
}

int snapshots_init(struct snapshots *snapshots, const struct host *host)
{
    *snapshots = (struct snapshots){.host = host, .lock = host_new_lock(host)};
    return snapshots->lock != NULL;
}

void snapshots_finish(struct snapshots *snapshots)
{
    for (struct snapshot *snapshot = snapshots->newest, *older; snapshot; snapshot = older) {
        older = snapshot->older;
        discard(snapshots->host, snapshot, snapshot->defaults_size);
    }
    CRYPTO_THREAD_lock_free(snapshots->lock);
}

size_t snapshot_place_of(const struct snapshot *snapshot, const OSSL_CORE_HANDLE *provider)
{
    size_t place = 0;
    while (place < snapshot->count && snapshot->providers[place] != provider)
        place++;
    return place;
}

const OSSL_CORE_HANDLE *snapshot_find(const struct snapshot *snapshot, const struct host *host,
                                      const char *name)
{
    for (size_t i = 0; i < snapshot->count; i++)
        if (strcmp(host->name_of(snapshot->providers[i]), name) == 0)
            return snapshot->providers[i];
    return NULL;
}
