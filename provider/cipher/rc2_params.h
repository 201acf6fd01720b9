/* The parameters that only RC2 has: the length of its key, and its effective bits. */
#ifndef DES_CIPHER_RC2_PARAMS_H
#define DES_CIPHER_RC2_PARAMS_H

#include "context.h"

OSSL_FUNC_cipher_gettable_ctx_params_fn rc2_gettable_params;
OSSL_FUNC_cipher_settable_ctx_params_fn rc2_settable_params;

/* Both skip any other parameter. Only the second raises an error of its own. */
int rc2_get_param(const struct cipher_context *context, OSSL_PARAM *param);
int rc2_set_param(struct cipher_context *context, const OSSL_PARAM *param);

#endif
