/* What libcrypto and its callers expect, beyond what the differential test can compare. */
#include <openssl/asn1.h>
#include <openssl/core_dispatch.h>
#include <openssl/kdf.h>
#include <openssl/prov_ssl.h>

#include "library.h"

static OSSL_LIB_CTX *library;
static uint8_t key[24], iv[8], text[64], out[128];

static void aliases_and_oids(void)
{
    static const char *const pairs[][2] = {
        {"1.3.14.3.2.6", "DES-ECB"},
        {"des", "DES-CBC"},
        {"1.3.14.3.2.7", "DES-CBC"},
        {"1.3.14.3.2.9", "DES-CFB"},
        {"1.3.14.3.2.8", "DES-OFB"},
        {"desx", "DESX-CBC"},
        {"des-ede", "DES-EDE-ECB"},
        {"1.3.14.3.2.17", "DES-EDE-ECB"},
        {"des-ede3", "DES-EDE3-ECB"},
        {"des3", "DES-EDE3-CBC"},
        {"1.2.840.113549.3.7", "DES-EDE3-CBC"},
        {"id-smime-alg-CMS3DESwrap", "DES3-WRAP"},
        {"1.2.840.113549.1.9.16.3.6", "DES3-WRAP"},
    };
    for (size_t i = 0; i < COUNT(pairs); i++) {
        now_checking("%s", pairs[i][0]);
        EVP_CIPHER *cipher = fetch_cipher(library, pairs[i][0]);
        CHECK(strcmp(EVP_CIPHER_get0_name(cipher), pairs[i][1]) == 0);
        EVP_CIPHER_free(cipher);
    }
}

static void decoy_for(EVP_CIPHER_CTX *context, const uint8_t *new_key, uint8_t decoy[20])
{
    uint8_t record[24] = {0}; /* under these keys, its padding is bad */
    const void *mac = NULL;
    OSSL_PARAM request[] = {OSSL_PARAM_octet_ptr("tls-mac", &mac, 20), OSSL_PARAM_END};
    CHECK(EVP_DecryptInit_ex2(context, NULL, new_key, iv, NULL) &&
          set_number(context, "tls-version", TLS1_VERSION) &&
          set_number(context, "tls-mac-size", 20));
    CHECK(update(context, record, record, sizeof record) == 4);
    CHECK(EVP_CIPHER_CTX_get_params(context, request) && memcmp(mac, record + 4, 20) != 0);
    memcpy(decoy, mac, 20);
}

static void decoy_follows_key(void)
{
    now_checking("the MAC of a badly padded record");
    uint8_t first[20], second[20];
    EVP_CIPHER_CTX *context = start_cipher(library, "DES-EDE3-CBC", 0, NULL, NULL);
    decoy_for(context, key, first);
    decoy_for(context, text, second);
    CHECK(memcmp(first, second, sizeof first) != 0);
    EVP_CIPHER_CTX_free(context);
}

static void random_keys(const char *name)
{
    EVP_CIPHER_CTX *context = start_cipher(library, name, 0, NULL, NULL);
    size_t length = (size_t)EVP_CIPHER_CTX_get_key_length(context);
    uint8_t first[25] = {0}, second[25] = {0};
    CHECK(EVP_CIPHER_CTX_rand_key(context, first) > 0 &&
          EVP_CIPHER_CTX_rand_key(context, second) > 0);
    CHECK(memcmp(first + length - 8, second + length - 8, 8) != 0 && first[length] == 0);
    for (size_t i = 0; i < length; i++)
        CHECK(__builtin_parity(first[i]) == 1);

    OSSL_PARAM size[] = {OSSL_PARAM_octet_string("randkey", NULL, 0), OSSL_PARAM_END};
    OSSL_PARAM mistyped[] = {OSSL_PARAM_size_t("randkey", &length), OSSL_PARAM_END};
    CHECK(EVP_CIPHER_CTX_get_params(context, size) && size[0].return_size == length);
    CHECK(!EVP_CIPHER_CTX_get_params(context, mistyped) &&
          failed_with(PROV_R_FAILED_TO_SET_PARAMETER));
    EVP_CIPHER_CTX_free(context);
}

