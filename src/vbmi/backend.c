/*
 * AVX-512 with VBMI's permutes of bytes. Nothing in this file runs before the CPU has been asked
 * for them. They do not help serial work or the longest inputs, which go to the kernels of
 * `avx512`.
 */
#define VECTOR_BYTES 64

#include "bytes.h"

#include "../avx512/shared.h"
#include "../generic/registers.h"
#include "../vector/bytewise.h"
#include "schedule.h"
#include "tandem.h"
#include "wordwise.h"

static const struct des_wide_kernel wide[] = {
    {des_avx512_widest, WIDEST_BATCH, .break_even = {321, 321}},
    {tandem_kernel, TANDEM_BATCH, .break_even = {81, 81}},
    {bytewise_kernel, BYTEWISE_BATCH, .break_even = {33, 33}},
    {wordwise_kernel, WORDWISE_BATCH, .break_even = {2, 2}},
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
