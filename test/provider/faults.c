/* OpenSSL's own DES has each of these faults (docs/differences.md). Ours must not. */
#include <limits.h>

#include <openssl/prov_ssl.h>

#include "library.h"

static OSSL_LIB_CTX *library;
static uint8_t key[24], iv[8], text[64], out[128];
static int length;

static EVP_CIPHER_CTX *start(const char *name, int encrypt)
{
    return start_cipher(library, name, encrypt, key, iv);
}

static void restart(EVP_CIPHER_CTX *context, int encrypt)
{
    CHECK(EVP_CipherInit_ex2(context, NULL, NULL, NULL, encrypt, NULL));
}

static void overlapping_updates(EVP_CIPHER_CTX *context)
{
    uint8_t ciphertext[72];
    CHECK(finish(context, ciphertext, text, 64) == 72);
    for (size_t first = 1; first <= 16; first++)
        for (size_t ahead = 0; ahead < 12; ahead++) {
            restart(context, 0);
            size_t done = update(context, out, ciphertext, first);
            memcpy(out + done, ciphertext + first, 72 - first);
            CHECK(done + finish(context, out + done + ahead, out + done, 72 - first) == 64);
            CHECK_SAME(out + done + ahead, text + done, 64 - done);
        }
}

static void wrap_in_place(EVP_CIPHER_CTX *context)
{
    memcpy(out, text, 24);
    CHECK(finish(context, out, out, 24) == 40);
    restart(context, 0);
    CHECK(finish(context, out, out, 40) == 24);
    CHECK_SAME(out, text, 24);
}

static void wrap_without_key_and_copied(EVP_CIPHER_CTX *context)
{
    EVP_CIPHER_CTX *other = start_cipher(library, "DES3-WRAP", 1, NULL, NULL);
    CHECK(!EVP_CipherUpdate(other, out, &length, text, 24) && failed_with(PROV_R_NO_KEY_SET));
    CHECK(EVP_CIPHER_CTX_copy(other, context) && update(other, out, text, 24) == 40);
    restart(context, 0);
    CHECK(update(context, out, out, 40) == 24 && memcmp(out, text, 24) == 0);
    EVP_CIPHER_CTX_free(other);
}

static void lengths_in_bits(EVP_CIPHER_CTX *context)
{
    uint8_t whole[2];
    update(context, whole, text, 2);
    restart(context, 1);
    EVP_CIPHER_CTX_set_flags(context, EVP_CIPH_FLAG_LENGTH_BITS);
    memset(out, 0xff, 16);
    CHECK(update(context, out, text, 11) == 11);
    CHECK(out[0] == whole[0] && out[1] == (whole[1] | 0x1f) && out[2] == 0xff);
}

static void values_out_of_range(EVP_CIPHER_CTX *context)
{
    CHECK(set_number(context, "num", 7));
    CHECK(!set_number(context, "num", 8) && failed_with(PROV_R_FAILED_TO_GET_PARAMETER));
    CHECK(EVP_CIPHER_CTX_get_num(context) == 7);
    CHECK(!set_number(context, "tls-mac-size", 65) && failed_with(PROV_R_FAILED_TO_GET_PARAMETER));
}

static void random_key_in_short_buffer(EVP_CIPHER_CTX *context)
{
    for (size_t size = 1; size <= 24; size++) {
        OSSL_PARAM params[] = {OSSL_PARAM_octet_string("randkey", out, size), OSSL_PARAM_END};
        memset(out, 0, 32);
        if (size < 24)
            CHECK(!EVP_CIPHER_CTX_get_params(context, params) &&
                  failed_with(PROV_R_FAILED_TO_SET_PARAMETER));
        else
            CHECK(EVP_CIPHER_CTX_get_params(context, params) && params[0].return_size == 24);
        CHECK(out[size] == 0);
    }
}

static void one_shot_of_partial_block(EVP_CIPHER_CTX *context)
{
    memset(out, 0, 16);
    CHECK(EVP_Cipher(context, out, text, 13) < 0 && failed_with(PROV_R_INVALID_INPUT_LENGTH));
    CHECK_SAME(out, (uint8_t[16]){0}, 16);
}

static void null_buffers_and_negative_lengths(EVP_CIPHER_CTX *context)
{
    CHECK(!EVP_CipherUpdate(context, NULL, &length, text, 16) &&
          failed_with(ERR_R_PASSED_NULL_PARAMETER));
    for (int size = 3; size <= 16; size += 13)
        CHECK(!EVP_CipherUpdate(context, out, &length, NULL, size) &&
              failed_with(ERR_R_PASSED_NULL_PARAMETER));
    CHECK(EVP_Cipher(context, NULL, text, 16) < 0 && failed_with(ERR_R_PASSED_NULL_PARAMETER));
    /* Later versions of libcrypto refuse this themselves, with another code. */
    CHECK(!EVP_CipherUpdate(context, out, &length, text, -16) && take_error() != 0);
    CHECK(EVP_Cipher(context, out, text, UINT_MAX - 7) < 0 &&
          failed_with(PROV_R_INVALID_INPUT_LENGTH));
    CHECK(EVP_CipherUpdate(context, NULL, &length, NULL, 0) && length == 0);
    if (EVP_CIPHER_CTX_get_block_size(context) > 1)
        CHECK(!EVP_CipherFinal_ex(context, NULL, &length) &&
              failed_with(ERR_R_PASSED_NULL_PARAMETER));
}

