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

/* An imported function's address is a stub in our own DLL, so locate libcrypto by a string. */
bool host_shares_libcrypto(const struct host *host)
{
    return file_at((uintptr_t)host->zalloc) == file_at((uintptr_t)OpenSSL_version(OPENSSL_VERSION));
}

bool host_is_fully_static(void)
{
    return false;
}

#else
#include <dlfcn.h>
#ifdef __GLIBC__
#include <link.h>
#include <sys/auxv.h>
#endif

#include <openssl/evp.h>
#include <openssl/rand.h>

#include "../dispatch.h"

/* The file that holds an address, or NULL. */
struct place {
    const void *file;
    bool is_program; /* and not a library: only a program has stubs (see is_stub) */
};

#ifdef __GLIBC__
/*
 * A non-PIE program that takes the address of a library's function makes its own stub stand for
 * that function everywhere. Such an address says only that the function is not the program's.
 */
static bool is_stub(uintptr_t function)
{
    const void *address = (const void *)function; /* NOLINT(performance-no-int-to-ptr) */
    Dl_info found;
    void *entry = NULL;
    return dladdr1(address, &found, &entry, RTLD_DL_SYMENT) && entry &&
           ((const ElfW(Sym) *)entry)->st_shndx == SHN_UNDEF;
}

struct search {
    uintptr_t address;
    struct place found;
};

static int search_file(struct dl_phdr_info *file, size_t size, void *argument)
{
    struct search *search = argument;
    (void)size;
    for (size_t i = 0; i < file->dlpi_phnum; i++) {
        const ElfW(Phdr) *segment = &file->dlpi_phdr[i];
        if (segment->p_type == PT_LOAD &&
            search->address - file->dlpi_addr - segment->p_vaddr < segment->p_memsz)
            search->found = (struct place){file->dlpi_phdr, file->dlpi_name[0] == '\0'};
    }
    return search->found.file != NULL;
}

/* dladdr would read all of libcrypto's symbols each time, which is most of the time to load us. */
static struct place place_of(uintptr_t function)
{
    struct search search = {.address = function};
    dl_iterate_phdr(search_file, &search);
    return search.found;
}
#else
static bool is_stub(uintptr_t function)
{
    (void)function;
    return false;
}

static struct place place_of(uintptr_t function)
{
    const void *address = (const void *)function; /* NOLINT(performance-no-int-to-ptr) */
    Dl_info found;
    return (struct place){dladdr(address, &found) ? found.dli_fbase : NULL, false};
}
#endif

bool host_shares_libcrypto(const struct host *host)
{
    const uintptr_t functions[] = {
        (uintptr_t)CRYPTO_zalloc,
        (uintptr_t)EVP_CIPHER_fetch,
        (uintptr_t)EVP_CIPHER_get0_provider,
        (uintptr_t)EVP_CIPHER_free,
        (uintptr_t)EVP_MD_fetch,
        (uintptr_t)EVP_MD_get0_provider,
        (uintptr_t)EVP_MD_free,
        (uintptr_t)OSSL_LIB_CTX_set0_default,
        (uintptr_t)RAND_priv_bytes_ex,
    };
    if (host->zalloc != CRYPTO_zalloc && !is_stub((uintptr_t)CRYPTO_zalloc))
        return false;
    /* libcrypto does not export this function, so its address cannot be a stub in the program. */
    const void *hosts_libcrypto = place_of((uintptr_t)host->libctx_of).file;
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        struct place place = place_of(functions[i]);
        bool is_imported = place.is_program && is_stub(functions[i]);
        if (is_imported ? place.file == hosts_libcrypto : place.file != hosts_libcrypto)
            return false;
    }
    return true;
}

bool host_is_fully_static(void)
{
#ifdef __GLIBC__
    return getauxval(AT_BASE) == 0; /* it was started without the dynamic loader */
#else
    return false; /* with other C libraries, a static program cannot load a module */
#endif
}
#endif
