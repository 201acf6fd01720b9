#include "emulated_fetch.h"

#include <stdatomic.h>

#include "../properties.h"

void emulated_fetch_init(struct fetch_emulator *emulator, struct snapshots *snapshots)
{
    emulator->snapshots = snapshots;
    atomic_init(&emulator->at_first_cipher, NULL);
}

void emulated_fetch_note_query(struct fetch_emulator *emulator, int operation)
{
    /* Only the first query for ciphers counts. Each new TLS context causes several more. */
    if (operation == OSSL_OP_CIPHER && !emulator->at_first_cipher)
        emulator->at_first_cipher = snapshot_take(emulator->snapshots);
    /* PBKDF1 may be about to need a digest, or the host to create the generator that we use. */
    if (operation == OSSL_OP_KDF || operation == OSSL_OP_RAND)
        snapshot_take(emulator->snapshots);
}

/*
 * If two providers score alike, libcrypto takes the one whose algorithms it listed first. It may
 * have sorted the providers since then, so for ciphers we use their order at that time.
 */
static size_t place_in_tie(const struct fetch_emulator *emulator, int operation,
                           const OSSL_CORE_HANDLE *provider)
{
    const struct snapshot *first = emulator->at_first_cipher;
    return operation == OSSL_OP_CIPHER && first ? snapshot_place_of(first, provider) : 0;
}

static bool choose_in_last_snapshot(const struct fetch_emulator *emulator, int operation,
                                    const char *name, const char *query,
                                    struct implementation *found)
{
    const struct host *host = emulator->snapshots->host;
    const struct snapshot *snapshot = emulator->snapshots->last;
    int best = PROPERTIES_UNMET;
    size_t best_place = 0;
    for (size_t i = 0; snapshot && i < snapshot->count; i++) {
        struct fetch_request request = {operation, name, query, snapshot->defaults};
        struct implementation candidate = {0};
        int score = implementation_find(host, snapshot->providers[i], &request, &candidate);
        size_t place = place_in_tie(emulator, operation, snapshot->providers[i]);
        if (score > best || (score == best && place < best_place)) {
            best = score;
            best_place = place;
            *found = candidate;
        }
    }
    return best != PROPERTIES_UNMET;
}

bool emulated_fetch(struct fetch_emulator *emulator, int operation, const char *name,
                    const char *query, struct implementation *found)
{
    if (choose_in_last_snapshot(emulator, operation, name, query, found))
        return true;
    /* The algorithm's provider may have been loaded since that snapshot. */
    return snapshot_take(emulator->snapshots) &&
           choose_in_last_snapshot(emulator, operation, name, query, found);
}
