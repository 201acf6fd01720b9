/*
 * Gates of three operands. Three signals can make a goal if they tell every row where it is set
 * from every row where it is clear. A sample of 64 such pairs of rows rules out nearly all triples.
 */
#include "fit.h"
#include "random.h"

enum {
    ENOUGH_PAIRS = 56,
    MANY_PAIRS = 12, /* at one distance */
    COUNT_BITS = 5,
    CELLS = 4,
    MOST_TRIPLES = 64, /* that pass the sample, and are tried on all rows */
};

static uint64_t rotate(uint64_t word, unsigned by)
{
    return word >> (by & 63) | word << (-by & 63);
}

/* Bit n stands for the nth pair of rows. */
struct sample {
    uint64_t pairs;
    uint64_t told_apart[MAX_POOL]; /* by each member of the pool */
    uint64_t count[COUNT_BITS];    /* how many members tell each pair apart, in binary */
};

/* On each cell of rows, the gate must be the target or else its inverse. */
struct problem {
    uint64_t target, cell[CELLS];
    unsigned cells;
    struct gate other;
};

/* Pairs that the signals `a` and `b` tell apart are left out. */
static void take_sample(struct sample *sample, const struct pool *pool, struct goal goal,
                        uint64_t a, uint64_t b)
{
    /* Pair n is row n and the row some distance on. Rows that differ in few inputs sift best. */
    static const uint8_t distances[] = {1,  16, 4,  8,  2,  32, 3,  24, 6,  12, 17,
                                        5,  10, 20, 9,  18, 7,  28, 14, 15, 30, 11,
                                        22, 13, 26, 19, 21, 23, 25, 27, 29, 31};
    const uint64_t every_fourth = 0x1248842181422418;
    uint64_t pairs = 0, at[sizeof distances];
    unsigned used = 0, by[sizeof distances];
    for (unsigned i = 0; i < sizeof distances && __builtin_popcountll(pairs) < ENOUGH_PAIRS; i++) {
        unsigned d = distances[i];
        uint64_t fresh = goal.care & rotate(goal.care, d) & (goal.target ^ rotate(goal.target, d)) &
                         ~((a ^ rotate(a, d)) | (b ^ rotate(b, d)) | pairs);
        if (__builtin_popcountll(fresh) > MANY_PAIRS)
            fresh &= rotate(every_fourth, 7 * i);
        pairs |= fresh;
        at[used] = fresh;
        by[used] = d;
        used += fresh != 0;
    }
    sample->pairs = pairs;
    for (unsigned i = 0; i < pool->size; i += LANES) {
        lanes some, partner = {0};
        memcpy(&some, pool->signal + i, sizeof some);
        for (unsigned j = 0; j < used; j++)
            partner |= (some >> by[j] | some << (64 - by[j])) & at[j];
        some ^= partner;
        memcpy(sample->told_apart + i, &some, sizeof some);
    }

    uint64_t count[COUNT_BITS] = {0};
    for (unsigned i = 0; i < pool->size; i++) {
        uint64_t carry = sample->told_apart[i];
        for (unsigned bit = 0; bit < COUNT_BITS; bit++) {
            count[bit] ^= carry;
            carry &= ~count[bit];
        }
    }
    memcpy(sample->count, count, sizeof count);
}

/* The members that tell apart the hardest of `pairs`. Every fit has one of them. */
static uint64_t essential(const struct sample *sample, const struct pool *pool, uint64_t pairs)
{
    for (unsigned bit = COUNT_BITS; bit-- > 0;) {
        uint64_t rarer = pairs & ~sample->count[bit];
        pairs = rarer ? rarer : pairs;
    }
    return matching(sample->told_apart, pool->size, pairs & (0 - pairs), UINT64_MAX);
}

/* The rows that reach each entry of a gate's table. */
static void split_rows(uint64_t rows[8], uint64_t a, uint64_t b, uint64_t c)
{
    const lanes invert_b = {UINT64_MAX, UINT64_MAX, 0, 0},
                invert_c = {UINT64_MAX, 0, UINT64_MAX, 0};
    lanes by_bc = (b ^ invert_b) & (c ^ invert_c), low = by_bc & ~a, high = by_bc & a;
    memcpy(rows, &low, sizeof low);
    memcpy(rows + LANES, &high, sizeof high);
}

static unsigned entries_reached(const uint64_t rows[8], uint64_t from)
{
    return ~(unsigned)matching(rows, 8, from, 0) & 0xff;
}

/* Entries that no row reaches are random, but mostly so as to leave out an operand if they can. */
static uint8_t complete_table(unsigned ones, unsigned zeros, uint64_t *random)
{
    static const uint8_t column[3] = {GATE_A, GATE_B, GATE_C};
    uint64_t dice = random_word(random);
    for (unsigned i = 0; i < 3 && (dice >> 8 & 3) > 0; i++) {
        unsigned by = 4 >> i, mask = column[i];
        unsigned wide_ones = ones | (ones & mask) >> by | (ones & ~mask) << by;
        if (!(wide_ones & zeros))
            return (uint8_t)wide_ones;
    }
    return (uint8_t)(ones | (dice & ~zeros));
}

