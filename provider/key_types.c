/*
 * An opaque key must come from its cipher's provider. Yet libcrypto fetches it apart, by a type
 * name, and a name that nobody has means GENERIC-SECRET. Every type that we offer could therefore
 * take keys that were meant for another provider's cipher. We offer those that, in a fetch with no
 * query, take none.
 */
#include "key_types.h"

#include <string.h>

#include "opaque_key.h"
#include "properties.h"
#include "words.h"

#define UNPREFERRED_PROPERTIES "des.moved_key=yes"

/* Whether a fetch with no query gives another provider's cipher of this name. */
static bool is_served_elsewhere(const struct provider *provider, size_t cipher)
{
    char name[16] = {0};
    const char *names = algorithm_all_names(cipher);
    struct word first = word_next(&names, ":");
    memcpy(name, first.start, first.length < sizeof name ? first.length : sizeof name - 1);

    struct implementation found;
    return library_fetch(provider->library, OSSL_OP_CIPHER, name, NULL, &found) &&
           found.provider != provider->host.handle;
}

static bool may_offer_named_type(const struct provider *provider, size_t cipher)
{
    /* DES-CBC is also called DES, and programs give that type to Triple-DES keys too. */
    return provider->settings.algorithms >> cipher & 1 && !is_served_elsewhere(provider, cipher) &&
           !(cipher == CIPHER_CBC && is_served_elsewhere(provider, CIPHER_EDE3_CBC));
}

/*
 * GENERIC-SECRET is for those who ask for us by a query, so the default provider's must win without
 * one. libcrypto is listing the key types just now, and so the present order settles a tie.
 */
static bool may_offer_generic_type(const struct host *host, const struct survey *survey,
                                   const char *properties)
{
    const OSSL_CORE_HANDLE *standard = survey_find(survey, host, "default");
    int ours = properties_score(properties, NULL, survey->defaults);
    int theirs = properties_score("provider=default", NULL, survey->defaults);
    bool theirs_is_first =
        survey_place_of(survey, standard) < survey_place_of(survey, host->handle);
    return standard && (ours < theirs || (ours == theirs && theirs_is_first));
}

static OSSL_ALGORITHM generic_type(const char *properties)
{
    return (OSSL_ALGORITHM){"GENERIC-SECRET", properties, opaque_key_functions, NULL};
}

struct key_types *key_types_new(const struct provider *provider, bool as_legacy)
{
    static const char *const properties[] = {OUR_PROPERTIES, STAND_IN_PROPERTIES};
    const struct host *host = &provider->host;
    const struct survey *survey = survey_take(&provider->library->surveys);
    struct key_types *types = survey ? host_allocate(host, sizeof *types, "key types") : NULL;
    if (!types)
        return NULL;

    OSSL_ALGORITHM *end = types->list;
    for (size_t i = 0; i < (as_legacy ? 2 : 1); i++) {
        for (size_t cipher = 0; cipher < CIPHER_COUNT; cipher++)
            if (may_offer_named_type(provider, cipher))
                *end++ = (OSSL_ALGORITHM){algorithm_all_names(cipher), properties[i],
                                          opaque_key_functions, NULL};
        if (may_offer_generic_type(host, survey, properties[i]))
            *end++ = generic_type(properties[i]);
    }
    /*
     * Where we are preferred, provider=des would take every generic key. EVP_SKEY_to_provider looks
     * in one provider alone, so it also finds the type under properties that nobody prefers.
     */
    if (!may_offer_generic_type(host, survey, OUR_PROPERTIES) &&
        may_offer_generic_type(host, survey, UNPREFERRED_PROPERTIES))
        *end++ = generic_type(UNPREFERRED_PROPERTIES);
    return types;
}
