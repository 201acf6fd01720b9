/* What a program gets from a configuration, found by loading it. */
#ifndef CLI_OUTCOME_H
#define CLI_OUTCOME_H

#include "config/sections.h"
#include "util/report.h"

enum finding_kind {
    /* What the configuration says, which must not change behind anyone's back. */
    FIPS_ONLY,   /* no name: only FIPS algorithms are served */
    PROVIDER,    /* what it calls itself, or that it is not loaded */
    TLS_SETTING, /* a line of the policy */
    PROPERTY,    /* a clause of the default query, other than ours */
    OPTION,      /* any other setting that programs read as they start */

    /* What follows from those. */
    TLS_EFFECT, /* what libssl makes of the policy */
    ALGORITHM,  /* who serves it */

    DES_SETTING, /* a line of our own section, or our clause of the query */

    /* One for each of our algorithms, in order. */
    TEST_PASSED,
    TEST_FAILED,
    NOT_OFFERED,

    /* These have no name. */
    LOAD_ERROR,     /* why the configuration does not load */
    BAD_QUERY,      /* default_properties is the cause of that */
    FOREIGN_OPTION, /* one that only Red Hat's libcrypto knows */
    MODULE_PATH,    /* this and the next two: only if des is active */
    MODULE_VERSION,
    MODULE_BUILD,
    MODULE_ERROR,     /* why a listed des is not active; "" if it would load */
    BAD_SETTING,      /* the provider's own word on that */
    SECTION_AS_VALUE, /* a setting of ours whose value is the name of a section */
    LACKS_BASICS,     /* everyday algorithms are missing, and not because of FIPS */
    LACKS_3DES_TLS,   /* libssl has no Triple-DES suites */
    END_OF_FINDINGS,  /* so the child did not crash */
};

#define OUR_NAME "des-provider"

struct finding {
    enum finding_kind kind;
    const char *name, *value;
};

struct outcome {
    struct finding *findings, *sorted;
    size_t count;
    struct buffer storage;
};

/* Fills in an outcome for each app. Free them even if they were only set to {0}. */
void outcomes_observe(struct outcome outcomes[APPS], const struct buffer *text);
void outcomes_free(struct outcome outcomes[APPS]);

/* NULL if there is no such finding. The second is for those with no name. */
const char *outcome_value(const struct outcome *outcome, enum finding_kind kind, const char *name);
const char *outcome_fact(const struct outcome *outcome, enum finding_kind kind);

/* Whether that is the name of a loaded copy of our module. It may be NULL. */
bool outcome_is_ours(const struct outcome *outcome, const char *provider);

/* The first of our algorithms with each fault, or NULL. */
struct faults {
    const char *failed, *unserved, *served_by_another;
};
struct faults outcome_faults(const struct outcome *outcome);

#define SELF_TEST_FIX                                                                              \
    "DES3-WRAP and PBKDF1 need SHA-1 from the default provider, so activate that; for any other, " \
    "reinstall des-provider, or set \"backend = scalar\""

/* Either value is NULL if that side lacks the finding. */
struct change {
    enum finding_kind kind;
    const char *name, *was, *now;
};

/* Takes the next change of a kind up to DES_SETTING. `*cursor` starts at 0. */
bool outcome_next_change(const struct outcome *before, const struct outcome *after, size_t *cursor,
                         struct change *change);

/* Adds it as a detail, unless `*count` says that there have been enough. */
void describe_change(const struct change *change, unsigned *count, struct report *report);

/* Warns of settings that do harm where programs get our algorithms without asking for them. */
void outcome_warn_of_hazards(const struct outcome *outcome, struct report *report);

#endif
