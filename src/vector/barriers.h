/* The compiler barriers for vectors. ../barriers.h explains the two kinds. */
#ifndef DES_VECTOR_BARRIERS_H
#define DES_VECTOR_BARRIERS_H

#include "../barriers.h"
#include "../generic/vector.h"

/* On ARM, the type must be that of neon/lanes.h: casts around a barrier cost instructions there. */
#ifdef __aarch64__
typedef uint16_t vector_register __attribute__((vector_size(VECTOR_BYTES)));
#define IN_VECTOR_REGISTER "+w"
#else
typedef vector vector_register;
#define IN_VECTOR_REGISTER "+v"
#endif

DES_INLINE vector_register opaque_register(vector_register value)
{
    __asm__("" : IN_VECTOR_REGISTER(value));
    return value;
}

DES_INLINE vector_register pin_register(vector_register value)
{
    __asm__ volatile("" : IN_VECTOR_REGISTER(value));
    return value;
}

/* These return their argument, which is a vector with any type of element. */
#define opaque(value) ((__typeof__(value))opaque_register((vector_register)(value)))
#define pin(value) ((__typeof__(value))pin_register((vector_register)(value)))

/*
 * The bytewise kernel's pin. With the 32 wide registers of `vbmi`, GCC finds a good order unaided,
 * and a pin would only cost it copies.
 */
DES_INLINE bytes pin_bytewise(bytes value)
{
#if VECTOR_BYTES < 64
    value = pin(value);
#elif defined(__clang__)
    __asm__ volatile("" : IN_VECTOR_REGISTER(value));
#endif
    return value;
}

/*
 * For tables that outnumber the registers, and so are best loaded at each use. Unless the address
 * is pinned, GCC copies them to the stack. Clang does not.
 */
DES_INLINE const uint8_t *pin_table(const void *table)
{
#ifndef __clang__
    DES_PIN(table);
#endif
    return table;
}

#endif
