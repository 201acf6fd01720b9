#ifndef DES_CIPHER_PARAMS_H
#define DES_CIPHER_PARAMS_H

#include "context.h"

int cipher_describe(const struct cipher *cipher, bool decrypt_only, OSSL_PARAM params[]);
OSSL_FUNC_cipher_gettable_params_fn cipher_describable;
OSSL_FUNC_cipher_get_ctx_params_fn cipher_get_params;
OSSL_FUNC_cipher_set_ctx_params_fn cipher_set_params;
OSSL_FUNC_cipher_gettable_ctx_params_fn cipher_gettable_params;
OSSL_FUNC_cipher_settable_ctx_params_fn cipher_settable_params;

#endif
