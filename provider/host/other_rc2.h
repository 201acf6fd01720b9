/*
 * Our RC2 is meant only to decrypt. But a fetch may give a program ours although OpenSSL's legacy
 * provider is active, and we cannot pass the call on. So that such a program keeps working, our RC2
 * also encrypts whenever the program could have got that provider's.
 *
 * A cipher can outlive its library context, and nothing tells us that a context has been freed. So
 * we look for that provider while the program is fetching, and remember the answer. Only the global
 * default context is safe to ask later, as it lasts until OPENSSL_cleanup.
 */
#ifndef DES_HOST_OTHER_RC2_H
#define DES_HOST_OTHER_RC2_H

#include "libctx.h"

/* Call this when libcrypto asks for our ciphers, as it does at each uncached fetch. */
void other_rc2_note_fetch(struct host_libctx *libctx);

/* Whether the program could have encrypted with RC2 without us. */
bool other_rc2_is_available(struct host_libctx *libctx);

#endif
