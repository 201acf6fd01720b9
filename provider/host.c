/*
 * The provider as a guest in any process.
 *
 * OpenSSL's default provider lives inside libcrypto. We do not, and so:
 *
 * - The libcrypto that we link may not be the host's. A program built with libcrypto.a, or on
 *   another major version, has its own, and a fully static one has its own libc as well. Our copies
 *   are cleaned up at another time, and our malloc may not know that the process has threads.
 * - Our teardown comes when the last reference to us goes. That may be after the host has freed its
 *   library context, or after OPENSSL_cleanup, as it is for a C++ global.
 * - A thread that has called us may outlive us.
 *
 * The usual child library context fails on all three counts: it has to be unhooked from its parent
 * at teardown, and its random generator leaves a handler on every thread. So we have none. Of our
 * own libcrypto we use what keeps no state, and we leave no callback with the host between calls.
 * All else comes through the core's upcalls:
 *
 * - Memory is the host's.
 * - Randomness comes from the source that seeds the host's generators, which is the operating
 *   system's. There is no generator of ours for a fork to duplicate.
 * - A digest that the caller names is found among the providers that are active at that moment,
 *   under the host's default properties, and is called through its provider's dispatch table.
 *   Holding it costs one reference to that provider, which is safe to drop at any time.
 * - The key wrap's checksum is a fixed part of the format. As in OpenSSL's own key wrap, it is not
 *   fetched, so unwrapping needs no library context.
 *
 * Reason strings are the one exception. Many programs show nothing but an error's reason, so a
 * setting that refuses a call should name itself there. The core would unload such strings after
 * our teardown, under a lock that may be gone. So we load and unload them ourselves, only under
 * such a setting, and only if the host's libcrypto is ours.
 */
#define OPENSSL_SUPPRESS_DEPRECATED /* only the low-level SHA-1 needs no library context */
#include "host.h"

#include <string.h>
#ifdef _WIN32
#define WIN32_LEAN_AND_MEAN
#define NOGDI
#include <windows.h>
#endif

#include <openssl/core_names.h>
#include <openssl/params.h>
#include <openssl/sha.h>

#include "dispatch.h"
#include "properties.h"
#include "words.h"

int host_init(struct host *host, const OSSL_CORE_HANDLE *handle, const OSSL_DISPATCH *core)
{
    *host = (struct host){
        .handle = handle,
        .get_params = OSSL_FUNC_core_get_params(entry_in(core, OSSL_FUNC_CORE_GET_PARAMS)),
        .zalloc = OSSL_FUNC_CRYPTO_zalloc(entry_in(core, OSSL_FUNC_CRYPTO_ZALLOC)),
        .clear_free = OSSL_FUNC_CRYPTO_clear_free(entry_in(core, OSSL_FUNC_CRYPTO_CLEAR_FREE)),
        .get_entropy = OSSL_FUNC_get_entropy(entry_in(core, OSSL_FUNC_GET_ENTROPY)),
        .cleanup_entropy = OSSL_FUNC_cleanup_entropy(entry_in(core, OSSL_FUNC_CLEANUP_ENTROPY)),
        .watch = OSSL_FUNC_provider_register_child_cb(
            entry_in(core, OSSL_FUNC_PROVIDER_REGISTER_CHILD_CB)),
        .stop_watching = OSSL_FUNC_provider_deregister_child_cb(
            entry_in(core, OSSL_FUNC_PROVIDER_DEREGISTER_CHILD_CB)),
        .name_of = OSSL_FUNC_provider_name(entry_in(core, OSSL_FUNC_PROVIDER_NAME)),
        .dispatch_of =
            OSSL_FUNC_provider_get0_dispatch(entry_in(core, OSSL_FUNC_PROVIDER_GET0_DISPATCH)),
        .context_of = OSSL_FUNC_provider_get0_provider_ctx(
            entry_in(core, OSSL_FUNC_PROVIDER_GET0_PROVIDER_CTX)),
        .hold = OSSL_FUNC_provider_up_ref(entry_in(core, OSSL_FUNC_PROVIDER_UP_REF)),
        .release = OSSL_FUNC_provider_free(entry_in(core, OSSL_FUNC_PROVIDER_FREE)),
    };
    if (!error_queue_init(&host->errors, handle, core))
        return 0;
    if (!host->get_params || !host->zalloc || !host->clear_free || !host->get_entropy ||
        !host->cleanup_entropy || !host->watch || !host->stop_watching || !host->name_of ||
        !host->dispatch_of || !host->context_of || !host->hold || !host->release)
        return FAIL(&host->errors, ERR_R_UNSUPPORTED, "the des provider needs OpenSSL 3 or later");
    host->watch_lock = host_new_lock(host);
    return host->watch_lock != NULL;
}

