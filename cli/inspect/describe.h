/* What inspect prints about a file. */
#ifndef INSPECT_DESCRIBE_H
#define INSPECT_DESCRIBE_H

#include <stdio.h>

#include "item.h"
#include "providers.h"

enum { SIZE_LIMIT_MIB = 64, SIZE_LIMIT = SIZE_LIMIT_MIB << 20 };

struct inspection {
    FILE *out;
    const struct providers *providers;
    const char *path;
    bool too_long; /* we have only the start of the file */
    bool opens;    /* nothing so far stands in its way */
};

/* describe.c: prints all that there is to say about the bytes, and sets `opens`. */
void describe_file(struct inspection *inspection, struct bytes file);

/* commands.c: prints the commands that open or convert an item. */
void print_commands(const struct inspection *inspection, const struct item *item);

/* commands.c: prints a command that decrypts an `openssl enc` file, if it has this cipher. */
void print_enc_command(const struct inspection *inspection, const struct item *item,
                       const struct need *cipher, const char *derivation);

/* Starts a line of the report. */
static inline void print_label(const struct inspection *inspection, const char *label)
{
    fprintf(inspection->out, "%-14s ", label);
}

#endif
