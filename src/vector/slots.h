/* What the vector kernels share. round.h explains slots and colours. */
#ifndef DES_VECTOR_SLOTS_H
#define DES_VECTOR_SLOTS_H

#include "../generic/vector.h"
#include "barriers.h"
#include "tables.h"

enum { BOXES = 8, SLOTS = 6, COLOURS = 4 };

DES_INLINE bytes load_bytes(const uint8_t *memory)
{
    return (bytes)load_vector(memory);
}

DES_INLINE bytes every_byte(unsigned value)
{
    return (bytes){0} + (uint8_t)value;
}

#endif
