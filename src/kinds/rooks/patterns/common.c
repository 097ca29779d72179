#include "kinds/rooks/patterns/common.h"

bool read_need(const View *view, const Constraint *constraint, Need *need) {
    if (constraint->site == NO_SITE || view_needs(view, constraint) <= 0 ||
        view_spares(view, constraint) != 1)
        return false;
    *need = (Need){.constraint = constraint};
    const Span literals = model_literals(view->model, constraint);
    for (int32_t i = 0; i < literals.count; i++)
        if (view_is_open(view, literals.at[i]))
            need->cells[need->count++] = model_cell(view->model, literals.at[i]);
    return true;
}

int32_t list_in_sight(const View *view, int32_t cell, int32_t cells[MOST_IN_SIGHT]) {
    const Segments *segments = view->tables;
    const Segment lines[] = {segments->all.at[segments->across[cell]],
                             segments->all.at[segments->down[cell]]};
    int32_t count = 0;
    for (int32_t line = 0; line < LENGTH(lines); line++) {
        for (int32_t i = 0; i < lines[line].length; i++) {
            const int32_t other = segment_cell(lines[line], i);
            if (other != cell && view_is_open(view, rook_at(view, other)))
                cells[count++] = other;
        }
    }
    return count;
}

void cite(const View *view, const Constraint *constraint, Insight *insight) {
    LIST_PUSH(&insight->focus, constraint->site);
    model_add_cells_with(view->model, model_literals(view->model, constraint), view->state->values,
                         VALUE_UNKNOWN, &insight->because);
}

void say_choice(const View *view, const Constraint *need, const int32_t cells[2],
                Insight *insight) {
    const Name site = view_name(view, need->site);
    const Name first = view_name(view, cells[0]);
    const Name second = view_name(view, cells[1]);
    cite(view, need, insight);
    if (clue_at(view, need->site) != NULL)
        text_format(
            &insight->text, "The %d at %s %sneeds a rook at %s or %s.", need->low, site.text,
            view_open_count(view, need) > 2 ? "can leave only one free neighbour empty, so it "
                                            : "",
            first.text, second.text);
    else
        text_format(&insight->text, "Only a rook at %s or %s can still cover %s.", first.text,
                    second.text, site.text);
}

void say_outcome(const View *view, Insight *insight) {
    const int32_t all = insight->settles.count;
    int32_t rooks = 0;
    while (rooks < all && !literal_is_negated(insight->settles.at[rooks]))
        rooks++;
    if (rooks > 0) {
        insight->settles.count = rooks;
        insight_say_cells(insight, view, 0, "holds a rook", "hold rooks");
        insight->settles.count = all;
        text_add(&insight->text, rooks < all ? ", while " : ".");
    }
    if (rooks < all)
        insight_say_cells(insight, view, rooks, "stays empty.", "stay empty.");
}
