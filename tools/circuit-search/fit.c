#include "fit.h"

void pool_fill(struct pool *pool, const struct circuit *circuit, const bool *excluded,
               uint64_t *random)
{
    pool->size = 0;
    for (unsigned node = 0; node < circuit->nodes; node++) {
        if (excluded && excluded[node])
            continue;
        unsigned last = pool->size++, slot = random_below(random, pool->size);
        pool->node[last] = (uint8_t)node;
        pool->node[last] = pool->node[slot];
        pool->node[slot] = (uint8_t)node;
    }
    for (unsigned i = 0; i < pool->size; i++)
        pool->signal[i] = circuit->signal[pool->node[i]];
}

static uint64_t literal(uint64_t signal, unsigned value)
{
    return value ? signal : ~signal;
}

bool fit_table(struct gate *gate, const uint64_t *signal, struct goal goal, uint64_t *random)
{
    unsigned table = random_below(random, 256); /* entries that no row reaches stay random */
    for (unsigned entry = 0; entry < 8; entry++) {
        uint64_t rows = goal.care;
        for (unsigned i = 0; i < 3; i++)
            rows &= literal(signal[gate->operand[i]], entry & 4U >> i);
        if ((rows & goal.target) && (rows & ~goal.target))
            return false;
        if (rows)
            table = (rows & goal.target) ? table | 1U << entry : table & ~(1U << entry);
    }
    gate->table = (uint8_t)table;
    return true;
}

static bool found(struct gate *gate, const struct pool *pool, uint8_t table, unsigned a, unsigned b)
{
    *gate = (struct gate){table, {pool->node[a], pool->node[b], pool->node[b]}};
    return true;
}

bool fit_wire(struct gate *gate, const struct pool *pool, struct goal goal)
{
    for (unsigned a = 0; a < pool->size; a++)
        if (meets(pool->signal[a], goal))
            return found(gate, pool, GATE_A, a, a);
    return false;
}

static unsigned hash10(uint64_t rows)
{
    return (unsigned)(rows * 0x9e3779b97f4a7c15 >> 54);
}

static bool fit_plain(struct gate *gate, const struct pool *pool, struct goal goal)
{
    const uint64_t *signal = pool->signal;
    uint64_t ones = goal.care & goal.target, zeros = goal.care & ~goal.target;
    bool seen[1 << 10] = {0}; /* spares most of the scans for an XOR's second operand */
    for (unsigned a = 0; a < pool->size; a++)
        seen[hash10(signal[a] & goal.care)] = true;

    for (unsigned a = 0; a < pool->size; a++) {
        if (meets(~signal[a], goal))
            return found(gate, pool, GATE_NOT, a, a);
        bool may_xor = seen[hash10((signal[a] ^ goal.target) & goal.care)];
        for (unsigned b = a + 1; may_xor && b < pool->size; b++)
            if (meets(signal[a] ^ signal[b], goal))
                return found(gate, pool, GATE_XOR, a, b);
        for (unsigned b = 0; !(signal[a] & zeros) && b < pool->size; b++)
            if (meets(signal[a] | signal[b], goal))
                return found(gate, pool, GATE_OR, a, b);
        for (unsigned b = 0; !(~signal[a] & ones) && b < pool->size; b++) {
            if (meets(signal[a] & signal[b], goal))
                return found(gate, pool, GATE_AND, a, b);
            if (meets(signal[a] & ~signal[b], goal))
                return found(gate, pool, GATE_AND_NOT, a, b);
        }
    }
    return false;
}

/* Among the four sets of rows that a and b tell apart, one with both targets, or else none. */
static uint64_t undecided_rows(uint64_t a, uint64_t b, struct goal goal)
{
    for (unsigned ab = 0; ab < 4; ab++) {
        uint64_t rows = goal.care & literal(a, ab & 2) & literal(b, ab & 1);
        if ((rows & goal.target) && (rows & ~goal.target))
            return rows;
    }
    return 0;
}

static bool fit_ternary(struct gate *gate, const uint64_t *signal, const struct pool *pool,
                        struct goal goal, uint64_t *random)
{
    for (unsigned a = 0; a < pool->size; a++)
        for (unsigned b = a + 1; b < pool->size; b++) {
            uint64_t rows = undecided_rows(pool->signal[a], pool->signal[b], goal);
            for (unsigned c = b + 1; c < pool->size; c++) {
                /* On those rows c alone decides, so it is the target or its complement. */
                uint64_t wrong = (pool->signal[c] ^ goal.target) & rows;
                if (wrong != 0 && wrong != rows)
                    continue;
                *gate = (struct gate){0, {pool->node[a], pool->node[b], pool->node[c]}};
                if (fit_table(gate, signal, goal, random))
                    return true;
            }
        }
    return false;
}

bool fit_tap(struct gate *tap, const struct circuit *circuit, const struct pool *pool,
             struct goal goal, uint64_t *random)
{
    if (circuit->gate_set == PLAIN)
        return fit_wire(tap, pool, goal);
    for (unsigned a = 0; a < pool->size; a++)
        for (unsigned b = a + 1; b < pool->size; b++) {
            if (undecided_rows(pool->signal[a], pool->signal[b], goal))
                continue;
            found(tap, pool, 0, a, b);
            fit_table(tap, circuit->signal, goal, random);
            /* Operand c repeats b: copy the entries where they agree to those where they differ. */
            tap->table = (uint8_t)((tap->table & 0x11) * 3 | (tap->table >> 1 & 0x44) * 3);
            return true;
        }
    return false;
}

bool fit_gate(struct gate *gate, const struct circuit *circuit, const struct pool *pool,
              struct goal goal, uint64_t *random)
{
    return circuit->gate_set == PLAIN ? fit_plain(gate, pool, goal)
                                      : fit_ternary(gate, circuit->signal, pool, goal, random);
}

bool operand_goal(struct goal *goal, struct circuit *circuit, struct gate outer)
{
    circuit->signal[circuit->nodes] = 0;
    uint64_t wrong_if_clear = (gate_apply(outer, circuit->signal) ^ goal->target) & goal->care;
    circuit->signal[circuit->nodes] = UINT64_MAX;
    uint64_t wrong_if_set = (gate_apply(outer, circuit->signal) ^ goal->target) & goal->care;
    *goal = (struct goal){wrong_if_clear, wrong_if_clear | wrong_if_set};
    return (wrong_if_clear & wrong_if_set) == 0;
}
