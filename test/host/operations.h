/* Each thing that a program can have the provider do, and the same from OpenSSL's providers. */
#ifndef TEST_OPERATIONS_H
#define TEST_OPERATIONS_H

#include <openssl/kdf.h>

#include "library.h"

enum side { OPENSSL, OURS, SIDES };

/* What a program keeps between uses: a fetched algorithm, and a context for it. */
struct objects {
    void *algorithm, *context;
};

enum needs {
    NOTHING,
    LIBRARY,   /* OpenSSL's own stops working once its library context is gone */
    GENERATOR, /* and that context's random generator too */
};

struct operation {
    const char *name;
    const char *algorithm[SIDES]; /* where `default` lacks ours, its nearest */
    enum needs needs;
    const struct object_type *type;
    /* Leaves in `result` something that is the same each time. */
    bool (*use)(struct objects objects, uint8_t result[64]);
};

extern const struct operation operations[];
extern const size_t operation_count;
extern const struct operation rc2_encryption; /* not among them, as it needs `legacy` */

enum { MOST_OPERATIONS = 16 };

/* Whether both sides run the same algorithm, and so must get the same result. */
bool is_comparable(const struct operation *operation);

const struct operation *operation_named(const char *name);

/* Whether the module, which must be loaded, runs on this program's libcrypto. */
bool module_shares_libcrypto(void);
bool module_libcrypto_has_errors(void);

/* Fetches with no query, and checks that the right side served it. */
struct objects open_objects(const struct operation *operation, OSSL_LIB_CTX *library,
                            enum side side);
void close_objects(const struct operation *operation, struct objects objects);

/* Uses the context and then a new one. Returns a hash of their results, or 0 for a failure. */
uint64_t use_objects(const struct operation *operation, struct objects objects);

#endif
