/*
 * The S-boxes as circuits of gates of up to three operands: 196 in all. Each XORs its outputs
 * into out0 to out3, and x0 and out0 are the standard's leftmost bits.
 *
 * Each is the output of the command above it (tools/circuit-search, whose polish.h explains the
 * counts). Do not edit them.
 */
#ifndef DES_CIRCUITS_TERNARY_H
#define DES_CIRCUITS_TERNARY_H

/* 28 gates, 3 copies, 12 registers, depth 39: des-circuit-search ternary 1 2 1500 */
static inline void sbox1(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x4 & ~x1;
    slice x7 = TERNARY(x4, x5, x2, 0x69);
    slice x8 = TERNARY(x1, x7, x2, 0x5e);
    slice x9 = x6 & x5;
    slice x10 = TERNARY(x2, x5, x3, 0x4f);
    slice x11 = TERNARY(x6, x7, x1, 0xd6);
    slice x12 = TERNARY(x10, x11, x4, 0xc1);
    slice x13 = TERNARY(x4, x12, x8, 0xac);
    slice x14 = TERNARY(x12, x3, x13, 0x8b);
    slice x15 = x11 & ~x1;
    slice x16 = TERNARY(x13, x11, x7, 0xac);
    slice x17 = TERNARY(x8, x11, x3, 0x8d);
    slice x18 = TERNARY(x11, x1, x17, 0xe7);
    slice x19 = TERNARY(x18, x0, x16, 0x6a);
    slice x20 = TERNARY(x5, x19, x4, 0xf6);
    slice x21 = TERNARY(x15, x20, x14, 0x3d);
    slice x22 = TERNARY(x9, x7, x14, 0x5b);
    slice x23 = TERNARY(x22, x0, x3, 0x6a);
    slice x24 = TERNARY(x14, x0, x17, 0xd1);
    *out2 ^= x24;
    slice x25 = TERNARY(x20, x17, x23, 0x92);
    slice x26 = TERNARY(x16, x4, x25, 0xc4);
    slice x27 = TERNARY(x4, x7, x23, 0x6a);
    slice x28 = TERNARY(x25, x27, x1, 0xb1);
    *out3 = TERNARY(x0, x28, *out3, 0x99);
    slice x29 = TERNARY(x23, x17, x1, 0x9b);
    slice x30 = TERNARY(x29, x3, x26, 0x74);
    slice x31 = TERNARY(x19, x21, x3, 0x78);
    *out1 ^= x31;
    slice x32 = TERNARY(x30, x1, x26, 0x1a);
    slice x33 = TERNARY(x24, x31, x28, 0x69);
    *out0 = TERNARY(x33, x32, *out0, 0x96);
}

/* 25 gates, 4 copies, 12 registers, depth 24: des-circuit-search ternary 2 5 1500 */
static inline void sbox2(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x0, x5, x4, 0x79);
    slice x7 = x6 & x3;
    slice x8 = TERNARY(x2, x3, x5, 0x36);
    slice x9 = x8 ^ x2;
    slice x10 = TERNARY(x3, x9, x4, 0x46);
    slice x11 = x7 ^ x6;
    slice x12 = TERNARY(x6, x8, x4, 0x4d);
    slice x13 = TERNARY(x12, x5, x2, 0x47);
    slice x14 = TERNARY(x0, x2, x5, 0x3a);
    slice x15 = TERNARY(x7, x8, x13, 0xb8);
    slice x16 = TERNARY(x14, x5, x4, 0x92);
    slice x17 = TERNARY(x9, x5, x16, 0x69);
    slice x18 = TERNARY(x5, x17, x10, 0xd1);
    slice x19 = TERNARY(x16, x11, x17, 0x9e);
    slice x20 = TERNARY(x19, x18, x1, 0x51);
    slice x21 = TERNARY(x17, x0, x13, 0x12);
    slice x22 = TERNARY(x21, x11, x1, 0x41);
    *out0 = TERNARY(x22, x17, *out0, 0x96);
    slice x23 = TERNARY(x17, x15, x2, 0x69);
    slice x24 = TERNARY(x23, x4, x20, 0x38);
    slice x25 = TERNARY(x11, x4, x13, 0x09);
    slice x26 = TERNARY(x18, x0, x10, 0x7c);
    slice x27 = TERNARY(x4, x2, x15, 0x35);
    slice x28 = TERNARY(x26, x1, x27, 0x6a);
    *out3 = TERNARY(x28, x24, *out3, 0x96);
    slice x29 = TERNARY(x13, x1, x0, 0x95);
    *out1 = TERNARY(x29, x10, *out1, 0x96);
    slice x30 = TERNARY(x15, x0, x25, 0xe2);
    *out2 = TERNARY(x20, x30, *out2, 0x96);
}

