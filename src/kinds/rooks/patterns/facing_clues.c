/* Two clues that compete for the same two lines. */
#include "kinds/rooks/patterns/patterns.h"

#include "kinds/rooks/patterns/common.h"

/* Two lines, in each of which a neighbour of one clue attacks a neighbour of the other. */
typedef struct {
    int32_t near[2];
    int32_t far[2];
    int32_t count;
} SharedLines;

static bool is_in_lines(const SharedLines *lines, int32_t cell) {
    return lines->count > 0 && (lines->near[0] == cell || lines->far[0] == cell);
}

static SharedLines find_lines(const View *view, const Constraint *clue, const Constraint *other) {
    const Span nears = model_literals(view->model, clue);
    const Span fars = model_literals(view->model, other);
    SharedLines lines = {0};
    for (int32_t pair = 0; pair < nears.count * fars.count && lines.count < 2; pair++) {
        const int32_t near = model_cell(view->model, nears.at[pair / fars.count]);
        const int32_t far = model_cell(view->model, fars.at[pair % fars.count]);
        if (is_free(view, near) && is_free(view, far) && attacks(view, near, far) &&
            !is_in_lines(&lines, near) && !is_in_lines(&lines, far)) {
            lines.near[lines.count] = near;
            lines.far[lines.count++] = far;
        }
    }
    return lines;
}

static void empty_line(const View *view, int32_t near, int32_t far, Insight *insight) {
    const Segments *segments = view->tables;
    const Segment line = segments->all.at[shared_segment(view, near, far)];
    for (int32_t i = 0; i < line.length; i++)
        if (segment_cell(line, i) != near && segment_cell(line, i) != far)
            insight_settle(insight, view, literal_not(rook_at(view, segment_cell(line, i))));
}

/* Each line leaves one of its two cells empty, and the clues can spare only two between them. */
static bool settle_facing_clues(const View *view, const Constraint *clue, const Constraint *other,
                                Insight *insight) {
    const SharedLines lines = find_lines(view, clue, other);
    if (lines.count < 2)
        return false;
    insight_settle_rest(insight, view, clue, lines.near, true);
    insight_settle_rest(insight, view, other, lines.far, true);
    for (int32_t i = 0; i < 2; i++)
        empty_line(view, lines.near[i], lines.far[i], insight);
    if (insight->settles.count == 0 || !insight->worded)
        return insight->settles.count > 0;
    insight->rule = "facing-clues";
    cite(view, clue, insight);
    cite(view, other, insight);
    text_format(
        &insight->text,
        "The %d at %s and the %d at %s can each leave only one free neighbour empty. But %s faces "
        "%s, and %s faces %s, so two of these four stay empty, and no other neighbour may. So ",
        clue->low, view_name(view, clue->site).text, other->low, view_name(view, other->site).text,
        view_name(view, lines.near[0]).text, view_name(view, lines.far[0]).text,
        view_name(view, lines.near[1]).text, view_name(view, lines.far[1]).text);
    say_outcome(view, insight);
    return true;
}

static bool find_facing_from(const View *view, const Constraint *clue, int32_t cell,
                             Insight *insight) {
    int32_t seen[MOST_IN_SIGHT];
    for (int32_t i = list_in_sight(view, cell, seen) - 1; i >= 0; i--) {
        for (Direction side = RIGHT; side < DIRECTION_COUNT; side++) {
            const Constraint *other = clue_at(view, grid_neighbour(board_of(view), seen[i], side));
            if (other != NULL && other != clue && view_spares(view, other) == 1 &&
                settle_facing_clues(view, clue, other, insight))
                return true;
        }
    }
    return false;
}

bool find_facing_clues(const View *view, const Constraint *clue, Insight *insight) {
    Need need;
    if (!read_need(view, clue, &need))
        return false;
    for (int32_t i = 0; i < need.count; i++)
        if (find_facing_from(view, clue, need.cells[i], insight))
            return true;
    return false;
}
