/* Tells the binary formats apart, and reads the simple ones. */
#include <stdint.h>
#include <string.h>

#include "readers.h"

/* Often taken for OpenSSL's files. No provider helps with these. */
static const struct foreign_format {
    const char *start, *title, *program;
} foreign_formats[] = {
    {"\xfe\xed\xfe\xed", "Java key store (JKS)", "keytool -importkeystore"},
    {"\xce\xce\xce\xce", "Java key store (JCEKS)", "keytool -importkeystore"},
    {"openssh-key-v1", "OpenSSH private key", "ssh-keygen -p"},
    {"PuTTY-User-Key-File-", "PuTTY private key", "puttygen"},
    {"---- BEGIN SSH2 ENCRYPTED PRIVATE KEY", "ssh.com private key", "puttygen"},
    {"-----BEGIN PGP ", "OpenPGP data", "gpg"},
};

static bool read_foreign(struct item *item, struct bytes bytes)
{
    for (size_t i = 0; i < COUNT(foreign_formats); i++) {
        if (starts_with(bytes, foreign_formats[i].start)) {
            item_is(item, FORMAT_OTHER, foreign_formats[i].title);
            item_problem(item, "OpenSSL does not read this format; use `%s`",
                         foreign_formats[i].program);
            return true;
        }
    }
    return false;
}

static bool read_enc(struct item *item, struct bytes bytes)
{
    enum { HEADER = 16 };
    if (!starts_with(bytes, "Salted__"))
        return false;
    item_is(item, FORMAT_ENC, "`openssl enc` file");
    if (bytes.length < HEADER)
        item_problem(item, "it is cut short, within its salt; get another copy");
    else
        item->ciphertext_length = bytes.length - HEADER;
    return true;
}

static uint64_t little_endian(const unsigned char *bytes)
{
    return bytes[0] | (uint64_t)bytes[1] << 8 | (uint64_t)bytes[2] << 16 | (uint64_t)bytes[3] << 24;
}

static bool read_pvk(struct item *item, struct bytes bytes)
{
    enum { SALT_LENGTH_AT = 16, KEY_LENGTH_AT = 20, HEADER = 24 };
    if (!starts_with(bytes, "\x1e\xf1\xb5\xb0"))
        return false;
    item_is(item, FORMAT_PVK, "Microsoft PVK private key");
    if (bytes.length < HEADER ||
        bytes.length - HEADER < little_endian(bytes.data + SALT_LENGTH_AT) +
                                    little_endian(bytes.data + KEY_LENGTH_AT)) {
        item_problem(item, "it is cut short; get another copy");
    } else if (little_endian(bytes.data + SALT_LENGTH_AT) == 0) {
        item_add_layer(item, "key", "not encrypted");
    } else {
        item_add_layer(item, "key", "RC4, under a key derived with SHA1");
        item_add_need(item, NEED_CIPHER, "RC4");
        if (OPENSSL_version_major() > 3 || OPENSSL_version_minor() >= 2)
            item_add_need(item, NEED_KDF, "PVKKDF");
        item_add_need(item, NEED_DIGEST, "SHA1");
    }
    return true;
}

static void read_pkcs8(struct item *item, struct bytes der)
{
    item_is(item, FORMAT_KEY, "encrypted PKCS#8 private key");
    X509_SIG *key = d2i_X509_SIG(NULL, &der.data, (long)der.length);
    if (key) {
        const X509_ALGOR *scheme;
        X509_SIG_get0(key, &scheme, NULL);
        add_password_layer(item, "key", scheme);
    } else {
        item_problem(item, "OpenSSL cannot read its structure; get another copy");
    }
    X509_SIG_free(key);
}

