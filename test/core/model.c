#include "model.h"

#include "fips46/fips46.h"

static uint64_t get_bits(const uint8_t *bytes, size_t first, size_t count)
{
    uint64_t value = 0;
    for (size_t i = first; i < first + count; i++)
        value = value << 1 | (bytes[i / 8] >> (7 - i % 8) & 1);
    return value;
}

static void put_bits(uint8_t *bytes, size_t first, size_t count, uint64_t value)
{
    for (size_t i = first + count; i-- > first; value >>= 1)
        bytes[i / 8] = (uint8_t)((bytes[i / 8] & ~(0x80 >> i % 8)) | (value & 1) << (7 - i % 8));
}

static uint64_t cipher(const struct model *model, uint64_t block, enum des_direction direction)
{
    bool encrypt = direction == DES_ENCRYPT;
    uint64_t k1 = get_bits(model->key, 0, 64), k2 = get_bits(model->key, 64, 64);
    uint64_t k3 = model->variant == DES_EDE2 ? k1 : get_bits(model->key, 128, 64);
    if (model->variant == DES_SINGLE)
        return encrypt ? fips46_encipher(k1, block) : fips46_decipher(k1, block);
    if (model->variant == DES_X)
        return encrypt ? fips46_encipher(k1, block ^ k2) ^ k3
                       : fips46_decipher(k1, block ^ k3) ^ k2;
    return encrypt ? fips46_triple_encipher(k1, k2, k3, block)
                   : fips46_triple_decipher(k1, k2, k3, block);
}

/* One block, or one segment of `width` bits. */
static uint64_t step(const struct model *model, uint64_t *chain, uint64_t in, size_t width)
{
    bool encrypt = model->direction == DES_ENCRYPT;
    uint64_t out;
    switch (model->mode) {
    case DES_ECB:
        return cipher(model, in, model->direction);
    case DES_CBC:
    case DES_XCBC:
        out = encrypt ? cipher(model, in ^ *chain, DES_ENCRYPT)
                      : cipher(model, in, DES_DECRYPT) ^ *chain;
        *chain = encrypt ? out : in;
        return out;
    case DES_OFB:
        *chain = cipher(model, *chain, DES_ENCRYPT);
        return in ^ *chain >> (64 - width);
    default:
        out = in ^ cipher(model, *chain, DES_ENCRYPT) >> (64 - width);
        *chain = (width < 64 ? *chain << width : 0) | (encrypt ? out : in);
        return out;
    }
}

void model_crypt(const struct model *model, uint8_t *out, const uint8_t *in, size_t bits)
{
    size_t segment = model->mode == DES_CFB1 ? 1 : model->mode == DES_CFB8 ? 8 : 64;
    uint64_t chain = get_bits(model->iv, 0, 64);
    for (size_t at = 0; at < bits; at += segment) {
        size_t width = bits - at < segment ? bits - at : segment;
        put_bits(out, at, width, step(model, &chain, get_bits(in, at, width), width));
    }
}
