#include "library.h"

#include <stdatomic.h>

#include <openssl/evp.h>

#include "../dispatch.h"
#include "../properties.h"
#include "../words.h"
#include "linkage.h"
#include "listing.h"

struct request {
    int operation;
    const char *name, *query, *defaults;
};

static OSSL_LIB_CTX *shared_context(const struct host *host)
{
    if (!host_shares_libcrypto(host))
        return NULL;
    /* provider-base(7) forbids this cast, as the two libcryptos may differ. Here they are one. */
    OSSL_LIB_CTX *context = (OSSL_LIB_CTX *)host->library_of(host->handle);
    /* NULL stands for the loading thread's default context, which this call only reads. */
    return context ? context : OSSL_LIB_CTX_set0_default(NULL);
}

int library_init(struct library *library, const struct host *host)
{
    library->host = host;
    library->shared = shared_context(host);
    library->is_global_default =
        library->shared && library->shared == OSSL_LIB_CTX_get0_global_default();
    atomic_init(&library->survey_at_first_cipher, NULL);
    atomic_init(&library->other_rc2, OTHER_RC2_UNKNOWN);
    return surveys_init(&library->surveys, host);
}

void library_finish(struct library *library)
{
    surveys_finish(&library->surveys);
}

void library_note_query(struct library *library, int operation)
{
    if (library->shared)
        return;
    /* Not at every cipher: each new TLS context asks for some that nobody has. */
    if (operation == OSSL_OP_CIPHER && !library->survey_at_first_cipher)
        library->survey_at_first_cipher = survey_take(&library->surveys);
    /* PBKDF1 may be about to want a digest, or the host to make the generator that we draw on. */
    if (operation == OSSL_OP_KDF || operation == OSSL_OP_RAND)
        survey_take(&library->surveys);
}

/* Returns the score of the provider's best answer to the request, which it leaves in `found`. */
static int search_provider(const struct host *host, const OSSL_CORE_HANDLE *provider,
                           const struct request *request, struct implementation *found)
{
    struct listing listing = listing_open(host, provider, request->operation);
    int best = PROPERTIES_UNMET;
    for (const OSSL_ALGORITHM *each = listing.algorithms; each && each->algorithm_names; each++) {
        if (!word_is_among(word_of(request->name), each->algorithm_names))
            continue;
        int score = properties_score(each->property_definition, request->query, request->defaults);
        if (score > best) {
            best = score;
            *found = (struct implementation){.provider = provider, .provctx = listing.provctx};
            for (size_t id = 1; id < COUNT_OF(found->functions); id++)
                found->functions[id] = *entry_in(each->implementation, (int)id);
        }
    }
    listing_close(&listing);
    return best;
}

bool library_recall_cipher(const struct library *library, const char *provider_name,
                           const char *name, const char *query, struct implementation *found)
{
    const struct host *host = library->host;
    const struct survey *survey = library->surveys.last;
    const OSSL_CORE_HANDLE *provider = survey ? survey_find(survey, host, provider_name) : NULL;
    if (!provider || provider == host->handle)
        return false;
    struct request request = {OSSL_OP_CIPHER, name, query, survey->defaults};
    return search_provider(host, provider, &request, found) != PROPERTIES_UNMET;
}

/*
 * Of two that score alike, libcrypto takes the one that it listed first. It may have re-sorted the
 * providers since, so for ciphers their places at that time count.
 */
static size_t tie_place(const struct library *library, int operation,
                        const OSSL_CORE_HANDLE *provider)
{
    const struct survey *first = library->survey_at_first_cipher;
    return operation == OSSL_OP_CIPHER && first ? survey_place_of(first, provider) : 0;
}

static bool recall(const struct library *library, int operation, const char *name,
                   const char *query, struct implementation *found)
{
    const struct survey *survey = library->surveys.last;
    int best = PROPERTIES_UNMET;
    size_t best_place = 0;
    for (size_t i = 0; survey && i < survey->count; i++) {
        struct request request = {operation, name, query, survey->defaults};
        struct implementation candidate = {0};
        int score = search_provider(library->host, survey->providers[i], &request, &candidate);
        size_t place = tie_place(library, operation, survey->providers[i]);
        if (score > best || (score == best && place < best_place)) {
            best = score;
            best_place = place;
            *found = candidate;
        }
    }
    return best != PROPERTIES_UNMET;
}

static const OSSL_PROVIDER *provider_chosen_by(OSSL_LIB_CTX *shared, const struct request *request)
{
    const OSSL_PROVIDER *provider;
    if (request->operation == OSSL_OP_CIPHER) {
        EVP_CIPHER *cipher = EVP_CIPHER_fetch(shared, request->name, request->query);
        provider = cipher ? EVP_CIPHER_get0_provider(cipher) : NULL;
        EVP_CIPHER_free(cipher);
    } else {
        EVP_MD *digest = EVP_MD_fetch(shared, request->name, request->query);
        provider = digest ? EVP_MD_get0_provider(digest) : NULL;
        EVP_MD_free(digest);
    }
    return provider;
}

static bool fetch_shared(const struct host *host, OSSL_LIB_CTX *shared,
                         const struct request *request, struct implementation *found)
{
    /* The core's handle on a provider is the provider itself. */
    const OSSL_CORE_HANDLE *provider = (const void *)provider_chosen_by(shared, request);
    return provider && search_provider(host, provider, request, found) != PROPERTIES_UNMET;
}

bool library_fetch(struct library *library, int operation, const char *name, const char *query,
                   struct implementation *found)
{
    const struct host *host = library->host;
    OSSL_LIB_CTX *shared = library->shared;
    bool ok;
    host->mark_errors(host->handle);
    if (shared)
        ok = fetch_shared(host, shared, &(struct request){operation, name, query, NULL}, found);
    else /* what the last survey lacks may have been loaded since */
        ok = recall(library, operation, name, query, found) ||
             (survey_take(&library->surveys) && recall(library, operation, name, query, found));
    host->drop_errors(host->handle);
    return ok;
}
