/* des-provider-check: does the provider work here, and if not, why? */
#include <stdio.h>
#include <string.h>

#include <openssl/crypto.h>

#include "algorithms.h"
#include "loading.h"

enum { WORKS, DOES_NOT_WORK, BAD_USAGE };

static const char usage[] =
    "Usage: des-provider-check [FILE]\n"
    "Says whether the des provider works under an OpenSSL configuration, and if not, why.\n"
    "\n"
    "  FILE       the configuration (default: $OPENSSL_CONF, or else the system's)\n"
    "  --help     print this text\n"
    "  --version  print the version\n"
    "\n"
    "Exit status: 0 it works, perhaps with warnings; 1 there is a problem; 2 bad usage.\n";

static int check(const char *path)
{
    struct report report = {0};
    struct config config;
    fact("OpenSSL", "%s", OpenSSL_version(OPENSSL_VERSION_STRING));
    fact("configuration", "%s", path);
    if (config_read(&config, path, &report)) {
        const char *properties =
            config_value(&config, config.properties_section, "default_properties");
        fact("properties", "%s", properties ? properties : "none");
        config_lint(&config, &report);
        check_loading(&config, &report);
        check_algorithms(&config, &report);
    }
    NCONF_free(config.parsed);

    if (report.problems > 0)
        printf("The des provider does not work as configured: %u problem%s.\n", report.problems,
               report.problems == 1 ? "" : "s");
    else
        printf("The des provider works%s.\n", report.warnings > 0 ? ", but see the warnings" : "");
    return report.problems > 0 ? DOES_NOT_WORK : WORKS;
}

int main(int argc, char **argv)
{
    if (argc == 2 && (strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0)) {
        fputs(usage, stdout);
        return WORKS;
    }
    if (argc == 2 && strcmp(argv[1], "--version") == 0) {
        puts("des-provider-check " DES_PROVIDER_VERSION);
        return WORKS;
    }
    if (argc > 2 || (argc == 2 && argv[1][0] == '-')) {
        fprintf(stderr, "des-provider-check: unexpected argument \"%s\"\n%s", argv[argc - 1],
                usage);
        return BAD_USAGE;
    }

    /* The configuration is applied later, where its errors can be seen. */
    OPENSSL_init_crypto(OPENSSL_INIT_NO_LOAD_CONFIG | OPENSSL_INIT_LOAD_CRYPTO_STRINGS, NULL);
    char *usual_path = CONF_get1_default_config_file();
    int status = check(argc == 2 ? argv[1] : usual_path ? usual_path : "");
    OPENSSL_free(usual_path);
    return status;
}