static void restart_with_no_iv_ever(EVP_CIPHER_CTX *context)
{
    EVP_CIPHER_CTX *without = start_cipher(library, "DES-CBC", 1, key, NULL);
    CHECK(EVP_CipherInit_ex2(context, NULL, NULL, (uint8_t[8]){0}, 1, NULL));
    update(context, out, text, 8);
    update(without, out + 8, text, 8);
    restart(without, 1);
    update(without, out + 16, text, 8);
    CHECK(memcmp(out, out + 8, 8) == 0 && memcmp(out, out + 16, 8) == 0);
    EVP_CIPHER_CTX_free(without);
}

static void changing_key_length(EVP_CIPHER_CTX *context)
{
    CHECK(set_number(context, "keylen", 24));
    CHECK(!set_number(context, "keylen", 16) && failed_with(PROV_R_INVALID_KEY_LENGTH));
    CHECK(EVP_CIPHER_CTX_get_key_length(context) == 24);
}

static void copy_after_tls_record(EVP_CIPHER_CTX *context)
{
    CHECK(set_number(context, "tls-version", TLS1_VERSION) &&
          set_number(context, "tls-mac-size", 20));
    memcpy(out, text, 30);
    CHECK(update(context, out, out, 30) == 32);
    restart(context, 0);
    CHECK(update(context, out, out, 32) == 10);

    EVP_CIPHER_CTX *copy = EVP_CIPHER_CTX_new();
    CHECK(EVP_CIPHER_CTX_copy(copy, context) && EVP_CIPHER_CTX_reset(context));
    void *mac = NULL;
    OSSL_PARAM params[] = {OSSL_PARAM_octet_ptr("tls-mac", &mac, 0), OSSL_PARAM_END};
    CHECK(EVP_CIPHER_CTX_get_params(copy, params) && memcmp(mac, text + 10, 20) == 0);
    EVP_CIPHER_CTX_free(copy);
}

static void empty_tls_record(EVP_CIPHER_CTX *context)
{
    restart(context, 0);
    CHECK(set_number(context, "tls-version", TLS1_2_VERSION));
    CHECK(!EVP_CipherUpdate(context, out, &length, out, 0) &&
          failed_with(PROV_R_CIPHER_OPERATION_FAILED));
}

static void final_after_bad_padding(EVP_CIPHER_CTX *context)
{
    CHECK(EVP_Cipher(context, out, (uint8_t[8]){0}, 8) == 8);
    restart(context, 0);
    CHECK(update(context, out + 8, out, 8) == 0);
    CHECK(!EVP_CipherFinal_ex(context, out, &length) && take_error() == 0x1C800064);
    CHECK(!EVP_CipherFinal_ex(context, out, &length) && take_error() == 0x1C80006B);
}

int main(int argc, char **argv)
{
    static const struct {
        const char *cipher;
        void (*check)(EVP_CIPHER_CTX *encrypting);
    } cases[] = {
        {"DES-EDE3-CBC", overlapping_updates},
        {"DES-ECB", overlapping_updates},
        {"DES3-WRAP", wrap_in_place},
        {"DES3-WRAP", wrap_without_key_and_copied},
        {"DES-CFB1", lengths_in_bits},
        {"DES-OFB", values_out_of_range},
        {"DES-EDE3-CBC", random_key_in_short_buffer},
        {"DES-CBC", one_shot_of_partial_block},
        {"DES-ECB", one_shot_of_partial_block},
        {"DES-CBC", null_buffers_and_negative_lengths},
        {"DES-CFB1", null_buffers_and_negative_lengths},
        {"DES-CBC", restart_with_no_iv_ever},
        {"DES-EDE3-CBC", changing_key_length},
        {"DES-EDE3-CBC", copy_after_tls_record},
        {"DES-EDE3-CBC", empty_tls_record},
        {"DES-CBC", final_after_bad_padding},
    };
    library = library_with_backend(backend_under_test(argc, argv));
    random_fill(key, sizeof key);
    random_fill(iv, sizeof iv);
    random_fill(text, sizeof text);
    for (size_t i = 0; i < COUNT(cases); i++) {
        now_checking("case %d, %s", (int)i, cases[i].cipher);
        EVP_CIPHER_CTX *context = start(cases[i].cipher, 1);
        cases[i].check(context);
        EVP_CIPHER_CTX_free(context);
    }
    OSSL_LIB_CTX_free(library);
    return 0;
}
