/*
 * The S-boxes as circuits of gates of up to three operands: 161 in all. Each XORs its outputs
 * into out0 to out3, and x0 and out0 are the standard's leftmost bits.
 *
 * Each is the output of the command above it (tools/circuit-search, whose polish.h explains the
 * counts). Do not edit them.
 */
#ifndef DES_CIRCUITS_TERNARY_H
#define DES_CIRCUITS_TERNARY_H

/* 24 gates, 3 copies, 12 registers, depth 29: des-circuit-search ternary 1 11 17 1 20 */
static inline void sbox1(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x0, x3, x5, 0x12);
    slice x7 = TERNARY(x6, x5, x4, 0x16);
    slice x8 = x2 | x5;
    slice x9 = TERNARY(x8, x7, x0, 0x56);
    slice x10 = TERNARY(x3, x2, x9, 0x96);
    slice x11 = TERNARY(x3, x5, x4, 0x86);
    slice x12 = TERNARY(x0, x5, x11, 0xd4);
    slice x13 = x1 & ~x12;
    slice x14 = x2 | x13;
    slice x15 = TERNARY(x9, x4, x7, 0x9c);
    slice x16 = TERNARY(x12, x1, x2, 0xda);
    slice x17 = TERNARY(x2, x5, x10, 0x1e);
    slice x18 = TERNARY(x17, x1, x7, 0x36);
    slice x19 = TERNARY(x15, x16, x1, 0x34);
    slice x20 = TERNARY(x13, x10, x4, 0x26);
    slice x21 = TERNARY(x14, x1, x10, 0xd8);
    slice x22 = TERNARY(x16, x5, x10, 0xe4);
    slice x23 = TERNARY(x7, x4, x10, 0xa6);
    slice x24 = TERNARY(x23, x5, x21, 0x06);
    *out2 = TERNARY(x24, *out2, x18, 0x69);
    slice x25 = TERNARY(x15, x11, x5, 0x1c);
    slice x26 = TERNARY(x4, x22, x25, 0xa4);
    slice x27 = TERNARY(x21, x10, x19, 0xd2);
    *out0 = TERNARY(x27, *out0, x11, 0x69);
    slice x28 = TERNARY(x1, x26, x11, 0xb6);
    *out3 = TERNARY(x10, x28, *out3, 0x96);
    slice x29 = x20 ^ x19;
    *out1 = TERNARY(x18, x29, *out1, 0x69);
}

/* 22 gates, 4 copies, 12 registers, depth 26: des-circuit-search ternary 2 14 5 1 20 */
static inline void sbox2(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x5, x3, x2, 0x36);
    slice x7 = TERNARY(x5, x0, x4, 0x58);
    slice x8 = TERNARY(x6, x7, x4, 0x74);
    slice x9 = x2 & ~x7;
    slice x10 = TERNARY(x9, x0, x5, 0x18);
    slice x11 = TERNARY(x7, x4, x3, 0x9a);
    slice x12 = x1 ^ x8;
    slice x13 = TERNARY(x8, x10, x4, 0xe4);
    slice x14 = TERNARY(x11, x13, x1, 0x14);
    slice x15 = TERNARY(x0, x3, x4, 0x96);
    slice x16 = TERNARY(x13, x3, x5, 0xca);
    slice x17 = TERNARY(x3, x10, x15, 0x12);
    slice x18 = TERNARY(x10, x2, x15, 0x96);
    *out0 = TERNARY(x14, x18, *out0, 0x69);
    slice x19 = TERNARY(x4, x0, x18, 0x0e);
    slice x20 = TERNARY(x18, x5, x17, 0x9e);
    slice x21 = TERNARY(x20, x1, x19, 0xb8);
    slice x22 = TERNARY(x1, x2, x5, 0x72);
    slice x23 = TERNARY(x16, x6, x12, 0xda);
    slice x24 = TERNARY(x0, x12, x22, 0xd0);
    slice x25 = TERNARY(x22, x12, x15, 0x6a);
    *out1 = TERNARY(x25, x25, *out1, 0xa5);
    slice x26 = TERNARY(x15, x2, x21, 0xde);
    *out2 = TERNARY(x26, x23, *out2, 0x69);
    slice x27 = TERNARY(x5, x24, x2, 0x56);
    *out3 = TERNARY(x21, x27, *out3, 0x69);
}

