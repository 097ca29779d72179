/* The rules of Slant, as a model. */
#include "kinds/slant/slant.h"

#include "solve/model.h"

static const Rule CLUE = {
    .name = "clue",
    .strict = true,
    .says =
        {
            [FINDING_TOO_MANY] = "The {high} at {site} is touched by {count piece}.",
            [FINDING_TOO_FEW] = "The {low} at {site} has too few cells left to get {low piece}.",
            [FINDING_UNMET] = "The {low} at {site} needs more diagonals to touch it.",
            [FINDING_FULL] = "The {high} at {site} has no room for another diagonal, so {cells} "
                             "{slants|slant} past it.",
            [FINDING_NEEDS_ALL] =
                "The {low} at {site} has only {count} {cell|cells} left, so {cells} "
                "{points|point} at it.",
        },
};

static void add_cells(const Grid *cells, Model *model) {
    const int32_t pitch = cells->width + 1;
    model->vertex_count = pitch * (cells->height + 1);
    model->edges = NEW(Edge, 2 * grid_area(cells));
    for (int32_t cell = 0; cell < grid_area(cells); cell++) {
        model_add_variable(
            model, (Variable){.cell = cell, .if_true = SYMBOL_FALLING, .if_false = SYMBOL_RISING});
        const int32_t top_left = cell + cell / cells->width;
        model->edges[literal_true(cell)] = (Edge){top_left, top_left + pitch + 1};
        model->edges[literal_false(cell)] = (Edge){top_left + 1, top_left + pitch};
    }
}

static void add_clue(const Puzzle *puzzle, int32_t vertex, Model *model) {
    Literal touching[CORNER_COUNT];
    LiteralList literals = {.at = touching};
    for (int32_t i = 0; i < CORNER_COUNT; i++) {
        const Corner corner = slant_corner(&puzzle->position, vertex, i);
        if (corner.cell != NO_CELL)
            touching[literals.count++] = literal_of(corner.cell, corner.touching == SYMBOL_FALLING);
    }
    const int32_t diagonals = puzzle->board.at[vertex] - '0';
    const Constraint clue = {.rule = &CLUE,
                             .low = diagonals,
                             .high = diagonals,
                             .site = puzzle_board_site(puzzle, vertex)};
    model_add_constraint(model, clue, &literals);
}

void slant_build_model(const Puzzle *puzzle, Model *model) {
    model->fills_every_cell = true;
    add_cells(&puzzle->position, model);
    for (int32_t vertex = 0; vertex < grid_area(&puzzle->board); vertex++)
        if (symbol_is_clue(puzzle->board.at[vertex]))
            add_clue(puzzle, vertex, model);
}
