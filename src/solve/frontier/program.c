/* A constraint has bits of the state only from its first variable's turn until its last's. */
#include "solve/frontier/program.h"

#include "core/numbers.h"
#include "solve/frontier/hypergraph.h"

#include <string.h>

typedef struct {
    const Component *component;
    StateProgram *program;
    bool overflowed;
    Word used[MOST_STATE_WORDS];
    Word released[MOST_STATE_WORDS];       /* free again after this turn */
    BitPatch patches[2][MOST_STATE_WORDS]; /* of this turn's true and false literals */
    int32_t *places;                       /* by variable: its turn */
    int32_t *remaining;                    /* by constraint: its turns to come */
    BitField *fields;                      /* by constraint; a mask of 0 until it has one */
    BitField *bars;                        /* by literal, likewise */
    bool *barrable;                        /* by literal: an at-most-one comes to it from behind */
    uint8_t *bytes;                        /* by port, while its wire is a loose end */
} ProgramCompiler;

static Word field_bits(BitField field) {
    return (Word)field.mask << field.first % WORD_BITS;
}

static BitField claim(ProgramCompiler *compiler, int32_t bits, int32_t alignment) {
    BitField field = {.mask = (1U << bits) - 1};
    for (; field.first < MOST_STATE_WORDS * WORD_BITS; field.first += alignment) {
        Word *used = &compiler->used[field.first / WORD_BITS];
        if (field.first % WORD_BITS + bits <= WORD_BITS && (*used & field_bits(field)) == 0) {
            *used |= field_bits(field);
            compiler->program->words =
                larger(compiler->program->words, field.first / WORD_BITS + 1);
            return field;
        }
    }
    compiler->overflowed = true;
    return (BitField){.mask = field.mask};
}

static void release(ProgramCompiler *compiler, BitField field) {
    compiler->released[field.first / WORD_BITS] |= field_bits(field);
}

static BitPatch *patch_for(ProgramCompiler *compiler, Literal literal, BitField field) {
    return &compiler->patches[literal_is_negated(literal)][field.first / WORD_BITS];
}

static void retire_bit(ProgramCompiler *compiler, Literal literal, BitField bit) {
    patch_for(compiler, literal, bit)->clears |= field_bits(bit);
    patch_for(compiler, literal_not(literal), bit)->clears |= field_bits(bit);
    release(compiler, bit);
}

/* An exactly-one bars too, where the bit exists anyway, so that equal futures get equal states. */
static void bar_the_rest(ProgramCompiler *compiler, const Constraint *constraint, Literal literal) {
    const Span rest = model_literals(&compiler->component->model, constraint);
    const int32_t now = compiler->places[literal_variable(literal)];
    for (int32_t i = 0; i < rest.count && !compiler->overflowed; i++) {
        if (compiler->places[literal_variable(rest.at[i])] <= now ||
            !compiler->barrable[rest.at[i]])
            continue;
        BitField *bar = &compiler->bars[rest.at[i]];
        if (bar->mask == 0)
            *bar = claim(compiler, 1, 1);
        patch_for(compiler, literal, *bar)->sets |= field_bits(*bar);
    }
}

static void compile_flag(ProgramCompiler *compiler, int32_t index, Literal literal, bool only_one) {
    BitField *flag = &compiler->fields[index];
    if (flag->mask == 0)
        *flag = claim(compiler, 1, 1);
    patch_for(compiler, literal, *flag)->sets |= field_bits(*flag);
    if (only_one)
        patch_for(compiler, literal, *flag)->forbids |= field_bits(*flag);
    if (compiler->remaining[index] == 0) {
        patch_for(compiler, literal_not(literal), *flag)->needs |= field_bits(*flag);
        retire_bit(compiler, literal, *flag);
    }
}

static void compile_constraints(ProgramCompiler *compiler, Literal literal, ProgramTurn *turn) {
    const Model *model = &compiler->component->model;
    const Span indices = model_occurrences(model, literal);
    for (int32_t i = 0; i < indices.count; i++) {
        const int32_t index = indices.at[i];
        const Constraint *constraint = &model->constraints.at[index];
        const StateForm form = constraint_form(constraint);
        const bool last = --compiler->remaining[index] == 0;
        if (form == FORM_EXACTLY_ONE || form == FORM_AT_MOST_ONE)
            bar_the_rest(compiler, constraint, literal);
        if (form == FORM_EXACTLY_ONE || form == FORM_CLAUSE)
            compile_flag(compiler, index, literal, form == FORM_EXACTLY_ONE);
        if (form == FORM_COUNTER && compiler->fields[index].mask == 0)
            compiler->fields[index] =
                claim(compiler, 32 - __builtin_clz((uint32_t)constraint->high | 1), 1);
        if (form == FORM_COUNTER && last)
            release(compiler, compiler->fields[index]);
        if (last && form != FORM_IGNORED && constraint->low == constraint->high)
            *turn = (ProgramTurn){literal, compiler->fields[index], constraint->low};
    }
    if (compiler->bars[literal].mask != 0) {
        const BitField bar = compiler->bars[literal];
        patch_for(compiler, literal, bar)->forbids |= field_bits(bar);
        retire_bit(compiler, literal, bar);
    }
}

static void emit_counters(ProgramCompiler *compiler, Literal member, bool holds) {
    const Model *model = &compiler->component->model;
    const Span indices = model_occurrences(model, member);
    for (int32_t i = 0; i < indices.count; i++) {
        const Constraint *constraint = &model->constraints.at[indices.at[i]];
        const int32_t remaining = compiler->remaining[indices.at[i]];
        const CounterUpdate counter = {.field = compiler->fields[indices.at[i]],
                                       .adds = holds,
                                       .least = constraint->low - remaining,
                                       .most = constraint->high,
                                       .ends = remaining == 0};
        if (constraint_form(constraint) == FORM_COUNTER &&
            (holds || counter.least > 0 || counter.ends))
            LIST_PUSH(&compiler->program->counters, counter);
    }
}

