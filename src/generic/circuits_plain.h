/*
 * The S-boxes as circuits of NOT, AND, OR, XOR and AND-NOT: 367 in all. Each XORs its outputs
 * into out0 to out3, and x0 and out0 are the standard's leftmost bits.
 *
 * Each is the output of the command above it (tools/circuit-search). Do not edit them.
 */
#ifndef DES_CIRCUITS_PLAIN_H
#define DES_CIRCUITS_PLAIN_H

/* 50 gates, 16 registers: des-circuit-search plain 1 2 1000 */
static inline void sbox1(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x3 ^ x0;
    slice x7 = x6 & ~x5;
    slice x8 = x2 ^ x7;
    slice x9 = x8 & x6;
    slice x10 = x5 & ~x9;
    slice x11 = x10 ^ x8;
    slice x12 = x11 & x0;
    slice x13 = x3 ^ x12;
    slice x14 = x7 | x1;
    slice x15 = x13 & x4;
    slice x16 = x15 ^ x8;
    slice x17 = x6 ^ x16;
    slice x18 = ~x13;
    slice x19 = x17 | x18;
    slice x20 = x19 ^ x16;
    slice x21 = x20 & ~x1;
    slice x22 = x4 & ~x16;
    slice x23 = x5 ^ x22;
    slice x24 = x21 & ~x23;
    slice x25 = x24 ^ x14;
    slice x26 = x16 ^ x25;
    slice x27 = x26 ^ x13;
    *out2 ^= x27;
    slice x28 = x19 & ~x23;
    slice x29 = x0 & ~x28;
    slice x30 = x0 & x25;
    slice x31 = x19 ^ x30;
    slice x32 = x31 & x4;
    slice x33 = x21 ^ x32;
    slice x34 = x10 ^ x33;
    slice x35 = x29 ^ x34;
    *out0 ^= x35;
    slice x36 = x22 | x35;
    slice x37 = x3 & x33;
    slice x38 = x26 & ~x3;
    slice x39 = x35 ^ x13;
    slice x40 = x39 | x38;
    slice x41 = x5 ^ x4;
    slice x42 = x41 ^ x40;
    slice x43 = x1 & ~x42;
    slice x44 = x43 ^ x37;
    slice x45 = x44 ^ x9;
    slice x46 = x45 ^ x36;
    *out1 ^= x46;
    slice x47 = x40 | x3;
    slice x48 = x47 & ~x1;
    slice x49 = x27 ^ x45;
    slice x50 = x8 & ~x44;
    slice x51 = x50 | x5;
    slice x52 = x51 ^ x36;
    slice x53 = x4 & ~x52;
    slice x54 = x49 ^ x53;
    slice x55 = x48 ^ x54;
    *out3 ^= x55;
}

/* 48 gates, 14 registers: des-circuit-search plain 2 6 1000 */
static inline void sbox2(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = ~x0;
    slice x7 = x6 ^ x3;
    slice x8 = x5 ^ x7;
    slice x9 = x0 & x8;
    slice x10 = x4 & ~x9;
    slice x11 = x10 ^ x7;
    slice x12 = x5 | x8;
    slice x13 = x12 ^ x3;
    slice x14 = x10 & x13;
    slice x15 = x14 ^ x6;
    slice x16 = x15 & x12;
    slice x17 = x2 & ~x16;
    slice x18 = x17 ^ x11;
    slice x19 = x0 & ~x18;
    slice x20 = x11 ^ x19;
    slice x21 = x15 ^ x19;
    slice x22 = x21 & x4;
    slice x23 = x22 & x12;
    slice x24 = x1 ^ x23;
    slice x25 = x24 & x3;
    slice x26 = x20 & x25;
    slice x27 = x7 ^ x4;
    slice x28 = x5 ^ x24;
    slice x29 = x5 | x15;
    slice x30 = x4 ^ x29;
    slice x31 = x28 & x30;
    slice x32 = x9 ^ x31;
    slice x33 = x25 ^ x22;
    slice x34 = x33 & x32;
    slice x35 = x27 ^ x34;
    slice x36 = x28 & ~x2;
    slice x37 = x35 ^ x36;
    *out1 ^= x37;
    slice x38 = x31 | x2;
    slice x39 = x38 ^ x8;
    slice x40 = x15 ^ x39;
    slice x41 = x40 | x32;
    slice x42 = x41 & x1;
    slice x43 = x42 ^ x37;
    slice x44 = x43 | x10;
    slice x45 = x26 ^ x44;
    slice x46 = x45 & x1;
    slice x47 = x40 ^ x46;
    slice x48 = x45 ^ x47;
    slice x49 = x22 & x1;
    slice x50 = x49 ^ x48;
    *out0 ^= x50;
    slice x51 = x29 | x2;
    slice x52 = x51 ^ x47;
    *out3 ^= x52;
    slice x53 = x18 ^ x42;
    *out2 ^= x53;
}

