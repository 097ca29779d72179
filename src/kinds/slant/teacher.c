#include "kinds/slant/slant.h"

#include "kinds/slant/patterns/patterns.h"
#include "solve/hint.h"
#include "solve/wording.h"

static const Pattern PATTERNS[] = {
    {"clue", find_clue_pair},
    {"clue", find_diagonal_ones},
    {"clue", find_dead_end},
    {"clue", find_clue_loop},
};

/* NULL where the rule's own sentence serves. */
static const char *clue_sentence(const View *view, const Constraint *clue, Finding finding) {
    if (finding == FINDING_FULL && clue->low == 0)
        return "Nothing may touch the 0 at {site}, so {cells} {slants|slant} past it.";
    if (finding == FINDING_FULL && clue->low == 1)
        return "The 1 at {site} already has its diagonal, so {cells} {slants|slant} past it.";
    if (finding == FINDING_FULL)
        return "The {high} at {site} already has its {high piece}, so {cells} {slants|slant} past "
               "it.";
    if (finding == FINDING_NEEDS_ALL && clue->size == 1)
        return "The 1 at {site} has only one cell beside it, so {cells} points at it.";
    if (finding == FINDING_NEEDS_ALL && clue->low == clue->size)
        return "The {low} at {site} needs every cell around it, so {cells} {points|point} at it.";
    if (finding == FINDING_NEEDS_ALL && view_needs(view, clue) < clue->low)
        return "The {low} at {site} needs {count} more {diagonal|diagonals}, and only {cells} "
               "{is|are} left, so {it points|they point} at the {low}.";
    return NULL;
}

static bool word(const View *view, const Constraint *clue, Finding finding, const SiteList *cells,
                 Insight *insight) {
    const char *sentence = clue_sentence(view, clue, finding);
    insight->rule = finding == FINDING_FULL ? "clue-full" : "clue-needs-all";
    if (sentence != NULL)
        say_template(&(Subject){view->puzzle, view->model, clue, cells}, sentence, &insight->text);
    return sentence != NULL;
}

const Teacher SLANT_TEACHER = {
    .patterns = PATTERNS, .pattern_count = LENGTH(PATTERNS), .word = word};
