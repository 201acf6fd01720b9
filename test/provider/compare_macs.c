/* The ISO 9797-1 MACs and MDC2, beside the same built step by step from OpenSSL's ciphers. */
#include "compare.h"

enum { LONGEST = 255 };

static void one_block(OSSL_LIB_CTX *library, const char *name, int encrypt, const uint8_t *key,
                      uint8_t block[8])
{
    EVP_CIPHER_CTX *context = start_cipher(library, name, encrypt, key, NULL);
    CHECK(EVP_Cipher(context, block, block, 8) == 8);
    EVP_CIPHER_CTX_free(context);
}

/* Returns the padded length. `padded` starts out zeroed. */
static size_t pad(uint8_t *padded, const uint8_t *text, size_t length, int method)
{
    memcpy(padded, text, length);
    if (method == 2)
        padded[length++] = 0x80;
    return (length + 7) / 8 * 8;
}

struct mac_case {
    bool retail;
    uint8_t key[24], iv[8];
    size_t key_length, size;
    int padding;
};

static void model_mac(OSSL_LIB_CTX *library, const struct mac_case *mac, const uint8_t *text,
                      size_t length, uint8_t result[8])
{
    static const char *const ciphers[] = {"DES-CBC", "DES-EDE-CBC", "DES-EDE3-CBC"};
    uint8_t padded[LONGEST + 9] = {0};
    length = pad(padded, text, length, mac->padding);
    length = length > 0 ? length : 8;
    EVP_CIPHER_CTX *cbc = start_cipher(library, ciphers[mac->retail ? 0 : mac->key_length / 8 - 1],
                                       1, mac->key, mac->iv);
    CHECK(update(cbc, padded, padded, length) == length);
    EVP_CIPHER_CTX_free(cbc);
    memcpy(result, padded + length - 8, 8);
    if (mac->retail) {
        one_block(library, "DES-ECB", 0, mac->key + 8, result);
        one_block(library, "DES-ECB", 1, mac->key, result);
    }
}

/* Starts a message, and changes whichever of the key and parameters the script says. */
static void init_mac(EVP_MAC_CTX *context, struct mac_case *mac, unsigned choice)
{
    OSSL_PARAM params[5] = {0}, *next = params;
    if (choice & 3) {
        random_fill(mac->key, sizeof mac->key);
        mac->key_length = mac->retail ? 16 : 8 + 8 * (size_t)(random_word() % 3);
    }
    if ((choice & 3) == 2)
        *next++ = OSSL_PARAM_construct_octet_string("key", mac->key, mac->key_length);
    if (choice & 4) {
        random_fill(mac->iv, sizeof mac->iv);
        *next++ = OSSL_PARAM_construct_octet_string("iv", mac->iv, 8);
    }
    if (choice & 8) {
        mac->size = 1 + (size_t)(random_word() % 8);
        *next++ = OSSL_PARAM_construct_size_t("size", &mac->size);
    }
    if (choice & 16) {
        mac->padding = 3 - mac->padding;
        *next = OSSL_PARAM_construct_int("padding", &mac->padding);
    }
    CHECK(EVP_MAC_init(context, choice & 1 ? mac->key : NULL, mac->key_length, params));
}

static size_t next_piece(struct script *script, size_t room)
{
    size_t piece = next_byte(script);
    piece = piece < 192 ? piece % 18 : piece - 176;
    return piece < room ? piece : room;
}

void compare_macs(struct libraries libraries, struct script script)
{
    uint8_t text[LONGEST], ours[8], theirs[8];
    seed_from(&script);
    struct mac_case mac = {
        .retail = next_byte(&script) % 2, .key_length = 16, .size = 8, .padding = 1};
    EVP_MAC_CTX *context = start_mac(libraries.ours, mac.retail ? "DES-RETAIL-MAC" : "DES-CBC-MAC");
    init_mac(context, &mac, next_byte(&script) | 1);
    random_fill(text, sizeof text);

    for (size_t length = 0, size; script.length > 0;) {
        unsigned choice = next_byte(&script);
        if (choice < 128) {
            size_t piece = next_piece(&script, LONGEST - length);
            CHECK(EVP_MAC_update(context, text + length, piece));
            length += piece;
        } else if (choice < 160) {
            EVP_MAC_CTX *copy = EVP_MAC_CTX_dup(context);
            EVP_MAC_CTX_free(context);
            context = copy;
        } else if (choice < 192) {
            init_mac(context, &mac, choice);
            length = 0;
        } else {
            model_mac(libraries.theirs, &mac, text, length, theirs);
            CHECK(EVP_MAC_final(context, ours, &size, mac.size) && size == mac.size);
            CHECK(EVP_MAC_CTX_get_mac_size(context) == size);
            CHECK_SAME(ours, theirs, size);
        }
    }
    EVP_MAC_CTX_free(context);
}

static void model_mdc2(OSSL_LIB_CTX *library, const uint8_t *text, size_t length, int padding,
                       uint8_t hash[16])
{
    uint8_t padded[LONGEST + 9] = {0};
    memset(hash, 0x52, 8);
    memset(hash + 8, 0x25, 8);
    length = pad(padded, text, length, padding);
    for (const uint8_t *block = padded; block < padded + length; block += 8) {
        uint8_t left[8], right[8];
        hash[0] = (hash[0] & 0x9f) | 0x40;
        hash[8] = (hash[8] & 0x9f) | 0x20;
        one_block(library, "DES-ECB", 1, hash, memcpy(left, block, 8));
        one_block(library, "DES-ECB", 1, hash + 8, memcpy(right, block, 8));
        for (size_t i = 0; i < 8; i++) {
            hash[i] = block[i] ^ (i < 4 ? left : right)[i];
            hash[8 + i] = block[i] ^ (i < 4 ? right : left)[i];
        }
    }
}

void compare_mdc2(struct libraries libraries, struct script script)
{
    uint8_t text[LONGEST], ours[16], theirs[16];
    EVP_MD *mdc2 = EVP_MD_fetch(libraries.ours, "MDC2", "provider=des");
    EVP_MD_CTX *context = EVP_MD_CTX_new(), *copy = EVP_MD_CTX_new();
    seed_from(&script);
    random_fill(text, sizeof text);
    while (script.length > 0) {
        int padding = (int)next_byte(&script) % 4;
        OSSL_PARAM params[] = {OSSL_PARAM_int("pad-type", &padding), OSSL_PARAM_END};
        size_t length = 0;
        CHECK(EVP_DigestInit_ex2(context, mdc2, padding > 0 ? params : NULL));
        for (unsigned pieces = next_byte(&script) % 5; pieces > 0; pieces--) {
            size_t piece = next_piece(&script, LONGEST - length);
            CHECK(EVP_DigestUpdate(context, text + length, piece));
            length += piece;
        }
        CHECK(EVP_MD_CTX_copy_ex(copy, context) && EVP_DigestFinal_ex(copy, ours, NULL));
        model_mdc2(libraries.theirs, text, length, padding, theirs);
        CHECK_SAME(ours, theirs, 16);
    }
    EVP_MD_CTX_free(context);
    EVP_MD_CTX_free(copy);
    EVP_MD_free(mdc2);
}
