/* Input that needs no buffer: as much comes out as went in. */
#include <openssl/crypto.h>

#include "framings.h"

/* CFB1 with `use-bits`. Nothing here multiplies a length, so no count of bits can overflow. */
static void run_bits(struct cipher_context *context, uint8_t *out, const uint8_t *in, size_t bits)
{
    size_t bytes = bits / 8;
    unsigned odd_bits = bits % 8;
    uint8_t last = odd_bits ? in[bytes] : 0; /* read first: the output may lie over it */

    run_mode(context, out, in, bytes);
    if (odd_bits)
        des_crypt_bits(&context->key, context->direction, &context->chain, out + bytes, last,
                       odd_bits);
    OPENSSL_cleanse(&last, sizeof last);
}

int stream_update(struct cipher_context *context, const struct output *out, const uint8_t *in,
                  size_t length)
{
    if (!has_room(context, out, length))
        return 0;
    if (context->lengths_in_bits && context->cipher->mode == DES_CFB1)
        run_bits(context, out->bytes, in, length);
    else
        run_mode(context, out->bytes, in, length);
    *out->length = length;
    return 1;
}
