/* The commands that inspect suggests. They ask for passwords, and write only to new files. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "describe.h"
#include "os/os.h"
#include "util/quote.h"

enum { LONGEST_STEM = 180, OUTPUT_SIZE = 256 };

static const struct command {
    const char *label, *program, *options, *suffix;
} commands[] = {
    [FORMAT_KEY] = {"to convert", "pkey", "-aes256", "-aes.pem"},
    [FORMAT_PVK] = {"to convert", "pkey", "-aes256", "-aes.pem"},
    [FORMAT_PKCS12] = {"to convert", "pkcs12", "-aes256", "-aes.pem"},
    [FORMAT_CMS_FOR_KEY] = {"to open", "cms -decrypt", "-inkey KEY_FILE", ".out"},
    [FORMAT_CMS_FOR_PASSWORD] = {"to open", "cms -decrypt", "-pwri_password PASSWORD", ".out"},
    [FORMAT_CMS_FOR_WRAPPING_KEY] = {"to open", "cms -decrypt", "-secretkey HEX_KEY", ".out"},
    [FORMAT_CMS_ENCRYPTED] = {"to open", "cms -EncryptedData_decrypt", "-secretkey HEX_KEY",
                              ".out"},
    [FORMAT_CMS_SIGNED] = {"to open", "cms -verify", "-noverify", ".out"},
};

static bool exists(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0;
}

/* A file's name without its folder and its extension. */
static void find_stem(char stem[OUTPUT_SIZE], const char *path)
{
    const char *name = os_file_name(path), *dot = strrchr(name, '.');
    size_t length = dot && dot > name ? (size_t)(dot - name) : strlen(name);
    snprintf(stem, OUTPUT_SIZE, "%.*s", length < LONGEST_STEM ? (int)length : LONGEST_STEM, name);
}

static bool shares_stem(const struct inspection *inspection, const char *stem)
{
    for (int i = 0; i < inspection->earlier_count; i++) {
        char other[OUTPUT_SIZE];
        find_stem(other, inspection->earlier_paths[i]);
        if (strcmp(other, stem) == 0)
            return true;
    }
    return false;
}

/* A name in the current folder that no file has, and that no other item's command writes. */
static void name_output(char output[OUTPUT_SIZE], const struct inspection *inspection,
                        const struct item *item, const char *suffix)
{
    find_stem(output, inspection->path);
    int used = (int)strlen(output);
    if (shares_stem(inspection, output))
        used += snprintf(output + used, OUTPUT_SIZE - (size_t)used, "-file%d",
                         inspection->earlier_count + 1);
    if (item->storage.follows_a_block)
        used += snprintf(output + used, OUTPUT_SIZE - (size_t)used, "-line%lu",
                         (unsigned long)item->storage.first_line);

    snprintf(output + used, OUTPUT_SIZE - (size_t)used, "%s", suffix);
    for (unsigned copy = 2; exists(output); copy++)
        snprintf(output + used, OUTPUT_SIZE - (size_t)used, "-%u%s", copy, suffix);
}

/* A pipeline in the making. Its first stage reads the file. */
struct pipeline {
    const struct inspection *inspection;
    const char *label;
    struct buffer text;
    bool has_input;
};

static struct pipeline start_pipeline(const struct inspection *inspection, const char *label)
{
    return (struct pipeline){.inspection = inspection, .label = label};
}

/* `option` is how this stage is told of a file. */
static void print_input(struct pipeline *pipeline, const char *option)
{
    if (!pipeline->has_input) {
        buffer_printf(&pipeline->text, "%s", option);
        quote_path(&pipeline->text, pipeline->inspection->path);
    }
    pipeline->has_input = true;
}

static void print_filter(struct pipeline *pipeline, const char *filter)
{
    buffer_printf(&pipeline->text, "%s", filter);
    print_input(pipeline, " <");
    buffer_printf(&pipeline->text, " | ");
}

static void finish_pipeline(struct pipeline *pipeline)
{
    fact(pipeline->inspection->report, pipeline->label, "%s", pipeline->text.bytes);
    buffer_free(&pipeline->text);
}

