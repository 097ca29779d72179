#include "kinds/queens/teach/patterns.h"

#include "kinds/queens/teach/refute.h"
#include "kinds/queens/teach/remainder.h"
#include "solve/hint.h"
#include "solve/wording.h"

#include <string.h>

/* A player will not compare the reaches of more places than this, or count with more pieces. */
enum { MOST_COMPARED_PLACES = 6, MOST_COUNTED_PIECES = 40 };

typedef void (*CountingRule)(const View *view, const CoverRemainder *rest, int32_t left,
                             Insight *insight);

static Literal piece_at(const View *view, int32_t cell) {
    return literal_true(view->model->first_variable[cell]);
}

/* Concludes that the free cells outside `places` stay empty. */
static void keep_to(const View *view, const CoverRemainder *rest, const uint64_t *places,
                    Insight *insight) {
    for (SetIterator each = set_iterate(rest->now.free, rest->board->words); set_next(&each);)
        if (!set_has(places, each.cell))
            insight_settle(insight, view, literal_not(piece_at(view, each.cell)));
}

static void say_settled(const View *view, Insight *insight) {
    SiteList cells = {0};
    insight_cells(insight, view, &cells);
    text_add_sites(&insight->text, &view->puzzle->position, &cells);
    LIST_FREE(&cells);
}

/* "a1, b2 or c3". */
static void say_either(const Grid *cells, const SiteList *places, Text *out) {
    for (int32_t i = 0; i < places->count; i++) {
        text_add(out, i == 0 ? "" : i == places->count - 1 ? " or " : ", ");
        text_add(out, site_name(cells, places->at[i]).text);
    }
}

static void word_last_piece(const View *view, const CoverRemainder *rest, const SiteList *places,
                            Insight *insight) {
    const char *name = piece_singular(rest->board->piece);
    Text *text = &insight->text;
    insight->rule = "last-piece";
    remainder_add_witnesses(rest, &insight->focus);
    text_format(&insight->where, "One %s is left. Look at the cells that it must cover.", name);
    text_format(text, "One %s is left, and only from ", name);
    say_either(rest->board->position, places, text);
    text_format(text, " can it cover %s", insight->focus.count == 2 ? "both " : "");
    text_add_sites(text, rest->board->position, &insight->focus);
    text_add(text, ".");
    if (places->count > 1) {
        text_add(text, " So ");
        insight_say_cells(insight, view, 0, "stays empty.", "stay empty.");
    }
}

/* The last piece must cover every cell that is left. */
static void last_piece(const View *view, const CoverRemainder *rest, int32_t left,
                       Insight *insight) {
    Coverage last = rest->now;
    if (left != 1 || !keep_last_places(rest->board, last.uncovered, last.free))
        return;
    SiteList places = {0};
    remainder_add_cells(rest, last.free, &places);
    if (places.count == 1)
        insight_settle(insight, view, piece_at(view, places.at[0]));
    else
        keep_to(view, rest, last.free, insight);
    if (insight->worded && insight->settles.count > 0)
        word_last_piece(view, rest, &places, insight);
    LIST_FREE(&places);
}

static void word_far_apart(const View *view, const CoverRemainder *rest, const CellPacking *packing,
                           int32_t left, Insight *insight) {
    insight->rule = "far-apart";
    copy_cells(&insight->focus, &packing->cells);
    text_format(&insight->where, "Look for uncovered cells that each need a %s of their own.",
                piece_singular(rest->board->piece));
    say_packing(rest, packing, &insight->text);
    text_add(&insight->text, ", so they take the ");
    say_pieces(rest, left, &insight->text);
    text_format(&insight->text, " left. A place that covers %s stays empty: ",
                left == 2 ? "neither" : "none of them");
    say_settled(view, insight);
    text_add(&insight->text, ".");
}

/* A packing as large as the number of pieces left leaves none to spare. */
static void far_apart(const View *view, const CoverRemainder *rest, int32_t left,
                      Insight *insight) {
    CellPacking packing = remainder_pack(rest);
    if (left >= 2 && packing.cells.count == left)
        keep_to(view, rest, packing.places, insight);
    if (insight->worded && insight->settles.count > 0)
        word_far_apart(view, rest, &packing, left, insight);
    LIST_FREE(&packing.cells);
}

/* Each piece must cover whatever the others cannot, even from their best places. */
static void fair_share(const View *view, const CoverRemainder *rest, int32_t left,
                       Insight *insight) {
    if (left < 2)
        return;
    GainRanking ranking;
    remainder_rank(rest, &ranking);
    const int32_t others = sum_of_best_gains(&ranking, left - 1);
    for (SetIterator each = set_iterate(rest->now.free, rest->board->words); set_next(&each);)
        if (ranking.gains[each.cell] < rest->uncovered - others)
            insight_settle(insight, view, literal_not(piece_at(view, each.cell)));
    if (!insight->worded || insight->settles.count == 0)
        return;
    Text *text = &insight->text;
    insight->rule = "fair-share";
    text_format(&insight->where, "Count the uncovered cells, and how many one %s can cover.",
                piece_singular(rest->board->piece));
    text_add(text, "The ");
    say_pieces(rest, left, text);
    text_format(text, " left must cover %d cells. Any ", rest->uncovered);
    text_add_number(text, left - 1);
    text_format(text, " can cover %d at most, so each must cover at least %d; ", others,
                rest->uncovered - others);
    insight_say_cells(insight, view, 0, "covers fewer, and stays empty.",
                      "cover fewer, and stay empty.");
    remainder_add_cells(rest, rest->now.uncovered, &insight->focus);
}

