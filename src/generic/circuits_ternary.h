/*
 * The S-boxes as circuits of gates of up to three operands: 154 in all. Each XORs its outputs
 * into out0 to out3, and x0 and out0 are the standard's leftmost bits.
 *
 * Each is the output of the command above it (tools/circuit-search, whose polish.h explains the
 * counts). Do not edit them.
 */
#ifndef DES_CIRCUITS_TERNARY_H
#define DES_CIRCUITS_TERNARY_H

/* 22 gates, 5 copies, 10 registers, depth 31: des-circuit-search ternary 1 201 78 1 20 18 */
static inline void sbox1(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x1, x0, x3, 0xf6);
    slice x7 = TERNARY(x6, x4, x3, 0x34);
    slice x8 = TERNARY(x6, x3, x5, 0xba);
    slice x9 = TERNARY(x1, x5, x2, 0xb6);
    slice x10 = TERNARY(x9, x8, x4, 0x6e);
    slice x11 = TERNARY(x2, x0, x3, 0x96);
    slice x12 = TERNARY(x0, x4, x8, 0x2c);
    slice x13 = TERNARY(x3, x2, x5, 0x12);
    slice x14 = TERNARY(x12, x1, x2, 0x96);
    slice x15 = TERNARY(x2, x10, x11, 0x4e);
    slice x16 = TERNARY(x14, x7, x15, 0xb4);
    slice x17 = TERNARY(x8, x13, x4, 0x42);
    slice x18 = TERNARY(x13, x10, x11, 0x3a);
    slice x19 = TERNARY(x1, x5, x15, 0x82);
    slice x20 = TERNARY(x7, x19, x11, 0x16);
    slice x21 = TERNARY(x17, x20, x1, 0x5c);
    slice x22 = TERNARY(x18, x5, x4, 0x6c);
    *out0 = TERNARY(x22, *out0, x16, 0x69);
    slice x23 = TERNARY(x11, x4, x15, 0x4a);
    slice x24 = TERNARY(x23, x15, x16, 0xf2);
    slice x25 = TERNARY(x24, x4, x5, 0xac);
    *out1 = TERNARY(x20, *out1, x25, 0x69);
    slice x26 = TERNARY(x1, x5, x25, 0x94);
    *out2 = TERNARY(x26, x15, *out2, 0x69);
    slice x27 = TERNARY(x16, x15, x4, 0x9c);
    *out3 = TERNARY(x21, x27, *out3, 0x96);
}

/* 18 gates, 6 copies, 11 registers, depth 37: des-circuit-search ternary 2 14 150 1 20 18 */
static inline void sbox2(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x0, x4, x5, 0x62);
    slice x7 = TERNARY(x3, x2, x6, 0x14);
    slice x8 = TERNARY(x1, x7, x5, 0x38);
    slice x9 = x3 ^ x8;
    slice x10 = TERNARY(x8, x5, x2, 0x34);
    slice x11 = TERNARY(x10, x0, x4, 0x96);
    *out1 = TERNARY(*out1, x11, x3, 0x69);
    slice x12 = TERNARY(x4, x5, x0, 0x3e);
    slice x13 = TERNARY(x11, x2, x12, 0xb8);
    slice x14 = TERNARY(x6, x9, x0, 0x4e);
    slice x15 = TERNARY(x12, x0, x1, 0x78);
    slice x16 = TERNARY(x14, x5, x9, 0x70);
    slice x17 = TERNARY(x3, x1, x15, 0xb6);
    slice x18 = TERNARY(x17, x2, x16, 0x96);
    *out0 = TERNARY(*out0, x0, x18, 0x69);
    slice x19 = TERNARY(x18, x5, x15, 0x9c);
    slice x20 = TERNARY(x19, x1, x0, 0xb4);
    slice x21 = TERNARY(x13, x20, x3, 0xb4);
    slice x22 = TERNARY(x21, x3, x7, 0x58);
    *out2 = TERNARY(x1, x22, *out2, 0x69);
    slice x23 = TERNARY(x0, x20, x5, 0x34);
    *out3 = TERNARY(x9, x23, *out3, 0x69);
}

