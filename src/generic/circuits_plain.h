/*
 * The S-boxes as circuits of NOT, AND, OR, XOR and AND-NOT: 317 in all. Each XORs its outputs
 * into out0 to out3, and x0 and out0 are the standard's leftmost bits.
 *
 * Each is the output of the command above it (tools/circuit-search, whose polish.h explains the
 * counts). Do not edit them.
 */
#ifndef DES_CIRCUITS_PLAIN_H
#define DES_CIRCUITS_PLAIN_H

/* 43 gates, 12 copies, 11 registers, depth 72: des-circuit-search plain 1 21 34 1 20 */
static inline void sbox1(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x5 ^ x2;
    slice x7 = x4 & x6;
    slice x8 = x3 ^ x7;
    slice x9 = ~x5;
    slice x10 = x9 | x6;
    slice x11 = x8 ^ x10;
    slice x12 = x3 & x11;
    slice x13 = x3 & x8;
    slice x14 = x2 & ~x13;
    slice x15 = x0 & x11;
    slice x16 = x4 & x15;
    slice x17 = x14 | x16;
    slice x18 = x0 ^ x17;
    slice x19 = x4 ^ x9;
    slice x20 = x19 & ~x15;
    slice x21 = x14 ^ x12;
    slice x22 = x21 & ~x20;
    slice x23 = x0 ^ x8;
    slice x24 = x19 & ~x23;
    slice x25 = x24 ^ x22;
    slice x26 = x25 & ~x1;
    slice x27 = x2 ^ x26;
    slice x28 = x18 & ~x27;
    slice x29 = x28 ^ x12;
    slice x30 = x29 ^ x19;
    slice x31 = x1 ^ x29;
    slice x32 = x31 ^ x19;
    *out0 ^= x32;
    slice x33 = x14 & x32;
    slice x34 = x22 | x32;
    slice x35 = x24 | x18;
    slice x36 = x35 ^ x34;
    slice x37 = x23 | x33;
    slice x38 = x4 & ~x31;
    slice x39 = x38 & ~x32;
    slice x40 = x27 | x39;
    slice x41 = x37 ^ x40;
    *out1 ^= x41;
    slice x42 = x39 | x41;
    slice x43 = x38 ^ x36;
    slice x44 = x42 ^ x43;
    *out2 ^= x44;
    slice x45 = x35 ^ x23;
    slice x46 = x1 | x45;
    slice x47 = x46 & ~x36;
    slice x48 = x47 ^ x30;
    *out3 ^= x48;
}

/* 41 gates, 9 copies, 13 registers, depth 73: des-circuit-search plain 2 15 32 1 20 */
static inline void sbox2(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x4 & x5;
    slice x7 = x4 & ~x0;
    slice x8 = x1 & ~x6;
    slice x9 = x7 | x8;
    slice x10 = x9 ^ x3;
    slice x11 = x10 ^ x6;
    slice x12 = x8 ^ x5;
    slice x13 = x11 & ~x1;
    slice x14 = x0 ^ x13;
    slice x15 = x12 ^ x6;
    slice x16 = ~x9;
    slice x17 = x16 | x15;
    slice x18 = x17 & ~x14;
    slice x19 = x17 ^ x0;
    slice x20 = x19 & ~x16;
    slice x21 = x20 ^ x6;
    slice x22 = x17 & x21;
    slice x23 = x2 ^ x18;
    slice x24 = x23 | x22;
    slice x25 = x10 ^ x4;
    slice x26 = x25 ^ x5;
    slice x27 = x24 ^ x26;
    slice x28 = x27 ^ x1;
    *out0 ^= x28;
    slice x29 = x28 & x12;
    slice x30 = x29 | x19;
    slice x31 = x28 & x30;
    slice x32 = x11 & ~x7;
    slice x33 = x4 | x29;
    slice x34 = x33 ^ x23;
    slice x35 = x31 ^ x34;
    slice x36 = x4 & x25;
    slice x37 = x35 ^ x32;
    slice x38 = x30 & ~x37;
    slice x39 = x38 ^ x25;
    *out1 ^= x39;
    slice x40 = x18 & ~x38;
    slice x41 = x23 & x31;
    slice x42 = x20 ^ x41;
    slice x43 = x42 | x40;
    slice x44 = x27 ^ x35;
    *out3 ^= x44;
    slice x45 = x36 ^ x2;
    slice x46 = x43 ^ x45;
    *out2 ^= x46;
}

