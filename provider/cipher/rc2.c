/*
 * RC2 indexes two tables with secrets: a fixed permutation in the key schedule, and the expanded
 * key in its "mashing" rounds. Here each such lookup reads the whole table.
 *
 * Decryption wins that time back by doing eight blocks at once, one in each lane of an SSE2 or
 * NEON vector. Encryption is serial; calls.c says when it is allowed.
 */
#include "rc2.h"

#include "../../src/wipe.h"
#include "look_up.h"

enum { ROUNDS = 16, KEY_WORDS = RC2_KEY_BYTES / 2 };

static const unsigned rotations[4] = {1, 2, 3, 5};

/* The RFC's PITABLE. */
static const uint8_t permutation[256] = {
    0xd9, 0x78, 0xf9, 0xc4, 0x19, 0xdd, 0xb5, 0xed, 0x28, 0xe9, 0xfd, 0x79, 0x4a, 0xa0, 0xd8, 0x9d,
    0xc6, 0x7e, 0x37, 0x83, 0x2b, 0x76, 0x53, 0x8e, 0x62, 0x4c, 0x64, 0x88, 0x44, 0x8b, 0xfb, 0xa2,
    0x17, 0x9a, 0x59, 0xf5, 0x87, 0xb3, 0x4f, 0x13, 0x61, 0x45, 0x6d, 0x8d, 0x09, 0x81, 0x7d, 0x32,
    0xbd, 0x8f, 0x40, 0xeb, 0x86, 0xb7, 0x7b, 0x0b, 0xf0, 0x95, 0x21, 0x22, 0x5c, 0x6b, 0x4e, 0x82,
    0x54, 0xd6, 0x65, 0x93, 0xce, 0x60, 0xb2, 0x1c, 0x73, 0x56, 0xc0, 0x14, 0xa7, 0x8c, 0xf1, 0xdc,
    0x12, 0x75, 0xca, 0x1f, 0x3b, 0xbe, 0xe4, 0xd1, 0x42, 0x3d, 0xd4, 0x30, 0xa3, 0x3c, 0xb6, 0x26,
    0x6f, 0xbf, 0x0e, 0xda, 0x46, 0x69, 0x07, 0x57, 0x27, 0xf2, 0x1d, 0x9b, 0xbc, 0x94, 0x43, 0x03,
    0xf8, 0x11, 0xc7, 0xf6, 0x90, 0xef, 0x3e, 0xe7, 0x06, 0xc3, 0xd5, 0x2f, 0xc8, 0x66, 0x1e, 0xd7,
    0x08, 0xe8, 0xea, 0xde, 0x80, 0x52, 0xee, 0xf7, 0x84, 0xaa, 0x72, 0xac, 0x35, 0x4d, 0x6a, 0x2a,
    0x96, 0x1a, 0xd2, 0x71, 0x5a, 0x15, 0x49, 0x74, 0x4b, 0x9f, 0xd0, 0x5e, 0x04, 0x18, 0xa4, 0xec,
    0xc2, 0xe0, 0x41, 0x6e, 0x0f, 0x51, 0xcb, 0xcc, 0x24, 0x91, 0xaf, 0x50, 0xa1, 0xf4, 0x70, 0x39,
    0x99, 0x7c, 0x3a, 0x85, 0x23, 0xb8, 0xb4, 0x7a, 0xfc, 0x02, 0x36, 0x5b, 0x25, 0x55, 0x97, 0x31,
    0x2d, 0x5d, 0xfa, 0x98, 0xe3, 0x8a, 0x92, 0xae, 0x05, 0xdf, 0x29, 0x10, 0x67, 0x6c, 0xba, 0xc9,
    0xd3, 0x00, 0xe6, 0xcf, 0xe1, 0x9e, 0xa8, 0x2c, 0x63, 0x16, 0x01, 0x3f, 0x58, 0xe2, 0x89, 0xa9,
    0x0d, 0x38, 0x34, 0x1b, 0xab, 0x33, 0xff, 0xb0, 0xbb, 0x48, 0x0c, 0x5f, 0xb9, 0xb1, 0xcd, 0x2e,
    0xc5, 0xf3, 0xdb, 0x47, 0xe5, 0xa5, 0x9c, 0x77, 0x0a, 0xa6, 0x20, 0x68, 0xfe, 0x7f, 0xc1, 0xad,
};

struct expansion {
    uint8_t *expanded;
    const uint8_t *bytes;
    size_t length, effective_bits;
    des_stack_mark mark;
};

DES_INLINE uint8_t permute(size_t byte)
{
    return (uint8_t)look_up(permutation, sizeof permutation, byte);
}

