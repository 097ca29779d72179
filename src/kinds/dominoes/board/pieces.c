#include "kinds/dominoes/board/pieces.h"

#include "kinds/dominoes/board/notes.h"

/* Joining is a Hamiltonian path problem, but only a board full of equal pips makes it a hard one.
 */
enum { MOST_JOINTS_TRIED = 200000 };

int32_t floor_neighbour(const Puzzle *puzzle, int32_t cell, Direction way) {
    const int32_t other = grid_neighbour(&puzzle->board, cell, way);
    return other != NO_CELL && puzzle->board.at[other] != SYMBOL_WALL ? other : NO_CELL;
}

bool cell_is_vacant(const Puzzle *puzzle, int32_t cell) {
    return cell != NO_CELL && puzzle->board.at[cell] != SYMBOL_WALL &&
           puzzle->position.at[cell] != SYMBOL_MARK && pips_at(&puzzle->position, cell) == NO_PIPS;
}

int32_t partner_of(const Grid *position, int32_t cell) {
    return cell_is_dark(position, cell) ? next_half(position, cell) : previous_half(position, cell);
}

int32_t joint_of(const Grid *position, int32_t cell) {
    return cell_is_dark(position, cell) ? previous_half(position, cell) : next_half(position, cell);
}

Multigraph stones_left(const Puzzle *puzzle) {
    const Grid *position = &puzzle->position;
    Multigraph left = multigraph_of(puzzle);
    for (int32_t cell = 0; cell < grid_area(position); cell++) {
        const int32_t far = cell_is_dark(position, cell) ? next_half(position, cell) : NO_CELL;
        if (far != NO_CELL)
            multigraph_add(&left, (Stone){pips_at(position, cell), pips_at(position, far)}, -1);
    }
    return left;
}

void put_stone(Grid *position, StonePlace place, Stone stone) {
    if (!cell_is_dark(position, place.near)) {
        place = (StonePlace){place.far, place.near};
        stone = stone_reversed(stone);
    }
    put_half(position, NO_CELL, place.near, stone.near);
    put_half(position, place.near, place.far, stone.far);
}

void put_joint(Grid *position, int32_t a, int32_t b) {
    const int32_t light = cell_is_dark(position, a) ? b : a;
    lead_half(position, light, a + b - light);
}

void cut_joint(Grid *position, int32_t cell) {
    const int32_t other = joint_of(position, cell);
    if (other != NO_CELL)
        lead_half(position, cell_is_dark(position, cell) ? other : cell, NO_CELL);
}

void lift_stone(Puzzle *puzzle, int32_t cell) {
    const int32_t halves[] = {cell, partner_of(&puzzle->position, cell)};
    for (int32_t i = 0; i < LENGTH(halves) && halves[i] != NO_CELL; i++) {
        cut_joint(&puzzle->position, halves[i]);
        puzzle->position.at[halves[i]] = puzzle->board.at[halves[i]];
    }
}

static IntList list_pieces(const Grid *position) {
    IntList starts = {0};
    for (int32_t cell = 0; cell < grid_area(position); cell++)
        if (next_half(position, cell) != NO_CELL && cell_is_dark(position, cell) &&
            previous_half(position, cell) == NO_CELL)
            LIST_PUSH(&starts, cell);
    return starts;
}

Chain pieces_read(const Grid *position) {
    IntList starts = list_pieces(position);
    const Chain chain = chain_read_from(position, &starts);
    LIST_FREE(&starts);
    return chain;
}

typedef struct {
    const Puzzle *puzzle;
    bool heeds_notes;
    Grid position;
    int32_t tries;
} Joining;

static bool is_promised_elsewhere(const Puzzle *puzzle, int32_t cell, int32_t other) {
    for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
        const int32_t side = floor_neighbour(puzzle, cell, way);
        if (side != other && noted_side(puzzle, cell, side) == SIDE_JOINT)
            return true;
    }
    return noted_end(puzzle, cell);
}

/* The open half on that side of an open half, if the two match; else NO_CELL. */
static int32_t match_beside(const Joining *joining, int32_t cell, Direction way) {
    const Grid *position = &joining->position;
    const Puzzle *puzzle = joining->puzzle;
    const int32_t other = grid_neighbour(position, cell, way);
    if (pips_at(position, other) != pips_at(position, cell) ||
        partner_of(position, other) == NO_CELL || partner_of(position, other) == cell ||
        joint_of(position, other) != NO_CELL)
        return NO_CELL;
    const bool denied = joining->heeds_notes && (noted_side(puzzle, cell, other) == SIDE_APART ||
                                                 is_promised_elsewhere(puzzle, cell, other) ||
                                                 is_promised_elsewhere(puzzle, other, cell));
    return denied ? NO_CELL : other;
}

/* How many halves match an open one; `match` is the last of them. */
static int32_t count_matches(const Joining *joining, int32_t cell, int32_t *match) {
    int32_t count = 0;
    for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
        const int32_t other = match_beside(joining, cell, way);
        *match = other != NO_CELL ? other : *match;
        count += other != NO_CELL;
    }
    return count;
}

static bool join_rest(Joining *joining, int32_t first, int32_t latest, int32_t pieces) {
    const int32_t end = last_half(&joining->position, latest);
    for (Direction way = RIGHT; pieces > 0 && way < DIRECTION_COUNT; way++) {
        const int32_t next = match_beside(joining, end, way);
        if (next == NO_CELL || next == first || ++joining->tries > MOST_JOINTS_TRIED)
            continue;
        put_joint(&joining->position, end, next);
        if (join_rest(joining, first, next, pieces - 1))
            return true;
        cut_joint(&joining->position, end);
    }
    return pieces == 0;
}

/* A piece that nothing can lead to must come first. */
static bool join_all(Joining *joining, const IntList *starts) {
    int32_t match = NO_CELL;
    for (int32_t i = 0; i < starts->count; i++)
        if (count_matches(joining, starts->at[i], &match) == 0)
            return join_rest(joining, starts->at[i], starts->at[i], starts->count - 1);
    for (int32_t i = 0; i < starts->count; i++)
        if (join_rest(joining, starts->at[i], starts->at[i], starts->count - 1))
            return true;
    return false;
}

Grid join_pieces(const Puzzle *puzzle, bool heeds_notes) {
    Joining joining = {puzzle, heeds_notes, grid_copy(&puzzle->position), 0};
    IntList starts = list_pieces(&joining.position);
    const bool whole = join_all(&joining, &starts);
    for (int32_t i = 0; i < starts.count && !whole; i++) {
        int32_t end = NO_CELL;
        int32_t start = starts.at[i];
        if (count_matches(&joining, start, &end) == 1 &&
            count_matches(&joining, end, &start) == 1 && last_half(&joining.position, start) != end)
            put_joint(&joining.position, end, start);
    }
    LIST_FREE(&starts);
    return joining.position;
}
