/* RC2 (RFC 2268) in CBC mode and constant time. Old PKCS#12 files keep certificates under it. */
#ifndef DES_CIPHER_RC2_H
#define DES_CIPHER_RC2_H

#include <stddef.h>
#include <stdint.h>

#include "des/modes.h"

enum { RC2_BLOCK = 8, RC2_KEY_BYTES = 128 };

struct rc2_key {
    const struct des_backend *backend; /* only to wipe registers */
    uint8_t bytes[RC2_KEY_BYTES];      /* 64 little-endian words of 16 bits */
};

/* As in OpenSSL, a key counts up to 128 bytes, and 0 or over 1024 bits mean 1024. `length` > 0. */
void rc2_key_set(struct rc2_key *key, const struct des_backend *backend, const uint8_t *bytes,
                 size_t length, size_t effective_bits);

/* Whole blocks. `out` is either `in` itself or does not overlap it. */
void rc2_cbc(const struct rc2_key *key, enum des_direction direction, uint8_t chain[RC2_BLOCK],
             uint8_t *out, const uint8_t *in, size_t length);

#endif
