#include "solve/hint/findings.h"

#include "solve/hint/teacher.h"
#include "solve/wording.h"

enum { MOST_LOOKED_AT = 4 };

void say_where(const View *view, const SiteList *focus, Text *out) {
    const Grid *cells = &view->puzzle->position;
    if (focus->count == 0 || focus->count > MOST_LOOKED_AT) {
        text_add(out,
                 focus->count == 0 ? "Look at the whole board." : "Look at the outlined cells.");
        return;
    }
    text_add(out, "Look at ");
    for (int32_t i = 0; i < focus->count; i++) {
        const Site site = focus->at[i];
        const int32_t index = site - puzzle_board_site(view->puzzle, 0);
        text_add(out, list_separator(i, focus->count));
        if (index >= 0 && symbol_acts(view->puzzle->kind, view->puzzle->board.at[index], AS_CLUE))
            text_format(out, "the %c at ", view->puzzle->board.at[index]);
        else if (focus->count > 1)
            text_add(out, "cell ");
        text_add(out, site_name(cells, site).text);
    }
    text_add(out, ".");
}

/* Sorted cells lie on a line if each is the same step, of a king, from the one before. */
static bool is_line(const Model *model, const SiteList *cells) {
    for (int32_t i = 1; i < cells->count; i++) {
        const int32_t rows = cells->at[i] / model->width - cells->at[i - 1] / model->width;
        const int32_t columns = cells->at[i] % model->width - cells->at[i - 1] % model->width;
        if (rows > 1 || abs(columns) > 1 ||
            cells->at[i] - cells->at[i - 1] != cells->at[1] - cells->at[0])
            return false;
    }
    return true;
}

static void point_at(const View *view, const Constraint *constraint, Insight *insight) {
    if (constraint->site != NO_SITE) {
        LIST_PUSH(&insight->focus, constraint->site);
        return;
    }
    const Subject subject = {view->puzzle, view->model, constraint, &insight->focus};
    model_add_cells(view->model, model_literals(view->model, constraint), &insight->focus);
    if (is_line(view->model, &insight->focus)) {
        say_template(&subject, "Look along {line}: where can a {piece} still go?", &insight->where);
    } else if (insight->focus.count > MOST_LOOKED_AT) {
        say_template(&subject, "Count the {piece}s, and the room that is left.", &insight->where);
        insight->focus.count = 0;
    }
}

static void describe_finding(const View *view, const Constraint *constraint, Finding finding,
                             Insight *insight) {
    const Span literals = model_literals(view->model, constraint);
    const bool lacks = finding == FINDING_NEEDS_ALL || finding == FINDING_TOO_FEW;
    SiteList cells = {0};
    if (finding == FINDING_TOO_FEW)
        model_add_cells(view->model, literals, &cells);
    else
        model_add_cells_with(view->model, literals, view->state->values,
                             finding == FINDING_TOO_MANY ? VALUE_TRUE : VALUE_UNKNOWN, &cells);
    insight->rule = constraint->rule->name;
    point_at(view, constraint, insight);
    model_add_cells_with(view->model, literals, view->state->values, VALUE_TRUE, &insight->because);
    if (lacks && insight->focus.count > 0)
        model_add_cells_with(view->model, literals, view->state->values, VALUE_FALSE,
                             &insight->because);
    const Teacher *teacher = view->puzzle->kind->teacher;
    if (teacher->word == NULL || !teacher->word(view, constraint, finding, &cells, insight))
        say_finding(&(Subject){view->puzzle, view->model, constraint, &cells}, finding,
                    &insight->text);
    LIST_FREE(&cells);
}

static void describe_loop(const View *view, Literal closing, Insight *insight) {
    add_loop_cells(view->model, &view->state->incidence, view->state->values, closing,
                   &insight->because);
    insight->rule = "loop";
    LIST_PUSH(&insight->focus, model_cell(view->model, closing));
}

