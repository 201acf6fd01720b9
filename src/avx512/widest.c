/* The bitsliced kernel on 512-bit registers. */
#define VECTOR_BYTES 64

#include "shared.h"
#include "ternary.h"

typedef int32_t key_slice;

/* Clang 23 does not inline between functions that it takes to have vectors of different widths. */
#ifdef __clang__
#pragma clang attribute push(__attribute__((min_vector_width(512))), apply_to = function)
#endif
#include "../generic/bitslice.h"
#ifdef __clang__
#pragma clang attribute pop
#endif

_Static_assert((int)WIDEST_BATCH == (int)SLICE_BATCH, "the back end's table has the right batch");

void des_avx512_widest(struct des_job *job, size_t blocks)
{
    bitsliced_kernel(job, blocks);
}
