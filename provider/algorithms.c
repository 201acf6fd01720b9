#include "algorithms.h"

#define NAMES_OF_ROW(id, variant, mode, framing, names) [CIPHER_##id] = (names),

const char *algorithm_names(size_t index)
{
    static const char *const names[ALGORITHM_COUNT] = {
        [ALGORITHM_PBKDF1] = "PBKDF1", EACH_CIPHER(NAMES_OF_ROW) /* each with its comma */
    };
    return names[index];
}
