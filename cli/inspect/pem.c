/* PEM blocks. We find each one, to know its lines, and libcrypto judges it. */
#include <stdio.h>
#include <string.h>

#include <openssl/err.h>
#include <openssl/pem.h>

#include "quote.h"
#include "readers.h"

enum { SALT_DIGITS = 16 };

static struct bytes first_letters(const char *text, size_t length)
{
    return (struct bytes){(const unsigned char *)text, length};
}

/* The one cipher whose header libcrypto refuses: ECB has no IV, but the IV is also the salt. */
static void read_ecb_salt(struct item *item, const char *salt, const char *label)
{
    item_problem(item, "OpenSSL refuses the header of a PEM block in ECB mode, with any provider");
    if (strspn(salt, "0123456789ABCDEFabcdef") >= SALT_DIGITS && strstr(label, "PRIVATE KEY")) {
        memcpy(item->salt, salt, SALT_DIGITS);
        item->format = FORMAT_PEM_BY_HAND;
    }
}

static void read_encrypted(struct item *item, const char *label, char *header, long body_length)
{
    const char *name = strstr(header, "DEK-Info:");
    name = name ? name + strlen("DEK-Info:") : "";
    name += strspn(name, " \t");
    size_t name_length = strcspn(name, ", \t\r\n");
    char text[3 * NAME_SIZE], quoted[NAME_SIZE];
    snprintf(text, NAME_SIZE, "%.*s", (int)name_length, name);
    const EVP_CIPHER *cipher = EVP_get_cipherbyname(text);
    if (!cipher) {
        quote_text(quoted, first_letters(name, name_length));
        item_problem(item, "its DEK-Info line names no cipher that this OpenSSL knows: %s", quoted);
        return;
    }
    snprintf(text, sizeof text, "%s, under a key derived with MD5", EVP_CIPHER_get0_name(cipher));
    item_add_layer(item, strstr(label, "PRIVATE KEY") ? "key" : "content", text);
    item_add_need(item, NEED_CIPHER, EVP_CIPHER_get0_name(cipher));
    item_add_need(item, NEED_DIGEST, "MD5");

    EVP_CIPHER_INFO parsed;
    int block_size = EVP_CIPHER_get_block_size(cipher);
    if (block_size > 1 && body_length % block_size != 0)
        item_problem(item, "its body is not a whole number of blocks; get another copy");
    else if (EVP_CIPHER_get_mode(cipher) == EVP_CIPH_ECB_MODE && name[name_length] == ',')
        read_ecb_salt(item, name + name_length + 1, label);
    else if (!PEM_get_EVP_CIPHER_INFO(header, &parsed))
        item_problem(item, "its header is damaged; it must be \"Proc-Type: 4,ENCRYPTED\" and then "
                           "\"DEK-Info: CIPHER,IV\"");
}

/* Whether `openssl` finds an item of this format under this label. */
static bool label_suits(enum format format, const char *label)
{
    if (format == FORMAT_KEY)
        return strcmp(label, PEM_STRING_PKCS8) == 0;
    if (format >= FORMAT_CMS_FOR_KEY && format <= FORMAT_CMS_SIGNED)
        return strcmp(label, PEM_STRING_CMS) == 0 || strcmp(label, PEM_STRING_PKCS7) == 0;
    return format == FORMAT_OTHER;
}

static void read_content(struct item *item, const char *label, char *header, struct bytes body)
{
    char quoted[NAME_SIZE];
    quote_text(quoted, first_letters(label, strlen(label)));
    snprintf(item->title, sizeof item->title, "block labelled %s", quoted);
    if (strstr(header, "ENCRYPTED") || strstr(header, "DEK-Info")) {
        if (strstr(label, "PRIVATE KEY")) {
            item->format = FORMAT_KEY;
            snprintf(item->title, sizeof item->title, "encrypted traditional private key (%s)",
                     quoted);
        }
        read_encrypted(item, label, header, (long)body.length);
    } else if (!read_binary(item, body)) {
        if (strstr(label, "PRIVATE KEY"))
            item_problem(item, "it holds no key; if it is encrypted, put back its Proc-Type and "
                               "DEK-Info lines");
        else if (!strstr(label, "PARAMETERS"))
            item_problem(item, "inspect does not know what it holds");
    } else if (!label_suits(item->format, label)) {
        item->storage.encoding = ENCODING_ARMOURED;
    }
}

static void read_block(struct item *item, BIO *block)
{
    char *label = NULL, *header = NULL;
    unsigned char *body = NULL;
    long length = 0;
    if (PEM_read_bio_ex(block, &label, &header, &body, &length, PEM_FLAG_EAY_COMPATIBLE)) {
        read_content(item, label, header, (struct bytes){body, (size_t)length});
    } else {
        item_is(item, FORMAT_OTHER, "damaged block");
        item_problem(item, "OpenSSL cannot decode it; it needs matching BEGIN and END lines, an "
                           "empty line only after a header, and whole lines of Base64");
    }
    OPENSSL_free(label);
    OPENSSL_free(header);
    OPENSSL_clear_free(body, (size_t)length);
    ERR_clear_error();
}

/* Takes the next line off the text, and returns it without its indentation. */
static struct bytes take_line(struct bytes *text, bool *indented)
{
    const unsigned char *end = memchr(text->data, '\n', text->length);
    struct bytes line = {text->data, end ? (size_t)(end - text->data) + 1 : text->length};
    text->data += line.length;
    text->length -= line.length;
    for (*indented = false; starts_with(line, " ") || starts_with(line, "\t"); *indented = true) {
        line.data++;
        line.length--;
    }
    return line;
}

/* Moves the block that the text starts with, if it has an END line before the next BEGIN. */
static bool take_block(struct bytes *text, struct storage *storage, BIO *block)
{
    for (storage->last_line = storage->first_line - 1; text->length > 0;) {
        struct bytes rest = *text;
        bool indented;
        struct bytes line = take_line(&rest, &indented);
        if (storage->last_line >= storage->first_line && starts_with(line, "-----BEGIN "))
            break;
        *text = rest;
        storage->last_line++;
        BIO_write(block, line.data, (int)line.length);
        /* libcrypto minds indentation everywhere but in the Base64, which has neither sign. */
        storage->indented |=
            indented && (starts_with(line, "-") || memchr(line.data, ':', line.length));
        if (starts_with(line, "-----END "))
            return true;
    }
    return false;
}

bool read_pem(struct bytes text, struct storage storage, const struct visitor *visitor)
{
    bool found = false;
    storage.encoding = ENCODING_PEM;
    for (size_t line_number = 1; text.length > 0; line_number++) {
        struct bytes rest = text;
        bool indented;
        if (!starts_with(take_line(&rest, &indented), "-----BEGIN ")) {
            text = rest;
            continue;
        }
        struct item item = {.storage = storage};
        item.storage.first_line = line_number;
        BIO *block = BIO_new(BIO_s_mem());
        if (take_block(&text, &item.storage, block)) {
            read_block(&item, block);
        } else {
            item_is(&item, FORMAT_OTHER, "damaged block");
            item_problem(&item, "no line after it starts with -----END: it is cut short, or has "
                                "lost its line breaks");
        }
        BIO_free(block);
        visitor->visit(&item, visitor->context);

        line_number = item.storage.last_line;
        storage.follows_a_block = found = true;
    }
    return found;
}
