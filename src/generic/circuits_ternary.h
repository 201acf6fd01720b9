/*
 * The S-boxes as circuits of gates of three operands: 186 in all. Each XORs its outputs
 * into out0 to out3, and x0 and out0 are the standard's leftmost bits.
 *
 * Each is the output of the command above it (tools/circuit-search). Do not edit them.
 */
#ifndef DES_CIRCUITS_TERNARY_H
#define DES_CIRCUITS_TERNARY_H

/* 27 gates, 11 registers: des-circuit-search ternary 1 2 1500 */
static inline void sbox1(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x5, x4, x2, 0x69);
    slice x7 = TERNARY(x1, x4, x6, 0x5e);
    slice x8 = TERNARY(x1, x2, x6, 0x3e);
    slice x9 = TERNARY(x7, x3, x8, 0x2e);
    slice x10 = TERNARY(x9, x4, x5, 0xb8);
    slice x11 = TERNARY(x10, x7, x2, 0xe4);
    slice x12 = TERNARY(x8, x11, x4, 0x1b);
    slice x13 = TERNARY(x6, x12, x7, 0xb8);
    slice x14 = TERNARY(x12, x11, x3, 0x1b);
    slice x15 = TERNARY(x14, x5, x7, 0x74);
    slice x16 = TERNARY(x7, x1, x9, 0xdb);
    slice x17 = TERNARY(x16, x13, x0, 0x6c);
    slice x18 = TERNARY(x5, x17, x4, 0x09);
    slice x19 = TERNARY(x6, x15, x18, 0x38);
    slice x20 = TERNARY(x19, x0, x3, 0xa6);
    slice x21 = TERNARY(x18, x20, x9, 0x79);
    slice x22 = TERNARY(x4, x21, x13, 0xe0);
    slice x23 = TERNARY(x0, x14, x9, 0xca);
    *out2 = TERNARY(*out2, x22, x23, 0x5a);
    slice x24 = TERNARY(x14, x23, x22, 0xa8);
    slice x25 = TERNARY(x20, x1, x24, 0x5e);
    slice x26 = TERNARY(x9, x1, x25, 0xb8);
    slice x27 = TERNARY(x18, x26, x1, 0x61);
    slice x28 = TERNARY(x27, x3, x17, 0xa6);
    *out1 = TERNARY(*out1, x17, x28, 0x5a);
    slice x29 = TERNARY(x25, x21, x1, 0xd8);
    *out3 = TERNARY(x17, x29, *out3, 0x66);
    slice x30 = TERNARY(x29, x23, x28, 0x69);
    slice x31 = TERNARY(x30, x22, x1, 0xd2);
    slice x32 = TERNARY(x26, x22, x3, 0x41);
    *out0 = TERNARY(x32, x31, *out0, 0x96);
}

/* 22 gates, 13 registers: des-circuit-search ternary 2 5 1500 */
static inline void sbox2(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x3, x2, x5, 0x9c);
    slice x7 = TERNARY(x3, x6, x5, 0xd2);
    slice x8 = TERNARY(x7, x4, x3, 0xcb);
    slice x9 = TERNARY(x2, x0, x4, 0x59);
    slice x10 = TERNARY(x5, x7, x9, 0x96);
    slice x11 = TERNARY(x4, x0, x5, 0x6d);
    slice x12 = TERNARY(x0, x6, x10, 0xf6);
    slice x13 = TERNARY(x12, x3, x11, 0xd2);
    slice x14 = TERNARY(x7, x13, x11, 0x93);
    slice x15 = TERNARY(x10, x0, x14, 0xb4);
    slice x16 = TERNARY(x14, x4, x15, 0x6a);
    slice x17 = TERNARY(x4, x16, x5, 0x38);
    slice x18 = TERNARY(x5, x17, x0, 0x89);
    slice x19 = TERNARY(x16, x1, x18, 0xb4);
    *out3 = TERNARY(x2, *out3, x19, 0x96);
    slice x20 = TERNARY(x19, x9, x6, 0x99);
    slice x21 = TERNARY(x9, x13, x16, 0x42);
    slice x22 = TERNARY(x21, x20, x3, 0x07);
    slice x23 = TERNARY(x18, x6, x22, 0xf8);
    slice x24 = TERNARY(x6, x11, x23, 0x4f);
    slice x25 = TERNARY(x24, x8, x1, 0x6c);
    *out1 = TERNARY(x0, x25, *out1, 0x96);
    slice x26 = TERNARY(x23, x1, x8, 0xce);
    *out2 = TERNARY(x26, x22, *out2, 0x96);
    slice x27 = TERNARY(x24, x1, x13, 0x22);
    *out0 = TERNARY(x15, x27, *out0, 0x96);
}

