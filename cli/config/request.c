#include "request.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "os/os.h"

/* The one that is active, or the one beside this program, as in a build folder, or the installed.
 */
static void find_module(struct request *request, const struct sections *sections)
{
    char *found[] = {is_activated(sections, sections->des.section) ? des_module_path(sections)
                                                                   : NULL,
                     os_beside_program(MODULE_FILE), formatted("%s", INSTALLED_MODULE)};
    for (size_t i = 0; i < COUNT(found); i++) {
        if (!request->module && found[i] &&
            (i == COUNT(found) - 1 || access(found[i], R_OK) == 0)) {
            request->module = found[i];
            request->is_module_named = i == 0;
        } else {
            free(found[i]);
        }
    }
}

bool request_read(struct request *request, const struct options *options, const struct config *base,
                  struct report *report)
{
    const char *module = options->values[OPT_MODULE];
    *request = (struct request){.module = module ? os_absolute(module) : NULL,
                                .prefer = options->values[OPT_PREFER],
                                .node = options->values[OPT_NODE]};
    memcpy(request->settings, options->settings, sizeof request->settings);
    find_module(request, &base->sections[APP_DEFAULT]);
    if (access(request->module, F_OK) == 0)
        return true;
    problem(report, "the module is missing: %s: %s", request->module, strerror(errno));
    fix(report, "install des-provider, or give the path of " MODULE_FILE " with --module");
    return false;
}
