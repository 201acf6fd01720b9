/*
 * Reason strings for the errors that OpenSSL has none for. Many programs show nothing but an
 * error's reason, so a setting that refuses a call should name itself there.
 *
 * The core would unload a provider's strings after its teardown, under a lock that may be gone by
 * then. So we load and unload them ourselves, which only a host that shares our libcrypto sees.
 */
#ifndef DES_HOST_REASONS_H
#define DES_HOST_REASONS_H

#include <openssl/err.h>

enum refusal { REFUSED_BY_DECRYPT_ONLY, REFUSED_BY_READ_RC2, REFUSALS };

/* Starts zeroed, and must not move while it is loaded. */
struct reasons {
    ERR_STRING_DATA strings[REFUSALS + 2]; /* the library's name, each refusal, and the end */
};

void reasons_load(struct reasons *reasons);
void reasons_unload(struct reasons *reasons);

/* The reason to raise: our own if it has a string, and otherwise "not supported". */
int reason_for(const struct reasons *reasons, enum refusal refusal);

#endif