static void listed_params(const char *name)
{
    EVP_CIPHER *cipher = fetch_cipher(library, name);
    CHECK(OSSL_PARAM_locate_const(EVP_CIPHER_gettable_params(cipher), "has-randkey"));
    CHECK(OSSL_PARAM_locate_const(EVP_CIPHER_gettable_ctx_params(cipher), "updated-iv"));
    CHECK(OSSL_PARAM_locate_const(EVP_CIPHER_settable_ctx_params(cipher), "padding"));
    CHECK(!OSSL_PARAM_locate_const(EVP_CIPHER_settable_ctx_params(cipher), "keylen"));
    OSSL_PARAM mistyped[] = {OSSL_PARAM_utf8_string("mode", out, 8), OSSL_PARAM_END};
    CHECK(!EVP_CIPHER_get_params(cipher, mistyped) && failed_with(PROV_R_FAILED_TO_SET_PARAMETER));
    EVP_CIPHER_free(cipher);
}

static void iv_through_asn1(void)
{
    EVP_CIPHER_CTX *writer = start_cipher(library, "DES-CBC", 1, key, iv);
    EVP_CIPHER_CTX *reader = start_cipher(library, "DES-CBC", 0, NULL, NULL);
    ASN1_TYPE *encoded = ASN1_TYPE_new();
    size_t length = finish(writer, out, text, 20);
    CHECK(EVP_CIPHER_param_to_asn1(writer, encoded) > 0 &&
          EVP_CIPHER_asn1_to_param(reader, encoded) > 0);
    CHECK(EVP_CipherInit_ex2(reader, NULL, key, NULL, 0, NULL));
    CHECK(finish(reader, out, out, length) == 20 && memcmp(out, text, 20) == 0);
    CHECK(ERR_peek_error() == 0);
    ASN1_TYPE_free(encoded);
    EVP_CIPHER_CTX_free(writer);
    EVP_CIPHER_CTX_free(reader);
}

/* `updated-iv` and `num` are all it takes to carry a stream on in another context. */
static void resume_mid_block(const char *name)
{
    uint8_t state[8], rest[20];
    EVP_CIPHER_CTX *first = start_cipher(library, name, 1, key, iv);
    update(first, out, text, 11);
    CHECK(EVP_CIPHER_CTX_get_updated_iv(first, state, 8) && EVP_CIPHER_CTX_get_num(first) == 3);
    EVP_CIPHER_CTX *second = start_cipher(library, name, 1, key, state);
    CHECK(EVP_CIPHER_CTX_set_num(second, 3));
    CHECK(update(first, out, text, 20) == update(second, rest, text, 20) &&
          memcmp(out, rest, 20) == 0);
    EVP_CIPHER_CTX_free(first);
    EVP_CIPHER_CTX_free(second);
}

/* A weak key undoes itself, and three equal parts make single DES. Parity plays no part. */
static void no_key_is_refused(void)
{
    static const uint8_t weak_bytes[] = {0x00, 0x01, 0xfe, 0xff};
    for (size_t i = 0; i < COUNT(weak_bytes); i++) {
        uint8_t weak[24];
        memset(weak, weak_bytes[i], sizeof weak);
        EVP_CIPHER_CTX *single = start_cipher(library, "DES-ECB", 1, weak, NULL);
        EVP_CIPHER_CTX *triple = start_cipher(library, "DES-EDE3-ECB", 1, weak, NULL);
        CHECK(update(single, out, text, 8) == 8 && memcmp(out, text, 8) != 0);
        CHECK(update(triple, out, out, 8) == 8 && memcmp(out, text, 8) == 0);
        EVP_CIPHER_CTX_free(single);
        EVP_CIPHER_CTX_free(triple);
    }
}

