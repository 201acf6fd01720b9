#ifndef DES_MAC_H
#define DES_MAC_H

#include <openssl/core.h>

extern const OSSL_DISPATCH cbc_mac_functions[], retail_mac_functions[];

#endif
