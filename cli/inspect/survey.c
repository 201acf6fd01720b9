/* Lists the files under a directory that need attention. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "formats/contents.h"
#include "formats/paths.h"
#include "inspection.h"

enum { FIRST_LOOK = 4096, LONGEST_FINDINGS = 600 };

enum category { UNRELATED, FINE, TRIPLE_DES, UNCERTAIN, AVAILABLE, MISSING, FAULTY, CATEGORIES };

/* A file counts under the first of these that holds for any of its items. */
static const enum category worst_first[CATEGORIES] = {FAULTY,     MISSING, AVAILABLE, UNCERTAIN,
                                                      TRIPLE_DES, FINE,    UNRELATED};

static const char *const totals[CATEGORIES] = {
    [UNRELATED] = "skipped (no keys or encrypted data that inspect knows)",
    [FINE] = "needing no old algorithm",
    [TRIPLE_DES] = "encrypted with Triple-DES, which OpenSSL's default provider still has",
    [UNCERTAIN] = "from `openssl enc`, perhaps encrypted with DES",
    [AVAILABLE] = "needing an old algorithm that is available",
    [MISSING] = "needing an algorithm that is missing",
    [FAULTY] = "with another problem",
};

struct survey {
    const struct providers *providers;
    unsigned long counts[CATEGORIES], file_count;

    /* The current file. */
    bool has[CATEGORIES];
    struct buffer findings;
};

static void add_finding(struct survey *survey, enum category category, const char *finding)
{
    survey->has[category] = true;
    struct buffer *findings = &survey->findings;
    if (!finding || findings->length > LONGEST_FINDINGS || strstr(buffer_text(findings), finding))
        return;
    buffer_printf(findings, "%s%s", findings->length > 0 ? "; " : "", finding);
    if (findings->length > LONGEST_FINDINGS)
        buffer_printf(findings, "; for any more, inspect this file alone");
}

static void survey_need(struct survey *survey, const struct need *need)
{
    const char *provider = providers_find(survey->providers, need);
    if (provider && !providers_default_lacks(survey->providers, need)) {
        add_finding(survey, providers_des_has(need) ? TRIPLE_DES : FINE, NULL);
        return;
    }
    char *finding = provider ? text_format("needs %s (served by %s)", need->name, provider)
                             : text_format("needs %s (MISSING)", need->name);
    add_finding(survey, provider ? AVAILABLE : MISSING, finding);
    free(finding);
}

static void survey_item(struct survey *survey, const struct item *item)
{
    /* Manuals are full of sample certificates with their middles left out. */
    if (item->format == FORMAT_UNKNOWN ||
        (item->format == FORMAT_DAMAGED && item->wrapping.encoding == ENCODING_PEM))
        return;
    add_finding(survey, FINE, NULL);
    if (item->format == FORMAT_ENC)
        add_finding(survey, UNCERTAIN, "an `openssl enc` file, which does not record its cipher");
    for (size_t i = 0; i < item->need_count; i++)
        survey_need(survey, &item->needs[i]);
    if (item->lacks_mac && item->need_count > 0)
        add_finding(survey, FINE, "it has no MAC, so PHP, Ruby and Node refuse it");
    if (item->obstacle)
        add_finding(survey, FAULTY, item->obstacle);
    if (item_has_problem(item)) {
        char *finding = item_problem_with_line(item);
        add_finding(survey, FAULTY, finding);
        free(finding);
    }
}

static void survey_items(struct survey *survey, struct bytes file)
{
    struct contents contents;
    contents_read(&contents, file);
    for (size_t i = 0; i < contents.count; i++)
        survey_item(survey, &contents.items[i]);
    if (contents.has_too_many)
        add_finding(survey, FAULTY, "it has more items than inspect reads");
    contents_free(&contents);
}

/* It reads the start first, as that shows that most large files cannot hold a key. */
static int survey_content(struct survey *survey, const char *path)
{
    struct buffer content = {0};
    int error = buffer_read_file(&content, path, FIRST_LOOK);
    if (error == EFBIG && !contents_may_follow(bytes_in(&content))) {
        buffer_free(&content);
        return 0;
    }
    if (error == EFBIG) {
        buffer_free(&content);
        error = buffer_read_file(&content, path, CONTENTS_SIZE_LIMIT);
    }
    if (!error || error == EFBIG)
        survey_items(survey, bytes_in(&content));
    buffer_free(&content);
    return error;
}

static void survey_file(const char *path, int error, void *context)
{
    struct survey *survey = context;
    memset(survey->has, 0, sizeof survey->has);
    survey->has[UNRELATED] = true;
    error = error ? error : survey_content(survey, path);
    if (error == EFBIG && survey->has[FAULTY])
        buffer_free(&survey->findings); /* the size limit cut an item short; that is no damage */
    if (error && (error != EFBIG || survey->has[FAULTY])) {
        char *finding = text_format("it cannot be read: %s", strerror(error));
        add_finding(survey, FAULTY, finding);
        free(finding);
    }
    if (survey->findings.length > 0) {
        char *name = path_for_message(path);
        report_print("%s: %s", name, survey->findings.bytes);
        free(name);
    }
    buffer_free(&survey->findings);
    const enum category *worst = worst_first;
    while (!survey->has[*worst])
        worst++;
    survey->counts[*worst]++;
    survey->file_count++;
}

bool survey_directory(const struct providers *providers, const char *directory)
{
    struct survey survey = {.providers = providers};
    walk_directory(directory, survey_file, &survey);

    char *name = path_for_message(directory);
    report_print("%lu file%s under %s", survey.file_count, survey.file_count == 1 ? "" : "s", name);
    free(name);
    for (size_t i = 0; i < CATEGORIES; i++)
        if (survey.counts[worst_first[i]] > 0)
            report_print("  %lu %s", survey.counts[worst_first[i]], totals[worst_first[i]]);
    return survey.counts[MISSING] + survey.counts[FAULTY] == 0;
}
