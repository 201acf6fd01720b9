/* The user's terminal, wherever the standard streams lead. */
#ifndef CLI_OS_TERMINAL_H
#define CLI_OS_TERMINAL_H

#include "util/buffer.h"

enum answer { ANSWERED, NO_ANSWER, NO_TERMINAL };

/* Reads a line with echo off. Echo comes back even if the user interrupts or suspends us. */
enum answer os_ask_password(struct buffer *password, const char *prompt);

#endif
