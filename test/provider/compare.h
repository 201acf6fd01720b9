/*
 * Makes the same EVP calls on our ciphers and on OpenSSL's, and checks that results, output and
 * error codes agree. A script of bytes chooses the calls: the differential test writes random ones,
 * and the fuzzers their own. docs/differences.md lists the cases that are steered around.
 */
#ifndef TEST_COMPARE_H
#define TEST_COMPARE_H

#include "library.h"

struct script {
    const uint8_t *bytes;
    size_t length;
};

struct libraries {
    OSSL_LIB_CTX *ours, *theirs;
};

/* What one side made of a call. */
struct outcome {
    int result, length;
    unsigned long error;
};

typedef void comparison(struct libraries libraries, struct script script);
comparison compare_calls, compare_tls_records, compare_key_wrap, compare_rc2, compare_macs,
    compare_mdc2;

/* A script that has run out reads as zeros. */
static inline unsigned next_byte(struct script *script)
{
    if (script->length == 0)
        return 0;
    script->length--;
    return *script->bytes++;
}

static inline void seed_from(struct script *script)
{
    unsigned high = next_byte(script);
    random_seed(high << 8 | next_byte(script));
}

static inline struct outcome outcome_of(int result, const int *length)
{
    return (struct outcome){result, result > 0 && length ? *length : 0, take_error()};
}

static inline struct outcome update_outcome(EVP_CIPHER_CTX *context, uint8_t *out,
                                            const uint8_t *in, size_t length)
{
    int written = 0;
    return outcome_of(EVP_CipherUpdate(context, out, &written, in, (int)length), &written);
}

static inline void check_alike(struct outcome ours, struct outcome theirs)
{
    CHECK(ours.result == theirs.result);
    CHECK(ours.length == theirs.length);
    CHECK(ours.error == theirs.error);
}

#endif
