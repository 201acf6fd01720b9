/* C for any CPU, in constant time: `portable` with another serial round. */

/* First, what the kernels need from this back end. */
#include "../portable/shared.h"
#include "round.h"

/* Then the kernels. */
#include "../generic/registers.h"
#include "../generic/serial.h"

/*
 * Bitslicing is faster from 6 blocks on. But a call of up to 8 blocks may use only 4 KiB of stack,
 * and this kernel together with the code for a TLS record would need more.
 */
static const struct des_wide_kernel wide[] = {
    {des_portable_bitsliced, PORTABLE_BATCH, .break_even = 9},
};

const struct des_backend des_scalar = {
    .name = "scalar",
    .tier = CPU_BASELINE,
    .constant_time = true,
    .schedule = des_portable_schedule,
    .chained = chained_kernel,
    .serial = serial_kernel,
    .wide = wide,
    .wide_count = sizeof wide / sizeof wide[0],
    .wipe_registers = wipe_registers,
};
