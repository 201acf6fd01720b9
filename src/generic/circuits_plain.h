/*
 * The S-boxes as circuits of NOT, AND, OR, XOR and AND-NOT: 369 in all. Each XORs its outputs
 * into out0 to out3, and x0 and out0 are the standard's leftmost bits.
 *
 * Each is the output of the command above it (tools/circuit-search, whose polish.h explains the
 * counts). Do not edit them.
 */
#ifndef DES_CIRCUITS_PLAIN_H
#define DES_CIRCUITS_PLAIN_H

/* 51 gates, 10 copies, 13 registers, depth 91: des-circuit-search plain 1 2 1000 */
static inline void sbox1(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x0 ^ x3;
    slice x7 = x6 & ~x5;
    slice x8 = x2 ^ x7;
    slice x9 = x6 & x2;
    slice x10 = x5 & ~x9;
    slice x11 = x8 ^ x10;
    slice x12 = x0 & x11;
    slice x13 = x3 ^ x12;
    slice x14 = x13 & x4;
    slice x15 = x14 ^ x8;
    slice x16 = x15 ^ x6;
    slice x17 = ~x13;
    slice x18 = x17 | x16;
    slice x19 = x16 & ~x5;
    slice x20 = x4 & ~x15;
    slice x21 = x20 ^ x5;
    slice x22 = x18 & ~x21;
    slice x23 = x22 ^ x19;
    slice x24 = x23 | x1;
    slice x25 = x13 ^ x24;
    slice x26 = x0 & ~x22;
    slice x27 = x0 & x24;
    slice x28 = x18 ^ x27;
    slice x29 = x15 ^ x18;
    slice x30 = x29 & x8;
    slice x31 = x28 & x4;
    slice x32 = x29 & ~x1;
    slice x33 = x31 ^ x32;
    slice x34 = x10 ^ x33;
    slice x35 = x33 & x3;
    slice x36 = x35 ^ x30;
    slice x37 = x34 ^ x26;
    *out0 ^= x37;
    slice x38 = x20 | x37;
    slice x39 = x25 ^ x38;
    slice x40 = x15 ^ x25;
    *out2 ^= x40;
    slice x41 = x34 | x3;
    slice x42 = x15 | x41;
    slice x43 = x39 & x42;
    slice x44 = x43 & ~x35;
    slice x45 = x5 | x44;
    slice x46 = x38 ^ x45;
    slice x47 = x42 & ~x1;
    slice x48 = x40 ^ x47;
    slice x49 = x4 & ~x46;
    slice x50 = x5 ^ x4;
    slice x51 = x43 ^ x50;
    slice x52 = x1 & x51;
    slice x53 = x36 ^ x52;
    slice x54 = x53 ^ x48;
    slice x55 = x54 ^ x49;
    *out3 ^= x55;
    slice x56 = x38 ^ x53;
    *out1 ^= x56;
}

/* 49 gates, 9 copies, 14 registers, depth 72: des-circuit-search plain 2 6 1000 */
static inline void sbox2(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = ~x0;
    slice x7 = x3 & x5;
    slice x8 = x4 & ~x7;
    slice x9 = x6 & ~x8;
    slice x10 = x3 ^ x6;
    slice x11 = x5 ^ x10;
    slice x12 = x0 & x11;
    slice x13 = x4 & ~x12;
    slice x14 = x8 ^ x13;
    slice x15 = x9 | x5;
    slice x16 = x2 | x15;
    slice x17 = x14 & x16;
    slice x18 = x17 ^ x1;
    slice x19 = x3 & x18;
    slice x20 = x4 ^ x15;
    slice x21 = x18 ^ x5;
    slice x22 = x21 & x20;
    slice x23 = x22 ^ x12;
    slice x24 = x21 & ~x2;
    slice x25 = x5 | x10;
    slice x26 = x9 & x25;
    slice x27 = x10 ^ x24;
    slice x28 = x22 | x2;
    slice x29 = x9 ^ x11;
    slice x30 = x2 & ~x26;
    slice x31 = x10 ^ x13;
    slice x32 = x31 ^ x30;
    slice x33 = x32 | x6;
    slice x34 = x33 ^ x31;
    slice x35 = x19 & ~x34;
    slice x36 = x27 ^ x4;
    slice x37 = x9 ^ x33;
    slice x38 = x4 & ~x37;
    slice x39 = x19 ^ x38;
    slice x40 = x39 & x23;
    slice x41 = x40 ^ x36;
    *out1 ^= x41;
    slice x42 = x29 ^ x28;
    slice x43 = x42 | x23;
    slice x44 = x1 & x43;
    slice x45 = x41 ^ x44;
    slice x46 = x13 | x45;
    slice x47 = x46 ^ x35;
    slice x48 = x38 & x1;
    slice x49 = x48 ^ x47;
    slice x50 = x1 & x47;
    slice x51 = x42 ^ x50;
    slice x52 = x44 ^ x32;
    *out2 ^= x52;
    slice x53 = x51 ^ x49;
    *out0 ^= x53;
    slice x54 = x16 ^ x51;
    *out3 ^= x54;
}

