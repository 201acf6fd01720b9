#include "removal.h"

#include "config/query.h"

/* What one of our lines does for other people's. */
enum use { ONLY_DES, LEADS_IN = 1, LEADS_TO_PROPERTIES = 2, LEADS_TO_PROVIDERS = 4, OTHER_USE = 8 };

static bool assigns(const struct source_line *line, const char *section, const char *key)
{
    return same_text(line->section, section) && same_text(line->key, key);
}

static enum use use_of(const struct source_line *line, const struct sections *sections)
{
    if (same_text(line->section, sections->des.section) || same_text(line->key, "des") ||
        same_text(line->key, "default_properties"))
        return ONLY_DES;
    if (assigns(line, "default", app_key(APP_DEFAULT)))
        return LEADS_IN;
    if (assigns(line, sections->init, "alg_section"))
        return LEADS_TO_PROPERTIES;
    if (assigns(line, sections->init, "providers") ||
        assigns(line, sections->providers, "default") ||
        assigns(line, listed_provider(sections, "default").section, "activate"))
        return LEADS_TO_PROVIDERS;
    return OTHER_USE;
}

/* Keeps our lines with those uses, and any header without which a later line would move. */
static void cut(struct config *base, const struct edit *edit, unsigned kept_uses)
{
    const struct config *present = &edit->present;
    const struct source *source = &present->source;
    struct buffer roles = {0};
    buffer_add(&roles, edit->roles.bytes, edit->roles.length);
    const char *open = "default";
    for (const struct source_line *line = source->lines; line < source->lines + source->count;
         line++) {
        const struct source_line *header = &source->lines[line->header], *kept = NULL;
        if (line->role == BLOCK_OURS && line->file == source->file) {
            kept = kept_uses & use_of(line, &present->sections[APP_DEFAULT]) ? line : NULL;
        } else if (!same_text(open, header->section) && header->is_header) {
            kept = header->role == BLOCK_OURS && header->file == source->file ? header : NULL;
            open = header->section;
        }
        if (kept)
            roles.bytes[kept->number - 1] = BLOCK_EDIT;
    }
    config_free(base);
    *base = (struct config){present->path, present->root, .with_block = present};
    block_remove(&base->text, &present->text, &roles);
    config_parse(base, &(struct report){0});
    buffer_free(&roles);
}

/* Our default_properties holds a copy of the file's own, which may have been edited since. */
static bool is_loss(const struct change *change, const struct config *present, enum app app)
{
    const struct source_line *query =
        source_find(&present->source, present->sections[app].properties, "default_properties");
    return change->kind < TLS_EFFECT && change->was && !same_text(change->was, OUR_NAME) &&
           !(change->kind == PROPERTY && query && query->role == BLOCK_OURS);
}

static bool loses_nothing(const struct config *present, const struct outcome now[APPS],
                          const struct outcome after[APPS], struct report *report)
{
    unsigned count = 0;
    for (enum app app = 0; app < APPS; app++) {
        const char *error = outcome_fact(&after[app], LOAD_ERROR);
        if (error && !outcome_fact(&now[app], LOAD_ERROR)) {
            detail(report, "%s", error);
            return false;
        }
        struct change change;
        for (size_t at = 0; outcome_next_change(&now[app], &after[app], &at, &change);)
            if (is_loss(&change, present, app))
                describe_change(&change, &count, report);
    }
    return count == 0;
}

/* The block overrides what is written above it later. */
static void tell_of_gains(const struct outcome *now, const struct outcome *after,
                          struct report *report)
{
    unsigned count = 0;
    struct change change;
    for (size_t at = 0; outcome_next_change(now, after, &at, &change);) {
        if (change.kind >= TLS_EFFECT || change.was || begins_with(change.name, PREFERENCE))
            continue;
        if (count == 0)
            fact(report, "note", "the block was overriding some of the file's own lines");
        describe_change(&change, &count, report);
    }
}

bool remove_block(struct config *base, struct outcome now[APPS], const struct edit *edit,
                  struct report *report)
{
    static const unsigned attempts[] = {
        0,
        LEADS_IN,
        LEADS_IN | LEADS_TO_PROPERTIES,
        LEADS_IN | LEADS_TO_PROVIDERS,
        LEADS_IN | LEADS_TO_PROPERTIES | LEADS_TO_PROVIDERS,
        LEADS_IN | LEADS_TO_PROPERTIES | LEADS_TO_PROVIDERS | OTHER_USE,
    };
    const struct config *present = &edit->present;
    if (!edit->has_block || !present->parsed) {
        cut(base, edit, 0);
        return true;
    }
    struct outcome after[APPS] = {0};
    bool is_safe = false;
    size_t tried = 0;
    outcomes_observe(now, &present->whole);
    while (!is_safe && tried < COUNT(attempts)) {
        cut(base, edit, attempts[tried++]);
        outcomes_free(after);
        outcomes_observe(after, &base->whole);
        is_safe = loses_nothing(present, now, after, &(struct report){0});
    }
    if (!is_safe) {
        problem(report, "lines added to %s rely on the block, and would stop working without it",
                present->path);
        loses_nothing(present, now, after, report);
        fix(report, "write what they need above the block, and run this again");
    } else {
        if (tried > 1)
            fact(report, "note", "keeping those lines of the block that lines added since rely on");
        tell_of_gains(&now[APP_DEFAULT], &after[APP_DEFAULT], report);
    }
    outcomes_free(after);
    return is_safe;
}
