#ifndef DES_MDC2_H
#define DES_MDC2_H

#include <openssl/core.h>

extern const OSSL_DISPATCH mdc2_functions[];

#endif
