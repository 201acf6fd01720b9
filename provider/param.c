#include "param.h"

#include <float.h>
#include <limits.h>

#include <openssl/err.h>
#include <openssl/params.h>
#include <openssl/proverr.h>

#include "host/linkage.h"

static bool is_integer(const OSSL_PARAM *param)
{
    return param->data_type == OSSL_PARAM_INTEGER ||
           param->data_type == OSSL_PARAM_UNSIGNED_INTEGER;
}

static bool get_integer(const OSSL_PARAM *param, uint64_t *number)
{
    const uint8_t *bytes = param->data;
    size_t size = param->data_size;
    bool is_little_endian = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__;
    if (size == 0 ||
        (param->data_type == OSSL_PARAM_INTEGER && bytes[is_little_endian ? size - 1 : 0] >= 0x80))
        return false;
    for (size_t place = sizeof *number; place < size; place++)
        if (bytes[is_little_endian ? place : size - 1 - place] != 0)
            return false;
    return OSSL_PARAM_get_uint64(param, number);
}

static bool get_real(const OSSL_PARAM *param, uint64_t *number)
{
    double real;
    if (param->data_type != OSSL_PARAM_REAL || param->data_size != sizeof real ||
        !OSSL_PARAM_get_double(param, &real) || !(real >= 0 && real < 0x1p64))
        return false;
    *number = (uint64_t)real;
    return (double)*number == real;
}

bool param_get_number(const OSSL_PARAM *param, uint64_t limit, uint64_t *number)
{
    uint64_t value;
    if (!param->data || !(is_integer(param) ? get_integer : get_real)(param, &value) ||
        value > limit)
        return false;
    *number = value;
    return true;
}

/* From OpenSSL 3.2 to 3.5, OSSL_PARAM_get_utf8_string_ptr marks the queue even when it succeeds. */
bool param_get_text(const OSSL_PARAM *param, const char **text)
{
    if (param->data_type == OSSL_PARAM_UTF8_PTR)
        return param->data && OSSL_PARAM_get_utf8_ptr(param, text);
    *text = param->data;
    return param->data_type == OSSL_PARAM_UTF8_STRING;
}

/* With no data, the caller only wants to know the size. */
static bool can_hold(const OSSL_PARAM *param, uint64_t number)
{
    size_t size = param->data_size;
    if (param->data_type == OSSL_PARAM_REAL)
        return size == sizeof(double) && number >> DBL_MANT_DIG == 0;
    if (!is_integer(param) || (param->data && size == 0))
        return false;
    size_t bits = size * CHAR_BIT - (param->data_type == OSSL_PARAM_INTEGER);
    return !param->data || bits >= 64 || number >> bits == 0;
}

bool param_set_size(OSSL_PARAM *param, size_t size)
{
    return can_hold(param, size) && OSSL_PARAM_set_size_t(param, size);
}

bool param_set_uint(OSSL_PARAM *param, unsigned number)
{
    return can_hold(param, number) && OSSL_PARAM_set_uint(param, number);
}

bool param_set_octets(OSSL_PARAM *param, const uint8_t *octets, size_t length)
{
    param->return_size = length;
    return param->data_type == OSSL_PARAM_OCTET_STRING &&
           (!param->data || param->data_size >= length) &&
           OSSL_PARAM_set_octet_string(param, octets, length);
}

bool param_point_to_octets(OSSL_PARAM *param, const uint8_t *octets, size_t length)
{
    return param->data_type == OSSL_PARAM_OCTET_PTR &&
           OSSL_PARAM_set_octet_ptr(param, octets, length);
}

bool param_point_to_text(OSSL_PARAM *param, const char *text)
{
    return param->data_type == OSSL_PARAM_UTF8_PTR && OSSL_PARAM_set_utf8_ptr(param, text);
}

int param_give_facts(OSSL_PARAM params[], const struct fact *facts, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        OSSL_PARAM *param = OSSL_PARAM_locate(params, facts[i].key);
        if (param && !param_set_size(param, facts[i].value)) {
            /* get_params is given no provider context, so it cannot reach the host's queue. */
            if (!host_is_fully_static())
                ERR_raise_data(ERR_LIB_PROV, PROV_R_FAILED_TO_SET_PARAMETER, "%s", param->key);
            return 0;
        }
    }
    return 1;
}