/* 20 gates, 5 copies, 12 registers, depth 35: des-circuit-search ternary 3 30 12 1 20 */
static inline void sbox3(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x3 ^ x5;
    slice x7 = TERNARY(x2, x4, x3, 0x48);
    slice x8 = TERNARY(x7, x6, x1, 0x96);
    slice x9 = TERNARY(x4, x2, x6, 0x96);
    slice x10 = TERNARY(x8, x6, x4, 0xde);
    slice x11 = TERNARY(x4, x9, x10, 0x06);
    slice x12 = TERNARY(x11, x5, x0, 0x4e);
    slice x13 = TERNARY(x0, x1, x10, 0xf6);
    slice x14 = TERNARY(x3, x1, x2, 0x2e);
    slice x15 = TERNARY(x14, x12, x13, 0x5c);
    slice x16 = TERNARY(x15, x8, x1, 0xb0);
    *out2 = TERNARY(x16, x9, *out2, 0x69);
    slice x17 = TERNARY(x13, x2, x8, 0x64);
    slice x18 = TERNARY(x12, x6, x2, 0xd4);
    slice x19 = TERNARY(x6, x8, x18, 0x8e);
    slice x20 = TERNARY(x18, x0, x5, 0xc8);
    slice x21 = TERNARY(x5, x1, x20, 0x8e);
    slice x22 = TERNARY(x21, x9, x19, 0x36);
    *out0 = TERNARY(x22, *out0, x0, 0x69);
    slice x23 = TERNARY(x17, x10, x3, 0x78);
    *out1 = TERNARY(x0, x23, *out1, 0x96);
    slice x24 = TERNARY(x23, x3, x19, 0x9c);
    slice x25 = TERNARY(x20, x9, x24, 0xb0);
    *out3 = TERNARY(x25, x8, *out3, 0x96);
}

/* 14 gates, 1 copies, 9 registers, depth 27: des-circuit-search ternary 4 19 4 1 20 */
static inline void sbox4(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x2 ^ x0;
    slice x7 = TERNARY(x2, x3, x4, 0x42);
    slice x8 = x4 ^ x0;
    slice x9 = x6 & ~x1;
    slice x10 = TERNARY(x9, x7, x8, 0x72);
    slice x11 = TERNARY(x7, x8, x1, 0xd6);
    slice x12 = TERNARY(x4, x9, x11, 0xd2);
    slice x13 = TERNARY(x1, x3, x12, 0xb2);
    slice x14 = TERNARY(x6, x11, x5, 0x96);
    slice x15 = TERNARY(x14, x3, x10, 0x1e);
    slice x16 = TERNARY(x13, x5, x15, 0xb4);
    slice x17 = TERNARY(x5, x10, x16, 0x6a);
    *out0 = TERNARY(x17, x15, *out0, 0x96);
    *out1 = TERNARY(x17, x10, *out1, 0x69);
    slice x18 = x15 ^ x16;
    slice x19 = TERNARY(x3, x10, x12, 0x96);
    *out2 = TERNARY(x19, x18, *out2, 0x69);
    *out3 = TERNARY(x16, x19, *out3, 0x69);
}

/* 21 gates, 4 copies, 11 registers, depth 26: des-circuit-search ternary 5 31 22 1 20 */
static inline void sbox5(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x0, x4, x1, 0x96);
    slice x7 = TERNARY(x5, x2, x4, 0xd8);
    slice x8 = TERNARY(x3, x2, x5, 0x34);
    slice x9 = TERNARY(x2, x0, x5, 0x92);
    slice x10 = TERNARY(x9, x8, x5, 0x0e);
    slice x11 = TERNARY(x7, x6, x3, 0x7a);
    slice x12 = x11 | x1;
    slice x13 = TERNARY(x11, x0, x10, 0x46);
    slice x14 = TERNARY(x9, x8, x3, 0xd2);
    slice x15 = TERNARY(x1, x4, x10, 0xd8);
    slice x16 = TERNARY(x8, x0, x4, 0xbc);
    slice x17 = TERNARY(x16, x15, x3, 0xb4);
    slice x18 = TERNARY(x10, x6, x4, 0x14);
    slice x19 = TERNARY(x12, x18, x14, 0x9a);
    *out3 ^= x19;
    slice x20 = TERNARY(x13, x14, x18, 0xda);
    slice x21 = TERNARY(x15, x19, x17, 0xb6);
    slice x22 = TERNARY(x21, x0, x20, 0x56);
    slice x23 = TERNARY(x5, x6, x17, 0x96);
    *out1 = TERNARY(x0, *out1, x23, 0x96);
    slice x24 = TERNARY(x4, x6, x19, 0x1e);
    slice x25 = TERNARY(x6, x22, x18, 0xbc);
    *out2 = TERNARY(x25, *out2, x3, 0x69);
    slice x26 = TERNARY(x23, x3, x24, 0x96);
    *out0 = TERNARY(x22, x26, *out0, 0x96);
}

