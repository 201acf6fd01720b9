/*
 * Ten times the text takes about ten times the work. The command's sources are compiled again for
 * this test, so that each basic block calls the counter below.
 */
#include "check.h"
#include "convert/job.h"

static uint64_t work;

void __sanitizer_cov_trace_pc(void); /* NOLINT(bugprone-reserved-identifier,cert-dcl*) */
void __sanitizer_cov_trace_pc(void)  /* NOLINT(bugprone-reserved-identifier,cert-dcl*) */
{
    work++;
}

#define DIGITS "QUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJ1"
#define KEY "MC4CAQAwBQYDK2VwBCIEIAcHBwcHBwcHBwcHBwcHBwcHBwcHBwcHBwcHBwcHBwcH"
#define BEGIN "-----BEGIN PRIVATE KEY-----"
#define BLOCK BEGIN "\n" KEY "\n-----END PRIVATE KEY-----\n"

/* Each text is its start, its middle many times over, and then a key. */
static const struct text {
    const char *start, *middle;
} texts[] = {
    {"", "++++++++++++++++++++++++++++++++++++++++++++ |\n"},
    {"", "- : = | > \" '\n"},
    {"", " "},
    {"", "\\\n"},
    {"", "\\\n a"},
    {"", "a"},
    {"", "Mm-_"},
    {"", "1"},
    {"", "s:1:\""},
    {"", "size 1 "},
    {"", "=3D"},
    {"\x30\x80", "\x04\x02\x30\x80"},
    {"", "abcdefghijkl\n"},
    {"", DIGITS "\n"},
    {"", DIGITS DIGITS DIGITS "\n"},
    {"", "\"" DIGITS "\" +\n"},
    {"", KEY "\n"},
    {"", "a: " KEY " "},
    {"", BLOCK},
    {"", "  " BLOCK},
    {"", "-----BEGIN "},
    {"", "x " BEGIN},
    {"", BEGIN "\n"},
    {"", "# " BEGIN " Abcdefghijk1 "},
    {"", "\n-----BEGIN A-----\nA: b\n"},
    {BEGIN "\n", "A: b\n c\n"},
    {BEGIN, "\n"},
    {"", "IhvcNAQU"},
    {"", "DEK-Info: DES-CBC,0123456789ABCDEF "},
    {"", "# IhvcNAQU" DIGITS DIGITS "-END\n"},
    {"Content-Type: application/pkcs7-mime\n", "A: " KEY "\n"},
};

static void add_times(struct buffer *out, const char *text, size_t times)
{
    for (size_t i = 0; i < times; i++)
        buffer_printf(out, "%s", text);
}

/* To read the file, and then to prove that each of its items could be replaced. */
static uint64_t work_for(const struct buffer *file)
{
    struct contents contents;
    struct job job = {.report = &(struct report){0}, .name = "old", .input = &contents};
    work = 0;
    contents_read(&contents, bytes_in(file));
    for (size_t i = 0; i < contents.count; i++)
        part_add(&job.file, PART_KEY)->is_rewritten = true;
    job_prove_spans(&job, &contents.file);
    job_prove_container(&job, &contents.file);
    part_free(&job.file);
    contents_free(&contents);
    return work;
}

enum form { PLAIN, EACH_MIDDLE_IN_BASE64, ALL_IN_BASE64, FORMS };

static uint64_t work_at_size(const struct text *text, size_t size, enum form form)
{
    struct buffer middle = {0}, file = {0}, encoded = {0};
    buffer_printf(&middle, "%s", text->middle);
    buffer_printf(&file, "%s", text->start);
    if (form == EACH_MIDDLE_IN_BASE64) {
        base64_add(&encoded, bytes_in(&middle), &(struct base64_layout){0});
        buffer_free(&middle);
        buffer_printf(&middle, "%s\n", encoded.bytes);
    }
    add_times(&file, middle.bytes, size / middle.length);
    buffer_printf(&file, "\n%s", BLOCK);
    buffer_free(&encoded);
    if (form == ALL_IN_BASE64)
        base64_add(&encoded, bytes_in(&file), &(struct base64_layout){0});
    uint64_t done = work_for(form == ALL_IN_BASE64 ? &encoded : &file);
    buffer_free(&encoded);
    buffer_free(&file);
    buffer_free(&middle);
    return done;
}

int main(void)
{
    /* Reading ahead in growing steps gives up to 25 times the work. A square would give 100. */
    enum { SIZE = 6000, MOST_GROWTH = 25 };
    for (size_t i = 0; i < COUNT(texts); i++) {
        for (enum form form = PLAIN; form < FORMS; form++) {
            uint64_t small = work_at_size(&texts[i], SIZE, form);
            uint64_t large = work_at_size(&texts[i], 10 * (size_t)SIZE, form);
            now_checking("text %zu, form %d: %llu and then %llu", i, (int)form,
                         (unsigned long long)small, (unsigned long long)large);
            CHECK(small > SIZE && large < MOST_GROWTH * small);
        }
    }
    return 0;
}
