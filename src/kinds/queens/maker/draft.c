#include "kinds/queens/maker/draft.h"

#include "core/numbers.h"
#include "kinds/chess/clues.h"
#include "kinds/chess/covering.h"
#include "kinds/queens/queens.h"
#include "solve/generate/clued.h"
#include "solve/generate/walls.h"

enum {
    ROUNDS_BEFORE_A_WALL = 250, /* without progress */
    CELLS_TO_A_CHANGE = 150,    /* doubtful ones: a large board changes in several places at once */
    WORTH_OF_A_CLUE = 6,        /* in cells covered, for a piece beside a wall */
    COST_OF_A_MISCOUNT = 20,    /* in doubtful cells, for each piece off an exact goal */
};

typedef struct {
    Puzzle puzzle;
    IntList doubtful; /* the cells that the skill leaves undecided */
    int32_t cost;
} WalledDraft;

typedef struct {
    Goal goal;
    Piece piece;
    DraftAim aim;
    Random *random;
    Control *control;
    IntList attacked;
} Drafter;

static int32_t any_of(Drafter *drafter, const IntList *cells) {
    return cells->at[random_below(drafter->random, cells->count)];
}

/* Leaves the cells that a piece there would cover in `attacked`. */
static void look_from(Drafter *drafter, const Grid *board, int32_t cell) {
    piece_list_covered(drafter->piece, board, cell, &drafter->attacked);
}

static void put_piece(Drafter *drafter, Puzzle *puzzle, int32_t cell, bool *covered) {
    puzzle->position.at[cell] = piece_symbol(drafter->piece);
    look_from(drafter, &puzzle->board, cell);
    for (int32_t i = 0; i < drafter->attacked.count; i++)
        covered[drafter->attacked.at[i]] = true;
}

/* A clue can speak for a piece beside a wall, and the goal likes one that covers much, or little.
 */
static int32_t worth_of(Drafter *drafter, const Grid *board, int32_t cell, const bool *covered) {
    int32_t gain = 0;
    look_from(drafter, board, cell);
    for (int32_t i = 0; i < drafter->attacked.count; i++)
        gain += !covered[drafter->attacked.at[i]];
    const bool by_wall = floor_beside(board, cell).count < grid_neighbours(board, cell).count;
    const GoalKind goal = drafter->goal.kind;
    return WORTH_OF_A_CLUE * by_wall + (goal == GOAL_FEWEST ? gain : goal == GOAL_MOST ? -gain : 0);
}

/* Keeps what it can of the pieces, and covers each cell that is left from the better of two places
 * drawn at random. Then numbers the walls. */
static void complete(Drafter *drafter, Puzzle *puzzle) {
    const Grid *board = &puzzle->board;
    const char piece = piece_symbol(drafter->piece);
    const int32_t area = grid_area(board);
    bool *covered = NEW(bool, area);
    int32_t *cells = shuffled_range(drafter->random, area);
    for (int32_t i = 0; i < area; i++) {
        const bool stays = puzzle->position.at[cells[i]] == piece && !covered[cells[i]];
        puzzle->position.at[cells[i]] = SYMBOL_EMPTY;
        if (symbol_is_wall(board->at[cells[i]]))
            covered[cells[i]] = true;
        else if (stays)
            put_piece(drafter, puzzle, cells[i], covered);
    }
    IntList places = {0};
    for (int32_t i = 0; i < area; i++) {
        if (covered[cells[i]])
            continue;
        look_from(drafter, board, cells[i]);
        places.count = 0;
        for (int32_t j = 0; j < drafter->attacked.count; j++)
            if (!covered[drafter->attacked.at[j]])
                LIST_PUSH(&places, drafter->attacked.at[j]);
        const int32_t first = any_of(drafter, &places);
        const int32_t second = any_of(drafter, &places);
        const int32_t worth = worth_of(drafter, board, first, covered);
        put_piece(drafter, puzzle,
                  worth >= worth_of(drafter, board, second, covered) ? first : second, covered);
    }
    for (int32_t cell = 0; cell < area; cell++)
        if (symbol_is_wall(board->at[cell]))
            puzzle->position.at[cell] = board->at[cell] = covering_true_clue(puzzle, cell);
    LIST_FREE(&places);
    free(cells);
    free(covered);
}

