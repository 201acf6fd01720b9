/*
 * NIST's CAVP response files, through EVP:
 *
 *     nist BACKEND known-answers|monte-carlo|cmac FOLDER
 */
#include <stdio.h>
#include <stdlib.h>
#include <strings.h>

#include "library.h"

enum { LONGEST = 65536, MONTE_CARLO_STEPS = 10000 };

struct mode {
    const char *folder, *file, *suffix;
    unsigned bits; /* in a segment */
};

static const struct mode modes[] = {
    {"ECB", "TECB", "ECB", 64},  {"CBC", "TCBC", "CBC", 64},  {"CFB", "TCFB64", "CFB", 64},
    {"CFB", "TCFB8", "CFB8", 8}, {"CFB", "TCFB1", "CFB1", 1}, {"OFB", "TOFB", "OFB", 64},
};

struct text {
    uint8_t bytes[LONGEST];
    size_t length; /* in bits for CFB1 */
};

static struct record {
    const struct mode *mode;
    bool encrypt, should_fail;
    uint8_t key[24], iv[8];
    size_t message_length;
    struct text plain, cipher; /* for CMAC, the message and its tag */
} record;

static const struct des_backend *backend;
static OSSL_LIB_CTX *library;

static void read_text(struct text *text, const char *value)
{
    if (record.mode->bits > 1) {
        text->length = from_hex(text->bytes, LONGEST, value);
        return;
    }
    text->length = strspn(value, "01");
    memset(text->bytes, 0, text->length / 8 + 1);
    for (size_t i = 0; i < text->length; i++)
        text->bytes[i / 8] |= (uint8_t)((value[i] - '0') << (7 - i % 8));
}

static void read_field(const char *name, const char *value)
{
    for (size_t i = 0; i < 3; i++)
        if (strncasecmp(name, "KEY", 3) == 0 && (name[3] == 's' || name[3] == (char)('1' + i)))
            from_hex(record.key + 8 * i, 8, value);
    if (strcmp(name, "IV") == 0)
        from_hex(record.iv, 8, value);
    else if (strcmp(name, "PLAINTEXT") == 0 || strcmp(name, "Msg") == 0)
        read_text(&record.plain, value);
    else if (strcmp(name, "CIPHERTEXT") == 0 || strcmp(name, "Mac") == 0)
        read_text(&record.cipher, value);
    else if (strcmp(name, "Mlen") == 0)
        record.message_length = strtoul(value, NULL, 10);
    else if (strcmp(name, "Result") == 0)
        record.should_fail = value[0] == 'F';
}

/* Runs `check` on every record, and returns how many there were. */
static size_t run_file(const char *path, const struct mode *mode, void (*check)(void))
{
    now_checking("%s", path);
    FILE *file = fopen(path, "r");
    CHECK(file);
    static char line[1 << 18];
    size_t count = 0;
    bool pending = false;
    record.mode = mode;
    record.should_fail = false;

    for (bool more = true; more;) {
        more = fgets(line, sizeof line, file) != NULL;
        CHECK(!more || strlen(line) < sizeof line - 1);
        char *equals = more && line[0] != '#' ? strstr(line, " = ") : NULL;
        if (equals) {
            *equals = 0;
            read_field(line, equals + 3);
            pending = true;
        } else if (pending) {
            now_checking("%s, record %d", path, (int)count++);
            check();
            pending = false;
        }
        if (more && line[0] == '[')
            record.encrypt = line[1] == 'E';
    }
    fclose(file);
    return count;
}

static EVP_CIPHER_CTX *start(const char *family)
{
    char name[32];
    snprintf(name, sizeof name, "%s-%s", family, record.mode->suffix);
    EVP_CIPHER_CTX *context = start_cipher(library, name, record.encrypt, record.key, record.iv);
    CHECK(set_number(context, "padding", 0) && set_number(context, "use-bits", 1));
    return context;
}

static void check_answer_of(const char *family)
{
    const struct text *in = record.encrypt ? &record.plain : &record.cipher;
    const struct text *expected = record.encrypt ? &record.cipher : &record.plain;
    uint8_t out[128] = {0};
    CHECK(in->length > 0 && in->length < sizeof out - 8);
    EVP_CIPHER_CTX *context = start(family);
    CHECK(finish(context, out, in->bytes, in->length) == expected->length);
    CHECK_SAME(out, expected->bytes, record.mode->bits > 1 ? in->length : (in->length + 7) / 8);
    EVP_CIPHER_CTX_free(context);
}

/* Keys with repeated parts test the two-key and single ciphers as well. */
static void check_known_answer(void)
{
    bool two_keys = memcmp(record.key, record.key + 16, 8) == 0;
    check_answer_of("DES-EDE3");
    if (two_keys && record.mode->bits == 64)
        check_answer_of("DES-EDE");
    if (two_keys && memcmp(record.key, record.key + 8, 8) == 0)
        check_answer_of("DES");
}

