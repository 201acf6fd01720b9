/*
 * The key schedule of `avx512`, `avx2`, `ssse3` and `neon`. PC-1, the rotations and PC-2 together
 * only choose bits of the key, so pick.h makes a whole vector of round keys at a time. They are
 * stored as steps (see struct steps). It needs from the back end what pick.h does.
 */
#ifndef DES_VECTOR_SCHEDULE_H
#define DES_VECTOR_SCHEDULE_H

#include "../kernel.h"
#include "pick.h"

DES_OWN_FRAME void schedule_key(struct des_schedule *schedule, const uint8_t key[DES_BLOCK],
                                des_stack_mark *mark)
{
    typedef uint64_t pair __attribute__((vector_size(16)));
    des_mark_stack(mark);
    uint64_t word = load64(key);
    pair earlier = {0, 0};

    DES_UNROLL
    for (size_t at = 0; at < DES_ROUNDS * BOXES; at += sizeof(bytes)) {
        vector keys = (vector)pick_slots(word, (const uint8_t *)round_key_bytes + at,
                                         (const uint8_t *)round_key_masks + at, DES_ROUNDS * BOXES);
        DES_UNROLL
        for (size_t n = 0; n < sizeof(bytes) / BOXES; n += 2) {
            pair two_keys = {keys[n], keys[n + 1]}, steps = earlier ^ two_keys;
            __builtin_memcpy(&schedule->step[at / BOXES + n], &steps, sizeof steps);
            earlier = two_keys;
        }
    }
    __builtin_memcpy(&schedule->step[DES_ROUNDS], &earlier, sizeof earlier);
}

#endif
