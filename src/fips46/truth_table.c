/* The form of an S-box from which the constant-time tables and the circuits are derived. */
#include "fips46.h"

uint64_t fips46_truth_table(unsigned box, unsigned output)
{
    uint64_t table = 0;
    for (unsigned input = 0; input < 64; input++)
        table |= (uint64_t)(fips46_sbox(box, input) >> (3 - output) & 1) << input;
    return table;
}
