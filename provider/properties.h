/* OpenSSL's property(7) language. libcrypto applies it only inside a library context of its own. */
#ifndef DES_PROPERTIES_H
#define DES_PROPERTIES_H

enum { PROPERTIES_UNMET = -1 };

/*
 * How many clauses of `query`, and of those `defaults` that it does not override, an algorithm with
 * this definition meets. PROPERTIES_UNMET if it fails one that is not optional, or if one is
 * malformed. NULL stands for an empty string.
 */
int properties_score(const char *definition, const char *query, const char *defaults);

#endif
