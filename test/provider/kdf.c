/* Our PBKDF1 beside the legacy provider's, and Kerberos's KDF over our Triple-DES. */
#include <openssl/kdf.h>

#include "library.h"

static OSSL_LIB_CTX *ours, *theirs;
static uint8_t bytes[64];

static EVP_KDF_CTX *start_kdf(OSSL_LIB_CTX *library, const char *name, const char *provider)
{
    EVP_KDF *kdf = EVP_KDF_fetch(library, name, NULL);
    CHECK(kdf && strcmp(OSSL_PROVIDER_get0_name(EVP_KDF_get0_provider(kdf)), provider) == 0);
    EVP_KDF_CTX *context = EVP_KDF_CTX_new(kdf);
    EVP_KDF_free(kdf);
    return context;
}

static void compare_pbkdf1(const OSSL_PARAM *params, size_t length)
{
    EVP_KDF_CTX *contexts[] = {start_kdf(ours, "PBKDF1", "des"),
                               start_kdf(theirs, "PBKDF1", "legacy")};
    uint8_t key[2][80] = {0};
    int result[2];
    unsigned long error[2];
    for (size_t i = 0; i < 2; i++) {
        result[i] = EVP_KDF_derive(contexts[i], key[i], length, params);
        error[i] = take_error();
        CHECK(EVP_KDF_CTX_get_kdf_size(contexts[i]) == SIZE_MAX);
        EVP_KDF_CTX_free(contexts[i]);
    }
    CHECK(result[0] == result[1] && error[0] == error[1]);
    CHECK_SAME(key[0], key[1], sizeof key[0]);
}

static void random_derivations(void)
{
    static const char *const digests[] = {"MD5", "SHA1", "SHA2-512", "no-such-digest"};
    for (unsigned round = 0; round < 2000; round++) {
        now_checking("round %u", round);
        int iterations = (int)(random_word() % 5);
        OSSL_PARAM params[] = {
            OSSL_PARAM_construct_utf8_string("digest", (char *)digests[round % COUNT(digests)], 0),
            OSSL_PARAM_int("iter", &iterations),
            OSSL_PARAM_octet_string(round % 23 ? "pass" : "other", bytes, random_word() % 20),
            OSSL_PARAM_octet_string(round % 29 ? "salt" : "other", bytes + 20, random_word() % 20),
            OSSL_PARAM_END};
        compare_pbkdf1(params, 1 + random_word() % 24);
    }
}

static void copy_and_reset(void)
{
    OSSL_PARAM params[] = {OSSL_PARAM_octet_string("pass", bytes, 9),
                           OSSL_PARAM_octet_string("salt", bytes + 9, 8),
                           OSSL_PARAM_int("iter", &(int){3}),
                           OSSL_PARAM_utf8_string("digest", "SHA1", 4), OSSL_PARAM_END};
    uint8_t first[20], second[20];
    EVP_KDF_CTX *original = start_kdf(ours, "PBKDF1", "des");
    CHECK(OSSL_PARAM_locate_const(EVP_KDF_CTX_settable_params(original), "properties"));
    CHECK(OSSL_PARAM_locate_const(EVP_KDF_CTX_gettable_params(original), "size"));
    CHECK(EVP_KDF_derive(original, first, 20, params));
    CHECK(!EVP_KDF_derive(original, NULL, 20, NULL) && failed_with(ERR_R_PASSED_NULL_PARAMETER));

    EVP_KDF_CTX *copy = EVP_KDF_CTX_dup(original);
    EVP_KDF_CTX_reset(original);
    CHECK(!EVP_KDF_derive(original, second, 20, NULL) && failed_with(PROV_R_MISSING_PASS));
    params[3].key = NULL;
    CHECK(!EVP_KDF_derive(original, second, 20, params) &&
          failed_with(PROV_R_MISSING_MESSAGE_DIGEST));
    EVP_KDF_CTX_free(original);
    CHECK(EVP_KDF_derive(copy, second, 20, NULL) && memcmp(first, second, 20) == 0);
    EVP_KDF_CTX_free(copy);
}

static void bad_params(void)
{
    int negative = -1;
    OSSL_PARAM cases[][3] = {
        {OSSL_PARAM_int("iter", &negative)},
        {OSSL_PARAM_int("pass", &negative)},
        {OSSL_PARAM_int("digest", &negative)},
        {OSSL_PARAM_utf8_string("digest", "MD5", 3), OSSL_PARAM_int("properties", &negative)},
        {OSSL_PARAM_utf8_string("digest", "MD5", 3),
         OSSL_PARAM_utf8_string("properties", "provider=des", 12)},
    };
    EVP_KDF_CTX *context = start_kdf(ours, "PBKDF1", "des");
    for (size_t i = 0; i < COUNT(cases); i++) {
        now_checking("bad parameter %d", (int)i);
        CHECK(!EVP_KDF_CTX_set_params(context, cases[i]));
        CHECK(ERR_GET_LIB(ERR_peek_last_error()) == ERR_LIB_PROV && take_error());
    }
    EVP_KDF_CTX_free(context);
}

/* RFC 3961, appendix A.3, the first case. */
static void kerberos(void)
{
    uint8_t key[24], constant[5] = {0, 0, 0, 1, 0x55}, expected[24], derived[24];
    from_hex(key, 24, "dce06b1f64c857a11c3db57c51899b2cc1791008ce973b92");
    from_hex(expected, 24, "925179d04591a79b5d3192c4a7e9c289b049c71f6ee604cd");
    OSSL_PARAM params[] = {OSSL_PARAM_utf8_string("cipher", "DES-EDE3-CBC", 12),
                           OSSL_PARAM_utf8_string("properties", "provider=des", 12),
                           OSSL_PARAM_octet_string("key", key, 24),
                           OSSL_PARAM_octet_string("constant", constant, 5), OSSL_PARAM_END};
    EVP_KDF_CTX *context = start_kdf(ours, "KRB5KDF", "default");
    CHECK(EVP_KDF_derive(context, derived, 24, params) && memcmp(derived, expected, 24) == 0);
    EVP_KDF_CTX_free(context);
}

int main(int argc, char **argv)
{
    ours = library_with_backend(backend_under_test(argc, argv));
    theirs = library_of_openssl();
    random_fill(bytes, sizeof bytes);
    random_derivations();
    copy_and_reset();
    bad_params();
    kerberos();
    OSSL_LIB_CTX_free(ours);
    OSSL_LIB_CTX_free(theirs);
    return 0;
}
