#include "request.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "os/os.h"

/* Makes `path` the module if none is chosen yet and it can be read. Otherwise frees `path`. */
static bool take_module(struct request *request, char *path)
{
    bool is_taken = !request->module && path && access(path, R_OK) == 0;
    if (is_taken)
        request->module = path;
    else
        free(path);
    return is_taken;
}

char *request_usual_module(void)
{
    char *beside = os_beside_program(MODULE_FILE); /* as in a build directory */
    if (beside && access(beside, R_OK) == 0)
        return beside;
    free(beside);
    return text_format("%s", INSTALLED_MODULE);
}

bool request_read(struct request *request, const struct options *options, const struct config *base,
                  struct report *report)
{
    const char *module = options->values[OPT_MODULE];
    *request = (struct request){.module = module ? os_absolute(module) : NULL,
                                .prefer = options->values[OPT_PREFER],
                                .node = options->values[OPT_NODE]};
    memcpy(request->settings, options->settings, sizeof request->settings);

    const struct sections *sections = &base->sections[APP_DEFAULT];
    request->is_module_named = sections_activates(sections, sections->des.section) &&
                               take_module(request, sections_module_path(sections, &sections->des));
    if (!request->module)
        request->module = request_usual_module();
    if (access(request->module, F_OK) == 0)
        return true;
    report_problem(report, "the module is missing: %s: %s", request->module, strerror(errno));
    report_fix(report, "install des-provider, or give the path of " MODULE_FILE " with --module");
    return false;
}
