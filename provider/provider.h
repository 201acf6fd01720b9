/* What an operation knows of the instance that serves it. Threads share it, and only read it. */
#ifndef DES_PROVIDER_H
#define DES_PROVIDER_H

#include "host.h"
#include "settings.h"

struct provider {
    struct host host;
    struct settings settings;
};

#endif