/* 25 gates, 1 copies, 13 registers, depth 31: des-circuit-search ternary 3 1 1500 */
static inline void sbox3(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x2 ^ x4;
    slice x7 = x5 | x4;
    slice x8 = x4 & ~x2;
    slice x9 = TERNARY(x4, x5, x3, 0xc9);
    slice x10 = TERNARY(x8, x1, x9, 0x69);
    slice x11 = x1 & ~x2;
    slice x12 = TERNARY(x7, x0, x11, 0x31);
    slice x13 = TERNARY(x12, x2, x10, 0x96);
    slice x14 = TERNARY(x11, x9, x3, 0xa8);
    slice x15 = x3 ^ x6;
    slice x16 = TERNARY(x15, x1, x10, 0x9e);
    slice x17 = x16 ^ x14;
    slice x18 = TERNARY(x17, x10, x0, 0xc9);
    *out3 = TERNARY(x17, *out3, x18, 0x69);
    slice x19 = TERNARY(x0, x13, x10, 0xf2);
    slice x20 = TERNARY(x6, x10, x18, 0x68);
    slice x21 = TERNARY(x18, x13, x14, 0xb0);
    slice x22 = TERNARY(x16, x13, x14, 0x97);
    slice x23 = TERNARY(x15, x19, x5, 0x96);
    slice x24 = TERNARY(x22, x5, x3, 0xd7);
    slice x25 = TERNARY(x20, x9, x2, 0x57);
    slice x26 = TERNARY(x21, x10, x2, 0xd6);
    slice x27 = TERNARY(x24, x1, x26, 0x1d);
    *out2 = TERNARY(x27, *out2, x23, 0x96);
    slice x28 = TERNARY(x26, x13, x19, 0x86);
    slice x29 = TERNARY(x14, x23, x13, 0x35);
    *out1 = TERNARY(x29, x3, *out1, 0x96);
    slice x30 = TERNARY(x23, x25, x19, 0x69);
    *out0 = TERNARY(x28, x30, *out0, 0x96);
}

/* 20 gates, 3 copies, 12 registers, depth 30: des-circuit-search ternary 4 5 1500 */
static inline void sbox4(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x3 | x4;
    slice x7 = x4 ^ x1;
    slice x8 = TERNARY(x4, x3, x2, 0x2b);
    slice x9 = TERNARY(x3, x8, x0, 0xb4);
    slice x10 = TERNARY(x2, x8, x9, 0x84);
    slice x11 = TERNARY(x1, x10, x2, 0x6f);
    slice x12 = TERNARY(x8, x7, x0, 0xea);
    slice x13 = TERNARY(x2, x7, x9, 0x97);
    slice x14 = TERNARY(x3, x1, x12, 0x93);
    slice x15 = TERNARY(x14, x13, x6, 0x79);
    slice x16 = TERNARY(x12, x1, x15, 0x65);
    slice x17 = x0 & ~x1;
    slice x18 = TERNARY(x0, x6, x10, 0x62);
    slice x19 = TERNARY(x11, x18, x9, 0x69);
    slice x20 = TERNARY(x1, x6, x10, 0xb1);
    slice x21 = TERNARY(x13, x20, x7, 0x38);
    slice x22 = TERNARY(x21, x5, x19, 0x95);
    *out2 = TERNARY(x22, x5, *out2, 0x69);
    *out3 = TERNARY(x22, x21, *out3, 0x69);
    slice x23 = TERNARY(x17, x15, x10, 0x74);
    slice x24 = TERNARY(x23, x9, x7, 0x69);
    slice x25 = TERNARY(x16, x24, x5, 0xd2);
    *out0 = TERNARY(x5, x25, *out0, 0x96);
    *out1 = TERNARY(x25, x24, *out1, 0x96);
}

