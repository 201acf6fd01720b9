/* EVP_SKEY, in OpenSSL 3.5 and later: what worked without us still does, and our ciphers work. */
#include <stdio.h>

#include "library.h"

#if OPENSSL_VERSION_PREREQ(3, 5)

/* Whether the cipher takes the opaque key. If so, it must encrypt as with the key's bytes. */
static bool takes(const EVP_CIPHER *cipher, EVP_SKEY *skey, const uint8_t key[32])
{
    uint8_t opaque[32] = {0}, plain[32] = {0};
    EVP_CIPHER_CTX *context = EVP_CIPHER_CTX_new();
    bool ok = skey && EVP_CipherInit_SKEY(context, cipher, skey, key,
                                          (size_t)EVP_CIPHER_get_iv_length(cipher), 1, NULL);
    if (ok) {
        update(context, opaque, key, 16);
        CHECK(EVP_CipherInit_ex2(context, cipher, key, key, 1, NULL));
        update(context, plain, key, 16);
        CHECK_SAME(opaque, plain, 16);
    }
    ERR_clear_error();
    EVP_CIPHER_CTX_free(context);
    return ok;
}

/* Returns who served the cipher, or "" if it would not take the key. */
static const char *server(OSSL_LIB_CTX *library, const char *name, const char *type,
                          const char *query)
{
    now_checking("%s with a key of type %s, query \"%s\"", name, type, query);
    uint8_t key[32];
    random_fill(key, sizeof key);
    EVP_CIPHER *cipher = EVP_CIPHER_fetch(library, name, query);
    CHECK(cipher);
    EVP_SKEY *skey = EVP_SKEY_import_raw_key(library, type, key,
                                             (size_t)EVP_CIPHER_get_key_length(cipher), query);
    const char *provider =
        takes(cipher, skey, key) ? OSSL_PROVIDER_get0_name(EVP_CIPHER_get0_provider(cipher)) : "";
    EVP_SKEY_free(skey);
    EVP_CIPHER_free(cipher);
    return provider;
}

#define SERVED_BY(provider, ...) CHECK(strcmp(server(__VA_ARGS__), provider) == 0)

/* Whether a generic key works once it is moved to the provider of Triple-DES. */
static bool moves_to_cipher(OSSL_LIB_CTX *library, const char *triple_des)
{
    now_checking("moving a generic key to %s", triple_des);
    uint8_t key[32];
    random_fill(key, sizeof key);
    EVP_CIPHER *cipher = EVP_CIPHER_fetch(library, "DES-EDE3-CBC", NULL);
    OSSL_PROVIDER *provider = (OSSL_PROVIDER *)EVP_CIPHER_get0_provider(cipher);
    EVP_SKEY *skey = EVP_SKEY_import_raw_key(library, "GENERIC-SECRET", key, 24, NULL);
    CHECK(strcmp(OSSL_PROVIDER_get0_name(provider), triple_des) == 0);
    CHECK(skey && strcmp(EVP_SKEY_get0_provider_name(skey), "default") == 0);

    EVP_SKEY *moved = EVP_SKEY_to_provider(skey, library, provider, NULL);
    bool ok = takes(cipher, moved, key);
    EVP_SKEY_free(moved);
    EVP_SKEY_free(skey);
    EVP_CIPHER_free(cipher);
    return ok;
}

static void check_library(OSSL_LIB_CTX *library, const char *triple_des)
{
    static const char *const types[] = {"DES", "DES3", "DES-EDE3", "des-ede3-cbc"};
    for (size_t i = 0; i < COUNT(types); i++)
        SERVED_BY(triple_des, library, "DES-EDE3-CBC", types[i], "");
    SERVED_BY("default", library, "DES-EDE3-CBC", "DES", "provider=default");
    SERVED_BY("default", library, "AES-192-CBC", "AES", "");
    SERVED_BY("default", library, "AES-192-CBC", "GENERIC-SECRET", "");
    SERVED_BY("default", library, "ChaCha20", "GENERIC-SECRET", "");
    SERVED_BY("default", library, "CAMELLIA-192-CBC", "no-such-type", "");
}

