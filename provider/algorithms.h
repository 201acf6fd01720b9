/* The algorithms that the provider has, by name. */
#ifndef DES_ALGORITHMS_H
#define DES_ALGORITHMS_H

#include <stddef.h>
#include <stdint.h>

/*
 * Each row is an ID, the members of a struct cipher, and the names. The names are exactly
 * OpenSSL's, because libcrypto drops an entry whose names belong to two of its own algorithms.
 */
/* clang-format off */
#define EACH_CIPHER(ROW) \
    ROW(ECB,       DES_SINGLE, DES_ECB,   BLOCKS, 0,   "DES-ECB:1.3.14.3.2.6") \
    ROW(CBC,       DES_SINGLE, DES_CBC,   BLOCKS, 0,   "DES-CBC:DES:1.3.14.3.2.7") \
    ROW(CFB,       DES_SINGLE, DES_CFB64, STREAM, 0,   "DES-CFB:1.3.14.3.2.9") \
    ROW(CFB1,      DES_SINGLE, DES_CFB1,  STREAM, 0,   "DES-CFB1") \
    ROW(CFB8,      DES_SINGLE, DES_CFB8,  STREAM, 0,   "DES-CFB8") \
    ROW(OFB,       DES_SINGLE, DES_OFB,   STREAM, 0,   "DES-OFB:1.3.14.3.2.8") \
    ROW(DESX,      DES_X,      DES_XCBC,  BLOCKS, 0,   "DESX-CBC:DESX") \
    ROW(EDE_ECB,   DES_EDE2,   DES_ECB,   BLOCKS, 0,   "DES-EDE-ECB:DES-EDE:1.3.14.3.2.17") \
    ROW(EDE_CBC,   DES_EDE2,   DES_CBC,   BLOCKS, 0,   "DES-EDE-CBC") \
    ROW(EDE_CFB,   DES_EDE2,   DES_CFB64, STREAM, 0,   "DES-EDE-CFB") \
    ROW(EDE_OFB,   DES_EDE2,   DES_OFB,   STREAM, 0,   "DES-EDE-OFB") \
    ROW(EDE3_ECB,  DES_EDE3,   DES_ECB,   BLOCKS, 0,   "DES-EDE3-ECB:DES-EDE3") \
    ROW(EDE3_CBC,  DES_EDE3,   DES_CBC,   BLOCKS, 0,   "DES-EDE3-CBC:DES3:1.2.840.113549.3.7") \
    ROW(EDE3_CFB,  DES_EDE3,   DES_CFB64, STREAM, 0,   "DES-EDE3-CFB") \
    ROW(EDE3_CFB1, DES_EDE3,   DES_CFB1,  STREAM, 0,   "DES-EDE3-CFB1") \
    ROW(EDE3_CFB8, DES_EDE3,   DES_CFB8,  STREAM, 0,   "DES-EDE3-CFB8") \
    ROW(EDE3_OFB,  DES_EDE3,   DES_OFB,   STREAM, 0,   "DES-EDE3-OFB") \
    ROW(WRAP,      DES_EDE3,   DES_CBC,   WRAP,   0,   "DES3-WRAP:id-smime-alg-CMS3DESwrap:1.2.840.113549.1.9.16.3.6") \
    ROW(RC2,       0,          DES_CBC,   BLOCKS, 128, "RC2-CBC:RC2:RC2-128:1.2.840.113549.3.2") \
    ROW(RC2_40,    0,          DES_CBC,   BLOCKS, 40,  "RC2-40-CBC:RC2-40") \
    ROW(RC2_64,    0,          DES_CBC,   BLOCKS, 64,  "RC2-64-CBC:RC2-64")
/* clang-format on */

/* An algorithm's index: the ciphers in the order above, then the rest. */
#define INDEX_OF_ROW(id, ...) CIPHER_##id,
enum { EACH_CIPHER(INDEX_OF_ROW) CIPHER_COUNT };
enum {
    ALGORITHM_PBKDF1 = CIPHER_COUNT,
    ALGORITHM_CBC_MAC,
    ALGORITHM_RETAIL_MAC,
    ALGORITHM_MDC2,
    ALGORITHM_COUNT
};

/* One bit for each algorithm, by its index. */
typedef uint32_t algorithm_set;
enum {
    ALL_ALGORITHMS = (1 << ALGORITHM_COUNT) - 1,
    RC2_ALGORITHMS = 1 << CIPHER_RC2 | 1 << CIPHER_RC2_40 | 1 << CIPHER_RC2_64,
};

/* An algorithm's name, aliases and OID, separated by colons. */
const char *algorithm_all_names(size_t index);

#endif
