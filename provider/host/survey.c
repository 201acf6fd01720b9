/*
 * The core tells a new watcher all that it has missed, so a watch that ends at once is a survey.
 * A lasting watch would be simpler, but could not be ended: at teardown there is no telling whether
 * the library context still exists.
 */
#include "survey.h"

#include <stdatomic.h>
#include <string.h>

/*
 * What the callbacks fill in. They run under libcrypto's locks, and may call nothing of OpenSSL's.
 * Until the watch ends, other threads' changes reach them too, but only after all that was missed.
 */
struct watch {
    struct survey *survey;
    size_t room; /* for the defaults */
    atomic_size_t count;
    atomic_bool has_defaults;
};

static int note_provider(const OSSL_CORE_HANDLE *provider, void *data)
{
    struct watch *watch = data;
    size_t place = atomic_fetch_add(&watch->count, 1);
    if (place < MOST_PROVIDERS)
        watch->survey->providers[place] = provider;
    return 1;
}

static int ignore_removal(const OSSL_CORE_HANDLE *provider, void *data)
{
    (void)provider;
    (void)data;
    return 1;
}

static int note_defaults(const char *defaults, void *data)
{
    struct watch *watch = data;
    if (!atomic_exchange(&watch->has_defaults, true)) {
        watch->survey->defaults_size = strlen(defaults) + 1;
        if (watch->survey->defaults_size <= watch->room)
            memcpy(watch->survey->defaults, defaults, watch->survey->defaults_size);
    }
    return 1;
}

static void discard(const struct host *host, struct survey *survey, size_t room)
{
    host_free(host, survey, sizeof *survey + room);
}

static struct survey *watch_briefly(const struct host *host, size_t room)
{
    struct survey *survey = host_allocate(host, sizeof *survey + room, "a list of providers");
    if (!survey)
        return NULL;
    struct watch watch = {.survey = survey, .room = room};
    bool watched = host->watch(host->handle, note_provider, ignore_removal, note_defaults, &watch);
    if (watched)
        host->stop_watching(host->handle);
    survey->count = watch.count;

    /* Even empty defaults are reported, so their absence is a fault and not a free hand. */
    if (!watched || !watch.has_defaults || survey->count > MOST_PROVIDERS) {
        discard(host, survey, room);
        (void)FAIL(&host->errors, ERR_R_OPERATION_FAIL, "cannot list the active providers");
        return NULL;
    }
    size_t needed = survey->defaults_size;
    if (needed <= room)
        return survey;
    discard(host, survey, room);
    return watch_briefly(host, needed);
}

static bool are_alike(const struct survey *a, const struct survey *b)
{
    return memcmp(a->providers, b->providers, sizeof a->providers) == 0 &&
           strcmp(a->defaults, b->defaults) == 0;
}

static const struct survey *keep(struct surveys *surveys, struct survey *survey)
{
    for (const struct survey *known = surveys->newest; known; known = known->older) {
        if (are_alike(known, survey)) {
            discard(surveys->host, survey, survey->defaults_size);
            return known;
        }
    }
    survey->older = surveys->newest;
    return surveys->newest = survey;
}

const struct survey *survey_take(struct surveys *surveys)
{
    enum { USUAL_ROOM = 128 };
    /* The core knows a watcher by its provider alone, so one thread could end another's watch. */
    if (!CRYPTO_THREAD_write_lock(surveys->lock))
        return NULL;
    struct survey *survey = watch_briefly(surveys->host, USUAL_ROOM);
    const struct survey *kept = survey ? keep(surveys, survey) : NULL;
    surveys->last = kept; /* under the lock, or an earlier survey could replace a later one */
    CRYPTO_THREAD_unlock(surveys->lock);
    return kept;
}

int surveys_init(struct surveys *surveys, const struct host *host)
{
    *surveys = (struct surveys){.host = host, .lock = host_new_lock(host)};
    return surveys->lock != NULL;
}

void surveys_finish(struct surveys *surveys)
{
    for (struct survey *survey = surveys->newest, *older; survey; survey = older) {
        older = survey->older;
        discard(surveys->host, survey, survey->defaults_size);
    }
    CRYPTO_THREAD_lock_free(surveys->lock);
}

size_t survey_place_of(const struct survey *survey, const OSSL_CORE_HANDLE *provider)
{
    size_t place = 0;
    while (place < survey->count && survey->providers[place] != provider)
        place++;
    return place;
}

const OSSL_CORE_HANDLE *survey_find(const struct survey *survey, const struct host *host,
                                    const char *name)
{
    for (size_t i = 0; i < survey->count; i++)
        if (strcmp(host->name_of(survey->providers[i]), name) == 0)
            return survey->providers[i];
    return NULL;
}
