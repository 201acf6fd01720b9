/* The key schedule of `vbmi`. Like vector/schedule.h it only picks bits: eight rounds at once. */
#ifndef DES_VBMI_SCHEDULE_H
#define DES_VBMI_SCHEDULE_H

#include "../kernel.h"
#include "multishift.h"

/* Takes the key as loaded, and the windows on it for one order of slots. */
DES_INLINE void pick_steps(uint64_t step[DES_ROUNDS + 2], uint64_t key,
                           const uint64_t starts[SLOTS][DES_ROUNDS])
{
    __m512i earlier = _mm512_setzero_si512();
    DES_UNROLL
    for (unsigned round = 0; round < DES_ROUNDS; round += 8) {
        bytes windows[SLOTS];
        DES_UNROLL
        for (unsigned slot = 0; slot < SLOTS; slot++)
            windows[slot] = windows_on(every_word(key), load_vector(&starts[slot][round]));
        __m512i keys = (__m512i)join_places(windows, SLOTS);
        store_vector(step + round, (vector)(keys ^ _mm512_alignr_epi64(keys, earlier, 8 - 2)));
        earlier = keys;
    }
    _mm_storeu_si128((void *)(step + DES_ROUNDS), _mm512_extracti32x4_epi32(earlier, 3));
}

DES_OWN_FRAME void schedule_key(struct des_schedule *schedule, const uint8_t key[DES_BLOCK],
                                des_stack_mark *mark)
{
    des_mark_stack(mark);
    pick_steps(schedule->step, load64(key), key_windows);
}

#endif
