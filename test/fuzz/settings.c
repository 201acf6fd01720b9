/* A libFuzzer target for the settings parser. The input is the four values, a line each. */
#include <stdio.h>
#include <stdlib.h>

#include "../../provider/settings.h"
#include "check.h"

static int errors_raised;

static void new_error(const OSSL_CORE_HANDLE *handle)
{
    errors_raised++;
}

static void set_error_debug(const OSSL_CORE_HANDLE *handle, const char *file, int line,
                            const char *function)
{
    CHECK(file && function);
}

static void vset_error(const OSSL_CORE_HANDLE *handle, uint32_t reason, const char *format,
                       va_list arguments)
{
    char text[1024]; /* as much as OpenSSL keeps */
    CHECK(vsnprintf(text, sizeof text, format, arguments) < (int)sizeof text);
    CHECK(strstr(text, SETTING_BACKEND) || strstr(text, SETTING_ALGORITHMS) ||
          strstr(text, SETTING_DECRYPT_ONLY) || strstr(text, SETTING_READ_RC2));
}

/* A line of just "-" leaves the setting out. */
static const char *next_value(char **rest)
{
    const char *line = strsep(rest, "\n");
    return line && strcmp(line, "-") != 0 ? line : NULL;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const struct error_queue errors = {NULL, new_error, set_error_debug, vset_error};
    char *text = strndup((const char *)data, size), *rest = text;
    struct setting_texts texts;
    texts.backend = next_value(&rest);
    texts.algorithms = next_value(&rest);
    texts.read_rc2 = next_value(&rest);
    texts.decrypt_only = rest;

    struct settings settings;
    errors_raised = 0;
    int ok = settings_parse(&settings, &texts, &errors);
    CHECK(errors_raised == !ok);
    if (ok) {
        CHECK(des_backend_runs_here(settings.backend));
        CHECK(settings.algorithms != 0 && settings.algorithms <= ALL_ALGORITHMS);
        CHECK(settings.read_rc2 || !(settings.algorithms & RC2_ALGORITHMS));
        CHECK(texts.read_rc2 || !settings.read_rc2);
        CHECK(texts.decrypt_only || !settings.decrypt_only);
    }
    free(text);
    return 0;
}
