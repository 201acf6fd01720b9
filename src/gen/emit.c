/*
 * Prints tables.h: everything that the kernels need from the FIPS tables. It runs on the build
 * machine, and its output does not depend on the target.
 */
#include "emit.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

void emit_array(const char *comment, unsigned bits, const char *name, const uint64_t *values,
                size_t rows, size_t columns)
{
    printf("\n/* %s */\nstatic const _Alignas(64) uint%u_t %s", comment, bits, name);
    if (rows > 1)
        printf("[%u]", (unsigned)rows);
    printf("[%u] = {\n", (unsigned)columns);
    for (size_t row = 0; row < rows; row++) {
        fputs(rows > 1 ? "    {" : "    ", stdout);
        for (size_t column = 0; column < columns; column++)
            printf("0x%" PRIx64 ",%s", *values++, column % 4 == 3 ? "\n     " : " ");
        puts(rows > 1 ? "}," : "");
    }
    puts("};");
}

int main(void)
{
    puts("/* Generated from the FIPS 46 tables by src/gen. */\n"
         "#ifndef DES_TABLES_H\n#define DES_TABLES_H\n\n#include <stdint.h>");
    emit_portable_tables();
    emit_slice_tables();
    emit_vector_tables();
    emit_vbmi_tables();
    puts("\n#endif");
    return fflush(stdout) == 0 && !ferror(stdout) ? EXIT_SUCCESS : EXIT_FAILURE;
}
