/* Where the bits that the standard numbers are found in a kernel's words. */
#ifndef DES_POSITIONS_H
#define DES_POSITIONS_H

#include "../fips46/fips46.h"

/* Where the standard's bit `number` lies in a block that was loaded little-endian. */
static inline unsigned loaded_position(unsigned number)
{
    return (64 - number) ^ 56;
}

/* How far C and D have rotated left, in all, by round `round` (0 to 15). */
static inline unsigned key_rotation(unsigned round)
{
    unsigned total = 0;
    for (unsigned i = 0; i <= round; i++)
        total += fips46_left_shifts[i];
    return total;
}

#endif
