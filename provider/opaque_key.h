#ifndef DES_OPAQUE_KEY_H
#define DES_OPAQUE_KEY_H

#include <openssl/core.h>

/* OSSL_OP_SKEYMGMT, which headers before 3.5 lack. */
enum { OPERATION_OPAQUE_KEY = 15 };

extern const OSSL_DISPATCH opaque_key_functions[];

#endif