void host_finish(const struct host *host)
{
    CRYPTO_THREAD_lock_free(host->watch_lock);
}

#ifndef _WIN32
static bool shares_our_libcrypto(const struct host *host)
{
    return host->zalloc == CRYPTO_zalloc;
}
#else /* where an imported function's address is that of a stub in the importer */
static HMODULE library_at(uintptr_t address)
{
    HMODULE library = NULL;
    GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS |
                           GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
                       (const char *)address, &library); /* NOLINT(performance-no-int-to-ptr) */
    return library;
}

static bool shares_our_libcrypto(const struct host *host)
{
    return library_at((uintptr_t)host->zalloc) ==
           library_at((uintptr_t)OpenSSL_version(OPENSSL_VERSION));
}
#endif

void host_load_reasons(struct host *host, const char *const texts[REFUSALS])
{
    if (!shares_our_libcrypto(host) || host->reasons[0].error != 0)
        return;
    int library = ERR_get_next_error_library();
    if (library <= 0 || library > ERR_LIB_MASK)
        return;
    host->reasons[0] = (ERR_STRING_DATA){ERR_PACK(library, 0, 0), "des provider"};
    for (int i = 1; i <= REFUSALS; i++)
        host->reasons[i] = (ERR_STRING_DATA){ERR_PACK(library, 0, i), texts[i - 1]};
    ERR_load_strings_const(host->reasons);
}

void host_unload_reasons(struct host *host)
{
    /* This init fails once the clean-up has begun, which then drops the whole table unread. */
    if (host->reasons[0].error != 0 && OPENSSL_init_crypto(0, NULL))
        ERR_unload_strings(ERR_GET_LIB(host->reasons[0].error), host->reasons);
}

int host_reason(const struct host *host, enum refusal refusal)
{
    unsigned long reason = host->reasons[refusal + 1].error;
    return reason != 0 ? (int)reason : PROV_R_NOT_SUPPORTED;
}

CRYPTO_RWLOCK *host_new_lock(const struct host *host)
{
    CRYPTO_RWLOCK *lock = CRYPTO_THREAD_lock_new();
    if (!lock)
        (void)FAIL(&host->errors, ERR_R_MALLOC_FAILURE, "a lock");
    return lock;
}

void *host_allocate(const struct host *host, size_t size, const char *what)
{
    void *block = host->zalloc(size > 0 ? size : 1, __FILE__, __LINE__);
    if (!block)
        (void)FAIL(&host->errors, ERR_R_MALLOC_FAILURE, "%s", what);
    return block;
}

void *host_copy(const struct host *host, const void *original, size_t size, const char *what)
{
    void *copy = host_allocate(host, size, what);
    return copy && size > 0 ? memcpy(copy, original, size) : copy;
}

void host_free(const struct host *host, void *block, size_t size)
{
    host->clear_free(block, size, __FILE__, __LINE__);
}

int host_random(const struct host *host, uint8_t *bytes, size_t length)
{
    /* A source may need more than a byte to give 8 bits of entropy, so all of it is folded in. */
    enum { MOST_BYTES = 4096 };
    uint8_t *entropy = NULL;
    size_t got = host->get_entropy(host->handle, &entropy, (int)length * 8, length, MOST_BYTES);
    memset(bytes, 0, length);
    for (size_t i = 0, to = 0; i < got; i++, to = to + 1 < length ? to + 1 : 0)
        bytes[to] ^= entropy[i];
    if (entropy)
        host->cleanup_entropy(host->handle, entropy, got);
    return got >= length || FAIL(&host->errors, PROV_R_ERROR_RETRIEVING_ENTROPY,
                                 "the operating system gave no random bytes");
}

