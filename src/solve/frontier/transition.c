/* Runs a program: the inner loop of the DP. */
#include "solve/frontier/program.h"

#include <assert.h>

static inline uint32_t read_field(const Word *state, BitField field) {
    return (uint32_t)(state[(uint32_t)field.first / WORD_BITS] >>
                      (uint32_t)field.first % WORD_BITS) &
           field.mask;
}

static inline void write_field(Word *state, BitField field, uint32_t value) {
    Word *word = &state[(uint32_t)field.first / WORD_BITS];
    const uint32_t shift = (uint32_t)field.first % WORD_BITS;
    *word = (*word & ~((Word)field.mask << shift)) | (Word)value << shift;
}

static inline BitField byte_field(uint32_t byte) {
    return (BitField){.first = 8 * ((int32_t)byte - 1), .mask = UINT8_MAX};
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

static inline bool apply(const StateProgram *program, const LiteralEffect *effect, Word *state) {
    for (int32_t i = 0; i < effect->patches; i++) {
        const BitPatch *patch = &program->patches.at[effect->first_patch + i];
        const Word after = state[patch->word] | patch->sets;
        if (((state[patch->word] & patch->forbids) | (patch->needs & ~after)) != 0)
            return false;
        state[patch->word] = after & ~patch->clears;
    }
    for (int32_t i = 0; i < effect->counters; i++) {
        const CounterUpdate *counter = &program->counters.at[effect->first_counter + i];
        const int32_t count = (int32_t)read_field(state, counter->field) + counter->adds;
        if (count < counter->least || count > counter->most)
            return false;
        write_field(state, counter->field, counter->ends ? 0 : (uint32_t)count);
    }
    return !program->has_strands || (join_strands(state, effect->ends[0], effect->ends[1]) &&
                                     join_strands(state, effect->ends[2], effect->ends[3]));
}

static inline Transition take_step(const StateProgram *program, int32_t step, bool choice,
                                   Word *state, Value *values) {
    const ProgramTurn *turn = &program->turns[program->steps.at[step]];
    const ProgramTurn *end = &program->turns[program->steps.at[step + 1]];
    Transition transition = {.ways = 1};
    for (bool holds = choice;; holds = (int32_t)read_field(state, turn->gauge) < turn->target) {
        const Literal literal = turn->literal ^ !holds;
        if (!apply(program, &program->effects[literal], state))
            return (Transition){0};
        transition.pieces += program->effects[literal].pieces;
        if (values != NULL)
            set_literal(values, literal);
        if (++turn == end)
            return transition;
    }
}

static Transition advance(const void *program, int32_t step, bool choice, Word *state) {
    return take_step(program, step, choice, state, NULL);
}

void program_replay(const StateProgram *program, int32_t step, bool choice, Word *state,
                    Value *values) {
    const Transition taken = take_step(program, step, choice, state, values);
    assert(taken.ways > 0);
}

Automaton program_automaton(const StateProgram *program) {
    return (Automaton){.steps = program->steps.count - 1,
                       .words = program->words,
                       .most_ways = 1,
                       .advance = advance,
                       .rules = program};
}
