#ifndef _GNU_SOURCE
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier,cert-dcl*): for dladdr */
#endif
#include "linkage.h"

#ifdef _WIN32
#define WIN32_LEAN_AND_MEAN
#define NOGDI
#include <windows.h>

static HMODULE file_at(uintptr_t address)
{
    HMODULE file = NULL;
    GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS |
                           GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
                       (const char *)address, &file); /* NOLINT(performance-no-int-to-ptr) */
    return file;
}

/* An imported function's address is that of a stub in the importer, so a string stands in. */
bool shares_libcrypto(const struct host *host)
{
    return file_at((uintptr_t)host->zalloc) == file_at((uintptr_t)OpenSSL_version(OPENSSL_VERSION));
}

bool shares_all_of_libcrypto(const struct host *host)
{
    return shares_libcrypto(host); /* as we import all of it from one file */
}

#else
#include <dlfcn.h>

#include <openssl/evp.h>
#include <openssl/rand.h>

#include "../dispatch.h"

/* NULL throughout a fully static program. */
static const void *file_at(uintptr_t address)
{
    Dl_info found;
    /* NOLINTNEXTLINE(performance-no-int-to-ptr) */
    return dladdr((const void *)address, &found) ? found.dli_fbase : NULL;
}

bool shares_libcrypto(const struct host *host)
{
    return host->zalloc == CRYPTO_zalloc;
}

bool shares_all_of_libcrypto(const struct host *host)
{
    const uintptr_t functions[] = {
        (uintptr_t)EVP_CIPHER_fetch,     (uintptr_t)EVP_CIPHER_get0_provider,
        (uintptr_t)EVP_CIPHER_free,      (uintptr_t)EVP_MD_fetch,
        (uintptr_t)EVP_MD_get0_provider, (uintptr_t)EVP_MD_free,
        (uintptr_t)RAND_priv_bytes_ex,   (uintptr_t)OSSL_LIB_CTX_set0_default,
    };
    uintptr_t lowest = (uintptr_t)host->zalloc, highest = lowest;
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        lowest = functions[i] < lowest ? functions[i] : lowest;
        highest = functions[i] > highest ? functions[i] : highest;
    }
    return shares_libcrypto(host) && file_at(lowest) == file_at(highest);
}
#endif
