#include "outcome.h"

#include <stdlib.h>
#include <string.h>

#include "child.h"
#include "os/os.h"

void outcome_observe(struct outcome *outcome, const struct buffer *text, enum app app)
{
    *outcome = (struct outcome){0};
    struct buffer *storage = &outcome->storage, request = {0};
    buffer_printf(&request, "%c", (int)app);
    buffer_add(&request, text->bytes, text->length);

    /* Loading a configuration changes a process for good, and runs code that is not ours. */
    os_isolate(observe, &request, storage);
    buffer_free(&request);
    if (storage->length < 2 || storage->bytes[storage->length - 1] != END_OF_FINDINGS ||
        storage->bytes[storage->length - 2] != 0) {
        buffer_free(storage);
        note_finding(storage, STATE, STATE_ERROR, "a program that loads it crashes");
        buffer_printf(storage, "%c", END_OF_FINDINGS);
    }

    for (const char *next = storage->bytes; *next != END_OF_FINDINGS;) {
        struct finding finding = {.kind = (enum finding_kind)(unsigned char)*next,
                                  .name = next + 1};
        finding.value = finding.name + strlen(finding.name) + 1;
        next = finding.value + strlen(finding.value) + 1;
        if (outcome_value(outcome, finding.kind, finding.name))
            continue;
        outcome->findings = grow(outcome->findings, outcome->count + 1, sizeof finding);
        outcome->findings[outcome->count++] = finding;
    }
}

void outcome_free(struct outcome *outcome)
{
    free(outcome->findings);
    buffer_free(&outcome->storage);
}

const char *outcome_value(const struct outcome *outcome, enum finding_kind kind, const char *name)
{
    for (size_t i = 0; i < outcome->count; i++)
        if (outcome->findings[i].kind == kind && same_text(outcome->findings[i].name, name))
            return outcome->findings[i].value;
    return NULL;
}

bool outcome_is_ours(const struct outcome *outcome, const char *provider)
{
    return same_text(outcome_value(outcome, PROVIDER, provider), OUR_NAME);
}

bool outcome_has_basics(const struct outcome *outcome)
{
    return outcome_value(outcome, ALGORITHM, "the digest SHA2-256") ||
           outcome_value(outcome, FIPS, FIPS_ONLY);
}

struct faults outcome_faults(const struct outcome *outcome)
{
    struct faults faults = {0};
    for (size_t i = outcome->count; i-- > 0;) {
        const struct finding *test = &outcome->findings[i];
        if (test->kind != SELF_TEST || same_text(test->value, RESULT_NOT_OFFERED))
            continue;
        const char *server = outcome_value(outcome, SERVER, test->name);
        if (same_text(test->value, RESULT_FAILED))
            faults.failed = test->name;
        if (!server)
            faults.unserved = test->name;
        else if (!outcome_is_ours(outcome, server) && !begins_with(test->name, "RC2"))
            faults.served_by_another = test->name; /* any other RC2 does more than ours */
    }
    return faults;
}

bool outcome_next_change(const struct outcome *before, const struct outcome *after, size_t *cursor,
                         struct change *change)
{
    while (*cursor < before->count + after->count) {
        size_t index = (*cursor)++;
        bool is_old = index < before->count;
        const struct finding *finding =
            is_old ? &before->findings[index] : &after->findings[index - before->count];
        *change = (struct change){finding->kind, finding->name,
                                  outcome_value(before, finding->kind, finding->name),
                                  outcome_value(after, finding->kind, finding->name)};
        if (change->kind < COMPARED_KINDS && !same_text(change->was, change->now) &&
            (is_old || !change->was))
            return true;
    }
    return false;
}

void describe_change(const struct change *change, struct report *report)
{
    static const char *const words[COMPARED_KINDS][2] = {
        [FIPS] = {"", "off"},
        [PROVIDER] = {"provider ", "absent"},
        [TLS] = {"TLS policy, ", "not set"},
        [PROPERTY] = {"default property ", "not set"},
        [OPTION] = {"setting ", "not set"},
        [ALGORITHM] = {"provider of ", "none"},
    };
    const char *prefix = words[change->kind][0], *nothing = words[change->kind][1];
    detail(report, "%s%s: before, %.60s; after, %.60s", prefix, change->name,
           change->was ? change->was : nothing, change->now ? change->now : nothing);
}

static bool serves_any(const struct outcome *outcome, const char *family)
{
    for (size_t i = 0; i < outcome->count; i++) {
        const struct finding *server = &outcome->findings[i];
        if (server->kind == SERVER && begins_with(server->name, family) &&
            outcome_is_ours(outcome, server->value))
            return true;
    }
    return false;
}

void outcome_warn_of_hazards(const struct outcome *outcome, struct report *report)
{
    const char *build = outcome_value(outcome, STATE, STATE_BUILD);
    bool is_decrypt_only = build && strstr(build, "decrypt only");
    bool has_legacy =
        outcome_value(outcome, PROVIDER, "legacy") && !outcome_is_ours(outcome, "legacy");

    if (is_decrypt_only && serves_any(outcome, "DES-EDE")) {
        warning(report, "decrypt_only is set while this provider's Triple-DES is preferred");
        detail(report, "PostgreSQL's pgp_sym_encrypt ignores the refusal, and returns the "
                       "plaintext inside its output");
        detail(report, "programs that build CFB or MS-CHAP from ECB can no longer read either");
        fix(report, "drop decrypt_only, or leave Triple-DES to the default provider: do not "
                    "prefer this one, or name only single DES in \"algorithms\"");
    } else if (is_decrypt_only && has_legacy) {
        warning(report, "decrypt_only is set beside the legacy provider, so whether a program can "
                        "encrypt with DES depends on the order in which it loads the two");
        fix(report, "drop one of them");
    }
    if (has_legacy && serves_any(outcome, "RC2")) {
        warning(report, "read_rc2 takes RC2 from the legacy provider, so programs cannot write it");
        fix(report, "drop read_rc2: the legacy provider reads RC2 too");
    }
}
