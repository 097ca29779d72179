#include "solve/hint/narrate.h"

#include "solve/hint/findings.h"
#include "solve/hint/suppose.h"
#include "solve/wording.h"

static void add_sites(SiteList *sites, const SiteList *more) {
    int_list_append(sites, more);
    int_list_sort_unique(sites);
}

static Step step_from(const ProofState *proof, const Insight *insight) {
    Step step = {.rule = insight->rule, .text = duplicate_string(text_string(&insight->text))};
    add_sites(&step.focus, insight->focus.count > 0 ? &insight->focus : &insight->because);
    add_sites(&step.because, &insight->focus);
    add_sites(&step.because, &insight->because);
    Text where = {0};
    if (insight->where.length > 0)
        text_add(&where, text_string(&insight->where));
    else
        say_where(&proof->view, &step.focus, &where);
    step.where = text_take(&where);
    return step;
}

static Step word_inference(const ProofState *proof, Inference inference) {
    Insight insight = {.worded = true};
    describe_inference(&proof->view, inference, &insight);
    const Step step = step_from(proof, &insight);
    insight_free(&insight);
    return step;
}

static Step word_contradiction(ProofState *proof) {
    if (proof->state.failed) {
        insight_clear(&proof->bound);
        proof->bound.worded = true;
        describe_conflict(&proof->view, &proof->bound);
    } else {
        proof_is_refuted(proof, true);
    }
    Step step = step_from(proof, &proof->bound);
    step.rule = "contradiction";
    return step;
}

void say_piece_at(const Puzzle *puzzle, int32_t cell, char symbol, const char *article, Text *out) {
    const SymbolClass *class = kind_symbol(puzzle->kind, symbol);
    if (class->variety != NULL)
        text_format(out, "%s %s %s (%c)", article, class->variety, class->name, symbol);
    else
        text_format(out, "%s %s", article, class->name);
    text_format(out, " at %s", site_name(&puzzle->position, cell).text);
}

/* "a rook stood at b2" if it is supposed, and "a rook stands at b2" if not. */
static void say_literal(const ProofState *proof, Literal literal, bool supposed, Text *out) {
    const Model *model = &proof->model;
    const Variable variable = model->variables.at[literal_variable(literal)];
    const Name cell = site_name(&proof->puzzle.position, variable.cell);
    const char symbol = model_symbol(model, literal);
    const bool denies = symbol == SYMBOL_MARK;
    const int32_t *first = &model->first_variable[variable.cell];
    if (model->notation != NULL)
        model->notation->say(model, literal, out);
    else if (model->edges != NULL)
        text_format(out, "%s %s like %c", cell.text, supposed ? "slanted" : "slants", symbol);
    else if (denies && first[1] - first[0] == 1)
        text_format(out, "%s %s empty", cell.text, supposed ? "stayed" : "stays");
    else
        text_format(out, "%s %s %s at %s", denies ? "no" : "a",
                    symbol_name(proof->puzzle.kind, (char)(denies ? variable.if_true : symbol)),
                    supposed ? "stood" : "stands", cell.text);
}

static void add_uncapitalised(Text *text, const char *sentence) {
    const size_t start = text->length;
    text_add(text, sentence);
    text->bytes[start] = lower_case(sentence[0]);
}

/* What a supposed piece attacks is not on the board, so a link that lacks room says why. */
static void lead_in(Step *link, Insight *lead) {
    text_add(&lead->text, link->text);
    free(link->text);
    link->text = text_take(&lead->text);
    add_sites(&link->because, &lead->because);
    insight_free(lead);
}

static Step narrate_link(ProofState *proof, Argument *argument, int32_t since) {
    const int32_t reason = argument->inference.reason;
    const Constraint *constraints = proof->model.constraints.at;
    Insight lead = {0};
    if (argument->ground == BY_INFERENCE && reason >= 0 &&
        view_needs(&proof->view, &constraints[reason]) > 0)
        describe_losses(&proof->view, &constraints[reason], since, &lead);
    Step link = narrate(proof, argument);
    lead_in(&link, &lead);
    return link;
}

static void lead_into_contradiction(const ProofState *proof, int32_t since, Step *end) {
    const Propagator *state = &proof->state;
    Insight lead = {0};
    if (state->failed && state->conflict >= 0 &&
        propagator_conflict_finding(state) == FINDING_TOO_FEW)
        describe_losses(&proof->view, &proof->model.constraints.at[state->conflict], since, &lead);
    lead_in(end, &lead);
}

