/* The ways of taking input. calls.c has checked the key, the input pointer and the length. */
#ifndef DES_CIPHER_FRAMINGS_H
#define DES_CIPHER_FRAMINGS_H

#include "context.h"

typedef int update_fn(struct cipher_context *context, const struct output *out, const uint8_t *in,
                      size_t length);

update_fn blocks_update, stream_update, tls_record_update, key_wrap_update;
int blocks_final(struct cipher_context *context, const struct output *out);

#endif
