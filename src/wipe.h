/*
 * Wiping the registers and the stack after work on secrets.
 *
 * How much stack a function takes depends on the compiler and its flags, so it is measured as the
 * work runs. Every function that may hold a secret is either DES_INLINE, or is DES_OWN_FRAME and
 * starts with des_mark_stack. None calls the C library.
 */
#ifndef DES_WIPE_H
#define DES_WIPE_H

#include <stdint.h>

struct des_backend;

/* The lowest address of the stack that has been in use. */
typedef uintptr_t des_stack_mark;

/*
 * Lowers the mark to below the caller's whole frame. Making this call also stops the caller from
 * using the red zone, the bytes below the stack pointer.
 */
void des_mark_stack(des_stack_mark *mark);

/* Calls `work`, then wipes the back end's registers, and the stack down to the mark. */
void des_run_and_wipe(const struct des_backend *backend, void (*work)(void *), void *argument,
                      des_stack_mark *mark);

#endif
