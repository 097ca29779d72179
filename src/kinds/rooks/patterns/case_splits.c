/* One of two cells must hold a rook, and both choices lead to the same place. */
#include "kinds/rooks/patterns/patterns.h"

#include "kinds/rooks/patterns/common.h"

/* A need with two of its cells: if it loses one, it must have the other. */
typedef struct {
    const Constraint *constraint;
    int32_t lost;
    int32_t kept;
} Fallback;

/* The clue beside both cells that has room for only one more rook, or NULL. */
static const Constraint *clue_between(const View *view, int32_t a, int32_t b) {
    for (Direction side = RIGHT; side < DIRECTION_COUNT && a != b; side++) {
        const Constraint *clue = clue_at(view, grid_neighbour(board_of(view), a, side));
        if (clue == NULL || view_needs(view, clue) != 1)
            continue;
        for (Direction way = RIGHT; way < DIRECTION_COUNT; way++)
            if (grid_neighbour(board_of(view), clue->site, way) == b)
                return clue;
    }
    return NULL;
}

static bool rules_out(const View *view, int32_t rook, int32_t cell) {
    return attacks(view, rook, cell) || clue_between(view, rook, cell) != NULL;
}

static void say_ruling_out(const View *view, int32_t rook, int32_t cell, Insight *insight) {
    text_format(&insight->text, " at %s would ", view_name(view, rook).text);
    if (attacks(view, rook, cell)) {
        text_format(&insight->text, "attack %s", view_name(view, cell).text);
        return;
    }
    const Constraint *clue = clue_between(view, rook, cell);
    text_format(&insight->text, "complete the %d at %s", clue->low,
                view_name(view, clue->site).text);
    LIST_PUSH(&insight->because, clue->site);
}

static void say_either_way(const View *view, const Constraint *need, const int32_t rooks[2],
                           Insight *insight) {
    const int32_t cell = model_cell(view->model, insight->settles.at[0]);
    insight->rule = "either-way";
    say_choice(view, need, rooks, insight);
    text_add(&insight->text, " One");
    say_ruling_out(view, rooks[0], cell, insight);
    text_add(&insight->text, ", and one");
    say_ruling_out(view, rooks[1], cell, insight);
    text_add(&insight->text, ". Either way, ");
    say_outcome(view, insight);
}

/* The first rook would complete a clue; does the second rule out another cell beside that clue? */
static bool settle_either_way(const View *view, const Constraint *need, const int32_t rooks[2],
                              Insight *insight) {
    for (Direction side = RIGHT; side < DIRECTION_COUNT; side++) {
        const Constraint *clue = clue_at(view, grid_neighbour(board_of(view), rooks[0], side));
        if (clue == NULL || clue == need || view_needs(view, clue) != 1)
            continue;
        for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
            const int32_t cell = grid_neighbour(board_of(view), clue->site, way);
            if (cell == rooks[0] || !is_free(view, cell) || !rules_out(view, rooks[1], cell))
                continue;
            insight_settle(insight, view, literal_not(rook_at(view, cell)));
            if (insight->worded)
                say_either_way(view, need, rooks, insight);
            return true;
        }
    }
    return false;
}

bool find_either_way(const View *view, const Constraint *anchor, Insight *insight) {
    Need need;
    if (!read_need(view, anchor, &need))
        return false;
    for (int32_t i = 0; i < need.count; i++)
        for (int32_t j = 0; j < need.count; j++)
            if (i != j &&
                settle_either_way(view, anchor, (int32_t[]){need.cells[i], need.cells[j]}, insight))
                return true;
    return false;
}

static void say_fallback(const View *view, Fallback fallback, Insight *insight) {
    const Constraint *need = fallback.constraint;
    cite(view, need, insight);
    text_format(&insight->text, "ithout %s, ", view_name(view, fallback.lost).text);
    if (clue_at(view, need->site) != NULL)
        text_format(&insight->text, "the %d at %s needs %s", need->low,
                    view_name(view, need->site).text, view_name(view, fallback.kept).text);
    else if (fallback.kept == need->site)
        text_format(&insight->text, "%s needs a rook of its own", view_name(view, need->site).text);
    else
        text_format(&insight->text, "%s must be covered from %s", view_name(view, need->site).text,
                    view_name(view, fallback.kept).text);
}

static bool settle_rivals(const View *view, Fallback a, Fallback b, Insight *insight) {
    int32_t seen[MOST_IN_SIGHT];
    if (a.kept == b.kept)
        insight_settle(insight, view, rook_at(view, a.kept));
    else
        for (int32_t i = list_in_sight(view, a.kept, seen) - 1; i >= 0; i--)
            if (attacks(view, seen[i], b.kept))
                insight_settle(insight, view, literal_not(rook_at(view, seen[i])));
    if (insight->settles.count == 0 || !insight->worded)
        return insight->settles.count > 0;
    insight->rule = "rivals";
    text_format(&insight->text, "%s and %s face each other, so they cannot both hold a rook. W",
                view_name(view, a.lost).text, view_name(view, b.lost).text);
    say_fallback(view, a, insight);
    text_add(&insight->text, "; w");
    say_fallback(view, b, insight);
    text_add(&insight->text, ". Either way, ");
    if (a.kept == b.kept)
        say_outcome(view, insight);
    else
        insight_say_cells(insight, view, 0, "is attacked, and stays empty.",
                          "are attacked, and stay empty.");
    return true;
}

static bool find_rivals_between(const View *view, const Need *a, int32_t lost_a, const Need *b,
                                int32_t lost_b, Insight *insight) {
    for (int32_t i = 0; i < a->count; i++)
        for (int32_t j = 0; j < b->count; j++)
            if (a->cells[i] != lost_a && b->cells[j] != lost_b &&
                settle_rivals(view, (Fallback){a->constraint, lost_a, a->cells[i]},
                              (Fallback){b->constraint, lost_b, b->cells[j]}, insight))
                return true;
    return false;
}

static bool find_rivals_of(const View *view, const Need *need, int32_t cell, Insight *insight) {
    int32_t seen[MOST_IN_SIGHT];
    for (int32_t i = list_in_sight(view, cell, seen) - 1; i >= 0; i--) {
        const Span constraints = model_occurrences(view->model, rook_at(view, seen[i]));
        for (int32_t j = 0; j < constraints.count; j++) {
            const Constraint *other = &view->model->constraints.at[constraints.at[j]];
            Need rival;
            if (other != need->constraint && read_need(view, other, &rival) &&
                find_rivals_between(view, need, cell, &rival, seen[i], insight))
                return true;
        }
    }
    return false;
}

bool find_rivals(const View *view, const Constraint *anchor, Insight *insight) {
    Need need;
    if (!read_need(view, anchor, &need))
        return false;
    for (int32_t i = 0; i < need.count; i++)
        if (find_rivals_of(view, &need, need.cells[i], insight))
            return true;
    return false;
}
