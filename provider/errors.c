#include "errors.h"

#include <stdarg.h>

#include "dispatch.h"

bool error_queue_init(struct error_queue *errors, const OSSL_CORE_HANDLE *handle,
                      const OSSL_DISPATCH *core)
{
    *errors = (struct error_queue){
        handle,
        OSSL_FUNC_core_new_error(entry_in(core, OSSL_FUNC_CORE_NEW_ERROR)),
        OSSL_FUNC_core_set_error_debug(entry_in(core, OSSL_FUNC_CORE_SET_ERROR_DEBUG)),
        OSSL_FUNC_core_vset_error(entry_in(core, OSSL_FUNC_CORE_VSET_ERROR)),
    };
    return errors->new_error && errors->set_error_debug && errors->vset_error;
}

void error_raise(const struct error_queue *errors, const char *file, int line, const char *function,
                 int reason, const char *format, ...)
{
    int library = ERR_GET_LIB((unsigned long)reason);
    va_list arguments;
    va_start(arguments, format);
    errors->new_error(errors->handle);
    errors->set_error_debug(errors->handle, file, line, function);
    errors->vset_error(errors->handle,
                       (uint32_t)ERR_PACK(library ? library : ERR_LIB_PROV, 0, reason), format,
                       arguments);
    va_end(arguments);
}
