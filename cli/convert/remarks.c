/* Tells the user what was written, and each change in it that they might not expect. */
#include <stdlib.h>

#include <openssl/obj_mac.h>

#include "formats/algorithms.h"
#include "formats/pkcs12.h"
#include "formats/pvk.h"
#include "formats/shapes.h"
#include "job.h"
#include "warnings.h"

enum { MOST_PLACES_TO_NAME = 3 };

struct remarks {
    const struct job *job;
    const char *new_names;
    bool writes_pem;
    struct warnings warnings;

    /* What the walk over the parts has found so far. */
    const struct password *first_old_password;
    bool had_several_passwords, had_old_encoding;
    bool has_embedded_key, lost_traditional_form;
    unsigned long changed_values;
};

static void warn_of_part(struct remarks *remarks, const struct part *part, const char *predicate)
{
    char *name = job_name_part(part);
    warnings_add(&remarks->warnings, name, predicate);
    free(name);
}

static void warn_of_file(const struct remarks *remarks, const char *sentence)
{
    report_warning(remarks->job->report, "%s: %s", remarks->job->name, sentence);
}

static void add_count(struct buffer *text, size_t count, const char *noun)
{
    if (count > 0)
        buffer_printf(text, "%s%lu %s%s", text->length > 0 ? ", " : "", (unsigned long)count, noun,
                      count == 1 ? "" : "s");
}

static bool has_new_cipher(const struct part *part)
{
    bool has_it = part->new_password && part->kind != PART_PKCS12;
    for (size_t i = 0; !has_it && i < part->count; i++)
        has_it = has_new_cipher(&part->parts[i]);
    return has_it;
}

static void print_summary(const struct remarks *remarks)
{
    const struct job *job = remarks->job;
    const struct part *file = &job->file;
    struct buffer text = {0};
    add_count(&text, part_count(file, PART_KEY), "key");
    add_count(&text, remarks->writes_pem ? 0 : part_count(file, PART_SECRET_KEY), "secret key");
    add_count(&text, part_count(file, PART_CERTIFICATE), "certificate");
    add_count(&text, part_count(file, PART_REVOCATION_LIST), "revocation list");
    add_count(&text, remarks->writes_pem ? 0 : part_count(file, PART_OTHER), "other item");
    const char *cipher = job->conversion->target == TO_3DES ? "Triple-DES" : "AES-256";
    report_print("%s -> %s (%s; %s)", job->name, remarks->new_names,
                 text.length > 0 ? text.bytes : "empty",
                 has_new_cipher(file) ? cipher : "not encrypted");
    buffer_free(&text);
}

static void warn_of_attributes(struct remarks *remarks, const struct part *bag)
{
    struct buffer text = {0};
    struct bytes rest = pkcs12_attributes(bag);
    for (struct pkcs12_attribute attribute; pkcs12_take_attribute(&attribute, &rest);) {
        char name[NAME_SIZE];
        ber_name(name, sizeof name, attribute.type);
        buffer_printf(&text, "%s%s", text.length > 0 ? ", " : "loses what PEM cannot hold: ", name);
    }
    if (text.length > 0)
        warn_of_part(remarks, bag, text.bytes);
    buffer_free(&text);
}

static void remark_on_bag(struct remarks *remarks, const struct part *bag)
{
    bool is_unknown = bag->kind == PART_OTHER;
    if (remarks->writes_pem && (is_unknown || bag->kind == PART_SECRET_KEY))
        warn_of_part(remarks, bag, "is left out, because PEM cannot hold it");
    else if (remarks->writes_pem)
        warn_of_attributes(remarks, bag);
    else if (is_unknown)
        warn_of_part(remarks, bag,
                     "is copied as it is, so any encryption inside it has not changed");
}

static void remark_on_pkcs12(struct remarks *remarks, const struct part *pkcs12)
{
    if (pkcs12->protection.kind == PROTECTION_NONE && pkcs12->new_password)
        warn_of_part(remarks, pkcs12, "had no MAC (integrity check), and now has one");
    else if (algorithm_mac_data(bytes_in(&pkcs12->protection.method)).algorithm.nid == NID_pbmac1)
        warn_of_part(
            remarks, pkcs12,
            "had a MAC of the type PBMAC1, and now has the usual type, which OpenSSL 3.0 can read");

    const char *loader;
    int count = job_iterations_for_dotnet(pkcs12, &loader);
    if (count > 0) {
        char *advice = text_format("has more iterations than .NET's %s allows; if that must load "
                                   "it, convert it with --iterations %d",
                                   loader, count);
        warn_of_part(remarks, pkcs12, advice);
        free(advice);
    }
}

