#include "kinds/queens/engines/bishops.h"

#include "kinds/queens/queens.h"

/* How many diagonals of one slope a colour has, at most. */
static int32_t side_of(const Grid *cells) {
    return (cells->width + cells->height) / 2;
}

/* The two diamonds lie side by side, with a column of walls between them. */
static int32_t rook_cell(const Grid *cells, int32_t cell) {
    const int32_t side = side_of(cells);
    const int32_t rising = cell % cells->width + cell / cells->width;
    const int32_t falling = cell % cells->width + cells->height - 1 - cell / cells->width;
    return rising / 2 * (2 * side + 1) + rising % 2 * (side + 1) + falling / 2;
}

static Grid turn(const Grid *cells) {
    Grid turned = grid_new(2 * side_of(cells) + 1, side_of(cells));
    grid_replace(&turned, SYMBOL_EMPTY, SYMBOL_WALL);
    for (int32_t cell = 0; cell < grid_area(cells); cell++)
        turned.at[rook_cell(cells, cell)] = cells->at[cell];
    grid_replace(&turned, piece_symbol(PIECE_BISHOP), piece_symbol(PIECE_ROOK));
    return turned;
}

static Puzzle as_rooks(const Puzzle *bishops) {
    return (Puzzle){.kind = bishops->kind,
                    .board = turn(&bishops->board),
                    .position = turn(&bishops->position),
                    .goal = bishops->goal,
                    .amounts[AMOUNT_PIECE] = PIECE_ROOK};
}

bool solve_bishops_as_rooks(const SolverJob *job, Answer *answer) {
    const Grid *cells = &job->puzzle->position;
    Puzzle rooks = as_rooks(job->puzzle);
    *answer = job->dispatcher->solve(&rooks, &(SolveOptions){0}, job->control);
    if (answer->found) {
        const Grid solution = grid_new(cells->width, cells->height);
        for (int32_t cell = 0; cell < grid_area(cells); cell++)
            if (answer->position.at[rook_cell(cells, cell)] != SYMBOL_EMPTY)
                solution.at[cell] = piece_symbol(PIECE_BISHOP);
        grid_free(&answer->position);
        answer->position = solution;
    }
    puzzle_free(&rooks);
    return true;
}

bool count_bishops_as_rooks(const SolverJob *job, Count *count) {
    Puzzle rooks = as_rooks(job->puzzle);
    job->dispatcher->count(&rooks, &(CountOptions){.limit = job->count.limit}, job->control, count);
    puzzle_free(&rooks);
    return true;
}
