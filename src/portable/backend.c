/* C for any CPU, with a serial round that is fast but NOT constant-time. */

/* First, what the kernels need from this back end. */
#include "round.h"
#include "schedule.h"
#include "shared.h"

typedef int32_t key_slice __attribute__((vector_size(VECTOR_BYTES)));

/* Then the kernels. */
#include "../generic/bitslice.h"
#include "../generic/registers.h"
#include "../generic/serial.h"

void des_portable_schedule(struct des_schedule *schedule, const uint8_t key[DES_BLOCK],
                           des_stack_mark *mark)
{
    schedule_key(schedule, key, mark);
}

void des_portable_bitsliced(struct des_job *job, size_t blocks)
{
    bitsliced_kernel(job, blocks);
}

static const struct des_wide_kernel wide[] = {
    {bitsliced_kernel, SLICE_BATCH, .break_even = 16},
};

const struct des_backend des_portable = {
    .name = "portable",
    .tier = CPU_BASELINE,
    .constant_time = false,
    .schedule = schedule_key,
    .chained = chained_kernel,
    .serial = serial_kernel,
    .wide = wide,
    .wide_count = sizeof wide / sizeof wide[0],
    .wipe_registers = wipe_registers,
};
