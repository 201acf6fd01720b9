#include "schemes.h"

#include <openssl/evp.h>

/* Of PBMAC1, in bytes. RFC 9879 (section 9) advises the first; OpenSSL reads up to the second. */
enum { SHORTEST_MAC_KEY = 20, LONGEST_MAC_KEY_FOR_OPENSSL = 64, LONGEST_MAC_KEY = 256 };

bool scheme_openssl_is_at_least(unsigned major, unsigned minor)
{
    return OPENSSL_version_major() > major ||
           (OPENSSL_version_major() == major && OPENSSL_version_minor() >= minor);
}

static void refuse_parameters(struct item *item, struct algorithm algorithm)
{
    char name[NAME_SIZE];
    ber_name(name, sizeof name, algorithm.oid);
    item_set_problem(item, "OpenSSL does not accept its parameters for %s; " ITEM_USE_ITS_WRITER,
                     name);
}

static uint64_t product(uint64_t a, uint64_t b)
{
    return b > 0 && a > UINT64_MAX / b ? UINT64_MAX : a * b;
}

static void add_iterations(struct item *item, uint64_t count)
{
    item->iterations = count > item->iterations ? count : item->iterations;
}

static void read_salt_and_count(struct item *item, struct algorithm kdf)
{
    struct kdf_parameters parameters = algorithm_kdf(kdf);
    struct ber count = parameters.count;
    if (!ber_is(parameters.salt, TAG_OCTETS) || count.tag != TAG_INTEGER ||
        count.content.length == 0 || count.content.data[0] >= 0x80)
        refuse_parameters(item, kdf);
    add_iterations(item, ber_number(count));
}

/* Its work is N * r * p. Asked for no key, libcrypto only checks the three against its limits. */
static void read_scrypt_cost(struct item *item, struct kdf_parameters scrypt)
{
    uint64_t n = ber_number(scrypt.count), r = ber_number(scrypt.block_size),
             p = ber_number(scrypt.parallelism);
    add_iterations(item, product(n, product(r, p)));
#ifndef OPENSSL_NO_SCRYPT
    if (!EVP_PBE_scrypt(NULL, 0, NULL, 0, n, r, p, 0, NULL, 0))
        item_set_problem(item,
                         "its scrypt parameters (N=%llu, r=%llu, p=%llu) are invalid, or need more "
                         "memory than OpenSSL allows; " ITEM_USE_ITS_WRITER,
                         (unsigned long long)n, (unsigned long long)r, (unsigned long long)p);
#endif
}

void scheme_need_algorithm(struct item *item, enum need_operation operation,
                           struct algorithm algorithm, char name[NAME_SIZE])
{
    int nid = operation == NEED_DIGEST ? algorithm_digest(algorithm) : algorithm.nid;
    if (algorithm.oid.tag != TAG_OID)
        item_set_problem(item, "one of its algorithm identifiers is damaged; get another copy");
    if (nid == NID_undef || operation == NEED_UNKNOWN)
        ber_name(name, NAME_SIZE, algorithm.oid);
    else
        snprintf(name, NAME_SIZE, "%s", OBJ_nid2sn(nid));
    item_add_need(item, operation, name);
}

static void need_hmac(struct item *item, struct algorithm hmac, char name[NAME_SIZE])
{
    int digest = algorithm_hmac_digest(hmac);
    if (digest == NID_undef) {
        scheme_need_algorithm(item, NEED_UNKNOWN, hmac, name);
    } else {
        snprintf(name, NAME_SIZE, "%s", OBJ_nid2sn(digest));
        item_add_need(item, NEED_DIGEST, name);
    }
}

