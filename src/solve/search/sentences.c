#include "solve/search/sentences.h"

#include <inttypes.h>

const Rule BOUND_RULE = {
    .name = "bound",
    .says =
        {
            [FINDING_TOO_MANY] = "With {count piece} down, this cannot beat the best so far.",
            [FINDING_TOO_FEW] = "It takes {low piece} to beat the best so far, and too few cells "
                                "are left.",
            [FINDING_FULL] = "One more {piece} would not beat the best so far, so none goes to "
                             "{cells}.",
            [FINDING_NEEDS_ALL] = "It takes {low piece} to beat the best so far, so {cells} must "
                                  "{hold one|all hold one}.",
        },
};

static Name place_of(const Subject *subject, Literal literal) {
    return site_name(&subject->puzzle->position, model_cell(subject->model, literal));
}

/* "a queen at c4", "a / at c4". */
static void add_literal(const Subject *subject, Literal literal, Text *out) {
    if (subject->model->notation != NULL) {
        text_add(out, "the case that ");
        subject->model->notation->say(subject->model, literal, out);
        return;
    }
    const char symbol = model_symbol(subject->model, literal);
    if (subject->model->fills_every_cell)
        text_format(out, "a %c", symbol);
    else
        text_format(out, "a %s", symbol_name(subject->puzzle->kind, symbol));
    text_format(out, " at %s", place_of(subject, literal).text);
}

static void add_need(const Subject *subject, Text *out) {
    const Constraint *constraint = subject->constraint;
    if (subject->model->notation != NULL && constraint->rule->obvious)
        say_finding(subject, FINDING_UNMET, out);
    else if (constraint->site == NO_SITE)
        say_template(subject,
                     constraint->size < grid_area(&subject->puzzle->position) &&
                             constraint->low == 1
                         ? "There is no {piece} yet in {line}"
                         : "The board needs {low piece}",
                     out);
    else if (constraint->rule->strict)
        say_template(subject, "The {low} at {site} needs more", out);
    else
        say_template(subject, "{site} still needs a {piece} to cover it", out);
}

static void add_choice_of_need(const Constraint *constraint, const Brancher *brancher,
                               int32_t index, Text *out) {
    const int64_t conflicts = brancher->conflicts[index];
    if (brancher->heuristic == HEURISTIC_RATIO)
        text_format(out, " of its %d, the smallest share of any constraint", constraint->size);
    else if (brancher->heuristic == HEURISTIC_WEIGHTED && conflicts > 0)
        text_format(out, " and %" PRId64 " conflict%s so far: the least slack for its weight",
                    conflicts, plural(conflicts));
    else
        text_add(out, ", and no constraint has less slack");
}

void say_decision(const Subject *subject, const Propagator *state, const Brancher *brancher,
                  Branch branch, Text *out) {
    if (branch.constraint == NO_CONSTRAINT) {
        text_add(out, "Nothing more is forced. Take the first open cell, and try ");
    } else {
        add_need(subject, out);
        text_format(out, ". It has %d candidates",
                    state->possible[branch.constraint] - state->holding[branch.constraint]);
        add_choice_of_need(subject->constraint, brancher, branch.constraint, out);
        text_add(out, ". Try ");
    }
    add_literal(subject, branch.literal, out);
    text_add_char(out, '.');
}

void say_label(const Subject *subject, Literal literal, Text *out) {
    if (subject->model->notation != NULL)
        text_add(out, place_of(subject, literal).text);
    else
        text_format(out, "%c %s", model_symbol(subject->model, literal),
                    place_of(subject, literal).text);
}

void say_attacks(const Subject *subject, Literal attacker, Text *out) {
    const char *piece = symbol_name(subject->puzzle->kind, model_symbol(subject->model, attacker));
    text_format(out, "The %s at %s attacks ", piece, place_of(subject, attacker).text);
    text_add_sites(out, &subject->puzzle->position, subject->cells);
    text_format(out, ", so no %s goes there.", piece);
}

void say_forced(const Subject *subject, Finding finding, Literal forced, Text *out) {
    say_finding(subject, finding, out);
    if (subject->model->notation != NULL) {
        text_add(out, " So ");
        subject->model->notation->say(subject->model, forced, out);
        text_add_char(out, '.');
    }
}

void say_loop_avoided(const Subject *subject, Literal forced, Text *out) {
    if (subject->model->notation != NULL)
        say_loop_closed(subject->model, literal_not(forced), out);
    else
        text_format(out, "A %c at %s would close a loop, so it is a %c.",
                    model_symbol(subject->model, literal_not(forced)),
                    place_of(subject, forced).text, model_symbol(subject->model, forced));
}

void say_conflict(const Subject *subject, const Propagator *state, Text *out) {
    if (state->conflict == REASON_LOOP)
        say_loop(subject->puzzle, subject->model, subject->cells, out);
    else if (state->conflict == REASON_CHOSEN)
        say_template(subject, "Nothing that the rules allow is left for {cells}.", out);
    else
        say_finding(subject, propagator_conflict_finding(state), out);
}

void say_backtrack(const Subject *subject, Literal refuted, const SearchRun *run, Text *out) {
    const bool optimises = goal_optimises(subject->puzzle->goal);
    if (run->after_solution)
        text_format(out, "Now %s. Go back, and do without ",
                    optimises ? "to beat it" : "for the next");
    else
        text_format(out, "Go back: no %ssolution follows from ",
                    !run->answer.found ? ""
                    : optimises        ? "better "
                                       : "further ");
    add_literal(subject, refuted, out);
    if (subject->model->fills_every_cell)
        text_format(out, ", so it is a %c.", model_symbol(subject->model, literal_not(refuted)));
    else
        text_add(out, run->after_solution ? "." : ", so rule it out.");
}