/* 46 gates, 14 registers: des-circuit-search plain 3 3 1000 */
static inline void sbox3(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x3 | x0;
    slice x7 = x6 ^ x2;
    slice x8 = x0 ^ x7;
    slice x9 = x8 & x4;
    slice x10 = x1 ^ x6;
    slice x11 = x9 ^ x10;
    slice x12 = x5 ^ x11;
    slice x13 = x3 ^ x8;
    slice x14 = x11 & ~x12;
    slice x15 = ~x10;
    slice x16 = x15 | x14;
    slice x17 = x13 ^ x16;
    slice x18 = x2 & ~x7;
    slice x19 = x18 & x10;
    slice x20 = x19 ^ x11;
    slice x21 = x1 & x12;
    slice x22 = x21 ^ x20;
    slice x23 = x22 ^ x17;
    slice x24 = x4 ^ x23;
    *out0 ^= x24;
    slice x25 = x21 & ~x24;
    slice x26 = x14 ^ x4;
    slice x27 = x3 & x26;
    slice x28 = x4 & x27;
    slice x29 = x28 ^ x25;
    slice x30 = x29 | x0;
    slice x31 = x27 ^ x30;
    slice x32 = x31 ^ x12;
    slice x33 = x32 ^ x7;
    *out1 ^= x33;
    slice x34 = x0 | x33;
    slice x35 = x22 & ~x4;
    slice x36 = x35 ^ x34;
    slice x37 = x5 & ~x23;
    slice x38 = x37 & x0;
    slice x39 = x38 | x3;
    slice x40 = x39 ^ x36;
    slice x41 = x0 & x40;
    slice x42 = x41 ^ x12;
    *out3 ^= x42;
    slice x43 = x24 & ~x42;
    slice x44 = x37 | x22;
    slice x45 = x44 ^ x32;
    slice x46 = x45 & x4;
    slice x47 = x46 ^ x43;
    slice x48 = x2 ^ x47;
    slice x49 = x36 & ~x38;
    slice x50 = x49 & x1;
    slice x51 = x48 ^ x50;
    *out2 ^= x51;
}

/* 31 gates, 11 registers: des-circuit-search plain 4 6 1000 */
static inline void sbox4(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x1 ^ x3;
    slice x7 = ~x2;
    slice x8 = x4 ^ x7;
    slice x9 = x4 | x7;
    slice x10 = x9 ^ x6;
    slice x11 = x0 ^ x10;
    slice x12 = x11 & x8;
    slice x13 = x12 ^ x4;
    slice x14 = x11 ^ x13;
    slice x15 = x13 & ~x3;
    slice x16 = x15 ^ x8;
    slice x17 = x16 ^ x14;
    slice x18 = x17 & x6;
    slice x19 = x1 ^ x18;
    slice x20 = x19 & x10;
    slice x21 = x16 ^ x5;
    slice x22 = x20 ^ x21;
    slice x23 = x17 ^ x0;
    slice x24 = x3 & ~x23;
    slice x25 = x4 & ~x14;
    slice x26 = x10 & ~x25;
    slice x27 = x26 ^ x24;
    slice x28 = x5 ^ x27;
    slice x29 = x22 & x28;
    slice x30 = x27 & ~x22;
    slice x31 = x30 ^ x19;
    slice x32 = x31 ^ x29;
    *out2 ^= x32;
    slice x33 = x32 ^ x22;
    *out3 ^= x33;
    slice x34 = x13 ^ x31;
    slice x35 = x0 ^ x34;
    *out0 ^= x35;
    slice x36 = x35 ^ x28;
    *out1 ^= x36;
}

