/* The providers that are active in the host's library context, and its default properties. */
#ifndef DES_HOST_SURVEY_H
#define DES_HOST_SURVEY_H

#include "../host.h"

enum { MOST_PROVIDERS = 64 };

/*
 * It never changes, and lasts until teardown, so any thread may read it without a lock. The handles
 * need no references: a library context keeps every provider that it has ever loaded.
 */
struct survey {
    struct survey *older;
    size_t count;
    const OSSL_CORE_HANDLE *providers[MOST_PROVIDERS]; /* in libcrypto's order at the time */
    size_t defaults_size;
    char defaults[];
};

/* One survey for each state that the host has been seen in. */
struct surveys {
    const struct host *host;
    CRYPTO_RWLOCK *lock;
    struct survey *newest;
    const struct survey
        *_Atomic last; /* NULL after a failure, so that no old policy stays in force */
};

int surveys_init(struct surveys *surveys, const struct host *host);
void surveys_finish(struct surveys *surveys);

/*
 * This takes libcrypto's lock on its providers for writing, and a child that is forked meanwhile
 * never gets that lock back. So it is for loading and fetching, which have such moments anyway.
 */
const struct survey *survey_take(struct surveys *surveys);

/* A provider's place in the survey, or else the count. */
size_t survey_place_of(const struct survey *survey, const OSSL_CORE_HANDLE *provider);

/* The active provider of that name, or NULL. */
const OSSL_CORE_HANDLE *survey_find(const struct survey *survey, const struct host *host,
                                    const char *name);

#endif
