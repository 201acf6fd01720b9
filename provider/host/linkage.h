/* How the host is linked, and whether the libcrypto that we link is the very one that loaded us. */
#ifndef DES_HOST_LINKAGE_H
#define DES_HOST_LINKAGE_H

#include "../host.h"

/*
 * A program with a libcrypto of its own may export all of it to us, as Node does, or only a part.
 * So this checks every function that we would call on the host's library context.
 *
 * Call it only while we are being loaded, because it takes the dynamic loader's lock. During a
 * fetch that could deadlock: libcrypto may hold a lock for which a library's constructor waits.
 */
bool host_shares_libcrypto(const struct host *host);

/* A module in such a host has a second C library, whose thread-local keys clash with the host's. */
bool host_is_fully_static(void);

#endif
