/* Patterns that keep loops from closing. */
#include "kinds/slant/patterns/patterns.h"

#include "kinds/slant/slant.h"

static Site site_of(const View *view, int32_t vertex) {
    return grid_area(&view->puzzle->position) + vertex;
}

static bool is_surrounded(const View *view, int32_t vertex, bool by_drawn_cells) {
    for (int32_t i = 0; i < CORNER_COUNT; i++) {
        const int32_t cell = slant_corner(&view->puzzle->position, vertex, i).cell;
        if (cell == NO_CELL || (by_drawn_cells && view_is_open(view, literal_true(cell))))
            return false;
    }
    return true;
}

/* Is the line through this vertex away from the edge, of at most `longest` diagonals, and able to
 * grow by only one more, here? */
static bool is_last_exit(const View *view, int32_t exit, int32_t longest) {
    const Constraint *clue = view_constraint_at(view, site_of(view, exit));
    if (clue == NULL || view_needs(view, clue) != 1 || !is_surrounded(view, exit, false))
        return false;
    const int32_t *next = view->state->forest.next;
    for (int32_t vertex = next[exit]; vertex != exit; vertex = next[vertex])
        if (longest-- == 0 || !is_surrounded(view, vertex, true))
            return false;
    return true;
}

static void cite_line(const View *view, int32_t start, Insight *insight) {
    const Incidence *incidence = &view->state->incidence;
    int32_t vertex = start;
    do {
        for (int32_t i = incidence->first[vertex]; i < incidence->first[vertex + 1]; i++)
            if (view->state->values[incidence->literals[i]] == VALUE_TRUE)
                LIST_PUSH(&insight->because, model_cell(view->model, incidence->literals[i]));
        vertex = view->state->forest.next[vertex];
    } while (vertex != start);
    LIST_PUSH(&insight->focus, site_of(view, start));
}

static void say_dead_end(const View *view, Literal joining, Insight *insight) {
    const Edge edge = view->model->edges[joining];
    const Name cell = view_name(view, model_cell(view->model, joining));
    cite_line(view, edge.from, insight);
    cite_line(view, edge.to, insight);
    const bool ones = insight->because.count == 0;
    insight->rule = ones ? "diagonal-ones" : "dead-end";
    text_format(&insight->where, "Look at the clues on opposite corners of %s.", cell.text);
    text_format(&insight->text, "A %c in %s would ", model_symbol(view->model, joining), cell.text);
    text_add(&insight->text, ones ? "join two 1s, and nothing else could touch either."
                                  : "complete the clues at both its ends, and their line could "
                                    "grow no further.");
    text_format(&insight->text,
                " Only a loop can cut a line off from the edge, so %s slants the "
                "other way.",
                cell.text);
}

static bool settle_dead_end(const View *view, const Constraint *clue, int32_t longest,
                            Insight *insight) {
    const int32_t vertex = clue->site - site_of(view, 0);
    if (!is_last_exit(view, vertex, longest))
        return false;
    const Span literals = model_literals(view->model, clue);
    for (int32_t i = 0; i < literals.count; i++) {
        const Literal joining = literals.at[i];
        if (view_is_open(view, joining) &&
            is_last_exit(view, edge_other_end(view->model->edges[joining], vertex), longest)) {
            insight_settle(insight, view, literal_not(joining));
            if (insight->worded)
                say_dead_end(view, joining, insight);
            return true;
        }
    }
    return false;
}

bool find_diagonal_ones(const View *view, const Constraint *clue, Insight *insight) {
    return settle_dead_end(view, clue, 0, insight);
}

bool find_dead_end(const View *view, const Constraint *clue, Insight *insight) {
    return settle_dead_end(view, clue, INT32_MAX, insight);
}

/* The two lines that a diagonal would join, the lesser first. */
static Edge lines_joined(const View *view, Literal literal) {
    const int32_t a = union_find_root(&view->state->forest, view->model->edges[literal].from);
    const int32_t b = union_find_root(&view->state->forest, view->model->edges[literal].to);
    return a < b ? (Edge){a, b} : (Edge){b, a};
}

static void cite_loop(const View *view, const Literal closing[2], Insight *insight) {
    const int32_t count = 2 * view->model->variables.count;
    Value *values = COPY(Value, view->state->values, count);
    values[closing[0]] = VALUE_TRUE;
    LIST_PUSH(&insight->because, model_cell(view->model, closing[1]));
    add_loop_cells(view->model, &view->state->incidence, values, closing[1], &insight->because);
    free(values);
}

/* The two literals cannot both hold, which takes up the clue's one spare cell or one diagonal. */
static bool settle_clue_loop(const View *view, const Constraint *clue, const Literal closing[2],
                             bool touching, Insight *insight) {
    const int32_t cells[] = {model_cell(view->model, closing[0]),
                             model_cell(view->model, closing[1])};
    insight_settle_rest(insight, view, clue, cells, touching);
    if (!insight->worded)
        return true;
    insight->rule = "clue-loop";
    LIST_PUSH(&insight->focus, clue->site);
    cite_loop(view, closing, insight);
    text_format(&insight->text, "If %s and %s both %s the %d at %s, they would close a loop. ",
                view_name(view, cells[0]).text, view_name(view, cells[1]).text,
                touching ? "pointed at" : "slanted past", clue->low,
                view_name(view, clue->site).text);
    text_add(&insight->text, touching
                                 ? "So one of them misses it. It needs all its other cells, so "
                                 : "One of them touches it, which is all it needs, so ");
    insight_say_cells(insight, view, 0, touching ? "points at it." : "slants past it.",
                      touching ? "point at it." : "slant past it.");
    return true;
}

bool find_clue_loop(const View *view, const Constraint *clue, Insight *insight) {
    const bool touching = view_spares(view, clue) == 1;
    if (view_open_count(view, clue) < 3 || (!touching && view_needs(view, clue) != 1))
        return false;
    const Span literals = model_literals(view->model, clue);
    Literal open[CORNER_COUNT];
    Edge joined[CORNER_COUNT];
    for (int32_t i = 0, count = 0; i < literals.count; i++) {
        if (!view_is_open(view, literals.at[i]))
            continue;
        open[count] = touching ? literals.at[i] : literal_not(literals.at[i]);
        joined[count] = lines_joined(view, open[count]);
        for (int32_t other = 0; other < count; other++)
            if (joined[other].from == joined[count].from && joined[other].to == joined[count].to)
                return settle_clue_loop(view, clue, (Literal[]){open[other], open[count]}, touching,
                                        insight);
        count++;
    }
    return false;
}
