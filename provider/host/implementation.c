#include "implementation.h"

#include "../dispatch.h"
#include "../properties.h"
#include "../words.h"
#include "listing.h"

int implementation_find(const struct host *host, const OSSL_CORE_HANDLE *provider,
                        const struct fetch_request *request, struct implementation *found)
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

bool implementation_find_cipher(const struct snapshots *snapshots, const char *provider_name,
                                const char *name, const char *query, struct implementation *found)
{
    const struct host *host = snapshots->host;
    const struct snapshot *snapshot = snapshots->last;
    const OSSL_CORE_HANDLE *provider =
        snapshot ? snapshot_find(snapshot, host, provider_name) : NULL;
    if (!provider || provider == host->handle)
        return false;
    struct fetch_request request = {OSSL_OP_CIPHER, name, query, snapshot->defaults};
    return implementation_find(host, provider, &request, found) != PROPERTIES_UNMET;
}
