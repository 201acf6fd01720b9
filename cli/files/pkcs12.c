/* The parts of a PKCS#12 file that can be seen without its password. */
#include <stdio.h>

#include <openssl/pkcs12.h>

#include "readers.h"

/* libcrypto's parser bounds the nesting. */
static void read_bags(struct item *item, const STACK_OF(PKCS12_SAFEBAG) * bags)
{
    for (int i = 0; i < sk_PKCS12_SAFEBAG_num(bags); i++) {
        const PKCS12_SAFEBAG *bag = sk_PKCS12_SAFEBAG_value(bags, i);
        const X509_ALGOR *scheme;
        switch (PKCS12_SAFEBAG_get_nid(bag)) {
        case NID_pkcs8ShroudedKeyBag:
            X509_SIG_get0(PKCS12_SAFEBAG_get0_pkcs8(bag), &scheme, NULL);
            add_password_layer(item, "key", scheme);
            item->key_count++;
            break;
        case NID_keyBag:
            item_add_layer(item, "key", "not encrypted");
            item->key_count++;
            break;
        case NID_certBag:
            item_add_layer(item, "certificates", "not encrypted");
            item->may_have_certificates = true;
            break;
        case NID_safeContentsBag:
            read_bags(item, PKCS12_SAFEBAG_get0_safes(bag));
            break;
        default: /* `openssl pkcs12` passes over the other kinds */
            break;
        }
    }
}

static void read_safe(struct item *item, PKCS7 *safe)
{
    STACK_OF(PKCS12_SAFEBAG) *bags = NULL;
    if (safe->d.ptr && PKCS7_type_is_encrypted(safe)) {
        add_password_layer(item, "certificates", safe->d.encrypted->enc_data->algorithm);
        item->may_have_certificates = true;
    } else if (PKCS7_type_is_enveloped(safe)) {
        item_problem(item, "a part is encrypted to a public key, which OpenSSL does not read; "
                           "export it again under a password");
    } else if (safe->d.ptr && (bags = PKCS12_unpack_p7data(safe)) != NULL) {
        read_bags(item, bags);
    } else {
        item_problem(item, "one of its parts is damaged; get another copy");
    }
    sk_PKCS12_SAFEBAG_pop_free(bags, PKCS12_SAFEBAG_free);
}

/* RFC 9579 gives PBMAC1 the same parameters as PBES2, with a MAC in place of the cipher. */
static void need_pbmac1(struct item *item, const X509_ALGOR *scheme)
{
    char name[NAME_SIZE];
    PBE2PARAM *parameters = ASN1_TYPE_unpack_sequence(ASN1_ITEM_rptr(PBE2PARAM), scheme->parameter);
    if (!parameters)
        item_problem(item, "its parameters for PBMAC1 are damaged; get another copy");
    else if (OPENSSL_version_major() == 3 && OPENSSL_version_minor() < 4)
        item_problem(item, "PBMAC1 needs OpenSSL 3.4; use that, or give `openssl pkcs12` the "
                           "option -nomacver, which skips the integrity check");
    else
        need_key_derivation(item, parameters->keyfunc, name);
    PBE2PARAM_free(parameters);
}

static void read_mac(struct item *item, const PKCS12 *file)
{
    const X509_ALGOR *algorithm;
    PKCS12_get0_mac(NULL, &algorithm, NULL, NULL, file);
    if (!algorithm) {
        item_add_layer(item, "integrity", "none");
    } else if (OBJ_obj2nid(algorithm->algorithm) == NID_pbmac1) {
        item_add_layer(item, "integrity", "PBMAC1");
        need_pbmac1(item, algorithm);
    } else {
        char digest[NAME_SIZE], text[2 * NAME_SIZE];
        item_add_need(item, NEED_KDF, "PKCS12KDF");
        need_algorithm(item, NEED_DIGEST, algorithm, digest);
        snprintf(text, sizeof text, "HMAC with %s", digest);
        item_add_layer(item, "integrity", text);
    }
}

void read_pkcs12(struct item *item, struct bytes der)
{
    item_is(item, FORMAT_PKCS12, "PKCS#12 file");
    PKCS12 *file = d2i_PKCS12(NULL, &der.data, (long)der.length);
    STACK_OF(PKCS7) *safes = file ? PKCS12_unpack_authsafes(file) : NULL;
    if (safes) {
        for (int i = 0; i < sk_PKCS7_num(safes); i++)
            read_safe(item, sk_PKCS7_value(safes, i));
        read_mac(item, file);
        if (item->key_count == 0)
            item->note = "no key is in sight; if one lies among encrypted certificates, it may "
                         "need other algorithms";
        else if (item->key_count > 1)
            item->note =
                "it has several keys, and `openssl pkcs12 -export` would keep only the first";
    } else {
        item_problem(item, "OpenSSL cannot read its list of parts; get another copy");
    }
    sk_PKCS7_pop_free(safes, PKCS7_free);
    PKCS12_free(file);
}
