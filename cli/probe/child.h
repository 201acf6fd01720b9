/* The side of an outcome that loads the configuration, in a process of its own. */
#ifndef CLI_CHILD_H
#define CLI_CHILD_H

#include "outcome.h"

/* A finding travels as its kind in one byte, then its name and value, each with a NUL. */
enum { END_OF_FINDINGS = '.' };
void note_finding(struct buffer *findings, enum finding_kind kind, const char *name,
                  const char *value);

/* A request is the app in one byte, then the configuration. */
void observe(const struct buffer *request, struct buffer *findings);

void observe_algorithms(OSSL_LIB_CTX *library, struct buffer *findings);
void observe_self_test(OSSL_LIB_CTX *library, struct buffer *findings);
void observe_tls(OSSL_LIB_CTX *library, struct buffer *findings);

#endif
