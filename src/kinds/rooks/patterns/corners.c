/* Patterns on the corners of a rectangle: mostly, of the square around a clue. */
#include "kinds/rooks/patterns/patterns.h"

#include "core/numbers.h"
#include "kinds/rooks/patterns/common.h"

/* A cell that is diagonal to another, and the two cells beside both. */
typedef struct {
    int32_t cell;
    int32_t flanks[2];
} Diagonal;

/* False unless both flanks are free. */
static bool find_diagonal(const View *view, int32_t cell, Direction side, Diagonal *diagonal) {
    const int32_t first = grid_neighbour(board_of(view), cell, side);
    if (!is_free(view, first))
        return false;
    const int32_t second = grid_neighbour(board_of(view), cell, (side + 1) % DIRECTION_COUNT);
    *diagonal = (Diagonal){first + second - cell, {smaller(first, second), larger(first, second)}};
    return is_free(view, second);
}

bool find_clue_corners(const View *view, const Constraint *clue, Insight *insight) {
    if (view_spares(view, clue) != 1)
        return false;
    for (Direction side = RIGHT; side < DIRECTION_COUNT; side++) {
        Diagonal corner;
        if (find_diagonal(view, clue->site, side, &corner) && is_free(view, corner.cell))
            insight_settle(insight, view, literal_not(rook_at(view, corner.cell)));
    }
    if (insight->settles.count == 0 || !insight->worded)
        return insight->settles.count > 0;
    insight->rule = "clue-corner";
    cite(view, clue, insight);
    text_format(&insight->text, "The %d at %s still needs a rook on ", clue->low,
                view_name(view, clue->site).text);
    text_add_number(&insight->text, view_needs(view, clue));
    text_add(&insight->text, " of its ");
    text_add_number(&insight->text, view_open_count(view, clue));
    text_add(&insight->text, " free neighbours. A rook diagonal to it would attack ");
    text_add(&insight->text, view_open_count(view, clue) == 2 ? "both, so " : "two of them, so ");
    say_outcome(view, insight);
    return true;
}

/* The hungry clue needs at least one of the shared cells, and the other allows at most one. */
static bool settle_diagonal_clues(const View *view, const Constraint *hungry,
                                  const Constraint *other, const int32_t shared[2],
                                  Insight *insight) {
    if (view_spares(view, hungry) != 1 || view_needs(view, other) != 1)
        return false;
    insight_settle_rest(insight, view, hungry, shared, true);
    insight_settle_rest(insight, view, other, shared, false);
    if (insight->settles.count == 0 || !insight->worded)
        return insight->settles.count > 0;
    insight->rule = "diagonal-clues";
    say_choice(view, hungry, shared, insight);
    cite(view, other, insight);
    text_format(&insight->text,
                " Both are also beside the %d at %s, which has room for just one%s. So ",
                other->low, view_name(view, other->site).text, other->low > 1 ? " more" : "");
    say_outcome(view, insight);
    return true;
}

bool find_diagonal_clues(const View *view, const Constraint *clue, Insight *insight) {
    for (Direction side = RIGHT; side < DIRECTION_COUNT; side++) {
        Diagonal corner;
        if (!find_diagonal(view, clue->site, side, &corner))
            continue;
        const Constraint *other = clue_at(view, corner.cell);
        if (other != NULL && (settle_diagonal_clues(view, clue, other, corner.flanks, insight) ||
                              settle_diagonal_clues(view, other, clue, corner.flanks, insight)))
            return true;
    }
    return false;
}

static bool settle_covering_clue(const View *view, const Constraint *cover, const Constraint *clue,
                                 const int32_t places[2], Insight *insight) {
    if (view_needs(view, clue) != 1)
        return false;
    insight_settle_rest(insight, view, clue, places, false);
    if (insight->settles.count == 0 || !insight->worded)
        return insight->settles.count > 0;
    insight->rule = "clue-must-cover";
    say_choice(view, cover, places, insight);
    LIST_PUSH(&insight->focus, clue->site);
    text_format(&insight->text, " Either one completes the %d at %s, so ", clue->low,
                view_name(view, clue->site).text);
    say_outcome(view, insight);
    return true;
}

static bool has_two_places(const View *view, const Constraint *cover) {
    return view_needs(view, cover) == 1 && view_open_count(view, cover) == 2 &&
           !is_free(view, cover->site);
}

bool find_corner_to_cover(const View *view, const Constraint *clue, Insight *insight) {
    for (Direction side = RIGHT; side < DIRECTION_COUNT; side++) {
        Diagonal corner;
        if (!find_diagonal(view, clue->site, side, &corner) ||
            symbol_is_wall(board_of(view)->at[corner.cell]))
            continue;
        const Constraint *cover = view_constraint_at(view, corner.cell);
        if (has_two_places(view, cover) &&
            settle_covering_clue(view, cover, clue, corner.flanks, insight))
            return true;
    }
    return false;
}

/* With one place in the cell's row and one in its column, only the fourth corner of their
 * rectangle can bear on both. */
bool find_two_places(const View *view, const Constraint *cover, Insight *insight) {
    Need need;
    if (!has_two_places(view, cover) || !read_need(view, cover, &need))
        return false;
    const int32_t *places = need.cells;
    if (attacks(view, places[0], places[1]))
        return false;
    const int32_t fourth = places[0] + places[1] - cover->site;
    const Constraint *clue = clue_at(view, fourth);
    if (clue != NULL)
        return find_corner_to_cover(view, clue, insight);
    if (!is_free(view, fourth) || !attacks(view, fourth, places[0]) ||
        !attacks(view, fourth, places[1]))
        return false;
    insight_settle(insight, view, literal_not(rook_at(view, fourth)));
    if (insight->worded) {
        insight->rule = "starve-cell";
        say_choice(view, cover, places, insight);
        text_format(&insight->text, " A rook at %s would attack both, so %s stays empty.",
                    view_name(view, fourth).text, view_name(view, fourth).text);
    }
    return true;
}
