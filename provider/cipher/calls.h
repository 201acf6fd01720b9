/* The dispatch functions that all the ciphers share, except those in params.h. */
#ifndef DES_CIPHER_CALLS_H
#define DES_CIPHER_CALLS_H

#include "context.h"

void *cipher_new(void *provctx, const struct cipher *cipher);
OSSL_FUNC_cipher_freectx_fn cipher_free;
OSSL_FUNC_cipher_dupctx_fn cipher_duplicate;
OSSL_FUNC_cipher_encrypt_init_fn cipher_encrypt_init;
OSSL_FUNC_cipher_decrypt_init_fn cipher_decrypt_init;
OSSL_FUNC_cipher_update_fn cipher_update;
OSSL_FUNC_cipher_final_fn cipher_final;
OSSL_FUNC_cipher_cipher_fn cipher_one_shot;

#endif