/* 46 gates, 11 copies, 13 registers, depth 58: des-circuit-search plain 3 3 1000 */
static inline void sbox3(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x3 | x0;
    slice x7 = x6 ^ x1;
    slice x8 = x3 & ~x0;
    slice x9 = x8 ^ x2;
    slice x10 = x4 & x9;
    slice x11 = x7 ^ x10;
    slice x12 = x11 ^ x5;
    slice x13 = x12 & x1;
    slice x14 = ~x7;
    slice x15 = x1 | x14;
    slice x16 = x2 & ~x15;
    slice x17 = x11 ^ x16;
    slice x18 = x11 & x5;
    slice x19 = x18 | x14;
    slice x20 = x13 ^ x17;
    slice x21 = x9 ^ x3;
    slice x22 = x19 ^ x21;
    slice x23 = x22 ^ x20;
    slice x24 = x4 ^ x18;
    slice x25 = x3 & x24;
    slice x26 = x5 & ~x23;
    slice x27 = x20 & ~x4;
    slice x28 = x3 | x26;
    slice x29 = x28 ^ x27;
    slice x30 = x0 & ~x29;
    slice x31 = x12 ^ x30;
    *out3 ^= x31;
    slice x32 = x27 | x26;
    slice x33 = x12 ^ x25;
    slice x34 = x4 & x25;
    slice x35 = x4 ^ x23;
    *out0 ^= x35;
    slice x36 = x13 & ~x35;
    slice x37 = x36 ^ x34;
    slice x38 = x37 & ~x0;
    slice x39 = x33 ^ x38;
    slice x40 = x39 ^ x9;
    *out1 ^= x40;
    slice x41 = x0 | x40;
    slice x42 = x32 ^ x41;
    slice x43 = x35 & ~x31;
    slice x44 = x32 | x0;
    slice x45 = x1 & x42;
    slice x46 = x2 ^ x43;
    slice x47 = x44 ^ x20;
    slice x48 = x47 ^ x39;
    slice x49 = x48 & x4;
    slice x50 = x46 ^ x49;
    slice x51 = x45 ^ x50;
    *out2 ^= x51;
}

/* 31 gates, 6 copies, 10 registers, depth 66: des-circuit-search plain 4 6 1000 */
static inline void sbox4(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x3 ^ x1;
    slice x7 = x0 ^ x6;
    slice x8 = ~x2;
    slice x9 = x8 | x4;
    slice x10 = x6 ^ x9;
    slice x11 = x8 ^ x4;
    slice x12 = x11 & ~x7;
    slice x13 = x4 ^ x12;
    slice x14 = x0 ^ x13;
    slice x15 = x4 & x14;
    slice x16 = x10 & ~x15;
    slice x17 = x13 & x3;
    slice x18 = x11 ^ x17;
    slice x19 = x13 ^ x18;
    slice x20 = x18 ^ x10;
    slice x21 = x20 ^ x7;
    slice x22 = x21 & x6;
    slice x23 = x3 ^ x22;
    slice x24 = x10 & x23;
    slice x25 = x5 ^ x19;
    slice x26 = x24 ^ x25;
    slice x27 = x3 & ~x20;
    slice x28 = x27 ^ x16;
    slice x29 = x28 ^ x5;
    slice x30 = x28 & ~x26;
    slice x31 = x30 ^ x23;
    slice x32 = x31 ^ x14;
    *out0 ^= x32;
    slice x33 = x29 ^ x32;
    *out1 ^= x33;
    slice x34 = x26 & x29;
    slice x35 = x31 ^ x34;
    *out2 ^= x35;
    slice x36 = x26 ^ x35;
    *out3 ^= x36;
}

