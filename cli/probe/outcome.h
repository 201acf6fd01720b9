/* What a program gets from a configuration, found by loading it. */
#ifndef CLI_OUTCOME_H
#define CLI_OUTCOME_H

#include "config/sections.h"
#include "util/report.h"

enum finding_kind {
    /* What must not change behind anyone's back. */
    FIPS,      /* present if only FIPS algorithms are served */
    PROVIDER,  /* what it calls itself, or "not loaded" */
    TLS,       /* the policy's settings, and what libssl makes of them */
    PROPERTY,  /* a clause of the default query, other than ours */
    OPTION,    /* any other setting that programs read as they start */
    ALGORITHM, /* who serves it */
    COMPARED_KINDS,

    STATE = COMPARED_KINDS, /* named below */
    SELF_TEST,              /* for each of our algorithms, in order: one of the results below */
    SERVER,                 /* who serves that one, if anyone does */
};

#define STATE_ERROR "error"     /* why the configuration does not load */
#define STATE_FOREIGN "foreign" /* an option that only Red Hat's libcrypto knows */
#define STATE_MODULE "module"   /* this and the next two: only if des is active */
#define STATE_VERSION "version"
#define STATE_BUILD "build"
#define STATE_MODULE_ERROR                                                               \
    "module error"                /* why a listed des is not active; "" if it would load \
                                   */
#define STATE_TLS_SUITES "suites" /* present if libssl has Triple-DES suites */

#define FIPS_ONLY "FIPS-only operation"
#define OUR_NAME "des-provider"
#define RESULT_PASSED "passed"
#define RESULT_FAILED "FAILED"
#define RESULT_NOT_OFFERED "not offered"

struct finding {
    enum finding_kind kind;
    const char *name, *value;
};

struct outcome {
    struct finding *findings;
    size_t count;
    struct buffer storage;
};

void outcome_observe(struct outcome *outcome, const struct buffer *text, enum app app);
void outcome_free(struct outcome *outcome);

/* NULL if there is no such finding. */
const char *outcome_value(const struct outcome *outcome, enum finding_kind kind, const char *name);

/* Whether that is the name of a loaded copy of our module. It may be NULL. */
bool outcome_is_ours(const struct outcome *outcome, const char *provider);

/* Whether programs have their everyday algorithms, or else lack them only because of FIPS. */
bool outcome_has_basics(const struct outcome *outcome);

/* The first of our algorithms with each fault, or NULL. */
struct faults {
    const char *failed, *unserved, *served_by_another;
};
struct faults outcome_faults(const struct outcome *outcome);

#define SELF_TEST_FIX                                                                              \
    "DES3-WRAP and PBKDF1 need SHA-1 from the default provider, so activate that; for any other, " \
    "set \"backend = portable\" and report it"

/* Either value is NULL if that side lacks the finding. */
struct change {
    enum finding_kind kind;
    const char *name, *was, *now;
};

/* Takes the next change. `*cursor` starts at 0. */
bool outcome_next_change(const struct outcome *before, const struct outcome *after, size_t *cursor,
                         struct change *change);
void describe_change(const struct change *change, struct report *report);

/* Warns of settings that do harm where programs get our algorithms without asking for them. */
void outcome_warn_of_hazards(const struct outcome *outcome, struct report *report);

#endif
