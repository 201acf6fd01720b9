/* C for any CPU. Compilers map its 128-bit vectors to SSE2, NEON and the like, or to words. */
#if defined(__i386__) && !defined(__SSE2__)
#define VECTOR_BYTES 8 /* with six registers, wider ones spill past the stack's limit */
#else
#define VECTOR_BYTES 16
#endif

#include "round.h"
#include "schedule.h"

typedef int32_t key_slice __attribute__((vector_size(VECTOR_BYTES)));

#include "../generic/bitslice.h"
#include "../generic/registers.h"
#include "../generic/serial.h"

static const struct des_wide_kernel wide[] = {
    {bitsliced_kernel, SLICE_BATCH, .break_even = {19, 18}},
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
