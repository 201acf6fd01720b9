/*
 * The module in $DES_MODULE, but each key that a cipher gets adds a line to the file $DES_WITNESS:
 * the program's name and the key's length. That shows whose cipher served even a decryption.
 */
#include <errno.h>
#include <stdio.h>

#include "../support/wrapper.h"

enum { ROOM = 64 };

static OSSL_FUNC_provider_query_operation_fn *real_query;
static OSSL_FUNC_cipher_encrypt_init_fn *real_encrypt, *real_decrypt; /* all ciphers share them */

static void testify(const unsigned char *key, size_t length)
{
    const char *path = getenv("DES_WITNESS");
    FILE *log = key && path ? fopen(path, "a") : NULL;
    if (log) {
        fprintf(log, "%s %zu\n", program_invocation_short_name, length);
        fclose(log);
    }
}

static int encrypt_init(void *context, const unsigned char *key, size_t key_length,
                        const unsigned char *iv, size_t iv_length, const OSSL_PARAM *params)
{
    testify(key, key_length);
    return real_encrypt(context, key, key_length, iv, iv_length, params);
}

static int decrypt_init(void *context, const unsigned char *key, size_t key_length,
                        const unsigned char *iv, size_t iv_length, const OSSL_PARAM *params)
{
    testify(key, key_length);
    return real_decrypt(context, key, key_length, iv, iv_length, params);
}

static const OSSL_ALGORITHM *query(void *provider, int operation, int *no_cache)
{
    static OSSL_ALGORITHM ciphers[ROOM];
    static OSSL_DISPATCH functions[ROOM][ROOM];
    const OSSL_ALGORITHM *real = real_query(provider, operation, no_cache);
    if (operation != OSSL_OP_CIPHER)
        return real;
    for (size_t i = 0; (ciphers[i] = real[i]).algorithm_names; i++) {
        real_encrypt = (OSSL_FUNC_cipher_encrypt_init_fn *)replace(
            &ciphers[i].implementation, functions[i], OSSL_FUNC_CIPHER_ENCRYPT_INIT,
            (function)encrypt_init);
        real_decrypt = (OSSL_FUNC_cipher_decrypt_init_fn *)replace(
            &ciphers[i].implementation, functions[i], OSSL_FUNC_CIPHER_DECRYPT_INIT,
            (function)decrypt_init);
    }
    return ciphers;
}

int OSSL_provider_init(const OSSL_CORE_HANDLE *handle, const OSSL_DISPATCH *core,
                       const OSSL_DISPATCH **out, void **provider)
{
    static OSSL_DISPATCH functions[ROOM];
    if (!real_provider_init()(handle, core, out, provider))
        return 0;
    real_query = (OSSL_FUNC_provider_query_operation_fn *)replace(
        out, functions, OSSL_FUNC_PROVIDER_QUERY_OPERATION, (function)query);
    return 1;
}
