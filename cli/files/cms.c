/*
 * CMS messages (RFC 5652). libcrypto checks the structure but has no call that gives the content's
 * cipher, so the fields are then read by position, as lists of values of any type.
 */
#include <stdio.h>

#include <openssl/cms.h>

#include "readers.h"

enum { AGREED_KEY = 0xa1, WRAPPING_KEY = 0xa2, PASSWORD = 0xa3, FIRST_OPTION = 0xa0 };
enum { SEQUENCE = V_ASN1_CONSTRUCTED | V_ASN1_SEQUENCE, SET = V_ASN1_CONSTRUCTED | V_ASN1_SET };

/* The first byte of a constructed value, or 0. */
static int tag_of(const ASN1_TYPE *value)
{
    if (!value || (value->type != V_ASN1_SEQUENCE && value->type != V_ASN1_SET &&
                   value->type != V_ASN1_OTHER))
        return 0;
    return ASN1_STRING_get0_data(value->value.asn1_string)[0];
}

/* Parses a constructed value as if its tag were SEQUENCE. The caller frees the result. */
static void *unpack(const ASN1_TYPE *value, const ASN1_ITEM *type)
{
    if (!tag_of(value))
        return NULL;
    int length = ASN1_STRING_length(value->value.asn1_string);
    unsigned char *copy =
        OPENSSL_memdup(ASN1_STRING_get0_data(value->value.asn1_string), (size_t)length);
    if (!copy)
        return NULL;
    copy[0] = SEQUENCE;
    const unsigned char *next = copy;
    void *result = ASN1_item_d2i(NULL, &next, length, type);
    OPENSSL_free(copy);
    return result;
}

static ASN1_SEQUENCE_ANY *fields_of(const ASN1_TYPE *value)
{
    return unpack(value, ASN1_ITEM_rptr(ASN1_SEQUENCE_ANY));
}

static void free_fields(ASN1_SEQUENCE_ANY *fields)
{
    sk_ASN1_TYPE_pop_free(fields, ASN1_TYPE_free);
}

static const ASN1_TYPE *first_tagged(const ASN1_SEQUENCE_ANY *fields, int tag)
{
    for (int i = 0; i < sk_ASN1_TYPE_num(fields); i++)
        if (tag_of(sk_ASN1_TYPE_value(fields, i)) == tag)
            return sk_ASN1_TYPE_value(fields, i);
    return NULL;
}

/* The caller frees the result. */
static X509_ALGOR *algorithm_in(struct item *item, const ASN1_TYPE *value)
{
    X509_ALGOR *algorithm = unpack(value, ASN1_ITEM_rptr(X509_ALGOR));
    if (!algorithm)
        item_problem(item, "one of its algorithm identifiers is damaged; get another copy");
    return algorithm;
}

static void add_layer(struct item *item, const char *part, enum operation operation,
                      const ASN1_TYPE *identifier)
{
    X509_ALGOR *algorithm = algorithm_in(item, identifier);
    if (!algorithm)
        return;
    char name[NAME_SIZE];
    need_algorithm(item, operation, algorithm, name);
    item_add_layer(item, part, name);
    X509_ALGOR_free(algorithm);
}

static void need_password(struct item *item, const ASN1_TYPE *identifier)
{
    char name[NAME_SIZE];
    X509_ALGOR *derivation = algorithm_in(item, identifier);
    if (derivation)
        need_key_derivation(item, derivation, name);
    X509_ALGOR_free(derivation);
}

/* Returns how this recipient would open the message. */
static enum format read_recipient(struct item *item, const ASN1_TYPE *recipient)
{
    ASN1_SEQUENCE_ANY *fields = fields_of(recipient);
    /* Every kind ends with how the message's key was encrypted, and then the result. */
    const ASN1_TYPE *method = sk_ASN1_TYPE_value(fields, sk_ASN1_TYPE_num(fields) - 2);
    ASN1_SEQUENCE_ANY *method_fields = fields_of(method);
    const ASN1_TYPE *inner_cipher = sk_ASN1_TYPE_value(method_fields, 1);
    enum format format = FORMAT_CMS_FOR_KEY;

