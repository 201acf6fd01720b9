/* Whatever the host's properties and providers, PBKDF1 must choose the digest that legacy's does.
 */
#include <openssl/core_dispatch.h>
#include <openssl/params.h>

#include "operations.h"

/* A provider whose "MD5" is all ones, so that the result shows who was chosen. */
static void *new_context(void *provctx)
{
    return provctx;
}

static void free_context(void *context)
{
}

static int init(void *context, const OSSL_PARAM *params)
{
    return 1;
}

static int absorb(void *context, const unsigned char *in, size_t length)
{
    return 1;
}

static int final(void *context, unsigned char *out, size_t *length, size_t capacity)
{
    memset(out, 1, *length = 16);
    return 1;
}

static int describe(OSSL_PARAM *params)
{
    OSSL_PARAM *size = OSSL_PARAM_locate(params, "size");
    return !size || OSSL_PARAM_set_size_t(size, 16);
}

static const OSSL_ALGORITHM *list(void *provctx, int operation, int *no_store)
{
    static const OSSL_DISPATCH functions[] = {
        {OSSL_FUNC_DIGEST_NEWCTX, (void (*)(void))new_context},
        {OSSL_FUNC_DIGEST_FREECTX, (void (*)(void))free_context},
        {OSSL_FUNC_DIGEST_INIT, (void (*)(void))init},
        {OSSL_FUNC_DIGEST_UPDATE, (void (*)(void))absorb},
        {OSSL_FUNC_DIGEST_FINAL, (void (*)(void)) final},
        {OSSL_FUNC_DIGEST_GET_PARAMS, (void (*)(void))describe},
        {0, NULL},
    };
    static const OSSL_ALGORITHM digests[] = {
        {"MD5", "provider=mock, fips, mock.level=16, mock.maker='A, b'", functions, NULL}, {0}};
    *no_store = 0;
    return operation == OSSL_OP_DIGEST ? digests : NULL;
}

static int mock_init(const OSSL_CORE_HANDLE *handle, const OSSL_DISPATCH *in,
                     const OSSL_DISPATCH **out, void **provctx)
{
    static const OSSL_DISPATCH functions[] = {
        {OSSL_FUNC_PROVIDER_QUERY_OPERATION, (void (*)(void))list}, {0, NULL}};
    *out = functions;
    *provctx = (void *)handle;
    return 1;
}

static OSSL_LIB_CTX *libraries[SIDES];
static EVP_KDF *kdfs[SIDES];
static unsigned refused, mocked, real;

static void fetch_kdf(enum side side)
{
    EVP_KDF_free(kdfs[side]);
    kdfs[side] = EVP_KDF_fetch(libraries[side], "PBKDF1",
                               side == OURS ? "provider=des, -fips, -mock.level"
                                            : "provider=legacy, -fips, -mock.level");
    CHECK(kdfs[side]);
}

static void compare(const char *digest, const char *query)
{
    OSSL_PARAM params[] = {
        OSSL_PARAM_construct_utf8_string("digest", (char *)digest, 0),
        OSSL_PARAM_construct_utf8_string("properties", (char *)query, 0),
        OSSL_PARAM_octet_string("pass", "walnut", 6),
        OSSL_PARAM_octet_string("salt", "saltsalt", 8),
        OSSL_PARAM_END,
    };
    uint8_t keys[SIDES][16] = {0};
    int ok[SIDES];
    for (enum side side = OPENSSL; side < SIDES; side++) {
        EVP_KDF_CTX *context = EVP_KDF_CTX_new(kdfs[side]);
        ok[side] = EVP_KDF_derive(context, keys[side], 16, params);
        CHECK(ok[side] || take_error() || side == OPENSSL);
        EVP_KDF_CTX_free(context);
    }
    CHECK(ok[OURS] == ok[OPENSSL]);

    CHECK_SAME(keys[OURS], keys[OPENSSL], 16);
    ++*(!ok[OURS] ? &refused : keys[OURS][0] == 1 && keys[OURS][1] == 1 ? &mocked : &real);
}

static void every_pair_of_queries(void)
{
    static const char *const queries[] = {
        "",
        "fips=yes",
        "fips",
        "?fips=yes",
        "fips=no",
        "fips!=yes",
        "-fips",
        "-provider, -fips",
        "provider=default",
        " PROVIDER = Mock ",
        "provider!=default",
        "?provider=des",
        "provider=des",
        "?provider=mock",
        "?provider=default, ?fips=yes, ?mock.level=16",
        "provider='mock'",
        "mock.level=0x10",
        "mock.level=020",
        "mock.level=17",
        "mock.level!=17",
        "fips=yes, provider=default",
    };
    for (size_t i = 0; i < COUNT(queries); i++) {
        for (enum side side = OPENSSL; side < SIDES; side++)
            CHECK(EVP_set_default_properties(libraries[side], queries[i]));
        if (!module_shares_libcrypto()) /* the module then hears of a change at the next fetch */
            fetch_kdf(OURS);
        for (size_t j = 0; j < COUNT(queries); j++) {
            now_checking("defaults \"%s\", query \"%s\"", queries[i], queries[j]);
            compare("MD5", queries[j]);
            compare("sha-1", queries[j]);
        }
    }
}

static void names_and_quotes(void)
{
    static const char *const names[] = {"md5", "SSL3-MD5", "1.3.14.3.2.26", "sha256", "MD", ""};
    static const char *const queries[] = {"mock.maker='A, b'", "mock.maker=\"A, b\"",
                                          "mock.maker='a, b'"};
    for (size_t i = 0; i < COUNT(names); i++) {
        now_checking("the name \"%s\"", names[i]);
        compare(names[i], "provider=default");
    }
    for (size_t i = 0; i < COUNT(queries); i++) {
        now_checking("%s", queries[i]);
        compare("MD5", queries[i]);
    }
}

/* No policy reaches the SHA-1 inside OpenSSL's key wrap, so none may stop ours. */
static void unwrap_with_every_digest_forbidden(enum side side)
{
    const struct operation *unwrap = operation_named("unwrap");
    CHECK(EVP_set_default_properties(libraries[side], "?provider=des"));
    struct objects objects = open_objects(unwrap, libraries[side], side);
    CHECK(EVP_set_default_properties(libraries[side], "provider=none"));
    CHECK(use_objects(unwrap, objects));
    close_objects(unwrap, objects);
}

int main(void)
{
    OSSL_PROVIDER *mocks[SIDES];
    libraries[OPENSSL] = library_of_openssl();
    libraries[OURS] = library_with_settings("");
    for (enum side side = OPENSSL; side < SIDES; side++) {
        fetch_kdf(side);
        CHECK(OSSL_PROVIDER_add_builtin(libraries[side], "mock", mock_init));
        CHECK((mocks[side] = OSSL_PROVIDER_load(libraries[side], "mock")) != NULL);
    }
    names_and_quotes();
    every_pair_of_queries();
    CHECK(refused > 50 && mocked > 50 && real > 50);

    for (enum side side = OPENSSL; side < SIDES; side++)
        CHECK(OSSL_PROVIDER_unload(mocks[side]));
    mocked = 0;
    every_pair_of_queries();
    CHECK(mocked == 0);

    for (enum side side = OPENSSL; side < SIDES; side++) {
        unwrap_with_every_digest_forbidden(side);
        EVP_KDF_free(kdfs[side]);
        OSSL_LIB_CTX_free(libraries[side]);
    }
    return 0;
}
