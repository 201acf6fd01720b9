/* Each kernel of a back end against the model, whatever sizes it would normally be given. */
#include <stdlib.h>

#include "check.h"
#include "kernel.h"
#include "model.h"

enum { MOST_BLOCKS = 1030 };

static uint8_t input[MOST_BLOCKS * 8], expected[MOST_BLOCKS * 8];

/* Buffers of the exact size at odd addresses, for the sanitizers to watch. */
static void check_blocks(des_kernel_fn *kernel, const struct des_key *key,
                         const struct model *model, size_t blocks)
{
    size_t length = 8 * blocks;
    uint8_t *apart = malloc(length + 1), *in = malloc(length + 3), chain[8];
    CHECK(apart && in);
    memcpy(in + 3, input, length);

    uint8_t *outputs[] = {apart + 1, in + 3};
    for (size_t i = 0; i < COUNT(outputs); i++) {
        struct des_job job = {key,        model->mode, model->direction, chain, NULL,
                              outputs[i], in + 3,      length,           0};
        memcpy(chain, model->iv, 8);
        kernel(&job, blocks);
        CHECK_SAME(outputs[i], expected, length);
        CHECK(job.in == in + 3 + length && job.out == outputs[i] + length);
        CHECK_SAME(chain, model->mode == DES_ECB ? model->iv : input + length - 8, 8);
    }
    free(apart);
    free(in);
}

static void check_kernels(const struct des_key *key, const struct model *model, size_t blocks)
{
    check_blocks(key->backend->serial, key, model, blocks);
    for (size_t i = 0; i < key->backend->wide_count; i++)
        check_blocks(key->backend->wide[i].run, key, model, blocks);
}

static void check_sizes(const struct des_backend *backend, enum des_variant variant,
                        enum des_mode mode, enum des_direction direction)
{
    struct model model = {.variant = variant, .mode = mode, .direction = direction};
    struct des_key key;
    random_fill(model.key, sizeof model.key);
    random_fill(model.iv, sizeof model.iv);
    random_fill(input, sizeof input);
    model_crypt(&model, expected, input, 8 * sizeof input);
    des_key_set(&key, backend, variant, model.key);

    for (size_t blocks = 1; blocks <= MOST_BLOCKS; blocks++) {
        if (blocks > 40 && (blocks + 2) % (blocks < 256 ? 64 : 128) > 4)
            continue;
        now_checking("variant %d, mode %d, direction %d, %u blocks", variant, mode, direction,
                     (unsigned)blocks);
        check_kernels(&key, &model, blocks);
    }
}

/* The schedule is linear, so keys of one bit cover all of it. */
static void check_each_key_bit(const struct des_backend *backend)
{
    for (unsigned bit = 0; bit < 64; bit++) {
        now_checking("key bit %u", bit + 1);
        struct model model = {.variant = DES_SINGLE, .mode = DES_ECB, .direction = DES_ENCRYPT};
        struct des_key key;
        model.key[bit / 8] = (uint8_t)(0x80 >> bit % 8);
        model_crypt(&model, expected, input, 64);
        des_key_set(&key, backend, DES_SINGLE, model.key);
        check_kernels(&key, &model, 1);
    }
}

int main(int argc, char **argv)
{
    const struct des_backend *backend = backend_under_test(argc, argv);
    for (enum des_variant variant = DES_SINGLE; variant <= DES_EDE3; variant++) {
        check_sizes(backend, variant, DES_ECB, DES_ENCRYPT);
        check_sizes(backend, variant, DES_ECB, DES_DECRYPT);
        check_sizes(backend, variant, DES_CBC, DES_DECRYPT);
        check_sizes(backend, variant, DES_CFB64, DES_DECRYPT);
    }
    check_each_key_bit(backend);
    return 0;
}
