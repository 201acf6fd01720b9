/* Text that someone else chose, made safe for a terminal and a shell. */
#ifndef CLI_QUOTE_H
#define CLI_QUOTE_H

#include <stdio.h>

#include "files/item.h"

/* Puts a file's own text in double quotes, as printable ASCII, and shortens it to fit. */
void quote_text(char quoted[NAME_SIZE], struct bytes text);

/* Prints a file's name as one word of a command. */
void print_path(FILE *out, const char *path);

#endif
