/* Every mode against the model, whole and in random pieces, in place and not. */
#include "check.h"
#include "model.h"

enum { LONGEST = 8192 + 4096 + 200 };

static uint8_t input[LONGEST], expected[LONGEST], output[LONGEST];

static void check_pieces(const struct model *model, const struct des_key *key, size_t length,
                         size_t longest_piece)
{
    size_t unit = model->mode <= DES_XCBC ? 8 : 1;
    struct des_chain chain = {0};
    memcpy(chain.block, model->iv, 8);
    memcpy(output, input, length);

    for (size_t at = 0, piece; at < length; at += piece) {
        piece = longest_piece < length ? random_word() % longest_piece / unit * unit : length;
        piece = piece < length - at ? piece : length - at;
        const uint8_t *in = random_word() % 2 ? input : output;
        des_crypt(key, model->mode, model->direction, &chain, output + at, in + at, piece);
    }
    CHECK_SAME(output, expected, length);
}

static void check_odd_bits(const struct model *model, const struct des_key *key)
{
    for (unsigned bits = 1; bits < 8; bits++) {
        struct des_chain chain = {0};
        uint8_t got = 0x5a, wanted = 0x5a;
        memcpy(chain.block, model->iv, 8);
        des_crypt_bits(key, model->direction, &chain, &got, input[0], bits);
        model_crypt(model, &wanted, input, bits);
        CHECK(got == wanted);
    }
}

static void check_mac(const struct model *model, const struct des_key *key)
{
    uint8_t mac[8];
    memcpy(mac, model->iv, 8);
    for (size_t at = 0, piece = 0; piece < 64; at += piece, piece += 8) {
        des_cbc_mac(key, mac, input + at, piece);
        CHECK_SAME(mac, piece > 0 ? expected + at + piece - 8 : model->iv, 8);
    }
}

static void check_mode(const struct des_backend *backend, struct model model)
{
    /* Long enough to cross the staging buffers and every batch size. */
    size_t length = model.mode == DES_CFB1 ? 200 : model.mode == DES_CFB8 ? 1600 : LONGEST;
    length -= model.mode <= DES_XCBC ? 0 : 3;
    now_checking("variant %d, mode %d, direction %d", model.variant, model.mode, model.direction);

    struct des_key key;
    random_fill(model.key, sizeof model.key);
    random_fill(model.iv, sizeof model.iv);
    random_fill(input, length);
    des_key_set(&key, backend, model.variant, model.key);
    model_crypt(&model, expected, input, 8 * length);

    for (size_t longest_piece = 20; longest_piece < 4 * length; longest_piece *= 4)
        check_pieces(&model, &key, length, longest_piece);
    if (model.mode == DES_CFB1)
        check_odd_bits(&model, &key);
    if (model.mode == DES_CBC && model.direction == DES_ENCRYPT)
        check_mac(&model, &key);
}

int main(int argc, char **argv)
{
    const struct des_backend *backend = backend_under_test(argc, argv);
    for (enum des_variant variant = DES_SINGLE; variant <= DES_X; variant++)
        for (enum des_mode mode = DES_ECB; mode <= DES_OFB; mode++) {
            if ((variant == DES_X) != (mode == DES_XCBC))
                continue;
            check_mode(backend, (struct model){variant, mode, DES_ENCRYPT, {0}, {0}});
            check_mode(backend, (struct model){variant, mode, DES_DECRYPT, {0}, {0}});
        }
    return 0;
}
