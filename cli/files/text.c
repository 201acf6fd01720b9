/* Finds out how a file is encoded, and undoes what editors and mail do to text. */
#include <string.h>

#include <openssl/cms.h>
#include <openssl/err.h>

#include "readers.h"

enum { LONGEST_BASE64_LINE = 76 };

static bool visit_binary(struct bytes bytes, struct storage storage, const struct visitor *visitor)
{
    struct item item = {.storage = storage};
    if (!read_binary(&item, bytes))
        return false;
    visitor->visit(&item, visitor->context);
    return true;
}

/* ASCII only, whatever the locale. `word` is in lower case. */
static bool mentions(struct bytes text, const char *word)
{
    size_t length = strlen(word);
    for (size_t start = 0; start + length <= text.length; start++) {
        size_t same = 0;
        while (same < length && (text.data[start + same] | 0x20) == word[same])
            same++;
        if (same == length)
            return true;
    }
    return false;
}

static bool read_smime(struct bytes text, struct storage storage, const struct visitor *visitor)
{
    if (!mentions(text, "content-type:") ||
        !(mentions(text, "pkcs7-mime") || mentions(text, "pkcs7-signature")))
        return false;
    struct item item = {.storage = storage};
    item.storage.encoding = ENCODING_SMIME;
    BIO *in = BIO_new_mem_buf(text.data, (int)text.length);
    CMS_ContentInfo *message = in ? SMIME_read_CMS(in, NULL) : NULL;
    unsigned char *der = NULL;
    int length = message ? i2d_CMS_ContentInfo(message, &der) : 0;
    CMS_ContentInfo_free(message);
    BIO_free(in);
    if (length > 0) {
        read_cms(&item, (struct bytes){der, (size_t)length});
    } else {
        item_is(&item, FORMAT_OTHER, "mail message");
        item_problem(&item, "OpenSSL cannot read it: it is damaged or cut short, or the S/MIME "
                            "part is an attachment, which you must save and inspect alone");
    }
    OPENSSL_free(der);
    visitor->visit(&item, visitor->context);
    return true;
}

static bool is_base64_digit(unsigned char letter)
{
    return (letter >= 'A' && letter <= 'Z') || (letter >= 'a' && letter <= 'z') ||
           (letter >= '0' && letter <= '9') || letter == '+' || letter == '/';
}

/* Gathers the digits and says how they were laid out. Returns their number, or 0 if not Base64. */
static size_t gather_base64(unsigned char *digits, struct bytes text, enum encoding *layout)
{
    size_t count = 0, column = 0, longest = 0;
    bool has_spaces = false;
    for (size_t i = 0; i < text.length; i++) {
        unsigned char letter = text.data[i];
        if (is_base64_digit(letter)) {
            digits[count++] = letter;
            longest = ++column > longest ? column : longest;
        } else if (letter == '\n') {
            has_spaces |= count == 0;
            column = 0;
        } else if (letter == ' ' || letter == '\t') {
            has_spaces = true;
        } else if (letter != '\r' && letter != '=') {
            return 0;
        }
    }
    if (!has_spaces && longest == count)
        *layout = ENCODING_BASE64_LINE;
    else if (!has_spaces && longest <= LONGEST_BASE64_LINE && column == 0)
        *layout = ENCODING_BASE64;
    else
        *layout = ENCODING_BASE64_UNTIDY;
    return count;
}

/* Not EVP_DecodeUpdate, which gives up on a file that is cut short. */
static bool read_base64(struct bytes text, struct storage storage, const struct visitor *visitor)
{
    size_t capacity = text.length + 3;
    unsigned char *digits = OPENSSL_malloc(capacity), *decoded = OPENSSL_malloc(capacity);
    size_t count = digits && decoded ? gather_base64(digits, text, &storage.encoding) : 0;
    bool found = false;
    if (count > 0) {
        memset(digits + count, 'A', 3);
        found = EVP_DecodeBlock(decoded, digits, (int)((count + 3) / 4 * 4)) > 0 &&
                visit_binary((struct bytes){decoded, count * 3 / 4}, storage, visitor);
    }
    OPENSSL_clear_free(digits, capacity);
    OPENSSL_clear_free(decoded, capacity);
    return found;
}

/* Copies the file as 8-bit text with line feeds, noting what that took. Returns the length. */
static size_t copy_as_text(unsigned char *text, struct bytes file, struct storage *storage)
{
    bool big_endian = starts_with(file, "\xfe\xff");
    storage->utf16 = big_endian || starts_with(file, "\xff\xfe");
    storage->byte_order_mark = starts_with(file, BYTE_ORDER_MARK);
    storage->bare_returns =
        !memchr(file.data, '\n', file.length) && memchr(file.data, '\r', file.length);
    if (storage->utf16 || storage->byte_order_mark)
        file = skip_bytes(file, storage->utf16 ? 2 : strlen(BYTE_ORDER_MARK));

    size_t length = 0, width = storage->utf16 ? 2 : 1;
    for (size_t i = 0; i + width <= file.length; i += width) {
        unsigned char letter = file.data[i + big_endian];
        if (storage->utf16 && file.data[i + !big_endian] != 0)
            letter = '?';
        text[length++] = storage->bare_returns && letter == '\r' ? '\n' : letter;
    }
    return length;
}

static bool read_text(struct bytes file, const struct visitor *visitor)
{
    unsigned char *copy = OPENSSL_malloc(file.length);
    if (!copy)
        return false;
    struct storage storage = {0};
    struct bytes text = {copy, copy_as_text(copy, file, &storage)};
    bool found = read_pem(text, storage, visitor) || read_smime(text, storage, visitor) ||
                 read_base64(text, storage, visitor);
    OPENSSL_clear_free(copy, file.length);
    return found;
}

bool read_items(struct bytes file, const struct visitor *visitor)
{
    bool found = file.length > 0 &&
                 (visit_binary(file, (struct storage){0}, visitor) || read_text(file, visitor));
    ERR_clear_error();
    return found;
}

static void ignore_item(const struct item *item, void *context)
{
    (void)item, (void)context;
}

bool has_items(struct bytes file)
{
    return read_items(file, &(struct visitor){ignore_item, NULL});
}