/* 50 gates, 19 registers: des-circuit-search plain 5 1 1000 */
static inline void sbox5(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x3 | x5;
    slice x7 = x6 ^ x2;
    slice x8 = x4 ^ x7;
    slice x9 = x8 & x1;
    slice x10 = x7 & x9;
    slice x11 = x4 | x1;
    slice x12 = x8 ^ x3;
    slice x13 = x11 & ~x12;
    slice x14 = x13 ^ x4;
    slice x15 = x14 | x5;
    slice x16 = x3 ^ x15;
    slice x17 = x16 ^ x11;
    slice x18 = x1 & ~x2;
    slice x19 = x18 | x17;
    slice x20 = x10 ^ x19;
    slice x21 = x14 & ~x9;
    slice x22 = ~x21;
    slice x23 = x22 ^ x7;
    slice x24 = x6 | x23;
    slice x25 = x20 | x24;
    slice x26 = x25 ^ x0;
    slice x27 = x22 & ~x26;
    slice x28 = x5 ^ x27;
    slice x29 = x28 | x13;
    slice x30 = x12 ^ x1;
    slice x31 = x8 & ~x30;
    slice x32 = x31 & ~x1;
    slice x33 = x32 ^ x29;
    slice x34 = x33 & ~x0;
    slice x35 = x34 ^ x20;
    *out3 ^= x35;
    slice x36 = x30 ^ x28;
    slice x37 = x17 ^ x24;
    slice x38 = x37 ^ x14;
    slice x39 = x38 & ~x0;
    slice x40 = x39 & x36;
    slice x41 = x40 ^ x12;
    slice x42 = x41 | x14;
    slice x43 = x39 ^ x30;
    slice x44 = x41 | x43;
    slice x45 = x44 & ~x16;
    slice x46 = x2 | x45;
    slice x47 = x46 ^ x23;
    slice x48 = x47 ^ x42;
    slice x49 = x41 | x3;
    slice x50 = x49 ^ x36;
    *out1 ^= x50;
    slice x51 = x50 ^ x6;
    slice x52 = x19 & x51;
    slice x53 = x0 & ~x52;
    slice x54 = x53 ^ x48;
    *out0 ^= x54;
    slice x55 = x43 ^ x10;
    *out2 ^= x55;
}

/* 48 gates, 16 registers: des-circuit-search plain 6 2 1000 */
static inline void sbox6(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x3 ^ x0;
    slice x7 = x4 ^ x6;
    slice x8 = x3 & ~x7;
    slice x9 = x2 & ~x4;
    slice x10 = x0 & ~x2;
    slice x11 = x10 ^ x9;
    slice x12 = x11 | x8;
    slice x13 = ~x4;
    slice x14 = x1 ^ x13;
    slice x15 = x14 & x12;
    slice x16 = x2 ^ x6;
    slice x17 = x15 ^ x16;
    slice x18 = x16 | x4;
    slice x19 = x18 & ~x12;
    slice x20 = x19 ^ x6;
    slice x21 = x20 & ~x1;
    slice x22 = x21 ^ x3;
    slice x23 = x4 & ~x22;
    slice x24 = x23 ^ x10;
    slice x25 = x5 & ~x24;
    slice x26 = x25 ^ x17;
    *out2 ^= x26;
    slice x27 = x17 & ~x16;
    slice x28 = x27 | x18;
    slice x29 = x26 & ~x14;
    slice x30 = x0 | x29;
    slice x31 = x28 & x30;
    slice x32 = x14 ^ x18;
    slice x33 = x32 | x2;
    slice x34 = x5 & x28;
    slice x35 = x33 ^ x34;
    slice x36 = x35 ^ x7;
    slice x37 = x10 & ~x22;
    slice x38 = x5 | x37;
    slice x39 = x11 | x38;
    slice x40 = x39 & x36;
    slice x41 = x31 ^ x40;
    slice x42 = x3 & ~x41;
    slice x43 = x19 ^ x32;
    slice x44 = x43 ^ x42;
    slice x45 = x5 | x27;
    slice x46 = x45 ^ x44;
    *out1 ^= x46;
    slice x47 = x25 & x8;
    slice x48 = x36 | x47;
    *out0 ^= x48;
    slice x49 = x14 & ~x45;
    slice x50 = x49 | x30;
    slice x51 = x32 ^ x38;
    slice x52 = x3 ^ x51;
    slice x53 = x52 ^ x50;
    *out3 ^= x53;
}