/* 42 gates, 9 copies, 13 registers, depth 63: des-circuit-search plain 3 12 37 1 20 */
static inline void sbox3(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x3 ^ x2;
    slice x7 = x4 & ~x6;
    slice x8 = x6 ^ x5;
    slice x9 = x2 & ~x7;
    slice x10 = x8 & ~x9;
    slice x11 = x1 ^ x10;
    slice x12 = x5 & ~x11;
    slice x13 = x1 ^ x12;
    slice x14 = x12 ^ x5;
    slice x15 = x7 ^ x0;
    slice x16 = x8 ^ x4;
    slice x17 = x2 | x15;
    slice x18 = x16 ^ x15;
    slice x19 = x1 ^ x18;
    slice x20 = x3 & ~x12;
    slice x21 = x13 & ~x17;
    slice x22 = x21 ^ x20;
    slice x23 = x21 | x19;
    slice x24 = x23 ^ x22;
    *out1 ^= x24;
    slice x25 = x0 & x1;
    slice x26 = x24 & ~x11;
    slice x27 = x25 ^ x26;
    slice x28 = x2 & ~x27;
    slice x29 = x14 ^ x4;
    slice x30 = x29 | x24;
    slice x31 = x4 & x24;
    slice x32 = x25 ^ x31;
    slice x33 = x13 & x32;
    slice x34 = x30 & ~x32;
    slice x35 = x14 ^ x34;
    slice x36 = x0 & ~x35;
    slice x37 = x28 ^ x16;
    slice x38 = x36 ^ x19;
    slice x39 = x2 & ~x14;
    slice x40 = x39 ^ x0;
    slice x41 = x23 & ~x40;
    slice x42 = ~x41;
    slice x43 = x36 | x42;
    slice x44 = x2 ^ x38;
    *out3 ^= x44;
    slice x45 = x33 ^ x42;
    slice x46 = x15 ^ x45;
    *out2 ^= x46;
    slice x47 = x37 ^ x43;
    *out0 ^= x47;
}

/* 27 gates, 6 copies, 9 registers, depth 46: des-circuit-search plain 4 7 6 1 20 */
static inline void sbox4(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x4 ^ x0;
    slice x7 = x2 ^ x1;
    slice x8 = x3 ^ x7;
    slice x9 = ~x2;
    slice x10 = x4 ^ x9;
    slice x11 = x1 | x10;
    slice x12 = x8 & x10;
    slice x13 = x12 ^ x4;
    slice x14 = x8 & x6;
    slice x15 = x3 ^ x11;
    slice x16 = x11 ^ x14;
    slice x17 = x6 & ~x12;
    slice x18 = x16 ^ x17;
    slice x19 = x15 & ~x18;
    slice x20 = x19 ^ x13;
    slice x21 = x5 ^ x2;
    slice x22 = x20 ^ x5;
    slice x23 = x21 & x20;
    slice x24 = x18 & ~x21;
    slice x25 = x16 & ~x15;
    slice x26 = x25 ^ x11;
    slice x27 = x23 ^ x26;
    slice x28 = x27 ^ x17;
    *out3 ^= x28;
    slice x29 = x22 ^ x28;
    *out2 ^= x29;
    slice x30 = x27 ^ x24;
    *out0 ^= x30;
    slice x31 = x22 ^ x18;
    slice x32 = x30 ^ x31;
    *out1 ^= x32;
}