/* `safe_password` is the new password of the safe that holds the key, if there is one. */
static void remark_on_key(struct remarks *remarks, const struct part *key,
                          const struct password *safe_password)
{
    const struct password *password = key->new_password ? key->new_password : safe_password;
    if (key->loses_attributes)
        warn_of_part(remarks, key, "loses its PKCS#8 attributes, which this format cannot hold");
    if (password_is_empty(password))
        warn_of_part(remarks, key, "has an empty password, so anyone with the file can read it");
    else if (!password && remarks->job->conversion->drops_password)
        warn_of_part(remarks, key, "is no longer encrypted, so anyone with the file can read it");
    else if (!password)
        warn_of_part(remarks, key,
                     "is not encrypted, because it had no password; to give it one, add --passout");
}

static bool uses_scrypt(const struct protection *protection)
{
    if (protection->kind != PROTECTION_PBE)
        return false;
    struct algorithm scheme = algorithm_read(ber_first(bytes_in(&protection->method)));
    return scheme.nid == NID_pbes2 && algorithm_pkcs5(scheme).kdf.nid == NID_id_scrypt;
}

static void remark_on_part(struct remarks *remarks, const struct part *part,
                           const struct password *safe_password)
{
    const struct protection *old = &part->protection;
    if (old->password) {
        if (!remarks->first_old_password)
            remarks->first_old_password = old->password;
        remarks->had_several_passwords |= old->password != remarks->first_old_password;
        remarks->had_old_encoding |=
            old->encoding != PASSWORD_AS_TYPED && old->encoding != PASSWORD_ABSENT;
    }
    if (part->new_password && uses_scrypt(old))
        warn_of_part(remarks, part,
                     "no longer uses scrypt, so its password may be cheaper to guess than before; "
                     "convert writes only PBKDF2 and older methods");
    if (part->kind == PART_PKCS12 && !remarks->writes_pem)
        remark_on_pkcs12(remarks, part);
    if (part->kind == PART_KEY || (part->kind == PART_SECRET_KEY && !remarks->writes_pem))
        remark_on_key(remarks, part, safe_password);
    if (part->type.length > 0)
        remark_on_bag(remarks, part);
    for (size_t i = 0; i < part->count; i++)
        remark_on_part(remarks, &part->parts[i],
                       part->kind == PART_SAFE ? part->new_password : safe_password);
}

/* An editor can add these bytes to a password file. Like `openssl`, we keep them. */
static void warn_of_untypable(const struct remarks *remarks, const struct password *password)
{
    struct bytes text = bytes_in(&password->text);
    if (text.length > 0 && text.data[text.length - 1] == '\r')
        warn_of_file(remarks, "the new file's password ends with a carriage return, which you "
                              "cannot type; to remove it, set a new password with --passout");
    if (bytes_start_with(text, BYTE_ORDER_MARK))
        warn_of_file(remarks, "the new file's password starts with a byte-order mark, which you "
                              "cannot type; to remove it, set a new password with --passout");
    if (!charset_is_utf8(text))
        warn_of_file(remarks, "the new file's password is not in UTF-8, so typing it may not "
                              "work; set the password again in UTF-8 with --passout");
}

static void remark_on_passwords(const struct remarks *remarks)
{
    const struct password *chosen = remarks->job->conversion->new_password;
    if (remarks->job->conversion->drops_password)
        return;
    if (remarks->had_several_passwords)
        warn_of_file(remarks, chosen ? "it had several passwords; the new one replaces them all"
                                     : "it had several passwords; each part keeps its own");
    if (remarks->had_old_encoding && !chosen)
        warn_of_file(remarks, "its password was stored in an older encoding, and is now in the "
                              "standard one; type it as before");
    if (chosen || remarks->first_old_password)
        warn_of_untypable(remarks, chosen ? chosen : remarks->first_old_password);
}

static void say_where_value_goes(struct remarks *remarks, const struct item *item)
{
    if (++remarks->changed_values > MOST_PLACES_TO_NAME)
        return;
    enum wrapping_fault fault = item_wrapping_fault(item);
    char *place = item_place(item);
    if (remarks->writes_pem)
        report_print(
            "  only keys and certificates were copied; put the new text back at %s of %s%s%s",
            place, remarks->job->name, fault != WRAPPING_READABLE ? ", where it is " : "",
            item_describe_fault(fault));
    else
        report_print("  the new file is a copy of %s, with a new value in place of the one at %s",
                     remarks->job->name, place);
    free(place);
}

/* A block that we write has the right label and layout, but keeps any other wrapping. */
static enum wrapping_fault fault_that_stays(const struct item *item)
{
    struct item written = {.format = item->format, .wrapping = item->wrapping};
    written.wrapping.untidy &= written.wrapping.shares_a_line;
    if (written.wrapping.encoding == ENCODING_ARMOURED && item->format != FORMAT_PKCS12)
        written.wrapping.encoding = ENCODING_PEM;
    return item_wrapping_fault(&written);
}

