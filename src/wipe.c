#include "wipe.h"

#include <string.h>

#include "kernel.h"

/* Covers a register or two that the marker itself saves below its frame address. */
enum { MARKER_FRAME = 32 };

__attribute__((noinline)) void des_mark_stack(des_stack_mark *mark)
{
    des_stack_mark here = (uintptr_t)__builtin_frame_address(0) - MARKER_FRAME;
    *mark = here < *mark ? here : *mark;
}

/* Lest the compiler give a block a fixed place, drop it, or bound what is written to it. */
DES_INLINE uintptr_t hidden(uintptr_t value)
{
    __asm__ volatile("" : "+r"(value) : : "memory");
    return value;
}

/*
 * The work's frames lay below the first alloca. The second takes them into this function's own, and
 * the wipe spans both, with whatever padding is between.
 */
DES_CLEAR_REGISTERS("all-gpr")
__attribute__((noinline, no_sanitize_address)) void
des_run_and_wipe(const struct des_backend *backend, void (*work)(void *), void *argument,
                 des_stack_mark *mark)
{
    uintptr_t top = hidden((uintptr_t)__builtin_alloca(hidden(1)));
    *mark = top;
    work(argument);
    backend->wipe_registers();

    char *bottom = __builtin_alloca(hidden(top - *mark));
    __asm__("" : "+r"(bottom));
    memset(bottom, 0, top - (uintptr_t)bottom);
    hidden((uintptr_t)bottom);
}
