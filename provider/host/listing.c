#include "listing.h"

#include "../dispatch.h"

struct listing listing_open(const struct host *host, const OSSL_CORE_HANDLE *provider,
                            int operation)
{
    const OSSL_DISPATCH *functions = host->dispatch_of(provider);
    if (!functions)
        return (struct listing){0};
    OSSL_FUNC_provider_query_operation_fn *query =
        OSSL_FUNC_provider_query_operation(entry_in(functions, OSSL_FUNC_PROVIDER_QUERY_OPERATION));
    void *provctx = host->context_of(provider);
    return (struct listing){
        .algorithms = query ? query(provctx, operation, &(int){0}) : NULL,
        .provctx = provctx,
        .operation = operation,
        .give_back = OSSL_FUNC_provider_unquery_operation(
            entry_in(functions, OSSL_FUNC_PROVIDER_UNQUERY_OPERATION)),
    };
}

void listing_close(const struct listing *listing)
{
    if (listing->algorithms && listing->give_back)
        listing->give_back(listing->provctx, listing->operation, listing->algorithms);
}
