/* The bitsliced kernel on 512-bit registers. */
#define VECTOR_BYTES 64

#include "shared.h"

#include "ternary.h"

typedef int32_t key_slice;

#include "../generic/bitslice.h"

_Static_assert((int)WIDEST_BATCH == (int)SLICE_BATCH, "the back end's table has the right batch");

void des_avx512_widest(struct des_job *job, size_t blocks)
{
    bitsliced_kernel(job, blocks);
}
