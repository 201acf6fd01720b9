/*
 * The S-boxes as circuits of gates of up to three operands: 190 in all. Each XORs its outputs
 * into out0 to out3, and x0 and out0 are the standard's leftmost bits.
 *
 * Each is the output of the command above it (tools/circuit-search, whose polish.h explains the
 * counts). Do not edit them.
 */
#ifndef DES_CIRCUITS_TERNARY_H
#define DES_CIRCUITS_TERNARY_H

/* 27 gates, 5 copies, 12 registers, depth 42: des-circuit-search ternary 1 2 1500 */
static inline void sbox1(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x5, x4, x2, 0x69);
    slice x7 = TERNARY(x4, x6, x1, 0x76);
    slice x8 = TERNARY(x6, x1, x2, 0x89);
    slice x9 = TERNARY(x7, x8, x3, 0x1b);
    slice x10 = TERNARY(x2, x7, x9, 0xac);
    slice x11 = TERNARY(x8, x4, x10, 0xd1);
    slice x12 = x0 ^ x7;
    slice x13 = TERNARY(x12, x5, x6, 0xa2);
    slice x14 = TERNARY(x10, x4, x13, 0x8b);
    slice x15 = TERNARY(x14, x11, x3, 0x72);
    slice x16 = TERNARY(x13, x6, x15, 0xa3);
    slice x17 = TERNARY(x16, x0, x3, 0x6a);
    slice x18 = TERNARY(x6, x11, x7, 0xb8);
    slice x19 = TERNARY(x12, x18, x4, 0x8a);
    slice x20 = TERNARY(x11, x15, x1, 0xe2);
    slice x21 = TERNARY(x7, x1, x9, 0xdb);
    slice x22 = TERNARY(x18, x21, x0, 0x78);
    slice x23 = TERNARY(x5, x4, x22, 0x09);
    slice x24 = TERNARY(x21, x19, x1, 0x24);
    slice x25 = TERNARY(x19, x15, x17, 0x6a);
    slice x26 = TERNARY(x17, x23, x9, 0x6d);
    slice x27 = TERNARY(x26, x1, x25, 0xe2);
    *out3 ^= x27;
    slice x28 = TERNARY(x15, x0, x9, 0xe2);
    *out2 ^= x28;
    slice x29 = TERNARY(x23, x9, x1, 0x61);
    slice x30 = TERNARY(x28, x27, x22, 0x69);
    slice x31 = TERNARY(x3, x24, x29, 0xd0);
    *out1 = TERNARY(x22, x31, *out1, 0x96);
    slice x32 = TERNARY(x24, x20, x31, 0x5e);
    *out0 = TERNARY(x30, x32, *out0, 0x96);
}

/* 24 gates, 4 copies, 12 registers, depth 25: des-circuit-search ternary 2 5 1500 */
static inline void sbox2(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x2, x4, x5, 0x75);
    slice x7 = TERNARY(x5, x3, x2, 0xa6);
    slice x8 = x7 | x6;
    slice x9 = TERNARY(x8, x3, x4, 0x9e);
    slice x10 = TERNARY(x2, x5, x0, 0x98);
    slice x11 = TERNARY(x0, x2, x5, 0xb8);
    slice x12 = x4 & ~x10;
    slice x13 = TERNARY(x11, x3, x4, 0x69);
    slice x14 = TERNARY(x10, x6, x13, 0x59);
    slice x15 = TERNARY(x6, x13, x0, 0xc6);
    slice x16 = TERNARY(x4, x5, x0, 0x94);
    slice x17 = TERNARY(x13, x0, x7, 0xde);
    slice x18 = TERNARY(x17, x16, x3, 0xe1);
    slice x19 = TERNARY(x7, x0, x12, 0x70);
    slice x20 = TERNARY(x12, x5, x15, 0xda);
    slice x21 = TERNARY(x15, x1, x18, 0x1e);
    *out0 = TERNARY(x21, x1, *out0, 0x96);
    slice x22 = TERNARY(x16, x19, x14, 0xa9);
    slice x23 = TERNARY(x5, x0, x22, 0x45);
    slice x24 = TERNARY(x2, x1, x23, 0xb4);
    *out3 = TERNARY(x24, x20, *out3, 0x96);
    slice x25 = TERNARY(x18, x20, x9, 0x24);
    slice x26 = TERNARY(x14, x25, x3, 0x31);
    slice x27 = TERNARY(x9, x19, x1, 0xd2);
    *out1 = TERNARY(x0, *out1, x27, 0x96);
    slice x28 = TERNARY(x27, x22, x19, 0x8f);
    slice x29 = TERNARY(x28, x1, x23, 0xcd);
    *out2 = TERNARY(x26, x29, *out2, 0x96);
}

