#ifndef DES_OPAQUE_KEY_H
#define DES_OPAQUE_KEY_H

#include <openssl/core.h>

extern const OSSL_DISPATCH opaque_key_functions[];

#endif
