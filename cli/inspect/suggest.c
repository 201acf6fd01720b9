/* The commands that inspect suggests. They ask for passwords, and write only to new files. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "formats/paths.h"
#include "inspection.h"
#include "os/os.h"
#include "util/quote.h"

static const struct opener {
    const char *program, *options;
} openers[] = {
    [FORMAT_CMS_FOR_KEY] = {"cms -decrypt", "-inkey KEY_FILE"},
    [FORMAT_CMS_FOR_PASSWORD] = {"cms -decrypt", "-pwri_password PASSWORD"},
    [FORMAT_CMS_FOR_WRAPPING_KEY] = {"cms -decrypt", "-secretkey HEX_KEY"},
    [FORMAT_CMS_ENCRYPTED] = {"cms -EncryptedData_decrypt", "-secretkey HEX_KEY"},
    [FORMAT_CMS_SIGNED] = {"cms -verify", "-noverify"},
};

static bool shares_stem(const struct inspection *inspection, const char *stem)
{
    bool shares = false;
    for (int i = 0; i < inspection->earlier_count && !shares; i++) {
        char *other = path_stem(inspection->earlier_paths[i]);
        shares = text_equals(other, stem);
        free(other);
    }
    return shares;
}

/*
 * Adds a name in the current directory that no file has, and that no other command writes. `line`
 * sets apart the items of one file, unless it is 0. Returns whether the name is just stem and
 * suffix.
 */
static bool name_output(struct buffer *name, const struct inspection *inspection, size_t line,
                        const char *suffix)
{
    char *stem = path_stem(inspection->path);
    buffer_printf(name, "%s", stem);
    if (shares_stem(inspection, stem))
        buffer_printf(name, "-file%d", inspection->earlier_count + 1);
    if (line > 0)
        buffer_printf(name, "-line%lu", (unsigned long)line);

    size_t length = name->length;
    buffer_printf(name, "%s", suffix);
    for (unsigned copy = 2; path_exists(name->bytes); copy++) {
        bytes_truncate(name, length);
        buffer_printf(name, "-%u%s", copy, suffix);
    }
    bool is_plain = name->length == strlen(stem) + strlen(suffix);
    free(stem);
    return is_plain;
}

/* A shell pipeline that is being built. Its first stage reads the file. */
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

/* If this is the first stage, adds `option` and the file's path. */
static void add_input(struct pipeline *pipeline, const char *option)
{
    if (!pipeline->has_input && !path_is_stdin(pipeline->inspection->path)) {
        buffer_printf(&pipeline->text, "%s", option);
        quote_path(&pipeline->text, pipeline->inspection->path);
    }
    pipeline->has_input = true;
}

static void add_filter(struct pipeline *pipeline, const char *filter)
{
    buffer_printf(&pipeline->text, "%s%s", pipeline->has_input ? " | " : "", filter);
    add_input(pipeline, " <");
}

static void print_pipeline(struct pipeline *pipeline)
{
    report_fact(pipeline->inspection->report, pipeline->label, "%s", pipeline->text.bytes);
    buffer_free(&pipeline->text);
}

static void print_with_output(struct pipeline *pipeline, const struct item *item,
                              const char *suffix)
{
    struct buffer name = {0};
    size_t line = item->wrapping.follows_a_block ? item->wrapping.first_line : 0;
    name_output(&name, pipeline->inspection, line, suffix);
    buffer_printf(&pipeline->text, " -out ");
    quote_path(&pipeline->text, name.bytes);
    buffer_free(&name);
    print_pipeline(pipeline);
}

/* Whether add_filters can undo how it is stored. */
static bool can_be_unwrapped(const struct item *item)
{
    const struct wrapping *wrapping = &item->wrapping;
    if (item_is_in_base64(item))
        return !wrapping->embedded && !wrapping->within_base64 && !wrapping->escaped;
    return !wrapping->within_base64 && !wrapping->escaped &&
           (!wrapping->untidy || wrapping->indented);
}

/* `openssl` silently drops the last bytes of such Base64. We do not see the end of a long file. */
static bool lacks_padding(const struct inspection *inspection, const struct item *item)
{
    return item->wrapping.unpadded && !inspection->too_long;
}

/* Whether its Base64 must be rewritten before `openssl` can decode it. */
static bool needs_tidying(const struct inspection *inspection, const struct item *item)
{
    const struct wrapping *wrapping = &item->wrapping;
    return wrapping->encoding == ENCODING_ARMOURED ||
           wrapping->encoding == ENCODING_BASE64_UNTIDY || wrapping->url_safe ||
           lacks_padding(inspection, item);
}

