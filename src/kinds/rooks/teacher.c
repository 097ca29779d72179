#include "kinds/rooks/rooks.h"

#include "kinds/rooks/patterns/patterns.h"
#include "kinds/rooks/segments.h"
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

static void *study(const Puzzle *puzzle, const Model *model) {
    (void)model;
    const Segments segments = segments_new(&puzzle->board);
    return COPY(Segments, &segments, 1);
}

static void forget(void *notes) {
    segments_free(notes);
    free(notes);
}

/* NULL where the rule's own sentence serves. */
static const char *clue_sentence(const View *view, const Constraint *clue, Finding finding,
                                 Insight *insight) {
    insight->rule = finding == FINDING_FULL ? "clue-full" : "clue-needs-all";
    if (finding == FINDING_FULL && clue->low == 0)
        return "The 0 at {site} allows no rook beside it, so {cells} {stays|stay} empty.";
    if (finding == FINDING_NEEDS_ALL && view_needs(view, clue) < clue->low)
        return "The {low} at {site} needs {count} more {rook|rooks}, and only {cells} {is|are} "
               "still free, so {it|each} holds one.";
    return NULL;
}

static const char *cover_sentence(const Constraint *cover, Finding finding, const SiteList *cells,
                                  Insight *insight) {
    const bool itself = finding == FINDING_NEEDS_ALL && cells->at[0] == cover->site;
    insight->rule = itself ? "lone-cell" : "only-place";
    return itself ? "No rook can reach {site} from another cell, so it needs one of its own."
                  : NULL;
}

static bool word(const View *view, const Constraint *constraint, Finding finding,
                 const SiteList *cells, Insight *insight) {
    const char *sentence = NULL;
    if (strcmp(constraint->rule->name, "clue") == 0)
        sentence = clue_sentence(view, constraint, finding, insight);
    else if (strcmp(constraint->rule->name, "cover") == 0)
        sentence = cover_sentence(constraint, finding, cells, insight);
    if (sentence != NULL)
        say_template(&(Subject){view->puzzle, view->model, constraint, cells}, sentence,
                     &insight->text);
    return sentence != NULL;
}

const Teacher ROOKS_TEACHER = {.patterns = PATTERNS,
                               .pattern_count = LENGTH(PATTERNS),
                               .study = study,
                               .forget = forget,
                               .word = word};