/* 23 gates, 14 registers: des-circuit-search ternary 3 1 1500 */
static inline void sbox3(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x5, x2, x1, 0x0d);
    slice x7 = TERNARY(x4, x3, x2, 0x69);
    slice x8 = TERNARY(x5, x4, x7, 0xd2);
    slice x9 = TERNARY(x8, x4, x1, 0x96);
    slice x10 = TERNARY(x9, x2, x9, 0x91);
    slice x11 = TERNARY(x7, x1, x10, 0xbc);
    slice x12 = TERNARY(x3, x6, x11, 0x65);
    slice x13 = TERNARY(x10, x12, x0, 0xbe);
    *out3 = TERNARY(*out3, x13, x12, 0x96);
    slice x14 = TERNARY(x12, x11, x9, 0x92);
    slice x15 = TERNARY(x13, x8, x9, 0x1f);
    slice x16 = TERNARY(x15, x9, x0, 0x67);
    slice x17 = TERNARY(x14, x16, x2, 0x51);
    slice x18 = TERNARY(x7, x9, x17, 0x4b);
    slice x19 = TERNARY(x5, x0, x18, 0x96);
    slice x20 = TERNARY(x15, x4, x8, 0x42);
    slice x21 = TERNARY(x20, x2, x19, 0xa6);
    *out0 = TERNARY(*out0, x9, x21, 0x5a);
    slice x22 = TERNARY(x17, x9, x19, 0x96);
    slice x23 = TERNARY(x11, x6, x22, 0x95);
    slice x24 = TERNARY(x16, x23, x3, 0x27);
    slice x25 = TERNARY(x8, x19, x22, 0x97);
    slice x26 = TERNARY(x18, x4, x25, 0xd1);
    slice x27 = TERNARY(x22, x3, x25, 0xb8);
    slice x28 = TERNARY(x27, x1, x26, 0xe2);
    *out1 = TERNARY(x28, x24, *out1, 0x66);
    *out2 = TERNARY(x21, x28, *out2, 0x66);
}

/* 18 gates, 11 registers: des-circuit-search ternary 4 5 1500 */
static inline void sbox4(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x4, x2, x0, 0x59);
    slice x7 = TERNARY(x0, x2, x4, 0xb9);
    slice x8 = TERNARY(x3, x7, x6, 0xe9);
    slice x9 = TERNARY(x0, x6, x8, 0x98);
    slice x10 = TERNARY(x8, x4, x3, 0x3c);
    slice x11 = TERNARY(x2, x10, x1, 0x9e);
    slice x12 = TERNARY(x7, x11, x3, 0x63);
    slice x13 = TERNARY(x2, x10, x12, 0x5d);
    slice x14 = TERNARY(x13, x1, x9, 0x6a);
    slice x15 = TERNARY(x9, x12, x1, 0x92);
    slice x16 = TERNARY(x6, x4, x15, 0x12);
    slice x17 = TERNARY(x11, x10, x16, 0xad);
    slice x18 = TERNARY(x14, x17, x5, 0x2d);
    *out2 = TERNARY(x18, x5, *out2, 0x69);
    *out3 = TERNARY(x17, x18, *out3, 0x96);
    slice x19 = TERNARY(x3, x16, x15, 0x96);
    slice x20 = TERNARY(x12, x19, x1, 0xd8);
    slice x21 = TERNARY(x19, x0, x20, 0x17);
    slice x22 = TERNARY(x1, x10, x21, 0x96);
    slice x23 = TERNARY(x20, x5, x22, 0x2d);
    *out0 = TERNARY(x23, x22, *out0, 0x96);
    *out1 = TERNARY(x5, x23, *out1, 0x96);
}

