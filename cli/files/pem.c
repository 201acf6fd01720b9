/* PEM blocks. We find each one, to know its lines, and libcrypto judges it. */
#include <stdio.h>
#include <string.h>

#include <openssl/pem.h>

#include "readers.h"
#include "util/quote.h"

enum { SALT_DIGITS = 16 };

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
        quote_text(quoted, sizeof quoted, name, name_length);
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
    quote_text(quoted, sizeof quoted, label, strlen(label));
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

static bool read_block(struct item *item, struct bytes block)
{
    char *label = NULL, *header = NULL;
    unsigned char *body = NULL;
    long length = 0;
    BIO *in = BIO_new_mem_buf(block.data, (int)block.length);
    bool decoded = in && PEM_read_bio(in, &label, &header, &body, &length);
    if (decoded)
        read_content(item, label, header, (struct bytes){body, (size_t)length});
    BIO_free(in);
    OPENSSL_free(label);
    OPENSSL_free(header);
    OPENSSL_clear_free(body, (size_t)length);
    return decoded;
}

/* Takes the next line off the text, and returns it without its indentation. */
static struct bytes take_line(struct bytes *text)
{
    const unsigned char *end = memchr(text->data, '\n', text->length);
    struct bytes line = {text->data, end ? (size_t)(end - text->data) + 1 : text->length};
    *text = skip_bytes(*text, line.length);
    if (starts_with(line, BYTE_ORDER_MARK)) /* left by joining files */
        line = skip_bytes(line, strlen(BYTE_ORDER_MARK));
    while (starts_with(line, " ") || starts_with(line, "\t"))
        line = skip_bytes(line, 1);
    return line;
}

static bool read_indented_block(struct item *item, struct bytes block)
{
    size_t capacity = block.length, length = 0;
    unsigned char *copy = OPENSSL_malloc(capacity);
    while (copy && block.length > 0) {
        struct bytes line = take_line(&block);
        memcpy(copy + length, line.data, line.length);
        length += line.length;
    }
    item->storage.indented = copy && read_block(item, (struct bytes){copy, length});
    OPENSSL_clear_free(copy, capacity);
    return item->storage.indented;
}

/* Takes lines up to an END line, counting them. False if the text ends or a block begins first. */
static bool take_rest_of_block(struct bytes *text, size_t *line_number)
{
    while (text->length > 0) {
        struct bytes rest = *text, line = take_line(&rest);
        if (starts_with(line, "-----BEGIN "))
            break;
        *text = rest;
        ++*line_number;
        if (starts_with(line, "-----END "))
            return true;
    }
    return false;
}

bool read_pem(struct bytes text, struct storage storage, const struct visitor *visitor)
{
    bool found = false, found_rival = false;
    storage.encoding = ENCODING_PEM;
    for (size_t line_number = 1; text.length > 0; line_number++) {
        struct bytes block = text, line = take_line(&text);
        if (!starts_with(line, "-----BEGIN "))
            continue;
        struct item item = {.storage = storage, .title = "damaged block"};
        item.storage.first_line = line_number;
        bool ends = take_rest_of_block(&text, &line_number);
        item.storage.last_line = line_number;
        block.length -= text.length;
        if (!ends)
            item_problem(&item, "it has no END line: it is cut short, or has lost its line breaks");
        else if (!read_block(&item, block) && !read_indented_block(&item, block))
            item_problem(&item,
                         "it is damaged or cut short; OpenSSL needs matching BEGIN and END lines, "
                         "64 Base64 digits a line, and an empty line only after a header");
        /* `openssl pkey` passes over a certificate, where `openssl cms` takes it for a message. */
        item.storage.follows_a_block = item.format == FORMAT_KEY ? found_rival : found;
        visitor->visit(&item, visitor->context);

        found = true;
        found_rival |= !starts_with(line, "-----BEGIN CERTIFICATE-") &&
                       !starts_with(line, "-----BEGIN EC PARAMETERS-");
    }
    return found;
}