/* 23 gates, 0 copies, 11 registers, depth 28: des-circuit-search ternary 3 30 75 1 20 18 */
static inline void sbox3(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x2 ^ x5;
    slice x7 = x3 ^ x2;
    slice x8 = TERNARY(x7, x4, x5, 0x9a);
    slice x9 = x3 & x6;
    slice x10 = x1 ^ x8;
    slice x11 = TERNARY(x9, x0, x10, 0xfe);
    slice x12 = x3 ^ x5;
    slice x13 = TERNARY(x5, x4, x3, 0x9c);
    slice x14 = TERNARY(x13, x1, x6, 0x92);
    slice x15 = TERNARY(x4, x3, x6, 0x96);
    slice x16 = TERNARY(x12, x15, x10, 0x5c);
    slice x17 = TERNARY(x14, x2, x0, 0xe4);
    slice x18 = TERNARY(x6, x17, x1, 0x92);
    slice x19 = TERNARY(x11, x18, x2, 0xde);
    slice x20 = TERNARY(x19, x1, x0, 0x52);
    *out0 = TERNARY(x20, *out0, x15, 0x69);
    slice x21 = TERNARY(x18, x0, x3, 0x6c);
    slice x22 = TERNARY(x1, x10, x16, 0x58);
    slice x23 = TERNARY(x2, x22, x8, 0xd4);
    slice x24 = TERNARY(x16, x3, x10, 0xe2);
    slice x25 = TERNARY(x3, x0, x10, 0x2e);
    *out3 = TERNARY(x25, x17, *out3, 0x96);
    slice x26 = TERNARY(x21, x23, x10, 0x18);
    slice x27 = TERNARY(x0, x22, x17, 0xf4);
    *out1 = TERNARY(x24, x27, *out1, 0x96);
    slice x28 = TERNARY(x26, x8, x10, 0xb4);
    *out2 = TERNARY(x15, x28, *out2, 0x69);
}

/* 13 gates, 2 copies, 8 registers, depth 30: des-circuit-search ternary 4 214 18 2 30 10 */
static inline void sbox4(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x4, x3, x2, 0x18);
    slice x7 = x2 ^ x0;
    slice x8 = TERNARY(x0, x6, x4, 0x12);
    slice x9 = TERNARY(x6, x1, x7, 0x7e);
    slice x10 = TERNARY(x9, x4, x3, 0x96);
    slice x11 = TERNARY(x4, x2, x10, 0x72);
    slice x12 = TERNARY(x7, x8, x1, 0xdc);
    slice x13 = TERNARY(x10, x12, x5, 0x78);
    slice x14 = x13 ^ x12;
    slice x15 = TERNARY(x1, x3, x14, 0x72);
    slice x16 = TERNARY(x15, x11, x5, 0x78);
    *out1 = TERNARY(x16, x12, *out1, 0x69);
    *out3 = TERNARY(x16, x13, *out3, 0x69);
    slice x17 = TERNARY(x13, x1, x3, 0x5c);
    slice x18 = TERNARY(x5, x17, x11, 0x36);
    *out0 = TERNARY(x18, x12, *out0, 0x96);
    *out2 = TERNARY(x18, x14, *out2, 0x69);
}

/* 20 gates, 5 copies, 12 registers, depth 27: des-circuit-search ternary 5 31 22 1 20 18 */
static inline void sbox5(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x3, x5, x2, 0x52);
    slice x7 = TERNARY(x2, x0, x5, 0x92);
    slice x8 = TERNARY(x7, x6, x5, 0x0e);
    slice x9 = TERNARY(x2, x5, x4, 0xe4);
    slice x10 = TERNARY(x0, x4, x1, 0x96);
    slice x11 = TERNARY(x8, x4, x10, 0x12);
    slice x12 = TERNARY(x9, x10, x3, 0x7a);
    slice x13 = TERNARY(x7, x6, x3, 0xd2);
    slice x14 = x1 | x6;
    slice x15 = x1 | x12;
    slice x16 = TERNARY(x13, x11, x15, 0xd2);
    *out3 ^= x16;
    slice x17 = TERNARY(x6, x4, x0, 0x16);
    slice x18 = TERNARY(x4, x8, x1, 0xe2);
    slice x19 = TERNARY(x18, x17, x3, 0x9c);
    slice x20 = TERNARY(x14, x16, x19, 0x7c);
    slice x21 = TERNARY(x8, x20, x0, 0xe4);
    slice x22 = TERNARY(x16, x10, x11, 0x1a);
    slice x23 = x5 ^ x19;
    *out1 = TERNARY(x1, x23, *out1, 0x96);
    slice x24 = TERNARY(x23, x22, x21, 0x96);
    *out0 = TERNARY(x24, *out0, x3, 0x96);
    slice x25 = TERNARY(x10, x11, x21, 0xd6);
    *out2 = TERNARY(x25, x3, *out2, 0x69);
}