    switch (tag_of(recipient)) {
    case AGREED_KEY:
        add_layer(item, "key agreement", NEED_CIPHER, inner_cipher);
        break;
    case WRAPPING_KEY:
        add_layer(item, "key wrap", NEED_CIPHER, method);
        format = FORMAT_CMS_FOR_WRAPPING_KEY;
        break;
    case PASSWORD:
        add_layer(item, "password", NEED_CIPHER, inner_cipher);
        need_password(item, first_tagged(fields, FIRST_OPTION));
        format = FORMAT_CMS_FOR_PASSWORD;
        break;
    default:
        item_add_layer(item, "recipient", "a public key");
    }
    free_fields(method_fields);
    free_fields(fields);
    return format;
}

static void read_encrypted(struct item *item, const ASN1_SEQUENCE_ANY *fields)
{
    ASN1_SEQUENCE_ANY *content = fields_of(first_tagged(fields, SEQUENCE));
    add_layer(item, "content", NEED_CIPHER, sk_ASN1_TYPE_value(content, 1));
    free_fields(content);

    enum format format = FORMAT_CMS_ENCRYPTED;
    ASN1_SEQUENCE_ANY *recipients = fields_of(first_tagged(fields, SET));
    for (int i = 0; i < sk_ASN1_TYPE_num(recipients); i++) {
        enum format way = read_recipient(item, sk_ASN1_TYPE_value(recipients, i));
        format = way < format ? way : format; /* any one will do: prefer a key, then a password */
    }
    free_fields(recipients);
    item_is(item, format, "encrypted CMS (PKCS#7) message");
}

static void read_signed(struct item *item, const ASN1_SEQUENCE_ANY *fields, bool has_content)
{
    item_is(item, has_content ? FORMAT_CMS_SIGNED : FORMAT_OTHER,
            "signed CMS (PKCS#7) message or list of certificates, not encrypted");
    if (has_content)
        item->note = "what was signed may itself be encrypted: inspect that too";
    ASN1_SEQUENCE_ANY *digests = fields_of(first_tagged(fields, SET));
    for (int i = 0; i < sk_ASN1_TYPE_num(digests); i++)
        add_layer(item, "signature", NEED_DIGEST, sk_ASN1_TYPE_value(digests, i));
    free_fields(digests);
}

/* The fields of the value inside: SEQUENCE { type, [0] { value } }. */
static ASN1_SEQUENCE_ANY *message_fields(struct bytes der)
{
    ASN1_SEQUENCE_ANY *outer = d2i_ASN1_SEQUENCE_ANY(NULL, &der.data, (long)der.length);
    ASN1_SEQUENCE_ANY *tagged = fields_of(sk_ASN1_TYPE_value(outer, 1));
    free_fields(outer);
    ASN1_SEQUENCE_ANY *fields = fields_of(sk_ASN1_TYPE_value(tagged, 0));
    free_fields(tagged);
    return fields;
}

void read_cms(struct item *item, struct bytes der)
{
    const unsigned char *next = der.data;
    CMS_ContentInfo *message = d2i_CMS_ContentInfo(NULL, &next, (long)der.length);
    if (!message) {
        item_is(item, FORMAT_OTHER, "CMS (PKCS#7) message");
        item_problem(item, "OpenSSL cannot read its structure; get another copy");
        return;
    }
    int type = OBJ_obj2nid(CMS_get0_type(message));
    bool has_content = CMS_is_detached(message) == 0 || item->storage.encoding == ENCODING_SMIME;
    CMS_ContentInfo_free(message);

    ASN1_SEQUENCE_ANY *fields = message_fields(der);
    switch (type) {
    case NID_pkcs7_enveloped:
    case NID_pkcs7_encrypted:
    case NID_id_smime_ct_authEnvelopedData:
        read_encrypted(item, fields);
        break;
    case NID_pkcs7_signed:
        read_signed(item, fields, has_content);
        break;
    case NID_pkcs7_data:
    case NID_pkcs7_digest:
    case NID_id_smime_ct_compressedData:
        item_is(item, FORMAT_OTHER, "CMS (PKCS#7) message, not encrypted");
        break;
    default:
        item_is(item, FORMAT_OTHER, "CMS (PKCS#7) message");
        item_problem(item, "OpenSSL does not open this kind; use the program that wrote it");
    }
    free_fields(fields);
}
