/* des-provider inspect: why will this file not open? */
#ifndef CLI_INSPECT_H
#define CLI_INSPECT_H

#include <stdbool.h>

/* Takes "inspect" as argv[0], and returns the exit status. It loads the configuration itself. */
int inspect_command(int argc, char **argv);

/* Whether the file is a key, a certificate or an encrypted file, whole or not. Prints nothing. */
bool inspect_recognises(const char *path);

#endif
