/* Advanced SIMD, which every AArch64 CPU has. */
#define VECTOR_BYTES 16

/* First, what the kernels need from this back end. */
#include "bytes.h"
#include "lanes.h"

typedef int32_t key_slice __attribute__((vector_size(VECTOR_BYTES)));

/* Then the kernels. */
#include "../generic/bitslice.h"
#include "../generic/registers.h"
#include "../vector/bytewise.h"
#include "../vector/pick.h"
#include "../vector/round.h"
#include "../vector/schedule.h"

/* Last, the loop around the serial round. */
#include "../generic/serial.h"

/* The break-even counts are from a simulator, and have not been measured. */
static const struct des_wide_kernel wide[] = {
    {bitsliced_kernel, SLICE_BATCH, .break_even = 65},
    {bytewise_kernel, BYTEWISE_BATCH, .break_even = 3},
};

const struct des_backend des_neon = {
    .name = "neon",
    .tier = CPU_BASELINE,
    .constant_time = true,
    .schedule = schedule_key,
    .chained = chained_kernel,
    .serial = serial_kernel,
    .wide = wide,
    .wide_count = sizeof wide / sizeof wide[0],
    .wipe_registers = wipe_registers,
};
