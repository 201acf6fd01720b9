/* A register of VECTOR_BYTES bytes, as 64-bit words or as bytes. */
#ifndef DES_VECTOR_H
#define DES_VECTOR_H

#ifndef VECTOR_BYTES
#error "Define VECTOR_BYTES, the width of the back end's registers, before this file"
#endif

#include "../bits.h"

typedef uint64_t vector __attribute__((vector_size(VECTOR_BYTES)));
typedef uint8_t bytes __attribute__((vector_size(VECTOR_BYTES)));

DES_INLINE vector load_vector(const void *memory)
{
    vector value;
    __builtin_memcpy(&value, memory, sizeof value);
    return value;
}

DES_INLINE void store_vector(void *memory, vector value)
{
    __builtin_memcpy(memory, &value, sizeof value);
}

#endif
