/* Proves that a rewritten file lost no text. */
#include "job.h"

/* Compares the bytes outside the spans that were to change, at every depth. */
static bool has_same_text(const struct job *job, const struct span *old, const struct span *new)
{
    if (old->inner_count != new->inner_count)
        return false;
    size_t old_at = 0, new_at = 0;
    for (size_t i = 0; i < old->inner_count; i++) {
        const struct span *was = &old->inner[i], *now = &new->inner[i];
        if (!job_rewrites_span(job, was))
            continue;
        if (!bytes_equal(bytes_between(old->content, old_at, was->start),
                         bytes_between(new->content, new_at, now->start)) ||
            !has_same_text(job, was, now))
            return false;
        old_at = was->end;
        new_at = now->end;
    }
    return old->inner_count == 0 ||
           bytes_equal(bytes_skip(old->content, old_at), bytes_skip(new->content, new_at));
}

bool job_prove_text(struct job *job, const struct contents *result)
{
    return job_prove_spans(job, &job->input->file) && job_prove_container(job, &job->input->file) &&
           (has_same_text(job, &job->input->file, &result->file) ||
            job_refuse_result(job, "differs from the old file outside its keys"));
}
