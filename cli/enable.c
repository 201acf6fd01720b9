/* des-provider enable: adds a block to a configuration, once a copy has proved it harmless. */
#include "commands.h"
#include "config/edit.h"
#include "os/os.h"
#include "probe/trial.h"

/* The block belongs at the end, but one that is right need not move for lines added after it. */
static bool is_already_so(const struct edit *edit, const struct trial *trial,
                          const struct request *request)
{
    struct buffer in_place = {0};
    struct report ignored = {0};
    compose_block(&in_place, &edit->base, edit->base.gap.offset, request);
    bool is_so = edit->base.gap.offset < edit->base.text.length &&
                 buffer_equals(&in_place, &edit->present.text) &&
                 trial_judge(trial, &in_place, request, &ignored);
    buffer_free(&in_place);
    return is_so;
}

static void say_what_is_served(const struct config *base, const struct request *request)
{
    puts("DES is enabled. Programs that are running notice when they restart.");
    if (!request->prefer)
        puts("Triple-DES stays with the provider that served it; --prefer gives it to this one.");
    if (!request->node && !base->sections[APP_NODE].des.key)
        puts("Node.js is left out, as its own OpenSSL cannot be tried here; --node includes it.");
}

static bool enable(const struct edit *edit, const struct trial *trial,
                   const struct request *request, const struct options *options,
                   struct report *report)
{
    struct buffer text = {0};
    if (is_already_so(edit, trial, request))
        buffer_add(&text, edit->present.text.bytes, edit->present.text.length);
    else
        compose_block(&text, &edit->base, edit->base.text.length, request);

    config_warn_of_includes(&edit->base, report);
    bool ok = trial_judge(trial, &text, request, report);
    if (ok && buffer_equals(&text, &edit->present.text)) {
        printf("DES is already enabled in %s: nothing has changed.\n", edit->path);
    } else if (ok) {
        if (request->module && !os_is_guarded(request->module, edit->path)) {
            warning(report, "another user can rewrite %s, which every program will load",
                    request->module);
            fix(report, "install des-provider, and run the installed command");
        }
        ok = edit_apply(edit, &text, options, report);
        if (ok && !options->values[OPT_DRY_RUN])
            say_what_is_served(&edit->base, request);
    }
    buffer_free(&text);
    return ok;
}

static int start(const struct options *options)
{
    struct edit edit;
    struct request request = request_in(options);
    struct trial trial = {0};
    struct report report = {.stream = stderr};
    bool ok = edit_open(&edit, options, &report) && config_parse(&edit.base, &report) &&
              trial_begin(&trial, &edit.base, &request, &report) &&
              enable(&edit, &trial, &request, options, &report);
    if (!ok)
        fact(&report, "", "nothing has changed");
    trial_free(&trial);
    edit_free(&edit);
    return ok ? DONE : REFUSED;
}

const struct command enable_command = {
    "enable",
    start,
    "give DES to every program, by adding to openssl.cnf",
    "des-provider enable [--config FILE] [--module PATH] [--set KEY=VALUE]...\n"
    "                           [--prefer] [--node] [--dry-run]",
    "Gives DES to every program, by adding a block of lines to OpenSSL's configuration. It tries\n"
    "them on a copy first, and refuses under FIPS or if anything else would change. Running it\n"
    "again replaces the block; \"des-provider disable\" removes it.",
    "0 done; 1 refused, with the file untouched; 2 bad usage.",
    {[OPT_CONFIG] = true,
     [OPT_MODULE] = true,
     [OPT_SET] = true,
     [OPT_PREFER] = true,
     [OPT_NODE] = true,
     [OPT_DRY_RUN] = true},
    .most_operands = 0,
};
