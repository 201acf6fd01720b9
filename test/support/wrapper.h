/* For a module that passes calls on to the one in $DES_MODULE, and changes some of them. */
#ifndef TEST_WRAPPER_H
#define TEST_WRAPPER_H

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

#include <openssl/core_dispatch.h>

typedef void (*function)(void);

static inline OSSL_provider_init_fn *real_provider_init(void)
{
    OSSL_provider_init_fn *init;
    void *found = dlsym(dlopen(getenv("DES_MODULE"), RTLD_NOW), "OSSL_provider_init");
    memcpy(&init, &found, sizeof found);
    return init;
}

/* Points `*table` at a copy with one function replaced, and returns the old one. */
static inline function replace(const OSSL_DISPATCH **table, OSSL_DISPATCH *copy, int id,
                               function with)
{
    function old = NULL;
    for (size_t i = 0; (copy[i] = (*table)[i]).function_id != 0; i++)
        if (copy[i].function_id == id) {
            old = copy[i].function;
            copy[i].function = with;
        }
    *table = copy;
    return old;
}

#endif
