/* OpenSSL's algorithms and ours, through the same EVP calls. */
#include <stdlib.h>

#include <openssl/kdf.h>

#include "contender.h"

struct evp_state {
    EVP_CIPHER_CTX *cipher;
    EVP_MAC_CTX *mac;
    EVP_CIPHER_CTX *last_block; /* with `cipher`, a MAC as programs build it on OpenSSL */
    EVP_KDF *kdf;
    const char *module;
    size_t length;
};

static EVP_MAC_CTX *start_cmac(OSSL_LIB_CTX *library, const char *cipher, const uint8_t *key,
                               size_t key_length)
{
    OSSL_PARAM params[] = {OSSL_PARAM_utf8_string("cipher", (char *)cipher, strlen(cipher)),
                           OSSL_PARAM_END};
    EVP_MAC *mac = EVP_MAC_fetch(library, "CMAC", NULL);
    EVP_MAC_CTX *context = EVP_MAC_CTX_new(mac);
    CHECK(EVP_MAC_init(context, key, key_length, params));
    EVP_MAC_free(mac);
    return context;
}

static void open_cipher(struct evp_state *state, OSSL_LIB_CTX *library, const struct job *job,
                        const uint8_t *key, uint8_t *in)
{
    bool unwraps = job->work == DECRYPT && strstr(job->algorithm, "WRAP");
    state->cipher = start_cipher(library, job->algorithm, job->work != DECRYPT || unwraps, key,
                                 (const uint8_t[8]){0});
    if (job->work == CMAC)
        state->mac = start_cmac(library, job->algorithm, key,
                                (size_t)EVP_CIPHER_CTX_get_key_length(state->cipher));
    if (unwraps)
        state->length = update(state->cipher, in, in + 2 * job->length + 16, job->length);
    CHECK(EVP_CipherInit_ex2(state->cipher, NULL, key, NULL, job->work != DECRYPT, NULL));
    /* Padding costs a parameter call at every init, and matters only to decryption. */
    if (job->work == DECRYPT)
        EVP_CIPHER_CTX_set_padding(state->cipher, 0);
}

/* DES-CBC-MAC is timed with a 24-byte key. */
static void open_mac(struct evp_state *state, OSSL_LIB_CTX *library, bool ours, const char *name,
                     const uint8_t *key)
{
    bool retail = strcmp(name, "DES-RETAIL-MAC") == 0;
    if (ours) {
        state->mac = start_mac(library, name);
        CHECK(EVP_MAC_init(state->mac, key, retail ? 16 : 24, NULL));
    } else {
        state->cipher = start_cipher(library, retail ? "DES-CBC" : "DES-EDE3-CBC", 1, key, NULL);
        state->last_block =
            start_cipher(library, retail ? "DES-EDE-ECB" : "DES-EDE3-ECB", 1, key, NULL);
    }
}

static void mac_from_ciphers(const struct evp_state *state, uint8_t *out, const uint8_t *in)
{
    size_t chained = state->length - 8;
    uint8_t block[8];
    CHECK(EVP_EncryptInit_ex2(state->cipher, NULL, NULL, (const uint8_t[8]){0}, NULL));
    update(state->cipher, out, in, chained);
    for (size_t i = 0; i < 8; i++)
        block[i] = in[chained + i] ^ (chained > 0 ? out[chained - 8 + i] : 0);
    update(state->last_block, out, block, 8);
}

static void *evp_open(const struct contender *self, const struct job *job, const uint8_t *key,
                      uint8_t *in)
{
    bool ours = !OSSL_PROVIDER_available(self->library, "legacy");
    struct evp_state *state = calloc(1, sizeof *state);
    CHECK(state);
    state->length = job->length;
    if (job->work == LOAD)
        state->module = ours ? module_path() : "legacy";
    else if (job->work == DERIVE)
        state->kdf = EVP_KDF_fetch(self->library, job->algorithm, ours ? "provider=des" : NULL);
    else if (job->work == MAC)
        open_mac(state, self->library, ours, job->algorithm, key);
    else
        open_cipher(state, self->library, job, key, in);
    return state;
}

/* As libcrypto does it for each key that it opens: in a new context. */
static void derive(EVP_KDF *kdf, size_t iterations, const uint8_t *password, uint8_t *out)
{
    OSSL_PARAM params[] = {OSSL_PARAM_utf8_string("digest", "MD5", 3),
                           OSSL_PARAM_octet_string("pass", (void *)password, 16),
                           OSSL_PARAM_octet_string("salt", (void *)password, 8),
                           OSSL_PARAM_size_t("iter", &iterations), OSSL_PARAM_END};
    EVP_KDF_CTX *context = EVP_KDF_CTX_new(kdf);
    CHECK(context && EVP_KDF_derive(context, out, 16, params));
    EVP_KDF_CTX_free(context);
}

/* The life of a library context with this provider alone. Its file is mapped already. */
static void load(const char *module)
{
    OSSL_LIB_CTX *library = OSSL_LIB_CTX_new();
    CHECK(OSSL_PROVIDER_unload(OSSL_PROVIDER_load(library, module)));
    OSSL_LIB_CTX_free(library);
}

static void evp_run(void *opened, const struct job *job, const uint8_t *key, uint8_t *out,
                    const uint8_t *in)
{
    struct evp_state *state = opened;
    size_t length;
    if (job->work < CMAC) {
        if (job->new_key)
            CHECK(EVP_CipherInit_ex2(state->cipher, NULL, key, NULL, -1, NULL));
        update(state->cipher, out, in, state->length);
    } else if (state->mac) {
        CHECK(EVP_MAC_init(state->mac, NULL, 0, NULL) &&
              EVP_MAC_update(state->mac, in, state->length) &&
              EVP_MAC_final(state->mac, out, &length, 8));
    } else if (job->work == MAC) {
        mac_from_ciphers(state, out, in);
    } else if (job->work == DERIVE) {
        derive(state->kdf, job->length, key, out);
    } else {
        load(state->module);
    }
}

static void evp_close(void *opened)
{
    struct evp_state *state = opened;
    EVP_CIPHER_CTX_free(state->cipher);
    EVP_CIPHER_CTX_free(state->last_block);
    EVP_MAC_CTX_free(state->mac);
    EVP_KDF_free(state->kdf);
    free(state);
}

struct contender evp_contender(const char *name, OSSL_LIB_CTX *library)
{
    return (struct contender){name, evp_open, evp_run, evp_close, library};
}
