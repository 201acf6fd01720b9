/*
 * Random bytes come from the host's generator, and so need nothing fresh from the system.
 *
 *     entropy            fills the secure heap
 *     entropy sandbox    has the system calls refused
 */
#include <errno.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#ifdef HAS_SECCOMP
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#endif

#include <openssl/cms.h>
#include <openssl/rand.h>

#include "operations.h"

static const uint8_t key[] = "a key of 24 bytes, even.";

static void refuse_system_entropy(void)
{
#ifdef HAS_SECCOMP
    struct sock_filter rules[] = {
        BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, nr)),
        BPF_JUMP(BPF_JMP | BPF_JEQ, SYS_getrandom, 2, 0),
        BPF_JUMP(BPF_JMP | BPF_JEQ, SYS_openat, 1, 0),
        BPF_STMT(BPF_RET, SECCOMP_RET_ALLOW),
        BPF_STMT(BPF_RET, SECCOMP_RET_ERRNO | ENOSYS),
    };
    CHECK(prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 &&
          prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &(struct sock_fprog){COUNT(rules), rules}) ==
              0);
#endif
}

static void fill_secure_heap(void)
{
    while (OPENSSL_secure_malloc(1))
        ;
    ERR_clear_error();
}

static CMS_ContentInfo *sealed_by_default(OSSL_LIB_CTX *library)
{
    EVP_CIPHER *cipher = EVP_CIPHER_fetch(library, "DES3", "provider=default");
    BIO *text = BIO_new_mem_buf("herons", 6), *encoded = BIO_new(BIO_s_mem());
    CMS_ContentInfo *sealed = CMS_EncryptedData_encrypt_ex(text, cipher, key, sizeof key - 1,
                                                           CMS_BINARY, library, "provider=default");
    CMS_ContentInfo *received = CMS_ContentInfo_new_ex(library, "provider=des");
    CHECK(sealed && i2d_CMS_bio(encoded, sealed) && d2i_CMS_bio(encoded, &received));
    CMS_ContentInfo_free(sealed);
    BIO_free(encoded);
    BIO_free(text);
    EVP_CIPHER_free(cipher);
    return received;
}

static void read_message(CMS_ContentInfo *message)
{
    now_checking("CMS");
    char text[8];
    BIO *opened = BIO_new(BIO_s_mem());
    CHECK(CMS_EncryptedData_decrypt(message, key, sizeof key - 1, NULL, opened, 0));
    CHECK(BIO_read(opened, text, sizeof text) == 6 && memcmp(text, "herons", 6) == 0);
    BIO_free(opened);
    CMS_ContentInfo_free(message);
}

static bool works(OSSL_LIB_CTX *library, const struct operation *operation)
{
    now_checking("%s", operation->name);
    struct objects objects = open_objects(operation, library, OURS);
    bool ok = use_objects(operation, objects) != 0;
    close_objects(operation, objects);
    return ok;
}

/* TEST-RAND gives the bytes that it is told to. */
static void follows_random_section(bool default_is_late)
{
    now_checking("[random], with default loaded %s our first use",
                 default_is_late ? "after" : "before");
    OSSL_LIB_CTX *library = OSSL_LIB_CTX_new();
    configure_module(library, "activate = 1\n[init]\nrandom = dice\n[dice]\nrandom = TEST-RAND");
    if (default_is_late)
        EVP_CIPHER_free(fetch_cipher(library, "DES3"));
    OSSL_PROVIDER *standard = OSSL_PROVIDER_load(library, "default");
    CHECK(standard && EVP_set_default_properties(library, "?provider=des"));

    uint8_t planned[64], drawn[24];
    OSSL_PARAM plan[] = {OSSL_PARAM_octet_string("test_entropy", planned, sizeof planned),
                         OSSL_PARAM_END};
    random_fill(planned, sizeof planned);
    CHECK(EVP_RAND_CTX_set_params(RAND_get0_private(library), plan) &&
          EVP_RAND_CTX_set_params(RAND_get0_public(library), plan));

    EVP_CIPHER_CTX *context = start_cipher(library, "DES3", 1, NULL, NULL);
    CHECK(EVP_CIPHER_CTX_rand_key(context, drawn) > 0);
    for (size_t i = 0; i < sizeof drawn; i++)
        CHECK(drawn[i] >> 1 == planned[i] >> 1); /* all but the parity */
    EVP_CIPHER_CTX_free(context);
    CHECK(OSSL_PROVIDER_unload(standard));
    OSSL_LIB_CTX_free(library);
}