/* RFC 3217, section 3.4. */
static void published_key_wrap(void)
{
    uint8_t kek[24], expected[24];
    from_hex(kek, 24, "255e0d1c07b646dfb3134cc843ba8aa71f025b7c0838251f");
    from_hex(expected, 24, "2923bf85e06dd6ae529149f1f1bae9eab3a7da3d860d3e98");
    from_hex(out, 40,
             "690107618ef092b3b48ca1796b234ae9fa33ebb4159604037db5d6a84eb3aac2768c632775a467d4");
    EVP_CIPHER_CTX *context = start_cipher(library, "DES3-WRAP", 0, kek, NULL);
    CHECK(EVP_Cipher(context, out, out, 40) == 24 && memcmp(out, expected, 24) == 0);
    EVP_CIPHER_CTX_free(context);
}

/* EVP never passes wrong key lengths or short buffers, but the dispatch table is public too. */
static void direct_calls(const OSSL_PROVIDER *provider)
{
    int no_store;
    const OSSL_ALGORITHM *cbc = OSSL_PROVIDER_query_operation(provider, OSSL_OP_CIPHER, &no_store);
    while (strncmp(cbc->algorithm_names, "DES-CBC", 7) != 0)
        cbc++;
    const OSSL_DISPATCH *table = cbc->implementation;
    void *context = OSSL_FUNC_cipher_newctx(find_entry(table, OSSL_FUNC_CIPHER_NEWCTX))(
        OSSL_PROVIDER_get0_provider_ctx(provider));
    OSSL_FUNC_cipher_encrypt_init_fn *init =
        OSSL_FUNC_cipher_encrypt_init(find_entry(table, OSSL_FUNC_CIPHER_ENCRYPT_INIT));
    OSSL_FUNC_cipher_update_fn *feed =
        OSSL_FUNC_cipher_update(find_entry(table, OSSL_FUNC_CIPHER_UPDATE));
    OSSL_FUNC_cipher_final_fn *end =
        OSSL_FUNC_cipher_final(find_entry(table, OSSL_FUNC_CIPHER_FINAL));
    size_t length;

    CHECK(!init(context, key, 16, iv, 8, NULL) && failed_with(PROV_R_INVALID_KEY_LENGTH));
    CHECK(!init(context, key, 8, iv, 4, NULL) && failed_with(PROV_R_INVALID_IV_LENGTH));
    CHECK(init(context, key, 8, iv, 8, NULL));
    CHECK(!feed(context, out, &length, 15, text, 19) &&
          failed_with(PROV_R_OUTPUT_BUFFER_TOO_SMALL));
    CHECK(feed(context, out, &length, 16, text, 19) && length == 16);
    CHECK(!end(context, out, &length, 7) && failed_with(PROV_R_OUTPUT_BUFFER_TOO_SMALL));
    CHECK(end(context, out, &length, 8) && length == 8);

    OSSL_PARAM tls[] = {OSSL_PARAM_int("tls-version", &(int){TLS1_2_VERSION}), OSSL_PARAM_END};
    CHECK(init(context, NULL, 0, NULL, 0, tls));
    CHECK(!feed(context, out, &length, 23, out, 19) && failed_with(PROV_R_CIPHER_OPERATION_FAILED));
    OSSL_FUNC_cipher_freectx(find_entry(table, OSSL_FUNC_CIPHER_FREECTX))(context);
}

