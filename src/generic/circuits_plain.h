/*
 * The S-boxes as circuits of NOT, AND, OR, XOR and AND-NOT: 310 in all. Each XORs its outputs
 * into out0 to out3, and x0 and out0 are the standard's leftmost bits.
 *
 * Each is the output of the command above it (tools/circuit-search, whose polish.h explains the
 * counts). Do not edit them.
 */
#ifndef DES_CIRCUITS_PLAIN_H
#define DES_CIRCUITS_PLAIN_H

/* 44 gates, 7 copies, 12 registers, depth 65: des-circuit-search plain 1 114 16 2 40 12 */
static inline void sbox1(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x2 & ~x3;
    slice x7 = x6 ^ x0;
    slice x8 = ~x5;
    slice x9 = x8 & ~x2;
    slice x10 = x9 ^ x3;
    slice x11 = x0 ^ x10;
    slice x12 = x6 ^ x4;
    slice x13 = x2 & x5;
    slice x14 = x12 | x13;
    slice x15 = x14 & ~x9;
    slice x16 = x15 & ~x10;
    slice x17 = x14 & ~x3;
    slice x18 = x17 ^ x8;
    slice x19 = x11 & x18;
    slice x20 = x8 ^ x4;
    slice x21 = x12 & ~x16;
    slice x22 = x19 ^ x2;
    slice x23 = x21 ^ x22;
    slice x24 = x15 ^ x4;
    slice x25 = x24 | x23;
    slice x26 = x1 & x25;
    slice x27 = x21 | x26;
    slice x28 = x27 ^ x19;
    slice x29 = x16 ^ x15;
    slice x30 = x29 ^ x1;
    slice x31 = x11 | x16;
    slice x32 = x14 & x31;
    slice x33 = x7 & ~x28;
    slice x34 = x31 ^ x24;
    slice x35 = x22 ^ x11;
    slice x36 = x26 ^ x35;
    slice x37 = x22 | x33;
    slice x38 = x29 ^ x20;
    slice x39 = x38 & ~x24;
    slice x40 = x36 ^ x38;
    *out1 ^= x40;
    slice x41 = x30 ^ x33;
    slice x42 = x41 ^ x34;
    slice x43 = x42 | x39;
    slice x44 = x43 & ~x30;
    slice x45 = x37 ^ x44;
    *out3 ^= x45;
    slice x46 = x41 ^ x20;
    *out0 ^= x46;
    slice x47 = x41 | x32;
    slice x48 = x37 ^ x36;
    slice x49 = x47 ^ x48;
    *out2 ^= x49;
}

/* 36 gates, 8 copies, 12 registers, depth 56: des-circuit-search plain 2 108 49 2 40 12 */
static inline void sbox2(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x0 & x1;
    slice x7 = ~x0;
    slice x8 = x5 ^ x7;
    slice x9 = x5 ^ x4;
    slice x10 = x8 & ~x9;
    slice x11 = x10 ^ x6;
    slice x12 = x4 ^ x1;
    slice x13 = x6 | x12;
    slice x14 = x13 & ~x5;
    slice x15 = x3 ^ x2;
    slice x16 = x14 ^ x4;
    slice x17 = x8 & ~x14;
    slice x18 = x16 & x15;
    slice x19 = x1 ^ x17;
    slice x20 = x7 | x13;
    slice x21 = x18 ^ x19;
    slice x22 = x21 ^ x7;
    slice x23 = x22 ^ x3;
    slice x24 = x2 & x22;
    slice x25 = x23 ^ x12;
    slice x26 = x8 | x25;
    slice x27 = x5 & ~x24;
    slice x28 = x16 | x23;
    slice x29 = x28 & ~x21;
    slice x30 = x25 ^ x27;
    slice x31 = x19 ^ x30;
    *out1 ^= x31;
    slice x32 = x5 & x31;
    slice x33 = x32 ^ x28;
    slice x34 = x20 & ~x33;
    slice x35 = x26 ^ x29;
    slice x36 = x2 ^ x35;
    *out0 ^= x36;
    slice x37 = x36 & x11;
    slice x38 = x37 ^ x23;
    *out3 ^= x38;
    slice x39 = x36 ^ x25;
    slice x40 = x39 & ~x37;
    slice x41 = x34 ^ x40;
    *out2 ^= x41;
}

