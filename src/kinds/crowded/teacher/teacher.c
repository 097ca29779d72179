#include "kinds/chess/phrases.h"
#include "kinds/crowded/crowded.h"
#include "kinds/crowded/teacher/patterns.h"
#include "solve/hint.h"
#include "solve/wording.h"

/* Nothing on the board shows that the bishops keep to the rim, so the hint must say it. */
static void word_diagonal(const Subject *subject, int32_t bishops, Finding finding, Text *text) {
    if (finding != FINDING_NEEDS_ALL) {
        say_template(subject, "{line} needs a bishop at one end, and neither can take one.", text);
        return;
    }
    text_format(text, "To fit all %d bishops, every diagonal needs one at an end. ", bishops);
    say_template(subject, "On {line}, only {cells} can take one.", text);
}

/* Speaks of the pieces still to place, which is what the player sees in the tray. */
static void word_army(const View *view, const Constraint *army, Finding finding, Insight *insight) {
    const Piece piece =
        army->piece != 0 ? piece_for_symbol(army->piece) : crowded_goal_piece(view->puzzle);
    if (finding == FINDING_FULL) {
        text_format(&insight->text, "The board has its %d %s%s, so no other cell takes one.",
                    army->high, piece_singular(piece), plural(army->high));
        return;
    }
    const int32_t needs = view_needs(view, army);
    SiteList open = {0};
    model_add_cells_with(view->model, model_literals(view->model, army), view->state->values,
                         VALUE_UNKNOWN, &open);
    text_format(&insight->text, "There %s %s left to place, and %s%s can take one.",
                needs == 1 ? "is" : "are", counted(needs, piece_singular(piece)).text,
                open.count == 0 ? "no cell" : "only ", cell_names(view, &open).text);
    LIST_FREE(&open);
}

static bool word(const View *view, const Constraint *constraint, Finding finding,
                 const SiteList *cells, Insight *insight) {
    const char *rule = constraint->rule->name;
    const int32_t bishops = crowded_wanted(view->puzzle, PIECE_BISHOP);
    if (strcmp(rule, "diagonal") == 0 && crowded_bishops_line_rim(&view->puzzle->position, bishops))
        word_diagonal(&(Subject){view->puzzle, view->model, constraint, cells}, bishops, finding,
                      &insight->text);
    else if ((strcmp(rule, "army") == 0 || strcmp(rule, "goal") == 0) &&
             finding != FINDING_TOO_MANY)
        word_army(view, constraint, finding, insight);
    return insight->text.length > 0;
}

/* A note has bit 1 << Piece for each piece that is struck out. */
static uint8_t note_bits(const Model *model, Literal literal) {
    const Piece piece = piece_for_symbol(model->variables.at[literal_variable(literal)].if_true);
    return (uint8_t)(literal_is_negated(literal) ? 1U << piece : 0);
}

static const Pattern PATTERNS[] = {
    {NULL, find_tight_army},       {NULL, find_full_house}, {"row", find_shared_cells},
    {"column", find_shared_cells}, {"row", find_crossfire}, {"column", find_crossfire},
};

const Teacher CROWDED_TEACHER = {.patterns = PATTERNS,
                                 .pattern_count = LENGTH(PATTERNS),
                                 .refutes = refute_by_room,
                                 .word = word,
                                 .note_bits = note_bits};
