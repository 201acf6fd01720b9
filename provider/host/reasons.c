#include "reasons.h"

#include <openssl/crypto.h>
#include <openssl/proverr.h>

#include "../settings.h"

static const char *const texts[REFUSALS] = {
    [REFUSED_BY_DECRYPT_ONLY] = "encryption refused by the " SETTING_DECRYPT_ONLY " setting",
    /* Node shows no reason of more than 98 characters. */
    [REFUSED_BY_READ_RC2] = "RC2 encryption refused: use AES, or load OpenSSL's legacy provider, "
                            "or else set " SETTING_READ_RC2 " = no",
};

static bool are_loaded(const struct reasons *reasons)
{
    return reasons->strings[0].error != 0;
}

void reasons_load(struct reasons *reasons)
{
    if (are_loaded(reasons))
        return;
    int library = ERR_get_next_error_library();
    if (library <= 0 || library > ERR_LIB_MASK)
        return;
    reasons->strings[0] = (ERR_STRING_DATA){ERR_PACK(library, 0, 0), "des provider"};
    for (int i = 1; i <= REFUSALS; i++)
        reasons->strings[i] = (ERR_STRING_DATA){ERR_PACK(library, 0, i), texts[i - 1]};
    ERR_load_strings_const(reasons->strings);
}

void reasons_unload(struct reasons *reasons)
{
    /* This init fails once OPENSSL_cleanup has begun, which frees all strings without our help. */
    if (are_loaded(reasons) && OPENSSL_init_crypto(0, NULL))
        ERR_unload_strings(ERR_GET_LIB(reasons->strings[0].error), reasons->strings);
}

int reason_for(const struct reasons *reasons, enum refusal refusal)
{
    return are_loaded(reasons) ? (int)reasons->strings[refusal + 1].error : PROV_R_NOT_SUPPORTED;
}
