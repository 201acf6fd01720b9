/*
 * The values that docs/cipher.md prints are those of the plain cipher and the generated tables.
 *
 *     cipher-page PATH-OF-THE-PAGE
 */
#include <stdarg.h>
#include <stdio.h>

#include "check.h"
#include "fips46/fips46.h"
#include "gen/tables.h"

enum { S5 = 4, S5_IN_SPE = 5 /* see portable/layout.h */ };

static char page[32768];

/* The page has this text. It is blanked out, so that what nothing has checked can be found. */
__attribute__((format(printf, 1, 2))) static void says(const char *format, ...)
{
    char text[200];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);

    now_checking("the page should say: %s", text);
    char *found = strstr(page, text);
    CHECK(found);
    memset(found, ' ', strlen(text));
}

static void read_page(const char *path)
{
    FILE *file = fopen(path, "r");
    CHECK(file);
    CHECK(fread(page, 1, sizeof page - 1, file) > 0 && feof(file));
    fclose(file);
    for (char *end = page; (end = strchr(end, '\n')) != NULL;)
        *end = ' '; /* a sentence may be wrapped anywhere */
}

static uint64_t word_of(const char text[8])
{
    uint64_t word = 0;
    for (size_t i = 0; i < 8; i++)
        word = word << 8 | (uint8_t)text[i];
    return word;
}

static const char *in_binary(unsigned value, unsigned digits)
{
    static char text[8];
    for (unsigned i = 0; i < digits; i++)
        text[i] = value >> (digits - 1 - i) & 1 ? '1' : '0';
    text[digits] = '\0';
    return text;
}

/* Each result lasts until the next call but one, so that a sentence can have two. */
static const char *in_hex(uint64_t value, unsigned bits)
{
    static char texts[2][17];
    static unsigned calls;
    char *text = texts[calls++ % 2];
    for (unsigned i = 0; i < bits / 4; i++)
        text[i] = "0123456789abcdef"[value >> (bits - 4 - 4 * i) & 15];
    text[bits / 4] = '\0';
    return text;
}

static void check_step(const char *function, unsigned bits, uint64_t result)
{
    says("| `%s` | `%s` |", function, in_hex(result, bits));
}

static void check_halves(const char *function, uint64_t halves)
{
    says("| `%s` | `%s %s` |", function, in_hex(halves >> 32, 32), in_hex(halves, 32));
}

/* Returns the first round's input to the S-boxes. */
static uint64_t check_plain_cipher(void)
{
    uint64_t block = word_of("MyMessag"), key = word_of("password"), k[16];
    says("`MyMessag` (`%s`) under the key `password` (`%s`)", in_hex(block, 64), in_hex(key, 64));
    fips46_key_schedule(key, k);
    uint64_t lr = fips46_ip(block), expanded = fips46_e((uint32_t)lr), b = expanded ^ k[0];

    check_step("fips46_key_schedule", 48, k[0]);
    check_halves("fips46_ip", lr);
    check_step("fips46_e", 48, expanded);
    says("| Inside `fips46_f` | `%s` |", in_hex(b, 48));
    check_step("fips46_sboxes", 32, fips46_sboxes(b));
    check_step("fips46_p", 32, fips46_f((uint32_t)lr, k[0]));
    check_halves("fips46_round", fips46_round(lr, k[0]));
    check_halves("fips46_sixteen_rounds", fips46_sixteen_rounds(lr, k));
    check_step("fips46_ip_inverse", 64, fips46_encipher(key, block));
    return b;
}

static void check_lookup(unsigned input)
{
    static const char *const outputs[] = {"First", "Second", "Third", "Fourth"};
    unsigned row = input / 32 * 2 + input % 2, column = input / 2 % 16;
    says("S-box 5 is `fips46_s_table[%d]`", S5);
    says("right by %u and keep the lowest bit, and you have `%s` again", input,
         in_binary(fips46_sbox(S5, input), 4));
    says("S5 gets the input `%s`, which is %u.", in_binary(input, 6), input);
    says("row %u and the middle four name column %u, where the standard prints %u.", row, column,
         fips46_s_table[S5][row][column]);
    says("the output is `%s`", in_binary(fips46_sbox(S5, input), 4));
    says("For S5, entry %u is `%s`", input, in_hex(spe[S5_IN_SPE][input], 64));

    says("| Its bit %u |", input);
    for (unsigned output = 0; output < 4; output++) {
        uint64_t table = fips46_truth_table(S5, output);
        says("| %s | `%s` | %d |", outputs[output], in_hex(table, 64), (int)(table >> input & 1));
    }
}

struct table {
    const char *name;
    size_t size;
};

/* clang-format off */
#define TABLE(name) {#name, sizeof(name)}
/* clang-format on */

static const struct table for_one_block[] = {
    TABLE(rotated_truths), TABLE(sieve_terms),  TABLE(quarter_terms),
    TABLE(truth_quarters), TABLE(whole_truths), TABLE(halved_truths),
};

static const struct table for_batches[] = {
    TABLE(sbox_bytes),      TABLE(pair_nibbles),   TABLE(sbox_steps),
    TABLE(sbox_pair_steps), TABLE(nibble_steps_4), TABLE(nibble_steps_2),
};

/* The tables that the page names exist, and those for one block have the size that it gives. */
static void check_tables(void)
{
    says("`spe`, with 64 words of 64 bits for each box: %u bytes", (unsigned)sizeof spe);
    static const char *const before[] = {"AVX-512 | ", "AVX2 | ",          "Older x86-64 | ",
                                         "AArch64 | ", "Any other CPU | ", "or "};
    says("truth tables, which take %u bytes", (unsigned)for_one_block[0].size);
    for (size_t i = 0; i < COUNT(for_one_block); i++) {
        says("%s`%s`", before[i], for_one_block[i].name);
        CHECK(for_one_block[i].size == for_one_block[0].size);
    }
    for (size_t i = 0; i < COUNT(for_batches); i++)
        says("`%s`", for_batches[i].name);
}

static void check_no_hex_is_left(void)
{
    for (const char *at = page; *at; at++) {
        if (strspn(at, "0123456789abcdef") >= 8) {
            now_checking("no test checks the value %.16s", at);
            CHECK(false);
        }
    }
}

int main(int argc, char **argv)
{
    CHECK(argc == 2);
    read_page(argv[1]);
    check_lookup(check_plain_cipher() >> (42 - 6 * S5) & 63);
    check_tables();
    check_no_hex_is_left();
    return 0;
}
