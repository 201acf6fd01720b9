/* The part of the provider's context that operations use. Threads share it, and only read it. */
#ifndef DES_PROVIDER_H
#define DES_PROVIDER_H

#include "host.h"
#include "host/libctx.h"
#include "host/reasons.h"
#include "settings.h"

/* The property definition of our algorithms. */
#define OUR_PROPERTIES "provider=des"
/* A copy of the module that is loaded as `legacy` lists algorithms again with this definition. */
#define STAND_IN_PROPERTIES "provider=legacy,des.stand_in=yes"

struct provider {
    struct host host;
    struct host_libctx *libctx;
    struct settings settings;
    struct reasons reasons;
};

#endif