/* 24 gates, 4 copies, 12 registers, depth 29: des-circuit-search ternary 3 1 1500 */
static inline void sbox3(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x2, x5, x1, 0x7d);
    slice x7 = TERNARY(x3, x5, x6, 0xd0);
    slice x8 = x1 ^ x0;
    slice x9 = TERNARY(x2, x3, x4, 0x69);
    slice x10 = TERNARY(x4, x9, x5, 0x56);
    slice x11 = x10 ^ x8;
    slice x12 = TERNARY(x11, x7, x5, 0x49);
    slice x13 = TERNARY(x8, x9, x3, 0x65);
    slice x14 = TERNARY(x6, x9, x7, 0x95);
    slice x15 = TERNARY(x7, x2, x0, 0xcd);
    slice x16 = TERNARY(x15, x11, x0, 0x35);
    slice x17 = TERNARY(x5, x9, x16, 0x96);
    slice x18 = TERNARY(x16, x2, x11, 0x1f);
    slice x19 = TERNARY(x18, x0, x17, 0x69);
    slice x20 = TERNARY(x12, x19, x13, 0x47);
    slice x21 = TERNARY(x13, x3, x1, 0xad);
    slice x22 = TERNARY(x20, x21, x19, 0x2d);
    slice x23 = TERNARY(x10, x21, x2, 0x2a);
    *out0 = TERNARY(x23, x17, *out0, 0x96);
    slice x24 = TERNARY(x17, x1, x11, 0xde);
    slice x25 = TERNARY(x9, x14, x1, 0xe3);
    slice x26 = TERNARY(x25, x19, x11, 0xc5);
    *out1 = TERNARY(x3, x26, *out1, 0x96);
    slice x27 = TERNARY(x2, x14, x0, 0x72);
    slice x28 = TERNARY(x11, x0, x1, 0x8b);
    *out3 = TERNARY(x27, x28, *out3, 0x96);
    slice x29 = TERNARY(x14, x1, x22, 0x9b);
    *out2 = TERNARY(x24, x29, *out2, 0x95);
}

/* 19 gates, 3 copies, 11 registers, depth 38: des-circuit-search ternary 4 5 1500 */
static inline void sbox4(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x0, x4, x2, 0xd9);
    slice x7 = TERNARY(x0, x2, x4, 0x4b);
    slice x8 = x7 ^ x4;
    slice x9 = TERNARY(x6, x3, x0, 0x83);
    slice x10 = TERNARY(x7, x3, x1, 0x65);
    slice x11 = x9 ^ x8;
    slice x12 = TERNARY(x8, x1, x2, 0x73);
    slice x13 = TERNARY(x2, x11, x1, 0x9e);
    slice x14 = TERNARY(x4, x10, x13, 0x06);
    slice x15 = TERNARY(x9, x13, x3, 0xc9);
    slice x16 = TERNARY(x10, x7, x13, 0x69);
    slice x17 = TERNARY(x13, x11, x14, 0xad);
    slice x18 = TERNARY(x14, x16, x3, 0x69);
    slice x19 = TERNARY(x12, x16, x15, 0x63);
    slice x20 = TERNARY(x15, x1, x18, 0x8b);
    slice x21 = TERNARY(x18, x0, x20, 0xe8);
    slice x22 = TERNARY(x17, x19, x5, 0x39);
    *out2 = TERNARY(x22, x5, *out2, 0x69);
    *out3 = TERNARY(x17, x22, *out3, 0x96);
    slice x23 = TERNARY(x21, x1, x11, 0x69);
    slice x24 = TERNARY(x23, x20, x5, 0x9c);
    *out0 = TERNARY(x24, x23, *out0, 0x69);
    *out1 = TERNARY(x5, x24, *out1, 0x69);
}