/* 21 gates, 4 copies, 12 registers, depth 33: des-circuit-search ternary 6 259 79 1 20 18 */
static inline void sbox6(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x0, x2, x4, 0xb2);
    slice x7 = TERNARY(x5, x6, x1, 0xf4);
    slice x8 = TERNARY(x2, x7, x6, 0x52);
    slice x9 = TERNARY(x0, x1, x8, 0x92);
    slice x10 = x6 ^ x1;
    slice x11 = TERNARY(x10, x5, x9, 0x52);
    slice x12 = TERNARY(x1, x0, x5, 0x92);
    slice x13 = x12 & x4;
    slice x14 = TERNARY(x13, x3, x9, 0xf6);
    slice x15 = TERNARY(x14, x2, x4, 0x96);
    *out2 = TERNARY(x7, *out2, x15, 0x96);
    slice x16 = TERNARY(x15, x8, x12, 0x8e);
    slice x17 = TERNARY(x12, x9, x3, 0x9e);
    slice x18 = TERNARY(x8, x2, x17, 0x72);
    slice x19 = TERNARY(x2, x3, x4, 0x54);
    slice x20 = x18 ^ x9;
    slice x21 = TERNARY(x19, x5, x11, 0x52);
    slice x22 = TERNARY(x16, x21, x5, 0xc6);
    *out0 = TERNARY(x22, *out0, x3, 0x69);
    slice x23 = TERNARY(x20, x21, x0, 0xd2);
    slice x24 = TERNARY(x5, x4, x0, 0x6c);
    slice x25 = TERNARY(x3, x24, x21, 0x9c);
    *out3 = TERNARY(x9, *out3, x25, 0x96);
    slice x26 = TERNARY(x24, x6, x25, 0xda);
    *out1 = TERNARY(x26, x23, *out1, 0x69);
}

/* 20 gates, 5 copies, 11 registers, depth 35: des-circuit-search ternary 7 235 73 1 20 18 */
static inline void sbox7(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x2, x3, x5, 0x9c);
    slice x7 = TERNARY(x2, x1, x6, 0x78);
    slice x8 = TERNARY(x2, x4, x1, 0x9c);
    slice x9 = TERNARY(x7, x8, x5, 0x92);
    slice x10 = TERNARY(x9, x8, x0, 0xc2);
    slice x11 = TERNARY(x10, x0, x6, 0x4a);
    slice x12 = TERNARY(x9, x11, x5, 0x18);
    slice x13 = TERNARY(x8, x12, x3, 0x90);
    slice x14 = TERNARY(x11, x12, x1, 0x16);
    slice x15 = TERNARY(x3, x5, x1, 0x5c);
    slice x16 = TERNARY(x14, x0, x7, 0xa6);
    slice x17 = TERNARY(x13, x12, x1, 0x96);
    slice x18 = TERNARY(x7, x15, x0, 0x34);
    slice x19 = TERNARY(x18, x1, x6, 0x4a);
    slice x20 = TERNARY(x19, x5, x16, 0xe2);
    slice x21 = TERNARY(x15, x0, x4, 0x6c);
    slice x22 = TERNARY(x11, x1, x4, 0x96);
    *out1 = TERNARY(x20, *out1, x22, 0x69);
    *out2 = TERNARY(x21, *out2, x22, 0x96);
    slice x23 = TERNARY(x22, x6, x4, 0xc2);
    slice x24 = TERNARY(x0, x5, x23, 0xbc);
    *out3 = TERNARY(x24, x17, *out3, 0x96);
    slice x25 = TERNARY(x5, x4, x12, 0x36);
    *out0 = TERNARY(x16, x25, *out0, 0x96);
}

/* 17 gates, 2 copies, 9 registers, depth 35: des-circuit-search ternary 8 22 24 1 20 18 */
static inline void sbox8(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x3, x4, x2, 0x1e);
    slice x7 = TERNARY(x1, x6, x2, 0x64);
    slice x8 = TERNARY(x2, x6, x1, 0x78);
    slice x9 = TERNARY(x1, x4, x0, 0x62);
    slice x10 = TERNARY(x9, x0, x8, 0xf2);
    slice x11 = TERNARY(x6, x10, x1, 0x96);
    slice x12 = TERNARY(x7, x5, x0, 0xce);
    slice x13 = TERNARY(x12, x0, x11, 0x96);
    slice x14 = TERNARY(x8, x11, x4, 0xd2);
    slice x15 = TERNARY(x11, x5, x14, 0x1a);
    slice x16 = TERNARY(x4, x15, x1, 0xb4);
    slice x17 = TERNARY(x15, x14, x0, 0x96);
    slice x18 = TERNARY(x1, x17, x16, 0x78);
    slice x19 = x18 ^ x13;
    slice x20 = TERNARY(x14, x5, x18, 0x78);
    *out0 = TERNARY(x20, x19, *out0, 0x69);
    *out3 = TERNARY(x20, x17, *out3, 0x69);
    slice x21 = x0 & ~x5;
    *out1 = TERNARY(x13, x21, *out1, 0x69);
    slice x22 = TERNARY(x21, x10, x16, 0xda);
    *out2 = TERNARY(x17, x22, *out2, 0x96);
}

#endif
