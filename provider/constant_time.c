#include "constant_time.h"

/* So that Valgrind can intercept it, it keeps its name and its callers assume nothing about it. */
#if __has_attribute(noipa)
__attribute__((noipa))
#endif
__attribute__((noinline, used)) size_t
ct_reveal(size_t value)
{
    return opaque_size(value);
}
