/* Runs a plan: the inner loop of every sweep of a model. */
#include "solve/frontier/program.h"

static inline uint32_t read_field(const Word *state, Field field) {
    return (uint32_t)(state[(uint32_t)field.first / WORD_BITS] >>
                      (uint32_t)field.first % WORD_BITS) &
           field.mask;
}

static inline void write_field(Word *state, Field field, uint32_t value) {
    Word *word = &state[(uint32_t)field.first / WORD_BITS];
    const uint32_t shift = (uint32_t)field.first % WORD_BITS;
    *word = (*word & ~((Word)field.mask << shift)) | (Word)value << shift;
}

static inline Field byte_field(uint32_t byte) {
    return (Field){.first = 8 * ((int32_t)byte - 1), .mask = UINT8_MAX};
}

/* The loose end that a port's strand leads to, away from the cell. */
static inline uint32_t take_up(Word *state, StrandEnd end) {
    if (!end.arrives)
        return end.byte;
    const uint32_t far = read_field(state, byte_field(end.byte));
    write_field(state, byte_field(end.byte), 0);
    return far;
}

/* False if they are the two ends of one strand. */
static inline bool join_strands(Word *state, StrandEnd a, StrandEnd b) {
    const uint32_t far_a = take_up(state, a);
    if (b.arrives && far_a == b.byte)
        return false;
    const uint32_t far_b = take_up(state, b);
    if (far_a != 0)
        write_field(state, byte_field(far_a), far_b);
    if (far_b != 0)
        write_field(state, byte_field(far_b), far_a);
    return true;
}

static inline bool apply(const SweepPlan *plan, const Effect *effect, Word *state) {
    for (int32_t i = 0; i < effect->patches; i++) {
        const Patch *patch = &plan->patches.at[effect->first_patch + i];
        const Word after = state[patch->word] | patch->sets;
        if (((state[patch->word] & patch->forbids) | (patch->needs & ~after)) != 0)
            return false;
        state[patch->word] = after & ~patch->clears;
    }
    for (int32_t i = 0; i < effect->counters; i++) {
        const Counter *counter = &plan->counters.at[effect->first_counter + i];
        const int32_t count = (int32_t)read_field(state, counter->field) + counter->adds;
        if (count < counter->least || count > counter->most)
            return false;
        write_field(state, counter->field, counter->ends ? 0 : (uint32_t)count);
    }
    return !plan->has_strands || (join_strands(state, effect->ends[0], effect->ends[1]) &&
                                  join_strands(state, effect->ends[2], effect->ends[3]));
}

static inline Gain take_step(const SweepPlan *plan, int32_t step, bool choice, Word *state,
                             Value *values) {
    const Turn *turn = &plan->turns[plan->steps.at[step]];
    const Turn *end = &plan->turns[plan->steps.at[step + 1]];
    Gain gain = {.ways = 1};
    for (bool holds = choice;; holds = (int32_t)read_field(state, turn->gauge) < turn->target) {
        const Literal literal = turn->literal ^ !holds;
        if (!apply(plan, &plan->effects[literal], state))
            return (Gain){0};
        gain.pieces += plan->effects[literal].pieces;
        if (values != NULL)
            set_literal(values, literal);
        if (++turn == end)
            return gain;
    }
}

static Gain advance(const void *plan, int32_t step, bool choice, Word *state) {
    return take_step(plan, step, choice, state, NULL);
}

void sweep_plan_replay(const SweepPlan *plan, int32_t step, bool choice, Word *state,
                       Value *values) {
    take_step(plan, step, choice, state, values);
}

Machine sweep_plan_machine(const SweepPlan *plan) {
    return (Machine){.steps = plan->steps.count - 1,
                     .words = plan->words,
                     .most_ways = 1,
                     .advance = advance,
                     .rules = plan};
}
