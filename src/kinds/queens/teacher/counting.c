/* The bounds of engines/bounds.h in words, each with the cells that show it. A bound that fails
 * refutes a position, and one that is just met rules out the places that would break it. */
#include "kinds/queens/teacher/patterns.h"

#include "kinds/chess/phrases.h"
#include "kinds/queens/engines/bounds.h"

/* A player will not count with more pieces than this. */
enum { MOST_COUNTED_PIECES = 40 };

/* What is left to cover at one moment of the reasoning. */
typedef struct {
    const View *view;
    const Bitboard *board; /* for its graph alone */
    const char *piece;     /* its name */
    Coverage now;
    int32_t uncovered; /* how many cells are */
    int32_t left;      /* the most pieces that are still to come */
} CoverRemainder;

/* Clues and uncovered cells, no two of which one piece can serve. */
typedef struct {
    SiteList clues;
    SiteList cells;
    int32_t pieces;              /* that they need in all */
    uint64_t places[MOST_WORDS]; /* the free cells that serve one */
} CellPacking;

static CoverRemainder remainder_new(const View *view, int32_t most) {
    const Bitboard *board = view->tables;
    const Propagator *state = view->state;
    CoverRemainder rest = {view, board, piece_singular(board->piece), .left = most};
    for (int32_t i = 0; i < view->model->variables.count; i++) {
        const int32_t cell = view->model->variables.at[i].cell;
        rest.left -= state->values[literal_true(i)] == VALUE_TRUE;
        if (state->holding[i] == 0)
            set_add(rest.now.uncovered, cell);
        if (state->values[literal_true(i)] == VALUE_UNKNOWN)
            set_add(rest.now.free, cell);
    }
    rest.uncovered = set_size(rest.now.uncovered, board->words);
    return rest;
}

/* False if a player would not count. The exact goal is the model's last constraint. */
static bool count_remainder(const View *view, CoverRemainder *rest) {
    const Model *model = view->model;
    if (view->puzzle->goal.kind != GOAL_EXACT ||
        view_needs(view, &model->constraints.at[model->constraints.count - 1]) >
            MOST_COUNTED_PIECES)
        return false;
    *rest = remainder_new(view, view->puzzle->goal.pieces);
    return true;
}

/* Concludes that the free cells outside `places` stay empty. */
static void keep_to(const CoverRemainder *rest, const uint64_t *places, Insight *insight) {
    for (SetIterator each = set_iterate(rest->now.free, rest->board->words); set_next(&each);)
        if (!set_has(places, each.cell))
            settle_empty(rest->view, each.cell, insight);
}

/* Appends a few uncovered cells that the last piece can cover only from where it covers all.
 * Greedily: each is the cell that rules out the most of the places that are left. */
static void add_witnesses(const CoverRemainder *rest, SiteList *witnesses) {
    const Bitboard *board = rest->board;
    int32_t options[MOST_CELLS];
    Coverage last = rest->now;
    while (rest->uncovered > 0) {
        const int32_t cell = tightest_cell(board, last.uncovered, last.free, options);
        if (options[cell] == set_size(last.free, board->words))
            break;
        set_intersect(last.free, last.free, neighbourhood(board, cell), board->words);
        LIST_PUSH(witnesses, cell);
    }
    int_list_sort_unique(witnesses);
}

/* The last piece must cover every cell that is left. */
bool find_last_piece(const View *view, const Constraint *anchor, Insight *insight) {
    (void)anchor;
    CoverRemainder rest;
    if (!count_remainder(view, &rest) || rest.left != 1)
        return false;
    Coverage last = rest.now;
    if (!keep_last_places(rest.board, last.uncovered, last.free))
        return false;
    SiteList places = {0};
    set_list(last.free, rest.board->words, &places);
    if (places.count == 1)
        insight_settle(insight, view, piece_literal(view->model, places.at[0]));
    else
        keep_to(&rest, last.free, insight);
    if (insight->worded && insight->settles.count > 0) {
        Text *text = &insight->text;
        insight->rule = "last-piece";
        add_witnesses(&rest, &insight->focus);
        text_format(&insight->where, "One %s is left. Look at the cells that it must cover.",
                    rest.piece);
        text_format(text, "One %s is left, and only from ", rest.piece);
        say_either(view, span_of(&places), text);
        text_format(text, " can it cover %s%s.", insight->focus.count == 2 ? "both " : "",
                    cell_names(view, &insight->focus).text);
        if (places.count > 1) {
            text_add(text, " So ");
            insight_say_cells(insight, view, 0, "stays empty.", "stay empty.");
        }
    }
    LIST_FREE(&places);
    return insight->settles.count > 0;
}