/* 43 gates, 7 copies, 13 registers, depth 42: des-circuit-search plain 3 224 57 1 20 18 */
static inline void sbox3(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x3 ^ x2;
    slice x7 = x4 & ~x6;
    slice x8 = x3 ^ x1;
    slice x9 = x5 ^ x0;
    slice x10 = x9 ^ x4;
    slice x11 = x7 ^ x8;
    slice x12 = x11 ^ x10;
    slice x13 = x0 & x8;
    slice x14 = x4 & x9;
    slice x15 = x1 | x14;
    slice x16 = x2 & ~x15;
    slice x17 = x7 ^ x2;
    slice x18 = x2 & x3;
    slice x19 = x3 & x5;
    slice x20 = x9 ^ x17;
    slice x21 = x1 & ~x5;
    slice x22 = x18 ^ x19;
    slice x23 = ~x21;
    slice x24 = x23 & ~x22;
    slice x25 = x13 | x24;
    slice x26 = x12 ^ x16;
    slice x27 = x23 | x11;
    slice x28 = x12 ^ x27;
    slice x29 = x26 ^ x25;
    slice x30 = x1 & x28;
    slice x31 = x30 & ~x18;
    slice x32 = x28 ^ x0;
    slice x33 = x29 & x32;
    slice x34 = x31 | x33;
    slice x35 = x17 ^ x34;
    *out2 ^= x35;
    slice x36 = x20 & ~x30;
    slice x37 = x19 ^ x36;
    slice x38 = x0 & ~x37;
    slice x39 = x12 ^ x38;
    *out3 ^= x39;
    slice x40 = x29 & ~x0;
    slice x41 = x26 | x40;
    slice x42 = x40 & ~x17;
    slice x43 = x12 & ~x42;
    slice x44 = x11 & x19;
    slice x45 = x44 ^ x6;
    slice x46 = x11 ^ x6;
    slice x47 = x43 ^ x45;
    *out1 ^= x47;
    slice x48 = x41 ^ x46;
    *out0 ^= x48;
}

/* 27 gates, 4 copies, 9 registers, depth 47: des-circuit-search plain 4 7 6 1 20 18 */
static inline void sbox4(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x4 ^ x2;
    slice x7 = x3 ^ x1;
    slice x8 = x2 ^ x7;
    slice x9 = ~x6;
    slice x10 = x1 | x9;
    slice x11 = x0 ^ x4;
    slice x12 = x8 & x9;
    slice x13 = x8 & x11;
    slice x14 = x10 ^ x13;
    slice x15 = x10 ^ x3;
    slice x16 = x15 & ~x14;
    slice x17 = x12 ^ x4;
    slice x18 = x11 & ~x12;
    slice x19 = x14 ^ x18;
    slice x20 = x19 | x15;
    slice x21 = x20 ^ x17;
    slice x22 = x5 ^ x2;
    slice x23 = x21 ^ x5;
    slice x24 = x16 ^ x3;
    slice x25 = x22 & x21;
    slice x26 = x25 ^ x24;
    slice x27 = x19 & x22;
    slice x28 = x26 ^ x27;
    slice x29 = x19 ^ x28;
    *out3 ^= x29;
    slice x30 = x28 ^ x23;
    *out2 ^= x30;
    slice x31 = x26 ^ x18;
    *out0 ^= x31;
    slice x32 = x31 ^ x23;
    *out1 ^= x32;
}

/* 44 gates, 10 copies, 13 registers, depth 58: des-circuit-search plain 5 128 47 3 40 22 */
static inline void sbox5(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x3 | x5;
    slice x7 = x2 ^ x6;
    slice x8 = x2 & ~x3;
    slice x9 = x0 | x8;
    slice x10 = x9 & x7;
    slice x11 = x4 ^ x0;
    slice x12 = x2 ^ x1;
    slice x13 = x0 | x5;
    slice x14 = x3 & ~x12;
    slice x15 = x11 ^ x14;
    slice x16 = x10 ^ x1;
    slice x17 = x4 | x16;
    slice x18 = x12 & ~x4;
    slice x19 = x17 & x11;
    slice x20 = x3 & ~x19;
    slice x21 = x1 | x20;
    slice x22 = x1 & x17;
    slice x23 = x4 & ~x12;
    slice x24 = x21 & ~x23;
    slice x25 = x15 | x9;
    slice x26 = x25 & ~x4;
    slice x27 = x10 ^ x3;
    slice x28 = x26 ^ x27;
    slice x29 = x28 ^ x18;
    slice x30 = x29 ^ x10;
    slice x31 = x5 ^ x30;
    slice x32 = x19 ^ x1;
    slice x33 = x19 | x29;
    slice x34 = x33 & ~x5;
    slice x35 = x34 ^ x15;
    slice x36 = x25 ^ x32;
    slice x37 = x24 ^ x35;
    *out3 ^= x37;
    slice x38 = ~x32;
    slice x39 = x38 & ~x37;
    slice x40 = x39 ^ x36;
    slice x41 = x40 | x13;
    slice x42 = x28 ^ x41;
    slice x43 = x42 ^ x22;
    *out2 ^= x43;
    slice x44 = x9 & ~x38;
    slice x45 = x29 ^ x15;
    slice x46 = x45 & ~x44;
    slice x47 = x46 ^ x31;
    *out1 ^= x47;
    slice x48 = x47 ^ x39;
    slice x49 = x42 ^ x48;
    *out0 ^= x49;
}

