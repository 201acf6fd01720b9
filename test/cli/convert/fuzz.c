/* A libFuzzer target for all that convert does between reading a file and writing one. */
#include "check.h"
#include "convert/job.h"

static struct libraries libraries;

int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    CHECK(libraries_open(&libraries));
    return 0;
}

/* Whatever opens must convert, unless its text cannot take a new key or PEM has nothing to hold. */
static void convert(struct job *job)
{
    struct buffer keys = {0}, certificates = {0};
    bool has_pem = part_count(&job->file, PART_KEY) + part_count(&job->file, PART_CERTIFICATE) +
                       part_count(&job->file, PART_REVOCATION_LIST) >
                   0;
    if (job_writes_pem(job))
        CHECK(job_write_as_pem(&keys, &certificates, job) == has_pem);
    else if (job_prove_spans(job, &job->input->file) && job_prove_container(job, &job->input->file))
        CHECK(job_write_as_copy(&keys, job));
    job_print_remarks(job, "new");
    buffer_free(&keys);
    buffer_free(&certificates);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct password new_password = {.text = {"hazel", 5, 0}};
    size_t choice = size / TARGETS % 4;
    struct conversion conversion = {.libraries = &libraries,
                                    .target = size % TARGETS,
                                    .asking = ASK_FOR_NO_PASSWORD,
                                    .new_password = choice == 0 ? &new_password : NULL,
                                    .drops_password = choice == 1};
    struct contents contents;
    contents_read(&contents, (struct bytes){data, size});
    struct job job = {.conversion = &conversion,
                      .library = libraries.full,
                      .report = &(struct report){.stream = stdout},
                      .path = "input",
                      .name = "input",
                      .input = &contents};
    password_list_use(&conversion.passwords, (struct bytes){(const unsigned char *)"walnut", 6});
    if (job_gather(&job) && job_open(&job) && job_plan(&job))
        convert(&job);
    else
        CHECK(job.report->problems == 1);
    part_free(&job.file);
    contents_free(&contents);
    password_list_free(&conversion.passwords);
    return 0;
}