/* 51 gates, 12 copies, 14 registers, depth 66: des-circuit-search plain 5 1 1000 */
static inline void sbox5(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x5 | x3;
    slice x7 = x6 ^ x2;
    slice x8 = x7 ^ x4;
    slice x9 = x1 | x4;
    slice x10 = x8 ^ x3;
    slice x11 = x9 & ~x10;
    slice x12 = x8 & ~x4;
    slice x13 = x12 & ~x6;
    slice x14 = x13 ^ x5;
    slice x15 = x4 ^ x11;
    slice x16 = x5 | x15;
    slice x17 = x3 ^ x16;
    slice x18 = x1 & x8;
    slice x19 = x8 & ~x10;
    slice x20 = x19 & ~x18;
    slice x21 = x14 | x11;
    slice x22 = x21 ^ x20;
    slice x23 = x22 & ~x0;
    slice x24 = x1 & ~x2;
    slice x25 = x17 ^ x9;
    slice x26 = x25 | x24;
    slice x27 = x1 ^ x10;
    slice x28 = x14 ^ x27;
    slice x29 = x23 ^ x26;
    slice x30 = ~x15;
    slice x31 = x30 | x18;
    slice x32 = x31 ^ x7;
    slice x33 = x0 & x31;
    slice x34 = x28 ^ x33;
    slice x35 = x32 | x6;
    slice x36 = x25 ^ x15;
    slice x37 = x36 ^ x35;
    slice x38 = x37 & ~x0;
    slice x39 = x38 ^ x27;
    slice x40 = x38 & x34;
    slice x41 = x40 ^ x10;
    slice x42 = x41 | x3;
    slice x43 = x34 ^ x42;
    *out1 ^= x43;
    slice x44 = x6 ^ x43;
    slice x45 = x29 & x44;
    slice x46 = x41 | x15;
    slice x47 = x32 ^ x46;
    slice x48 = x41 | x39;
    slice x49 = x48 & ~x17;
    slice x50 = x2 | x49;
    slice x51 = x50 ^ x47;
    slice x52 = x18 & ~x32;
    slice x53 = x39 ^ x52;
    *out2 ^= x53;
    slice x54 = x0 & ~x45;
    slice x55 = x51 ^ x54;
    *out0 ^= x55;
    slice x56 = x29 ^ x52;
    *out3 ^= x56;
}

/* 48 gates, 8 copies, 13 registers, depth 51: des-circuit-search plain 6 2 1000 */
static inline void sbox6(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x3 ^ x0;
    slice x7 = x6 ^ x2;
    slice x8 = x4 & ~x0;
    slice x9 = x8 | x7;
    slice x10 = x9 & ~x1;
    slice x11 = x10 ^ x3;
    slice x12 = x4 ^ x6;
    slice x13 = ~x4;
    slice x14 = x1 ^ x13;
    slice x15 = x4 | x7;
    slice x16 = x14 ^ x15;
    slice x17 = x16 | x2;
    slice x18 = x17 ^ x12;
    slice x19 = x13 | x11;
    slice x20 = x0 & ~x2;
    slice x21 = x20 ^ x19;
    slice x22 = x21 & x5;
    slice x23 = x9 ^ x12;
    slice x24 = x20 | x23;
    slice x25 = x24 & x15;
    slice x26 = x3 ^ x25;
    slice x27 = x20 & ~x11;
    slice x28 = x24 & x14;
    slice x29 = x28 ^ x7;
    slice x30 = x29 & ~x7;
    slice x31 = x27 | x5;
    slice x32 = x16 ^ x31;
    slice x33 = x29 ^ x22;
    *out2 ^= x33;
    slice x34 = x33 & ~x14;
    slice x35 = x34 | x0;
    slice x36 = x35 ^ x32;
    slice x37 = x30 | x5;
    slice x38 = x18 ^ x5;
    slice x39 = x22 & ~x26;
    slice x40 = x38 | x39;
    slice x41 = x37 ^ x14;
    slice x42 = x16 | x14;
    slice x43 = x41 ^ x26;
    slice x44 = x42 & x40;
    *out0 ^= x44;
    slice x45 = x5 | x0;
    slice x46 = x38 & x45;
    slice x47 = x35 ^ x46;
    slice x48 = x42 & x3;
    slice x49 = x48 & x47;
    slice x50 = x41 & ~x45;
    slice x51 = x50 ^ x3;
    slice x52 = x51 ^ x36;
    *out3 ^= x52;
    slice x53 = x49 ^ x43;
    *out1 ^= x53;
}

