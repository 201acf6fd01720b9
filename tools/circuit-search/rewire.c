#include "rewire.h"

#include "fit.h"
#include "random.h"

enum { PAIR_TRIES = 5, BURDEN_HEAT = 16 };

/* A node that is to be made in another way. */
struct site {
    unsigned node, position;
    struct goal goal;            /* its signal, on the rows where an output depends on it */
    struct pool pool;            /* the nodes that do not depend on it */
    struct gate withheld;        /* one that was taken out of the pool, to be replaced too */
    uint64_t flipped[MAX_NODES]; /* every signal, if this node's were inverted */
};

static void survey(struct site *restrict site, const struct circuit *restrict circuit,
                   unsigned position)
{
    struct pool *pool = &site->pool;
    uint64_t *flipped = site->flipped;
    unsigned node = circuit->order[position], end = gates_end(circuit);
    unsigned size = position < end ? position : end;
    memcpy(pool->node, circuit->order, MAX_NODES);
    for (unsigned i = 0; i < size; i++)
        pool->signal[i] = flipped[circuit->order[i]] = circuit->signal[circuit->order[i]];

    uint8_t dependent[MAX_NODES] = {0};
    bool plain = circuit->gate_set == PLAIN;
    flipped[node] = ~circuit->signal[node];
    dependent[node] = 1;
    for (unsigned i = position + 1; i < end; i++) {
        uint8_t later = circuit->order[i];
        struct gate gate = circuit->gate[later];
        uint64_t signal = plain ? plain_gate_apply(gate, flipped) : gate_apply(gate, flipped);
        uint8_t depends = dependent[gate.operand[0]] | dependent[gate.operand[1]] |
                          (plain ? 0 : dependent[gate.operand[2]]);
        dependent[later] = depends;
        pool->node[size] = later;
        pool->signal[size] = flipped[later] = signal;
        size += 1U - depends;
    }
    memset(pool->signal + size, 0, sizeof(lanes));
    pool->size = size < MAX_POOL ? size : MAX_POOL;

    uint64_t care = node < FIRST_GATE ? UINT64_MAX : 0;
    for (unsigned tap = INPUTS; tap < FIRST_GATE; tap++)
        care |= plain_gate_apply(circuit->gate[tap], flipped) ^ circuit->signal[tap];
    site->node = node;
    site->position = position;
    site->goal = (struct goal){circuit->signal[node], care};
    site->withheld = (struct gate){0};
}

/* Gets the order ready for the site to be `gate`, and the signals up to position `end`. */
static void prepare(struct circuit *circuit, const struct site *site, struct gate gate,
                    unsigned end)
{
    if (site->node < FIRST_GATE)
        return;
    uint64_t changed = gate_apply(gate, circuit->signal) ^ site->goal.target;
    for (unsigned i = site->position; changed && i < end; i++) {
        unsigned node = circuit->order[i];
        circuit->signal[node] = choose(changed, site->flipped[node], circuit->signal[node]);
    }
    circuit_hoist(circuit, gate, site->position);
}

static bool try_wire(struct circuit *circuit, const struct site *site)
{
    struct gate wire;
    if (site->node < FIRST_GATE || !fit_wire(&wire, &site->pool, site->goal))
        return false;
    prepare(circuit, site, wire, gates_end(circuit));
    circuit_bypass(circuit, site->node, wire);
    return true;
}

/*
 * A gate goes only once it has lost all its readers. To steer that way, reading a gate is a burden,
 * and more so the fewer others read it. `old` is the gate that `gate` would replace.
 */
static unsigned burden(const struct circuit *circuit, struct gate gate, struct gate old)
{
    unsigned sole_reader = circuit->gate_set == PLAIN ? 48 : 96, per_operand = 16, sum = 0;
    for (unsigned i = 0; i < arity(gate); i++) {
        unsigned node = gate.operand[i],
                 others = circuit->readers[node] - (unsigned)reads(old, node);
        sum += per_operand + (node < INPUTS ? 0
                              : others      ? sole_reader / (2 * others)
                                            : sole_reader);
    }
    return sum;
}