static void print_output(struct pipeline *pipeline, const char *path)
{
    buffer_printf(&pipeline->text, " -out ");
    quote_path(&pipeline->text, path);
    finish_pipeline(pipeline);
}

/* The stages that leave the item as `openssl` can read it. Only `enc` reads Base64 itself. */
static void print_filters(struct pipeline *pipeline, const struct item *item)
{
    const struct storage *storage = &item->storage;
    bool body_only = storage->encoding == ENCODING_ARMOURED || item->format == FORMAT_PEM_BY_HAND;
    if (storage->utf16)
        print_filter(pipeline, "iconv -f UTF-16 -t UTF-8");
    if (storage->byte_order_mark && (storage->encoding != ENCODING_PEM || storage->indented))
        print_filter(pipeline, "tail -c +4");
    if (storage->bare_returns)
        print_filter(pipeline, "tr '\\r' '\\n'");
    if (storage->follows_a_block || body_only) {
        char filter[NAME_SIZE];
        snprintf(filter, sizeof filter, "sed -n %lu,%lup",
                 (unsigned long)storage->first_line + body_only,
                 (unsigned long)storage->last_line - body_only);
        print_filter(pipeline, filter);
    }
    if (storage->indented && !body_only)
        print_filter(pipeline, "sed 's/^[[:blank:]]*//'");
    if (item->format == FORMAT_PEM_BY_HAND)
        print_filter(pipeline, "grep -v :");

    if (body_only || storage->encoding == ENCODING_BASE64_UNTIDY) {
        print_filter(pipeline, "tr -cd A-Za-z0-9+/=");
        print_filter(pipeline, "openssl base64 -d -A");
    } else if (item->format != FORMAT_ENC && storage->encoding == ENCODING_BASE64_LINE) {
        print_filter(pipeline, "openssl base64 -d -A");
    } else if (item->format != FORMAT_ENC && storage->encoding == ENCODING_BASE64) {
        print_filter(pipeline, "openssl base64 -d");
    }
}

static bool is_on_path(void)
{
    bool found = false;
    for (const char *folder = getenv("PATH"); folder && *folder && !found;) {
        size_t length = strcspn(folder, PATH_SEPARATOR);
        char *path = formatted("%.*s/des-provider" PROGRAM_SUFFIX, (int)length, folder);
        found = exists(path);
        free(path);
        folder += length + (folder[length] != 0);
    }
    return found;
}

/* In a build folder, the reader needs the program's path. */
static void print_subcommand(struct buffer *out, const char *subcommand)
{
    char *path = is_on_path() ? NULL : os_beside_program("des-provider" PROGRAM_SUFFIX);
    quote_path(out, path ? path : "des-provider");
    buffer_printf(out, " %s", subcommand);
    free(path);
}

static void print_run(struct pipeline *pipeline, const struct need *needs, size_t count,
                      unsigned remedies)
{
    print_subcommand(&pipeline->text, "run ");
    if (remedies & REMEDY_READ_RC2)
        buffer_printf(&pipeline->text, "--set read_rc2=yes ");
    if (pipeline->inspection->providers->des_is_limited) {
        const char *separator = "--set algorithms=";
        for (size_t i = 0; i < count; i++) {
            if (des_offers(&needs[i])) {
                buffer_printf(&pipeline->text, "%s%s", separator, needs[i].name);
                separator = ",";
            }
        }
        buffer_printf(&pipeline->text, " ");
    }
}

/* `openssl PROGRAM`, with whatever gives it these algorithms. */
static void print_openssl(struct pipeline *pipeline, const char *program, const struct need *needs,
                          size_t count)
{
    unsigned remedies = remedies_for(pipeline->inspection->providers, needs, count);
    if (remedies & (REMEDY_DES | REMEDY_READ_RC2))
        print_run(pipeline, needs, count, remedies);
    buffer_printf(&pipeline->text, "openssl %s", program);
    if (remedies & REMEDY_LEGACY)
        buffer_printf(&pipeline->text, " -provider legacy -provider default");
}

