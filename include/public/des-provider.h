/*
 * DES and Triple-DES as a provider that is built into a program. They are for existing data and
 * protocols: DES is broken, and Triple-DES is retired.
 *
 *     OSSL_PROVIDER_add_builtin(NULL, "des", des_provider_init);
 *     OSSL_PROVIDER_load(NULL, "des");
 *     OSSL_PROVIDER_load(NULL, "default");
 */
#ifndef DES_PROVIDER_PUBLIC_H
#define DES_PROVIDER_PUBLIC_H

#include <openssl/core.h>

#ifdef __cplusplus
extern "C" {
#endif

OSSL_provider_init_fn des_provider_init;

#ifdef __cplusplus
}
#endif

#endif
