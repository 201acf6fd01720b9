/* Seeded random scripts for each comparison with OpenSSL. */
#include "compare.h"

/* Each back end has seeds of its own, as most of the code under test is common to all. */
static unsigned first_seed;

static void run_scripts(struct libraries libraries, const char *name, comparison *compare,
                        unsigned count, size_t length)
{
    for (unsigned seed = first_seed; seed < first_seed + count; seed++) {
        uint8_t script[160];
        now_checking("%s, seed %u", name, seed);
        random_seed(seed);
        random_fill(script, length);
        compare(libraries, (struct script){script, length});
    }
}

/* The names, sizes and flags that libcrypto reads at fetch. */
static void add_name(const char *name, void *sum)
{
    unsigned long hash = 0;
    for (; *name; name++)
        hash = hash * 131 + (unsigned char)*name;
    *(unsigned long *)sum += hash;
}

static void compare_descriptions(struct libraries libraries, const char *name)
{
    now_checking("%s", name);
    EVP_CIPHER *ours = fetch_cipher(libraries.ours, name),
               *theirs = fetch_cipher(libraries.theirs, name);
    unsigned long our_names = 0, their_names = 0;
    CHECK(EVP_CIPHER_names_do_all(ours, add_name, &our_names));
    CHECK(EVP_CIPHER_names_do_all(theirs, add_name, &their_names));
    CHECK(our_names == their_names);
    CHECK(strcmp(EVP_CIPHER_get0_name(ours), EVP_CIPHER_get0_name(theirs)) == 0);
    CHECK(EVP_CIPHER_get_type(ours) == EVP_CIPHER_get_type(theirs));
    CHECK(EVP_CIPHER_get_flags(ours) == EVP_CIPHER_get_flags(theirs));
    CHECK(EVP_CIPHER_get_key_length(ours) == EVP_CIPHER_get_key_length(theirs));
    CHECK(EVP_CIPHER_get_iv_length(ours) == EVP_CIPHER_get_iv_length(theirs));
    CHECK(EVP_CIPHER_get_block_size(ours) == EVP_CIPHER_get_block_size(theirs));
    EVP_CIPHER_free(ours);
    EVP_CIPHER_free(theirs);
    ERR_clear_error();
}

/* An update that only buffers its input needs no output. */
static void compare_buffering(struct libraries libraries, int encrypt, size_t length)
{
    now_checking("no output for %d bytes", (int)length);
    uint8_t text[24], out[2][24] = {0};
    OSSL_LIB_CTX *sides[] = {libraries.ours, libraries.theirs};
    random_fill(text, sizeof text);
    for (size_t i = 0; i < 2; i++) {
        EVP_CIPHER_CTX *context = start_cipher(sides[i], "DES-EDE3-CBC", encrypt, text, text);
        CHECK(update(context, NULL, text, length) == 0 && update(context, out[i], text, 9) >= 8);
        EVP_CIPHER_CTX_free(context);
    }
    CHECK_SAME(out[0], out[1], sizeof out[0]);
}

int main(int argc, char **argv)
{
    const struct des_backend *backend = backend_under_test(argc, argv);
    struct libraries libraries = {library_with_backend(backend), library_of_openssl()};
    for (size_t i = 0; des_backend_at(i) != backend; i++)
        first_seed += 10000;
    for (size_t i = 0; i < CIPHERS; i++)
        compare_descriptions(libraries, cipher_names[i]);
    for (size_t i = 0; i < COUNT(rc2_names); i++)
        compare_descriptions(libraries, rc2_names[i]);
    compare_buffering(libraries, 1, 7);
    compare_buffering(libraries, 0, 8);
    run_scripts(libraries, "calls", compare_calls, 1200, 160);
    run_scripts(libraries, "TLS records", compare_tls_records, 800, 48);
    run_scripts(libraries, "key wrap", compare_key_wrap, 800, 12);
    run_scripts(libraries, "RC2", compare_rc2, 600, 12);
    run_scripts(libraries, "MACs", compare_macs, 400, 48);
    run_scripts(libraries, "MDC2", compare_mdc2, 80, 24);
    OSSL_LIB_CTX_free(libraries.ours);
    OSSL_LIB_CTX_free(libraries.theirs);
    return 0;
}