void narrate_chain(ProofState *proof, ArgumentList *links, int32_t since, StepList *chain,
                   Text *summary) {
    for (int32_t i = 0; i < links->count; i++) {
        const Step link = narrate_link(proof, &links->at[i], since);
        LIST_PUSH(chain, link);
    }
    Step end = word_contradiction(proof);
    if (links->count > 0) {
        text_add(summary, "after ");
        text_add_number(summary, links->count);
        text_format(summary, " forced step%s, ", plural(links->count));
    }
    add_uncapitalised(summary, end.text);
    lead_into_contradiction(proof, since, &end);
    LIST_PUSH(chain, end);
}

static Step word_assumption(ProofState *proof, Literal supposed) {
    Step step = {.kind = STEP_SUPPOSITION, .rule = "suppose"};
    Text text = text_of("Suppose ");
    say_literal(proof, supposed, true, &text);
    text_add(&text, ".");
    step.text = text_take(&text);
    LIST_PUSH(&step.focus, model_cell(&proof->model, supposed));
    add_sites(&step.because, &step.focus);
    Argument assumption = {.ground = BY_SEARCH, .literal = supposed};
    proof_take(proof, &assumption);
    proof_show(proof, &assumption, &step);
    return step;
}

static void name_supposition(const ProofState *proof, const Argument *argument, Step *step) {
    const Name cell = site_name(&proof->puzzle.position, step->focus.at[0]);
    Text where = {0};
    if (argument->length == BARE_CHAIN) {
        step->rule = "starve";
        text_format(&where, "One choice at %s fails at once. Which?", cell.text);
    } else {
        step->kind = STEP_SUPPOSITION;
        step->rule = argument->nests ? "nested-supposition" : "supposition";
        text_format(&where, "No rule settles a cell now. Try out %s, and see what follows.",
                    cell.text);
    }
    step->where = text_take(&where);
}

static Step word_supposition(ProofState *proof, Argument *argument) {
    Propagator *state = &proof->state;
    const int32_t assigned = state->assigned;
    const int32_t pending = state->pending.count;
    const Step assumption = word_assumption(proof, literal_not(argument->literal));
    Step step = {0};
    LIST_PUSH(&step.chain, assumption);
    Text text = text_of("%s Then%s ", assumption.text, argument->chain.count > 0 ? "," : "");
    narrate_chain(proof, &argument->chain, assigned, &step.chain, &text);
    text_add(&text, " So ");
    say_literal(proof, argument->literal, false, &text);
    text_add(&text, ".");
    step.text = text_take(&text);
    for (int32_t i = step.chain.count - 1; i >= 0; i--) {
        const Step *link = &step.chain.at[i];
        add_sites(&step.because, i == step.chain.count - 1 ? &link->because : &link->focus);
        move_revert_all(&link->move, &proof->puzzle);
    }
    propagator_undo(state, assigned);
    state->pending.count = pending;
    add_sites(&step.focus, &assumption.focus);
    name_supposition(proof, argument, &step);
    return step;
}

/* Changes to one cell's note keep their order, as each only adds bits. */
static int compare_changes(const void *first, const void *second) {
    const Change *a = first;
    const Change *b = second;
    return a->cell != b->cell     ? a->cell - b->cell
           : a->layer != b->layer ? a->layer - b->layer
                                  : (uint8_t)a->after - (uint8_t)b->after;
}

Step narrate(ProofState *proof, Argument *argument) {
    Step step = argument->ground == BY_INFERENCE ? word_inference(proof, argument->inference)
                : argument->ground == BY_PATTERN ? step_from(proof, argument->insight)
                                                 : word_supposition(proof, argument);
    step.difficulty = argument->difficulty;
    proof_take(proof, argument);
    proof_show(proof, argument, &step);
    if (step.move.count > 1)
        qsort(step.move.at, (size_t)step.move.count, sizeof(Change), compare_changes);
    if (step.because.count == 0)
        for (int32_t i = 0; i < step.move.count; i++)
            LIST_PUSH(&step.because, step.move.at[i].cell);
    int_list_sort_unique(&step.because);
    return step;
}
