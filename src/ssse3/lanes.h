/*
 * The steps of vector/round.h in SSSE3, in the lanes of neon/lanes.h: 16 bits for each box. Slots 0
 * to 3 are the count, and slots 4 and 5, each kept as a mask, select a quarter of a truth table.
 *
 * SSSE3 can neither select bits nor shift each lane by its own count. So a quarter is a sum of
 * terms, and a shuffle turns the count into the single bit to test. For that, both bytes of a lane
 * hold the count, and the high byte has slot 3 inverted: the bit then appears in just one of them.
 */
#ifndef DES_SSSE3_LANES_H
#define DES_SSSE3_LANES_H

#include "../x86/shuffle.h"

typedef struct {
    lanes count, selector[2];
} half;

struct block {
    half left, right;
};

#define HALF_BIAS ((half){.count = _mm_set1_epi16(0x0800)})

DES_INLINE half pin_half(half value)
{
    return (half){pin(value.count), {pin(value.selector[0]), pin(value.selector[1])}};
}

DES_INLINE lanes load_lanes(const uint16_t values[BOXES])
{
    return _mm_load_si128((const void *)values);
}

/* A piece is left as its four terms, since working all of them out first would spill registers. */
typedef const uint16_t *piece;

DES_INLINE piece select_piece(half right, unsigned colour)
{
    (void)right;
    return (piece)pin_table(quarter_terms) + 4 * BOXES * colour;
}

DES_INLINE lanes sum_two_terms(piece terms, lanes selector)
{
    return pin(load_lanes(terms + BOXES) & selector) ^ load_lanes(terms);
}

DES_INLINE lanes look_up(piece terms, half right, unsigned colour)
{
    const lanes powers = _mm_set_epi64x(0, (long long)0x8040201008040201);
    lanes bit = _mm_shuffle_epi8(powers, right.count);
    lanes some = sum_two_terms(terms, right.selector[0]);
    lanes rest = sum_two_terms(terms + 2 * BOXES, right.selector[0]);
    /* Comparing the two sums saves XORing them. */
    lanes mask = pin(_mm_cmpeq_epi16(some & bit, rest & opaque(bit & right.selector[1])));
    return colour >= 2 ? mask : _mm_and_si128(mask, load_lanes(colour_weights[colour]));
}

DES_INLINE lanes route(lanes made, unsigned slot)
{
    return _mm_shuffle_epi8(made, load_lanes(slot_routes[slot]));
}

DES_INLINE half xor_slots(half left, const lanes bits[SLOTS])
{
    left.selector[1] = pin(left.selector[1] ^ bits[5]);
    left.selector[0] = pin(left.selector[0] ^ bits[4]);
    left.count = pin(pin(left.count ^ bits[0]) ^ bits[2]) ^ pin(bits[1] ^ bits[3]);
    return left;
}

DES_INLINE half half_xor(half a, half b)
{
    return (half){a.count ^ b.count,
                  {a.selector[0] ^ b.selector[0], a.selector[1] ^ b.selector[1]}};
}

/* From each box's byte, twice over. A shuffle ignores slots 4 and 5 in the count. */
DES_INLINE half half_from_boxes(lanes boxes)
{
    return (half){
        boxes,
        {_mm_srai_epi16(_mm_slli_epi16(boxes, 3), 15), _mm_cmpgt_epi8(boxes, _mm_set1_epi8(31))}};
}

DES_INLINE half half_from_step(const uint64_t *step)
{
    lanes boxes = _mm_loadl_epi64((const void *)step);
    return half_from_boxes(_mm_unpacklo_epi8(boxes, boxes));
}

DES_INLINE struct block block_from_boxes(bytes boxes)
{
    return (struct block){half_from_boxes(_mm_unpacklo_epi8((lanes)boxes, (lanes)boxes)),
                          half_from_boxes(_mm_unpackhi_epi8((lanes)boxes, (lanes)boxes))};
}

DES_INLINE lanes join_slots(half value)
{
    return (value.count & _mm_set1_epi16(15)) | (value.selector[0] & _mm_set1_epi16(16)) |
           (value.selector[1] & _mm_set1_epi16(32));
}

DES_INLINE uint64_t block_to_word(struct block block)
{
    return word_from_boxes(
        (bytes)_mm_packus_epi16(join_slots(block.left), join_slots(block.right)));
}

#endif
