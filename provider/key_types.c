/*
 * An opaque key works only with a cipher of the same provider. But libcrypto chooses the key's
 * provider separately, by the name of the key's type, and treats an unknown name as GENERIC-SECRET.
 * So each type that we offer could capture keys that are meant for another provider's cipher. We
 * offer only the types that cannot do so when the program gives no property query.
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
    return libctx_fetch(provider->libctx, OSSL_OP_CIPHER, name, NULL, &found) &&
           found.provider != provider->host.handle;
}

static bool may_offer_named_type(const struct provider *provider, size_t cipher)
{
    /* DES-CBC is also called DES, and programs give that type to Triple-DES keys too. */
    return provider->settings.algorithms >> cipher & 1 && !is_served_elsewhere(provider, cipher) &&
           !(cipher == CIPHER_CBC && is_served_elsewhere(provider, CIPHER_EDE3_CBC));
}

/*
 * Our GENERIC-SECRET is only for programs that ask for us in a query. Without one, the default
 * provider's must win. libcrypto is listing the key types now, so the present order breaks a tie.
 */
static bool may_offer_generic_type(const struct host *host, const struct snapshot *snapshot,
                                   const char *properties)
{
    const OSSL_CORE_HANDLE *standard = snapshot_find(snapshot, host, "default");
    int ours = properties_score(properties, NULL, snapshot->defaults);
    int theirs = properties_score("provider=default", NULL, snapshot->defaults);
    bool theirs_is_first =
        snapshot_place_of(snapshot, standard) < snapshot_place_of(snapshot, host->handle);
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
    const struct snapshot *snapshot = snapshot_take(&provider->libctx->snapshots);
    struct key_types *types = snapshot ? host_allocate(host, sizeof *types, "key types") : NULL;
    if (!types)
        return NULL;

    OSSL_ALGORITHM *end = types->list;
    for (size_t i = 0; i < (as_legacy ? 2 : 1); i++) {
        for (size_t cipher = 0; cipher < CIPHER_COUNT; cipher++)
            if (may_offer_named_type(provider, cipher))
                *end++ = (OSSL_ALGORITHM){algorithm_all_names(cipher), properties[i],
                                          opaque_key_functions, NULL};
        if (may_offer_generic_type(host, snapshot, properties[i]))
            *end++ = generic_type(properties[i]);
    }
    /*
     * If the defaults prefer us, a type with provider=des would capture every generic key. So we
     * list it under properties that nobody prefers. EVP_SKEY_to_provider still finds it there, as
     * it searches only one provider.
     */
    if (!may_offer_generic_type(host, snapshot, OUR_PROPERTIES) &&
        may_offer_generic_type(host, snapshot, UNPREFERRED_PROPERTIES))
        *end++ = generic_type(UNPREFERRED_PROPERTIES);
    return types;
}
