/*
 * AVX-512 with VBMI's permutes of bytes. Nothing in this file runs before cpu.c has found them.
 *
 * They serve batches of up to a few hundred blocks. Serial work goes to the round of `avx512`,
 * which neither they nor GFNI can shorten. Long inputs go to its bitsliced kernel, whose round
 * takes about 270 operations for 512 blocks, where lookups with vpermb take 56 for 64.
 */
#define VECTOR_BYTES 64

/* First, what the kernels need from this back end. */
#include "bytes.h"

/* Then the kernels. */
#include "../avx512/shared.h"
#include "../generic/registers.h"
#include "../vector/bytewise.h"
#include "schedule.h"
#include "tandem.h"
#include "wordwise.h"

static const struct des_wide_kernel wide[] = {
    {des_avx512_widest, WIDEST_BATCH, .break_even = 321},
    {tandem_kernel, TANDEM_BATCH, .break_even = 81},
    {bytewise_kernel, BYTEWISE_BATCH, .break_even = 33},
    {wordwise_kernel, WORDWISE_BATCH, .break_even = 2},
};

const struct des_backend des_vbmi = {
    .name = "vbmi",
    .tier = CPU_VBMI,
    .constant_time = true,
    .schedule = schedule_key,
    .chained = des_avx512_chained,
    .serial = des_avx512_serial,
    .wide = wide,
    .wide_count = sizeof wide / sizeof wide[0],
    .wipe_registers = wipe_registers,
};
