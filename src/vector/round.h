/*
 * A round of DES on one block, in which no secret chooses an address, and so in constant time.
 * docs/cipher.md introduces it.
 *
 * Each S-box has a lane of a vector, which holds its six input bits. An output bit of a box is a
 * function of those six: a truth table of 64 bits, small enough to sit in the lane as well. So a
 * lookup is a shift of the table by the input, and one shift looks up a bit in all eight boxes.
 * Four shifts give the 32 bits of S.
 *
 * P and E then have to take each bit to the one or two boxes that read it in the next round. That
 * can be done by moving whole lanes, if each bit is already where it belongs within its lane. Here
 * is how E deals out R, and the order in which we keep each box's input:
 *
 *                  |<------- S1 ------>|       |<------ S3 ------->|
 *                                |<------ S2 ------->|
 *     bit of R      32  1   2  3   4  5   6  7   8  9  10 11  12 13  ...
 *     its slot       2  3   4  5   0  1   4  5   2  3   4  5   0  1
 *     its colour     0  1   2  3   0  1   2  3   0  1   2  3   0  1
 *
 * A bit's slot is its place in the lane. A bit that two boxes share has the same slot in both, and
 * the truth tables are reordered to match. The colours say which of the four shifts makes the bit.
 * That needs every box to make one bit of each colour, and P allows it, once some of the pairs
 * above are swapped (gen/slots.c finds which). So a round is
 *
 *     four lookups, one for each colour, in the lanes of the boxes that make the bits;
 *     six permutations of lanes, one for each slot, to the boxes that read them;
 *     and the XOR of those into the other half.
 *
 * A lane is in fact narrower than a table. The low slots are the shift's *count*, and the rest are
 * a *selector* that first picks a piece of the table. The selector has a register of its own and
 * is sent first, so the next round picks its pieces while the count is still being put together.
 *
 * `vbmi`, `avx512`, `ssse3` and `neon` use this round. `avx2` has its own, in avx2/sieve.h.
 *
 * Before this file, the back end's lanes.h defines the instructions:
 *
 *     VECTOR_BYTES                    the width of its registers (this one is in backend.c)
 *     lanes                           a vector, with a lane for each box
 *     piece                           a piece of each box's truth table
 *     half                            a count and a selector
 *     pin_half(half)                  a pin (see ../barriers.h) on each of its registers
 *     select_piece(right, colour)     in each lane, the piece of that box's table for that colour
 *     look_up(piece, right, colour)   the bit of each piece that the count names
 *     route(made, slot)               in each lane, the lane of the box that makes that slot's bit
 *     xor_slots(left, bits)           left, XORed with slot n of each bits[n]
 */
#ifndef DES_VECTOR_ROUND_H
#define DES_VECTOR_ROUND_H

#include "slots.h"

#define ROUND_LOOP DES_KEEP_LOOP

/* A CPU runs the oldest instruction first, so these orders put what is most urgent in front. */
static const uint8_t colour_order[COLOURS] = {3, 0, 2, 1};
static const uint8_t slot_order[SLOTS] = {5, 0, 2, 4, 1, 3};

static const uint8_t colour_of_slot[SLOTS] = {0, 1, 0, 1, 2, 3};

/* left ^ E(P(S(right))). Both halves already carry their round keys: see struct steps. */
DES_INLINE half feistel(half left, half right)
{
    piece pieces[COLOURS];
    lanes made[COLOURS], bits[SLOTS];
    left = pin_half(left);

    DES_UNROLL
    for (unsigned i = 0; i < COLOURS; i++)
        pieces[i] = select_piece(right, colour_order[i]);
    DES_UNROLL
    for (unsigned i = 0; i < COLOURS; i++)
        made[colour_order[i]] = pin(look_up(pieces[i], right, colour_order[i]));
    DES_UNROLL
    for (unsigned i = 0; i < SLOTS; i++) {
        unsigned slot = slot_order[i];
        bits[slot] = pin(route(made[colour_of_slot[slot]], slot));
    }
    return xor_slots(left, bits);
}

#endif
