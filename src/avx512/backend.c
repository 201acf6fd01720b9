/*
 * AVX-512 F, BW and VL, without VBMI, so that it runs on every AVX-512 server since Skylake.
 * Nothing in this file runs before cpu.c has found those instructions.
 *
 * Its registers are 256 bits wide on purpose. On Intel's servers 512 bits lower the clock of the
 * whole core, which pays only on long inputs: those go to widest.c.
 */
#define VECTOR_BYTES 32

/* First, what the kernels need from this back end. */
#include "bytes.h"
#include "lanes.h"
#include "shared.h"
#include "ternary.h"

typedef int32_t key_slice;

/* Then the kernels. */
#include "../generic/bitslice.h"
#include "../generic/registers.h"
#include "../vector/bytewise.h"
#include "../vector/pick.h"
#include "../vector/round.h"
#include "../vector/schedule.h"
#include "../x86/pairs.h"

/* Last, the loop around the serial round. */
#include "../generic/serial.h"

void des_avx512_chained(struct des_job *job, size_t blocks)
{
    chained_kernel(job, blocks);
}

void des_avx512_serial(struct des_job *job, size_t blocks)
{
    serial_kernel(job, blocks);
}

static const struct des_wide_kernel wide[] = {
    {des_avx512_widest, WIDEST_BATCH, .break_even = 257},
    {bitsliced_kernel, SLICE_BATCH, .break_even = 81},
    {bytewise_kernel, BYTEWISE_BATCH, .break_even = 17},
    {pairs_kernel, PAIRS_BATCH, .break_even = 3},
};

const struct des_backend des_avx512 = {
    .name = "avx512",
    .tier = CPU_AVX512,
    .constant_time = true,
    .schedule = schedule_key,
    .chained = chained_kernel,
    .serial = serial_kernel,
    .wide = wide,
    .wide_count = sizeof wide / sizeof wide[0],
    .wipe_registers = wipe_registers,
};