/* Segments are held at the top of a word. */
static uint64_t word_of(const uint8_t *bytes)
{
    uint64_t word = 0;
    for (size_t i = 0; i < 8; i++)
        word = word << 8 | bytes[i];
    return word & UINT64_MAX << (64 - record.mode->bits);
}

/* SP 800-20: each step's input is a value from the step before, which one depending on the mode. */
static void check_monte_carlo(void)
{
    const char *mode = record.mode->folder;
    bool ecb = strcmp(mode, "ECB") == 0, cfb = strcmp(mode, "CFB") == 0,
         ofb = strcmp(mode, "OFB") == 0;
    unsigned bits = record.mode->bits;
    uint64_t in = word_of((record.encrypt ? &record.plain : &record.cipher)->bytes), out = 0,
             chain = 0;
    for (size_t i = 0; i < 8; i++)
        chain = chain << 8 | record.iv[i];

    EVP_CIPHER_CTX *context = start("DES-EDE3");
    for (int step = 0; step < MONTE_CARLO_STEPS; step++) {
        uint8_t block[8];
        for (size_t i = 0; i < 8; i++)
            block[i] = (uint8_t)(in >> (56 - 8 * i));
        CHECK(EVP_Cipher(context, block, block, bits == 64 ? 8 : 1) > 0);
        out = word_of(block);

        if (ofb || (record.encrypt && !ecb)) {
            uint64_t fed_back = ofb ? in ^ out : out;
            in = chain & UINT64_MAX << (64 - bits);
            chain = bits == 64 ? fed_back : chain << bits | fed_back >> (64 - bits);
        } else {
            in = cfb ? in ^ out : out;
        }
    }
    CHECK(out == word_of((record.encrypt ? &record.cipher : &record.plain)->bytes));
    EVP_CIPHER_CTX_free(context);
}

static void check_cmac(void)
{
    uint8_t tag[8];
    OSSL_PARAM only_ours[] = {OSSL_PARAM_utf8_string("properties", "provider=des", 12),
                              OSSL_PARAM_utf8_string("cipher", "DES-EDE3-CBC", 12), OSSL_PARAM_END};
    CHECK(EVP_Q_mac(library, "CMAC", NULL, NULL, only_ours, record.key, 24, record.plain.bytes,
                    record.message_length, tag, sizeof tag, NULL));
    CHECK(record.cipher.length > 0 && record.cipher.length <= sizeof tag);
    CHECK((memcmp(tag, record.cipher.bytes, record.cipher.length) != 0) == record.should_fail);
}

/* The files take minutes, so the back ends that run here deal out the records among themselves. */
static void check_share_of_monte_carlo(void)
{
    static size_t turn;
    const struct des_backend *next;
    do
        turn = des_backend_at(turn + 1) ? turn + 1 : 0;
    while (!des_backend_runs_here(next = des_backend_at(turn)));
    if (next == backend)
        check_monte_carlo();
}

static size_t run_modes(const char *root, const char *folder, const char *const *kinds,
                        void (*check)(void))
{
    size_t count = 0;
    for (; *kinds; kinds++)
        for (const struct mode *mode = modes; mode < modes + COUNT(modes); mode++) {
            char path[4096];
            snprintf(path, sizeof path, "%s/%s/%s%s.rsp", root, folder ? folder : mode->folder,
                     mode->file, *kinds);
            count += run_file(path, mode, check);
        }
    return count;
}

static size_t run_cmac_files(const char *root)
{
    static const char *const files[] = {"GenTDES2", "GenTDES3", "VerTDES2"};
    size_t count = 0;
    for (size_t i = 0; i < COUNT(files); i++) {
        char path[4096];
        snprintf(path, sizeof path, "%s/cavp-cmac/CMAC%s.rsp", root, files[i]);
        count += run_file(path, &modes[0], check_cmac);
    }
    return count;
}

int main(int argc, char **argv)
{
    static const char *const known[] = {"invperm", "permop", "subtab", "varkey", "vartext",
                                        "MMT1",    "MMT2",   "MMT3",   NULL};
    static const char *const monte[] = {"Monte1", "Monte2", "Monte3", NULL};
    backend = backend_under_test(argc, argv);
    library = library_with_backend(backend);
    CHECK(argc == 4);
    if (strcmp(argv[2], "known-answers") == 0)
        CHECK(run_modes(argv[3], NULL, known, check_known_answer) == 2820 + 360);
    else if (strcmp(argv[2], "monte-carlo") == 0)
        CHECK(run_modes(argv[3], "cavp-mct", monte, check_share_of_monte_carlo) == 14400);
    else
        CHECK(run_cmac_files(argv[3]) == 552);
    OSSL_LIB_CTX_free(library);
    return 0;
}
