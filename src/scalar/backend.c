/* C for any CPU, in constant time: `portable` with another serial round. */
#include "../portable/shared.h"
#include "round.h"

#include "../generic/registers.h"
#include "../generic/serial.h"

/* It pays from 7 blocks, but would leave a TLS record of up to 8 too little of its 4 KiB of stack.
 */
static const struct des_wide_kernel wide[] = {
    {des_portable_bitsliced, PORTABLE_BATCH, .break_even = {9, 9}},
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