/* 46 gates, 8 copies, 12 registers, depth 62: des-circuit-search plain 5 25 10 1 20 */
static inline void sbox5(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x5 & ~x0;
    slice x7 = x0 | x2;
    slice x8 = x3 | x5;
    slice x9 = x7 & ~x8;
    slice x10 = x2 ^ x9;
    slice x11 = x6 ^ x4;
    slice x12 = x10 & x11;
    slice x13 = x3 ^ x12;
    slice x14 = x10 ^ x0;
    slice x15 = x14 ^ x6;
    slice x16 = x13 ^ x5;
    slice x17 = x16 | x15;
    slice x18 = x0 | x9;
    slice x19 = x18 | x16;
    slice x20 = x3 | x14;
    slice x21 = x1 & x20;
    slice x22 = x5 & ~x10;
    slice x23 = x4 ^ x22;
    slice x24 = x21 ^ x23;
    slice x25 = x4 ^ x17;
    slice x26 = x14 ^ x19;
    slice x27 = x25 & ~x26;
    slice x28 = x13 & x23;
    slice x29 = x28 | x26;
    slice x30 = x27 ^ x14;
    slice x31 = x30 ^ x16;
    slice x32 = x31 ^ x29;
    slice x33 = x32 & ~x30;
    slice x34 = x1 | x27;
    slice x35 = x0 ^ x34;
    slice x36 = x31 & ~x1;
    slice x37 = x36 ^ x7;
    slice x38 = x28 ^ x34;
    slice x39 = x35 & ~x38;
    slice x40 = x25 | x39;
    slice x41 = x40 ^ x37;
    *out3 ^= x41;
    slice x42 = x35 & x41;
    slice x43 = x25 & x33;
    slice x44 = x43 ^ x4;
    slice x45 = x44 & ~x42;
    slice x46 = x34 ^ x24;
    slice x47 = x45 ^ x46;
    *out0 ^= x47;
    slice x48 = x24 ^ x13;
    slice x49 = x33 ^ x48;
    *out1 ^= x49;
    slice x50 = x35 ^ x13;
    slice x51 = ~x50;
    *out2 ^= x51;
}

/* 41 gates, 9 copies, 12 registers, depth 85: des-circuit-search plain 6 23 18 1 20 */
static inline void sbox6(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x5 ^ x2;
    slice x7 = x3 ^ x2;
    slice x8 = x7 | x6;
    slice x9 = x2 | x8;
    slice x10 = x0 ^ x9;
    slice x11 = x10 & ~x4;
    slice x12 = ~x1;
    slice x13 = x12 ^ x11;
    slice x14 = x2 | x13;
    slice x15 = x0 ^ x14;
    slice x16 = x15 ^ x4;
    slice x17 = x7 & ~x16;
    slice x18 = x0 | x3;
    slice x19 = x15 & ~x18;
    slice x20 = x17 | x19;
    slice x21 = x12 ^ x20;
    slice x22 = x20 ^ x0;
    slice x23 = x21 | x22;
    slice x24 = x8 | x23;
    slice x25 = x23 ^ x4;
    slice x26 = x0 & x25;
    slice x27 = x5 & ~x26;
    slice x28 = x15 & x24;
    slice x29 = x4 ^ x3;
    slice x30 = x29 ^ x28;
    slice x31 = x27 ^ x30;
    *out0 ^= x31;
    slice x32 = x5 & ~x28;
    slice x33 = x31 & ~x32;
    slice x34 = x17 ^ x33;
    slice x35 = x31 ^ x25;
    slice x36 = x35 & x5;
    slice x37 = x36 ^ x13;
    slice x38 = x21 ^ x6;
    slice x39 = x36 ^ x25;
    slice x40 = x38 ^ x35;
    slice x41 = x40 ^ x6;
    slice x42 = x41 & ~x39;
    slice x43 = x11 | x42;
    slice x44 = x34 ^ x40;
    *out1 ^= x44;
    slice x45 = x43 ^ x38;
    *out2 ^= x45;
    slice x46 = x34 ^ x37;
    *out3 ^= x46;
}