static bool has_operands_of(struct gate gate, struct gate other)
{
    return reads(other, gate.operand[0]) && reads(other, gate.operand[1]) &&
           reads(other, gate.operand[2]);
}

/* Looks for one table that serves every cell. The first cell is never inverted. */
static bool fit_table(struct gate *gate, const struct pool *pool, const struct problem *problem,
                      const unsigned member[3], uint64_t *random)
{
    uint64_t rows[8];
    unsigned ones[CELLS], zeros[CELLS];
    split_rows(rows, pool->signal[member[0]], pool->signal[member[1]], pool->signal[member[2]]);
    for (unsigned i = 0; i < problem->cells; i++) {
        ones[i] = entries_reached(rows, problem->cell[i] & problem->target);
        zeros[i] = entries_reached(rows, problem->cell[i] & ~problem->target);
        if (ones[i] & zeros[i])
            return false;
    }
    *gate = (struct gate){0, {pool->node[member[0]], pool->node[member[1]], pool->node[member[2]]}};
    unsigned choices = 1U << (problem->cells - 1), start = random_below(random, choices);
    for (unsigned choice = 0; choice < choices; choice++) {
        unsigned set = ones[0], clear = zeros[0];
        for (unsigned i = 1; i < problem->cells; i++) {
            bool inverse = (choice ^ start) >> (i - 1) & 1;
            set |= inverse ? zeros[i] : ones[i];
            clear |= inverse ? ones[i] : zeros[i];
        }
        if (set & clear)
            continue;
        gate->table = complete_table(set, clear, random);
        return !has_operands_of(*gate, problem->other);
    }
    return false;
}

/* Takes a member out of a set, going round from `start`. */
static unsigned take(uint64_t *set, unsigned start)
{
    unsigned member = (first_of(rotate(*set, start)) + start) & 63;
    *set &= ~(UINT64_C(1) << member);
    return member;
}

static bool solve(struct gate *gate, const struct pool *pool, const struct problem *problem,
                  const struct sample *sample, uint64_t *random)
{
    unsigned member[3], start[3], tries = MOST_TRIPLES;
    for (unsigned i = 0; i < 3; i++)
        start[i] = random_below(random, pool->size);
    uint64_t untried = UINT64_MAX;
    for (uint64_t as = essential(sample, pool, sample->pairs); as;) {
        unsigned a = member[0] = take(&as, start[0]);
        uint64_t after_a = sample->pairs & ~sample->told_apart[a];
        uint64_t others = untried &= ~(UINT64_C(1) << a);
        for (uint64_t bs = essential(sample, pool, after_a) & others; bs;) {
            unsigned b = member[1] = take(&bs, start[1]);
            uint64_t after_b = after_a & ~sample->told_apart[b];
            others &= ~(UINT64_C(1) << b);
            uint64_t cs = matching(sample->told_apart, pool->size, after_b, after_b) & others;
            while (cs) {
                member[2] = take(&cs, start[2]);
                if (fit_table(gate, pool, problem, member, random))
                    return true;
                if (--tries == 0)
                    return false;
            }
        }
    }
    return false;
}

bool fit_ternary_gate(struct gate *gate, const struct pool *pool, struct goal goal,
                      struct gate other, uint64_t *random)
{
    struct sample sample;
    take_sample(&sample, pool, goal, 0, 0);
    return solve(gate, pool, &(struct problem){goal.target, {goal.care}, 1, other}, &sample,
                 random);
}

bool fit_ternary_pair(struct pair *pair, const struct pool *pool, struct goal goal, unsigned a,
                      unsigned b, struct gate other, uint64_t *random)
{
    /* The inner gate must decide the cells of rows that a and b do not. */
    struct problem problem = {.target = goal.target, .other = other};
    uint64_t sa = pool->signal[a], sb = pool->signal[b], rows[8];
    for (unsigned ab = 0; ab < CELLS; ab++) {
        uint64_t cell = goal.care & (ab & 2 ? sa : ~sa) & (ab & 1 ? sb : ~sb);
        problem.cell[problem.cells] = cell;
        problem.cells += is_mixed(cell, goal.target);
    }
    if (problem.cells == 0)
        return false;
    struct sample sample;
    take_sample(&sample, pool, goal, sa, sb);
    if (!solve(&pair->inner, pool, &problem, &sample, random))
        return false;

    uint64_t operand[3];
    for (unsigned i = 0; i < 3; i++)
        operand[i] = pool->signal[member_of(pool, pair->inner.operand[i])];
    split_rows(rows, sa, sb, apply_three(pair->inner.table, operand[0], operand[1], operand[2]));
    uint8_t table = complete_table(entries_reached(rows, goal.care & goal.target),
                                   entries_reached(rows, goal.care & ~goal.target), random);
    pair->outer = (struct gate){table, {pool->node[a], pool->node[b], 0}};
    return true;
}
