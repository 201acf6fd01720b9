#include "workload.h"

#include <openssl/prov_ssl.h>

const struct scenario one_block = {"DES-EDE3-CBC", 1, 8, RAW, 0};
const struct scenario whole_batch = {"DES-EDE3-ECB", 0, 1024, RAW, 0};

/* For the scenario last opened, if it is no cipher. Its cipher context is then empty. */
static EVP_MAC_CTX *mac;
static EVP_MD_CTX *digest;

/*
 * Between them the sizes reach every kernel, with whole batches and partial ones. A traced
 * instruction is slow, so the longer ones go only to each mode of single DES, and to one triple.
 */
static void visit_cipher(void (*visit)(const struct scenario *), const char *name)
{
    static const size_t blocks[] = {2, 4, 18, 700};
    size_t unit = strstr(name, "CFB1") || strstr(name, "CFB8") ? 1 : 8;
    size_t odd = unit == 8 && strstr(name, "FB") ? 3 : 0;
    bool thorough = !strstr(name, "EDE") || strstr(name, "EDE3-CBC");
    for (int encrypt = 0; encrypt < 2; encrypt++) {
        bool parallel = encrypt == !!strstr(name, "ECB") && !strstr(name, "OFB");
        for (size_t i = 0; i < (parallel && thorough ? COUNT(blocks) : 1); i++)
            visit(&(struct scenario){name, encrypt, blocks[i] * unit - odd, RAW, 0});
    }
}

void each_scenario(void (*visit)(const struct scenario *))
{
    static const struct scenario others[] = {
        /* The forms of vbmi's kernel for a few blocks that visit_cipher does not reach. */
        {"DES-CBC", 0, 96, RAW, 0},
        {"DES-CBC", 0, 240, RAW, 0},
        /* Partial batches for the two kernels that it gives only whole ones: tandem and widest. */
        {"DES-CBC", 0, 800, RAW, 0},
        {"DES-CBC", 0, 2648, RAW, 0},
        {"DES-EDE3-CBC", 1, 21, GOOD_PADDING, 0},
        {"DES-EDE3-CBC", 0, 24, GOOD_PADDING, 0},
        {"DES-EDE3-CBC", 0, 24, BAD_PADDING, 0},
        {"DES-EDE3-CBC", 1, 45, TLS_RECORD, TLS1_2_VERSION},
        {"DES-EDE3-CBC", 0, 64, TLS_RECORD, SSL3_VERSION},
        {"DES-EDE3-CBC", 0, 64, TLS_RECORD, TLS1_VERSION},
        {"DES-EDE3-CBC", 0, 400, TLS_RECORD, TLS1_2_VERSION},
        {"DES3-WRAP", 1, 24, RAW, 0},
        {"DES3-WRAP", 0, 40, RAW, 0},
        {"DES3-WRAP", 0, 40, BAD_UNWRAP, 0},
        {"DES-EDE3-CBC", 1, 0, RANDOM_KEY, 0},
        {"RC2-CBC", 0, 16, RAW, 0},
        {"RC2-CBC", 0, 112, RAW, 0},
        {"RC2-40-CBC", 0, 24, RAW, 0},
        {"DES-CBC-MAC", 0, 21, MAC, 0},
        {"DES-RETAIL-MAC", 1, 24, MAC, 0},
        {"MDC2", 0, 13, DIGEST, 0},
    };
    for (size_t i = 0; i < CIPHERS_BUT_WRAP; i++)
        visit_cipher(visit, cipher_names[i]);
    for (size_t i = 0; i < COUNT(others); i++)
        visit(&others[i]);
}

static void open_mac(OSSL_LIB_CTX *library, const struct scenario *scenario)
{
    OSSL_PARAM params[] = {OSSL_PARAM_int("padding", &(int){1 + scenario->encrypt}),
                           OSSL_PARAM_END};
    EVP_MAC_CTX_free(mac);
    mac = start_mac(library, scenario->cipher);
    CHECK(EVP_MAC_CTX_set_params(mac, params));
}

static void open_digest(OSSL_LIB_CTX *library, const struct scenario *scenario)
{
    EVP_MD *algorithm = EVP_MD_fetch(library, scenario->cipher, "provider=des");
    EVP_MD_CTX_free(digest);
    digest = EVP_MD_CTX_new();
    CHECK(algorithm && EVP_DigestInit_ex2(digest, algorithm, NULL));
    EVP_MD_free(algorithm);
}