/* The stages that leave the item as `openssl` can read it. Only `enc` reads Base64 itself. */
static void add_filters(struct pipeline *pipeline, const struct item *item)
{
    const struct wrapping *wrapping = &item->wrapping;
    bool body_only = wrapping->encoding == ENCODING_ARMOURED;
    if (wrapping->utf16)
        add_filter(pipeline, "iconv -f UTF-16 -t UTF-8");
    if (wrapping->byte_order_mark && (wrapping->encoding != ENCODING_PEM || wrapping->indented))
        add_filter(pipeline, "tail -c +4");
    if (wrapping->bare_returns)
        add_filter(pipeline, "tr '\\r' '\\n'");
    if (wrapping->follows_a_block || body_only) {
        char filter[NAME_SIZE];
        snprintf(filter, sizeof filter, "sed -n %lu,%lup",
                 (unsigned long)wrapping->first_line + body_only,
                 (unsigned long)wrapping->last_line - body_only);
        add_filter(pipeline, filter);
    }
    if (wrapping->indented && !body_only)
        add_filter(pipeline, "sed 's/^[[:blank:]]*//'");

    if (needs_tidying(pipeline->inspection, item)) {
        if (wrapping->url_safe)
            add_filter(pipeline, "tr _- /+");
        add_filter(pipeline, "tr -cd A-Za-z0-9+/=");
        if (lacks_padding(pipeline->inspection, item))
            add_filter(pipeline, item->content.length % 3 == 1 ? "sed 's/$/==/'" : "sed 's/$/=/'");
        add_filter(pipeline, "openssl base64 -d -A");
    } else if (item->format != FORMAT_ENC && wrapping->encoding == ENCODING_BASE64_LINE) {
        add_filter(pipeline, "openssl base64 -d -A");
    } else if (item->format != FORMAT_ENC && wrapping->encoding == ENCODING_BASE64) {
        add_filter(pipeline, "openssl base64 -d");
    }
}

static bool is_on_path(void)
{
    bool found = false;
    for (const char *directory = getenv("PATH"); directory && *directory && !found;) {
        size_t length = strcspn(directory, OS_PATH_SEPARATOR);
        char *path = text_format("%.*s/des-provider" OS_PROGRAM_SUFFIX, (int)length, directory);
        found = path_exists(path);
        free(path);
        directory += length + (directory[length] != 0);
    }
    return found;
}

/* In a build directory, the reader needs the program's path. */
static void add_subcommand(struct buffer *out, const char *subcommand)
{
    char *path = is_on_path() ? NULL : os_beside_program("des-provider" OS_PROGRAM_SUFFIX);
    quote_path(out, path ? path : "des-provider");
    buffer_printf(out, " %s", subcommand);
    free(path);
}

static void add_run(struct pipeline *pipeline, const struct need *needs, size_t count)
{
    add_subcommand(&pipeline->text, "run ");
    if (pipeline->inspection->providers->configured.des_is_limited) {
        const char *separator = "--set algorithms=";
        for (size_t i = 0; i < count; i++) {
            if (providers_des_has(&needs[i])) {
                buffer_printf(&pipeline->text, "%s%s", separator, needs[i].name);
                separator = ",";
            }
        }
        buffer_printf(&pipeline->text, " ");
    }
}

/* `openssl PROGRAM`, with whatever gives it these algorithms. */
static void add_openssl(struct pipeline *pipeline, const char *program, const struct need *needs,
                        size_t count)
{
    unsigned remedies = providers_remedies(pipeline->inspection->providers, needs, count);
    buffer_printf(&pipeline->text, "%s", pipeline->has_input ? " | " : "");
    if (remedies & (REMEDY_DES | REMEDY_READ_RC2))
        add_run(pipeline, needs, count);
    buffer_printf(&pipeline->text, "openssl %s", program);
    if (remedies & REMEDY_LEGACY)
        buffer_printf(&pipeline->text, " -provider legacy -provider default");
}

static void add_decryption(struct pipeline *pipeline, const struct enc_method *method)
{
    add_openssl(pipeline, "enc -d", method->needs, COUNT(method->needs));
    buffer_printf(&pipeline->text, " -");
    for (const char *character = method->needs[0].name; *character; character++)
        buffer_printf(&pipeline->text, "%c", tolower((unsigned char)*character));
    buffer_printf(&pipeline->text, " %s", method->derivation);
    add_input(pipeline, " -in ");
}

/* Where the configuration is at fault, `run` would refuse, so this points to `check` instead. */
static bool check_command_can_work(const struct inspection *inspection, const struct need *needs,
                                   size_t count)
{
    unsigned remedies = providers_remedies(inspection->providers, needs, count);
    if ((remedies & (REMEDY_DEFAULT | REMEDY_PROPERTIES)) &&
        !inspection->providers->configured.is_fips) {
        struct pipeline pipeline = start_pipeline(inspection, "to learn why");
        add_subcommand(&pipeline.text, "check");
        print_pipeline(&pipeline);
        return false;
    }
    return !(remedies & REMEDY_UNKNOWN);
}