/* 47 gates, 10 copies, 13 registers, depth 64: des-circuit-search plain 7 3 1000 */
static inline void sbox7(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x0 & ~x4;
    slice x7 = x3 & ~x4;
    slice x8 = x5 & x7;
    slice x9 = x0 & ~x8;
    slice x10 = x9 ^ x7;
    slice x11 = x1 | x3;
    slice x12 = x5 ^ x11;
    slice x13 = x6 | x3;
    slice x14 = x0 & x13;
    slice x15 = x12 & ~x14;
    slice x16 = x1 ^ x0;
    slice x17 = x10 ^ x16;
    slice x18 = x17 | x2;
    slice x19 = x15 & ~x10;
    slice x20 = x19 ^ x9;
    slice x21 = x20 & ~x5;
    slice x22 = x21 & x2;
    slice x23 = x16 & x6;
    slice x24 = x23 | x2;
    slice x25 = x4 ^ x3;
    slice x26 = x0 & ~x24;
    slice x27 = x10 ^ x4;
    slice x28 = x26 | x16;
    slice x29 = x25 ^ x15;
    slice x30 = x29 ^ x28;
    slice x31 = x30 ^ x22;
    slice x32 = x29 ^ x18;
    slice x33 = x10 & ~x30;
    slice x34 = x18 ^ x25;
    slice x35 = x5 & ~x33;
    slice x36 = x35 ^ x34;
    slice x37 = x9 ^ x36;
    *out3 ^= x37;
    slice x38 = x37 ^ x26;
    slice x39 = x5 & ~x38;
    slice x40 = x27 ^ x39;
    slice x41 = ~x5;
    slice x42 = x40 ^ x24;
    slice x43 = x42 | x41;
    slice x44 = x32 ^ x43;
    slice x45 = x44 & ~x3;
    slice x46 = x45 & ~x10;
    slice x47 = x25 ^ x46;
    slice x48 = x1 & x47;
    slice x49 = x42 ^ x48;
    *out2 ^= x49;
    slice x50 = x31 ^ x45;
    slice x51 = x24 ^ x31;
    *out0 ^= x51;
    slice x52 = x36 ^ x50;
    *out1 ^= x52;
}

/* 46 gates, 7 copies, 13 registers, depth 60: des-circuit-search plain 8 5 1000 */
static inline void sbox8(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = ~x4;
    slice x7 = x6 | x2;
    slice x8 = x3 ^ x7;
    slice x9 = x5 | x8;
    slice x10 = ~x1;
    slice x11 = x2 & x9;
    slice x12 = x10 & ~x11;
    slice x13 = x8 | x0;
    slice x14 = x8 & x5;
    slice x15 = x3 | x4;
    slice x16 = x15 ^ x2;
    slice x17 = x1 ^ x16;
    slice x18 = x17 & ~x10;
    slice x19 = x18 ^ x14;
    slice x20 = x4 ^ x17;
    slice x21 = x19 ^ x20;
    slice x22 = x0 & ~x21;
    slice x23 = x1 ^ x13;
    slice x24 = x22 ^ x23;
    slice x25 = x4 & ~x24;
    slice x26 = x25 ^ x2;
    slice x27 = x14 & ~x26;
    slice x28 = x4 ^ x27;
    slice x29 = x1 & ~x28;
    slice x30 = x9 & x0;
    slice x31 = x26 ^ x30;
    slice x32 = x29 ^ x31;
    *out2 ^= x32;
    slice x33 = x1 & ~x3;
    slice x34 = x12 ^ x4;
    slice x35 = x33 ^ x25;
    slice x36 = x35 ^ x22;
    slice x37 = x36 & x5;
    slice x38 = x22 ^ x37;
    slice x39 = x38 ^ x31;
    slice x40 = x33 | x34;
    slice x41 = x9 ^ x40;
    slice x42 = x39 ^ x41;
    slice x43 = x41 & x0;
    slice x44 = x43 ^ x19;
    slice x45 = x44 ^ x34;
    slice x46 = x37 & ~x45;
    slice x47 = x46 ^ x12;
    slice x48 = x3 | x47;
    slice x49 = x48 ^ x42;
    *out3 ^= x49;
    slice x50 = x45 ^ x38;
    *out0 ^= x50;
    slice x51 = x9 ^ x44;
    *out1 ^= x51;
}

#endif
