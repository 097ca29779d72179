#include "kinds/rooks/rooks.h"

#include "kinds/chess/clues.h"
#include "kinds/chess/segments.h"
#include "kinds/rooks/patterns/patterns.h"
#include "solve/hint.h"
#include "solve/wording.h"

#include <string.h>

static const Pattern PATTERNS[] = {
    {.rule = "clue", .find = find_clue_corners},    {.rule = "cover", .find = find_two_places},
    {.rule = "clue", .find = find_corner_to_cover}, {.rule = "clue", .find = find_diagonal_clues},
    {.rule = "clue", .find = find_facing_clues},    {.rule = "clue", .find = find_either_way},
    {.rule = "cover", .find = find_either_way},     {.rule = "clue", .find = find_rivals},
    {.rule = "cover", .find = find_rivals},
};

static void *build_tables(const Puzzle *puzzle, const Model *model) {
    (void)model;
    const Segments segments = segments_new(&puzzle->board);
    return COPY(Segments, &segments, 1);
}

static void free_tables(void *tables) {
    segments_free(tables);
    free(tables);
}

static const char *cover_sentence(const View *view, const Constraint *cover, Finding finding,
                                  const SiteList *cells, Insight *insight) {
    const bool itself = finding == FINDING_NEEDS_ALL && cells->at[0] == cover->site;
    text_format(&insight->where, "Look at %s: what can still cover it?",
                view_name(view, cover->site).text);
    insight->rule = itself ? "lone-cell" : "only-place";
    return itself ? "Nothing else can still cover {site}, so it needs a rook of its own." : NULL;
}

static bool word(const View *view, const Constraint *constraint, Finding finding,
                 const SiteList *cells, Insight *insight) {
    const char *sentence = NULL;
    if (strcmp(constraint->rule->name, "clue") == 0)
        sentence = clue_sentence(view, constraint, finding, insight);
    else if (strcmp(constraint->rule->name, "cover") == 0)
        sentence = cover_sentence(view, constraint, finding, cells, insight);
    if (sentence != NULL)
        say_template(&(Subject){view->puzzle, view->model, constraint, cells}, sentence,
                     &insight->text);
    return sentence != NULL;
}

const Teacher ROOKS_TEACHER = {.patterns = PATTERNS,
                               .pattern_count = LENGTH(PATTERNS),
                               .build_tables = build_tables,
                               .free_tables = free_tables,
                               .word = word};
