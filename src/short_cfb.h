/*
 * CFB8 and CFB1 spend a whole cipher block on each segment. Its input is a shift register that
 * holds the last 64 bits of ciphertext, and the top of its output is the keystream.
 *
 * With the ciphertext in hand every register is known beforehand, so decryption's blocks are
 * independent. A count of segments is either whole bytes or less than one.
 */
#ifndef DES_SHORT_CFB_H
#define DES_SHORT_CFB_H

#include "kernel.h"

/* These two use the serial kernel. */
des_kernel_fn des_short_cfb_encrypt, des_short_cfb_decrypt;

/* For decryption by any kernel: the registers to encipher, and then what to do with the result. */
void des_short_cfb_registers(struct des_job *job, uint8_t *blocks, size_t segments);
void des_short_cfb_spend(struct des_job *job, const uint8_t *blocks, size_t segments);

#endif
