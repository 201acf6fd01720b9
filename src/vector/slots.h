/* What the vector kernels share: the terms of round.h, and a vector as bytes. */
#ifndef DES_VECTOR_SLOTS_H
#define DES_VECTOR_SLOTS_H

#include "../generic/vector.h"
#include "tables.h"

enum { BOXES = 8, SLOTS = 6, COLOURS = 4 };

typedef uint8_t bytes __attribute__((vector_size(VECTOR_BYTES)));

DES_INLINE bytes load_bytes(const uint8_t *memory)
{
    return (bytes)load_vector(memory);
}

DES_INLINE bytes every_byte(unsigned value)
{
    return (bytes){0} + (uint8_t)value;
}

/* For tables that outnumber the registers: GCC would otherwise copy them to the stack. */
DES_INLINE const uint8_t *loaded_at_each_use(const void *tables)
{
#ifndef __clang__
    __asm__ volatile("" : "+r"(tables));
#endif
    return tables;
}

#endif
