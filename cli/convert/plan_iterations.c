/* Chooses the iteration count of each part that is to have a password. */
#include "iterations.h"
#include "job.h"

static int larger(int a, int b)
{
    return a > b ? a : b;
}

static int smaller(int a, int b)
{
    return a < b ? a : b;
}

static void give_to_all(struct part *part, int count)
{
    part->new_iterations = part->new_password ? count : 0;
    for (size_t i = 0; i < part->count; i++)
        give_to_all(&part->parts[i], count);
}

/* Raises each part to `level`, lowers none, and returns the total. */
static int64_t raise_to(struct part *part, int level)
{
    int least = password_is_empty(part->new_password)
                    ? smaller(level, iteration_counts.empty_password)
                    : level;
    part->new_iterations = part->new_password ? larger(least, part->protection.iterations) : 0;
    int64_t total = part->new_iterations;
    for (size_t i = 0; i < part->count; i++)
        total += raise_to(&part->parts[i], level);
    return total;
}

static int dotnet_total_for(const struct part *pkcs12)
{
    return password_is_empty(pkcs12->new_password) ? iteration_counts.dotnet_total_without_password
                                                   : iteration_counts.dotnet_total;
}

/*
 * Finds by bisection the highest level, up to the default, whose total .NET accepts. The MAC gets
 * that level too, or it would be the cheap place to test guesses at the password.
 */
static void raise_within_limit(struct part *pkcs12)
{
    int fits = 0, too_high = iteration_counts.pkcs12_part + 1;
    while (too_high - fits > 1) {
        int level = (fits + too_high) / 2;
        if (raise_to(pkcs12, level) <= dotnet_total_for(pkcs12))
            fits = level;
        else
            too_high = level;
    }
    /* If no level fits, the old file was over the limit already. */
    raise_to(pkcs12, fits > 0 ? fits : iteration_counts.empty_password);
}

void job_plan_iterations(const struct job *job, struct part *top)
{
    const struct conversion *conversion = job->conversion;
    int for_key =
        conversion->target == TO_3DES ? iteration_counts.triple_des_key : iteration_counts.aes_key;
    if (conversion->iterations > 0)
        give_to_all(top, conversion->iterations);
    else if (top->kind == PART_PKCS12 && !job_writes_pem(job))
        raise_within_limit(top);
    else
        give_to_all(top, larger(for_key, job->most_iterations));
}

struct workload {
    int64_t total;
    int most, parts;
};

static void add_workload(struct workload *workload, const struct part *part)
{
    workload->total += part->new_iterations;
    workload->most = larger(workload->most, part->new_iterations);
    workload->parts += part->new_iterations > 0;
    for (size_t i = 0; i < part->count; i++)
        add_workload(workload, &part->parts[i]);
}

int job_iterations_for_dotnet(const struct part *pkcs12, const char **loader)
{
    struct workload workload = {0};
    add_workload(&workload, pkcs12);
    workload.total -= pkcs12->new_iterations; /* .NET leaves the MAC out of the total */
    if (workload.most > iteration_counts.dotnet_part ||
        workload.total > iteration_counts.dotnet_total)
        *loader = "X509CertificateLoader";
    else if (workload.total > dotnet_total_for(pkcs12))
        *loader = "X509Certificate2, when it is given bytes and no password,";
    else
        return 0;
    int share = dotnet_total_for(pkcs12) / larger(workload.parts, 1);
    return larger(1, smaller(share, iteration_counts.pkcs12_part));
}