static void evaluate(Drafter *drafter, WalledDraft *draft) {
    const int32_t pieces = grid_count(&draft->puzzle.position, piece_symbol(drafter->piece));
    const Goal goal = drafter->goal;
    draft->puzzle.goal = goal.kind == GOAL_ANY ? goal : goal_exactly(pieces);
    const DraftAim aim = drafter->aim;
    find_doubtful_cells(&draft->puzzle, (Skill){aim.skill.patterns, 0}, drafter->control,
                        &draft->doubtful);
    const int32_t too_plain = larger(0, aim.resistance - draft->doubtful.count);
    if (draft->doubtful.count > 0 && aim.skill.longest_chain > 0)
        find_doubtful_cells(&draft->puzzle, aim.skill, drafter->control, &draft->doubtful);
    draft->cost = draft->doubtful.count + too_plain +
                  (goal.kind == GOAL_EXACT ? COST_OF_A_MISCOUNT * abs(pieces - goal.pieces) : 0);
}

static int32_t doubtful_cell(Drafter *drafter, const WalledDraft *draft) {
    return draft->doubtful.count > 0
               ? any_of(drafter, &draft->doubtful)
               : random_below(drafter->random, grid_area(&draft->puzzle.board));
}

/* Takes off the pieces that cover a cell. */
static void uncover(Drafter *drafter, Puzzle *puzzle, int32_t cell) {
    look_from(drafter, &puzzle->board, cell);
    for (int32_t i = 0; i < drafter->attacked.count; i++)
        puzzle->position.at[drafter->attacked.at[i]] = SYMBOL_EMPTY;
}

/* In place of one drawn at random. */
static void move_wall(Drafter *drafter, Puzzle *puzzle, int32_t cell) {
    const Grid *board = &puzzle->board;
    int32_t old = cell;
    while (!symbol_is_wall(board->at[old]) && grid_has_walls(board))
        old = random_below(drafter->random, grid_area(board));
    const int32_t floor = grid_count(board, SYMBOL_EMPTY);
    if (walls_add_if_spaced(puzzle, cell) == 0)
        return;
    walls_remove(puzzle, old);
    if (grid_count(board, SYMBOL_EMPTY) > floor) /* one on an axis has fewer images */
        walls_add(puzzle, old);
}

/* In sight of a cell. Where there is no room for one, it opens the place up instead. */
static void add_wall(Drafter *drafter, Puzzle *puzzle, int32_t doubtful) {
    look_from(drafter, &puzzle->board, doubtful);
    const int32_t cell = any_of(drafter, &drafter->attacked);
    const Direction side = (Direction)random_below(drafter->random, DIRECTION_COUNT);
    const int32_t beside = grid_neighbour(&puzzle->board, cell, side);
    if (walls_add_if_spaced(puzzle, cell) == 0 && beside != NO_CELL)
        walls_remove(puzzle, beside);
}

static void change(Drafter *drafter, const WalledDraft *draft, bool grows, Puzzle *changed) {
    grid_assign(&changed->board, &draft->puzzle.board);
    grid_assign(&changed->position, &draft->puzzle.position);
    for (int32_t i = 0; i <= draft->doubtful.count / CELLS_TO_A_CHANGE; i++) {
        const int32_t cell = doubtful_cell(drafter, draft);
        if (symbol_is_wall(changed->board.at[cell]))
            continue;
        if (grows)
            add_wall(drafter, changed, cell);
        else if (random_below(drafter->random, 2) == 0)
            move_wall(drafter, changed, cell);
        else
            uncover(drafter, changed, cell);
    }
    complete(drafter, changed);
}

bool draft_walled_board(Puzzle *draft, DraftAim aim, Random *random, int32_t *rounds,
                        Control *control) {
    Drafter drafter = {draft->goal, queens_piece(draft), aim, random, control, {0}};
    scatter_walls(draft, random);
    complete(&drafter, draft);
    WalledDraft best = {.puzzle = *draft};
    WalledDraft next = {.puzzle = puzzle_copy(draft)};
    evaluate(&drafter, &best);
    for (int32_t idle = 0; --*rounds > 0 && best.cost > 0 && !control_stopped(control); idle++) {
        const bool grows = idle >= ROUNDS_BEFORE_A_WALL / (1 + best.cost / CELLS_TO_A_CHANGE);
        if (grows && best.doubtful.count == 0)
            break;
        change(&drafter, &best, grows, &next.puzzle);
        evaluate(&drafter, &next);
        if (grows || next.cost < best.cost)
            idle = 0;
        if (grows || next.cost <= best.cost)
            SWAP(best, next);
    }
    *draft = best.puzzle;
    const bool solved = best.doubtful.count == 0 && (drafter.goal.kind != GOAL_EXACT ||
                                                     drafter.goal.pieces == draft->goal.pieces);
    puzzle_free(&next.puzzle);
    LIST_FREE(&best.doubtful);
    LIST_FREE(&next.doubtful);
    LIST_FREE(&drafter.attacked);
    return solved;
}
