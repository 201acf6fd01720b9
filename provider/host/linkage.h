/* Whether the libcrypto that we link is the very one that loaded us. */
#ifndef DES_HOST_LINKAGE_H
#define DES_HOST_LINKAGE_H

#include "../host.h"

/* If so, its tables of error strings are the host's. */
bool shares_libcrypto(const struct host *host);

/*
 * A program with a libcrypto of its own may export all of it to us, as Node does, or only a part.
 * This slower test covers every function that we would use on the host's library context. It takes
 * the dynamic loader's lock, so it is for loading only: a fetch may come under libcrypto's locks,
 * for which another library's constructor may be waiting.
 */
bool shares_all_of_libcrypto(const struct host *host);

#endif