void scheme_need_kdf(struct item *item, struct algorithm kdf, char name[NAME_SIZE])
{
    struct kdf_parameters parameters = algorithm_kdf(kdf);
    char digest[NAME_SIZE];
    switch (kdf.nid) {
    case NID_id_pbkdf2:
        item_add_need(item, NEED_KDF, "PBKDF2");
        read_salt_and_count(item, kdf);
        if (ber_number(parameters.count) == 0)
            refuse_parameters(item, kdf);
        need_hmac(item, parameters.hmac, digest);
        snprintf(name, NAME_SIZE, "PBKDF2 (%.60s)", digest);
        break;
    case NID_id_scrypt:
        item_add_need(item, NEED_KDF, "SCRYPT");
        read_salt_and_count(item, kdf);
        read_scrypt_cost(item, parameters);
        snprintf(name, NAME_SIZE, "scrypt");
        break;
    default:
        scheme_need_algorithm(item, NEED_UNKNOWN, kdf, name);
    }
}

void scheme_check_length(struct item *item, const char *cipher, size_t length)
{
    const EVP_CIPHER *known = EVP_get_cipherbyname(cipher);
    size_t block_size = known ? (size_t)EVP_CIPHER_get_block_size(known) : 1;
    if (block_size > 1 && (length == 0 || length % block_size != 0))
        item_set_problem(item,
                         "its %lu encrypted bytes are not a whole number of %s blocks; get "
                         "another copy",
                         (unsigned long)length, cipher);
}

void scheme_check_mode(struct item *item, const char *cipher)
{
    const EVP_CIPHER *known = EVP_get_cipherbyname(cipher);
    if (known && ((EVP_CIPHER_get_flags(known) & EVP_CIPH_FLAG_AEAD_CIPHER) ||
                  EVP_CIPHER_get_mode(known) == EVP_CIPH_XTS_MODE))
        item_set_problem(item, "OpenSSL cannot use %s in this format; " ITEM_USE_ITS_WRITER,
                         cipher);
}

/* Except for RC2 and key wrapping, libcrypto takes the cipher's parameters to be just its IV. */
static bool is_usable_iv(const EVP_CIPHER *cipher, struct algorithm stated)
{
    size_t length = (size_t)EVP_CIPHER_get_iv_length(cipher);
    struct ber iv = stated.parameters;
    if (stated.nid == NID_rc2_cbc || EVP_CIPHER_get_mode(cipher) == EVP_CIPH_WRAP_MODE)
        return true;
    if (length == 0)
        return iv.tag == TAG_NONE || ber_is(iv, TAG_OCTETS);
    return ber_is(iv, TAG_OCTETS) && ber_string_length(iv) == length;
}

/* RC2's parameters start with a code for the key length (RFC 8018, B.2.3). OpenSSL knows three. */
static uint64_t rc2_key_length(struct algorithm rc2)
{
    uint64_t code = ber_number(ber_field(rc2.parameters, 0));
    return code == 160 ? 5 : code == 120 ? 8 : code == 58 ? 16 : 0;
}

/* PBES2 may state the lengths of the key and the IV, which must then be the cipher's. */
static void check_sizes(struct item *item, const char *cipher, struct pkcs5_parameters pbes2)
{
    const EVP_CIPHER *known = EVP_get_cipherbyname(cipher);
    if (!known)
        return;
    struct ber key_length = algorithm_kdf(pbes2.kdf).key_length;
    uint64_t wanted = pbes2.keyed.nid == NID_rc2_cbc ? rc2_key_length(pbes2.keyed)
                                                     : (uint64_t)EVP_CIPHER_get_key_length(known);
    if (wanted == 0 || (key_length.tag == TAG_INTEGER && ber_number(key_length) != wanted))
        item_set_problem(
            item, "it asks for a key length that OpenSSL's %s does not have; " ITEM_USE_ITS_WRITER,
            cipher);
    if (!is_usable_iv(known, pbes2.keyed))
        item_set_problem(
            item,
            "its IV is too short, too long or in a form that OpenSSL does not read for "
            "%s; " ITEM_USE_ITS_WRITER,
            cipher);
}

