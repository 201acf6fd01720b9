/* What a PEM block holds, going by its header and its content before its label. */
#include <string.h>

#include <openssl/pem.h>

#include "recognise.h"
#include "schemes.h"
#include "util/quote.h"

enum { SALT_SIZE = 8 };
enum { LONGEST_IGNORED_HEADER = 10 }; /* by OpenSSL's decoders */

/* Reads the hex digits after the cipher's name. Returns how many bytes they give. */
static int read_iv(struct pem_cipher *cipher, const char *text)
{
    int count = 0;
    for (text += strspn(text, " \t,"); count < (int)sizeof cipher->iv; text += 2) {
        int high = OPENSSL_hexchar2int((unsigned char)text[0]);
        int low = high < 0 ? -1 : OPENSSL_hexchar2int((unsigned char)text[1]);
        if (low < 0)
            break;
        cipher->iv[count++] = (unsigned char)(high << 4 | low);
    }
    return count;
}

static bool libcrypto_reads(const char *header)
{
    struct buffer copy = {0};
    buffer_printf(&copy, "%s", header);
    bool reads = PEM_get_EVP_CIPHER_INFO(copy.bytes, &(EVP_CIPHER_INFO){0});
    buffer_free(&copy);
    return reads;
}

static void read_encrypted(struct item *item, const char *header)
{
    const char *name = strstr(header, "DEK-Info:");
    name = name ? name + strlen("DEK-Info:") : "";
    name += strspn(name, " \t");
    size_t name_length = strcspn(name, ", \t\r\n");
    char text[3 * NAME_SIZE], quoted[NAME_SIZE];
    snprintf(text, NAME_SIZE, "%.*s", (int)name_length, name);
    const EVP_CIPHER *known = EVP_get_cipherbyname(text);
    if (!known) {
        quote_text(quoted, sizeof quoted, name, name_length);
        item_set_problem(
            item, "its DEK-Info line names a cipher that this OpenSSL does not know: %s", quoted);
        return;
    }
    struct pem_cipher *cipher = &item->pem_cipher;
    snprintf(cipher->name, sizeof cipher->name, "%s", EVP_CIPHER_get0_name(known));
    snprintf(text, sizeof text, "%s, with a key derived by MD5", cipher->name);
    item_add_layer(item, item->format == FORMAT_PEM_KEY ? "key" : "content", text);
    item_add_need(item, NEED_CIPHER, cipher->name);
    item_add_need(item, NEED_DIGEST, "MD5");
    scheme_check_mode(item, cipher->name);
    scheme_check_length(item, cipher->name, item->content.length);

    bool has_salt = read_iv(cipher, name + name_length) >= SALT_SIZE;
    if (has_salt && EVP_CIPHER_get_mode(known) == EVP_CIPH_ECB_MODE)
        item->obstacle = "OpenSSL refuses the header of a PEM block in ECB mode, with any provider";
    else if (!has_salt || !libcrypto_reads(header))
        item_set_problem(item,
                         "OpenSSL cannot read its header, which must be the line \"Proc-Type: "
                         "4,ENCRYPTED\" and then "
                         "\"DEK-Info: CIPHER,IV\"");
}

static bool has_own_headers(const char *header)
{
    while (text_starts_with(header, "Proc-Type:") || text_starts_with(header, "DEK-Info:")) {
        header += strcspn(header, "\n");
        header += strspn(header, "\n");
    }
    return *header != 0;
}

/* Whether `openssl` finds an item of this format under its label. */
static bool label_suits(const struct item *item)
{
    enum format format = item->format;
    const char *label = item->label;
    if (format == FORMAT_PKCS8)
        return text_equals(label, PEM_STRING_PKCS8);
    if (item_is_message(item))
        return text_equals(label, PEM_STRING_CMS) || text_equals(label, PEM_STRING_PKCS7);
    return format != FORMAT_PVK && format != FORMAT_PKCS12 && format != FORMAT_ENC;
}

/* Messages and the keys of other programs get advice of their own, whatever their label. */
static bool is_no_key(const struct item *item)
{
    return !item_holds_keys(item) && !item_is_message(item) && item->format != FORMAT_ENC &&
           item->format != FORMAT_UNKNOWN;
}

void recognise_pem(struct item *item, const char *header)
{
    const char *label = item->label;
    bool says_key = strstr(label, "PRIVATE KEY") != NULL;
    char quoted[NAME_SIZE];
    quote_text(quoted, sizeof quoted, label, strlen(label));
    snprintf(item->title, sizeof item->title, "block labelled %s", quoted);
    item->has_own_headers = has_own_headers(header);

    if (strstr(header, "ENCRYPTED") || strstr(header, "DEK-Info")) {
        item->format = says_key ? FORMAT_PEM_KEY : FORMAT_OTHER;
        if (says_key)
            snprintf(item->title, sizeof item->title, "encrypted traditional private key (%s)",
                     quoted);
        read_encrypted(item, header);
        return;
    }
    if (strlen(header) > LONGEST_IGNORED_HEADER)
        item->obstacle = "OpenSSL refuses a PEM block that has a header, such as \"Comment:\", "
                         "unless it starts with \"Proc-Type: 4,ENCRYPTED\"; remove the header";
    if (strstr(label, "PARAMETERS") || text_starts_with(label, "OpenVPN ")) {
        item->format = FORMAT_OTHER;
    } else if (recognise_binary(item)) {
        if (!label_suits(item))
            item->wrapping.encoding = ENCODING_ARMOURED;
        if (says_key && is_no_key(item)) {
            item_set_problem(item,
                             "its label says that it is a private key, but it holds something "
                             "else; correct the label, or find the key and " ITEM_SAVE_IT_ALONE);
            item->format = FORMAT_PEM_KEY;
        }
    } else if (says_key) {
        item->format = FORMAT_PEM_KEY;
        item_set_problem(item, "it holds no key in a form that des-provider knows; if the key is "
                               "encrypted, put back its Proc-Type and DEK-Info lines; if it is "
                               "encoded twice, decode it and " ITEM_SAVE_IT_ALONE);
    } else {
        item_set_problem(item, "des-provider does not know this kind of block");
    }
}

bool recognise_key_label(struct bytes block)
{
    struct bytes first_line = {block.data, block.length < NAME_SIZE ? block.length : NAME_SIZE};
    return bytes_contain(first_line, "PRIVATE KEY");
}

void recognise_damaged_pem(struct item *item, struct bytes block, const char *damage)
{
    item->content = block;
    if (recognise_binary(item)) /* armour that is not quite PEM */
        return;
    item_set_format(item, recognise_key_label(block) ? FORMAT_PEM_KEY : FORMAT_DAMAGED,
                    "unreadable block");
    item_set_problem(item, "%s", damage);
}
