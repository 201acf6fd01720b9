/* The kernels of `avx512` that `vbmi` uses too. */
#ifndef DES_AVX512_SHARED_H
#define DES_AVX512_SHARED_H

#include "../kernel.h"

enum { WIDEST_BATCH = 512 };

des_kernel_fn des_avx512_chained, des_avx512_serial, des_avx512_widest;

#endif
