#include "settings.h"

#include "../../provider/settings.h"
#include "buffer.h"

const char *setting_name(enum setting setting)
{
    static const char *const names[SETTINGS] = {SETTING_BACKEND, SETTING_ALGORITHMS,
                                                SETTING_DECRYPT_ONLY, SETTING_READ_RC2};
    return names[setting];
}

enum setting setting_named(const char *name)
{
    enum setting setting = 0;
    while (setting < SETTINGS && !same_text(name, setting_name(setting)))
        setting++;
    return setting;
}