/* 41 gates, 10 copies, 13 registers, depth 64: des-circuit-search plain 7 28 17 1 20 */
static inline void sbox7(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x5 ^ x4;
    slice x7 = x6 ^ x1;
    slice x8 = x3 & x7;
    slice x9 = x6 ^ x2;
    slice x10 = x5 & x9;
    slice x11 = x10 ^ x1;
    slice x12 = x8 | x11;
    slice x13 = x9 ^ x3;
    slice x14 = x2 & ~x1;
    slice x15 = x13 ^ x14;
    slice x16 = x1 ^ x0;
    slice x17 = x12 ^ x13;
    slice x18 = x17 & ~x16;
    slice x19 = x16 ^ x2;
    slice x20 = x5 & x13;
    slice x21 = x20 ^ x2;
    slice x22 = x4 | x21;
    slice x23 = x22 & x15;
    slice x24 = x8 & x22;
    slice x25 = x24 | x18;
    slice x26 = x25 ^ x9;
    slice x27 = x26 ^ x7;
    slice x28 = x24 | x26;
    slice x29 = x5 ^ x27;
    slice x30 = x5 & x18;
    slice x31 = x23 | x30;
    slice x32 = x31 ^ x19;
    *out3 ^= x32;
    slice x33 = x4 ^ x20;
    slice x34 = x33 & ~x32;
    slice x35 = x34 | x29;
    slice x36 = x0 & x35;
    slice x37 = x17 ^ x36;
    *out2 ^= x37;
    slice x38 = x5 & x37;
    slice x39 = ~x16;
    slice x40 = x39 | x38;
    slice x41 = x4 & x40;
    slice x42 = x33 | x38;
    slice x43 = x40 & ~x42;
    slice x44 = x43 ^ x28;
    *out1 ^= x44;
    slice x45 = x37 ^ x29;
    slice x46 = x41 ^ x45;
    *out0 ^= x46;
}

/* 36 gates, 8 copies, 10 registers, depth 75: des-circuit-search plain 8 2 21 1 20 */
static inline void sbox8(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x3 & ~x1;
    slice x7 = x4 & ~x6;
    slice x8 = x3 ^ x2;
    slice x9 = x4 ^ x0;
    slice x10 = x7 ^ x8;
    slice x11 = x10 & ~x1;
    slice x12 = x5 & x9;
    slice x13 = x11 & ~x12;
    slice x14 = x4 ^ x13;
    slice x15 = x3 ^ x11;
    slice x16 = x4 | x15;
    slice x17 = x0 & x16;
    slice x18 = x17 & ~x5;
    slice x19 = x10 ^ x0;
    slice x20 = x14 | x19;
    slice x21 = x15 ^ x20;
    slice x22 = x21 ^ x9;
    slice x23 = x5 & ~x22;
    slice x24 = x1 & ~x23;
    slice x25 = x10 | x24;
    slice x26 = x21 ^ x25;
    slice x27 = x26 & ~x14;
    slice x28 = x22 ^ x5;
    slice x29 = x5 | x27;
    slice x30 = x23 ^ x10;
    slice x31 = x30 ^ x29;
    slice x32 = x18 ^ x27;
    slice x33 = x31 ^ x32;
    slice x34 = ~x1;
    slice x35 = x34 ^ x33;
    *out3 ^= x35;
    slice x36 = x18 ^ x26;
    *out2 ^= x36;
    slice x37 = x31 & ~x18;
    slice x38 = x28 ^ x17;
    slice x39 = x37 ^ x38;
    slice x40 = x34 ^ x39;
    *out0 ^= x40;
    slice x41 = x40 ^ x31;
    *out1 ^= x41;
}

#endif