static void print_decryption(struct pipeline *pipeline, const struct enc_method *method)
{
    print_openssl(pipeline, "enc -d", method->needs, COUNT(method->needs));
    buffer_printf(&pipeline->text, " -");
    for (const char *letter = method->needs[0].name; *letter; letter++)
        buffer_printf(&pipeline->text, "%c", tolower((unsigned char)*letter));
    buffer_printf(&pipeline->text, " %s", method->derivation);
    print_input(pipeline, " -in ");
}

/* Where the configuration is at fault, `run` would refuse, so this points to `check` instead. */
static bool has_command(const struct inspection *inspection, const struct need *needs, size_t count)
{
    unsigned remedies = remedies_for(inspection->providers, needs, count);
    if ((remedies & (REMEDY_DEFAULT | REMEDY_PROPERTIES)) && !inspection->providers->fips) {
        struct pipeline pipeline = start_pipeline(inspection, "to learn why");
        print_subcommand(&pipeline.text, "check");
        finish_pipeline(&pipeline);
        return false;
    }
    return !(remedies & REMEDY_UNKNOWN);
}

void print_enc_command(const struct inspection *inspection, const struct item *item,
                       const struct enc_method *method)
{
    if (!has_command(inspection, method->needs, COUNT(method->needs)))
        return;
    char output[OUTPUT_SIZE];
    name_output(output, inspection, item, ".out");
    struct pipeline pipeline = start_pipeline(inspection, "  to try");
    print_filters(&pipeline, item);
    print_decryption(&pipeline, method);
    if (item->storage.encoding == ENCODING_BASE64)
        buffer_printf(&pipeline.text, " -a");
    else if (item->storage.encoding == ENCODING_BASE64_LINE)
        buffer_printf(&pipeline.text, " -a -A");
    print_output(&pipeline, output);
}

static void print_pem_by_hand(const struct inspection *inspection, const struct item *item)
{
    char output[OUTPUT_SIZE], derivation[NAME_SIZE];
    name_output(output, inspection, item, "-aes.pem");
    snprintf(derivation, sizeof derivation, "-md md5 -S %s", item->salt);
    struct pipeline pipeline = start_pipeline(inspection, "to convert");
    print_filters(&pipeline, item);
    print_decryption(&pipeline, &(struct enc_method){{item->needs[0], item->needs[1]}, derivation});
    buffer_printf(&pipeline.text, " | openssl pkey -inform DER -aes256");
    print_output(&pipeline, output);
}

static const char *input_form(const struct item *item)
{
    if (item->format == FORMAT_PVK)
        return " -inform PVK";
    if (item->format == FORMAT_PKCS12 || item->storage.encoding == ENCODING_SMIME)
        return "";
    if (item->storage.encoding == ENCODING_PEM)
        return item->format == FORMAT_KEY ? "" : " -inform PEM";
    return " -inform DER";
}

/* For programs that want a PKCS#12 file again. OpenSSL 3 writes it under AES. */
static void print_export(const struct inspection *inspection, const struct item *item,
                         const char *pem)
{
    char output[OUTPUT_SIZE];
    name_output(output, inspection, item, "-aes.p12");
    struct pipeline pipeline = start_pipeline(inspection, "then as .p12");
    buffer_printf(&pipeline.text, "openssl pkcs12 -export%s -in ",
                  item->may_have_certificates ? "" : " -nocerts");
    quote_path(&pipeline.text, pem);
    print_output(&pipeline, output);
}

void print_commands(const struct inspection *inspection, const struct item *item)
{
    if (item->format == FORMAT_OTHER || !has_command(inspection, item->needs, item->need_count))
        return;
    if (item->format == FORMAT_PEM_BY_HAND) {
        print_pem_by_hand(inspection, item);
        return;
    }
    const struct command *command = &commands[item->format];
    char output[OUTPUT_SIZE];
    name_output(output, inspection, item, command->suffix);
    struct pipeline pipeline = start_pipeline(inspection, command->label);
    print_filters(&pipeline, item);
    print_openssl(&pipeline, command->program, item->needs, item->need_count);
    buffer_printf(&pipeline.text, "%s", input_form(item));
    print_input(&pipeline, " -in ");
    buffer_printf(&pipeline.text, " %s", command->options);
    print_output(&pipeline, output);
    if (item->format == FORMAT_PKCS12 && item->key_count == 1)
        print_export(inspection, item, output);
}
