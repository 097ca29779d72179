#include "kinds/queens/teacher/patterns.h"

#include "kinds/chess/clues.h"
#include "kinds/queens/teacher/crossfire.h"
#include "kinds/queens/teacher/refute.h"
#include "kinds/queens/teacher/remainder.h"
#include "solve/hint.h"
#include "solve/wording.h"

/* A player will not count with more pieces than this. */
enum { MOST_COUNTED_PIECES = 40 };
enum { WORTHWHILE_DETOUR = 5 };

typedef void (*CountingRule)(const View *view, const CoverRemainder *rest, int32_t left,
                             Insight *insight);

/* Concludes that the free cells outside `places` stay empty. */
static void keep_to(const View *view, const CoverRemainder *rest, const uint64_t *places,
                    Insight *insight) {
    for (SetIterator each = set_iterate(rest->now.free, rest->board->words); set_next(&each);)
        if (!set_has(places, each.cell))
            insight_settle(insight, view, literal_not(piece_literal(view->model, each.cell)));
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
        insight_settle(insight, view, piece_literal(view->model, places.at[0]));
    else
        keep_to(view, rest, last.free, insight);
    if (insight->worded && insight->settles.count > 0)
        word_last_piece(view, rest, &places, insight);
    LIST_FREE(&places);
}

static void word_far_apart(const View *view, const CoverRemainder *rest, const CellPacking *packing,
                           int32_t left, Insight *insight) {
    insight->rule = "far-apart";
    const bool has_clues = packing->clues.count > 0;
    packing_add_sites(packing, &insight->focus);
    text_format(&insight->where, "Count the %s that need a %s of their own.",
                has_clues ? "clues and uncovered cells" : "uncovered cells",
                piece_singular(rest->board->piece));
    say_packing(rest, packing, &insight->text);
    text_add(&insight->text, ". That takes the ");
    say_pieces(rest, left, &insight->text);
    text_format(&insight->text, " left, so a place that %s stays empty: ",
                has_clues   ? "is no help there"
                : left == 2 ? "covers neither"
                            : "covers none of them");
    say_settled(view, insight);
    text_add(&insight->text, ".");
}

/* A packing as large as the number of pieces left leaves none to spare. */
static void far_apart(const View *view, const CoverRemainder *rest, int32_t left,
                      Insight *insight) {
    CellPacking packing = remainder_pack(rest, left + 1);
    if ((left >= 2 || packing.clues.count > 0) && packing.pieces == left)
        keep_to(view, rest, packing.places, insight);
    if (insight->worded && insight->settles.count > 0)
        word_far_apart(view, rest, &packing, left, insight);
    packing_free(&packing);
}

/* Each piece must cover whatever the others cannot, even from their best places. Among walls
 * that is too hard to see. */
static void fair_share(const View *view, const CoverRemainder *rest, int32_t left,
                       Insight *insight) {
    if (left < 2 || rest->board->has_walls)
        return;
    GainRanking ranking;
    remainder_rank(rest, &ranking);
    const int32_t others = sum_of_best_gains(&ranking, left - 1);
    for (SetIterator each = set_iterate(rest->now.free, rest->board->words); set_next(&each);)
        if (ranking.gains[each.cell] < rest->uncovered - others)
            insight_settle(insight, view, literal_not(piece_literal(view->model, each.cell)));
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

static bool refutes(const View *view, Insight *insight) {
    return can_count(view) && refute_by_bounds(view, view->puzzle->goal.pieces, insight);
}

/* "Only a queen at c4 can cover c4" is true, but reads like a slip. */
static const char *cover_sentence(const View *view, const Constraint *cover, const SiteList *cells,
                                  Insight *insight) {
    text_format(&insight->where, "Look at %s: what can still cover it?",
                view_name(view, cover->site).text);
    return cells->at[0] == cover->site
               ? "No free cell attacks {site}, so a {piece} must stand on {site} itself."
               : NULL;
}

static bool word(const View *view, const Constraint *constraint, Finding finding,
                 const SiteList *cells, Insight *insight) {
    const char *sentence = NULL;
    if (constraint->rule == &CLUE_RULE)
        sentence = clue_sentence(view, constraint, finding, insight);
    else if (finding == FINDING_NEEDS_ALL && constraint->site != NO_SITE)
        sentence = cover_sentence(view, constraint, cells, insight);
    if (sentence != NULL)
        say_template(&(Subject){view->puzzle, view->model, constraint, cells}, sentence,
                     &insight->text);
    return sentence != NULL;
}

/* Among walls many short suppositions rule out a cell that does not matter. */
static int32_t detour(const View *view) {
    const Bitboard *board = view->tables;
    return board->has_walls ? WORTHWHILE_DETOUR : 0;
}

static const Pattern PATTERNS[] = {
    {.rule = "clue", .find = find_opposite_sides},
    {.find = find_last_piece},
    {.rule = "clue", .find = find_clue_crossfire},
    {.rule = "cover", .find = find_cover_crossfire},
    {.rule = "full-line", .find = find_cover_crossfire},
    {.find = find_far_apart},
    {.rule = "cover", .find = find_wide_crossfire},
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
                                .detour = detour,
                                .word = word};
