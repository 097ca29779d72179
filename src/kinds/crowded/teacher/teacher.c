#include "kinds/crowded/teacher/patterns.h"
#include "kinds/crowded/teacher/room.h"
#include "solve/hint.h"
#include "solve/wording.h"

#include <string.h>

/* On a larger board, counting the room after every supposition takes too long. */
enum { LARGEST_COUNTED_AREA = 20 * 20 };

static bool refutes(const View *view, Insight *insight) {
    if (view->model->width * view->model->height > LARGEST_COUNTED_AREA)
        return false;
    Crowd crowd = crowd_of_state(view->puzzle, view->state, 0);
    insight->rule = "too-little-room";
    const bool lacks =
        crowd_lacks_room(&crowd, insight->worded ? &insight->text : NULL, &insight->because);
    crowd_free(&crowd);
    return lacks;
}

/* Nothing on the board shows that the bishops keep to the rim, so the hint must say it. */
static bool word(const View *view, const Constraint *constraint, Finding finding,
                 const SiteList *cells, Insight *insight) {
    const int32_t bishops = crowded_wanted(view->puzzle, PIECE_BISHOP);
    if (strcmp(constraint->rule->name, "diagonal") != 0 ||
        !crowded_bishops_line_rim(&view->puzzle->position, bishops))
        return false;
    const Subject subject = {view->puzzle, view->model, constraint, cells};
    if (finding != FINDING_NEEDS_ALL) {
        say_template(&subject, "{line} needs a bishop at one end, and neither is open to one.",
                     &insight->text);
        return true;
    }
    text_format(&insight->text, "All %d bishops fit only with one at an end of every diagonal. ",
                bishops);
    say_template(&subject, "On {line}, only the end at {cells} is still open.", &insight->text);
    return true;
}

static const Pattern PATTERNS[] = {
    {NULL, find_tight_army},       {NULL, find_full_house}, {"row", find_shared_cells},
    {"column", find_shared_cells}, {"row", find_crossfire}, {"column", find_crossfire},
};

const Teacher CROWDED_TEACHER = {
    .patterns = PATTERNS, .pattern_count = LENGTH(PATTERNS), .refutes = refutes, .word = word};
