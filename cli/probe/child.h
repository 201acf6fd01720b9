/* The side of an outcome that loads the configuration, in a process of its own. */
#ifndef CLI_CHILD_H
#define CLI_CHILD_H

#include "outcome.h"

/* A finding travels as its kind in one byte, then its name and value, each with a NUL. */
void note_finding(struct buffer *findings, enum finding_kind kind, const char *name,
                  const char *value);
void note_fact(struct buffer *findings, enum finding_kind kind, const char *value);

/* Loads the configuration as that app does. */
void observe(unsigned app, const struct buffer *text, struct buffer *findings);

/* Where two of these have the same algorithm, it makes no difference which serves it. */
bool is_openssls(const OSSL_PROVIDER *provider);

void observe_algorithms(struct buffer *findings);
void observe_self_test(struct buffer *findings);
void observe_tls(struct buffer *findings);

#endif