/* 24 gates, 3 copies, 12 registers, depth 25: des-circuit-search ternary 5 4 1500 */
static inline void sbox5(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x1, x0, x2, 0x52);
    slice x7 = TERNARY(x5, x0, x2, 0x97);
    slice x8 = TERNARY(x6, x3, x7, 0x59);
    slice x9 = TERNARY(x8, x2, x5, 0xe1);
    slice x10 = x0 | x2;
    slice x11 = x1 ^ x0;
    slice x12 = TERNARY(x11, x3, x7, 0x1c);
    slice x13 = TERNARY(x12, x5, x10, 0x69);
    slice x14 = TERNARY(x5, x7, x3, 0x39);
    slice x15 = x14 & ~x7;
    slice x16 = TERNARY(x9, x1, x2, 0xe1);
    slice x17 = TERNARY(x15, x2, x16, 0x84);
    slice x18 = TERNARY(x2, x0, x3, 0xe3);
    slice x19 = TERNARY(x10, x3, x6, 0xc8);
    slice x20 = TERNARY(x6, x1, x14, 0x9b);
    slice x21 = TERNARY(x20, x13, x7, 0xd1);
    slice x22 = TERNARY(x7, x4, x21, 0xbd);
    slice x23 = TERNARY(x19, x22, x0, 0x4b);
    slice x24 = TERNARY(x21, x0, x4, 0x41);
    *out3 = TERNARY(x24, x16, *out3, 0x96);
    slice x25 = TERNARY(x16, x1, x0, 0xca);
    slice x26 = TERNARY(x25, x17, x4, 0x1b);
    slice x27 = TERNARY(x26, x23, x13, 0x96);
    slice x28 = TERNARY(x1, x14, x4, 0xd6);
    *out0 = TERNARY(x28, x27, *out0, 0x96);
    *out2 = TERNARY(x23, x28, *out2, 0x69);
    slice x29 = TERNARY(x14, x4, x18, 0xdc);
    *out1 = TERNARY(x13, x29, *out1, 0x69);
}

/* 26 gates, 2 copies, 11 registers, depth 40: des-circuit-search ternary 6 3 1500 */
static inline void sbox6(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x1 & ~x2;
    slice x7 = TERNARY(x3, x4, x0, 0x69);
    slice x8 = TERNARY(x2, x7, x4, 0xcd);
    slice x9 = x8 ^ x6;
    slice x10 = TERNARY(x6, x3, x7, 0xa2);
    slice x11 = x4 & ~x3;
    slice x12 = TERNARY(x11, x8, x1, 0x75);
    slice x13 = TERNARY(x12, x9, x4, 0xb2);
    slice x14 = TERNARY(x10, x2, x13, 0xeb);
    slice x15 = TERNARY(x14, x5, x9, 0x6a);
    *out0 ^= x15;
    slice x16 = TERNARY(x13, x7, x15, 0x6d);
    slice x17 = TERNARY(x15, x4, x7, 0x9c);
    slice x18 = TERNARY(x8, x17, x5, 0xc1);
    slice x19 = TERNARY(x4, x1, x0, 0x6c);
    slice x20 = TERNARY(x18, x19, x3, 0x9f);
    slice x21 = x2 ^ x7;
    slice x22 = TERNARY(x9, x3, x21, 0x95);
    slice x23 = TERNARY(x19, x22, x2, 0x6c);
    slice x24 = TERNARY(x1, x23, x20, 0xe0);
    slice x25 = TERNARY(x0, x16, x17, 0xc9);
    slice x26 = TERNARY(x23, x5, x25, 0x78);
    *out3 ^= x26;
    slice x27 = TERNARY(x3, x26, x5, 0x6b);
    slice x28 = TERNARY(x24, x2, x27, 0x1e);
    slice x29 = TERNARY(x22, x2, x25, 0xc4);
    slice x30 = TERNARY(x21, x5, x29, 0x62);
    *out1 = TERNARY(x28, *out1, x30, 0x96);
    slice x31 = TERNARY(x26, x20, x16, 0x91);
    *out2 = TERNARY(x30, x31, *out2, 0x96);
}

