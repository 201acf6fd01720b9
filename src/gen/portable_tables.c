/* For `portable` and `scalar`: IP and the key schedule as word operations, and the S-boxes. */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>

#include "../bits.h"
#include "../fips46/fips46.h"
#include "emit.h"
#include "parts.h"
#include "positions.h"

/* The S-box whose input is byte `byte` of an expanded half (see portable/layout.h). */
static unsigned box_in_byte(unsigned byte)
{
    return byte < 4 ? 7 - 2 * byte : 14 - 2 * byte;
}

/* Where IP leaves a block's bit `number`: L is the low half of the word and R the high half. */
static unsigned permuted_position(unsigned number)
{
    unsigned i = 0;
    while (fips46_ip_table[i] != number)
        i++;
    return (63 - i) ^ 32;
}

/* Whether binary digit `to` of every destination is digit `from` of its position, XOR `flip`. */
static bool digit_comes_from(const unsigned destination[64], unsigned to, unsigned from,
                             unsigned flip)
{
    for (unsigned position = 0; position < 64; position++)
        if ((destination[position] >> to & 1) != ((position >> from & 1) ^ flip))
            return false;
    return true;
}

/* Makes digit `to` of every position right, by trading it with digit `from`. */
static void emit_exchange(unsigned destination[64], unsigned to, unsigned from, unsigned flip)
{
    unsigned digits = 1U << to | 1U << from, distance = 0;
    uint64_t mask = 0;
    for (unsigned position = 0; position < 64; position++) {
        unsigned partner = position ^ digits;
        if (partner < position || (position >> to & 1) == ((position >> from & 1) ^ flip))
            continue;
        unsigned other = destination[partner];
        destination[partner] = destination[position];
        destination[position] = other;
        distance = partner - position;
        mask |= UINT64_C(1) << position;
    }
    if (mask)
        printf("    {%u, 0x%016" PRIx64 "},\n", distance, mask);
}

/* IP only reorders and flips the six binary digits of a bit's position: one exchange for each. */
static void emit_ip(void)
{
    unsigned destination[64];
    for (unsigned number = 1; number <= 64; number++)
        destination[loaded_position(number)] = permuted_position(number);

    puts("\n/* Trades the bits in `mask` with those `distance` places above them. */\n"
         "struct bit_exchange {\n    unsigned distance;\n    uint64_t mask;\n};\n\n"
         "static const struct bit_exchange ip_exchanges[] = {");
    for (unsigned to = 0; to < 6; to++)
        for (unsigned from = to; from < 6; from++)
            for (unsigned flip = 0; flip < 2; flip++)
                if (digit_comes_from(destination, to, from, flip))
                    emit_exchange(destination, to, from, flip);
    puts("};");
}

/* From the key after IP, to C in the high half of a word and D in the low half. */
static void emit_pc1(void)
{
    uint64_t moved_by[64] = {0};
    for (unsigned i = 0; i < 56; i++) {
        unsigned to = (i < 28 ? 32U : 0U) + 27 - i % 28;
        moved_by[(to - permuted_position(fips46_pc1_table[i])) % 64] |= UINT64_C(1) << to;
    }
    puts("\n/* Rotates left and keeps the bits that land in `mask`. */\n"
         "struct bit_move {\n    unsigned left;\n    uint64_t mask;\n};\n\n"
         "static const struct bit_move pc1_moves[] = {");
    for (unsigned left = 0; left < 64; left++)
        if (moved_by[left])
            printf("    {%u, 0x%016" PRIx64 "},\n", left, moved_by[left]);
    puts("};");
}

static void emit_pc2(void)
{
    uint64_t bits[8 * 6];
    for (unsigned i = 0; i < 8 * 6; i++) {
        unsigned number = fips46_pc2_table[6 * box_in_byte(i / 6) + 5 - i % 6];
        bits[i] = number <= 28 ? 28 - number : 32 + 56 - number;
    }
    emit_array("By byte and weight, a round key's bit in C, or 32 more than its bit in D.", 8,
               "pc2_bits", bits, 8, 6);
}

/* P of a word whose bits all come from one S-box. */
static uint32_t through_p(unsigned box, unsigned outputs)
{
    return fips46_p((uint32_t)outputs << (28 - 4 * box));
}

/* E, with each box's six bits in a byte of their own. */
static uint64_t through_e(uint32_t half)
{
    uint64_t groups = fips46_e(half), expanded = 0;
    for (unsigned byte = 0; byte < 8; byte++)
        expanded |= (groups >> (42 - 6 * box_in_byte(byte)) & 63) << 8 * byte;
    return expanded;
}

static void emit_memory_tables(void)
{
    uint64_t spe[8 * 64];
    for (unsigned i = 0; i < 8 * 64; i++) {
        unsigned box = box_in_byte(i / 64);
        spe[i] = through_e(through_p(box, fips46_sbox(box, i % 64)));
    }
    emit_array("portable/round.h: E(P(S(input))), by byte and input.", 64, "spe", spe, 8, 64);
}

static void emit_truth_tables(void)
{
    uint64_t masks[32], whole[32], halved[32];
    for (unsigned n = 0; n < 32; n++) {
        unsigned box = box_in_byte(n / 4);
        uint64_t table = fips46_truth_table(box, n % 4);
        masks[n] = through_p(box, 8U >> n % 4);
        unsigned place = (unsigned)__builtin_ctzll(masks[n]);
        whole[n] = rotate_left64(table, place);
        halved[n] = (uint64_t)rotate_left32((uint32_t)(table ^ table >> 32), place) << 32 |
                    rotate_left32((uint32_t)table, place);
    }
    emit_array("scalar/round.h: by byte and output, where P puts it.", 32, "output_masks", masks, 1,
               32);
    emit_array("Its truth table, rotated to that place.", 64, "whole_truths", whole, 1, 32);
    emit_array("The same for the table's lower half, and above it for the XOR of its halves.", 64,
               "halved_truths", halved, 1, 32);
}

void portable_tables_emit(void)
{
    emit_ip();
    emit_pc1();
    emit_pc2();
    emit_memory_tables();
    emit_truth_tables();
}
