/* The parts of the generated tables.h. Each is printed to standard output. */
#ifndef DES_EMIT_H
#define DES_EMIT_H

#include <stddef.h>
#include <stdint.h>

void emit_portable_tables(void);
void emit_slice_tables(void);
void emit_vbmi_tables(void);
void emit_vector_tables(void);

/* Prints a constant array of `bits`-bit words, with one dimension if `rows` is 1. */
void emit_array(const char *comment, unsigned bits, const char *name, const uint64_t *values,
                size_t rows, size_t columns);

/* Where the standard's bit `number` lies in a block that was loaded little-endian. */
static inline unsigned loaded_position(unsigned number)
{
    return (64 - number) ^ 56;
}

#endif
