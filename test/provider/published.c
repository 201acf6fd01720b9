/* The MACs, MDC2 and RC2: published values, under decrypt_only too, and what each must refuse. */
#include <stdio.h>

#include "library.h"

static OSSL_LIB_CTX *library;
static uint8_t key[40], text[64], expected[16], out[32];

static void mac_gives(const char *name, const char *key_hex, const void *message, size_t length,
                      int padding, const char *mac_hex)
{
    now_checking("%s %s", name, mac_hex);
    size_t size = from_hex(expected, sizeof expected, mac_hex), written;
    OSSL_PARAM params[] = {OSSL_PARAM_int("padding", &padding), OSSL_PARAM_size_t("size", &size),
                           OSSL_PARAM_END};
    CHECK(EVP_Q_mac(library, name, "provider=des", NULL, params, key,
                    from_hex(key, sizeof key, key_hex), message, length, out, sizeof out,
                    &written));
    CHECK(written == size && memcmp(out, expected, size) == 0);
}

static void published_macs(void)
{
    /* FIPS 113, appendix 2. */
    static const char fips[] = "7654321 Now is the time for ";
    mac_gives("DES-CBC-MAC", "0123456789abcdef", fips, 28, 1, "f1d30f6849312ca4");
    mac_gives("DES-CBC-MAC", "0123456789abcdef", fips, 28, 1, "f1d30f68");

    /* ICAO 9303, part 11, appendix D: the reader's MAC in basic access control, and a command's. */
    from_hex(text, 32, "72c29c2371cc9bdb65b779b8e8d37b29ecc154aa56a8799fae2f498f76ed92f2");
    mac_gives("DES-RETAIL-MAC", "7962d9ece03d1acd4c76089dce131543", text, 32, 2,
              "5f1448eea8ad90a7");
    from_hex(text, 27, "887022120c06c2270ca4020c800000008709016375432908c044f6");
    mac_gives("DES-RETAIL-MAC", "f1cb1f1fb5adf208806b89dc579dc1f8", text, 27, 2,
              "bf8b92d635ff24f8");

    /* An empty message is a block of zeros, so this is the key's usual check value. */
    mac_gives("DES-CBC-MAC", "0123456789abcdef", "", 0, 1, "d5d44f");
}

static void mac_refusals(const char *name, bool retail)
{
    now_checking("what %s refuses", name);
    size_t written;
    EVP_MAC_CTX *mac = start_mac(library, name);
    CHECK(!EVP_MAC_update(mac, text, 8) && failed_with(PROV_R_NO_KEY_SET));
    for (size_t length = 0; length <= sizeof key; length++) {
        bool fits = length == 16 || (!retail && (length == 8 || length == 24));
        CHECK(EVP_MAC_init(mac, key, length, NULL) == fits);
        CHECK(fits || failed_with(PROV_R_INVALID_KEY_LENGTH));
        CHECK(EVP_MAC_final(mac, out, &written, 8) == fits); /* never under the key before */
        CHECK(fits || failed_with(PROV_R_NO_KEY_SET));
    }

    OSSL_PARAM bad[][2] = {
        {OSSL_PARAM_int("size", &(int){0})},    {OSSL_PARAM_int("size", &(int){9})},
        {OSSL_PARAM_int("padding", &(int){0})}, {OSSL_PARAM_int("padding", &(int){3})},
        {OSSL_PARAM_int("key", &(int){1})},     {OSSL_PARAM_octet_string("iv", NULL, 8)},
    };
    for (size_t i = 0; i < COUNT(bad); i++)
        CHECK(!EVP_MAC_init(mac, key, 16, bad[i]) && failed_with(PROV_R_FAILED_TO_GET_PARAMETER));
    OSSL_PARAM short_iv[] = {OSSL_PARAM_octet_string("iv", key, 7), OSSL_PARAM_END};
    CHECK(!EVP_MAC_init(mac, key, 16, short_iv) && failed_with(PROV_R_INVALID_IV_LENGTH));
    CHECK(EVP_MAC_init(mac, key, 16, NULL) && EVP_MAC_CTX_get_block_size(mac) == 8);
    CHECK(!EVP_MAC_update(mac, NULL, 1) && failed_with(ERR_R_PASSED_NULL_PARAMETER));
    CHECK(!EVP_MAC_final(mac, out, &written, 7) && take_error());

    int padding = 0;
    OSSL_PARAM request[] = {OSSL_PARAM_int("padding", &padding), OSSL_PARAM_END};
    CHECK(EVP_MAC_CTX_get_params(mac, request) && padding == 1);
    CHECK(OSSL_PARAM_locate_const(EVP_MAC_CTX_settable_params(mac), "iv"));
    CHECK(OSSL_PARAM_locate_const(EVP_MAC_CTX_gettable_params(mac), "size"));
    EVP_MAC_CTX_free(mac);
}

