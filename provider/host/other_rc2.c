#include "other_rc2.h"

/* This module has no RC2-ECB, so finding it rules out this module, even under the name legacy. */
#define OTHER_RC2 "RC2-ECB"
/*
 * This ignores a default property of fips=yes. If there is one, the program must have overridden it
 * to get our RC2, and the same query would have given it the legacy provider's.
 */
#define QUERY "-fips"

/* This runs within a fetch. Another fetch would call us again, so it asks the provider directly. */
static bool legacy_has_rc2(struct host_libctx *libctx)
{
    struct implementation found;
    return snapshot_take(&libctx->snapshots) &&
           implementation_find_cipher(&libctx->snapshots, "legacy", OTHER_RC2, QUERY, &found);
}

void other_rc2_note_fetch(struct host_libctx *libctx)
{
    const struct host *host = libctx->host;
    if (libctx->is_global_default && libctx->other_rc2 != OTHER_RC2_UNKNOWN)
        return;
    /* The program may be fetching any cipher, so leave none of our errors on its queue. */
    host->mark_errors(host->handle);
    libctx->other_rc2 = legacy_has_rc2(libctx) ? OTHER_RC2_PRESENT : OTHER_RC2_ABSENT;
    host->drop_errors(host->handle);
}

bool other_rc2_is_available(struct host_libctx *libctx)
{
    if (libctx->is_global_default && !libctx_is_cleaned_up(libctx)) {
        struct implementation found;
        bool is_present = libctx_fetch(libctx, OSSL_OP_CIPHER, OTHER_RC2, QUERY, &found);
        libctx->other_rc2 = is_present ? OTHER_RC2_PRESENT : OTHER_RC2_ABSENT;
    }
    return libctx->other_rc2 == OTHER_RC2_PRESENT;
}