DES_OWN_FRAME void expand(void *argument)
{
    struct expansion *job = argument;
    uint8_t *expanded = job->expanded, last = 0;
    size_t length = job->length, bits = job->effective_bits;
    des_mark_stack(&job->mark);

    for (size_t i = 0; i < length; i++)
        expanded[i] = last = job->bytes[i];
    for (size_t i = length; i < RC2_KEY_BYTES; i++)
        expanded[i] = last = permute((size_t)last + expanded[i - length]);

    /* Keep only the effective bits at the end, and derive all the rest from them. */
    size_t kept = (bits + 7) / 8, first = RC2_KEY_BYTES - kept;
    expanded[first] = last = permute(expanded[first] & 0xffU >> (8 * kept - bits));
    for (size_t i = first; i-- > 0;)
        expanded[i] = last = permute(last ^ expanded[i + kept]);
}

void rc2_key_set(struct rc2_key *key, const struct des_backend *backend, const uint8_t *bytes,
                 size_t length, size_t effective_bits)
{
    enum { MOST_BITS = 8 * RC2_KEY_BYTES };
    struct expansion job = {key->bytes, bytes, at_most(length, RC2_KEY_BYTES),
                            effective_bits > 0 ? at_most(effective_bits, MOST_BITS) : MOST_BITS, 0};
    key->backend = backend;
    des_run_and_wipe(backend, expand, &job, &job.mark);
}

/* A kernel advances `in`, `out` and `chain` past the blocks that it does. */
struct job {
    const uint8_t *key;
    uint8_t *chain, *out;
    const uint8_t *in;
    size_t blocks;
    des_stack_mark mark;
};

DES_INLINE uint16_t word_at(const uint8_t *bytes, size_t index)
{
    uint16_t value;
    __builtin_memcpy(&value, bytes + 2 * index, sizeof value);
    return DES_BIG_ENDIAN ? __builtin_bswap16(value) : value;
}

/* Mashing comes between this mixing round and the one before it. */
DES_INLINE bool follows_mashing(size_t round)
{
    return round == 5 || round == 11;
}

/*
 * One block at a time. It is four words, and each in turn is mixed with a key word and the three
 * others, one of which chooses between the other two, bit by bit. The word that was mixed last is
 * brought in last, and a barrier keeps the compiler to that order.
 */

typedef size_t word; /* of which only the low 16 bits count */

DES_INLINE word rotate_left16(word value, unsigned count)
{
    uint16_t bits = (uint16_t)value;
    return (uint16_t)(bits << count | bits >> (16 - count));
}

DES_INLINE word mixed(const word r[4], size_t i, word key_word)
{
    word chooser = r[(i + 3) % 4], if_set = r[(i + 2) % 4], if_clear = r[(i + 1) % 4];
    word early = opaque_size(r[i] + key_word);
    return rotate_left16(early + (if_clear ^ ((if_clear ^ if_set) & chooser)), rotations[i]);
}

DES_INLINE word unmixed(const word r[4], size_t i, word key_word)
{
    word chooser = r[(i + 3) % 4], if_set = r[(i + 2) % 4], if_clear = r[(i + 1) % 4];
    word early =
        opaque_size(rotate_left16(r[i], 16 - rotations[i]) - key_word - (if_set & chooser));
    return early - (if_clear & ~chooser);
}

DES_INLINE word masher(const uint8_t *key, const word r[4], size_t i)
{
    return look_up(key, RC2_KEY_BYTES, 2 * r[(i + 3) % 4]);
}

DES_INLINE void split(word r[4], uint64_t block)
{
    DES_UNROLL
    for (size_t i = 0; i < 4; i++)
        r[i] = (word)(little_endian(block) >> 16 * i);
}

DES_INLINE uint64_t join(const word r[4])
{
    uint64_t block = 0;
    DES_UNROLL
    for (size_t i = 0; i < 4; i++)
        block |= (uint64_t)(uint16_t)r[i] << 16 * i;
    return little_endian(block);
}

DES_INLINE uint64_t encipher(const uint8_t *key, uint64_t block)
{
    word r[4];
    split(r, block);
    for (size_t round = 0; round < ROUNDS; round++) {
        if (follows_mashing(round)) {
            DES_UNROLL
            for (size_t i = 0; i < 4; i++)
                r[i] += masher(key, r, i);
        }
        DES_UNROLL
        for (size_t i = 0; i < 4; i++)
            r[i] = mixed(r, i, word_at(key, 4 * round + i));
    }
    return join(r);
}

DES_INLINE uint64_t decipher(const uint8_t *key, uint64_t block)
{
    word r[4];
    split(r, block);
    DES_UNROLL
    for (size_t round = ROUNDS; round-- > 0;) {
        DES_UNROLL
        for (size_t i = 4; i-- > 0;)
            r[i] = unmixed(r, i, word_at(key, 4 * round + i));
        if (follows_mashing(round)) {
            DES_UNROLL
            for (size_t i = 4; i-- > 0;)
                r[i] -= masher(key, r, i);
        }
    }
    return join(r);
}

