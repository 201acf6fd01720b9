/* The modes as FIPS 81 words them, and DESX, over the plain cipher of src/fips46. Slow. */
#ifndef TEST_MODEL_H
#define TEST_MODEL_H

#include "des/modes.h"

struct model {
    enum des_variant variant;
    enum des_mode mode;
    enum des_direction direction;
    uint8_t key[24], iv[8];
};

/* A whole message. CFB1 takes any number of bits, and keeps the rest of the last byte. */
void model_crypt(const struct model *model, uint8_t *out, const uint8_t *in, size_t bits);

#endif
