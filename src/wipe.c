#include "wipe.h"

#include <string.h>

#include "barriers.h"
#include "kernel.h"

/* des_mark_stack may itself save a register or two below its frame address. This covers them. */
enum { MARKER_FRAME = 32 };

__attribute__((noinline)) void des_mark_stack(des_stack_mark *mark)
{
    des_stack_mark here = (uintptr_t)__builtin_frame_address(0) - MARKER_FRAME;
    *mark = here < *mark ? here : *mark;
}

/*
 * A pin (see barriers.h) at which the compiler must also assume that all memory is read. Otherwise
 * it could remove the allocas or the memset below, or give an alloca a fixed size and place.
 */
DES_INLINE uintptr_t pin_with_memory(uintptr_t value)
{
    __asm__ volatile("" : "+r"(value) : : "memory");
    return value;
}

/*
 * The first alloca finds the top of the stack that the work will use. After the work, a second one
 * makes that stack part of this function's frame, so that it may be written. The wipe spans both,
 * with any padding between them.
 */
DES_CLEAR_REGISTERS("all-gpr")
__attribute__((noinline, no_sanitize_address)) void
des_run_and_wipe(const struct des_backend *backend, void (*work)(void *), void *argument,
                 des_stack_mark *mark)
{
    uintptr_t top = pin_with_memory((uintptr_t)__builtin_alloca(pin_with_memory(1)));
    *mark = top;
    work(argument);
    backend->wipe_registers();

    char *bottom = __builtin_alloca(pin_with_memory(top - *mark));
    DES_OPAQUE(bottom); /* the memset runs past this block, which _FORTIFY_SOURCE must not see */
    memset(bottom, 0, top - (uintptr_t)bottom);
    pin_with_memory((uintptr_t)bottom);
}
