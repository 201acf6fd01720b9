/* What libcrypto will fetch for an algorithm identifier of PKCS#5 or PKCS#12. */
#include <stdio.h>

#include <openssl/evp.h>

#include "readers.h"

/* libcrypto's name for it, or else its number. */
static void name_of(char name[NAME_SIZE], const X509_ALGOR *algorithm)
{
    if (OBJ_obj2txt(name, NAME_SIZE, algorithm->algorithm, 0) <= 0)
        snprintf(name, NAME_SIZE, "unnamed");
}

void need_algorithm(struct item *item, enum operation operation, const X509_ALGOR *algorithm,
                    char name[NAME_SIZE])
{
    int nid = OBJ_obj2nid(algorithm->algorithm);
    /* Some writers name a digest by its signature algorithm, and libcrypto lets them. */
    if (operation == NEED_DIGEST && EVP_get_digestbynid(nid))
        nid = EVP_MD_get_type(EVP_get_digestbynid(nid));
    if (nid == NID_undef || operation == NEED_UNKNOWN)
        name_of(name, algorithm);
    else
        snprintf(name, NAME_SIZE, "%s", OBJ_nid2sn(nid));
    item_add_need(item, operation, name);
}

/* The caller frees the result. */
static void *unpack_parameters(struct item *item, const X509_ALGOR *algorithm,
                               const ASN1_ITEM *type)
{
    void *parameters = ASN1_TYPE_unpack_sequence(type, algorithm->parameter);
    if (!parameters) {
        char name[NAME_SIZE];
        name_of(name, algorithm);
        item_problem(item, "its parameters for %s are damaged; get another copy", name);
    }
    return parameters;
}

static void need_pbkdf2(struct item *item, const X509_ALGOR *algorithm, char name[NAME_SIZE])
{
    item_add_need(item, NEED_KDF, "PBKDF2");
    snprintf(name, NAME_SIZE, "PBKDF2");
    PBKDF2PARAM *parameters = unpack_parameters(item, algorithm, ASN1_ITEM_rptr(PBKDF2PARAM));
    if (!parameters)
        return;
    int hmac = parameters->prf ? OBJ_obj2nid(parameters->prf->algorithm) : NID_hmacWithSHA1, digest;
    if (EVP_PBE_find(EVP_PBE_TYPE_PRF, hmac, NULL, &digest, NULL)) {
        item_add_need(item, NEED_DIGEST, OBJ_nid2sn(digest));
        snprintf(name, NAME_SIZE, "PBKDF2 (%s)", OBJ_nid2sn(digest));
    } else if (parameters->prf) {
        char unknown[NAME_SIZE];
        need_algorithm(item, NEED_UNKNOWN, parameters->prf, unknown);
    }
    PBKDF2PARAM_free(parameters);
}

void need_key_derivation(struct item *item, const X509_ALGOR *algorithm, char name[NAME_SIZE])
{
    switch (OBJ_obj2nid(algorithm->algorithm)) {
    case NID_id_pbkdf2:
        need_pbkdf2(item, algorithm, name);
        break;
    case NID_id_scrypt:
        snprintf(name, NAME_SIZE, "scrypt");
        item_add_need(item, NEED_KDF, "SCRYPT");
        break;
    default:
        need_algorithm(item, NEED_UNKNOWN, algorithm, name);
    }
}

static void add_pbes2_layer(struct item *item, const char *part, const X509_ALGOR *scheme)
{
    PBE2PARAM *parameters = unpack_parameters(item, scheme, ASN1_ITEM_rptr(PBE2PARAM));
    if (!parameters)
        return;
    char cipher[NAME_SIZE], derivation[NAME_SIZE], text[3 * NAME_SIZE];
    need_algorithm(item, NEED_CIPHER, parameters->encryption, cipher);
    need_key_derivation(item, parameters->keyfunc, derivation);
    snprintf(text, sizeof text, "PBES2 with %s and %s", cipher, derivation);
    item_add_layer(item, part, text);
    PBE2PARAM_free(parameters);
}

void add_password_layer(struct item *item, const char *part, const X509_ALGOR *scheme)
{
    int nid = OBJ_obj2nid(scheme->algorithm), cipher, digest;
    if (nid == NID_pbes2) {
        add_pbes2_layer(item, part, scheme);
        return;
    }
    char name[NAME_SIZE];
    if (EVP_PBE_find(EVP_PBE_TYPE_OUTER, nid, &cipher, &digest, NULL) && cipher > 0) {
        name_of(name, scheme);
        item_add_need(item, NEED_CIPHER, OBJ_nid2sn(cipher));
        bool is_pkcs12 =
            nid >= NID_pbe_WithSHA1And128BitRC4 && nid <= NID_pbe_WithSHA1And40BitRC2_CBC;
        item_add_need(item, NEED_KDF, is_pkcs12 ? "PKCS12KDF" : "PBKDF1");
        item_add_need(item, NEED_DIGEST, OBJ_nid2sn(digest));
        PBEPARAM_free(unpack_parameters(item, scheme, ASN1_ITEM_rptr(PBEPARAM)));
    } else {
        need_algorithm(item, NEED_UNKNOWN, scheme, name);
    }
    item_add_layer(item, part, name);
}