/* 23 gates, 3 copies, 12 registers, depth 30: des-circuit-search ternary 5 4 1500 */
static inline void sbox5(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x2, x0, x5, 0x97);
    slice x7 = x1 ^ x0;
    slice x8 = TERNARY(x7, x6, x3, 0xea);
    slice x9 = x0 | x2;
    slice x10 = TERNARY(x8, x9, x5, 0x96);
    slice x11 = TERNARY(x5, x3, x6, 0xa6);
    slice x12 = TERNARY(x10, x11, x1, 0xe1);
    slice x13 = x7 ^ x10;
    slice x14 = TERNARY(x9, x3, x1, 0x37);
    slice x15 = TERNARY(x1, x11, x4, 0x86);
    slice x16 = TERNARY(x15, x14, x13, 0x69);
    slice x17 = TERNARY(x14, x0, x10, 0xa3);
    slice x18 = TERNARY(x10, x3, x2, 0x1a);
    slice x19 = TERNARY(x12, x3, x2, 0xc5);
    slice x20 = TERNARY(x2, x19, x11, 0x69);
    slice x21 = TERNARY(x7, x20, x0, 0x65);
    slice x22 = TERNARY(x19, x18, x17, 0x39);
    slice x23 = TERNARY(x21, x22, x4, 0xe4);
    slice x24 = TERNARY(x17, x4, x11, 0xcd);
    *out1 = TERNARY(x24, x13, *out1, 0x96);
    slice x25 = TERNARY(x18, x13, x6, 0xb8);
    slice x26 = TERNARY(x6, x25, x4, 0x81);
    slice x27 = TERNARY(x4, x25, x0, 0xf9);
    *out3 = TERNARY(x27, x20, *out3, 0x96);
    slice x28 = TERNARY(x0, x26, x16, 0x56);
    *out0 = TERNARY(x23, x28, *out0, 0x96);
    *out2 = TERNARY(x13, x28, *out2, 0x96);
}

/* 23 gates, 5 copies, 11 registers, depth 51: des-circuit-search ternary 6 3 1500 */
static inline void sbox6(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x4, x3, x0, 0x69);
    slice x7 = TERNARY(x2, x6, x4, 0x3d);
    slice x8 = TERNARY(x7, x1, x2, 0x1e);
    slice x9 = TERNARY(x3, x6, x8, 0x93);
    slice x10 = TERNARY(x0, x1, x4, 0x93);
    slice x11 = TERNARY(x10, x9, x2, 0x6c);
    slice x12 = TERNARY(x4, x11, x6, 0x71);
    slice x13 = TERNARY(x6, x12, x9, 0x36);
    slice x14 = TERNARY(x12, x9, x2, 0x09);
    slice x15 = TERNARY(x14, x5, x8, 0xa6);
    *out0 ^= x15;
    slice x16 = TERNARY(x9, x5, x6, 0x8b);
    slice x17 = TERNARY(x1, x16, x6, 0xb0);
    slice x18 = TERNARY(x6, x15, x13, 0xb6);
    slice x19 = TERNARY(x15, x16, x3, 0x56);
    slice x20 = TERNARY(x0, x18, x19, 0xc6);
    slice x21 = TERNARY(x11, x5, x20, 0x78);
    *out3 ^= x21;
    slice x22 = TERNARY(x3, x21, x5, 0x6b);
    slice x23 = TERNARY(x16, x20, x2, 0x58);
    slice x24 = TERNARY(x5, x2, x23, 0xa4);
    slice x25 = TERNARY(x21, x18, x24, 0x6b);
    slice x26 = TERNARY(x22, x24, x2, 0x36);
    *out1 = TERNARY(x17, *out1, x26, 0x96);
    slice x27 = TERNARY(x23, x26, x25, 0x84);
    slice x28 = TERNARY(x27, x13, x8, 0x42);
    *out2 = TERNARY(x25, x28, *out2, 0x96);
}

