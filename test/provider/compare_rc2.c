/* OpenSSL encrypts, and both sides must make the same of the parameters and the ciphertext. */
#include <openssl/asn1.h>

#include "compare.h"

enum { LONGEST = 255 };

static void check_same_shape(EVP_CIPHER_CTX *const contexts[2])
{
    size_t bits[2], length[2];
    for (size_t i = 0; i < 2; i++) {
        OSSL_PARAM params[] = {OSSL_PARAM_size_t("keybits", &bits[i]),
                               OSSL_PARAM_size_t("keylen", &length[i]), OSSL_PARAM_END};
        CHECK(EVP_CIPHER_CTX_get_params(contexts[i], params));
    }
    CHECK(bits[0] == bits[1] && length[0] == length[1]);
}

/* A reader that knows only "RC2-CBC" learns the rest from the ASN.1, and writes the same back. */
static void pass_on_asn1(EVP_CIPHER_CTX *writer, EVP_CIPHER_CTX *const readers[2])
{
    ASN1_TYPE *written = ASN1_TYPE_new(), *again = ASN1_TYPE_new();
    CHECK(EVP_CIPHER_param_to_asn1(writer, written) > 0);
    for (size_t i = 0; i < 2; i++)
        CHECK(EVP_CIPHER_asn1_to_param(readers[i], written) > 0);
    CHECK(EVP_CIPHER_param_to_asn1(readers[0], again) > 0 && ASN1_TYPE_cmp(written, again) == 0);
    ASN1_TYPE_free(written);
    ASN1_TYPE_free(again);
}

/* Whatever damaged parameters we accept must at least leave a key size that the format has. */
static void damage_asn1(EVP_CIPHER_CTX *reader, struct script *script)
{
    uint8_t good[] = {0x30, 14, 2, 2, 0, 160, 4, 8, 1, 2, 3, 4, 5, 6, 7, 8};
    size_t at = next_byte(script) % 8, length = 16 - next_byte(script) % 16 / 12 * (1 + at);
    good[at] = (uint8_t)next_byte(script);
    uint8_t *exact = OPENSSL_memdup(good, length);
    OSSL_PARAM params[] = {OSSL_PARAM_octet_string("alg_id_param", exact, length), OSSL_PARAM_END};
    size_t bits = 0;
    OSSL_PARAM request[] = {OSSL_PARAM_size_t("keybits", &bits), OSSL_PARAM_END};
    if (EVP_CIPHER_CTX_set_params(reader, params))
        CHECK(length == 16 && EVP_CIPHER_CTX_get_params(reader, request) &&
              (bits == 40 || bits == 64 || bits == 128));
    else
        CHECK(ERR_GET_REASON(ERR_peek_last_error()) == PROV_R_FAILED_TO_SET_PARAMETER);
    ERR_clear_error();
    OPENSSL_free(exact);
}

void compare_rc2(struct libraries libraries, struct script script)
{
    uint8_t key[256], iv[8], text[LONGEST], sealed[LONGEST + 8], out[2][LONGEST + 16];
    seed_from(&script);
    random_fill(key, sizeof key);
    random_fill(iv, sizeof iv);
    random_fill(text, sizeof text);
    unsigned choice = next_byte(&script);
    bool through_asn1 = choice < 64;
    const char *name = rc2_names[choice % COUNT(rc2_names)];
    EVP_CIPHER_CTX *writer = start_cipher(libraries.theirs, name, 1, NULL, iv);
    name = through_asn1 ? "RC2-CBC" : name;
    EVP_CIPHER_CTX *readers[] = {
        start_cipher(libraries.ours, name, 0, NULL, through_asn1 ? NULL : iv),
        start_cipher(libraries.theirs, name, 0, NULL, through_asn1 ? NULL : iv)};
    EVP_CIPHER_CTX *all[] = {writer, readers[0], readers[1]};

    int key_length = 1 + (int)next_byte(&script) % 140, bits = (int)next_byte(&script) * 5;
    for (size_t i = 0; i < COUNT(all) && choice >= 128; i++)
        CHECK(EVP_CIPHER_CTX_set_key_length(all[i], key_length) > 0 &&
              (choice < 160 || set_number(all[i], "keybits", bits)));
    if (through_asn1)
        pass_on_asn1(writer, readers);
    for (size_t i = 0; i < COUNT(all); i++)
        CHECK(EVP_CipherInit_ex2(all[i], NULL, key, NULL, -1, NULL));
    check_same_shape(readers);

    size_t length = finish(writer, sealed, text, next_byte(&script));
    size_t first = next_byte(&script) % length;
    bool damaged = next_byte(&script) >= 224;
    sealed[length - 1] ^= damaged;
    struct outcome ends[2];
    size_t done[2];
    for (size_t i = 0; i < 2; i++) {
        int last = 0;
        done[i] = update(readers[i], out[i], sealed, first);
        done[i] += update(readers[i], out[i] + done[i], sealed + first, length - first);
        ends[i] = outcome_of(EVP_CipherFinal_ex(readers[i], out[i] + done[i], &last), &last);
    }
    check_alike(ends[0], ends[1]);
    CHECK(done[0] == done[1] && (damaged || ends[0].result));
    CHECK_SAME(out[0], damaged ? out[1] : text, done[0] + (size_t)ends[0].length);

    damage_asn1(readers[0], &script);
    for (size_t i = 0; i < COUNT(all); i++)
        EVP_CIPHER_CTX_free(all[i]);
}
