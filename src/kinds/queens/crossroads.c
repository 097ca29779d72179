#include "kinds/queens/crossroads.h"

#include "kinds/queens/queens.h"
#include "kinds/rooks/rooks.h"

Crossroads crossroads_at(Piece piece, const Grid *cells, int32_t cell) {
    const int32_t row = cell / cells->width;
    const int32_t column = cell % cells->width;
    if (piece == PIECE_ROOK)
        return (Crossroads){0, row, column};
    return (Crossroads){(column + row) % 2, (column + row) / 2,
                        (column + cells->height - 1 - row) / 2};
}

/* How many diagonals of one slope a colour has, at most. */
static int32_t diagonals_of(const Grid *cells) {
    return (cells->width + cells->height) / 2;
}

/* Turned by 45 degrees, each colour of the board is a diamond among walls. They lie side by side.
 */
static int32_t rook_cell(const Puzzle *puzzle, int32_t cell) {
    const Grid *cells = &puzzle->position;
    if (queens_piece(puzzle) == PIECE_ROOK)
        return cell;
    const int32_t side = diagonals_of(cells);
    const Crossroads lines = crossroads_at(PIECE_BISHOP, cells, cell);
    return lines.first * (2 * side + 1) + lines.colour * (side + 1) + lines.second;
}

static void copy_symbols(const Puzzle *puzzle, const Grid *from, Grid *to) {
    const char piece = piece_symbol(queens_piece(puzzle));
    grid_replace(to, SYMBOL_EMPTY, SYMBOL_WALL);
    for (int32_t cell = 0; cell < grid_area(from); cell++)
        to->at[rook_cell(puzzle, cell)] =
            (char)(from->at[cell] == piece ? SYMBOL_ROOK : from->at[cell]);
}

Puzzle as_rooks(const Puzzle *puzzle) {
    const Grid *cells = &puzzle->position;
    const int32_t side = diagonals_of(cells);
    Puzzle rooks = queens_piece(puzzle) == PIECE_ROOK
                       ? puzzle_new(&ROOKS, cells->width, cells->height)
                       : puzzle_new(&ROOKS, 2 * side + 1, side);
    rooks.goal = puzzle->goal;
    copy_symbols(puzzle, &puzzle->board, &rooks.board);
    copy_symbols(puzzle, &puzzle->position, &rooks.position);
    return rooks;
}

Grid solution_from_rooks(const Puzzle *puzzle, const Grid *solution) {
    const Grid cells = grid_new(puzzle->position.width, puzzle->position.height);
    for (int32_t cell = 0; cell < grid_area(&cells); cell++)
        if (solution->at[rook_cell(puzzle, cell)] == SYMBOL_ROOK)
            cells.at[cell] = piece_symbol(queens_piece(puzzle));
    return cells;
}
