#include "algorithms.h"

#include <stdio.h>
#include <string.h>

#include <openssl/core_names.h>
#include <openssl/err.h>
#include <openssl/evp.h>
#include <openssl/kdf.h>
#include <openssl/provider.h>

/* Ours, even where the default properties demand FIPS. */
#define OURS "provider=des,-fips"

/* Enough copies of the text to reach every kernel: a whole batch, a few lanes and two blocks. */
enum { TEXT = 16, COPIES = 265 };

static const unsigned char key[] = "a self-test key, 24 long", iv[] = "first IV",
                           text[] = "sixteen of text.";

/* What OpenSSL's own providers make of those. */
static const struct known_answer {
    const char *name, *hex;
} cipher_answers[] =
    {
        {"DES-ECB", "a8b2cd11bd128c830c2a2d254a0e3cbc"},
        {"DES-CBC", "287ff109cc0a8d369a27c6ddca17ff5c"},
        {"DES-CFB", "08e1335ee7a10f21a8a2fe4f00a68fdd"},
        {"DES-CFB1", "46b19758685b9ffc851c4454ea9ab371"},
        {"DES-CFB8", "0869a6a6b97e636e41de41370ab1a8cc"},
        {"DES-OFB", "08e1335ee7a10f21b291ebc3e080ab3f"},
        {"DESX-CBC", "4d0ac2c63624f3937bc3b7bc9e750631"},
        {"DES-EDE-ECB", "4b84e156aede6c74d2ce9691f5b459d2"},
        {"DES-EDE-CBC", "3af38040df97644cc5dccbf843c6371f"},
        {"DES-EDE-CFB", "a1b72ddf49fe4705bd0be7eecfed4f41"},
        {"DES-EDE-OFB", "a1b72ddf49fe470524a43b43b82b0271"},
        {"DES-EDE3-ECB", "78a66b8a8e45850ad1215f0f094ce420"},
        {"DES-EDE3-CBC", "eb05e798b26030ea6a3ac8fe566f545c"},
        {"DES-EDE3-CFB", "81cb9ccfd2fbd6282574d2a8989bc760"},
        {"DES-EDE3-CFB1", "d209d4ac2e0edc5e4edf47a5ac9de1e7"},
        {"DES-EDE3-CFB8", "8153b9b8cfccddcc6b1046018cf1108b"},
        {"DES-EDE3-OFB", "81cb9ccfd2fbd628ec520bb215953b1a"},
        {"DES3-WRAP", "6d3035a308ae07c07cab8e67893ce78a23e852e2201542e0c79eafec70c07d63"},
},
  pbkdf1_answer = {"PBKDF1", "4e4fbd267bb154940e65ff4c915d93ba"};

struct finding {
    const char *served_by; /* NULL if nobody serves it */
    bool offered, preferred, passed;
};

static size_t decode(unsigned char *bytes, size_t capacity, const char *hex)
{
    size_t length = 0;
    OPENSSL_hexstr2buf_ex(bytes, capacity, &length, hex, 0);
    return length;
}

static bool gives(const EVP_CIPHER *cipher, int encrypt, const unsigned char *in, size_t in_length,
                  const unsigned char *expected)
{
    unsigned char buffer[COPIES * TEXT];
    size_t copies = EVP_CIPHER_get_mode(cipher) == EVP_CIPH_ECB_MODE ? COPIES : 1;
    for (size_t i = 0; i < copies; i++)
        memcpy(buffer + i * in_length, in, in_length);

    EVP_CIPHER_CTX *context = EVP_CIPHER_CTX_new();
    bool ok =
        context && EVP_CipherInit_ex2(context, cipher, key, iv, encrypt, NULL) &&
        EVP_Cipher(context, buffer, buffer, (unsigned)(copies * in_length)) == (int)copies * TEXT;
    EVP_CIPHER_CTX_free(context);
    for (size_t i = 0; i < copies; i++)
        ok = ok && memcmp(buffer + i * TEXT, expected, TEXT) == 0;
    return ok;
}

static bool cipher_passes(EVP_CIPHER *cipher, const char *hex)
{
    unsigned char ciphertext[2 * TEXT];
    size_t length = decode(ciphertext, sizeof ciphertext, hex);
    int decrypt_only = 0;
    OSSL_PARAM params[] = {OSSL_PARAM_int("decrypt-only", &decrypt_only), OSSL_PARAM_END};
    EVP_CIPHER_get_params(cipher, params);
    bool random_output = EVP_CIPHER_get_mode(cipher) == EVP_CIPH_WRAP_MODE;
    return gives(cipher, 0, ciphertext, length, text) &&
           (decrypt_only || random_output || gives(cipher, 1, text, TEXT, ciphertext));
}

