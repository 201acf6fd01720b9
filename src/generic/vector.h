/* A register of VECTOR_BYTES bytes. */
#ifndef DES_VECTOR_H
#define DES_VECTOR_H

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