static void emit_effect(ProgramCompiler *compiler, Literal literal) {
    StateProgram *program = compiler->program;
    LiteralEffect *effect = &program->effects[literal];
    effect->first_patch = program->patches.count;
    for (int32_t word = 0; word < program->words; word++) {
        BitPatch *patch = &compiler->patches[literal_is_negated(literal)][word];
        patch->word = word;
        if ((patch->forbids | patch->sets | patch->needs | patch->clears) != 0)
            LIST_PUSH(&program->patches, *patch);
        *patch = (BitPatch){0};
    }
    effect->patches = program->patches.count - effect->first_patch;
    effect->first_counter = program->counters.count;
    emit_counters(compiler, literal, true);
    emit_counters(compiler, literal_not(literal), false);
    effect->counters = program->counters.count - effect->first_counter;
}

/* A wire between two ports of one cell is loose only between that cell's two joins. */
static void order_strand_ends(ProgramCompiler *compiler, int32_t variable, bool falling) {
    const int32_t first = PORTS * variable;
    const int32_t ports[PORTS] = {first, port_across(first, falling), first + 2,
                                  port_across(first + 2, falling)};
    for (int32_t i = 0; i < PORTS; i++) {
        const int32_t other = compiler->component->wires[ports[i]];
        bool arrives =
            other != NO_PORT && compiler->places[other / PORTS] < compiler->places[variable];
        for (int32_t j = 0; j < i; j++)
            arrives = arrives || other == ports[j];
        compiler->program->effects[literal_of(variable, falling)].ends[i] =
            (StrandEnd){compiler->bytes[ports[i]], arrives};
    }
}

static void compile_strands(ProgramCompiler *compiler, int32_t variable) {
    for (int32_t port = PORTS * variable; port < PORTS * (variable + 1); port++) {
        const int32_t other = compiler->component->wires[port];
        if (compiler->bytes[port] != 0)
            release(compiler, (BitField){8 * (compiler->bytes[port] - 1), UINT8_MAX});
        else if (other != NO_PORT)
            compiler->bytes[port] = compiler->bytes[other] =
                (uint8_t)(claim(compiler, 8, 8).first / 8 + 1);
    }
    order_strand_ends(compiler, variable, true);
    order_strand_ends(compiler, variable, false);
}

static void compile_turn(ProgramCompiler *compiler, int32_t place, int32_t variable) {
    StateProgram *program = compiler->program;
    ProgramTurn *turn = &program->turns[place];
    *turn = (ProgramTurn){.literal = literal_true(variable)};
    compile_constraints(compiler, literal_true(variable), turn);
    compile_constraints(compiler, literal_false(variable), turn);
    if (compiler->component->wires != NULL)
        compile_strands(compiler, variable);
    emit_effect(compiler, literal_true(variable));
    emit_effect(compiler, literal_false(variable));
    if (place == 0 || turn->gauge.mask == 0)
        LIST_PUSH(&program->steps, place);
    for (int32_t word = 0; word < program->words; word++) {
        compiler->used[word] &= ~compiler->released[word];
        compiler->released[word] = 0;
    }
}

static void survey_constraints(ProgramCompiler *compiler) {
    const Model *model = &compiler->component->model;
    for (int32_t index = 0; index < model->constraints.count; index++) {
        const Span literals = model_literals(model, &model->constraints.at[index]);
        compiler->remaining[index] = literals.count;
        if (constraint_form(&model->constraints.at[index]) != FORM_AT_MOST_ONE)
            continue;
        int32_t earliest = INT32_MAX;
        for (int32_t i = 0; i < literals.count; i++)
            earliest = smaller(earliest, compiler->places[literal_variable(literals.at[i])]);
        for (int32_t i = 0; i < literals.count; i++)
            if (compiler->places[literal_variable(literals.at[i])] > earliest)
                compiler->barrable[literals.at[i]] = true;
    }
}

bool program_compile(const Component *component, const int32_t *order, StateProgram *program) {
    const Model *model = &component->model;
    const int32_t count = model->variables.count;
    *program = (StateProgram){.effects = NEW(LiteralEffect, 2 * count),
                              .turns = NEW(ProgramTurn, count),
                              .words = 1,
                              .has_strands = component->wires != NULL};
    ProgramCompiler compiler = {.component = component,
                                .program = program,
                                .places = NEW(int32_t, count),
                                .remaining = NEW(int32_t, model->constraints.count),
                                .fields = NEW(BitField, model->constraints.count),
                                .bars = NEW(BitField, 2 * count),
                                .barrable = NEW(bool, 2 * count),
                                .bytes = NEW(uint8_t, PORTS * count)};
    for (int32_t place = 0; place < count; place++)
        compiler.places[order[place]] = place;
    for (int32_t i = 0; i < model->objective.count; i++)
        program->effects[model->objective.at[i]].pieces++;
    survey_constraints(&compiler);
    for (int32_t place = 0; place < count && !compiler.overflowed; place++)
        compile_turn(&compiler, place, order[place]);
    LIST_PUSH(&program->steps, count);
    free(compiler.places);
    free(compiler.remaining);
    free(compiler.fields);
    free(compiler.bars);
    free(compiler.barrable);
    free(compiler.bytes);
    if (compiler.overflowed)
        program_free(program);
    return !compiler.overflowed;
}

void program_free(StateProgram *program) {
    free(program->effects);
    free(program->turns);
    LIST_FREE(&program->patches);
    LIST_FREE(&program->counters);
    LIST_FREE(&program->steps);
    *program = (StateProgram){0};
}
