/*
 * CFB8 and CFB1 encipher a whole block for each segment. Its input is a shift register that
 * holds the last 64 bits of ciphertext, and the top of its output is the keystream.
 *
 * In decryption, every register is known beforehand from the ciphertext, so the blocks are
 * independent. A call's segments fill either whole bytes or less than one byte.
 */
#ifndef DES_SHORT_CFB_H
#define DES_SHORT_CFB_H

#include "kernel.h"

/* These two use the serial kernel. */
des_kernel_fn des_short_cfb_encrypt, des_short_cfb_decrypt;

/*
 * For decryption by any kernel. The first writes each segment's shift register to `blocks`. Once
 * the kernel has enciphered those, the second XORs their keystream with the input.
 */
void des_short_cfb_registers(struct des_job *job, uint8_t *blocks, size_t segments);
void des_short_cfb_xor(struct des_job *job, const uint8_t *blocks, size_t segments);

#endif
