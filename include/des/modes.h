/* The modes of operation, without padding. */
#ifndef DES_MODES_H
#define DES_MODES_H

#include "des/key.h"

enum des_direction {
    DES_ENCRYPT,
    DES_DECRYPT,
};

enum des_mode {
    /* These take whole blocks. */
    DES_ECB,
    DES_CBC,
    DES_XCBC,
    /* These take any number of bytes. */
    DES_CFB64,
    DES_CFB8,
    DES_CFB1,
    DES_OFB,
};

/* Where a message has got to. It starts as the IV, with nothing used. */
struct des_chain {
    uint8_t block[DES_BLOCK];
    unsigned used; /* CFB64 and OFB: how many bytes of `block` are used up, from 0 to 7 */
};

/* Continues a message. `out` is either `in` itself or does not overlap it. */
void des_crypt(const struct des_key *key, enum des_mode mode, enum des_direction direction,
               struct des_chain *chain, uint8_t *out, const uint8_t *in, size_t length);

/* CBC encryption of whole blocks that keeps only the last result, in `chain`. */
void des_cbc_mac(const struct des_key *key, uint8_t chain[DES_BLOCK], const uint8_t *in,
                 size_t length);

/* CFB1 on the top `bits` (1 to 7) of one byte. The other bits of `*out` are kept. */
void des_crypt_bits(const struct des_key *key, enum des_direction direction,
                    struct des_chain *chain, uint8_t *out, uint8_t in, unsigned bits);

#endif
