#include "build.h"

#include "fit.h"

enum { FAILED = 0xff, ALL_INPUTS = (1 << INPUTS) - 1, PLAIN_SPLITS = 12, TERNARY_SPLITS = 30 };

struct task {
    struct goal goal;
    unsigned free_inputs; /* those not yet split on */
    unsigned limit;       /* the most nodes that the circuit may end with */
};

/* The ways to write a function as base ^ gate(input, mend), where base alone serves one half. */
static const struct form {
    uint8_t table;
    bool input_first;
    bool base_where_set; /* the half that base serves */
    bool base_inverted;
} forms[] = {
    {GATE_AND, true, false, false},
    {GATE_AND_NOT, true, false, false},
    {GATE_AND_NOT, false, true, false},
    {GATE_OR, true, true, true},
};

static uint8_t build(struct circuit *circuit, struct task task, uint64_t *random);

static uint8_t mend_plain(struct circuit *circuit, struct task task, struct form form,
                          uint8_t input, uint8_t base, uint64_t *random)
{
    uint8_t next = (uint8_t)circuit->nodes;
    task.goal.target ^= circuit->signal[base];
    operand_goal(&task.goal, circuit, binary_gate(form.table, input, next, form.input_first));
    uint8_t mend = build(circuit, task, random);
    if (mend == FAILED)
        return FAILED;
    uint8_t gated = circuit_add(circuit, binary_gate(form.table, input, mend, form.input_first));
    return circuit_add(circuit, binary_gate(GATE_XOR, base, gated, true));
}

/* One gate passes base on its half, and may be any function of base and mend on the other. */
static uint8_t mend_ternary(struct circuit *circuit, struct task task, struct form form,
                            uint8_t input, uint8_t base, uint64_t *random)
{
    unsigned half = form.base_where_set ? GATE_A : GATE_NOT;
    unsigned passes = (form.base_inverted ? ~(unsigned)GATE_B : GATE_B) & half;
    struct goal whole = task.goal;
    struct gate outer = {0, {input, base, (uint8_t)circuit->nodes}};
    do {
        outer.table = (uint8_t)(passes | (random_word(random) & ~half));
        task.goal = whole;
    } while (!operand_goal(&task.goal, circuit, outer));

    outer.operand[2] = build(circuit, task, random);
    return outer.operand[2] == FAILED ? FAILED : circuit_add(circuit, outer);
}

static unsigned joining_gates(const struct circuit *circuit)
{
    return circuit->gate_set == PLAIN ? 2 : 1;
}

static uint8_t split(struct circuit *circuit, struct task task, uint8_t input, uint64_t *random)
{
    struct form form = forms[random_below(random, sizeof forms / sizeof forms[0])];
    task.free_inputs &= ~(1U << input);
    task.limit -= joining_gates(circuit);

    struct task half = task;
    half.goal.target ^= form.base_inverted ? UINT64_MAX : 0;
    half.goal.care &= form.base_where_set ? circuit->signal[input] : ~circuit->signal[input];
    uint8_t base = build(circuit, half, random);
    if (base == FAILED)
        return FAILED;
    return circuit->gate_set == PLAIN ? mend_plain(circuit, task, form, input, base, random)
                                      : mend_ternary(circuit, task, form, input, base, random);
}

/* Tries a number of splits, each bound to beat the best before it. */
static uint8_t best_split(struct circuit *circuit, struct task task, uint64_t *random)
{
    struct circuit best = *circuit;
    unsigned start = circuit->nodes, input = random_below(random, INPUTS);
    unsigned tries = circuit->gate_set == PLAIN ? PLAIN_SPLITS : TERNARY_SPLITS;
    uint8_t best_node = FAILED;

    while (tries-- > 0 && task.free_inputs && task.limit > start + joining_gates(circuit)) {
        do
            input = (input + 1) % INPUTS;
        while (!(task.free_inputs >> input & 1));
        circuit->nodes = start;
        uint8_t node = split(circuit, task, (uint8_t)input, random);
        if (node != FAILED) {
            best_node = node;
            best = *circuit;
            task.limit = circuit->nodes - 1;
        }
    }
    *circuit = best;
    return best_node;
}

/* An existing node and one new plain gate, joined by another. */
static uint8_t build_pair(struct circuit *circuit, const struct pool *pool, struct goal goal,
                          uint64_t *random)
{
    static const uint8_t tables[] = {GATE_XOR, GATE_AND, GATE_OR, GATE_AND_NOT, GATE_AND_NOT};
    for (unsigned i = 0; i < pool->size; i++)
        for (unsigned t = 0; t < sizeof tables; t++) {
            struct gate inner;
            struct gate outer =
                binary_gate(tables[t], pool->node[i], (uint8_t)circuit->nodes, t < 4);
            struct goal inner_goal = goal;
            if (operand_goal(&inner_goal, circuit, outer) &&
                fit_gate(&inner, circuit, pool, inner_goal, random)) {
                circuit_add(circuit, inner);
                return circuit_add(circuit, outer);
            }
        }
    return FAILED;
}

static uint8_t build(struct circuit *circuit, struct task task, uint64_t *random)
{
    struct pool pool;
    struct gate gate;
    pool_fill(&pool, circuit, NULL, random);
    if (fit_wire(&gate, &pool, task.goal))
        return gate.operand[0];
    if (circuit->nodes + 1 > task.limit)
        return FAILED;
    if (fit_gate(&gate, circuit, &pool, task.goal, random))
        return circuit_add(circuit, gate);
    if (circuit->nodes + 2 > task.limit)
        return FAILED;
    uint8_t node =
        circuit->gate_set == PLAIN ? build_pair(circuit, &pool, task.goal, random) : FAILED;
    return node != FAILED ? node : best_split(circuit, task, random);
}

struct gate build_output(struct circuit *circuit, uint64_t truth, uint64_t *random)
{
    uint8_t node;
    do
        node =
            build(circuit, (struct task){{truth, UINT64_MAX}, ALL_INPUTS, MAX_NODES - 1}, random);
    while (node == FAILED);
    return binary_gate(GATE_A, node, node, true);
}
