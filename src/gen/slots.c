#include "slots.h"

#include <stdbool.h>
#include <stdlib.h>

#include "../fips46/fips46.h"
#include "positions.h"

unsigned slots_origin(unsigned e_output)
{
    return fips46_p_table[fips46_e_table[e_output] - 1] - 1U;
}

unsigned slots_maker(unsigned e_output)
{
    return slots_origin(e_output) / 4;
}

/* Each bit of `orders` says whether to swap one pair of bits. See the diagram in vector/round.h. */
static bool try_orders(struct slots *slots, unsigned orders)
{
    unsigned colours_made = 0;
    for (unsigned e_output = 0; e_output < BOXES * SLOTS; e_output++) {
        unsigned box = e_output / SLOTS, pair = e_output % SLOTS / 2; /* left, middle or right */
        unsigned boundary = (box + pair / 2) % BOXES;
        unsigned swapped = orders >> (pair == 1 ? BOXES + box : boundary) & 1;
        unsigned second = e_output % 2 ^ swapped;
        unsigned slot = (pair == 1 ? 4 : 2 * (1 - boundary % 2)) + second;
        unsigned colour = (pair == 1 ? 2 : 0) + second, maker = slots_maker(e_output);

        slots->e_output[box][slot] = e_output;
        slots->output[maker][colour] = slots_origin(e_output) % 4;
        slots->lands_in[maker][colour] = slot;
        colours_made |= 1U << (COLOURS * maker + colour);
    }
    return colours_made == 0xffffffff;
}

struct slots slots_find(void)
{
    struct slots slots;
    for (unsigned orders = 0; orders < 1U << 2 * BOXES; orders++)
        if (try_orders(&slots, orders))
            return slots;
    abort();
}

unsigned slots_coloured_output(const struct slots *slots, unsigned box, unsigned colour,
                               unsigned input)
{
    unsigned standard = 0;
    for (unsigned slot = 0; slot < SLOTS; slot++)
        standard |= (input >> slot & 1) << (5 - slots->e_output[box][slot] % SLOTS);
    return fips46_sbox(box, standard) >> (3 - slots->output[box][colour]) & 1;
}

unsigned slots_position_in_block(unsigned half, unsigned e_output)
{
    return loaded_position(fips46_ip_table[32 * half + fips46_e_table[e_output] - 1]);
}

unsigned slots_position_in_key(unsigned round, unsigned e_output)
{
    unsigned chosen = fips46_pc2_table[e_output] - 1U;
    unsigned unrotated = chosen / 28 * 28 + (chosen + key_rotation(round)) % 28;
    return loaded_position(fips46_pc1_table[unrotated]);
}
