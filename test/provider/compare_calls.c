/* Any sequence of init, update, final, one-shot, copy and parameter calls. */
#include "compare.h"

enum { LONGEST = 8192 + 64, MARGIN = 64, OURS = 0, THEIRS = 1 };

struct session {
    struct script script;
    const char *name;
    EVP_CIPHER_CTX *context[2];
    bool has_iv, in_bits;
};

static uint8_t input[LONGEST], arena[2 * LONGEST + 4 * MARGIN], expected[LONGEST + MARGIN];

/* Mostly short, otherwise close to a size where one kernel or buffer hands over to another. */
static size_t next_length(struct session *session)
{
    static const size_t edges[] = {24, 96, 128, 176, 256, 776, 904, 1024, 2048, 4096, 8192};
    unsigned choice = next_byte(&session->script), offset = next_byte(&session->script);
    size_t length = choice < 128   ? offset % 26
                    : choice < 160 ? offset % 5 * 8
                                   : edges[choice % COUNT(edges)] + offset % 41 - 20;
    if (strstr(session->name, "CFB1") && !session->in_bits)
        return length / 8 % 160;
    /* Where each unit costs a block, these are already past the widest batch and buffer. */
    return strstr(session->name, "CFB1") || strstr(session->name, "CFB8") ? length % 1100 : length;
}

static void do_init(struct session *session)
{
    unsigned choice = next_byte(&session->script);
    uint8_t key[24], iv[8] = {0};
    random_fill(key, sizeof key);
    if (choice & 2) {
        random_fill(iv, sizeof iv);
        session->has_iv = true;
    }
    struct outcome outcome[2];
    for (int side = OURS; side <= THEIRS; side++) {
        /* With no IV ever given, OpenSSL must be told to go back to zeros. */
        bool give_iv = (choice & 2) || (side == THEIRS && !session->has_iv);
        outcome[side] =
            outcome_of(EVP_CipherInit_ex2(session->context[side], NULL, choice & 1 ? key : NULL,
                                          give_iv ? iv : NULL, (int)(choice >> 2) % 3 - 1, NULL),
                       NULL);
    }
    check_alike(outcome[OURS], outcome[THEIRS]);
}

static struct outcome one_shot_outcome(EVP_CIPHER_CTX *context, uint8_t *out, const uint8_t *in,
                                       size_t length)
{
    int result = EVP_Cipher(context, out, in, (unsigned)length);
    return outcome_of(result, &result);
}

/* OpenSSL always gets separate buffers. Ours are misaligned, and may overlap in any way. */
static void transform(struct session *session, size_t length,
                      struct outcome (*call)(EVP_CIPHER_CTX *, uint8_t *, const uint8_t *, size_t))
{
    unsigned placing = next_byte(&session->script), shift = next_byte(&session->script);
    size_t bytes = session->in_bits ? (length + 7) / 8 : length;
    uint8_t *in = arena + MARGIN + placing % 16, *out = in;
    if (placing >= 160)
        out = in + LONGEST + MARGIN + shift % 16;
    else if (placing >= 96)
        out = in + shift % 41 - 20;

    random_fill(input, bytes);
    memcpy(in, input, bytes);
    memcpy(expected, out, bytes + 16); /* so that whatever is not output must be left alone */
    struct outcome theirs = call(session->context[THEIRS], expected, input, length);
    check_alike(call(session->context[OURS], out, in, length), theirs);
    CHECK_SAME(out, expected, bytes + 16);
}

static void do_update(struct session *session)
{
    transform(session, next_length(session), update_outcome);
}

static void do_one_shot(struct session *session)
{
    size_t length = next_length(session);
    length -= length % (size_t)EVP_CIPHER_CTX_get_block_size(session->context[OURS]);
    transform(session, length, one_shot_outcome);
}

static void do_get_params(struct session *session)
{
    struct {
        size_t key_length, iv_length, sizes[4];
        unsigned padding, num;
        uint8_t iv[2][8], pointed_at[2][8];
    } state[2];
    struct outcome outcome[2];
    size_t room = next_byte(&session->script) < 16 ? 7 : 8;
    memset(state, 0, sizeof state);

    for (int side = OURS; side <= THEIRS; side++) {
        void *pointer[2] = {NULL, NULL};
        OSSL_PARAM by_value[] = {OSSL_PARAM_octet_string("iv", state[side].iv[0], room),
                                 OSSL_PARAM_octet_string("updated-iv", state[side].iv[1], room),
                                 OSSL_PARAM_END};
        OSSL_PARAM others[] = {OSSL_PARAM_octet_ptr("iv", &pointer[0], 0),
                               OSSL_PARAM_octet_ptr("updated-iv", &pointer[1], 0),
                               OSSL_PARAM_size_t("keylen", &state[side].key_length),
                               OSSL_PARAM_size_t("ivlen", &state[side].iv_length),
                               OSSL_PARAM_uint("padding", &state[side].padding),
                               OSSL_PARAM_uint("num", &state[side].num),
                               OSSL_PARAM_uint("no-such-key", NULL),
                               OSSL_PARAM_END};
        CHECK(EVP_CIPHER_CTX_get_params(session->context[side], others));
        int result = EVP_CIPHER_CTX_get_params(session->context[side], by_value);
        /* OpenSSL 3.5's ciphers first try each IV as a pointer, and leave that error behind. */
        unsigned long error = result && side == THEIRS ? 0 : ERR_peek_last_error();
        outcome[side] = (struct outcome){result, 0, error};
        ERR_clear_error();
        for (size_t i = 0; i < 2; i++) {
            memcpy(state[side].pointed_at[i], pointer[i], others[i].return_size);
            state[side].sizes[i] = others[i].return_size;
            state[side].sizes[2 + i] = outcome[side].result ? by_value[i].return_size : 0;
        }
    }
    check_alike(outcome[OURS], outcome[THEIRS]);
    CHECK_SAME(&state[OURS], &state[THEIRS], sizeof state[0]);
}

