/* What follows from a line's need for a piece before it is known where that piece stands. */
#include "kinds/crowded/teacher/patterns.h"

#include "kinds/chess/phrases.h"
#include "kinds/chess/pieces.h"
#include "solve/wording.h"

/* A player does not hold more places than this in mind. */
enum { MOST_CHOICES = 3 };

typedef struct {
    int32_t cells[MOST_CHOICES];
    int32_t count; /* 0 if the line has its piece, or too many places for it */
} Choices;

static Choices choices_of(const View *view, const Constraint *line) {
    Choices choices = {.count = 0};
    if (view_needs(view, line) != 1 || view_open_count(view, line) > MOST_CHOICES)
        return choices;
    const Span literals = model_literals(view->model, line);
    for (int32_t i = 0; i < literals.count && choices.count < MOST_CHOICES; i++)
        if (view_is_open(view, literals.at[i]))
            choices.cells[choices.count++] = model_cell(view->model, literals.at[i]);
    return choices;
}

static void say(const View *view, const Constraint *line, const char *words, Text *out) {
    say_template(&(Subject){view->puzzle, view->model, line, &(SiteList){0}}, words, out);
}

static void say_choices(const View *view, Choices choices, Insight *insight) {
    say_either(view, (Span){choices.cells, choices.count}, &insight->text);
    for (int32_t i = 0; i < choices.count; i++)
        LIST_PUSH(&insight->focus, choices.cells[i]);
}

static void rule_out(const View *view, Piece piece, int32_t cell, Insight *insight) {
    const Literal literal = model_literal(view->model, cell, piece_symbol(piece));
    if (literal != NO_LITERAL)
        insight_settle(insight, view, literal_not(literal));
}

/* A cell that is attacked from every place the piece could take. */
bool find_crossfire(const View *view, const Constraint *line, Insight *insight) {
    const Grid *cells = &view->puzzle->position;
    const Piece piece = piece_for_symbol(line->piece);
    const Choices choices = choices_of(view, line);
    if (choices.count < 2)
        return false;
    IntList attacked = {0};
    piece_add_attacked(piece, cells, choices.cells[0], &attacked);
    int_list_sort_unique(&attacked);
    for (int32_t i = 0; i < attacked.count; i++) {
        bool always = true;
        for (int32_t j = 1; j < choices.count; j++)
            always = always && piece_attacks(piece, cells, choices.cells[j], attacked.at[i]);
        if (always)
            rule_out(view, piece, attacked.at[i], insight);
    }
    LIST_FREE(&attacked);
    if (insight->settles.count > 0 && insight->worded) {
        insight->rule = "crossfire";
        say(view, line, "The {piece} of {line} stands at ", &insight->text);
        say_choices(view, choices, insight);
        insight_cells(insight, view, &insight->because);
        text_format(&insight->text, ". %s it attacks %s, so no %s stands there.",
                    choices.count == 2 ? "Either way" : "From each",
                    cell_names(view, &insight->because).text, piece_singular(piece));
    }
    return insight->settles.count > 0;
}

/* Another army's line with the same two places left; or NULL. */
static const Constraint *find_sharer(const View *view, const Constraint *line, Choices choices) {
    const Model *model = view->model;
    const int32_t cell = choices.cells[0];
    for (int32_t v = model->first_variable[cell]; v < model->first_variable[cell + 1]; v++) {
        const Span constraints = model_occurrences(model, literal_true(v));
        for (int32_t i = 0; i < constraints.count; i++) {
            const Constraint *other = &model->constraints.at[constraints.at[i]];
            if (!other->rule->implied || other->piece == line->piece)
                continue;
            const Choices its = choices_of(view, other);
            if (its.count == 2 && its.cells[0] == cell && its.cells[1] == choices.cells[1])
                return other;
        }
    }
    return NULL;
}

/* Two pieces with the same two cells left take both. */
bool find_shared_cells(const View *view, const Constraint *line, Insight *insight) {
    const Choices choices = choices_of(view, line);
    const Constraint *other = choices.count == 2 ? find_sharer(view, line, choices) : NULL;
    for (Piece piece = PIECE_QUEEN; other != NULL && piece < PIECE_COUNT; piece++)
        for (int32_t i = 0; i < choices.count; i++)
            if (piece_symbol(piece) != line->piece && piece_symbol(piece) != other->piece)
                rule_out(view, piece, choices.cells[i], insight);
    if (insight->settles.count > 0 && insight->worded) {
        insight->rule = "shared-cells";
        say(view, line, "The {piece} of {line}", &insight->text);
        say(view, other, " and the {piece} of {line} each stand at ", &insight->text);
        say_choices(view, choices, insight);
        text_add(&insight->text, ". Between them they take both, so no other piece stands there.");
    }
    return insight->settles.count > 0;
}