/* 24 gates, 12 registers: des-circuit-search ternary 5 4 1500 */
static inline void sbox5(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x0, x5, x2, 0x97);
    slice x7 = TERNARY(x3, x5, x6, 0x65);
    slice x8 = TERNARY(x1, x4, x7, 0x49);
    slice x9 = TERNARY(x7, x0, x1, 0xf9);
    slice x10 = TERNARY(x8, x3, x9, 0xdd);
    slice x11 = TERNARY(x5, x10, x1, 0x69);
    slice x12 = TERNARY(x11, x1, x7, 0xbd);
    slice x13 = TERNARY(x9, x11, x8, 0x3c);
    slice x14 = TERNARY(x13, x3, x2, 0x90);
    slice x15 = TERNARY(x2, x7, x14, 0xd0);
    slice x16 = TERNARY(x15, x11, x0, 0x63);
    slice x17 = TERNARY(x12, x16, x6, 0x74);
    slice x18 = TERNARY(x6, x4, x17, 0x42);
    slice x19 = TERNARY(x8, x0, x18, 0x1e);
    slice x20 = TERNARY(x17, x4, x0, 0xde);
    slice x21 = TERNARY(x14, x7, x20, 0x69);
    *out3 = TERNARY(*out3, x16, x21, 0x5a);
    slice x22 = TERNARY(x0, x1, x21, 0x27);
    slice x23 = TERNARY(x15, x22, x1, 0xbc);
    slice x24 = TERNARY(x0, x1, x23, 0xfd);
    slice x25 = TERNARY(x19, x3, x24, 0x78);
    *out2 = TERNARY(x20, x25, *out2, 0x66);
    slice x26 = TERNARY(x21, x23, x7, 0x7d);
    slice x27 = TERNARY(x26, x4, x16, 0x65);
    *out1 = TERNARY(x11, x27, *out1, 0x66);
    slice x28 = TERNARY(x22, x16, x25, 0x96);
    slice x29 = TERNARY(x28, x23, x4, 0xe1);
    *out0 = TERNARY(x7, x29, *out0, 0x66);
}

/* 24 gates, 12 registers: des-circuit-search ternary 6 3 1500 */
static inline void sbox6(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x4, x0, x1, 0x6a);
    slice x7 = TERNARY(x3, x4, x0, 0x69);
    slice x8 = TERNARY(x4, x1, x7, 0x63);
    slice x9 = TERNARY(x8, x7, x2, 0xd8);
    slice x10 = TERNARY(x9, x3, x7, 0x6a);
    slice x11 = TERNARY(x6, x2, x10, 0x59);
    slice x12 = TERNARY(x7, x11, x4, 0x2b);
    slice x13 = TERNARY(x2, x10, x12, 0x14);
    slice x14 = TERNARY(x13, x9, x5, 0xc6);
    *out0 = TERNARY(*out0, x0, x14, 0x5a);
    slice x15 = TERNARY(x4, x7, x14, 0xd2);
    slice x16 = TERNARY(x10, x12, x7, 0x63);
    slice x17 = TERNARY(x14, x16, x7, 0x9e);
    slice x18 = TERNARY(x0, x15, x17, 0xa9);
    slice x19 = TERNARY(x11, x18, x5, 0x78);
    slice x20 = TERNARY(x19, x3, x5, 0x6b);
    *out3 = TERNARY(*out3, x20, x19, 0x5a);
    slice x21 = TERNARY(x3, x14, x5, 0x40);
    slice x22 = TERNARY(x18, x21, x7, 0xd4);
    slice x23 = TERNARY(x5, x7, x2, 0x4a);
    slice x24 = TERNARY(x23, x2, x22, 0x58);
    slice x25 = TERNARY(x20, x2, x24, 0x56);
    slice x26 = TERNARY(x1, x21, x25, 0xea);
    *out1 = TERNARY(x26, x1, *out1, 0x96);
    slice x27 = TERNARY(x24, x19, x17, 0x79);
    slice x28 = TERNARY(x22, x17, x25, 0x5d);
    slice x29 = TERNARY(x16, x9, x28, 0x18);
    *out2 = TERNARY(x29, x27, *out2, 0x96);
}

