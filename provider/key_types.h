/* Which types of opaque key (EVP_SKEY) an instance offers. */
#ifndef DES_KEY_TYPES_H
#define DES_KEY_TYPES_H

#include "provider.h"

/* OSSL_OP_SKEYMGMT, which headers before 3.5 lack. */
enum { OPERATION_KEY_TYPES = 15 };

/* Room for each cipher's type and the generic one, again for `as_legacy`, and a terminator. */
struct key_types {
    OSSL_ALGORITHM list[2 * (CIPHER_COUNT + 1) + 1];
};

/* Chooses for the host as it is now. Free the result with host_free. */
struct key_types *key_types_new(const struct provider *provider, bool as_legacy);

#endif