/* With no preference, the provider that came first serves, however libcrypto sorts them later. */
static void check_orders(const char *name)
{
    const char *const orders[][2] = {{name, "default"}, {"default", name}};
    for (size_t i = 0; i < 2 * COUNT(orders); i++) {
        OSSL_LIB_CTX *library = library_in_order(orders[i / 2][0], orders[i / 2][1], i % 2);
        check_library(library, orders[i / 2][0]);
        OSSL_LIB_CTX_free(library);
    }
}

/* Where we are listed first and would win a tie, other ciphers' keys matter more than the move. */
static void check_preferred_and_first(void)
{
    OSSL_LIB_CTX *library = library_in_order("ancient", "default", true);
    CHECK(EVP_set_default_properties(library, "?provider=des"));
    check_library(library, "ancient");
    CHECK(!moves_to_cipher(library, "ancient"));
    OSSL_LIB_CTX_free(library);
}

static void check_stand_in(void)
{
    OSSL_LIB_CTX *second = library_in_order("default", "legacy", false),
                 *first = library_in_order("legacy", "default", false);
    for (size_t i = 0; i < CIPHERS_BUT_WRAP; i++) {
        SERVED_BY("legacy", second, cipher_names[i], "GENERIC-SECRET", "provider=legacy");
        SERVED_BY("legacy", second, cipher_names[i], cipher_names[i], "provider=legacy");
        SERVED_BY("legacy", first, cipher_names[i], cipher_names[i], "provider=legacy");
    }
    OSSL_LIB_CTX_free(second);
    OSSL_LIB_CTX_free(first);
}

int main(int argc, char **argv)
{
    if (argc > 1 && strcmp(argv[1], "as-legacy") == 0) {
        skip_if_legacy_is_built_in();
        check_orders("legacy");
        check_stand_in();
        return 0;
    }
    check_orders("des");
    check_orders("ancient");
    check_preferred_and_first();

    OSSL_LIB_CTX *theirs = library_of_openssl(), *preferred = library_with_settings(""),
                 *beside = library_with_settings(""),
                 *single = library_with_settings("algorithms = DES-CBC, DES-ECB");
    CHECK(EVP_set_default_properties(beside, ""));
    check_library(theirs, "default");
    check_library(preferred, "des");
    check_library(beside, "default");
    check_library(single, "default");
    CHECK(moves_to_cipher(preferred, "des"));

    for (size_t i = 0; i < CIPHERS_BUT_WRAP; i++) {
        SERVED_BY("des", preferred, cipher_names[i], cipher_names[i], "");
        SERVED_BY("des", beside, cipher_names[i], "GENERIC-SECRET", "provider=des");
    }
    SERVED_BY("des", beside, "DES-OFB", "DES-OFB", "");
    SERVED_BY("des", single, "DES-ECB", "DES-ECB", "");
    SERVED_BY("default", beside, "DES-EDE3-CBC", "GENERIC-SECRET", "");
    SERVED_BY("des", beside, "DES-EDE3-CBC", "DES3", "?provider=des");
    SERVED_BY("default", beside, "AES-192-CBC", "AES", "?provider=des");
    SERVED_BY("default", preferred, "ChaCha20", "GENERIC-SECRET", "?provider=des");
    /* Beyond a provider's reach: see docs/advanced.md. */
    SERVED_BY("", beside, "ChaCha20", "GENERIC-SECRET", "?provider=des");
    SERVED_BY("", preferred, "DES-EDE3-CBC", "GENERIC-SECRET", "");

    OSSL_LIB_CTX_free(theirs);
    OSSL_LIB_CTX_free(preferred);
    OSSL_LIB_CTX_free(beside);
    OSSL_LIB_CTX_free(single);
    return 0;
}

#else

int main(void)
{
    puts("skipped: EVP_SKEY needs OpenSSL 3.5");
    return EXIT_SKIPPED;
}

#endif