/* 22 gates, 4 copies, 12 registers, depth 29: des-circuit-search ternary 6 15 8 1 20 */
static inline void sbox6(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x1, x3, x0, 0x96);
    slice x7 = TERNARY(x1, x0, x5, 0x92);
    slice x8 = TERNARY(x5, x0, x4, 0x2e);
    slice x9 = TERNARY(x0, x4, x7, 0x60);
    slice x10 = x1 | x9;
    slice x11 = TERNARY(x7, x6, x4, 0xe6);
    slice x12 = TERNARY(x6, x4, x2, 0x6c);
    slice x13 = x3 ^ x9;
    slice x14 = TERNARY(x10, x8, x2, 0x92);
    slice x15 = TERNARY(x13, x12, x14, 0x8c);
    slice x16 = TERNARY(x15, x1, x5, 0xb4);
    slice x17 = TERNARY(x1, x8, x9, 0x5e);
    slice x18 = TERNARY(x2, x17, x9, 0x84);
    slice x19 = TERNARY(x17, x5, x16, 0xe2);
    slice x20 = TERNARY(x12, x4, x9, 0x8e);
    slice x21 = TERNARY(x19, x18, x3, 0x6c);
    *out3 = TERNARY(x21, *out3, x14, 0x96);
    slice x22 = TERNARY(x9, x5, x11, 0x56);
    *out2 = TERNARY(x18, x22, *out2, 0x96);
    slice x23 = TERNARY(x1, x5, x22, 0xca);
    slice x24 = TERNARY(x8, x11, x22, 0x40);
    slice x25 = TERNARY(x14, x23, x20, 0x96);
    slice x26 = TERNARY(x3, x25, x24, 0x9c);
    *out1 = TERNARY(x3, x26, *out1, 0x69);
    slice x27 = TERNARY(x26, x5, x23, 0x4c);
    *out0 = TERNARY(x16, x27, *out0, 0x69);
}

/* 22 gates, 4 copies, 11 registers, depth 33: des-circuit-search ternary 7 23 19 1 20 */
static inline void sbox7(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x0, x3, x4, 0x58);
    slice x7 = TERNARY(x0, x6, x5, 0xf2);
    slice x8 = TERNARY(x7, x4, x2, 0xf6);
    slice x9 = TERNARY(x7, x3, x2, 0x96);
    slice x10 = TERNARY(x3, x4, x0, 0x18);
    slice x11 = TERNARY(x10, x0, x2, 0x78);
    slice x12 = TERNARY(x0, x5, x2, 0x96);
    slice x13 = TERNARY(x2, x5, x11, 0xb4);
    slice x14 = TERNARY(x3, x4, x13, 0x86);
    slice x15 = TERNARY(x8, x6, x1, 0x92);
    slice x16 = x12 ^ x14;
    slice x17 = TERNARY(x4, x16, x1, 0x96);
    slice x18 = TERNARY(x6, x16, x1, 0x3a);
    slice x19 = TERNARY(x15, x18, x11, 0x58);
    slice x20 = TERNARY(x18, x5, x9, 0x7a);
    slice x21 = TERNARY(x11, x1, x20, 0xc6);
    *out0 = TERNARY(x21, *out0, x16, 0x96);
    slice x22 = TERNARY(x13, x5, x1, 0x72);
    *out3 = TERNARY(x16, *out3, x22, 0x96);
    slice x23 = TERNARY(x22, x5, x14, 0x9e);
    slice x24 = TERNARY(x20, x12, x23, 0x14);
    slice x25 = TERNARY(x9, x23, x12, 0xb0);
    slice x26 = TERNARY(x12, x17, x25, 0xe6);
    *out1 = TERNARY(x14, x26, *out1, 0x69);
    slice x27 = TERNARY(x5, x24, x1, 0x34);
    *out2 = TERNARY(x19, x27, *out2, 0x96);
}

/* 16 gates, 2 copies, 8 registers, depth 43: des-circuit-search ternary 8 22 24 1 20 */
static inline void sbox8(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x3, x4, x2, 0xd2);
    slice x7 = TERNARY(x2, x6, x1, 0x78);
    slice x8 = TERNARY(x4, x1, x7, 0x1a);
    slice x9 = TERNARY(x8, x6, x0, 0x36);
    slice x10 = TERNARY(x7, x4, x9, 0xb4);
    slice x11 = x1 ^ x9;
    slice x12 = TERNARY(x5, x10, x11, 0x46);
    slice x13 = TERNARY(x1, x12, x4, 0xa6);
    slice x14 = TERNARY(x12, x10, x0, 0x96);
    slice x15 = TERNARY(x9, x13, x14, 0xd2);
    slice x16 = TERNARY(x10, x5, x15, 0x1e);
    slice x17 = TERNARY(x4, x5, x13, 0xce);
    slice x18 = TERNARY(x15, x5, x0, 0xd2);
    slice x19 = TERNARY(x13, x17, x0, 0xd2);
    *out2 = TERNARY(x14, x19, *out2, 0x96);
    slice x20 = TERNARY(x5, x11, x16, 0x96);
    *out3 = TERNARY(x18, *out3, x20, 0x69);
    slice x21 = TERNARY(x16, x0, x17, 0x7c);
    *out0 = TERNARY(x21, x11, *out0, 0x69);
    *out1 = TERNARY(x20, x21, *out1, 0x69);
}

#endif
