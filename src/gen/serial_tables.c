/* For the serial rounds of the vector back ends: the S-boxes as truth tables, and P and E. */
#include "emit.h"
#include "parts.h"
#include "slots.h"

/* Bit n is the output for input n. */
static uint64_t truth_table(const struct slots *slots, unsigned box, unsigned colour)
{
    uint64_t table = 0;
    for (unsigned input = 0; input < BOX_INPUTS; input++)
        table |= (uint64_t)slots_coloured_output(slots, box, colour, input) << input;
    return table;
}

static unsigned maker(const struct slots *slots, unsigned box, unsigned slot)
{
    return slots_maker(slots->e_output[box][slot]);
}

/*
 * Turns the pieces of a table, by selector, into terms: a piece is then the XOR of each term whose
 * number has no bit that the selector lacks. x86 compares for equality, so the sum is inverted too.
 */
static void terms_from_pieces(uint64_t *pieces, size_t count, size_t stride, uint64_t all_ones)
{
    for (size_t bit = 1; bit < count; bit *= 2)
        for (size_t n = 0; n < count; n++)
            if (n & bit)
                pieces[n * stride] ^= pieces[(n - bit) * stride];
    pieces[0] ^= all_ones;
}

static void emit_16_bit_lanes(const struct slots *slots)
{
    uint64_t routes[SLOTS * BOXES], weights[2 * BOXES], quarters[COLOURS * 4 * BOXES];
    for (unsigned i = 0; i < SLOTS * BOXES; i++)
        routes[i] = maker(slots, i % BOXES, i / BOXES) * 0x0202 + 0x0100;
    emit_array("neon/lanes.h: by slot and box, the two bytes of the box that makes that bit.", 16,
               "slot_routes", routes, SLOTS, BOXES);

    for (unsigned i = 0; i < 2 * BOXES; i++)
        weights[i] = 0x0101U << slots->lands_in[i % BOXES][i / BOXES];
    emit_array("For colours 0 and 1, by box, the slot that the bit lands in, in both bytes.", 16,
               "colour_weights", weights, 2, BOXES);

    for (unsigned i = 0; i < COLOURS * 4 * BOXES; i++) {
        unsigned box = i % BOXES, quarter = i / BOXES % 4, colour = i / BOXES / 4;
        quarters[i] = truth_table(slots, box, colour) >> 16 * quarter & 0xffff;
    }
    emit_array("By colour, quarter and box, the truth tables.", 16, "truth_quarters", quarters,
               COLOURS, 4 * BOXES);

    for (unsigned i = 0; i < COLOURS * BOXES; i++)
        terms_from_pieces(&quarters[i / BOXES * 4 * BOXES + i % BOXES], 4, BOXES, 0xffff);
    emit_array("ssse3/lanes.h: the same, as terms.", 16, "quarter_terms", quarters, COLOURS,
               4 * BOXES);
}

static void emit_32_bit_lanes(const struct slots *slots)
{
    uint64_t rotated[COLOURS * 2 * BOXES];
    for (unsigned i = 0; i < COLOURS * 2 * BOXES; i++) {
        unsigned box = i % BOXES, half = i / BOXES % 2, colour = i / BOXES / 2;
        unsigned place = colour == COLOURS - 1 ? 31 : slots->lands_in[box][colour];
        uint32_t piece = (uint32_t)(truth_table(slots, box, colour) >> 32 * half);
        rotated[i] = piece << place | piece >> (-place & 31);
    }
    emit_array("avx512/lanes.h: by colour, half and box, truth tables rotated to the bit's place.",
               32, "rotated_truths", rotated, 2 * COLOURS, BOXES);
}

enum { SIEVES = SLOTS / 2, SIDE = 2 * BOXES, ROW = 2 * SIDE };

/* A side's byte of a truth table, where that side's three sieves have the bits of `open`. */
static uint64_t sieved_piece(uint64_t table, unsigned side, unsigned open)
{
    uint64_t piece = 0;
    for (unsigned place = 0; place < 8; place++) {
        /* The place gives the other side's slots. A sieve is open where its slot is the same. */
        unsigned own = ~open ^ place, input = 0;
        for (unsigned n = 0; n < SIEVES; n++)
            input |= (own >> n & 1) << (2 * n + side) | (place >> n & 1) << (2 * n + 1 - side);
        piece |= (table >> input & 1) << place;
    }
    return piece;
}

static void emit_sieves(const struct slots *slots)
{
    uint64_t terms[8 * ROW], routes[SIEVES * ROW], masks[2 * ROW];
    for (unsigned byte = 0; byte < ROW; byte++) {
        unsigned box = byte % BOXES, side = byte / SIDE, colour = byte / BOXES % 2 * 2 + side;
        for (unsigned open = 0; open < 8; open++)
            terms[open * ROW + byte] = sieved_piece(truth_table(slots, box, colour), side, open);
        terms_from_pieces(&terms[byte], 8, ROW, 0xff);

        for (unsigned n = 0; n < SIEVES; n++)
            routes[n * ROW + byte] = maker(slots, box, 2 * n + side) + (n == 2 ? BOXES : 0);
        for (unsigned n = 0; n < 2; n++)
            masks[n * ROW + byte] = byte % SIDE >> (2 * n + side) & 1 ? 0xff : 0;
    }
    emit_array("avx2/sieve.h: by the sieves that it is multiplied by, each term of the S-boxes.", 8,
               "sieve_terms", terms, 8, ROW);
    emit_array("By sieve, the byte of its own side that has its next bit.", 8, "sieve_routes",
               routes, SIEVES, ROW);
    emit_array("For sieves 0 and 1, by side and by a box's low four slots, the sieve's own slot.",
               8, "slot_masks", masks, 2, ROW);
}

void serial_tables_emit(void)
{
    struct slots slots = slots_find();
    emit_16_bit_lanes(&slots);
    emit_32_bit_lanes(&slots);
    emit_sieves(&slots);
}
