/*
 * A fetch for the rare host that has a libcrypto of its own. Our libcrypto cannot use that host's
 * library context. So we take snapshots of its providers and default properties, and choose among
 * them as its libcrypto would.
 */
#ifndef DES_HOST_EMULATED_FETCH_H
#define DES_HOST_EMULATED_FETCH_H

#include "implementation.h"

struct fetch_emulator {
    struct snapshots *snapshots;
    const struct snapshot *_Atomic at_first_cipher; /* whose order breaks ties between ciphers */
};

void emulated_fetch_init(struct fetch_emulator *emulator, struct snapshots *snapshots);

/* Takes a new snapshot, if a query for this operation means that one may soon be needed. */
void emulated_fetch_note_query(struct fetch_emulator *emulator, int operation);

/* As libctx_fetch, but it may leave errors on the host's queue. */
bool emulated_fetch(struct fetch_emulator *emulator, int operation, const char *name,
                    const char *query, struct implementation *found);

#endif
