/* DES is broken and Triple-DES is retired. This core is for existing data and protocols. */
#ifndef DES_KEY_H
#define DES_KEY_H

#include <stddef.h>
#include <stdint.h>

#include "des/backend.h"

enum { DES_BLOCK = 8, DES_ROUNDS = 16 };

enum des_variant {
    DES_SINGLE,
    DES_EDE2, /* K1, K2, and K1 again */
    DES_EDE3,
    DES_X, /* the DES key, then input and output whitening; for DES_XCBC */
};

/* One 56-bit key, prepared for both directions. The steps are explained in src/kernel.h. */
struct des_schedule {
    uint64_t step[DES_ROUNDS + 2];
    uint64_t key; /* its bytes, loaded little-endian */
};

/* Plain data: copy it freely, share it between threads, and wipe it after use. */
struct des_key {
    const struct des_backend *backend;
    size_t stages;
    struct des_schedule stage[3];
    uint64_t input_whitening, output_whitening;
};

static inline size_t des_key_length(enum des_variant variant)
{
    return variant == DES_SINGLE ? 8 : variant == DES_EDE2 ? 16 : 24;
}

/* Takes des_key_length(variant) bytes. Parity is ignored, and no key is refused. */
void des_key_set(struct des_key *key, const struct des_backend *backend, enum des_variant variant,
                 const uint8_t *bytes);

#endif
