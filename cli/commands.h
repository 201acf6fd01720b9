/* The subcommands. Each takes its own name as argv[0], and returns the exit status. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

enum { DONE, REFUSED, BAD_USAGE };

int check_command(int argc, char **argv);
int run_command(int argc, char **argv);
int enable_command(int argc, char **argv);
int disable_command(int argc, char **argv);

/* Comes first in main. It leaves libcrypto unconfigured. */
void start_program(int argc, char **argv);

/* Calls a subcommand, and fails if its output could not be written. */
int start_command(int (*command)(int, char **), int argc, char **argv);

#endif