#ifndef OPENSSL_NO_DEPRECATED_3_0
int host_sha1(const struct host *host, uint8_t hash[SHA1_SIZE], const uint8_t *bytes, size_t length)
{
    (void)host;
    SHA_CTX state;
    int ok = SHA1_Init(&state) && SHA1_Update(&state, bytes, length) && SHA1_Final(hash, &state);
    OPENSSL_cleanse(&state, sizeof state);
    return ok;
}
#else /* a libcrypto that is built without those calls */
int host_sha1(const struct host *host, uint8_t hash[SHA1_SIZE], const uint8_t *bytes, size_t length)
{
    struct host_digest sha1;
    if (!host_digest_fetch(host, &sha1, "SHA1", NULL))
        return 0;
    void *state = sha1.new_context(sha1.provctx);
    int ok = state && sha1.init(state, NULL) && sha1.update(state, bytes, length) &&
             sha1.final(state, hash, &length, SHA1_SIZE);
    if (state)
        sha1.free_context(state);
    host_digest_release(host, &sha1);
    return ok;
}
#endif

/* The providers that are active in the host's library context, each held, and its defaults. */
struct survey {
    const struct host *host;
    CRYPTO_THREAD_ID thread;
    bool incomplete;
    char *default_properties;
    size_t count;
    const OSSL_CORE_HANDLE *providers[64];
};

/* Until the watch ends, other threads report their changes too. Those come after the survey. */
static bool is_surveying(const struct survey *survey)
{
    return CRYPTO_THREAD_compare_id(survey->thread, CRYPTO_THREAD_get_current_id());
}

static int note_provider(const OSSL_CORE_HANDLE *provider, void *data)
{
    struct survey *survey = data;
    if (!is_surveying(survey))
        return 1;
    if (survey->count < COUNT_OF(survey->providers) && survey->host->hold(provider, 0))
        survey->providers[survey->count++] = provider;
    else
        survey->incomplete = true;
    return 1;
}

static int ignore_removal(const OSSL_CORE_HANDLE *provider, void *data)
{
    (void)provider;
    (void)data;
    return 1;
}

static int note_properties(const char *properties, void *data)
{
    struct survey *survey = data;
    if (is_surveying(survey))
        survey->default_properties =
            host_copy(survey->host, properties, strlen(properties) + 1, "the default properties");
    return 1;
}

/*
 * The core tells a new watcher all that it has missed, so a watch that ends at once is a survey. It
 * knows watchers by their provider alone: hence the lock, or one thread could end another's watch.
 * End the survey even if this fails.
 */
static int survey_begin(struct survey *survey, const struct host *host)
{
    *survey = (struct survey){.host = host, .thread = CRYPTO_THREAD_get_current_id()};
    bool watched = false;
    if (CRYPTO_THREAD_write_lock(host->watch_lock)) {
        watched = host->watch(host->handle, note_provider, ignore_removal, note_properties, survey);
        if (watched)
            host->stop_watching(host->handle);
        CRYPTO_THREAD_unlock(host->watch_lock);
    }
    /* Even empty defaults are reported, so their absence is a fault and not a free hand. */
    return (watched && survey->default_properties && !survey->incomplete) ||
           FAIL(&host->errors, ERR_R_OPERATION_FAIL, "cannot list the active providers");
}

static void survey_end(const struct survey *survey)
{
    for (size_t i = 0; i < survey->count; i++)
        survey->host->release(survey->providers[i], 0);
    if (survey->default_properties)
        host_free(survey->host, survey->default_properties, strlen(survey->default_properties));
}

int host_settings_of(const struct host *host, const char *name, OSSL_PARAM request[])
{
    struct survey survey;
    int ok = survey_begin(&survey, host);
    for (size_t i = 0; ok && i < survey.count; i++)
        if (strcmp(host->name_of(survey.providers[i]), name) == 0)
            ok = host->get_params(survey.providers[i], request);
    survey_end(&survey);
    return ok;
}

