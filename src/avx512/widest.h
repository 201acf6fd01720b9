#ifndef DES_AVX512_WIDEST_H
#define DES_AVX512_WIDEST_H

#include "../kernel.h"

enum { WIDEST_BATCH = 512 };

des_kernel_fn des_avx512_widest;

#endif