void suggest_enc_command(const struct inspection *inspection, const struct item *item,
                         const struct enc_method *method)
{
    if (!check_command_can_work(inspection, method->needs, COUNT(method->needs)) ||
        !can_be_unwrapped(item))
        return;
    struct pipeline pipeline = start_pipeline(inspection, "  to try");
    add_filters(&pipeline, item);
    add_decryption(&pipeline, method);
    if (item_is_in_base64(item) && !needs_tidying(inspection, item))
        buffer_printf(&pipeline.text,
                      item->wrapping.encoding == ENCODING_BASE64 ? " -a" : " -a -A");
    print_with_output(&pipeline, item, ".out");
}

static void print_opener(const struct inspection *inspection, const struct item *item)
{
    if (!can_be_unwrapped(item)) {
        report_fact(inspection->report, "note",
                    "to get the command that opens it, save it as a file of its own, and inspect "
                    "that file");
        return;
    }
    const struct opener *opener = &openers[item->format];
    struct pipeline pipeline = start_pipeline(inspection, "to open");
    add_filters(&pipeline, item);
    add_openssl(&pipeline, opener->program, item->needs, item->need_count);
    if (item->wrapping.encoding != ENCODING_SMIME)
        buffer_printf(&pipeline.text, " -inform %s",
                      item->wrapping.encoding == ENCODING_PEM ? "PEM" : "DER");
    add_input(&pipeline, " -in ");
    buffer_printf(&pipeline.text, " %s", opener->options);
    print_with_output(&pipeline, item, ".out");
}

/* `convert` keeps a PKCS#12 file in Base64, so this is the way to one that OpenSSL reads. */
static void print_decoder(const struct inspection *inspection, const struct item *item)
{
    struct pipeline pipeline = start_pipeline(inspection, "to decode");
    add_filters(&pipeline, item);
    print_with_output(&pipeline, item, "-decoded.p12");
}

/* Keeps the `convert` command, which is printed after the file's last item. */
static void keep_convert_command(struct inspection *inspection, const struct item *item,
                                 bool to_pem)
{
    struct buffer *text = &inspection->convert_command, name = {0}, second_name = {0};
    char *suffix = to_pem ? text_format("-key.pem")
                          : text_format("-aes%s", path_new_extension(inspection->path, item));
    add_subcommand(text, to_pem ? "convert --to pem " : "convert ");
    if (!name_output(&name, inspection, 0, suffix) ||
        (to_pem && !name_output(&second_name, inspection, 0, "-cert.pem"))) {
        buffer_printf(text, "--out ");
        quote_path(text, name.bytes);
        buffer_printf(text, " ");
    }
    if (path_is_stdin(inspection->path))
        buffer_printf(text, "-");
    else
        quote_path(text, inspection->path);
    buffer_free(&second_name);
    buffer_free(&name);
    free(suffix);
}

/* A key that opens, under AES and scrypt, is better protected than any that `convert` writes. */
static bool is_best_as_it_is(const struct inspection *inspection, const struct item *item)
{
    bool uses_scrypt = false;
    for (size_t i = 0; i < item->need_count; i++) {
        const struct need *need = &item->needs[i];
        if (!providers_find(inspection->providers, need) ||
            (need->operation == NEED_CIPHER && !text_starts_with(need->name, "AES")))
            return false;
        uses_scrypt |= text_equals(need->name, "SCRYPT");
    }
    return uses_scrypt && !item->obstacle;
}

static void print_key_commands(struct inspection *inspection, const struct item *item)
{
    bool is_pkcs12 = item->format == FORMAT_PKCS12;
    bool is_unreadable = item_wrapping_fault(item) != WRAPPING_READABLE && !item->wrapping.embedded;
    for (size_t i = 0; i < item->need_count; i++) /* convert ignores the configuration */
        inspection->is_unconvertible |=
            !providers_des_has(&item->needs[i]) &&
            !need_provider(inspection->providers->installed, &item->needs[i], NULL);
    if (is_pkcs12 && is_unreadable && can_be_unwrapped(item))
        print_decoder(inspection, item);
    /* A new PKCS#12 file would need PKCS12KDF, which OpenSSL's FIPS provider lacks. */
    bool to_pem = is_pkcs12 ? inspection->providers->configured.is_fips : is_unreadable;
    bool can_gain = item->need_count > 0 && !is_best_as_it_is(inspection, item);
    if (inspection->convert_command.length == 0 && (can_gain || is_unreadable))
        keep_convert_command(inspection, item, to_pem);
}

void suggest_commands(struct inspection *inspection, const struct item *item)
{
    if (item_has_problem(item)) {
        inspection->is_unconvertible |= item_holds_keys(item);
        return;
    }
    bool can_run = check_command_can_work(inspection, item->needs, item->need_count);
    if (item_holds_keys(item))
        print_key_commands(inspection, item);
    else if (item_is_message(item) && can_run)
        print_opener(inspection, item);
}