static void do_final(struct session *session)
{
    uint8_t out[2][16] = {0};
    struct outcome outcome[2];
    for (int side = OURS; side <= THEIRS; side++) {
        int length = 0;
        outcome[side] =
            outcome_of(EVP_CipherFinal_ex(session->context[side], out[side], &length), &length);
    }
    check_alike(outcome[OURS], outcome[THEIRS]);
    CHECK_SAME(out[OURS], out[THEIRS], sizeof out[0]);
    do_get_params(session);
    /* OpenSSL keeps the bad block, decrypted, as if it were still input. We drop it. */
    if (ERR_GET_REASON(outcome[OURS].error) == PROV_R_BAD_DECRYPT)
        do_init(session);
}

/* Random ciphertext seldom ends in good padding, so this makes some that does, or nearly. */
static void do_padded_ending(struct session *session)
{
    unsigned choice = next_byte(&session->script);
    uint8_t key[24], iv[8], text[16];
    random_fill(key, sizeof key);
    random_fill(iv, sizeof iv);
    memset(text, (int)(choice % 10), sizeof text);
    if (choice >= 128)
        text[8 + next_byte(&session->script) % 8] ^= 1;

    session->has_iv = true;
    CHECK(EVP_CipherInit_ex2(session->context[THEIRS], NULL, key, iv, 1, NULL));
    CHECK(EVP_Cipher(session->context[THEIRS], text, text, sizeof text) > 0);
    for (int side = OURS; side <= THEIRS; side++) {
        CHECK(EVP_CipherInit_ex2(session->context[side], NULL, key, iv, 0, NULL));
        update(session->context[side], arena, text, sizeof text);
    }
    do_final(session);
}

static void do_set_param(struct session *session)
{
    static const char *const keys[] = {"padding", "num", "use-bits", "tls-mac-size", "no-such-key"};
    const char *key = keys[next_byte(&session->script) % COUNT(keys)];
    unsigned choice = next_byte(&session->script);
    int value = choice < 240 ? (int)choice % 8 * (int)(choice / 8 % 2) : -1;
    OSSL_PARAM params[] = {OSSL_PARAM_int(key, &value), OSSL_PARAM_END};
    if (choice >= 248)
        params[0] = OSSL_PARAM_construct_utf8_string(key, "text", 0);

    if (strcmp(key, "use-bits") == 0 && value >= 0 && strstr(session->name, "CFB1")) {
        if (strcmp(session->name, "DES-CFB1") == 0)
            return; /* OpenSSL's ignores it, and overruns the buffers */
        session->in_bits = value != 0;
    }
    struct outcome theirs =
        outcome_of(EVP_CIPHER_CTX_set_params(session->context[THEIRS], params), NULL);
    if (strcmp(key, "num") == 0 && value > 0 && !theirs.result)
        return; /* some releases refuse every offset but 0 in the stream modes */
    check_alike(outcome_of(EVP_CIPHER_CTX_set_params(session->context[OURS], params), NULL),
                theirs);
}

static void do_set_key_length(struct session *session)
{
    int length = (int)next_byte(&session->script) % 5 * 8;
    struct outcome ours =
        outcome_of(EVP_CIPHER_CTX_set_key_length(session->context[OURS], length), NULL);
    check_alike(ours,
                outcome_of(EVP_CIPHER_CTX_set_key_length(session->context[THEIRS], length), NULL));
}

static void do_copy(struct session *session)
{
    for (int side = OURS; side <= THEIRS; side++) {
        EVP_CIPHER_CTX *copy = EVP_CIPHER_CTX_new();
        CHECK(copy && EVP_CIPHER_CTX_copy(copy, session->context[side]));
        EVP_CIPHER_CTX_free(session->context[side]);
        session->context[side] = copy;
    }
}

void compare_calls(struct libraries libraries, struct script script)
{
    static void (*const calls[])(struct session *) = {
        do_init,      do_init,      do_update,     do_update, do_update,
        do_update,    do_update,    do_one_shot,   do_final,  do_padded_ending,
        do_set_param, do_set_param, do_get_params, do_copy,   do_set_key_length,
    };
    struct session session = {.script = script};
    session.name = cipher_names[next_byte(&session.script) % CIPHERS_BUT_WRAP];
    seed_from(&session.script);
    session.context[OURS] = start_cipher(libraries.ours, session.name, 1, NULL, NULL);
    session.context[THEIRS] = start_cipher(libraries.theirs, session.name, 1, NULL, NULL);

    while (session.script.length > 0)
        calls[next_byte(&session.script) % COUNT(calls)](&session);
    do_get_params(&session);

    EVP_CIPHER_CTX_free(session.context[OURS]);
    EVP_CIPHER_CTX_free(session.context[THEIRS]);
}