/* Whether the operation fails, with an error that is not ours before the one that is. */
static bool fails_with_generator(OSSL_LIB_CTX *library, const char *name)
{
    uint8_t out[48];
    int length;
    EVP_CIPHER *cipher = EVP_CIPHER_fetch(library, name, "provider=des,-fips");
    EVP_CIPHER_CTX *context = EVP_CIPHER_CTX_new();
    CHECK(cipher && EVP_EncryptInit_ex2(context, cipher, key, NULL, NULL) && !ERR_peek_error());
    bool ok = EVP_CIPHER_get_mode(cipher) == EVP_CIPH_WRAP_MODE
                  ? EVP_EncryptUpdate(context, out, &length, key, 24)
                  : EVP_CIPHER_CTX_rand_key(context, out) > 0;
    bool has_cause = false, has_ours = false;
    for (unsigned long error; (error = ERR_get_error()) != 0;) {
        has_cause |= ERR_GET_LIB(error) == ERR_LIB_RAND;
        has_ours |= has_cause && ERR_GET_REASON(error) == PROV_R_ERROR_RETRIEVING_ENTROPY;
    }
    EVP_CIPHER_CTX_free(context);
    EVP_CIPHER_free(cipher);
    return !ok && has_ours;
}

static void fails_closed(const char *random_section, const char *defaults, bool default_is_late)
{
    now_checking("[random] with \"%s\", defaults \"%s\"", random_section, defaults);
    OSSL_LIB_CTX *library = OSSL_LIB_CTX_new();
    char settings[128];
    snprintf(settings, sizeof settings, "activate = 1\n[init]\nrandom = dice\n[dice]\n%s",
             random_section);
    configure_module(library, settings);
    if (default_is_late)
        EVP_CIPHER_free(fetch_cipher(library, "DES3"));
    OSSL_PROVIDER *standard = OSSL_PROVIDER_load(library, "default");
    CHECK(standard && EVP_set_default_properties(library, defaults));
    CHECK(fails_with_generator(library, "DES3") && fails_with_generator(library, "DES3-WRAP"));
    CHECK(OSSL_PROVIDER_unload(standard));
    OSSL_LIB_CTX_free(library);
}

/* A mark of ours that stayed behind would stop the caller's ERR_pop_to_mark early. */
static void leaves_no_mark(OSSL_LIB_CTX *library)
{
    uint8_t drawn[24];
    EVP_CIPHER_CTX *context = start_cipher(library, "DES3", 1, NULL, NULL);
    ERR_raise(ERR_LIB_USER, 1);
    CHECK(EVP_CIPHER_CTX_rand_key(context, drawn) > 0 && ERR_peek_error() != 0);
    CHECK(!ERR_pop_to_mark() && ERR_peek_error() == 0);
    EVP_CIPHER_CTX_free(context);
}

/* From OpenSSL 3.2 on, the base provider has a seed source, but still no generator. */
static void works_beside_base(void)
{
    OSSL_LIB_CTX *library = OSSL_LIB_CTX_new();
    configure_module(library, "activate = 1");
    OSSL_PROVIDER *base = OSSL_PROVIDER_load(library, "base");
    CHECK(base && works(library, operation_named("random key")) && ERR_peek_error() == 0);
    CHECK(OSSL_PROVIDER_unload(base));
    OSSL_LIB_CTX_free(library);
}

int main(int argc, char **argv)
{
    bool sandbox = argc > 1 && strcmp(argv[1], "sandbox") == 0;
    CHECK(sandbox || CRYPTO_secure_malloc_init(1 << 16, 16));
    follows_random_section(false);
    follows_random_section(true);
    fails_closed("random = CTR-DRBG\ncipher = NO-SUCH-CIPHER", "", false);
    fails_closed("random = CTR-DRBG\ncipher = NO-SUCH-CIPHER", "", true);
    fails_closed("random = NO-SUCH-GENERATOR", "", false);
    fails_closed("random = CTR-DRBG", "fips=yes", false);
    works_beside_base();

    OSSL_LIB_CTX *seeded = library_with_settings("read_rc2 = yes"), *alone = OSSL_LIB_CTX_new();
    configure_module(alone, "activate = 1");
    CMS_ContentInfo *message = sealed_by_default(seeded);
    uint8_t some[8];
    CHECK(RAND_bytes_ex(seeded, some, 8, 0) > 0 && RAND_priv_bytes_ex(seeded, some, 8, 0) > 0);
    leaves_no_mark(seeded);
    /* With no generator, there is the seed source. */
    CHECK(works(alone, operation_named("random key")) && ERR_peek_error() == 0);
    CHECK(!module_libcrypto_has_errors()); /* as a second copy would, if given our context */

    sandbox ? refuse_system_entropy() : fill_secure_heap();
    read_message(message);
    for (size_t i = 0; i < operation_count; i++)
        CHECK(works(seeded, &operations[i]));

    /* With neither, a record can still be read, but no key is made up. */
    CHECK(works(alone, operation_named("TLS record")));
    CHECK(!works(alone, operation_named("random key")) && !works(alone, operation_named("wrap")));
    OSSL_LIB_CTX_free(alone);
    OSSL_LIB_CTX_free(seeded);
    return 0;
}