/* The types of its first three fields tell what a SEQUENCE is. The first match counts. */
enum { ANY = -100, NONE = 0 };
static const struct shape {
    int fields[3];
    void (*read)(struct item *item, struct bytes der);
    const char *title; /* of what needs no reading */
} shapes[] = {
    {{V_ASN1_SEQUENCE, V_ASN1_OCTET_STRING, NONE}, read_pkcs8, NULL},
    {{V_ASN1_OBJECT, V_ASN1_OTHER, NONE}, read_cms, NULL},
    {{V_ASN1_INTEGER, V_ASN1_SEQUENCE, V_ASN1_SEQUENCE}, read_pkcs12, NULL},
    {{V_ASN1_INTEGER, V_ASN1_SEQUENCE, NONE}, read_pkcs12, NULL},
    {{V_ASN1_INTEGER, V_ASN1_SEQUENCE, V_ASN1_OCTET_STRING},
     NULL,
     "PKCS#8 private key, not encrypted"},
    {{V_ASN1_INTEGER, V_ASN1_OCTET_STRING, ANY}, NULL, "EC private key, not encrypted"},
    {{V_ASN1_INTEGER, V_ASN1_INTEGER, ANY}, NULL, "RSA or DSA key or parameters, not encrypted"},
    {{V_ASN1_SEQUENCE, V_ASN1_BIT_STRING, NONE}, NULL, "public key, not encrypted"},
    {{V_ASN1_SEQUENCE, V_ASN1_SEQUENCE, V_ASN1_BIT_STRING},
     NULL,
     "certificate, request or revocation list, not encrypted"},
};

static bool has_shape(const ASN1_SEQUENCE_ANY *fields, const struct shape *shape)
{
    for (int i = 0; i < (int)COUNT(shape->fields); i++) {
        const ASN1_TYPE *field = sk_ASN1_TYPE_value(fields, i);
        if (shape->fields[i] != ANY && shape->fields[i] != (field ? field->type : NONE))
            return false;
    }
    return true;
}

static void wipe_field(ASN1_TYPE *field)
{
    if (field->type == V_ASN1_INTEGER || field->type == V_ASN1_OCTET_STRING ||
        field->type == V_ASN1_SEQUENCE) {
        ASN1_STRING_clear_free(field->value.asn1_string);
        field->value.asn1_string = NULL;
    }
    ASN1_TYPE_free(field);
}

/* Keeps out text that starts with "0", and nearly all ciphertext. */
static bool starts_like_asn1(struct bytes bytes)
{
    if (!starts_with(bytes, "\x30") || bytes.length < 2 || bytes.data[1] > 0x84)
        return false;
    bool is_long = bytes.data[1] >= 0x80;
    size_t first_field = is_long ? 2 + (bytes.data[1] & 7U) : 2;
    if (bytes.length <= first_field)
        return is_long;
    int tag = bytes.data[first_field];
    return tag == V_ASN1_INTEGER || tag == V_ASN1_OBJECT ||
           (tag == 0x30 && (is_long || (bytes.length > 4 && bytes.data[4] == V_ASN1_OBJECT)));
}

static void explain_bad_asn1(struct item *item, struct bytes bytes)
{
    const unsigned char *content = bytes.data;
    long length = 0;
    int tag, class;
    ASN1_get_object(&content, &length, &tag, &class, (long)bytes.length);
    unsigned long declared = (unsigned long)(content - bytes.data) + (unsigned long)length;

    item_is(item, FORMAT_OTHER, "ASN.1 data, such as a key, a PKCS#12 file or a message");
    if (declared > bytes.length)
        item_problem(item, "it is cut short, at %lu of %lu bytes; get another copy",
                     (unsigned long)bytes.length, declared);
    else
        item_problem(item, "it is damaged or cut short; get another copy");
}

static bool read_asn1(struct item *item, struct bytes bytes)
{
    if (!starts_like_asn1(bytes))
        return false;
    const unsigned char *next = bytes.data;
    ASN1_SEQUENCE_ANY *fields = d2i_ASN1_SEQUENCE_ANY(NULL, &next, (long)bytes.length);
    if (!fields) {
        explain_bad_asn1(item, bytes);
        return true;
    }
    const struct shape *shape = NULL;
    for (size_t i = 0; i < COUNT(shapes) && !shape; i++)
        if (has_shape(fields, &shapes[i]))
            shape = &shapes[i];
    sk_ASN1_TYPE_pop_free(fields, wipe_field);

    if (shape && shape->read)
        shape->read(item, bytes);
    else if (shape)
        item_is(item, FORMAT_OTHER, shape->title);
    return shape != NULL;
}

bool read_binary(struct item *item, struct bytes bytes)
{
    return read_enc(item, bytes) || read_pvk(item, bytes) || read_asn1(item, bytes) ||
           read_foreign(item, bytes);
}
