/*
 * The steps of vector/round.h in NEON: a lane of 16 bits for each box. Slots 0 to 3 are the count,
 * and slots 4 and 5, each kept as a mask of the whole lane, select a quarter of a truth table.
 */
#ifndef DES_NEON_LANES_H
#define DES_NEON_LANES_H

#include <arm_neon.h>

#include "../vector/slots.h"

typedef uint16x8_t lanes, piece;

typedef struct {
    lanes count, selector[2];
} half;

struct block {
    half left, right;
};

DES_INLINE half pin_half(half value)
{
    return (half){pin(value.count), {pin(value.selector[0]), pin(value.selector[1])}};
}

DES_INLINE bytes shuffle_bytes(bytes table, bytes indices)
{
    return (bytes)vqtbl1q_u8((uint8x16_t)table, (uint8x16_t)indices);
}

/* A select overwrites one of its operands, and a load replaces it more cheaply than a copy. */
DES_INLINE piece select_piece(half right, unsigned colour)
{
    const uint16_t *table = (const void *)pin_table(truth_quarters);
    lanes quarter[4];
    DES_UNROLL
    for (unsigned n = 0; n < 4; n++)
        quarter[n] = vld1q_u16(table + (4 * colour + n) * BOXES);
    return pin(vbslq_u16(right.selector[0], vbslq_u16(right.selector[1], quarter[3], quarter[1]),
                         vbslq_u16(right.selector[1], quarter[2], quarter[0])));
}

/* Shifting a single bit instead of the table lets all four colours share the shift. */
DES_INLINE lanes look_up(piece quarter, half right, unsigned colour)
{
    lanes mask = vtstq_u16(quarter, vshlq_u16(vdupq_n_u16(1), (int16x8_t)right.count));
    return colour >= 2 ? mask : mask & vld1q_u16(colour_weights[colour]);
}

DES_INLINE lanes route(lanes made, unsigned slot)
{
    return (lanes)shuffle_bytes((bytes)made, (bytes)vld1q_u16(slot_routes[slot]));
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

/* From a byte for each box. */
DES_INLINE half half_from_boxes(uint8x8_t boxes)
{
    lanes slots = vmovl_u8(boxes);
    return (half){slots & 15,
                  {vtstq_u16(slots, vdupq_n_u16(16)), vtstq_u16(slots, vdupq_n_u16(32))}};
}

DES_INLINE half half_from_step(const uint64_t *step)
{
    return half_from_boxes(vld1_u8((const uint8_t *)step));
}

DES_INLINE struct block block_from_boxes(bytes boxes)
{
    return (struct block){half_from_boxes(vget_low_u8((uint8x16_t)boxes)),
                          half_from_boxes(vget_high_u8((uint8x16_t)boxes))};
}

DES_INLINE uint8x16_t join_slots(half value)
{
    return (uint8x16_t)(value.count | (value.selector[0] & 16) | (value.selector[1] & 32));
}

/* FP: as in vector/pick.h, with a byte to test each bit of the result. Sums then pack them. */
DES_INLINE uint64_t block_to_word(struct block block)
{
    bytes boxes = (bytes)vuzp1q_u8(join_slots(block.left), join_slots(block.right));
    uint8x16_t weights = (uint8x16_t)vdupq_n_u64(0x8040201008040201), bits[4];
    DES_UNROLL
    for (unsigned n = 0; n < 4; n++) {
        bytes fetched = shuffle_bytes(boxes, load_bytes(exit_boxes + 16 * n));
        bits[n] = vtstq_u8((uint8x16_t)fetched, vld1q_u8(exit_masks + 16 * n)) & weights;
    }
    uint8x16_t nibbles = vpaddq_u8(vpaddq_u8(bits[0], bits[1]), vpaddq_u8(bits[2], bits[3]));
    return vgetq_lane_u64((uint64x2_t)vpaddq_u8(nibbles, nibbles), 0);
}

#endif
