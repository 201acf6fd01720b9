/* The algorithm identifiers of PKCS#5 (RFC 8018) and PKCS#12 (RFC 7292), with named fields. */
#ifndef CLI_ALGORITHMS_H
#define CLI_ALGORITHMS_H

#include "ber.h"

/* In all of these, a field that is absent has TAG_NONE. */
struct algorithm {
    struct ber whole, oid, parameters;
    int nid;
};

struct algorithm algorithm_read(struct ber identifier);

/* Whether it is a scheme of PKCS#12 itself. Those take the password as UTF-16. */
bool algorithm_is_pkcs12_pbe(struct algorithm scheme);

/* The digest's NID. Some writers name a signature algorithm instead, and libcrypto accepts that. */
int algorithm_digest(struct algorithm digest);

/* The NID of the digest in an HMAC such as hmacWithSHA256. An absent identifier means SHA-1. */
int algorithm_hmac_digest(struct algorithm hmac);

/* The parameters of PBES2 and of PBMAC1 (RFC 9879): a KDF, and the cipher or MAC that it keys. */
struct pkcs5_parameters {
    struct algorithm kdf, keyed;
};

struct pkcs5_parameters algorithm_pkcs5(struct algorithm scheme);

/* The parameters of PBKDF2, of scrypt, and of the older schemes, which have only the first two. */
struct kdf_parameters {
    struct ber salt;
    struct ber count; /* the iterations, or scrypt's N */
    struct ber key_length;
    struct algorithm hmac;              /* PBKDF2 only */
    struct ber block_size, parallelism; /* scrypt only: r and p */
};

struct kdf_parameters algorithm_kdf(struct algorithm kdf);

/* The MacData of a PKCS#12 file. */
struct mac_data {
    struct algorithm algorithm; /* a digest, or PBMAC1 */
    struct ber value, salt, iterations;
};

struct mac_data algorithm_mac_data(struct bytes der);

#endif