static bool last_has_no_place(const CoverRemainder *rest, Insight *why) {
    Coverage last = rest->now;
    SiteList *cells = &why->because;
    if (keep_last_places(rest->board, last.uncovered, last.free))
        return false;
    why->rule = "last-piece";
    if (why->worded) {
        add_witnesses(rest, cells);
        if (cells->count == 0)
            set_list(last.uncovered, rest->board->words, cells);
        text_format(&why->text, "The last %s has no place from which to cover %s%s.", rest->piece,
                    cells->count == 1   ? ""
                    : cells->count == 2 ? "both "
                                        : "all of ",
                    cell_names(rest->view, cells).text);
    }
    return true;
}

/* The uncovered cells by how many places can cover them: a counting sort, as every supposition
 * asks. */
static void sort_by_places(const Propagator *state, int32_t *order) {
    int32_t next[MOST_GAIN + 2] = {0};
    for (int32_t i = 0; i < state->model->variables.count; i++)
        next[state->possible[i] + 1] += state->holding[i] == 0;
    for (int32_t places = 0; places < MOST_GAIN; places++)
        next[places + 1] += next[places];
    for (int32_t i = 0; i < state->model->variables.count; i++)
        if (state->holding[i] == 0)
            order[next[state->possible[i]]++] = state->model->variables.at[i].cell;
}

/* Stops once it needs more pieces than are left. Clues, and cells with few places, stand least in
 * each other's way, so they go first. */
static CellPacking pack(const CoverRemainder *rest) {
    const Model *model = rest->view->model;
    CellPacking packing = {0};
    for (int32_t i = model->variables.count;
         i < model->constraints.count && model->constraints.at[i].rule == &CLUE_RULE &&
         packing.pieces <= rest->left;
         i++) {
        const Constraint *constraint = &model->constraints.at[i];
        const Span literals = model_literals(model, constraint);
        ClueCells clue = {.needs = view_needs(rest->view, constraint)};
        for (int32_t j = 0; j < literals.count; j++)
            if (view_is_open(rest->view, literals.at[j]))
                clue.beside.at[clue.beside.count++] = model_cell(model, literals.at[j]);
        if (clue.needs > 0 && packing_takes_clue(&clue, packing.places)) {
            LIST_PUSH(&packing.clues, constraint->site);
            packing.pieces += clue.needs;
        }
    }
    int32_t order[MOST_CELLS];
    sort_by_places(rest->view->state, order);
    for (int32_t i = 0; i < rest->uncovered && packing.pieces <= rest->left; i++) {
        if (packing_takes(rest->board, rest->now.free, packing.places, order[i])) {
            LIST_PUSH(&packing.cells, order[i]);
            packing.pieces++;
        }
    }
    int_list_sort_unique(&packing.cells);
    return packing;
}

/* "No queen can cover two of a1, c4 and h8". Appends its cells and clues to `sites`. */
static void say_packing(const CoverRemainder *rest, const CellPacking *packing, Text *out,
                        SiteList *sites) {
    const int32_t clues = packing->clues.count;
    const int32_t cells = packing->cells.count;
    const Name names = cell_names(rest->view, &packing->cells);
    if (clues == 0)
        text_format(out, "No %s can cover %s %s", rest->piece, cells == 2 ? "both" : "two of",
                    names.text);
    else
        text_format(out, "The clue%s at %s still need%s %s", plural(clues),
                    cell_names(rest->view, &packing->clues).text, clues == 1 ? "s" : "",
                    counted(packing->pieces - cells, rest->piece).text);
    if (clues > 0 && cells > 0)
        text_format(out, ", and %s %s", names.text,
                    cells == 1 ? "needs another to cover it" : "each need another to cover them");
    int_list_append(sites, &packing->cells);
    int_list_append(sites, &packing->clues);
}

/* A packing as large as the number of pieces left leaves none to spare. */
bool find_far_apart(const View *view, const Constraint *anchor, Insight *insight) {
    (void)anchor;
    CoverRemainder rest;
    if (!count_remainder(view, &rest))
        return false;
    CellPacking packing = pack(&rest);
    const bool has_clues = packing.clues.count > 0;
    if ((rest.left >= 2 || has_clues) && packing.pieces == rest.left)
        keep_to(&rest, packing.places, insight);
    if (insight->worded && insight->settles.count > 0) {
        insight->rule = "far-apart";
        text_format(&insight->where, "Count the %s that need a %s of their own.",
                    has_clues ? "clues and uncovered cells" : "uncovered cells", rest.piece);
        say_packing(&rest, &packing, &insight->text, &insight->focus);
        text_format(&insight->text, ". That takes the %s left, so a place that %s stays empty: %s.",
                    counted(rest.left, rest.piece).text,
                    has_clues        ? "is no help there"
                    : rest.left == 2 ? "covers neither"
                                     : "covers none of them",
                    settled_names(view, insight).text);
    }
    LIST_FREE(&packing.clues);
    LIST_FREE(&packing.cells);
    return insight->settles.count > 0;
}