/* 40 gates, 7 copies, 13 registers, depth 56: des-circuit-search plain 6 23 129 3 40 22 */
static inline void sbox6(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = ~x1;
    slice x7 = x6 ^ x0;
    slice x8 = x6 | x2;
    slice x9 = x2 | x3;
    slice x10 = x9 & ~x4;
    slice x11 = x0 & ~x10;
    slice x12 = x11 ^ x8;
    slice x13 = x9 & x12;
    slice x14 = x12 ^ x10;
    slice x15 = x3 ^ x2;
    slice x16 = x12 & x15;
    slice x17 = x6 ^ x16;
    slice x18 = x17 | x7;
    slice x19 = x18 & ~x3;
    slice x20 = x4 ^ x18;
    slice x21 = x5 | x11;
    slice x22 = x20 & ~x21;
    slice x23 = x5 ^ x2;
    slice x24 = x23 & ~x0;
    slice x25 = x23 ^ x15;
    slice x26 = x14 | x24;
    slice x27 = x26 ^ x25;
    slice x28 = x14 ^ x13;
    slice x29 = x28 & ~x0;
    slice x30 = x29 ^ x23;
    slice x31 = x30 ^ x16;
    slice x32 = x18 ^ x27;
    slice x33 = x5 & x32;
    slice x34 = x30 ^ x17;
    slice x35 = x29 | x33;
    slice x36 = x35 & ~x19;
    slice x37 = x20 ^ x17;
    slice x38 = x36 ^ x37;
    slice x39 = x38 ^ x31;
    *out1 ^= x39;
    slice x40 = x22 | x35;
    slice x41 = x38 ^ x32;
    slice x42 = x41 & ~x40;
    slice x43 = x42 ^ x34;
    *out2 ^= x43;
    slice x44 = x22 ^ x32;
    *out0 ^= x44;
    slice x45 = x33 ^ x41;
    *out3 ^= x45;
}

/* 39 gates, 7 copies, 12 registers, depth 44: des-circuit-search plain 7 246 79 1 20 18 */
static inline void sbox7(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x3 ^ x1;
    slice x7 = x1 & x5;
    slice x8 = x5 & ~x1;
    slice x9 = x0 ^ x8;
    slice x10 = x4 ^ x6;
    slice x11 = x0 & ~x4;
    slice x12 = x0 & x5;
    slice x13 = x10 & ~x12;
    slice x14 = x7 | x11;
    slice x15 = x4 & ~x3;
    slice x16 = x15 ^ x13;
    slice x17 = x2 | x12;
    slice x18 = x7 ^ x17;
    slice x19 = x9 ^ x2;
    slice x20 = x3 & ~x13;
    slice x21 = x20 ^ x7;
    slice x22 = x18 & ~x21;
    slice x23 = x3 ^ x19;
    slice x24 = x23 ^ x4;
    slice x25 = x6 ^ x5;
    slice x26 = x22 ^ x25;
    slice x27 = x3 & x26;
    slice x28 = x18 ^ x9;
    slice x29 = x24 ^ x22;
    slice x30 = x28 ^ x29;
    slice x31 = x27 & ~x30;
    slice x32 = x26 | x23;
    slice x33 = x32 ^ x10;
    slice x34 = x32 ^ x28;
    slice x35 = x31 ^ x34;
    slice x36 = x14 & ~x34;
    slice x37 = x33 ^ x36;
    *out0 ^= x37;
    slice x38 = x37 & ~x5;
    slice x39 = ~x7;
    slice x40 = x26 ^ x39;
    slice x41 = x38 ^ x35;
    *out2 ^= x41;
    slice x42 = x16 & ~x18;
    slice x43 = x24 ^ x42;
    *out3 ^= x43;
    slice x44 = x33 ^ x40;
    *out1 ^= x44;
}

/* 37 gates, 6 copies, 11 registers, depth 57: des-circuit-search plain 8 2 98 2 40 12 */
static inline void sbox8(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x3 ^ x2;
    slice x7 = x3 | x4;
    slice x8 = x7 ^ x2;
    slice x9 = x8 & ~x1;
    slice x10 = x4 ^ x6;
    slice x11 = x1 & ~x10;
    slice x12 = x9 | x11;
    slice x13 = x5 & x11;
    slice x14 = x13 | x3;
    slice x15 = x0 ^ x12;
    slice x16 = x15 ^ x14;
    slice x17 = x4 ^ x9;
    slice x18 = x15 ^ x1;
    slice x19 = x5 & ~x3;
    slice x20 = x17 | x19;
    slice x21 = x16 & ~x20;
    slice x22 = x18 ^ x21;
    slice x23 = x18 & ~x13;
    slice x24 = x17 ^ x3;
    slice x25 = x4 | x24;
    slice x26 = x5 ^ x25;
    slice x27 = x0 & x26;
    slice x28 = x17 & ~x23;
    slice x29 = x27 ^ x28;
    slice x30 = x7 & x29;
    slice x31 = x0 | x5;
    slice x32 = ~x27;
    slice x33 = x32 ^ x15;
    slice x34 = x31 ^ x33;
    slice x35 = x30 ^ x16;
    *out2 ^= x35;
    slice x36 = x30 | x22;
    slice x37 = x24 ^ x36;
    slice x38 = x5 | x37;
    slice x39 = x37 ^ x34;
    slice x40 = x22 ^ x39;
    *out1 ^= x40;
    slice x41 = x38 ^ x33;
    *out0 ^= x41;
    slice x42 = x39 ^ x38;
    *out3 ^= x42;
}

#endif
