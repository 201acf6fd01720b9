/*
 * Prints tables.h: everything that the kernels need from the standard's tables, which are in
 * src/fips46. It runs on the build machine, and its output does not depend on the target.
 */
#include <stdio.h>
#include <stdlib.h>

#include "parts.h"

int main(void)
{
    puts("/* Generated from src/fips46 by src/gen. */\n"
         "#ifndef DES_TABLES_H\n#define DES_TABLES_H\n\n#include <stdint.h>");
    portable_tables_emit();
    slice_tables_emit();
    serial_tables_emit();
    vector_tables_emit();
    vbmi_tables_emit();
    puts("\n#endif");
    return fflush(stdout) == 0 && !ferror(stdout) ? EXIT_SUCCESS : EXIT_FAILURE;
}
