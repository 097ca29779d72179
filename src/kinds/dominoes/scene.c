/* How stones and notes look. */
#include "kinds/dominoes/board/notes.h"
#include "kinds/dominoes/board/pieces.h"
#include "kinds/dominoes/parts.h"

static uint8_t side_bit(const Grid *grid, int32_t from, int32_t to) {
    return (uint8_t)(1 << direction_between(grid, from, to));
}

static void draw_stones(const Chain *chain, Scene *scene) {
    for (int32_t i = 0; i < chain->cells.count; i++) {
        const int32_t cell = chain->cells.at[i];
        scene->spots[cell].order = i / 2 + 1;
        scene->spots[cell].joined = side_bit(chain->position, cell, chain->cells.at[i ^ 1]);
    }
}

static void draw_chain(const Grid *position, Scene *scene) {
    Chain chain = chain_read(position);
    const int32_t *cells = chain.cells.at;
    draw_stones(&chain, scene);
    for (int32_t i = 1; i < chain.cells.count; i++)
        scene->spots[cells[i - 1]].leads = side_bit(position, cells[i - 1], cells[i]);
    if (chain.cells.count > 0) {
        scene->spots[cells[0]].roles |= ROLE_CHAIN_START;
        scene->spots[chain_end(&chain)].roles |= ROLE_OPEN_END;
    }
    chain_free(&chain);
}

/* Between two halves that differ, a note that they are not joined is only clutter. */
static bool could_match(const Grid *position, int32_t a, int32_t b) {
    return pips_at(position, b) == NO_PIPS || pips_fit(pips_at(position, a), pips_at(position, b));
}

static void draw_notes(const Puzzle *puzzle, int32_t cell, Scene *scene) {
    Spot *spot = &scene->spots[cell];
    if (puzzle->position.at[cell] == SYMBOL_EMPTY && noted_pips(puzzle, cell) != NO_PIPS) {
        spot->figure = FIGURE_NUMBER;
        spot->number = (int8_t)noted_pips(puzzle, cell);
    }
    spot->roles |= noted_end(puzzle, cell) ? ROLE_OPEN_END : 0;
    for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
        const int32_t other = floor_neighbour(puzzle, cell, way);
        const SideNote side = noted_side(puzzle, cell, other);
        const uint8_t bit = (uint8_t)(1 << way);
        if (side == SIDE_STONE && cell_is_vacant(puzzle, cell) && cell_is_vacant(puzzle, other))
            spot->joined |= bit;
        else if (side == SIDE_JOINT && spot->joined != bit)
            spot->linked |= bit;
        else if (side == SIDE_APART && spot->joined != bit &&
                 could_match(&puzzle->position, cell, other))
            spot->parted |= bit;
    }
}

static void draw_pieces(const Puzzle *puzzle, Scene *scene) {
    Grid joined = join_pieces(puzzle, true);
    Chain chain = pieces_read(&joined);
    draw_stones(&chain, scene);
    for (int32_t cell = 0; cell < grid_area(&joined); cell++) {
        if (next_half(&joined, cell) != NO_CELL)
            scene->spots[cell].leads = side_bit(&joined, cell, next_half(&joined, cell));
        if (printed_pips(puzzle, cell) != NO_PIPS)
            scene->spots[cell].roles |= ROLE_GIVEN;
        if (puzzle->board.at[cell] != SYMBOL_WALL)
            draw_notes(puzzle, cell, scene);
    }
    chain_free(&chain);
    grid_free(&joined);
}

void dominoes_decorate(const Puzzle *puzzle, int32_t tool, Scene *scene) {
    (void)tool;
    if (has_board_model(puzzle))
        draw_pieces(puzzle, scene);
    else
        draw_chain(&puzzle->position, scene);
}
