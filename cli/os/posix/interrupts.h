/* Holding signals back until there is nothing left to undo, so that no handler is needed. */
#ifndef CLI_OS_INTERRUPTS_H
#define CLI_OS_INTERRUPTS_H

#include <signal.h>
#include <stdbool.h>

/* Holds those that ask a process to end or pause, unless it ignores or already blocks them. */
void hold_interrupts(sigset_t *held);
bool is_pending(const sigset_t *held, int signal_number);
bool is_asked_to_end(const sigset_t *held);

/* Any that is pending now takes effect. */
void release_interrupts(const sigset_t *held);

#endif
