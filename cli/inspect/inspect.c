/* des-provider inspect: why will this file not open? */
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "formats/contents.h"
#include "formats/paths.h"
#include "inspection.h"

static bool inspect_file(const struct providers *providers, char **paths, int index)
{
    struct report report = {.stream = stdout, .is_table = true};
    struct inspection inspection = {.report = &report,
                                    .providers = providers,
                                    .path = paths[index],
                                    .earlier_paths = paths,
                                    .earlier_count = index};
    struct buffer content = {0};
    char *name = path_for_message(inspection.path);
    report_fact(&report, "file", "%s", name);
    free(name);

    bool opens = false;
    int error = path_read(&content, inspection.path);
    if (error && error != EFBIG)
        report_problem(&report, "it cannot be read: %s", strerror(error));
    else
        opens = describe_file(&inspection, bytes_in(&content));
    buffer_free(&content);
    return opens;
}

static int start(const struct options *options)
{
    struct report report = {.stream = stderr};
    struct providers providers;
    bool ready = providers_open(&providers), all_open = ready;
    if (!ready)
        report_problem(&report, "out of memory");
    else if (providers.configured.is_broken)
        report_warning(&report, "OpenSSL cannot load all of its configuration; to learn why, run: "
                                "des-provider check");
    for (int i = 0; ready && i < options->operand_count; i++) {
        if (i > 0)
            putchar('\n');
        all_open &= path_is_directory(options->operands[i])
                        ? survey_directory(&providers, options->operands[i])
                        : inspect_file(&providers, options->operands, i);
    }
    providers_close(&providers);
    return all_open ? STATUS_DONE : STATUS_REFUSED;
}

const struct command inspect_command = {
    "inspect",
    start,
    "say why a key or an encrypted file will not open",
    "des-provider inspect [--] FILE|DIRECTORY...",
    "Says what each file is, which algorithms protect it, and whether your OpenSSL\n"
    "configuration provides them. It then prints a command that opens or converts the file.\n"
    "It asks for no password and changes nothing. A FILE can be - for standard input.\n\n"
    "It reads private keys (PEM, PKCS#8 and PVK), PKCS#12 files, CMS and S/MIME messages, and\n"
    "files from `openssl enc`, up to 64 MiB. It also finds them in Base64, and inside JSON,\n"
    "YAML, .env and .ovpn files.\n\n"
    "For a DIRECTORY, it lists the files in it that are damaged, that hold a key which it\n"
    "cannot read, or that need more than OpenSSL's default provider.\n"
    "See " INSTALLED_DOCS "/inspect.md.",
    "0 no problem was found; 1 an algorithm is missing, or a file is\n"
    "unreadable, damaged or not recognised; 2 bad usage.",
    .needed_operand = "file",
    .most_operands = INT_MAX,
};
