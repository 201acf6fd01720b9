/* Prints what each item of a file is, and what it needs. */
#include <stdlib.h>

#include "formats/contents.h"
#include "inspection.h"

static void print_format(const struct inspection *inspection, const struct item *item)
{
    static const char *const encodings[] = {
        [ENCODING_BINARY] = "",
        [ENCODING_PEM] = ", as PEM",
        [ENCODING_ARMOURED] = ", as PEM",
        [ENCODING_SMIME] = ", as S/MIME",
        [ENCODING_BASE64] = ", as Base64",
        [ENCODING_BASE64_LINE] = ", as Base64 on one line",
        [ENCODING_BASE64_UNTIDY] = ", as Base64",
    };
    const struct wrapping *wrapping = &item->wrapping;
    char *place = item_place(item);
    bool has_place = wrapping->first_line > 0 && (wrapping->embedded || !wrapping->within_base64);
    report_fact(inspection->report, "format", "%s%s%s%s%s", item->title,
                encodings[wrapping->encoding], wrapping->within_base64 ? " within Base64" : "",
                has_place ? " at " : "", has_place ? place : "");
    free(place);
}

/* Returns whether the configuration provides it. */
static bool print_need(const struct inspection *inspection, const char *label,
                       const struct need *need)
{
    const char *provider = providers_find(inspection->providers, need), *advice;
    if (provider) {
        report_fact(inspection->report, label, "%s: served by %s", need->name, provider);
        return true;
    }
    switch (providers_remedy(inspection->providers, need)) {
    case REMEDY_DES:
        advice = "the des provider has it";
        break;
    case REMEDY_READ_RC2:
        advice = "the des provider reads it with the setting read_rc2 = yes";
        break;
    case REMEDY_DEFAULT:
        advice = "OpenSSL's default provider has it, but that provider is not activated";
        break;
    case REMEDY_LEGACY:
        advice = "OpenSSL's legacy provider has it, and the des provider does not";
        break;
    case REMEDY_PROPERTIES:
        advice = "its provider is loaded, but default_properties in the configuration excludes it";
        break;
    default:
        advice = "neither this OpenSSL nor the des provider has it";
    }
    report_fact(inspection->report, label, "%s: MISSING; %s", need->name, advice);
    return false;
}

/* A value in another program's file is decoded by that program, so it gets only a note. */
static void print_wrapping(const struct inspection *inspection, const struct item *item)
{
    enum wrapping_fault fault = item_wrapping_fault(item);
    if (fault == WRAPPING_READABLE)
        return;
    if (item->wrapping.embedded)
        report_fact(
            inspection->report, "note",
            "it is %s; the program that reads this file must decode it before OpenSSL can read it",
            item_describe_fault(fault));
    else
        report_problem(inspection->report, "it is %s, which OpenSSL does not read",
                       item_describe_fault(fault));
}

/* The usual ciphers, each with the key derivation that was usual in its day. */
static void describe_enc(const struct inspection *inspection, const struct item *item)
{
    static const struct guess {
        size_t block_size;
        struct enc_method method;
    } guesses[] = {
        {8, {{{NEED_CIPHER, "DES-CBC"}, {NEED_DIGEST, "MD5"}}, "-md md5"}},
        {8, {{{NEED_CIPHER, "DES-EDE3-CBC"}, {NEED_DIGEST, "MD5"}}, "-md md5"}},
        {16, {{{NEED_CIPHER, "AES-256-CBC"}, {NEED_DIGEST, "SHA256"}}, "-pbkdf2"}},
        {1, {{{NEED_CIPHER, "DES-CFB"}, {NEED_DIGEST, "MD5"}}, "-md md5"}},
    };
    size_t length = inspection->too_long ? 0 : item->content.length - ENC_HEADER_SIZE;
    report_fact(inspection->report, "cipher",
                "unknown; this format does not record its cipher, or how the key was derived");
    if (length % 8 != 0)
        report_fact(inspection->report, "length",
                    "fits no block cipher, so the file uses a stream mode such as CFB or OFB, or "
                    "is cut short");
    else if (length % 16 != 0)
        report_fact(inspection->report, "length",
                    "fits a cipher with 8-byte blocks, such as DES or Triple-DES, but not AES-CBC");

    for (size_t i = 0; i < COUNT(guesses); i++) {
        size_t block_size = guesses[i].block_size;
        if (block_size == 1 ? length % 8 == 0 : length % block_size != 0)
            continue;
        print_need(inspection, "perhaps", &guesses[i].method.needs[0]);
        suggest_enc_command(inspection, item, &guesses[i].method);
    }
    report_fact(inspection->report, "note",
                "if you get \"bad decrypt\", try each of these options: -md md5 (for files from "
                "before OpenSSL 1.1.0), -md sha256, and -pbkdf2");
}