DES_OWN_FRAME void encrypt_serially(void *argument)
{
    struct job *job = argument;
    des_mark_stack(&job->mark);
    uint64_t chain = load64(job->chain);
    for (size_t at = 0; at < job->blocks * RC2_BLOCK; at += RC2_BLOCK) {
        chain = encipher(job->key, chain ^ load64(job->in + at));
        store64(job->out + at, chain);
    }
    store64(job->chain, chain);
}

DES_INLINE void unchain(struct job *job, uint64_t deciphered)
{
    uint64_t previous = load64(job->chain);
    store64(job->chain, load64(job->in));
    store64(job->out, deciphered ^ previous);
    job->in += RC2_BLOCK;
    job->out += RC2_BLOCK;
    job->blocks--;
}

/* Eight blocks at a time: the same rounds, with word i of every block in r[i]. */

enum { LANES = 8, FEWEST_LANES = 5 /* to beat the same blocks one at a time, as measured */ };
typedef uint16_t lanes __attribute__((vector_size(2 * LANES)));

/* Imitated vectors take too much stack, and Clang compares them by branches. */
#if defined(__SSE2__) || defined(__ARM_NEON)
enum { HAS_VECTORS = true };
#else
enum { HAS_VECTORS = false };
#endif

/* The key as an 8 by 8 square: `column` masks every row, and `row` then masks what they give. */
DES_INLINE lanes look_up_lanes(const lanes key[KEY_WORDS], lanes index)
{
    lanes in_column[8], found = {0};
    DES_UNROLL
    for (uint16_t column = 0; column < 8; column++)
        in_column[column] = (lanes)((index & 7) == column);
    lanes rows_ahead = index & 56;
    DES_KEEP_LOOP
    for (size_t row = 0; row < KEY_WORDS; row += 8, rows_ahead -= 8) {
        lanes in_row = {0};
        DES_UNROLL
        for (size_t column = 0; column < 8; column++)
            in_row |= key[row + column] & in_column[column];
        found |= in_row & (lanes)(rows_ahead == 0);
    }
    return found;
}

DES_INLINE void decipher_lanes(const lanes key[KEY_WORDS], lanes r[4])
{
    for (size_t round = ROUNDS; round-- > 0;) {
        DES_UNROLL
        for (size_t i = 4; i-- > 0;) {
            lanes chooser = r[(i + 3) % 4], if_set = r[(i + 2) % 4], if_clear = r[(i + 1) % 4];
            r[i] = (r[i] >> rotations[i] | r[i] << (16 - rotations[i])) - key[4 * round + i] -
                   (if_set & chooser) - (if_clear & ~chooser);
        }
        if (follows_mashing(round)) {
            DES_UNROLL
            for (size_t i = 4; i-- > 0;)
                r[i] -= look_up_lanes(key, r[(i + 3) % 4]);
        }
    }
}

DES_OWN_FRAME void decrypt_in_lanes(struct job *job)
{
    lanes key[KEY_WORDS];
    des_mark_stack(&job->mark);
    for (size_t i = 0; i < KEY_WORDS; i++)
        key[i] = (lanes){0} + word_at(job->key, i);

    while (job->blocks >= FEWEST_LANES) {
        size_t count = at_most(job->blocks, LANES);
        union {
            lanes r[4];
            uint16_t words[4][LANES];
        } batch = {0};
        for (size_t lane = 0; lane < count; lane++) {
            DES_UNROLL
            for (size_t i = 0; i < 4; i++)
                batch.words[i][lane] = word_at(job->in, 4 * lane + i);
        }
        decipher_lanes(key, batch.r);
        for (size_t lane = 0; lane < count; lane++)
            unchain(job, join((word[]){batch.words[0][lane], batch.words[1][lane],
                                       batch.words[2][lane], batch.words[3][lane]}));
    }
}

DES_OWN_FRAME void decrypt(void *argument)
{
    struct job *job = argument;
    des_mark_stack(&job->mark);
    if (HAS_VECTORS && job->blocks >= FEWEST_LANES)
        decrypt_in_lanes(job);
    while (job->blocks > 0)
        unchain(job, decipher(job->key, load64(job->in)));
}

void rc2_cbc(const struct rc2_key *key, enum des_direction direction, uint8_t chain[RC2_BLOCK],
             uint8_t *out, const uint8_t *in, size_t length)
{
    struct job job = {key->bytes, chain, out, in, length / RC2_BLOCK, 0};
    des_run_and_wipe(key->backend, direction == DES_ENCRYPT ? encrypt_serially : decrypt, &job,
                     &job.mark);
}