/* The example of ISO/IEC 10118-2, under each padding method. */
static void published_mdc2(void)
{
    static const char *const hashes[] = {"42e50cd224baceba760bdd2bd409281a",
                                         "2e4679b5add9ca7535d87afeab33bee2"};
    now_checking("MDC2");
    EVP_MD *mdc2 = EVP_MD_fetch(library, "2.5.8.3.101", "provider=des");
    EVP_MD_CTX *context = EVP_MD_CTX_new();
    CHECK(mdc2 && EVP_MD_get_size(mdc2) == 16 && EVP_MD_get_block_size(mdc2) == 8);
    CHECK(EVP_MD_is_a(mdc2, "MDC2") && EVP_MD_get_flags(mdc2) == 0);
    CHECK(OSSL_PARAM_locate_const(EVP_MD_gettable_params(mdc2), "size"));
    CHECK(OSSL_PARAM_locate_const(EVP_MD_settable_ctx_params(mdc2), "pad-type"));
    for (int method = 2; method >= 1; method--) { /* an init goes back to the first method */
        OSSL_PARAM params[] = {OSSL_PARAM_int("pad-type", &method), OSSL_PARAM_END};
        CHECK(EVP_DigestInit_ex2(context, mdc2, NULL) &&
              (method == 1 || EVP_MD_CTX_set_params(context, params)) &&
              EVP_DigestUpdate(context, "Now is the time for all ", 24) &&
              EVP_DigestFinal_ex(context, out, NULL));
        CHECK_SAME(out, expected, from_hex(expected, 16, hashes[method - 1]));
    }
    OSSL_PARAM mistyped[] = {OSSL_PARAM_utf8_string("pad-type", "2", 1), OSSL_PARAM_END};
    CHECK(!EVP_DigestInit_ex2(context, mdc2, mistyped) &&
          failed_with(PROV_R_FAILED_TO_GET_PARAMETER));
    EVP_MD_CTX_free(context);
    EVP_MD_free(mdc2);
}

/* RFC 2268, section 5. */
static void published_rc2(void)
{
    static const struct {
        int bits;
        const char *key, *plaintext, *ciphertext;
    } cases[] = {
        {63, "0000000000000000", "0000000000000000", "ebb773f993278eff"},
        {64, "ffffffffffffffff", "ffffffffffffffff", "278b27e42e2f0d49"},
        {64, "3000000000000000", "1000000000000001", "30649edf9be7d2c2"},
        {64, "88", "0000000000000000", "61a8a244adacccf0"},
        {64, "88bca90e90875a", "0000000000000000", "6ccf4308974c267f"},
        {128, "88bca90e90875a7f0f79c384627bafb2", "0000000000000000", "2269552ab0f85ca6"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        now_checking("RC2, %s", cases[i].ciphertext);
        EVP_CIPHER_CTX *context = start_cipher(library, "RC2-CBC", 0, NULL, NULL);
        CHECK(EVP_CIPHER_CTX_set_key_length(context, (int)from_hex(key, 16, cases[i].key)) > 0 &&
              set_number(context, "keybits", cases[i].bits) &&
              EVP_DecryptInit_ex2(context, NULL, key, NULL, NULL));
        from_hex(out, 8, cases[i].ciphertext);
        CHECK(EVP_Cipher(context, out, out, 8) == 8);
        CHECK_SAME(out, expected, from_hex(expected, 8, cases[i].plaintext));
        EVP_CIPHER_CTX_free(context);
    }
}

static void rc2_refusals(const char *name)
{
    now_checking("what %s refuses", name);
    int length, flag = 0;
    EVP_CIPHER_CTX *context = start_cipher(library, name, 1, NULL, NULL);
    CHECK(!EVP_EncryptInit_ex2(context, NULL, key, key, NULL) && refused_by("read_rc2"));
    CHECK(EVP_DecryptInit_ex2(context, NULL, key, key, NULL));
    CHECK(!EVP_EncryptInit_ex2(context, NULL, NULL, NULL, NULL) && refused_by("read_rc2"));
    CHECK(!EVP_EncryptUpdate(context, out, &length, text, 16) && refused_by("read_rc2"));
    CHECK(EVP_Cipher(context, out, text, 16) < 0 && refused_by("read_rc2"));
    CHECK(!EVP_EncryptFinal_ex(context, out, &length) && refused_by("read_rc2"));

    OSSL_PARAM params[] = {OSSL_PARAM_int("decrypt-only", &flag), OSSL_PARAM_END};
    CHECK(EVP_CIPHER_get_params((EVP_CIPHER *)EVP_CIPHER_CTX_get0_cipher(context), params) && flag);
    CHECK(EVP_DecryptInit_ex2(context, NULL, key, key, NULL));
    CHECK(!set_number(context, "keylen", 0) && failed_with(PROV_R_INVALID_KEY_LENGTH));
    CHECK(!set_number(context, "keybits", -1) && failed_with(PROV_R_FAILED_TO_GET_PARAMETER));
    CHECK(set_number(context, "keylen", 7));
    CHECK(!EVP_DecryptUpdate(context, out, &length, text, 16) && failed_with(PROV_R_NO_KEY_SET));
    OSSL_PARAM asn1[] = {OSSL_PARAM_octet_string("alg_id_param", out, sizeof out), OSSL_PARAM_END};
    CHECK(set_number(context, "keybits", 56) && !EVP_CIPHER_CTX_get_params(context, asn1) &&
          failed_with(PROV_R_FAILED_TO_SET_PARAMETER));
    EVP_CIPHER_CTX_free(context);
}

int main(int argc, char **argv)
{
    const char *backend = des_backend_name(backend_under_test(argc, argv));
    for (int decrypt_only = 0; decrypt_only < 2; decrypt_only++) {
        char settings[80];
        snprintf(settings, sizeof settings, "backend = %s\nread_rc2 = yes\ndecrypt_only = %d",
                 backend, decrypt_only);
        library = library_with_settings(settings);
        published_macs();
        mac_refusals("DES-CBC-MAC", false);
        mac_refusals("DES-RETAIL-MAC", true);
        published_mdc2();
        published_rc2();
        for (size_t i = 0; i < COUNT(rc2_names); i++)
            rc2_refusals(rc2_names[i]);
        OSSL_LIB_CTX_free(library);
    }
    return 0;
}
