/* Buffering and PKCS#7 padding for ECB and CBC. */
#include <openssl/crypto.h>

#include "../constant_time.h"
#include "framings.h"

/* Turns the held bytes and the input after them into `length` bytes of output. */
static void emit(struct cipher_context *context, uint8_t *out, const uint8_t *in, size_t length)
{
    size_t held = context->held_length, missing = DES_BLOCK - held;
    if (held == 0) {
        run_mode(context, out, in, length);
    } else if (length > held && overlap(out, length, in, length - held)) {
        /* The output would run ahead of the input, so line the two up first. */
        memmove(out + held, in, length - held);
        memcpy(out, context->held, held);
        run_mode(context, out, out, length);
    } else {
        if (missing > 0)
            memcpy(context->held + held, in, missing);
        run_mode(context, out, context->held, DES_BLOCK);
        if (length > DES_BLOCK)
            run_mode(context, out + DES_BLOCK, in + missing, length - DES_BLOCK);
    }
    drop_held(context);
}

int blocks_update(struct cipher_context *context, const struct output *out, const uint8_t *in,
                  size_t length)
{
    size_t total = context->held_length + length, kept = total % DES_BLOCK;
    /* Until more comes, the last whole block may be the one with the padding. */
    if (kept == 0 && total > 0 && context->padding && context->direction == DES_DECRYPT)
        kept = DES_BLOCK;
    size_t emitted = total - kept;

    if (!has_room(context, out, emitted))
        return 0;

    if (emitted == 0) {
        if (length > 0)
            memcpy(context->held + context->held_length, in, length);
    } else if (emitted == length && kept == 0) { /* whole blocks, and none held: the usual case */
        run_mode(context, out->bytes, in, length);
    } else if (kept == 0) {
        emit(context, out->bytes, in, emitted);
    } else {
        uint8_t tail[DES_BLOCK]; /* read first: the output may lie over it */
        memcpy(tail, in + length - kept, kept);
        emit(context, out->bytes, in, emitted);
        memcpy(context->held, tail, kept);
        OPENSSL_cleanse(tail, sizeof tail);
    }
    context->held_length = kept;
    *out->length = emitted;
    return 1;
}

/* The length of a block's padding, or 0 if it is malformed. How it is malformed stays secret. */
static size_t padding_length(const uint8_t block[DES_BLOCK])
{
    size_t claimed = block[DES_BLOCK - 1];
    ct_mask good = ct_less(claimed, DES_BLOCK + 1);
    for (size_t i = 0; i < DES_BLOCK; i++)
        good &= ~ct_less(i, claimed) | ct_equal(block[DES_BLOCK - 1 - i], claimed);
    return ct_reveal(claimed & good);
}

static int strip_padding(struct cipher_context *context, const struct output *out)
{
    run_mode(context, context->held, context->held, DES_BLOCK);
    size_t padding = padding_length(context->held), length = DES_BLOCK - padding;
    int ok = padding > 0 ? has_room(context, out, length)
                         : FAIL(errors_of(context), PROV_R_BAD_DECRYPT,
                                "wrong key, wrong password or damaged data");
    if (ok && length > 0) {
        memcpy(out->bytes, context->held, length);
        *out->length = length;
    }
    drop_held(context);
    return ok;
}

int blocks_final(struct cipher_context *context, const struct output *out)
{
    size_t held = context->held_length;
    bool pad = context->padding && context->direction == DES_ENCRYPT;
    if (held == 0 && !context->padding)
        return 1;
    if (held != DES_BLOCK && !pad)
        return FAIL(errors_of(context), PROV_R_WRONG_FINAL_BLOCK_LENGTH,
                    "the last block has %u of 8 bytes", (unsigned)held);
    if (context->padding && !pad)
        return strip_padding(context, out);

    if (!has_room(context, out, DES_BLOCK))
        return 0;
    memset(context->held + held, (int)(DES_BLOCK - held), DES_BLOCK - held);
    run_mode(context, out->bytes, context->held, DES_BLOCK);
    drop_held(context);
    *out->length = DES_BLOCK;
    return 1;
}
