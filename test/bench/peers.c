/* Other libraries, each through its own interface: DES and DES-EDE3 in ECB and CBC. */
#include <stdlib.h>

#include "contender.h"

struct shape {
    bool triple, cbc;
};

__attribute__((unused)) static bool shape_of(struct shape *shape, const struct job *job)
{
    if ((job->work != ENCRYPT && job->work != DECRYPT) || strncmp(job->algorithm, "DES-", 4) != 0)
        return false;
    shape->triple = strncmp(job->algorithm, "DES-EDE3-", 9) == 0;
    const char *mode = job->algorithm + (shape->triple ? 9 : 4);
    shape->cbc = strcmp(mode, "CBC") == 0;
    return shape->cbc || strcmp(mode, "ECB") == 0;
}

#ifdef HAVE_GCRYPT
#include <gcrypt.h>

struct gcrypt_state {
    gcry_cipher_hd_t handle;
    size_t key_length;
};

static void *gcrypt_open(const struct contender *self, const struct job *job, const uint8_t *key,
                         uint8_t *in)
{
    struct shape shape;
    if (!shape_of(&shape, job))
        return NULL;
    struct gcrypt_state *state = malloc(sizeof *state);
    CHECK(state && gcry_check_version(NULL));
    state->key_length = shape.triple ? 24 : 8;
    CHECK(!gcry_cipher_open(&state->handle, shape.triple ? GCRY_CIPHER_3DES : GCRY_CIPHER_DES,
                            shape.cbc ? GCRY_CIPHER_MODE_CBC : GCRY_CIPHER_MODE_ECB, 0));
    CHECK(!gcry_cipher_setkey(state->handle, key, state->key_length));
    return state;
}

static void gcrypt_run(void *opened, const struct job *job, const uint8_t *key, uint8_t *out,
                       const uint8_t *in)
{
    struct gcrypt_state *state = opened;
    if (job->new_key)
        CHECK(!gcry_cipher_setkey(state->handle, key, state->key_length));
    CHECK(!(job->work == ENCRYPT ? gcry_cipher_encrypt : gcry_cipher_decrypt)(
        state->handle, out, job->length, in, job->length));
}

static void gcrypt_close(void *opened)
{
    gcry_cipher_close(((struct gcrypt_state *)opened)->handle);
    free(opened);
}
#endif

#ifdef HAVE_NETTLE
#include <nettle/cbc.h>
#include <nettle/des.h>

struct nettle_state {
    struct shape shape;
    struct des3_ctx keys;
    uint8_t iv[8];
};

static void nettle_set_key(struct nettle_state *state, const uint8_t *key)
{
    CHECK(state->shape.triple ? des3_set_key(&state->keys, key)
                              : des_set_key(state->keys.des, key));
}

static void *nettle_open(const struct contender *self, const struct job *job, const uint8_t *key,
                         uint8_t *in)
{
    struct shape shape;
    if (!shape_of(&shape, job))
        return NULL;
    struct nettle_state *state = calloc(1, sizeof *state);
    CHECK(state);
    state->shape = shape;
    nettle_set_key(state, key);
    return state;
}

static void nettle_run(void *opened, const struct job *job, const uint8_t *key, uint8_t *out,
                       const uint8_t *in)
{
    nettle_cipher_func *const functions[2][2] = {
        {(nettle_cipher_func *)des_encrypt, (nettle_cipher_func *)des_decrypt},
        {(nettle_cipher_func *)des3_encrypt, (nettle_cipher_func *)des3_decrypt},
    };
    struct nettle_state *state = opened;
    nettle_cipher_func *cipher = functions[state->shape.triple][job->work == DECRYPT];
    if (job->new_key)
        nettle_set_key(state, key);
    if (state->shape.cbc)
        (job->work == ENCRYPT ? cbc_encrypt : cbc_decrypt)(&state->keys, cipher, 8, state->iv,
                                                           job->length, out, in);
    else
        cipher(&state->keys, job->length, out, in);
}
#endif

#ifdef HAVE_MBEDTLS
#include <mbedtls/des.h>

struct mbed_state {
    struct shape shape;
    mbedtls_des_context single;
    mbedtls_des3_context triple;
    uint8_t iv[8];
};

static void mbed_set_key(struct mbed_state *state, enum work work, const uint8_t *key)
{
    if (state->shape.triple)
        CHECK(!(work == ENCRYPT ? mbedtls_des3_set3key_enc
                                : mbedtls_des3_set3key_dec)(&state->triple, key));
    else
        CHECK(!(work == ENCRYPT ? mbedtls_des_setkey_enc : mbedtls_des_setkey_dec)(&state->single,
                                                                                   key));
}

static void *mbed_open(const struct contender *self, const struct job *job, const uint8_t *key,
                       uint8_t *in)
{
    struct shape shape;
    if (!shape_of(&shape, job))
        return NULL;
    struct mbed_state *state = calloc(1, sizeof *state);
    CHECK(state);
    state->shape = shape;
    mbed_set_key(state, job->work, key);
    return state;
}

static void mbed_run(void *opened, const struct job *job, const uint8_t *key, uint8_t *out,
                     const uint8_t *in)
{
    struct mbed_state *state = opened;
    int direction = job->work == ENCRYPT ? MBEDTLS_DES_ENCRYPT : MBEDTLS_DES_DECRYPT;
    if (job->new_key)
        mbed_set_key(state, job->work, key);
    if (state->shape.cbc && state->shape.triple)
        CHECK(!mbedtls_des3_crypt_cbc(&state->triple, direction, job->length, state->iv, in, out));
    else if (state->shape.cbc)
        CHECK(!mbedtls_des_crypt_cbc(&state->single, direction, job->length, state->iv, in, out));
    else
        for (size_t at = 0; at < job->length; at += 8)
            CHECK(!(state->shape.triple
                        ? mbedtls_des3_crypt_ecb(&state->triple, in + at, out + at)
                        : mbedtls_des_crypt_ecb(&state->single, in + at, out + at)));
}
#endif

size_t add_peers(struct contender *contenders)
{
    size_t count = 0;
#ifdef HAVE_GCRYPT
    contenders[count++] =
        (struct contender){"libgcrypt", gcrypt_open, gcrypt_run, gcrypt_close, NULL};
#endif
#ifdef HAVE_NETTLE
    contenders[count++] = (struct contender){"Nettle", nettle_open, nettle_run, free, NULL};
#endif
#ifdef HAVE_MBEDTLS
    contenders[count++] = (struct contender){"MbedTLS", mbed_open, mbed_run, free, NULL};
#endif
    return count;
}