/* The exact goal is the model's last constraint. */
static bool can_count(const View *view) {
    const Model *model = view->model;
    return view->puzzle->goal.kind == GOAL_EXACT &&
           view_needs(view, &model->constraints.at[model->constraints.count - 1]) <=
               MOST_COUNTED_PIECES;
}

static bool find_by_counting(const View *view, CountingRule find, Insight *insight) {
    if (!can_count(view))
        return false;
    const CoverRemainder rest = remainder_new(view->tables, view->state);
    find(view, &rest, view->puzzle->goal.pieces - rest.standing, insight);
    return insight->settles.count > 0;
}

static bool find_last_piece(const View *view, const Constraint *anchor, Insight *insight) {
    (void)anchor;
    return find_by_counting(view, last_piece, insight);
}

static bool find_far_apart(const View *view, const Constraint *anchor, Insight *insight) {
    (void)anchor;
    return find_by_counting(view, far_apart, insight);
}

static bool find_fair_share(const View *view, const Constraint *anchor, Insight *insight) {
    (void)anchor;
    return find_by_counting(view, fair_share, insight);
}

static void word_crossfire(const View *view, const Constraint *anchor, Insight *insight) {
    const Grid *cells = &view->puzzle->position;
    const Subject subject = {view->puzzle, view->model, anchor, &insight->because};
    insight->rule = "crossfire";
    if (anchor->site != NO_SITE) {
        LIST_PUSH(&insight->focus, anchor->site);
        say_template(&subject, "Look at the places from which {site} can be covered.",
                     &insight->where);
        say_template(&subject, "To cover {site}, a {piece} must stand at ", &insight->text);
    } else {
        say_template(&subject, "Look at the places left in {line}.", &insight->where);
        say_template(&subject, "{line} needs a {piece}, at ", &insight->text);
    }
    say_either(cells, &insight->because, &insight->text);
    text_format(&insight->text, ". From %s it attacks ",
                insight->because.count == 2 ? "either" : "any of them");
    say_settled(view, insight);
    text_add(&insight->text, ", which must stay empty.");
}

/* One of a few places must hold a piece, so a cell that all of them attack holds none. */
static bool find_crossfire(const View *view, const Constraint *anchor, Insight *insight) {
    if (view_needs(view, anchor) <= 0 || view_open_count(view, anchor) > MOST_COMPARED_PLACES)
        return false;
    const Bitboard *board = view->tables;
    SiteList *places = &insight->because;
    uint64_t attacked[MOST_WORDS];
    memset(attacked, UINT8_MAX, sizeof attacked[0] * (size_t)board->words);
    const Span literals = model_literals(view->model, anchor);
    for (int32_t i = 0; i < literals.count; i++) {
        if (!view_is_open(view, literals.at[i]))
            continue;
        const int32_t place = model_cell(view->model, literals.at[i]);
        LIST_PUSH(places, place);
        set_intersect(attacked, attacked, neighbourhood(board, place), board->words);
        set_remove(attacked, place);
    }
    int_list_sort_unique(places);
    for (SetIterator each = set_iterate(attacked, board->words); set_next(&each);)
        insight_settle(insight, view, literal_not(piece_at(view, each.cell)));
    if (insight->worded && insight->settles.count > 0)
        word_crossfire(view, anchor, insight);
    return insight->settles.count > 0;
}

static bool refutes(const View *view, Insight *insight) {
    const int32_t pieces = view->puzzle->goal.pieces;
    return can_count(view) &&
           refute_by_bounds(view->tables, view->state, (PieceRange){pieces, pieces}, insight);
}

/* "Only a queen at c4 can cover c4" is true, but reads like a slip. */
static bool word(const View *view, const Constraint *constraint, Finding finding,
                 const SiteList *cells, Insight *insight) {
    if (finding != FINDING_NEEDS_ALL || cells->count != 1 || cells->at[0] != constraint->site)
        return false;
    say_template(&(Subject){view->puzzle, view->model, constraint, cells},
                 "No free cell attacks {site}, so a {piece} must stand on {site} itself.",
                 &insight->text);
    return true;
}

static const Pattern PATTERNS[] = {
    {.find = find_last_piece},
    {.rule = "cover", .find = find_crossfire},
    {.rule = "full-line", .find = find_crossfire},
    {.find = find_far_apart},
    {.find = find_fair_share},
};

static void *build_tables(const Puzzle *puzzle, const Model *model) {
    (void)model;
    const Bitboard board = bitboard_new(puzzle);
    return COPY(Bitboard, &board, 1);
}

static void free_tables(void *tables) {
    bitboard_free(tables);
    free(tables);
}

const Teacher QUEENS_TEACHER = {.patterns = PATTERNS,
                                .pattern_count = LENGTH(PATTERNS),
                                .build_tables = build_tables,
                                .free_tables = free_tables,
                                .refutes = refutes,
                                .word = word};
