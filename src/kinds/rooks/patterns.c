#include "kinds/rooks/patterns.h"

#include "core/numbers.h"
#include "kinds/rooks/segments.h"

/* A cell that is diagonal to another, and the two cells beside both. */
typedef struct {
    int32_t cell;
    int32_t flanks[2];
} Diagonal;

static const Grid *board_of(const View *view) {
    return &view->puzzle->board;
}

static Name name_of(const View *view, int32_t cell) {
    return site_name(board_of(view), cell);
}

static Literal rook_at(const View *view, int32_t cell) {
    return literal_true(view->model->first_variable[cell]);
}

static bool is_free(const View *view, int32_t cell) {
    return cell != NO_CELL && !symbol_is_wall(board_of(view)->at[cell]) &&
           view_is_open(view, rook_at(view, cell));
}

static const Constraint *clue_at(const View *view, int32_t cell) {
    return cell != NO_CELL && symbol_is_clue(board_of(view)->at[cell])
               ? view_constraint_at(view, cell)
               : NULL;
}

/* NO_SEGMENT unless rooks on the two open cells would attack each other. */
static int32_t shared_segment(const View *view, int32_t a, int32_t b) {
    const Segments *segments = view->notes;
    if (segments->across[a] == segments->across[b])
        return segments->across[a];
    return segments->down[a] == segments->down[b] ? segments->down[a] : NO_SEGMENT;
}

/* False unless both flanks are free. */
static bool find_diagonal(const View *view, int32_t cell, Direction side, Diagonal *diagonal) {
    const int32_t first = grid_neighbour(board_of(view), cell, side);
    if (!is_free(view, first))
        return false;
    const int32_t second = grid_neighbour(board_of(view), cell, (side + 1) % DIRECTION_COUNT);
    *diagonal = (Diagonal){first + second - cell, {smaller(first, second), larger(first, second)}};
    return is_free(view, second);
}

static void add_free_cells(const View *view, const Constraint *constraint, SiteList *cells) {
    const Span literals = model_literals(view->model, constraint);
    for (int32_t i = 0; i < literals.count; i++)
        if (view_is_open(view, literals.at[i]))
            LIST_PUSH(cells, model_cell(view->model, literals.at[i]));
}

static void cite(const View *view, const Constraint *constraint, Insight *insight) {
    LIST_PUSH(&insight->focus, constraint->site);
    add_free_cells(view, constraint, &insight->because);
}

