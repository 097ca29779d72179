#include "kinds/crowded/maker/draft.h"

#include "kinds/crowded/engines/portfolio.h"

enum { LOOKS_TO_FIND = 1 << 22, LOOKS_TO_IMPROVE = 1 << 19 };
/* Up to this area a full search ends soon, whatever the counts. */
enum { LARGEST_SEARCHED_AREA = 11 * 11 };

/* Keeps the piece if some solution has it; `example` is always a solution of the crowd. */
static void try_piece(Crowd *crowd, Piece piece, int32_t cell, Grid *example, Control *control) {
    if (crowd->missing[piece] == 0 || !crowd_allows(crowd, piece, cell))
        return;
    Crowd fuller = crowd_copy(crowd);
    crowd_place(&fuller, piece, cell);
    Grid other = {0};
    if (example->at[cell] != piece_symbol(piece) &&
        decide_crowd(&fuller, &(CrowdQuery){.control = control}, &other) == OUTCOME_SOLVED)
        SWAP(*example, other);
    if (example->at[cell] == piece_symbol(piece))
        SWAP(*crowd, fuller);
    else
        crowd_forbid(crowd, piece, cell);
    grid_free(&other);
    crowd_free(&fuller);
}

/* Which solution a full search finds depends on the threads and on the SAT solver's version, but
 * whether there is one does not. So the seed picks one by asking only that. */
static Outcome find_by_questions(const Puzzle *puzzle, Random *random, Control *control,
                                 Grid *solution) {
    Crowd crowd = crowd_new(puzzle, 0);
    const Outcome outcome = decide_crowd(&crowd, &(CrowdQuery){.control = control}, solution);
    const int32_t cells = grid_area(&crowd.position);
    const int32_t first = random_below(random, cells);
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT && outcome == OUTCOME_SOLVED; piece++)
        for (int32_t i = 0; i < cells && !control_stopped(control); i++)
            try_piece(&crowd, piece, (first + i) % cells, solution, control);
    crowd_free(&crowd);
    return outcome;
}

static Outcome find_any(const Puzzle *puzzle, Random *random, Control *control, Grid *solution) {
    CrowdQuery query = {.control = control,
                        .limit = goal_optimises(puzzle->goal) ? LOOKS_TO_IMPROVE : LOOKS_TO_FIND,
                        .repeatable = true,
                        .seed = random_next(random)};
    const Answer answer = crowded_best(puzzle, &query);
    *solution = answer.position;
    if (answer.found || answer.outcome == OUTCOME_UNSOLVABLE)
        return answer.found ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE;
    if (grid_area(&puzzle->position) > LARGEST_SEARCHED_AREA)
        return OUTCOME_STOPPED;
    return find_by_questions(puzzle, random, control, solution);
}

static void top_up(Puzzle *solved, Piece piece) {
    Crowd crowd = crowd_new(solved, INT32_MAX);
    for (int32_t cell = 0; cell < grid_area(&solved->position); cell++) {
        if (crowd_allows(&crowd, piece, cell)) {
            crowd_place(&crowd, piece, cell);
            solved->position.at[cell] = piece_symbol(piece);
        }
    }
    crowd_free(&crowd);
}

Outcome draft_solution(const Puzzle *pattern, Random *random, Control *control, Puzzle *draft) {
    const Piece piece = crowded_goal_piece(pattern);
    *draft = puzzle_copy(pattern);
    memset(draft->board.at, SYMBOL_EMPTY, (size_t)grid_area(&draft->board));
    puzzle_clear_position(draft);
    if (piece != NO_PIECE && draft->goal.kind == GOAL_ANY)
        draft->goal.kind = GOAL_MOST;
    Grid solution = {0};
    const Outcome outcome = find_any(draft, random, control, &solution);
    if (outcome != OUTCOME_SOLVED)
        return outcome;
    /* The search prefers some ways round to others. */
    const bool is_square = solution.width == solution.height;
    const int32_t turn = random_below(random, is_square ? TRANSFORM_COUNT : TRANSFORM_TRANSPOSE);
    grid_free(&draft->position);
    draft->position = transform_grid((Transform)turn, &solution);
    if (draft->goal.kind == GOAL_MOST)
        top_up(draft, piece);
    if (piece != NO_PIECE)
        draft->goal = goal_exactly(grid_count(&draft->position, piece_symbol(piece)));
    grid_assign(&draft->board, &draft->position);
    grid_free(&solution);
    return outcome;
}
