/* Gates of two operands, with any of the operands and the result inverted. */
#include "fit.h"
#include "random.h"

enum { MAX_FITS = 64, HASH_BITS = 9 };

struct fits {
    unsigned count;
    struct gate gate[MAX_FITS];
    struct gate other;
};

static void note(struct fits *fits, const struct pool *pool, uint64_t table, unsigned a, unsigned b)
{
    struct gate gate = binary_gate((uint8_t)table, pool->node[a], pool->node[b]);
    bool known = reads(fits->other, gate.operand[0]) && reads(fits->other, gate.operand[1]);
    if (!known && fits->count < MAX_FITS)
        fits->gate[fits->count++] = gate;
}

/* Both operands of an AND, each perhaps inverted, are set wherever its result is. */
static void find_ands(struct fits *fits, const struct pool *pool, struct goal goal, uint64_t invert)
{
    uint64_t ones = goal.care & (goal.target ^ invert), zeros = goal.care & ~ones;
    uint64_t inverted = matching(pool->signal, pool->size, ones, 0);
    uint64_t usable = matching(pool->signal, pool->size, ones, ones) | inverted;
    while (usable & (usable - 1)) {
        unsigned a = first_of(usable);
        usable &= usable - 1;
        uint64_t not_a = all_if(inverted >> a), left = zeros & (pool->signal[a] ^ not_a);
        for (uint64_t rest = usable; rest; rest &= rest - 1) {
            unsigned b = first_of(rest);
            uint64_t not_b = all_if(inverted >> b);
            if (!(left & (pool->signal[b] ^ not_b)))
                note(fits, pool, ((GATE_A ^ not_a) & (GATE_B ^ not_b)) ^ invert, a, b);
        }
    }
}

static unsigned hash(uint64_t rows)
{
    return (unsigned)(rows * 0x9e3779b97f4a7c15 >> (64 - HASH_BITS));
}

/* Signals are inverted to be clear on one row. A collision loses a fit, which does no harm. */
static void find_xors(struct fits *fits, const struct pool *pool, struct goal goal)
{
    uint8_t latest[1 << HASH_BITS] = {0};
    unsigned row = first_of(goal.care);
    uint64_t key[MAX_POOL], target = (goal.target ^ all_if(goal.target >> row)) & goal.care;
    for (unsigned a = 0; a < pool->size; a++)
        key[a] = (pool->signal[a] ^ all_if(pool->signal[a] >> row)) & goal.care;
    for (unsigned a = 0; a < pool->size; a++) {
        unsigned b = latest[hash(key[a] ^ target)];
        latest[hash(key[a])] = (uint8_t)a;
        if ((key[a] ^ target) == key[b])
            note(fits, pool,
                 GATE_XOR ^ all_if((pool->signal[a] ^ pool->signal[b] ^ goal.target) >> row), a, b);
    }
}

bool fit_plain_gate(struct gate *gate, const struct pool *pool, struct goal goal, struct gate other,
                    uint64_t *random)
{
    struct fits fits;
    fits.count = 0;
    fits.other = other;
    find_ands(&fits, pool, goal, 0);
    find_ands(&fits, pool, goal, UINT64_MAX);
    find_xors(&fits, pool, goal);
    if (fits.count == 0)
        return false;
    *gate = fits.gate[random_below(random, fits.count)];
    return true;
}

bool fit_plain_pair(struct pair *pair, const struct pool *pool, struct goal goal, unsigned a,
                    struct gate other, uint64_t *random)
{
    /* XOR always serves. Where one value of a decides the goal, AND leaves fewer rows to meet. */
    uint64_t signal = pool->signal[a], table = GATE_XOR;
    uint64_t not_a = all_if(is_mixed(goal.care & ~signal, goal.target));
    uint64_t decided = goal.care & ~(signal ^ not_a);
    if (!is_mixed(decided, goal.target) && random_below(random, 8) > 0) {
        table = choose(GATE_A ^ not_a, GATE_B, all_if((decided & goal.target) != 0));
        goal.care &= ~decided;
    } else {
        goal.target ^= signal;
    }
    pair->outer = binary_gate((uint8_t)table, pool->node[a], 0);
    return is_mixed(goal.care, goal.target) &&
           fit_plain_gate(&pair->inner, pool, goal, other, random);
}
