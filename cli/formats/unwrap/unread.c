/*
 * However a key is quoted, split or commented out, its letters and digits keep their order. So we
 * skip all other characters, and look for what only an encrypted key has: a DEK-Info line with an
 * IV, or the OID of a password-based scheme. Enough Base64 must follow, or it is just an example.
 */
#include "unread.h"

enum { IV_DIGITS = 16, HEADER_REACH = 128, PEM_WIDTH = 64 };

/* What we keep of the letters and digits so far. */
struct letters {
    uint64_t last;    /* eight of them, with the latest in the low byte */
    uint64_t decoded; /* their last bits, if they are Base64 */
    size_t hex_digits;
    size_t left_for_iv; /* counts down after "DEK-Info" */
};

/* Whether `last` ends with the last `length` of the 8 characters. This folds to one comparison. */
static inline bool ends_with(uint64_t last, const char text[8], int length)
{
    uint64_t word = 0;
#pragma GCC unroll 8
    for (int i = 0; i < 8; i++)
        word = word << 8 | (unsigned char)text[i];
    return (last ^ word) << (64 - 8 * length) == 0;
}

static void add_letter(struct letters *letters, int letter)
{
    int value = letter >= 'a'   ? letter - 'a' + 26
                : letter >= 'A' ? letter - 'A'
                                : letter - '0' + 52;
    letters->last = letters->last << 8 | (unsigned)letter;
    letters->decoded = letters->decoded << 6 | (unsigned)value;
    letters->hex_digits = (letter | 0x20) <= 'f' ? letters->hex_digits + 1 : 0;
    letters->left_for_iv -= letters->left_for_iv > 0;
    if (ends_with(letters->last, " DEKInfo", 7))
        letters->left_for_iv = HEADER_REACH;
}

/* The OIDs of PKCS#5 and PKCS#12 in Base64. Each can start at three places in a group of digits. */
static inline bool ends_with_oid(uint64_t last, int length)
{
    return ends_with(last, "IhvcNAQU", length) || ends_with(last, "IhvcNAQw", length) ||
           ends_with(last, "iG9w0BBQ", length) || ends_with(last, "iG9w0BDA", length) ||
           ends_with(last, "SIb3DQEF", length) || ends_with(last, "SIb3DQEM", length);
}

static bool ends_with_sign(const struct letters *letters)
{
    bool found = ends_with_oid(letters->last, 8) ||
                 (letters->left_for_iv > 0 && letters->hex_digits == IV_DIGITS);
    /* The key's text may itself be in Base64. Up to 4 bits then follow its last 7 whole bytes. */
    for (int spare_bits = 0; spare_bits <= 4 && !found; spare_bits += 2) {
        uint64_t last = letters->decoded >> spare_bits;
        found = ends_with_oid(last, 7) || ends_with(last, " \nDEK-In", 7);
    }
    return found;
}

/* Whether one of those OIDs starts here in binary, with parameters after it. */
static bool starts_with_scheme(struct bytes rest)
{
    enum { OID = 0x06, SEQUENCE = 0x30, LONGEST_OID = 10, FAMILY_AT = 8 };
    return rest.length > 2 + LONGEST_OID && rest.data[0] == OID && rest.data[1] <= LONGEST_OID &&
           bytes_start_with(bytes_skip(rest, 2), "\x2a\x86\x48\x86\xf7") &&
           (bytes_start_with(bytes_skip(rest, FAMILY_AT), "\x01\x05") ||
            bytes_start_with(bytes_skip(rest, FAMILY_AT), "\x01\x0c\x01")) &&
           rest.data[2 + rest.data[1]] == SEQUENCE;
}

bool unread_take_body(struct cursor *cursor)
{
    enum { SHORTEST_PIECE = 12, WIDEST_GAP = 200 };
    /* A word or a number seldom has all three kinds of character. */
    enum { UPPER = 1, LOWER = 2, OTHER = 4, ALL_KINDS = UPPER | LOWER | OTHER };
    size_t digits = 0, piece = 0;
    unsigned kinds = 0;
    for (struct cursor next = *cursor;
         kinds == ALL_KINDS || next.at < cursor->at + WIDEST_GAP + (piece > 0 ? PEM_WIDTH : 0);) {
        struct cursor here = next;
        int character = character_take(&next);
        if (character_is_base64(character)) {
            piece++;
            kinds |= character >= 'a' ? LOWER : character >= 'A' ? UPPER : OTHER;
        } else if (character != 0) { /* a zero may be half of a character in UTF-16 */
            if (piece >= SHORTEST_PIECE && kinds == ALL_KINDS) {
                digits += piece;
                *cursor = here;
            }
            piece = kinds = 0;
            struct bytes rest = bytes_skip(here.text, here.at);
            if (character == CHARACTER_NONE || bytes_start_with(rest, "-END") ||
                bytes_start_with(rest, "-BEGIN") || bytes_start_with(rest, "..."))
                break;
        }
    }
    return digits > PEM_WIDTH;
}

bool unread_take_key(struct cursor *cursor, size_t *start)
{
    struct letters letters = {0};
    size_t left_for_sign = 0; /* counts down after "BEGIN" */
    while (cursor->at < cursor->text.length) {
        if (starts_with_scheme(bytes_skip(cursor->text, cursor->at))) {
            *start = cursor->at;
            cursor->at = cursor->text.length; /* lines mean nothing here, so one report will do */
            return true;
        }
        int character = character_take(cursor);
        if (!character_is_alphanumeric(character))
            continue;
        add_letter(&letters, character);
        bool is_begin = ends_with(letters.last, "   BEGIN", 5);
        left_for_sign = is_begin ? 2 * HEADER_REACH : left_for_sign - (left_for_sign > 0);
        if (is_begin || left_for_sign == 0)
            *start = cursor->at - 1;
        if (!ends_with_sign(&letters))
            continue;
        struct cursor body = *cursor;
        if (unread_take_body(&body)) {
            *cursor = body;
            return true;
        }
    }
    return false;
}