/* 24 gates, 4 copies, 12 registers, depth 27: des-circuit-search ternary 7 2 1500 */
static inline void sbox7(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x4, x3, x1, 0x1d);
    slice x7 = x3 ^ x0;
    slice x8 = TERNARY(x0, x3, x5, 0x26);
    slice x9 = TERNARY(x8, x1, x7, 0x2d);
    slice x10 = TERNARY(x4, x1, x3, 0x39);
    slice x11 = TERNARY(x6, x10, x2, 0xbb);
    slice x12 = x11 ^ x9;
    slice x13 = TERNARY(x12, x0, x4, 0x51);
    slice x14 = TERNARY(x11, x7, x4, 0x96);
    slice x15 = TERNARY(x7, x1, x0, 0x26);
    slice x16 = TERNARY(x6, x5, x0, 0x89);
    slice x17 = TERNARY(x0, x10, x16, 0x6a);
    slice x18 = TERNARY(x9, x17, x2, 0xd2);
    slice x19 = TERNARY(x16, x15, x2, 0xa4);
    slice x20 = x3 & ~x14;
    slice x21 = TERNARY(x2, x13, x10, 0x93);
    slice x22 = TERNARY(x3, x1, x17, 0x8f);
    slice x23 = TERNARY(x10, x1, x5, 0x2a);
    slice x24 = TERNARY(x1, x19, x23, 0x69);
    slice x25 = TERNARY(x18, x13, x22, 0x69);
    *out0 = TERNARY(x22, *out0, x25, 0x69);
    slice x26 = TERNARY(x25, x4, x19, 0xa5);
    slice x27 = TERNARY(x24, x20, x5, 0x16);
    *out1 = TERNARY(x4, x27, *out1, 0x96);
    slice x28 = TERNARY(x23, x17, x26, 0x70);
    *out3 = TERNARY(x14, x28, *out3, 0x96);
    slice x29 = TERNARY(x17, x21, x5, 0x8d);
    *out2 = TERNARY(x29, x26, *out2, 0x96);
}

/* 24 gates, 3 copies, 11 registers, depth 34: des-circuit-search ternary 8 5 1500 */
static inline void sbox8(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x3 & ~x5;
    slice x7 = TERNARY(x6, x1, x2, 0xe3);
    slice x8 = TERNARY(x4, x3, x1, 0x9b);
    slice x9 = TERNARY(x2, x1, x4, 0x56);
    slice x10 = TERNARY(x8, x2, x9, 0x2d);
    slice x11 = TERNARY(x2, x5, x4, 0x9e);
    slice x12 = x5 ^ x10;
    slice x13 = TERNARY(x7, x11, x3, 0x96);
    slice x14 = TERNARY(x12, x0, x13, 0x74);
    *out1 = TERNARY(x12, x14, *out1, 0x99);
    slice x15 = TERNARY(x13, x1, x2, 0x6a);
    slice x16 = TERNARY(x2, x1, x15, 0x36);
    slice x17 = TERNARY(x9, x15, x11, 0xd6);
    slice x18 = TERNARY(x11, x15, x14, 0x24);
    slice x19 = TERNARY(x18, x17, x3, 0xc9);
    slice x20 = TERNARY(x15, x4, x3, 0xd1);
    slice x21 = TERNARY(x17, x5, x20, 0x19);
    slice x22 = TERNARY(x16, x3, x20, 0x79);
    slice x23 = TERNARY(x20, x0, x22, 0xa2);
    slice x24 = TERNARY(x22, x21, x0, 0xd2);
    *out2 ^= x24;
    slice x25 = TERNARY(x1, x23, x19, 0x38);
    slice x26 = TERNARY(x25, x14, x24, 0x96);
    slice x27 = TERNARY(x10, x24, x5, 0x14);
    slice x28 = TERNARY(x27, x19, x0, 0xc6);
    *out3 ^= x28;
    slice x29 = TERNARY(x23, x4, x28, 0x9a);
    *out0 = TERNARY(x29, x26, *out0, 0x96);
}

#endif