static void remark_on_wrapping(struct remarks *remarks, const struct part *part)
{
    const struct item *item = part->item;
    remarks->has_embedded_key |= item->wrapping.embedded;
    if (item->wrapping.embedded) {
        if (part->is_rewritten || remarks->writes_pem)
            say_where_value_goes(remarks, item);
    } else if (!remarks->writes_pem && fault_that_stays(item) != WRAPPING_READABLE) {
        char *predicate = text_format("is still %s, which OpenSSL does not read; use it where the "
                                      "old one was used, or convert it with --to pem",
                                      item_describe_fault(fault_that_stays(item)));
        warn_of_part(remarks, part, predicate);
        free(predicate);
    }
}

static bool is_traditional_key(const struct item *item)
{
    return item->format == FORMAT_PEM_KEY || (item->format == FORMAT_CLEAR_KEY &&
                                              shape_of_key(ber_first(item->content)) != KEY_PKCS8);
}

static void remark_on_item_with_keys(struct remarks *remarks, const struct part *part)
{
    const struct item *item = part->item;
    enum target target = remarks->job->conversion->target;
    remark_on_wrapping(remarks, part);
    remarks->lost_traditional_form |= is_traditional_key(item) && target != TO_TRADITIONAL &&
                                      (part->is_rewritten || remarks->writes_pem);
    if (item->format == FORMAT_PVK && (target == TO_AES || target == TO_3DES))
        warn_of_part(remarks, part, "is now in PKCS#8, because the only cipher of PVK is RC4");
    if (item->format == FORMAT_PVK && pvk_is_for_signatures(item->content))
        warn_of_part(remarks, part, "loses its mark as a key for signatures only (AT_SIGNATURE)");
    if (item->has_own_headers && (part->is_rewritten || remarks->writes_pem))
        warn_of_part(remarks, part,
                     "loses the extra header lines of its PEM block, such as \"Comment:\"; they "
                     "are still in the old file");
    if (!bytes_are_zeros(bytes_in(&part->trailer)))
        warn_of_part(remarks, part,
                     remarks->writes_pem ? "is followed by other bytes, which are left out"
                                         : "is followed by other bytes, which are copied");
}

static void remark_on_other_item(struct remarks *remarks, const struct item *item)
{
    bool is_notable = item_has_problem(item) || item->need_count > 0 || item->format == FORMAT_ENC;
    if (!is_notable && !remarks->writes_pem)
        return;
    char *place = item_place(item);
    char *predicate =
        text_format("is %s: %s", remarks->writes_pem ? "left out" : "copied as it is", item->title);
    warnings_add(&remarks->warnings, place, predicate);
    free(predicate);
    free(place);
}

static void remark_on_items(struct remarks *remarks)
{
    const struct part *file = &remarks->job->file;
    for (size_t i = 0; i < file->count; i++) {
        const struct part *part = &file->parts[i];
        if (item_holds_keys(part->item))
            remark_on_item_with_keys(remarks, part);
        else if (part->kind == PART_OTHER)
            remark_on_other_item(remarks, part->item);
    }
    if (remarks->changed_values > MOST_PLACES_TO_NAME)
        report_print("  the same is true of %lu more",
                     remarks->changed_values - MOST_PLACES_TO_NAME);
}

static void remark_on_surroundings(const struct remarks *remarks)
{
    struct surroundings surroundings = remarks->job->input->surroundings;
    if (surroundings.have_clear_key)
        warn_of_file(remarks, remarks->writes_pem
                                  ? "another key seems to be in a comment, or split into several "
                                    "strings; that key is left out"
                                  : "another key seems to be in a comment, or split into several "
                                    "strings; that key is not "
                                    "converted");
    if (remarks->writes_pem && surroundings.have_words && !remarks->has_embedded_key)
        warn_of_file(remarks,
                     "the text between its PEM blocks, such as comments and aliases, is left out");
}

static void remark_on_new_format(const struct remarks *remarks)
{
    const struct job *job = remarks->job;
    if (remarks->lost_traditional_form)
        report_fact(job->report, "",
                    "note: %s: the key is now in PKCS#8, which Paramiko, Node's ssh2 and Go may "
                    "refuse; for those, use --to traditional",
                    job->name);
    if (job->conversion->target == TO_TRADITIONAL && has_new_cipher(&job->file))
        warn_of_file(remarks,
                     "the traditional format has a weak key derivation (one round of MD5), "
                     "so passwords can be guessed quickly; use a long, random one");
    if (job->has_moved_certificate)
        warn_of_file(remarks, "the key's own certificate now comes first, as servers expect");
    if (remarks->writes_pem && part_count(&job->file, PART_KEY) > 1)
        warn_of_file(
            remarks,
            "all its keys are written to one file, and most programs read only the first key");
}

void job_print_remarks(const struct job *job, const char *new_names)
{
    struct remarks remarks = {
        .job = job, .new_names = new_names, .writes_pem = job_writes_pem(job)};
    print_summary(&remarks);
    remark_on_items(&remarks);
    remark_on_part(&remarks, &job->file, NULL);
    warnings_flush(&remarks.warnings, job->report, job->name);
    remark_on_surroundings(&remarks);
    remark_on_passwords(&remarks);
    remark_on_new_format(&remarks);
}