static void add_pbes2(struct item *item, const char *part, struct algorithm scheme, size_t length)
{
    struct pkcs5_parameters pbes2 = algorithm_pkcs5(scheme);
    if (pbes2.kdf.whole.tag != TAG_SEQUENCE || pbes2.keyed.whole.tag != TAG_SEQUENCE) {
        refuse_parameters(item, scheme);
        return;
    }
    char cipher[NAME_SIZE], kdf[NAME_SIZE], text[3 * NAME_SIZE];
    scheme_need_algorithm(item, NEED_CIPHER, pbes2.keyed, cipher);
    scheme_need_kdf(item, pbes2.kdf, kdf);
    scheme_check_mode(item, cipher);
    check_sizes(item, cipher, pbes2);
    scheme_check_length(item, cipher, length);
    snprintf(text, sizeof text, "PBES2 with %s and %s", cipher, kdf);
    item_add_layer(item, part, text);
}

void scheme_add_pbe(struct item *item, const char *part, struct algorithm scheme, size_t length)
{
    if (scheme.nid == NID_pbes2) {
        add_pbes2(item, part, scheme, length);
        return;
    }
    char name[NAME_SIZE];
    int cipher, digest;
    if (EVP_PBE_find(EVP_PBE_TYPE_OUTER, scheme.nid, &cipher, &digest, NULL) && cipher > 0) {
        ber_name(name, sizeof name, scheme.oid);
        item_add_need(item, NEED_CIPHER, OBJ_nid2sn(cipher));
        item_add_need(item, NEED_KDF, algorithm_is_pkcs12_pbe(scheme) ? "PKCS12KDF" : "PBKDF1");
        item_add_need(item, NEED_DIGEST, OBJ_nid2sn(digest));
        read_salt_and_count(item, scheme);
        scheme_check_length(item, OBJ_nid2sn(cipher), length);
    } else {
        scheme_need_algorithm(item, NEED_UNKNOWN, scheme, name);
    }
    item_add_layer(item, part, name);
}

static void need_pbmac1(struct item *item, struct algorithm scheme)
{
    char name[NAME_SIZE];
    struct pkcs5_parameters pbmac1 = algorithm_pkcs5(scheme);
    uint64_t key_length = ber_number(algorithm_kdf(pbmac1.kdf).key_length);
    if (pbmac1.kdf.nid != NID_id_pbkdf2 || key_length == 0 || key_length > LONGEST_MAC_KEY) {
        refuse_parameters(item, scheme);
        return;
    }
    if (key_length < SHORTEST_MAC_KEY)
        item_set_problem(
            item,
            "its PBMAC1 key has only %d of the %d bytes that RFC 9879 recommends, so its "
            "MAC could be forged; export the file again from its source",
            (int)key_length, SHORTEST_MAC_KEY);
    scheme_need_kdf(item, pbmac1.kdf, name);
    need_hmac(item, pbmac1.keyed, name);
    if (!scheme_openssl_is_at_least(3, 4))
        item->obstacle = "OpenSSL reads PBMAC1 only from version 3.4";
    else if (key_length > LONGEST_MAC_KEY_FOR_OPENSSL)
        item->obstacle = "its PBMAC1 key is longer than OpenSSL allows";
}

void scheme_add_mac(struct item *item, struct mac_data mac)
{
    if (mac.algorithm.nid == NID_pbmac1) {
        item_add_layer(item, "integrity", "PBMAC1");
        need_pbmac1(item, mac.algorithm);
        return;
    }
    char digest[NAME_SIZE], text[2 * NAME_SIZE];
    item_add_need(item, NEED_KDF, "PKCS12KDF");
    scheme_need_algorithm(item, NEED_DIGEST, mac.algorithm, digest);
    add_iterations(item, ber_number(mac.iterations));
    snprintf(text, sizeof text, "HMAC with %s", digest);
    item_add_layer(item, "integrity", text);
}