static bool packing_is_too_large(const CoverRemainder *rest, Insight *why) {
    CellPacking packing = pack(rest);
    why->rule = "far-apart";
    if (packing.pieces > rest->left && why->worded) {
        say_packing(rest, &packing, &why->text, &why->because);
        text_format(&why->text, ", but only %s %s left.", counted(rest->left, rest->piece).text,
                    rest->left == 1 ? "is" : "are");
    }
    LIST_FREE(&packing.clues);
    LIST_FREE(&packing.cells);
    return packing.pieces > rest->left;
}

/* The most cells that so many pieces cover, by the degree bound. */
static int32_t best_gains(const CoverRemainder *rest, int32_t pieces, GainRanking *ranking) {
    const Coverage *now = &rest->now;
    const int32_t greatest =
        count_neighbours(rest->board, now->free, now->uncovered, ranking->gains);
    rank_by_gain(rest->board, now->free, greatest, ranking);
    return sum_of_best_gains(ranking, pieces);
}

/* Each piece must cover whatever the others cannot, even from their best places. Among walls
 * that is too hard to see. */
bool find_fair_share(const View *view, const Constraint *anchor, Insight *insight) {
    (void)anchor;
    CoverRemainder rest;
    if (!count_remainder(view, &rest) || rest.left < 2 || rest.board->has_walls)
        return false;
    GainRanking ranking;
    const int32_t others = best_gains(&rest, rest.left - 1, &ranking);
    for (SetIterator each = set_iterate(rest.now.free, rest.board->words); set_next(&each);)
        if (ranking.gains[each.cell] < rest.uncovered - others)
            settle_empty(view, each.cell, insight);
    if (insight->worded && insight->settles.count > 0) {
        insight->rule = "fair-share";
        text_format(&insight->where, "Count the uncovered cells, and how many one %s can cover.",
                    rest.piece);
        text_format(&insight->text,
                    "The %s left must cover %d cells. Any %s can cover %d at most, so each must "
                    "cover at least %d; ",
                    counted(rest.left, rest.piece).text, rest.uncovered,
                    in_words(rest.left - 1).text, others, rest.uncovered - others);
        insight_say_cells(insight, view, 0, "covers fewer, and stays empty.",
                          "cover fewer, and stay empty.");
        set_list(rest.now.uncovered, rest.board->words, &insight->focus);
    }
    return insight->settles.count > 0;
}

static bool gains_are_too_small(const CoverRemainder *rest, Insight *why) {
    GainRanking ranking;
    const int32_t best = best_gains(rest, rest->left, &ranking);
    why->rule = "too-many-cells";
    if (best < rest->uncovered && why->worded) {
        text_format(&why->text,
                    "The %s left cannot cover %d cells: from the best places they reach %d.",
                    counted(rest->left, rest->piece).text, rest->uncovered, best);
        set_list(rest->now.uncovered, rest->board->words, &why->because);
    }
    return best < rest->uncovered;
}

static bool too_few_lines(const CoverRemainder *rest, int32_t wanted, GroupShape shape,
                          Insight *why) {
    if (rest->board->line_count[shape] == 0)
        return false;
    const int32_t room = lines_with_room(rest->board, rest->now.free, shape);
    why->rule = "no-room";
    if (room < wanted && why->worded) {
        text_format(
            &why->text, "There is no room for the %s still needed: %s%s %s%s%s %s a free cell.",
            counted(wanted, rest->piece).text, room > 0 ? "only " : "", in_words(room).text,
            shape == GROUP_ROW ? "row" : "column", room > 1 ? "s" : "",
            rest->board->has_walls ? ", counted between walls," : "", room > 1 ? "have" : "has");
        set_list(rest->now.free, rest->board->words, &why->because);
    }
    return room < wanted;
}

/* `wanted` is the fewest pieces that are still to come. */
static bool refute(const CoverRemainder *rest, int32_t wanted, bool by_gains, Insight *why) {
    if (too_few_lines(rest, wanted, GROUP_ROW, why) ||
        too_few_lines(rest, wanted, GROUP_COLUMN, why))
        return true;
    if (rest->uncovered == 0 || rest->left >= rest->uncovered)
        return false;
    if (rest->left > 1)
        return packing_is_too_large(rest, why) || (by_gains && gains_are_too_small(rest, why));
    if (rest->left == 1)
        return last_has_no_place(rest, why) ||
               (rest->board->has_walls && packing_is_too_large(rest, why));
    why->rule = "none-left";
    if (why->worded) {
        set_list(rest->now.uncovered, rest->board->words, &why->because);
        text_format(&why->text, "No %s is left to cover %s.", rest->piece,
                    cell_names(rest->view, &why->because).text);
    }
    return true;
}

bool prune_by_bounds(const View *view, int32_t fewest, int32_t most, Insight *why) {
    const CoverRemainder rest = remainder_new(view, most);
    return refute(&rest, fewest - (most - rest.left), true, why);
}

/* Among walls every place has a reach of its own, and nobody adds those up by eye. */
bool refute_by_bounds(const View *view, Insight *why) {
    CoverRemainder rest;
    return count_remainder(view, &rest) && refute(&rest, rest.left, !rest.board->has_walls, why);
}
