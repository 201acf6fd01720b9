/* Small helpers for OpenSSL's dispatch tables and parameter arrays. */
#ifndef DES_DISPATCH_H
#define DES_DISPATCH_H

#include <stdbool.h>
#include <string.h>

#include <openssl/core_dispatch.h>
#include <openssl/err.h>
#include <openssl/params.h>
#include <openssl/proverr.h>

/* What a dispatch table holds. Declare each function by its OSSL_FUNC_*_fn type to check it. */
typedef void any_fn(void);

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* The entry with that ID, or else the table's end, whose function is NULL. */
static inline const OSSL_DISPATCH *entry_in(const OSSL_DISPATCH *table, int id)
{
    while (table->function_id != id && table->function_id != 0)
        table++;
    return table;
}

static inline bool param_is(const OSSL_PARAM *param, const char *key)
{
    return param->key[0] == key[0] && strcmp(param->key, key) == 0;
}

struct fact {
    const char *key;
    size_t value;
};

/* Answers an algorithm's get_params. That call comes with no provider, and so with no upcalls. */
static inline int give_facts(OSSL_PARAM params[], const struct fact *facts, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        OSSL_PARAM *param = OSSL_PARAM_locate(params, facts[i].key);
        if (param && !OSSL_PARAM_set_size_t(param, facts[i].value)) {
            ERR_raise_data(ERR_LIB_PROV, PROV_R_FAILED_TO_SET_PARAMETER, "%s", param->key);
            return 0;
        }
    }
    return 1;
}

#endif