/* 47 gates, 16 registers: des-circuit-search plain 7 3 1000 */
static inline void sbox7(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x0 & ~x4;
    slice x7 = x3 ^ x6;
    slice x8 = x3 ^ x4;
    slice x9 = x8 & x3;
    slice x10 = x9 | x7;
    slice x11 = x5 & x9;
    slice x12 = x0 & ~x11;
    slice x13 = x12 & x10;
    slice x14 = x5 | x13;
    slice x15 = x8 ^ x14;
    slice x16 = x1 ^ x0;
    slice x17 = x12 ^ x9;
    slice x18 = x17 ^ x16;
    slice x19 = x10 | x18;
    slice x20 = x19 ^ x15;
    slice x21 = x6 & x16;
    slice x22 = x21 | x2;
    slice x23 = x0 & ~x22;
    slice x24 = x23 | x16;
    slice x25 = x20 ^ x24;
    slice x26 = x17 & ~x25;
    slice x27 = x5 & ~x26;
    slice x28 = x27 ^ x8;
    slice x29 = x18 | x2;
    slice x30 = x28 ^ x29;
    slice x31 = x12 ^ x30;
    *out3 ^= x31;
    slice x32 = ~x5;
    slice x33 = x31 ^ x23;
    slice x34 = x5 & ~x33;
    slice x35 = x4 ^ x34;
    slice x36 = x17 ^ x35;
    slice x37 = x36 ^ x22;
    slice x38 = x37 | x32;
    slice x39 = x29 ^ x20;
    slice x40 = x38 ^ x39;
    slice x41 = x40 & ~x3;
    slice x42 = x4 ^ x41;
    slice x43 = x42 | x0;
    slice x44 = x43 & x32;
    slice x45 = x44 & x2;
    slice x46 = x45 ^ x25;
    slice x47 = x22 ^ x46;
    *out0 ^= x47;
    slice x48 = x30 ^ x41;
    slice x49 = x46 ^ x48;
    *out1 ^= x49;
    slice x50 = x7 ^ x43;
    slice x51 = x1 & x50;
    slice x52 = x37 ^ x51;
    *out2 ^= x52;
}

/* 47 gates, 15 registers: des-circuit-search plain 8 5 1000 */
static inline void sbox8(slice x0, slice x1, slice x2, slice x3, slice x4, slice x5, slice *out0,
                         slice *out1, slice *out2, slice *out3)
{
    slice x6 = x3 ^ x5;
    slice x7 = ~x4;
    slice x8 = x2 | x7;
    slice x9 = x8 ^ x3;
    slice x10 = x9 | x5;
    slice x11 = x9 & ~x4;
    slice x12 = x11 ^ x2;
    slice x13 = x10 & x12;
    slice x14 = x6 & x13;
    slice x15 = x13 | x1;
    slice x16 = x2 ^ x15;
    slice x17 = x7 ^ x15;
    slice x18 = x17 | x12;
    slice x19 = x18 ^ x6;
    slice x20 = x17 ^ x11;
    slice x21 = x20 ^ x10;
    slice x22 = x0 & x21;
    slice x23 = x22 ^ x19;
    slice x24 = x23 ^ x16;
    slice x25 = x0 & ~x24;
    slice x26 = x4 & ~x25;
    slice x27 = x14 ^ x26;
    slice x28 = x1 & ~x27;
    slice x29 = x10 & x0;
    slice x30 = x0 | x9;
    slice x31 = x30 & x26;
    slice x32 = x28 | x4;
    slice x33 = x32 & ~x1;
    slice x34 = x33 ^ x31;
    slice x35 = x34 ^ x29;
    slice x36 = x2 ^ x35;
    slice x37 = x36 ^ x28;
    *out2 ^= x37;
    slice x38 = x1 ^ x23;
    *out1 ^= x38;
    slice x39 = x21 ^ x25;
    slice x40 = x1 & ~x3;
    slice x41 = x25 ^ x40;
    slice x42 = x34 ^ x41;
    slice x43 = x5 & x42;
    slice x44 = x43 ^ x39;
    slice x45 = x11 & x40;
    slice x46 = x45 ^ x44;
    slice x47 = x38 ^ x46;
    *out0 ^= x47;
    slice x48 = x36 ^ x44;
    slice x49 = x20 | x43;
    slice x50 = x49 ^ x32;
    slice x51 = x50 | x3;
    slice x52 = x48 ^ x51;
    *out3 ^= x52;
}

#endif
