#include "build.h"

#include "fips46.h"
#include "fit.h"
#include "random.h"

enum {
    ALL_INPUTS = (1 << INPUTS) - 1,
    SPLITS = 10,
    FEW_ROWS = 16, /* a goal with more is seldom met by two gates */
    TERNARY_PAIRS = 8,
};

/* The circuit's signals, and then those of gates on trial. Its nodes are places in the pool. */
struct draft {
    enum gate_set gate_set;
    unsigned size;
    struct pool pool;
    struct gate gate[MAX_NODES];
    uint64_t *random;
};

struct task {
    struct goal goal;
    unsigned free_inputs; /* those not yet split on */
    unsigned limit;       /* the most nodes that the draft may end with */
};

/* On success, `wire` gives a signal that meets the goal. */
static bool build(struct gate *wire, struct draft *draft, struct task task);

static struct gate add(struct draft *draft, struct gate gate)
{
    draft->gate[draft->size] = gate;
    draft->pool.signal[draft->size] = gate_apply(gate, draft->pool.signal);
    return wire_from(draft->size++, false);
}

static unsigned joining_gates(const struct draft *draft)
{
    return draft->gate_set == PLAIN ? 2 : 1;
}

/* A base serves one value of the input. For the other, a mend is XORed in or takes its place. */
static bool split(struct gate *wire, struct draft *draft, struct task task, unsigned input)
{
    const uint64_t *signal = draft->pool.signal;
    uint64_t dice = random_word(draft->random), mended_rows = signal[input] ^ all_if(dice);
    bool replaces = draft->gate_set == TERNARY && (dice & 2);
    struct goal goal = task.goal;
    struct gate base, mend;
    task.free_inputs &= ~(1U << input);
    task.limit -= joining_gates(draft);
    task.goal.care = goal.care & ~mended_rows;
    if (!build(&base, draft, task))
        return false;
    task.goal.target ^= replaces ? 0 : gate_apply(base, signal);
    task.goal.care = goal.care & mended_rows;
    if (!build(&mend, draft, task))
        return false;

    uint8_t selector = (uint8_t)(GATE_B ^ all_if(dice));
    if (draft->gate_set == PLAIN) {
        struct gate gated = add(draft, binary_gate(mend.table & selector, mend.operand[0], input));
        *wire = add(draft, binary_gate(base.table ^ GATE_B, base.operand[0], gated.operand[0]));
    } else {
        uint64_t mended = apply_three(mend.table, GATE_C, 0, 0) ^ (replaces ? 0 : base.table);
        uint8_t table = (uint8_t)choose(selector, mended, base.table);
        *wire =
            add(draft, (struct gate){table, {base.operand[0], (uint8_t)input, mend.operand[0]}});
    }
    return true;
}

/* Tries a number of splits, each bound to beat the best before it. */
static bool best_split(struct gate *wire, struct draft *draft, struct task task)
{
    struct gate best[MAX_NODES];
    unsigned start = draft->size, found = 0, input = random_below(draft->random, INPUTS);
    for (unsigned i = 0;
         i < SPLITS && task.free_inputs && task.limit > start + joining_gates(draft); i++) {
        do
            input = (input + 1) % INPUTS;
        while (!(task.free_inputs >> input & 1));
        if (split(wire, draft, task, input)) {
            found = draft->size - start;
            memcpy(best, draft->gate + start, found * sizeof *best);
            task.limit = draft->size - 1;
        }
        draft->size = start;
    }
    for (unsigned i = 0; i < found; i++)
        add(draft, best[i]);
    return found > 0;
}

static bool build_pair(struct gate *wire, struct draft *draft, struct goal goal)
{
    const struct pool *pool = &draft->pool;
    const struct gate none = {0};
    bool plain = draft->gate_set == PLAIN;
    unsigned first = random_below(draft->random, pool->size);
    for (unsigned i = 0; i < (plain ? pool->size : TERNARY_PAIRS); i++) {
        struct pair pair;
        unsigned a = (first + i) % pool->size, b = random_below(draft->random, pool->size);
        if (plain ? fit_plain_pair(&pair, pool, goal, a, none, draft->random)
                  : fit_ternary_pair(&pair, pool, goal, a, b, none, draft->random)) {
            unsigned inner = add(draft, pair.inner).operand[0];
            *wire = add(draft, outer_gate(pair, draft->gate_set, inner));
            return true;
        }
    }
    return false;
}

static bool build(struct gate *wire, struct draft *draft, struct task task)
{
    struct pool *pool = &draft->pool;
    pool->size = draft->size < MAX_POOL ? draft->size : MAX_POOL;
    if (fit_wire(wire, pool, task.goal))
        return true;
    if (draft->size + 1 > task.limit)
        return false;
    struct gate gate;
    if ((draft->gate_set == PLAIN ? fit_plain_gate : fit_ternary_gate)(
            &gate, pool, task.goal, (struct gate){0}, draft->random)) {
        *wire = add(draft, gate);
        return true;
    }
    if (draft->size + 2 > task.limit)
        return false;
    if (__builtin_popcountll(task.goal.care) <= FEW_ROWS && build_pair(wire, draft, task.goal))
        return true;
    return best_split(wire, draft, task);
}

static void build_output(struct circuit *circuit, unsigned output, uint64_t truth, uint64_t *random)
{
    struct draft draft = {
        .gate_set = circuit->gate_set, .size = gates_end(circuit), .random = random};
    uint8_t node[MAX_NODES];
    for (unsigned i = 0; i < MAX_NODES; i++) {
        draft.pool.node[i] = (uint8_t)i;
        node[i] = circuit->order[i];
        draft.pool.signal[i] = circuit->signal[node[i]];
    }
    struct gate wire;
    struct task task = {{truth, UINT64_MAX}, ALL_INPUTS, MAX_NODES - OUTPUTS - LANES};
    while (!build(&wire, &draft, task))
        continue;

    for (unsigned i = gates_end(circuit); i < draft.size; i++) {
        struct gate gate = draft.gate[i];
        for (unsigned j = 0; j < 3; j++)
            gate.operand[j] = node[gate.operand[j]];
        node[i] = (uint8_t)circuit_add(circuit, gate);
    }
    circuit_replace(circuit, INPUTS + output,
                    wire_from(node[wire.operand[0]], wire.table == GATE_NOT));
    circuit->signal[INPUTS + output] = truth;
    circuit_sweep(circuit);
}

void build_circuit(struct circuit *circuit, enum gate_set gate_set, unsigned box, uint64_t *random)
{
    circuit_init(circuit, gate_set);
    for (unsigned left = (1 << OUTPUTS) - 1; left;) {
        unsigned output = random_below(random, OUTPUTS);
        if (left >> output & 1)
            build_output(circuit, output, fips46_truth_table(box, output), random);
        left &= ~(1U << output);
    }
}
