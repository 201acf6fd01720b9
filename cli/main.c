/* des-provider: switches the provider on, checks it, and says what a file needs. */
#include <stdio.h>

#include "commands.h"
#include "inspect.h"
#include "util/buffer.h"

static const struct subcommand {
    const char *name;
    int (*run)(int argc, char **argv);
    const char *summary;
} subcommands[] = {
    {"inspect", inspect_command, "say why a key or an encrypted file will not open"},
    {"run", run_command, "give DES to one command"},
    {"enable", enable_command, "give DES to every program, by adding to openssl.cnf"},
    {"disable", disable_command, "undo enable"},
    {"check", check_command, "say whether the provider works, and if not, why"},
};

static void print_usage(FILE *stream)
{
    fputs("Usage: des-provider SUBCOMMAND [ARGUMENT...]\n"
          "DES and Triple-DES for OpenSSL 3, for existing data and protocols.\n\n",
          stream);
    for (size_t i = 0; i < COUNT(subcommands); i++)
        fprintf(stream, "  %-11s%s\n", subcommands[i].name, subcommands[i].summary);
    fputs("\n  --help     print this text; each subcommand has its own\n"
          "  --version  print the version\n\n"
          "Exit status: 0 yes, or done; 1 no, or refused; 2 bad usage.\n",
          stream);
}

int main(int argc, char **argv)
{
    start_program(argc, argv);
    const char *first = argc > 1 ? argv[1] : NULL;
    for (size_t i = 0; i < COUNT(subcommands); i++)
        if (same_text(first, subcommands[i].name))
            return start_command(subcommands[i].run, argc - 1, argv + 1);

    if (same_text(first, "--help") || same_text(first, "-h")) {
        print_usage(stdout);
        return DONE;
    }
    if (same_text(first, "--version")) {
        puts("des-provider " DES_PROVIDER_VERSION);
        return DONE;
    }
    if (first)
        fprintf(stderr, "des-provider: unknown subcommand \"%s\"\n", first);
    print_usage(stderr);
    return BAD_USAGE;
}
