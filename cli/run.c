/* des-provider run: one command gets the configuration in force, with the provider added. */
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "commands.h"
#include "os/os.h"
#include "probe/trial.h"
#include "util/options.h"

/* OpenSSL takes a missing file for an empty one. */
static bool read_base(struct config *base, struct report *report)
{
    struct stat status;
    bool is_missing = stat(base->path, &status) != 0 && errno == ENOENT;
    return (is_missing || config_read(base, report)) && config_parse(base, report);
}

/*
 * The base is included rather than copied, as it may hold a PIN. That will not do for a pipe, for
 * a file with a byte-order mark, or for an outer run's file, which may go first. Returns whether
 * the result is fit for others to read.
 */
static bool refer_to_base(struct buffer *result, const struct config *base,
                          const struct buffer *text)
{
    struct stat status;
    const char *original = buffer_text(&base->text);
    size_t mark = begins_with(original, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0;
    bool is_file = stat(base->path, &status) == 0 && S_ISREG(status.st_mode);
    bool is_temporary = begins_with(original, TEMPORARY_HEADING);

    buffer_printf(result, "%s", is_temporary ? "" : TEMPORARY_HEADING);
    if (!is_file || mark > 0 || is_temporary) {
        buffer_add(result, text->bytes + mark, text->length - mark);
        return base->text.length == 0 || (is_file && is_temporary && (status.st_mode & S_IROTH));
    }
    char *path = os_absolute(base->path);
    syntax_add_setting(result, ".include", path);
    buffer_add(result, text->bytes + base->text.length, text->length - base->text.length);
    free(path);
    return true;
}

static void warn_of_limits(const struct request *request, struct report *report)
{
    if (!request->prefer)
        warning(report, "Triple-DES stays with its present provider, as preferring this one would "
                        "upset default_properties");
    if (!request->node)
        warning(report,
                "Node.js will not have DES, as the section that nodejs_conf names cannot take it");
}

/* Where the whole cannot be had without harm, single DES is still worth having. */
static bool find_best(struct buffer *text, bool *is_public, const struct trial *trial,
                      struct request *request, struct report *report)
{
    static const struct {
        bool prefer, node;
    } attempts[] = {{true, true}, {true, false}, {false, true}, {false, false}};

    bool passed = false;
    for (size_t i = 0; !passed && i < COUNT(attempts); i++) {
        struct buffer whole = {0};
        request->prefer = attempts[i].prefer;
        request->node = attempts[i].node;
        compose_block(&whole, trial->base, trial->base->text.length, request);
        buffer_free(text);
        *is_public = refer_to_base(text, trial->base, &whole);
        buffer_free(&whole);
        passed = trial_judge(trial, text, request, &(struct report){0});
    }
    trial_judge(trial, text, request, report);
    if (passed)
        warn_of_limits(request, report);
    return passed;
}

static int start(const struct options *options)
{
    char *path = config_path_in_force();
    struct config base = {.path = path};
    struct request request = request_in(options);
    struct trial trial = {0};
    struct report report = {.stream = stderr};
    struct buffer text = {0};
    bool is_public = false;
    bool is_ready = read_base(&base, &report) && trial_begin(&trial, &base, &request, &report) &&
                    find_best(&text, &is_public, &trial, &request, &report);
    trial_free(&trial);
    config_free(&base);
    free(path);

    int status = is_ready ? os_run(options->operands, &text, !is_public) : REFUSED;
    buffer_free(&text);
    return status;
}

const struct command run_command = {
    "run",
    start,
    "give DES to one command",
    "des-provider run [--module PATH] [--set KEY=VALUE]... [--] COMMAND...",
    "Runs a command, and all that it starts, with this provider's DES and Triple-DES on top of\n"
    "the configuration in force. Node.js gets them too. It refuses under FIPS.",
    "the command's; 1 refused; 2 bad usage; 126 cannot run it; 127 no such command.",
    {[OPT_MODULE] = true, [OPT_SET] = true},
    .needed_operand = "command",
    .runs_command = true,
    .most_operands = INT_MAX,
};
