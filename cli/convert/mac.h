/* A PKCS#12 file's MAC: RFC 7292's, or PBMAC1 (RFC 9879), which libcrypto has only from 3.4. */
#ifndef CLI_MAC_H
#define CLI_MAC_H

#include <openssl/types.h>

#include "formats/algorithms.h"
#include "passwords.h"

bool mac_matches(struct mac_data mac, struct bytes covered, const struct encoded_password *password,
                 OSSL_LIB_CTX *library);

struct mac_method {
    int digest, iterations;
    struct bytes salt;
};

/* Adds a MacData. */
bool mac_add(struct buffer *out, const struct mac_method *method, struct bytes covered,
             const struct encoded_password *password, OSSL_LIB_CTX *library);

#endif
