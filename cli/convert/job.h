/*
 * The conversion of one file. Its steps come in this order, each in a file of its own. One that
 * returns false has said why.
 */
#ifndef CLI_JOB_H
#define CLI_JOB_H

#include "formats/contents.h"
#include "libraries.h"
#include "protection.h"
#include "util/report.h"

enum target { TO_AES, TO_3DES, TO_PEM, TO_TRADITIONAL, TARGETS };

/* The values of --to. They are also used in the names of new files. */
extern const char *const job_target_names[TARGETS];

/* What the user asked for, which holds for every file. */
struct conversion {
    const struct libraries *libraries;
    enum target target;
    int iterations;  /* from --iterations, or 0 */
    const char *out; /* a file or a directory, or NULL */
    struct password_list passwords;
    enum { ASK_FOR_ANY_PASSWORD, ASK_FOR_SECOND_PASSWORD, ASK_FOR_NO_PASSWORD } asking;
    const struct password *new_password; /* from --passout */
    bool drops_password;                 /* --no-password */
};

struct job {
    struct conversion *conversion;
    OSSL_LIB_CTX *library;
    struct report *report;
    const char *path, *name; /* `name` is the path, quoted for messages */
    const struct contents *input;
    struct part file; /* it holds one part for each item, which functions call `top` */

    bool has_keys;         /* a key or a PKCS#12 file was found */
    const char *extension; /* for the new file */
    bool needs_pem;        /* the target cannot be written in the old file's format */
    int most_iterations;   /* of any part of the old file */
    bool is_proof;         /* the input is what we have just written */
    bool has_used_password, has_moved_certificate;
    uint64_t work_done; /* in iterations */
};

/* steps.c: takes one file through all the steps. On failure it leaves nothing behind. */
bool job_convert_file(struct conversion *conversion, const char *path, struct report *report);

/* job.c: reports a problem with the file. This and the next three always return false. */
PRINTF_LIKE(2) bool job_refuse(struct job *job, const char *format, ...);

/* job.c: `fault` follows the name of the part. */
bool job_refuse_part(struct job *job, const struct part *part, const char *fault);

/* job.c: as in "OpenSSL cannot ...", followed by its errors. */
bool job_refuse_for_openssl(struct job *job, const char *action);

/* job.c: for a proof that failed, as in "the result ...". */
bool job_refuse_result(struct job *job, const char *fault);

/* job.c: call it before deriving a key. If the work is slow, it tells the user, once. */
void job_expect_work(struct job *job, int iterations);

/* job.c: as in `the key "alias"`. The caller frees it. */
char *job_name_part(const struct part *part);

/* gather.c: finds the parts, and refuses what could not be opened with any password. */
bool job_gather(struct job *job);
bool job_can_open(struct job *job, const struct item *item);

/* open.c: opens every protected part, asking for passwords as needed. */
bool job_open(struct job *job);

/* plan.c: gives each part its new password. */
bool job_plan(struct job *job);
struct protection_settings job_protection_settings(const struct job *job, const struct part *top);

/* plan_iterations.c: gives a count to each part under `top` that has a new password. */
void job_plan_iterations(const struct job *job, struct part *top);

/*
 * plan_iterations.c: 0 if .NET accepts the planned counts. Otherwise a count that it accepts, and
 * `loader` names the way of loading that refuses them.
 */
int job_iterations_for_dotnet(const struct part *pkcs12, const char **loader);

/* write.c: makes a copy of the file in its own format, and proves it. */
bool job_write_as_copy(struct buffer *out, struct job *job);
bool job_write_item(struct replacement *out, struct job *job, const struct part *top);

/* write_pem.c: makes PEM instead, and proves it. If both buffers are one, the keys come first. */
bool job_write_as_pem(struct buffer *keys, struct buffer *certificates, struct job *job);

/* prove_parts.c: opens `result` with the default provider alone, and compares the parts. */
bool job_prove_parts(struct job *job, const struct contents *result, const struct part *expected);

/* prove_spans.c: whether each span in `outer` that is to be replaced holds just one whole value. */
bool job_prove_spans(struct job *job, const struct span *outer);

/* prove_container.c: whether the text of `outer` can take values of a new length. */
bool job_prove_container(struct job *job, const struct span *outer);

/* prove_text.c: whether the two files differ only in the items that were to be replaced. */
bool job_prove_text(struct job *job, const struct contents *result);

/* remarks.c: says what was written, and whatever else the user would not expect. */
void job_print_remarks(const struct job *job, const char *new_names);

/* job.c: whether the result is a new PEM file, and not a copy of the old one. */
bool job_writes_pem(const struct job *job);

/* job.c: whether any item in this span of the old file is to be replaced. */
bool job_rewrites_span(const struct job *job, const struct span *span);

#endif
