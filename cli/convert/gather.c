/* Makes a part of each item, and refuses a file that no password could open. */
#include <stdlib.h>

#include "formats/paths.h"
#include "formats/pkcs12.h"
#include "formats/pvk.h"
#include "iterations.h"
#include "job.h"
#include "keys.h"

static bool refuse_need(struct job *job, const struct need *need)
{
    if (job->conversion->libraries->legacy || need->operation == NEED_UNKNOWN)
        return job_refuse(job, "it needs %s, which neither this OpenSSL nor des-provider has",
                          need->name);
    job_refuse(job,
               "it needs %s, which des-provider does not have, and OpenSSL's legacy provider "
               "cannot be loaded",
               need->name);
    report_fix(job->report,
               "install that provider, or set OPENSSL_MODULES to the directory that holds it");
    return false;
}

bool job_can_open(struct job *job, const struct item *item)
{
    if (item_has_problem(item)) {
        char *problem = item_problem_with_line(item);
        job_refuse(job, "%s", problem);
        free(problem);
        return false;
    }
    if (item->iterations > (uint64_t)iteration_counts.most)
        return job_refuse(
            job, "it asks for %s%llu iterations, and the limit is %d; " ITEM_USE_ITS_WRITER,
            item->iterations == UINT64_MAX ? "over " : "", (unsigned long long)item->iterations,
            iteration_counts.most);
    for (size_t i = 0; i < item->need_count; i++)
        if (!need_provider(job->library, &item->needs[i], NULL))
            return refuse_need(job, &item->needs[i]);
    if ((int)item->iterations > job->most_iterations)
        job->most_iterations = (int)item->iterations;
    return true;
}

static bool take_keys(struct job *job, struct part *part, const struct item *item)
{
    struct bytes content = item->content;
    if (item->format != FORMAT_PEM_KEY) {
        content.length =
            item->format == FORMAT_PVK ? pvk_length(content) : ber_first(content).whole.length;
        bytes_append(&part->trailer, bytes_skip(item->content, content.length));
    }
    part->kind = PART_KEY;
    switch (item->format) {
    case FORMAT_PKCS12:
        return pkcs12_parse(part, content) == PKCS12_PARSED;
    case FORMAT_PKCS8:
        return pkcs12_parse_encrypted_key(part, ber_first(content));
    case FORMAT_CLEAR_KEY:
        return key_add_as_pkcs8(&part->content, content);
    case FORMAT_PEM_KEY:
        part->protection.kind = PROTECTION_PEM;
        buffer_add(&part->protection.method, (const char *)&item->pem_cipher,
                   sizeof item->pem_cipher);
        break;
    case FORMAT_PVK:
        if (item->need_count == 0) /* it is not encrypted */
            return key_add_from_pvk(&part->content, content, NULL, job->library);
        part->protection.kind = PROTECTION_PVK;
        break;
    default:
        return false;
    }
    bytes_append(&part->protection.data, content);
    return true;
}

/* Explains the first item that is for another program or command, if there is one. */
static bool refuse_without_keys(struct job *job)
{
    for (size_t i = 0; i < job->input->count; i++) {
        const struct item *item = &job->input->items[i];
        if (item_has_problem(item))
            return job_refuse(job, "%s: %s", item->title, item->problem);
        if (item_is_message(item) || item->format == FORMAT_ENC)
            return job_refuse(job,
                              "%s: convert is only for keys; `des-provider inspect` gives the "
                              "command that opens this file",
                              item->title);
    }
    if (job->input->surroundings.have_clear_key)
        return job_refuse(
            job,
            "its key seems to be in a comment, or split into several strings; " ITEM_SAVE_IT_ALONE);
    return job_refuse(job, job->input->file.content.length > 0
                               ? "it holds no private key, and it is not a PKCS#12 file"
                               : "it is empty");
}

static void choose_new_format(struct job *job, const struct item *item)
{
    bool is_traditional = job->conversion->target == TO_TRADITIONAL;
    bool is_key_block = item->label && item->format != FORMAT_PKCS12;
    job->needs_pem |= is_traditional ? !is_key_block : item_is_pvk_file(item);
    job->extension = is_traditional && (job->needs_pem || !item->wrapping.embedded)
                         ? ".pem"
                         : path_new_extension(job->path, item);
}

static bool gather_item(struct job *job, const struct item *item)
{
    struct part *part = part_add(&job->file, part_kind_of_public(item->format));
    part->item = item;
    if (part->kind != PART_OTHER)
        bytes_append(&part->content, item->content);
    if (!item_holds_keys(item))
        return true;
    job->has_keys = true;
    choose_new_format(job, item);
    return job_can_open(job, item) &&
           (take_keys(job, part, item) ||
            job_refuse(job, "OpenSSL cannot read the key in it; " ITEM_USE_ITS_WRITER));
}

bool job_gather(struct job *job)
{
    job->file.kind = PART_FILE;
    if (job->input->has_too_many)
        return job_refuse(job, "it has more than %d items, which is the most that convert reads",
                          CONTENTS_ITEM_LIMIT);
    for (size_t i = 0; i < job->input->count; i++)
        if (!gather_item(job, &job->input->items[i]))
            return false;
    /* A result that is being proved may hold certificates alone. */
    return job->has_keys || job->is_proof || refuse_without_keys(job);
}
