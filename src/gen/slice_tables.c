/* For the bitsliced kernel: the standard's permutations as numbers of slices. */
#include "../fips46/fips46.h"
#include "emit.h"
#include "parts.h"
#include "positions.h"
#include "slots.h"

static void emit_key_bits(void)
{
    uint64_t rotations[16], masks[2][112];
    for (unsigned round = 0; round < 16; round++)
        rotations[round] = key_rotation(round);
    for (unsigned i = 0; i < 112; i++) {
        uint64_t mask = UINT64_C(1) << loaded_position(fips46_pc1_table[i / 56 * 28 + i % 28]);
        masks[0][i] = (uint32_t)mask;
        masks[1][i] = mask >> 32;
    }
    emit_array("How far C and D have rotated by each round.", 32, "key_rotations", rotations, 1,
               16);
    emit_array("Along C, C, D, D: the bit in the key's low word, if it is there.", 32,
               "pc1_low_masks", masks[0], 1, 112);
    emit_array("Or in its high word.", 32, "pc1_high_masks", masks[1], 1, 112);
}

/* The slice that holds bit `number` of L. That of R is the next one. */
static unsigned slice_of(unsigned number)
{
    return 64U - fips46_ip_table[number - 1];
}

static void emit_slice_numbers(void)
{
    uint64_t e[48], pc2[48], p[32];
    for (unsigned i = 0; i < 48; i++) {
        e[i] = slots_origin(i);
        pc2[i] = fips46_pc2_table[i] - 1U + (i < 24 ? 0 : 28);
    }
    for (unsigned i = 0; i < 32; i++)
        p[fips46_p_table[i] - 1] = slice_of(i + 1);
    emit_array("The output of the round before that each S-box input reads.", 8, "e_origins", e, 1,
               48);
    emit_array("Its key bit, counting along C, C, D, D.", 8, "pc2_slices", pc2, 1, 48);
    emit_array("The slice that each S-box output goes to.", 8, "p_slices", p, 1, 32);
}

void slice_tables_emit(void)
{
    emit_key_bits();
    emit_slice_numbers();
}
