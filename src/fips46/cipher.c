/* The plain cipher: each step of FIPS 46 as a function. */
#include "fips46.h"

/* Each entry of the table is the number of the input bit that comes next in the output. */
static uint64_t select_bits(uint64_t in, unsigned in_bits, const uint8_t *table, unsigned out_bits)
{
    uint64_t out = 0;
    for (unsigned i = 0; i < out_bits; i++)
        out = out << 1 | (in >> (in_bits - table[i]) & 1);
    return out;
}

uint64_t fips46_ip(uint64_t block)
{
    return select_bits(block, 64, fips46_ip_table, 64);
}

uint64_t fips46_ip_inverse(uint64_t preoutput)
{
    return select_bits(preoutput, 64, fips46_ip_inverse_table, 64);
}

uint64_t fips46_e(uint32_t r)
{
    return select_bits(r, 32, fips46_e_table, 48);
}

/* The first and last bits of the input give the row, and the middle four give the column. */
unsigned fips46_sbox(unsigned box, unsigned input)
{
    unsigned row = (input >> 4 & 2) | (input & 1);
    unsigned column = input >> 1 & 15;
    return fips46_s_table[box][row][column];
}

/* S1(B1) S2(B2) ... S8(B8), where B1 to B8 are the groups of six bits in b. */
uint32_t fips46_sboxes(uint64_t b)
{
    uint32_t selected = 0;
    for (unsigned box = 0; box < 8; box++)
        selected = selected << 4 | fips46_sbox(box, b >> (42 - 6 * box) & 63);
    return selected;
}

uint32_t fips46_p(uint32_t selected)
{
    return (uint32_t)select_bits(selected, 32, fips46_p_table, 32);
}

uint32_t fips46_f(uint32_t r, uint64_t k)
{
    return fips46_p(fips46_sboxes(k ^ fips46_e(r)));
}

uint64_t fips46_pc1(uint64_t key)
{
    return select_bits(key, 64, fips46_pc1_table, 56);
}

uint64_t fips46_pc2(uint64_t cd)
{
    return select_bits(cd, 56, fips46_pc2_table, 48);
}

/* The standard's "left shift" rotates the 28 bits of C or D. */
static uint64_t left_shift(uint64_t half, unsigned count)
{
    return (half << count | half >> (28 - count)) & 0xfffffff;
}

void fips46_key_schedule(uint64_t key, uint64_t k[16])
{
    uint64_t cd = fips46_pc1(key), c = cd >> 28, d = cd & 0xfffffff;
    for (unsigned n = 0; n < 16; n++) {
        c = left_shift(c, fips46_left_shifts[n]);
        d = left_shift(d, fips46_left_shifts[n]);
        k[n] = fips46_pc2(c << 28 | d);
    }
}

/* L' = R, and R' = L ^ f(R, K). */
uint64_t fips46_round(uint64_t lr, uint64_t k)
{
    uint32_t l = (uint32_t)(lr >> 32), r = (uint32_t)lr;
    return (uint64_t)r << 32 | (l ^ fips46_f(r, k));
}

uint64_t fips46_sixteen_rounds(uint64_t lr, const uint64_t k[16])
{
    for (unsigned n = 0; n < 16; n++)
        lr = fips46_round(lr, k[n]);
    return lr << 32 | lr >> 32; /* the preoutput is R16 L16 */
}

uint64_t fips46_encipher(uint64_t key, uint64_t block)
{
    uint64_t k[16];
    fips46_key_schedule(key, k);
    return fips46_ip_inverse(fips46_sixteen_rounds(fips46_ip(block), k));
}

/* The same algorithm, with K16 in the first round and K1 in the last. */
uint64_t fips46_decipher(uint64_t key, uint64_t block)
{
    uint64_t k[16], reversed[16];
    fips46_key_schedule(key, k);
    for (unsigned n = 0; n < 16; n++)
        reversed[n] = k[15 - n];
    return fips46_ip_inverse(fips46_sixteen_rounds(fips46_ip(block), reversed));
}

uint64_t fips46_triple_encipher(uint64_t key1, uint64_t key2, uint64_t key3, uint64_t block)
{
    return fips46_encipher(key3, fips46_decipher(key2, fips46_encipher(key1, block)));
}

uint64_t fips46_triple_decipher(uint64_t key1, uint64_t key2, uint64_t key3, uint64_t block)
{
    return fips46_decipher(key1, fips46_encipher(key2, fips46_decipher(key3, block)));
}
