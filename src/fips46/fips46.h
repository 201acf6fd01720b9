/*
 * DES as FIPS 46 defines it, under the standard's own names. docs/cipher.md leads from here to the
 * fast forms.
 *
 * This code is slow and is not constant-time, and the module does not contain it. The module's
 * tables and circuits are derived from it, and the tests compare every back end with it.
 *
 * A string of bits is held in the low end of an integer. As in the standard, its bits are numbered
 * from 1, starting at the left: bit 1 is the most significant.
 */
#ifndef DES_FIPS46_H
#define DES_FIPS46_H

#include <stdint.h>

/* tables.c: the tables, as the standard prints them. */
extern const uint8_t fips46_ip_table[64];
extern const uint8_t fips46_ip_inverse_table[64];
extern const uint8_t fips46_e_table[48];
extern const uint8_t fips46_s_table[8][4][16];
extern const uint8_t fips46_p_table[32];
extern const uint8_t fips46_pc1_table[56];
extern const uint8_t fips46_pc2_table[48];
extern const uint8_t fips46_left_shifts[16];

/* cipher.c: the initial permutation IP, and its inverse. */
uint64_t fips46_ip(uint64_t block);
uint64_t fips46_ip_inverse(uint64_t preoutput);

/* The cipher function f, and its steps. An S-box's number counts from 0, so box 4 is S5. */
uint64_t fips46_e(uint32_t r);                      /* 32 bits to 48 */
unsigned fips46_sbox(unsigned box, unsigned input); /* 6 bits to 4 */
uint32_t fips46_sboxes(uint64_t b);                 /* 48 bits to 32 */
uint32_t fips46_p(uint32_t selected);
uint32_t fips46_f(uint32_t r, uint64_t k);

/* The key schedule KS, and its steps. It puts K1 to K16 in k[0] to k[15]. */
uint64_t fips46_pc1(uint64_t key); /* 64 bits to 56 */
uint64_t fips46_pc2(uint64_t cd);  /* 56 bits to 48 */
void fips46_key_schedule(uint64_t key, uint64_t k[16]);

/* One round, which the standard calls an iteration, takes LR to L'R'. */
uint64_t fips46_round(uint64_t lr, uint64_t k);

/* From the permuted input to the preoutput. */
uint64_t fips46_sixteen_rounds(uint64_t lr, const uint64_t k[16]);

uint64_t fips46_encipher(uint64_t key, uint64_t block);
uint64_t fips46_decipher(uint64_t key, uint64_t block);

/* Triple-DES, which FIPS 46-3 added. In its two-key form, key3 is key1. */
uint64_t fips46_triple_encipher(uint64_t key1, uint64_t key2, uint64_t key3, uint64_t block);
uint64_t fips46_triple_decipher(uint64_t key1, uint64_t key2, uint64_t key3, uint64_t block);

/*
 * truth_table.c: one output bit of an S-box (0 is the leftmost), for all 64 inputs. The result's
 * bit of weight 2^x is that output for the input x.
 */
uint64_t fips46_truth_table(unsigned box, unsigned output);

#endif