static struct finding finding_for(const OSSL_PROVIDER *server, const OSSL_PROVIDER *ours,
                                  bool passed)
{
    return (struct finding){server ? OSSL_PROVIDER_get0_name(server) : NULL, ours != NULL,
                            server == ours, passed};
}

static struct finding examine_cipher(const struct known_answer *answer)
{
    EVP_CIPHER *served = EVP_CIPHER_fetch(NULL, answer->name, NULL);
    EVP_CIPHER *ours = EVP_CIPHER_fetch(NULL, answer->name, OURS);
    struct finding finding = finding_for(served ? EVP_CIPHER_get0_provider(served) : NULL,
                                         ours ? EVP_CIPHER_get0_provider(ours) : NULL,
                                         ours && cipher_passes(ours, answer->hex));
    EVP_CIPHER_free(served);
    EVP_CIPHER_free(ours);
    return finding;
}

static bool pbkdf1_passes(EVP_KDF *kdf)
{
    unsigned char expected[TEXT], derived[TEXT];
    OSSL_PARAM params[] = {
        OSSL_PARAM_octet_string(OSSL_KDF_PARAM_PASSWORD, (void *)text, TEXT),
        OSSL_PARAM_octet_string(OSSL_KDF_PARAM_SALT, (void *)iv, sizeof iv - 1),
        OSSL_PARAM_int(OSSL_KDF_PARAM_ITER, &(int){2}),
        OSSL_PARAM_utf8_string(OSSL_KDF_PARAM_DIGEST, (void *)"SHA1", 4),
        OSSL_PARAM_END,
    };
    EVP_KDF_CTX *context = EVP_KDF_CTX_new(kdf);
    bool ok = decode(expected, TEXT, pbkdf1_answer.hex) == TEXT &&
              EVP_KDF_derive(context, derived, TEXT, params) > 0 &&
              memcmp(derived, expected, TEXT) == 0;
    EVP_KDF_CTX_free(context);
    return ok;
}

static struct finding examine_pbkdf1(void)
{
    EVP_KDF *served = EVP_KDF_fetch(NULL, pbkdf1_answer.name, NULL);
    EVP_KDF *ours = EVP_KDF_fetch(NULL, pbkdf1_answer.name, OURS);
    struct finding finding =
        finding_for(served ? EVP_KDF_get0_provider(served) : NULL,
                    ours ? EVP_KDF_get0_provider(ours) : NULL, ours && pbkdf1_passes(ours));
    EVP_KDF_free(served);
    EVP_KDF_free(ours);
    return finding;
}

void check_algorithms(const struct config *config, struct report *report)
{
    enum { CIPHERS = sizeof cipher_answers / sizeof cipher_answers[0] };
    const char *rival = NULL, *failed = NULL;
    bool hidden = false;

    printf("\n%-15s%-11s%s\n", "algorithm", "served by", "self-test");
    for (size_t i = 0; i <= CIPHERS; i++) {
        const struct known_answer *answer = i < CIPHERS ? &cipher_answers[i] : &pbkdf1_answer;
        struct finding finding = i < CIPHERS ? examine_cipher(answer) : examine_pbkdf1();
        fact(answer->name, "%-11s%s", finding.served_by ? finding.served_by : "nobody",
             !finding.offered ? "not offered"
             : finding.passed ? "passed"
                              : "FAILED");
        if (finding.offered && !finding.preferred && finding.served_by)
            rival = finding.served_by;
        hidden |= finding.offered && !finding.served_by;
        failed = finding.offered && !finding.passed ? answer->name : failed;
    }
    putchar('\n');
    ERR_clear_error();

    if (rival) {
        problem(report, "%s is still served by %s",
                strcmp(rival, "legacy") == 0 ? "DES" : "Triple-DES", rival);
        if (config->properties_section)
            mend("put \"default_properties = ?provider=des\" in [%s]", config->properties_section);
        else
            mend("put \"alg_section = evp_properties\" in [%s], and \"default_properties = "
                 "?provider=des\" in [evp_properties]",
                 config->init_section);
    }
    if (hidden) {
        problem(report, "default_properties hides this provider, as fips=yes does");
        mend("drop that demand, or have the program fetch with \"" OURS "\"");
    }
    if (failed) {
        problem(report, "the self-test of %s failed", failed);
        mend("DES3-WRAP and PBKDF1 need SHA-1 from the default provider; for any other, set "
             "\"backend = portable\" and report it");
    }
}