void describe_inference(const View *view, Inference inference, Insight *insight) {
    if (inference.reason != REASON_LOOP) {
        const Constraint *constraint = &view->model->constraints.at[inference.reason];
        const bool full = view->state->holding[inference.reason] == constraint->high;
        describe_finding(view, constraint, full ? FINDING_FULL : FINDING_NEEDS_ALL, insight);
        return;
    }
    const Literal closing = literal_not(inference.literal);
    const Name cell = view_name(view, model_cell(view->model, closing));
    describe_loop(view, closing, insight);
    if (view->model->notation != NULL) {
        text_format(&insight->where, "Follow the links from %s.", cell.text);
        say_loop_closed(view->model, closing, &insight->text);
        return;
    }
    text_format(&insight->where, "Follow the lines that end at the corners of %s.", cell.text);
    text_format(&insight->text, "A %c in %s would close a loop through ",
                model_symbol(view->model, closing), cell.text);
    text_add_sites(&insight->text, &view->puzzle->position, &insight->because);
    text_add(&insight->text, ", so it slants the other way.");
}

void describe_conflict(const View *view, Insight *insight) {
    const Propagator *state = view->state;
    if (state->conflict >= 0) {
        describe_finding(view, &view->model->constraints.at[state->conflict],
                         propagator_conflict_finding(state), insight);
        return;
    }
    const int32_t cell = model_cell(view->model, state->culprit);
    if (state->conflict == REASON_CHOSEN) {
        LIST_PUSH(&insight->focus, cell);
        text_format(&insight->text, "This puzzle has no %ss.",
                    symbol_name(view->puzzle->kind, view->puzzle->position.at[cell]));
        return;
    }
    LIST_PUSH(&insight->because, cell);
    describe_loop(view, state->culprit, insight);
    say_loop(view->puzzle, view->model, &insight->because, &insight->text);
}

/* What has kept pieces off a constraint's cells. */
typedef struct {
    SiteList taken; /* by a piece of another sort */
    SiteList attacked;
    SiteList attackers;
} Losses;

static void add_loss(const View *view, Literal denial, Losses *losses) {
    const int32_t cell = model_cell(view->model, denial);
    LiteralList causes = {0};
    propagator_explain(view->state, denial, &causes);
    for (int32_t i = 0; i < causes.count; i++) {
        const int32_t piece = model_cell(view->model, causes.at[i]);
        SiteList *cells = piece == cell ? &losses->taken : &losses->attacked;
        LIST_PUSH(cells, cell);
        if (piece != cell)
            LIST_PUSH(&losses->attackers, piece);
    }
    LIST_FREE(&causes);
}

static void say_losses(const Puzzle *puzzle, Losses *losses, Text *out) {
    const Grid *position = &puzzle->position;
    int_list_sort_unique(&losses->taken);
    int_list_sort_unique(&losses->attacked);
    int_list_sort_unique(&losses->attackers);
    if (losses->taken.count > 0) {
        text_add_sites(out, position, &losses->taken);
        text_add(out, losses->taken.count == 1 ? " is now taken. " : " are now taken. ");
    }
    const SiteList *attackers = &losses->attackers;
    if (attackers->count > 0) {
        text_format(out, "The %s%s at ", symbol_name(puzzle->kind, position->at[attackers->at[0]]),
                    plural(attackers->count));
        text_add_sites(out, position, attackers);
        text_add(out, attackers->count == 1 ? " attacks " : " attack ");
        text_add_sites(out, position, &losses->attacked);
        text_add(out, ". ");
    }
}

void describe_losses(const View *view, const Constraint *constraint, int32_t since, Insight *lead) {
    const Propagator *state = view->state;
    const Span literals = model_literals(view->model, constraint);
    Losses losses = {0};
    for (int32_t i = 0; i < literals.count && view->model->notation == NULL; i++) {
        const int32_t variable = literal_variable(literals.at[i]);
        if (state->values[literals.at[i]] == VALUE_FALSE && state->places[variable] >= since &&
            state->reasons[variable] >= 0 &&
            view->model->constraints.at[state->reasons[variable]].rule->obvious)
            add_loss(view, literal_not(literals.at[i]), &losses);
    }
    say_losses(view->puzzle, &losses, &lead->text);
    lead->because = losses.attackers;
    LIST_FREE(&losses.taken);
    LIST_FREE(&losses.attacked);
}