EVP_CIPHER_CTX *open_scenario(OSSL_LIB_CTX *library, const struct scenario *scenario)
{
    now_checking("%s, encrypt %d, length %zu, kind %d", scenario->cipher, scenario->encrypt,
                 scenario->length, scenario->kind);
    if (scenario->kind >= MAC) {
        (scenario->kind == MAC ? open_mac : open_digest)(library, scenario);
        return EVP_CIPHER_CTX_new();
    }
    EVP_CIPHER_CTX *context =
        start_cipher(library, scenario->cipher, scenario->encrypt, NULL, NULL);
    CHECK(set_number(context, "padding", scenario->kind != RAW) &&
          set_number(context, "use-bits", 1));
    CHECK(set_number(context, "tls-version", scenario->tls_version) &&
          set_number(context, "tls-mac-size", 20));
    return context;
}

static void write_padding(const struct scenario *scenario, unsigned variant, uint8_t *end)
{
    /* Too long, zero, and wrong at the far end and at the near one. */
    static const uint8_t bad[][8] = {
        {9, 9, 9, 9, 9, 9, 9, 9}, {0}, {7, 8, 8, 8, 8, 8, 8, 8}, {2, 2, 2, 2, 2, 2, 3, 2}};
    static const uint8_t tls_lengths[] = {0, 255, 7, 30};
    if (scenario->kind == GOOD_PADDING)
        memset(end - 3, 3, 3);
    if (scenario->kind == BAD_PADDING)
        memcpy(end - 8, bad[variant % COUNT(bad)], 8);
    if (scenario->kind == TLS_RECORD) {
        size_t last = tls_lengths[variant % COUNT(tls_lengths)];
        size_t length = last < scenario->length ? last + 1 : 1;
        memset(end - length, (int)last, length);
        end[-20] ^= last == 30;
    }
}

void choose_secrets(OSSL_LIB_CTX *library, const struct scenario *scenario, unsigned variant,
                    struct secrets *secrets)
{
    random_fill(secrets, sizeof *secrets);
    if (variant == 1)
        memset(secrets, 0, sizeof *secrets);
    bool unwrap = strstr(scenario->cipher, "WRAP") && scenario->kind == RAW;
    if (scenario->encrypt || (scenario->kind == RAW && !unwrap) || scenario->kind >= BAD_UNWRAP)
        return;

    write_padding(scenario, variant, secrets->data + scenario->length);
    EVP_CIPHER_CTX *sealer = start_cipher(library, scenario->cipher, 1, secrets->key, secrets->iv);
    CHECK(update(sealer, secrets->data, secrets->data, scenario->length - (unwrap ? 16 : 0)) ==
          scenario->length);
    EVP_CIPHER_CTX_free(sealer);
}

static void run_cipher(EVP_CIPHER_CTX *context, const struct scenario *scenario,
                       struct secrets *secrets)
{
    int length, last;
    if (scenario->kind == RANDOM_KEY)
        CHECK(EVP_CIPHER_CTX_rand_key(context, secrets->key) > 0);
    CHECK(EVP_CipherInit_ex2(context, NULL, secrets->key, secrets->iv, -1, NULL));
    CHECK(EVP_CipherUpdate(context, secrets->data, &length, secrets->data, (int)scenario->length) ==
          (scenario->kind != BAD_UNWRAP));
    if (scenario->kind == GOOD_PADDING || scenario->kind == BAD_PADDING)
        CHECK(EVP_CipherFinal_ex(context, secrets->data + length, &last) ==
              (scenario->kind == GOOD_PADDING));
    ERR_clear_error();
}

void run_scenario(EVP_CIPHER_CTX *context, const struct scenario *scenario, struct secrets *secrets)
{
    OSSL_PARAM iv[] = {OSSL_PARAM_octet_string("iv", secrets->iv, 8), OSSL_PARAM_END};
    if (scenario->kind == MAC)
        CHECK(EVP_MAC_init(mac, secrets->key, 16, iv) &&
              EVP_MAC_update(mac, secrets->data, scenario->length) &&
              EVP_MAC_final(mac, secrets->data, &(size_t){0}, 8));
    else if (scenario->kind == DIGEST)
        CHECK(EVP_DigestInit_ex2(digest, NULL, NULL) &&
              EVP_DigestUpdate(digest, secrets->data, scenario->length) &&
              EVP_DigestFinal_ex(digest, secrets->data, NULL));
    else
        run_cipher(context, scenario, secrets);
}
