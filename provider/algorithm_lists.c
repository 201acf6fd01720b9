#include "algorithm_lists.h"

#include "cipher/calls.h"
#include "cipher/params.h"
#include "cipher/rc2_params.h"
#include "dispatch.h"
#include "mac.h"
#include "mdc2.h"
#include "pbkdf1.h"

/*
 * libcrypto does not tell newctx or get_params which cipher it means, so each cipher needs its own.
 * get_params is not given the provider's context either, so decrypt_only needs a second one.
 */
/* clang-format off */
#define DEFINE_ROW(id, variant, mode, framing, rc2_bits, names) \
    static const struct cipher cipher_##id = {variant, mode, framing, rc2_bits}; \
    static void *new_##id(void *provctx) { return cipher_new(provctx, &cipher_##id); } \
    static int describe_##id(OSSL_PARAM params[]) { return cipher_describe(&cipher_##id, false, params); } \
    static int describe_decrypt_only_##id(OSSL_PARAM params[]) { return cipher_describe(&cipher_##id, true, params); }

#define LIST_ROW(id, ...) {&cipher_##id, new_##id, describe_##id, describe_decrypt_only_##id},

EACH_CIPHER(DEFINE_ROW)

static const struct row {
    const struct cipher *cipher;
    OSSL_FUNC_cipher_newctx_fn *new_context;
    OSSL_FUNC_cipher_get_params_fn *describe, *describe_decrypt_only;
} rows[] = {EACH_CIPHER(LIST_ROW)};
/* clang-format on */

static const OSSL_DISPATCH shared_functions[] = {
    {OSSL_FUNC_CIPHER_FREECTX, (any_fn *)cipher_free},
    {OSSL_FUNC_CIPHER_DUPCTX, (any_fn *)cipher_duplicate},
    {OSSL_FUNC_CIPHER_ENCRYPT_INIT, (any_fn *)cipher_encrypt_init},
    {OSSL_FUNC_CIPHER_DECRYPT_INIT, (any_fn *)cipher_decrypt_init},
    {OSSL_FUNC_CIPHER_UPDATE, (any_fn *)cipher_update},
    {OSSL_FUNC_CIPHER_FINAL, (any_fn *)cipher_final},
    {OSSL_FUNC_CIPHER_CIPHER, (any_fn *)cipher_one_shot},
    {OSSL_FUNC_CIPHER_GET_CTX_PARAMS, (any_fn *)cipher_get_params},
    {OSSL_FUNC_CIPHER_SET_CTX_PARAMS, (any_fn *)cipher_set_params},
    {OSSL_FUNC_CIPHER_GETTABLE_PARAMS, (any_fn *)cipher_describable},
    {0, NULL},
};

_Static_assert(4 + COUNT_OF(shared_functions) == CIPHER_FUNCTIONS,
               "a cipher has four functions of its own, then the shared ones");

static bool is_chosen(const struct settings *settings, size_t index)
{
    return settings->algorithms >> index & 1;
}

static void append(OSSL_ALGORITHM *list, const char *names, const OSSL_DISPATCH *functions)
{
    while (list->algorithm_names)
        list++;
    *list = (OSSL_ALGORITHM){names, OUR_PROPERTIES, functions, NULL};
}

static void append_cipher(struct algorithm_lists *lists, size_t index, bool decrypt_only)
{
    const struct row *row = &rows[index];
    OSSL_DISPATCH *functions = lists->cipher_functions[index];
    functions[0] = (OSSL_DISPATCH){OSSL_FUNC_CIPHER_NEWCTX, (any_fn *)row->new_context};
    functions[1] =
        (OSSL_DISPATCH){OSSL_FUNC_CIPHER_GET_PARAMS,
                        (any_fn *)(decrypt_only ? row->describe_decrypt_only : row->describe)};
    functions[2] = (OSSL_DISPATCH){
        OSSL_FUNC_CIPHER_GETTABLE_CTX_PARAMS,
        (any_fn *)(is_rc2(row->cipher) ? rc2_gettable_params : cipher_gettable_params)};
    functions[3] = (OSSL_DISPATCH){
        OSSL_FUNC_CIPHER_SETTABLE_CTX_PARAMS,
        (any_fn *)(is_rc2(row->cipher) ? rc2_settable_params : cipher_settable_params)};
    memcpy(functions + 4, shared_functions, sizeof shared_functions);
    append(lists->ciphers, algorithm_all_names(index), functions);
}

static void repeat_as_legacy(OSSL_ALGORITHM *list)
{
    size_t count = 0;
    while (list[count].algorithm_names)
        count++;
    for (size_t i = 0; i < count; i++) {
        list[count + i] = list[i];
        list[count + i].property_definition = STAND_IN_PROPERTIES;
    }
}

void algorithm_lists_init(struct algorithm_lists *lists, const struct settings *settings,
                          bool as_legacy)
{
    const struct {
        size_t index;
        OSSL_ALGORITHM *list;
        const OSSL_DISPATCH *functions;
    } others[] = {
        {ALGORITHM_PBKDF1, lists->kdfs, pbkdf1_functions},
        {ALGORITHM_CBC_MAC, lists->macs, cbc_mac_functions},
        {ALGORITHM_RETAIL_MAC, lists->macs, retail_mac_functions},
        {ALGORITHM_MDC2, lists->digests, mdc2_functions},
    };
    memset(lists, 0, sizeof *lists);
    for (size_t i = 0; i < CIPHER_COUNT; i++)
        if (is_chosen(settings, i))
            append_cipher(lists, i, settings->decrypt_only);
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (is_chosen(settings, others[i].index))
            append(others[i].list, algorithm_all_names(others[i].index), others[i].functions);
    if (as_legacy) {
        repeat_as_legacy(lists->ciphers);
        repeat_as_legacy(lists->kdfs);
        repeat_as_legacy(lists->digests);
    }
}

const OSSL_ALGORITHM *algorithm_lists_get(const struct algorithm_lists *lists, int operation)
{
    switch (operation) {
    case OSSL_OP_CIPHER:
        return lists->ciphers;
    case OSSL_OP_KDF:
        return lists->kdfs;
    case OSSL_OP_MAC:
        return lists->macs;
    case OSSL_OP_DIGEST:
        return lists->digests;
    default:
        return NULL;
    }
}
