/* Some programs load a provider named "legacy" themselves, and fail if the system has none. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <openssl/err.h>
#include <openssl/provider.h>

#include "examination.h"
#include "os/os.h"
#include "util/quote.h"

#define LACKS_LEGACY                                                                            \
    "there is no module named legacy, so programs that load it by name, such as OpenSC, still " \
    "fail; to let this module take its place, "

/* Call this only if there is no file, so that no module runs in this process. */
static bool is_built_in(void)
{
    OSSL_LIB_CTX *library = OSSL_LIB_CTX_new();
    OSSL_PROVIDER *legacy = library ? OSSL_PROVIDER_load(library, "legacy") : NULL;
    if (legacy)
        OSSL_PROVIDER_unload(legacy);
    OSSL_LIB_CTX_free(library);
    ERR_clear_error();
    return legacy != NULL;
}

/* The directory, or the nearest one above it that exists. The caller frees it. */
static char *existing_part(const char *directory)
{
    char *path = os_absolute(directory);
    for (char *slash; access(path, F_OK) != 0 && (slash = strrchr(path, '/')) && slash[1];)
        slash[slash == path] = '\0'; /* the root keeps its slash */
    return path;
}

/* The link must not let one user put code into the programs of others. */
static bool is_safe_to_link(const char *module, const char *directory)
{
    struct os_risks risks = os_module_risks(module, directory);
    for (size_t i = 0; i < risks.count; i++)
        free(risks.list[i].path);
    free(risks.list);
    return risks.count == 0;
}

static void add_link_command(struct buffer *command, const char *module, const char *link,
                             const char *sudo)
{
    const char *directory = sections_modules_directory();
    if (access(directory, F_OK) != 0) {
        buffer_printf(command, "%s" OS_MAKE_DIRECTORY " ", sudo);
        quote_path(command, directory);
        buffer_printf(command, " && ");
    }
    buffer_printf(command, "%s" OS_MAKE_LINK " ", sudo);
    quote_path(command, module);
    buffer_printf(command, " ");
    quote_path(command, link);
}

static void note_link(struct report *report, const char *module, const char *link)
{
    char *directory = existing_part(sections_modules_directory());
    struct buffer command = {0};
    if (is_safe_to_link(module, directory)) {
        add_link_command(&command, module, link, access(directory, W_OK) == 0 ? "" : OS_SUDO);
        report_fact(report, "note", LACKS_LEGACY "run: %s", command.bytes);
    } else {
        report_fact(report, "note", LACKS_LEGACY "first install it, and then run this again");
    }
    buffer_free(&command);
    free(directory);
}

void check_legacy(const struct examination *exam)
{
    const char *loaded = outcome_fact(exam->outcome, FINDING_MODULE_PATH);
    struct sections_listing legacy = sections_listing(exam->sections, "legacy");
    if (!loaded || !*sections_modules_directory() ||
        (legacy.key && syntax_value(exam->config->parsed, legacy.section, "module")))
        return;
    char *link = sections_module_path(exam->sections, &(struct sections_listing){.name = "legacy"});
    char *module = os_absolute(loaded);
    if (access(link, F_OK) != 0 && errno == ENOENT && !is_built_in())
        note_link(exam->report, module, link);
    free(module);
    free(link);
}