/* "d4 holds a rook, and b4 and c3 stay empty."; the rooks were settled before the empty cells. */
static void say_outcome(const View *view, Insight *insight) {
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
    text_format(&insight->text, "The %d at %s needs ", clue->low, name_of(view, clue->site).text);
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
    cite(view, hungry, insight);
    cite(view, other, insight);
    text_format(&insight->text,
                "The %d at %s cannot do without a rook at %s or %s. Both are also beside the %d at "
                "%s, which has room for just one%s. So ",
                hungry->low, name_of(view, hungry->site).text, name_of(view, shared[0]).text,
                name_of(view, shared[1]).text, other->low, name_of(view, other->site).text,
                other->low > 1 ? " more" : "");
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

static void say_two_places(const View *view, const Constraint *cover, const int32_t places[2],
                           Insight *insight) {
    cite(view, cover, insight);
    text_format(&insight->text, "Only a rook at %s or %s can still cover %s. ",
                name_of(view, places[0]).text, name_of(view, places[1]).text,
                name_of(view, cover->site).text);
}

static bool settle_covering_clue(const View *view, const Constraint *cover, const Constraint *clue,
                                 const int32_t places[2], Insight *insight) {
    if (view_needs(view, clue) != 1)
        return false;
    insight_settle_rest(insight, view, clue, places, false);
    if (insight->settles.count == 0 || !insight->worded)
        return insight->settles.count > 0;
    insight->rule = "clue-must-cover";
    say_two_places(view, cover, places, insight);
    LIST_PUSH(&insight->focus, clue->site);
    text_format(&insight->text, "Either one completes the %d at %s, so ", clue->low,
                name_of(view, clue->site).text);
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
 * rectangle can bear on both. The model lists a cell's row before its column. */
bool find_two_places(const View *view, const Constraint *cover, Insight *insight) {
    if (!has_two_places(view, cover))
        return false;
    const Span literals = model_literals(view->model, cover);
    int32_t places[2] = {0};
    for (int32_t i = 0, found = 0; found < 2; i++)
        if (view_is_open(view, literals.at[i]))
            places[found++] = model_cell(view->model, literals.at[i]);
    if (shared_segment(view, places[0], places[1]) != NO_SEGMENT)
        return false;
    const int32_t fourth = places[0] + places[1] - cover->site;
    const Constraint *clue = clue_at(view, fourth);
    if (clue != NULL)
        return find_corner_to_cover(view, clue, insight);
    if (!is_free(view, fourth) || shared_segment(view, fourth, places[0]) == NO_SEGMENT ||
        shared_segment(view, fourth, places[1]) == NO_SEGMENT)
        return false;
    insight_settle(insight, view, literal_not(rook_at(view, fourth)));
    if (insight->worded) {
        insight->rule = "starve-cell";
        say_two_places(view, cover, places, insight);
        text_format(&insight->text, "A rook at %s would attack both, so it stays empty.",
                    name_of(view, fourth).text);
    }
    return true;
}

/* Two lines, in each of which a neighbour of one clue attacks a neighbour of the other. */
typedef struct {
    int32_t near[2];
    int32_t far[2];
    int32_t count;
} Lanes;

static bool is_in_lanes(const Lanes *lanes, int32_t cell) {
    return lanes->count > 0 && (lanes->near[0] == cell || lanes->far[0] == cell);
}

static Lanes find_lanes(const View *view, const Constraint *clue, const Constraint *other) {
    const Span nears = model_literals(view->model, clue);
    const Span fars = model_literals(view->model, other);
    Lanes lanes = {0};
    for (int32_t pair = 0; pair < nears.count * fars.count && lanes.count < 2; pair++) {
        const int32_t near = model_cell(view->model, nears.at[pair / fars.count]);
        const int32_t far = model_cell(view->model, fars.at[pair % fars.count]);
        if (near != far && is_free(view, near) && is_free(view, far) &&
            shared_segment(view, near, far) != NO_SEGMENT && !is_in_lanes(&lanes, near) &&
            !is_in_lanes(&lanes, far)) {
            lanes.near[lanes.count] = near;
            lanes.far[lanes.count++] = far;
        }
    }
    return lanes;
}

static void empty_lane(const View *view, int32_t near, int32_t far, Insight *insight) {
    const Segments *segments = view->notes;
    const Segment lane = segments->all.at[shared_segment(view, near, far)];
    for (int32_t i = 0; i < lane.length; i++)
        if (segment_cell(lane, i) != near && segment_cell(lane, i) != far)
            insight_settle(insight, view, literal_not(rook_at(view, segment_cell(lane, i))));
}

/* Each lane leaves one of its two cells empty, and the clues can spare only two between them. */
static bool settle_facing_clues(const View *view, const Constraint *clue, const Constraint *other,
                                Insight *insight) {
    const Lanes lanes = find_lanes(view, clue, other);
    if (lanes.count < 2)
        return false;
    insight_settle_rest(insight, view, clue, lanes.near, true);
    insight_settle_rest(insight, view, other, lanes.far, true);
    for (int32_t i = 0; i < 2; i++)
        empty_lane(view, lanes.near[i], lanes.far[i], insight);
    if (insight->settles.count == 0 || !insight->worded)
        return insight->settles.count > 0;
    insight->rule = "facing-clues";
    cite(view, clue, insight);
    cite(view, other, insight);
    text_format(&insight->text,
                "The %d at %s and the %d at %s can each spare only one free neighbour. As %s faces "
                "%s and %s faces %s, each pair has one rook and one of those spares. So ",
                clue->low, name_of(view, clue->site).text, other->low,
                name_of(view, other->site).text, name_of(view, lanes.near[0]).text,
                name_of(view, lanes.far[0]).text, name_of(view, lanes.near[1]).text,
                name_of(view, lanes.far[1]).text);
    say_outcome(view, insight);
    return true;
}

static bool find_facing_along(const View *view, const Constraint *clue, Segment lane,
                              Insight *insight) {
    for (int32_t i = 0; i < lane.length; i++) {
        const int32_t cell = segment_cell(lane, i);
        for (Direction side = RIGHT; side < DIRECTION_COUNT && is_free(view, cell); side++) {
            const Constraint *other = clue_at(view, grid_neighbour(board_of(view), cell, side));
            if (other != NULL && other != clue && view_spares(view, other) == 1 &&
                settle_facing_clues(view, clue, other, insight))
                return true;
        }
    }
    return false;
}

bool find_facing_clues(const View *view, const Constraint *clue, Insight *insight) {
    const Segments *segments = view->notes;
    const Span literals = model_literals(view->model, clue);
    for (int32_t i = 0; i < literals.count && view_spares(view, clue) == 1; i++) {
        const int32_t cell = model_cell(view->model, literals.at[i]);
        if (is_free(view, cell) &&
            (find_facing_along(view, clue, segments->all.at[segments->across[cell]], insight) ||
             find_facing_along(view, clue, segments->all.at[segments->down[cell]], insight)))
            return true;
    }
    return false;
}
