#include "kinds/queens/engines/bitboard.h"
#include "kinds/queens/teacher/patterns.h"
#include "solve/hint.h"
#include "solve/wording.h"

enum { WORTHWHILE_DETOUR = 5 };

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
                                .refutes = refute_by_bounds,
                                .detour = detour,
                                .word = word};