static void provider_params(const OSSL_PROVIDER *provider)
{
    const char *version = NULL, *name = NULL;
    int status = 0;
    OSSL_PARAM params[] = {OSSL_PARAM_utf8_ptr("version", &version, 0),
                           OSSL_PARAM_utf8_ptr("name", &name, 0), OSSL_PARAM_int("status", &status),
                           OSSL_PARAM_END};
    OSSL_PARAM mistyped[] = {OSSL_PARAM_int("name", &status), OSSL_PARAM_END};
    CHECK(OSSL_PROVIDER_get_params(provider, params) && status == 1);
    CHECK(strcmp(version, DES_PROVIDER_VERSION) == 0 && strcmp(name, "des-provider") == 0);
    CHECK(OSSL_PARAM_locate_const(OSSL_PROVIDER_gettable_params(provider), "buildinfo"));
    CHECK(!OSSL_PROVIDER_get_params(provider, mistyped) &&
          failed_with(PROV_R_FAILED_TO_SET_PARAMETER));
}

/* Loaded alone, all works but PBKDF1, which has no digest. */
static void without_default_provider(void)
{
    OSSL_LIB_CTX *bare = OSSL_LIB_CTX_new();
    OSSL_PROVIDER *provider = OSSL_PROVIDER_load(bare, module_path());
    EVP_CIPHER *wrap = EVP_CIPHER_fetch(bare, "DES3-WRAP", "provider=des");
    EVP_CIPHER *cbc = EVP_CIPHER_fetch(bare, "DES-EDE3-CBC", "provider=des");
    EVP_CIPHER_CTX *context = EVP_CIPHER_CTX_new();
    CHECK(EVP_EncryptInit_ex2(context, wrap, key, NULL, NULL) &&
          update(context, out, text, 24) == 40);
    CHECK(EVP_DecryptInit_ex2(context, wrap, key, NULL, NULL) &&
          update(context, out, out, 40) == 24);
    CHECK(EVP_CipherInit_ex2(context, cbc, key, iv, 0, NULL) &&
          update(context, out, text, 40) == 32);
    CHECK(EVP_CIPHER_CTX_rand_key(context, out) > 0);
    CHECK(set_number(context, "tls-version", TLS1_VERSION) &&
          set_number(context, "tls-mac-size", 20) && update(context, out, out, 40) <= 20);

    EVP_KDF *pbkdf1 = EVP_KDF_fetch(bare, "PBKDF1", "provider=des");
    EVP_KDF_CTX *kdf = EVP_KDF_CTX_new(pbkdf1);
    OSSL_PARAM md5[] = {OSSL_PARAM_utf8_string("digest", "MD5", 3), OSSL_PARAM_END};
    CHECK(kdf && !EVP_KDF_CTX_set_params(kdf, md5));
    CHECK(ERR_GET_REASON(ERR_peek_last_error()) == PROV_R_INVALID_DIGEST && take_error());

    EVP_KDF_CTX_free(kdf);
    EVP_KDF_free(pbkdf1);
    EVP_CIPHER_CTX_free(context);
    EVP_CIPHER_free(wrap);
    EVP_CIPHER_free(cbc);
    OSSL_PROVIDER_unload(provider);
    OSSL_LIB_CTX_free(bare);
}

int main(int argc, char **argv)
{
    library = library_with_backend(backend_under_test(argc, argv));
    random_fill(key, sizeof key);
    random_fill(iv, sizeof iv);
    random_fill(text, sizeof text);
    decoy_follows_key();

    aliases_and_oids();
    for (size_t i = 0; i < CIPHERS; i++) {
        now_checking("%s", cipher_names[i]);
        random_keys(cipher_names[i]);
        listed_params(cipher_names[i]);
    }
    now_checking("the remaining cases");
    iv_through_asn1();
    resume_mid_block("DES-CFB");
    resume_mid_block("DES-EDE3-OFB");
    no_key_is_refused();
    published_key_wrap();
    without_default_provider();

    EVP_CIPHER *cipher = fetch_cipher(library, "DES-CBC");
    direct_calls(EVP_CIPHER_get0_provider(cipher));
    provider_params(EVP_CIPHER_get0_provider(cipher));
    EVP_CIPHER_free(cipher);
    OSSL_LIB_CTX_free(library);
    return 0;
}