/* 24 gates, 14 registers: des-circuit-search ternary 7 2 1500 */
static inline void sbox7(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x4, x1, x3, 0xc6);
    slice x7 = TERNARY(x1, x0, x3, 0xe3);
    slice x8 = TERNARY(x6, x7, x0, 0xa6);
    slice x9 = TERNARY(x8, x3, x1, 0x94);
    slice x10 = TERNARY(x8, x9, x5, 0x96);
    slice x11 = TERNARY(x9, x0, x5, 0x89);
    slice x12 = TERNARY(x6, x0, x11, 0xa6);
    slice x13 = TERNARY(x7, x12, x10, 0x92);
    slice x14 = TERNARY(x13, x2, x9, 0x74);
    slice x15 = TERNARY(x11, x2, x7, 0x3e);
    slice x16 = TERNARY(x3, x0, x10, 0xe9);
    slice x17 = TERNARY(x12, x2, x16, 0x59);
    slice x18 = TERNARY(x2, x6, x4, 0x56);
    slice x19 = TERNARY(x16, x18, x0, 0x7d);
    slice x20 = TERNARY(x17, x19, x4, 0x4b);
    *out0 = TERNARY(*out0, x15, x20, 0x5a);
    slice x21 = TERNARY(x20, x10, x15, 0x92);
    slice x22 = TERNARY(x21, x12, x1, 0xe1);
    slice x23 = TERNARY(x14, x5, x22, 0xe2);
    *out2 = TERNARY(x23, *out2, x1, 0x3c);
    slice x24 = TERNARY(x6, x9, x5, 0x8a);
    slice x25 = TERNARY(x18, x0, x3, 0x96);
    slice x26 = TERNARY(x3, x15, x25, 0x8c);
    slice x27 = TERNARY(x26, x24, x1, 0xd2);
    *out1 = TERNARY(x27, x4, *out1, 0x96);
    slice x28 = TERNARY(x24, x22, x12, 0x78);
    slice x29 = TERNARY(x5, x1, x28, 0x9f);
    *out3 = TERNARY(x25, x29, *out3, 0x69);
}

/* 24 gates, 14 registers: des-circuit-search ternary 8 5 1500 */
static inline void sbox8(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = TERNARY(x1, x3, x4, 0x76);
    slice x7 = TERNARY(x1, x2, x5, 0xae);
    slice x8 = TERNARY(x4, x5, x2, 0x29);
    slice x9 = TERNARY(x4, x8, x1, 0x66);
    slice x10 = TERNARY(x3, x9, x7, 0x6c);
    slice x11 = TERNARY(x2, x10, x1, 0x78);
    slice x12 = TERNARY(x11, x9, x4, 0x84);
    slice x13 = TERNARY(x12, x4, x1, 0xb4);
    slice x14 = TERNARY(x9, x7, x2, 0xb1);
    slice x15 = TERNARY(x14, x6, x2, 0x96);
    slice x16 = TERNARY(x10, x15, x0, 0xe4);
    slice x17 = TERNARY(x8, x16, x11, 0x7e);
    slice x18 = TERNARY(x17, x13, x3, 0x63);
    slice x19 = TERNARY(x3, x4, x11, 0x8b);
    slice x20 = TERNARY(x13, x5, x19, 0x6e);
    slice x21 = TERNARY(x3, x19, x1, 0x69);
    slice x22 = TERNARY(x20, x21, x0, 0x93);
    slice x23 = TERNARY(x2, x11, x22, 0xa9);
    *out2 = TERNARY(*out2, x6, x23, 0x5a);
    slice x24 = TERNARY(x15, x7, x23, 0x21);
    slice x25 = TERNARY(x0, x24, x18, 0x9a);
    *out3 = TERNARY(x6, x25, *out3, 0x66);
    slice x26 = TERNARY(x21, x23, x19, 0xb1);
    slice x27 = TERNARY(x18, x1, x26, 0x32);
    slice x28 = TERNARY(x26, x27, x4, 0x39);
    *out1 = TERNARY(*out1, x28, x16, 0x5a);
    slice x29 = TERNARY(x25, x16, x23, 0x69);
    *out0 = TERNARY(x28, x29, *out0, 0x96);
}

#endif