static struct host_digest digest_from(const OSSL_DISPATCH *functions)
{
    struct host_digest digest = {
        .new_context = OSSL_FUNC_digest_newctx(entry_in(functions, OSSL_FUNC_DIGEST_NEWCTX)),
        .init = OSSL_FUNC_digest_init(entry_in(functions, OSSL_FUNC_DIGEST_INIT)),
        .update = OSSL_FUNC_digest_update(entry_in(functions, OSSL_FUNC_DIGEST_UPDATE)),
        .final = OSSL_FUNC_digest_final(entry_in(functions, OSSL_FUNC_DIGEST_FINAL)),
        .free_context = OSSL_FUNC_digest_freectx(entry_in(functions, OSSL_FUNC_DIGEST_FREECTX)),
    };
    OSSL_FUNC_digest_get_params_fn *describe =
        OSSL_FUNC_digest_get_params(entry_in(functions, OSSL_FUNC_DIGEST_GET_PARAMS));
    OSSL_PARAM request[] = {OSSL_PARAM_size_t(OSSL_DIGEST_PARAM_SIZE, &digest.size),
                            OSSL_PARAM_END};
    if (!describe || !describe(request))
        digest.size = 0;
    return digest;
}

/* Chooses as libcrypto does: the first digest of that name that meets most of the query. */
static struct host_digest choose_digest(const struct survey *survey, const char *name,
                                        const char *query)
{
    struct host_digest chosen = {0};
    int best = PROPERTIES_UNMET;
    for (size_t i = 0; i < survey->count; i++) {
        const OSSL_DISPATCH *functions = survey->host->dispatch_of(survey->providers[i]);
        void *provctx = survey->host->context_of(survey->providers[i]);
        if (!functions)
            continue;
        OSSL_FUNC_provider_query_operation_fn *list = OSSL_FUNC_provider_query_operation(
            entry_in(functions, OSSL_FUNC_PROVIDER_QUERY_OPERATION));
        OSSL_FUNC_provider_unquery_operation_fn *give_back = OSSL_FUNC_provider_unquery_operation(
            entry_in(functions, OSSL_FUNC_PROVIDER_UNQUERY_OPERATION));

        const OSSL_ALGORITHM *digests = list ? list(provctx, OSSL_OP_DIGEST, &(int){0}) : NULL;
        for (const OSSL_ALGORITHM *each = digests; each && each->algorithm_names; each++) {
            if (!word_is_among(word_of(name), each->algorithm_names))
                continue;
            int score =
                properties_score(each->property_definition, query, survey->default_properties);
            if (score > best) {
                best = score;
                chosen = digest_from(each->implementation);
                chosen.provider = survey->providers[i];
                chosen.provctx = provctx;
            }
        }
        if (digests && give_back)
            give_back(provctx, OSSL_OP_DIGEST, digests);
    }
    return chosen;
}

int host_digest_fetch(const struct host *host, struct host_digest *digest, const char *name,
                      const char *query)
{
    struct survey survey;
    int ok = survey_begin(&survey, host);
    if (ok) {
        struct host_digest found = choose_digest(&survey, name, query);
        ok = found.new_context && found.init && found.update && found.final && found.free_context
                 ? host_digest_copy(host, digest, &found)
                 : FAIL(&host->errors, (int)ERR_PACK(ERR_LIB_EVP, 0, ERR_R_UNSUPPORTED),
                        "digest %.100s, properties \"%.200s\", default properties \"%.200s\"", name,
                        query ? query : "", survey.default_properties);
    }
    survey_end(&survey);
    return ok;
}

int host_digest_copy(const struct host *host, struct host_digest *copy,
                     const struct host_digest *digest)
{
    if (digest->provider && !host->hold(digest->provider, 0))
        return FAIL(&host->errors, ERR_R_OPERATION_FAIL, "cannot hold the digest's provider");
    *copy = *digest;
    return 1;
}

void host_digest_release(const struct host *host, struct host_digest *digest)
{
    if (digest->provider)
        host->release(digest->provider, 0);
    *digest = (struct host_digest){0};
}

bool host_prefers(const struct host *host, const char *property)
{
    struct survey survey;
    bool preferred = true;
    if (survey_begin(&survey, host)) {
        size_t first = 0; /* of the two, which wins a tie */
        while (first < survey.count && survey.providers[first] != host->handle &&
               strcmp(host->name_of(survey.providers[first]), "default") != 0)
            first++;
        int ours = properties_score(property, NULL, survey.default_properties);
        int theirs = properties_score("provider=default", NULL, survey.default_properties);
        preferred = first == survey.count || ours > theirs ||
                    (ours == theirs && survey.providers[first] == host->handle);
    }
    survey_end(&survey);
    return preferred;
}