/* 26 gates, 3 copies, 13 registers, depth 36: des-circuit-search ternary 7 2 1500 */
static inline void sbox7(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x3 ^ x0;
    slice x7 = TERNARY(x3, x4, x1, 0x9a);
    slice x8 = x0 & ~x7;
    slice x9 = x6 ^ x4;
    slice x10 = TERNARY(x9, x7, x2, 0x1e);
    slice x11 = TERNARY(x7, x0, x1, 0x38);
    slice x12 = TERNARY(x1, x3, x11, 0x49);
    slice x13 = TERNARY(x5, x0, x12, 0xc1);
    slice x14 = x8 ^ x13;
    slice x15 = TERNARY(x11, x12, x5, 0x69);
    slice x16 = TERNARY(x0, x10, x15, 0x60);
    slice x17 = TERNARY(x8, x12, x5, 0xd7);
    slice x18 = TERNARY(x16, x6, x4, 0x36);
    slice x19 = TERNARY(x6, x1, x3, 0xc9);
    slice x20 = TERNARY(x19, x13, x2, 0x89);
    slice x21 = TERNARY(x3, x20, x10, 0x76);
    slice x22 = TERNARY(x17, x10, x1, 0xc6);
    slice x23 = TERNARY(x13, x2, x12, 0x5b);
    slice x24 = TERNARY(x21, x22, x4, 0x69);
    *out1 = TERNARY(x24, x1, *out1, 0x96);
    slice x25 = TERNARY(x2, x14, x15, 0x65);
    slice x26 = TERNARY(x23, x5, x1, 0x2e);
    slice x27 = TERNARY(x1, x20, x14, 0x86);
    slice x28 = TERNARY(x25, x18, x14, 0xcb);
    *out0 ^= x28;
    slice x29 = TERNARY(x28, x27, x15, 0x9e);
    slice x30 = TERNARY(x14, x29, x5, 0x8a);
    *out3 = TERNARY(x22, x30, *out3, 0x96);
    slice x31 = TERNARY(x29, x5, x20, 0xb8);
    *out2 = TERNARY(x31, x26, *out2, 0x96);
}

/* 24 gates, 3 copies, 11 registers, depth 38: des-circuit-search ternary 8 5 1500 */
static inline void sbox8(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x4, x1, x3, 0x5e);
    slice x7 = TERNARY(x5, x2, x4, 0x49);
    slice x8 = x7 ^ x1;
    slice x9 = TERNARY(x6, x5, x2, 0xb4);
    slice x10 = TERNARY(x9, x2, x8, 0x87);
    slice x11 = TERNARY(x2, x1, x5, 0x45);
    slice x12 = TERNARY(x11, x3, x8, 0xa6);
    slice x13 = TERNARY(x2, x1, x12, 0x78);
    slice x14 = x13 & ~x0;
    slice x15 = TERNARY(x14, x3, x4, 0x4e);
    slice x16 = TERNARY(x8, x13, x3, 0x65);
    slice x17 = TERNARY(x13, x12, x1, 0x52);
    slice x18 = TERNARY(x15, x5, x0, 0x7a);
    slice x19 = TERNARY(x3, x18, x17, 0x96);
    *out2 ^= x19;
    slice x20 = TERNARY(x12, x0, x10, 0x1d);
    *out1 = TERNARY(x12, x20, *out1, 0x99);
    slice x21 = TERNARY(x17, x7, x20, 0x42);
    slice x22 = TERNARY(x10, x5, x19, 0x21);
    slice x23 = TERNARY(x5, x19, x22, 0xb6);
    slice x24 = TERNARY(x16, x21, x1, 0xb0);
    slice x25 = TERNARY(x7, x24, x4, 0xc6);
    slice x26 = TERNARY(x1, x23, x25, 0x0d);
    slice x27 = TERNARY(x22, x0, x25, 0x59);
    *out3 ^= x27;
    slice x28 = TERNARY(x19, x4, x23, 0xb4);
    slice x29 = TERNARY(x20, x26, x28, 0x69);
    *out0 = TERNARY(x27, x29, *out0, 0x96);
}

#endif