static void describe_protection(struct inspection *inspection, const struct item *item)
{
    for (size_t i = 0; i < item->layer_count; i++)
        report_fact(inspection->report, item->layers[i].label, "%s", item->layers[i].scheme);
    unsigned missing = 0;
    for (size_t i = 0; i < item->need_count; i++)
        missing += !print_need(inspection, "needs", &item->needs[i]);
    if (item->note)
        report_fact(inspection->report, "note", "%s", item->note);
    if (item->lacks_mac)
        report_fact(
            inspection->report, "note",
            "it has no MAC, so PHP, Ruby and Node refuse it when they are given a password; "
            "convert%s adds one",
            item->need_count > 0 ? "" : " --passout");
    if (item->obstacle)
        report_problem(inspection->report, "%s", item->obstacle);
    if (item_has_problem(item))
        report_problem(inspection->report, "%s", item->problem);

    if (missing > 0) {
        inspection->lacks_algorithm = true;
        report_fact(inspection->report, "verdict",
                    "it does not open with this configuration, because %u %s missing", missing,
                    missing == 1 ? "algorithm is" : "algorithms are");
    } else if (item->need_count > 0 && !item_has_problem(item) && !item->obstacle) {
        report_fact(inspection->report, "verdict", "every algorithm that it needs is available");
    }
    suggest_commands(inspection, item);
}

static void describe_item(struct inspection *inspection, const struct item *item)
{
    print_format(inspection, item);
    if (inspection->providers->configured.is_fips &&
        (item->format == FORMAT_ENC ||
         providers_remedies(inspection->providers, item->needs, item->need_count)))
        report_fact(inspection->report, "note",
                    "FIPS mode is on, so use the commands below on a machine where it is off");
    print_wrapping(inspection, item);
    if (item->format == FORMAT_ENC && !item_has_problem(item))
        describe_enc(inspection, item);
    else
        describe_protection(inspection, item);
}

static void describe_contents(struct inspection *inspection, struct bytes file)
{
    struct contents contents;
    contents_read(&contents, file);
    for (size_t i = 0; i < contents.count; i++)
        describe_item(inspection, &contents.items[i]);
    if (contents.has_too_many) {
        report_problem(inspection->report,
                       "it has more than %d items, which is the most that inspect reads",
                       CONTENTS_ITEM_LIMIT);
        inspection->is_unconvertible = true;
    }
    if (contents.count == 0) {
        report_fact(inspection->report, "format", "not recognised");
        report_problem(
            inspection->report,
            "it is not a key, a PKCS#12 file, a CMS message or a salted `openssl enc` file");
        report_fact(
            inspection->report, "note",
            "it may be encrypted data with no header (from `openssl enc` with -nosalt, -K or -S, "
            "or from libdes, mcrypt, Java or MySQL); see " INSTALLED_DOCS "/recipes.md");
    }
    contents_free(&contents);
}

bool describe_file(struct inspection *inspection, struct bytes file)
{
    unsigned earlier = inspection->report->problems;
    /* The header is all that there is to read in an `openssl enc` file. */
    inspection->too_long = file.length > CONTENTS_SIZE_LIMIT;
    if (inspection->too_long && !bytes_start_with(file, ENC_MAGIC) &&
        !bytes_start_with(file, "U2FsdGVkX1")) {
        report_problem(inspection->report,
                       "it is larger than %d MiB, which is the most that inspect reads",
                       CONTENTS_SIZE_LIMIT_MIB);
    } else if (file.length == 0) {
        report_problem(inspection->report, "it is empty");
    } else {
        describe_contents(inspection, file);
    }
    if (inspection->convert_command.length > 0 && !inspection->is_unconvertible)
        report_fact(inspection->report, "to convert", "%s", inspection->convert_command.bytes);
    buffer_free(&inspection->convert_command);
    return inspection->report->problems == earlier && !inspection->lacks_algorithm;
}
