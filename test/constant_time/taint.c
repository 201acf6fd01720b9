/*
 * Runs under Valgrind with the key, IV and data marked undefined. Memcheck then reports any branch
 * or address that depends on them. On the portable back end it must report the serial kernel.
 */
#include <valgrind/memcheck.h>

#include "workload.h"

static OSSL_LIB_CTX *library;

/*
 * Stands in for ct_reveal in the module as built, with no test code compiled into it. Only Valgrind
 * calls it, so link-time optimisation would drop it, and every public result would raise an alarm.
 */
__attribute__((used)) size_t I_WRAP_SONAME_FNNAME_ZU(Za, des_ct_reveal)(size_t value)
{
    VALGRIND_MAKE_MEM_DEFINED(&value, sizeof value);
    return *(volatile size_t *)&value;
}

static bool leaks(const struct scenario *scenario)
{
    static struct secrets secrets;
    EVP_CIPHER_CTX *context = open_scenario(library, scenario);
    choose_secrets(library, scenario, 0, &secrets);
    unsigned before = VALGRIND_COUNT_ERRORS;
    VALGRIND_MAKE_MEM_UNDEFINED(&secrets, sizeof secrets);
    run_scenario(context, scenario, &secrets);
    EVP_CIPHER_CTX_free(context);
    return VALGRIND_COUNT_ERRORS != before;
}

static void must_not_leak(const struct scenario *scenario)
{
    CHECK(!leaks(scenario));
}

int main(int argc, char **argv)
{
    const struct des_backend *backend = backend_under_test(argc, argv);
    CHECK(RUNNING_ON_VALGRIND);
    library = library_with_backend(backend);
    if (des_backend_is_constant_time(backend))
        each_scenario(must_not_leak);
    else
        CHECK(!leaks(&whole_batch) && leaks(&one_block));
    OSSL_LIB_CTX_free(library);
    return 0;
}
