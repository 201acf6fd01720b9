/* Hints to the compiler, and word operations that are right on any byte order and alignment. */
#ifndef DES_BITS_H
#define DES_BITS_H

#include <stddef.h>
#include <stdint.h>

/* Without SSE, GCC warns about passing vectors to functions. All such functions are inlined. */
#if defined(__i386__) && !defined(__clang__)
#pragma GCC diagnostic ignored "-Wpsabi"
#endif

/* For kernel code that is only fast once its constant arguments and tables are folded in. */
#define DES_INLINE static inline __attribute__((always_inline))

/* Unrolls the next loop fully. Its count must be a constant once the function is inlined. */
#ifdef __clang__
#define DES_UNROLL _Pragma("clang loop unroll(full)")
#else
#define DES_UNROLL _Pragma("GCC unroll 32")
#endif

/* Keeps the next loop rolled up, so that it fits the CPU's cache of decoded instructions. */
#define DES_KEEP_LOOP _Pragma("GCC unroll 1")

/* For functions whose frames are large, or must lie where they will be wiped (see wipe.h). */
#define DES_OWN_FRAME static __attribute__((noinline))

/* Makes a function zero registers as it returns. */
#if __has_attribute(zero_call_used_regs)
#define DES_CLEAR_REGISTERS(which) __attribute__((zero_call_used_regs(which)))
#else
#define DES_CLEAR_REGISTERS(which)
#endif

enum { DES_BIG_ENDIAN = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ };

DES_INLINE size_t at_most(size_t length, size_t limit)
{
    return length < limit ? length : limit;
}

/* In the CPU's own byte order: for words that are only copied and XORed. */
DES_INLINE uint64_t load64(const void *bytes)
{
    uint64_t word;
    __builtin_memcpy(&word, bytes, sizeof word);
    return word;
}

DES_INLINE void store64(void *bytes, uint64_t word)
{
    __builtin_memcpy(bytes, &word, sizeof word);
}

/* These convert between the CPU's byte order and the one named, either way. */
DES_INLINE uint64_t little_endian(uint64_t word)
{
    return DES_BIG_ENDIAN ? __builtin_bswap64(word) : word;
}

DES_INLINE uint64_t big_endian(uint64_t word)
{
    return DES_BIG_ENDIAN ? word : __builtin_bswap64(word);
}

DES_INLINE uint32_t rotate_left32(uint32_t word, unsigned count)
{
    return word << (count & 31) | word >> (-count & 31);
}

DES_INLINE uint32_t rotate_right32(uint32_t word, unsigned count)
{
    return word >> (count & 31) | word << (-count & 31);
}

DES_INLINE uint64_t rotate_right64(uint64_t word, unsigned count)
{
    return word >> (count & 63) | word << (-count & 63);
}

DES_INLINE uint64_t rotate_left64(uint64_t word, unsigned count)
{
    return word << (count & 63) | word >> (-count & 63);
}

#endif
