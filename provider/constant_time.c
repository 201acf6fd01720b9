#include "constant_time.h"

/* To be intercepted it must keep its name, and its callers must assume nothing about its body. */
#if __has_attribute(noipa)
__attribute__((noipa))
#endif
__attribute__((noinline, used)) size_t
ct_reveal(size_t value)
{
    return ct_hide(value);
}
