/* The committed circuits in the file CIRCUITS, on all 64 inputs. It needs no special CPU. */
#include "check.h"
#include "fips46/fips46.h"

typedef uint64_t slice;

static inline slice ternary(slice a, slice b, slice c, unsigned table)
{
    slice result = 0;
    for (unsigned row = 0; row < 64; row++) {
        unsigned entry = (a >> row & 1) << 2 | (b >> row & 1) << 1 | (c >> row & 1);
        result |= (slice)(table >> entry & 1) << row;
    }
    return result;
}

#define TERNARY ternary
#include CIRCUITS

int main(void)
{
    void (*const circuits[])(slice, slice, slice, slice, slice, slice, slice *, slice *, slice *,
                             slice *) = {sbox1, sbox2, sbox3, sbox4, sbox5, sbox6, sbox7, sbox8};
    slice in[6] = {0};
    for (unsigned row = 0; row < 64; row++)
        for (unsigned bit = 0; bit < 6; bit++)
            in[bit] |= (slice)(row >> (5 - bit) & 1) << row;
    CHECK(ternary(in[0], in[1], in[2], 0x96) == (in[0] ^ in[1] ^ in[2]));

    for (unsigned box = 0; box < 8; box++) {
        now_checking("S%u", box + 1);
        slice before = random_word(), out[4] = {before, before, before, before};
        circuits[box](in[0], in[1], in[2], in[3], in[4], in[5], &out[0], &out[1], &out[2], &out[3]);
        for (unsigned output = 0; output < 4; output++)
            CHECK((out[output] ^ before) == fips46_truth_table(box, output));
    }
    return 0;
}
