/*
 * TLS and DTLS records. libssl sets `tls-version`, then makes one in-place update for each record
 * and leaves the padding and the finding of the MAC to the cipher.
 *
 * Whether a record's padding is good, and how long it is, must not show in the time taken (the
 * Lucky Thirteen attack). So bad padding succeeds, with a decoy MAC for libssl to reject.
 */
#include <openssl/crypto.h>
#include <openssl/prov_ssl.h>

#include "../../src/bits.h"
#include "../constant_time.h"
#include "framings.h"

enum { MAX_PADDING = 256 };

static int refuse(const struct cipher_context *context, const char *why)
{
    return FAIL(errors_of(context), PROV_R_CIPHER_OPERATION_FAILED, "TLS record: %s", why);
}

static int seal_record(struct cipher_context *context, const struct output *record, size_t length)
{
    size_t padding = DES_BLOCK - length % DES_BLOCK;
    if (record->capacity < length + padding)
        return refuse(context, "no room for the padding");
    memset(record->bytes + length, context->tls_version == SSL3_VERSION ? 0 : (int)padding - 1,
           padding);
    record->bytes[length + padding - 1] = (uint8_t)(padding - 1);
    run_mode(context, record->bytes, record->bytes, length + padding);
    *record->length = length + padding;
    return 1;
}

static ct_mask padding_is_good(const struct cipher_context *context, const uint8_t *text,
                               size_t length)
{
    size_t last = text[length - 1];
    ct_mask good = ct_less(last + context->tls_mac_size, length);
    if (context->tls_version == SSL3_VERSION)
        return good & ct_less(last, DES_BLOCK);
    for (size_t i = 0; i < at_most(length, MAX_PADDING); i++)
        good &= ct_less(last, i) | ct_equal(text[length - 1 - i], last);
    return good;
}

/*
 * Copies the MAC from a secret position. Every byte that could be part of it goes, masked, round a
 * ring of the MAC's size. The ring is then turned to where the MAC began, a power of two at a time.
 */
static void copy_mac(uint8_t *mac, size_t size, const uint8_t *text, size_t length, size_t start)
{
    uint8_t ring[EVP_MAX_MD_SIZE] = {0};
    size_t turn = 0, slot = 0;
    for (size_t i = length - at_most(length, size + MAX_PADDING); i < length; i++) {
        ring[slot] |= ct_choose(~ct_less(i, start) & ct_less(i, start + size), text[i], 0);
        turn |= slot & ct_equal(i, start);
        slot = slot + 1 < size ? slot + 1 : 0;
    }
    memcpy(mac, ring, size);
    for (size_t step = 1; step < size; step *= 2) {
        ct_mask stay = ct_equal(turn & step, 0);
        for (size_t i = 0; i < size; i++)
            mac[i] = ct_choose(stay, ring[i], ring[i + step < size ? i + step : i + step - size]);
        memcpy(ring, mac, size);
    }
    OPENSSL_cleanse(ring, sizeof ring);
}

/*
 * The decoy only has to differ from the record's true MAC, which not even the sender can choose.
 * So one decoy serves for every record. It need not be random, so reading a record needs no
 * entropy. As a precaution it is derived from the key, so that nobody else knows it.
 */
static void make_decoy(struct cipher_context *context)
{
    struct des_chain chain = context->chain;
    context->chain = (struct des_chain){0};
    for (size_t i = 0; i < sizeof context->tls_decoy; i++)
        context->tls_decoy[i] = (uint8_t)i;
    run_mode(context, context->tls_decoy, context->tls_decoy, sizeof context->tls_decoy);
    context->chain = chain;
    context->has_tls_decoy = true;
}

/* `text` is the decrypted record after its explicit IV: payload, MAC and padding. */
static int strip_record(struct cipher_context *context, const uint8_t *text, size_t length,
                        size_t *payload_length)
{
    size_t mac_size = context->tls_mac_size;
    ct_mask good = padding_is_good(context, text, length);
    size_t payload = length - mac_size - (good & (text[length - 1] + 1U));

    if (mac_size == 0) {
        /* Encrypt-then-MAC: the record is known to be authentic, so the verdict is no secret. */
        if (!ct_reveal(good))
            return refuse(context, "bad padding");
    } else {
        if (!context->has_tls_decoy)
            make_decoy(context);
        copy_mac(context->tls_mac, mac_size, text, length, payload);
        for (size_t i = 0; i < mac_size; i++)
            context->tls_mac[i] = ct_choose(good, context->tls_mac[i], context->tls_decoy[i]);
    }
    *payload_length = ct_reveal(payload);
    return 1;
}

static int open_record(struct cipher_context *context, const struct output *record, size_t length)
{
    size_t explicit_iv;
    if (length % DES_BLOCK != 0)
        return refuse(context, "not whole blocks");
    run_mode(context, record->bytes, record->bytes, length);

    switch (context->tls_version) {
    case SSL3_VERSION:
    case TLS1_VERSION:
        explicit_iv = 0;
        break;
    case TLS1_1_VERSION:
    case TLS1_2_VERSION:
    case DTLS1_VERSION:
    case DTLS1_2_VERSION:
    case DTLS1_BAD_VER:
        explicit_iv = DES_BLOCK; /* it stays where it is, and libssl steps over it */
        break;
    default:
        return refuse(context, "unknown version");
    }
    if (length < explicit_iv + context->tls_mac_size + 1)
        return refuse(context, "too short");
    return strip_record(context, record->bytes + explicit_iv, length - explicit_iv, record->length);
}

/* No cipher suite has DES as a stream, but OpenSSL's CFB and OFB take the MAC off all the same. */
static int stream_record(struct cipher_context *context, const struct output *out,
                         const uint8_t *in, size_t length)
{
    size_t mac_size = context->direction == DES_DECRYPT && length > 0 ? context->tls_mac_size : 0;
    if (mac_size > 0 && context->lengths_in_bits)
        return refuse(context, "not whole bytes");
    if (!stream_update(context, out, in, length))
        return 0;
    if (length < mac_size)
        return refuse(context, "too short");
    *out->length = length - mac_size;
    if (mac_size > 0)
        memcpy(context->tls_mac, out->bytes + *out->length, mac_size);
    return 1;
}

int tls_record_update(struct cipher_context *context, const struct output *out, const uint8_t *in,
                      size_t length)
{
    if (context->cipher->framing == STREAM)
        return stream_record(context, out, in, length);
    if (!in || out->bytes != in || out->capacity < length)
        return refuse(context, "must be processed in place");
    if (!context->padding)
        return refuse(context, "padding is switched off");
    return context->direction == DES_ENCRYPT ? seal_record(context, out, length)
                                             : open_record(context, out, length);
}
