/*
 * The host's library context (its OSSL_LIB_CTX), and fetching from it.
 *
 * Most hosts share our libcrypto. We then fetch in their context, as the default provider does: the
 * answer is exact, and takes the same locks as the host's own fetches. emulated_fetch.h deals with
 * the other hosts.
 */
#ifndef DES_HOST_LIBCTX_H
#define DES_HOST_LIBCTX_H

#include "emulated_fetch.h"
#include "implementation.h"
#include "snapshot.h"

enum other_rc2_answer { OTHER_RC2_UNKNOWN, OTHER_RC2_ABSENT, OTHER_RC2_PRESENT };

struct host_libctx {
    const struct host *host;
    OSSL_LIB_CTX *shared;   /* the context itself, or NULL if the host has a libcrypto of its own */
    bool is_global_default; /* `shared` is libcrypto's global default context */
    struct snapshots snapshots;
    struct fetch_emulator emulator;          /* used only if `shared` is NULL */
    _Atomic enum other_rc2_answer other_rc2; /* the latest answer: see other_rc2.h */
};

int libctx_init(struct host_libctx *libctx, const struct host *host);
void libctx_finish(struct host_libctx *libctx);

/* Whether OPENSSL_cleanup has freed a shared context. OSSL_LIB_CTX_free cannot be detected. */
static inline bool libctx_is_cleaned_up(const struct host_libctx *libctx)
{
    return libctx->shared && !OPENSSL_init_crypto(0, NULL);
}

/* Call this when libcrypto asks for our algorithms, as it does after a load or a new policy. */
void libctx_note_query(struct host_libctx *libctx, int operation);

/* Finds a cipher or digest as the host's own fetch would. `query` may be NULL. Raises no error. */
bool libctx_fetch(struct host_libctx *libctx, int operation, const char *name, const char *query,
                  struct implementation *found);

#endif
