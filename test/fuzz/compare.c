/* A libFuzzer target for the comparison named by COMPARISON. The first byte picks the back end. */
#include "../provider/compare.h"

static OSSL_LIB_CTX *ours[8], *theirs;
static size_t backends;

int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    const struct des_backend *backend;
    for (size_t i = 0; (backend = des_backend_at(i)) != NULL; i++)
        if (des_backend_runs_here(backend))
            ours[backends++] = library_with_backend(backend);
    theirs = library_of_openssl();
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct script script = {data, size};
    OSSL_LIB_CTX *library = ours[next_byte(&script) % backends];
    COMPARISON((struct libraries){library, theirs}, script);
    return 0;
}