static bool try_gate(struct circuit *circuit, const struct site *site, uint64_t *random)
{
    struct gate gate, old = circuit->gate[site->node];
    bool plain = circuit->gate_set == PLAIN || site->node < FIRST_GATE;
    if (!(plain ? fit_plain_gate : fit_ternary_gate)(&gate, &site->pool, site->goal, old, random) ||
        burden(circuit, gate, old) >
            burden(circuit, old, old) + random_allowance(random, BURDEN_HEAT))
        return false;
    prepare(circuit, site, gate, gates_end(circuit));
    circuit_replace(circuit, site->node, gate);
    return true;
}

/* A member of the pool near the site, since distant ones seldom help; now and then any member. */
static unsigned pick_relative(const struct circuit *circuit, const struct site *site,
                              uint64_t *random)
{
    const struct pool *pool = &site->pool;
    unsigned node = site->node, member = pool->size;
    if (random_below(random, 6) > 0)
        do {
            struct gate gate = circuit->gate[node];
            node = gate.operand[random_below(random, arity(gate))];
            member = member_of(pool, node);
        } while (node >= INPUTS && (member == pool->size || random_below(random, 16) < 9));
    return member < pool->size ? member : random_below(random, pool->size);
}

static bool try_pair(struct circuit *circuit, const struct site *site, uint64_t *random)
{
    struct pair pair;
    unsigned a = pick_relative(circuit, site, random), b = a;
    if (circuit->gate_set == PLAIN) {
        if (!fit_plain_pair(&pair, &site->pool, site->goal, a, site->withheld, random))
            return false;
    } else {
        /* A tap has room for only one operand beside the inner gate. */
        for (unsigned tries = 0; tries < 3 && b == a && site->node >= FIRST_GATE; tries++)
            b = pick_relative(circuit, site, random);
        if (!fit_ternary_pair(&pair, &site->pool, site->goal, a, b, site->withheld, random))
            return false;
    }
    unsigned end = gates_end(circuit), inner = circuit_add(circuit, pair.inner);
    struct gate outer = outer_gate(pair, circuit->gate_set, inner);
    prepare(circuit, site, outer, end);
    circuit_replace(circuit, site->node, outer);
    return true;
}

/* Takes out of the pool an operand that only the site reads, if there is one. */
static bool withhold_operand(struct site *site, const struct circuit *circuit, uint64_t *random)
{
    struct pool *pool = &site->pool;
    struct gate gate = circuit->gate[site->node];
    unsigned count = 0, sole[3];
    for (unsigned i = 0; i < arity(gate); i++)
        if (gate.operand[i] >= INPUTS && circuit->readers[gate.operand[i]] == 1)
            sole[count++] = gate.operand[i];
    unsigned member = count ? member_of(pool, sole[random_below(random, count)]) : pool->size;
    if (member == pool->size)
        return false;
    site->withheld = circuit->gate[pool->node[member]];
    pool->size--;
    pool->node[member] = pool->node[pool->size];
    pool->signal[member] = pool->signal[pool->size];
    return true;
}

bool rewire(struct circuit *circuit, bool grow, uint64_t *random)
{
    struct site site;
    unsigned choices = circuit->gates + (circuit->gate_set == TERNARY ? OUTPUTS : 0);
    survey(&site, circuit, INPUTS + random_below(random, choices));
    if (try_wire(circuit, &site))
        return true;
    if (grow)
        return try_pair(circuit, &site, random);
    if (try_gate(circuit, &site, random))
        return true;
    if (!withhold_operand(&site, circuit, random))
        return false;
    for (unsigned tries = 0; tries < PAIR_TRIES; tries++)
        if (try_pair(circuit, &site, random))
            return true;
    return false;
}
