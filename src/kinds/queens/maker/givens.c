/* Makes a puzzle from a solution found by local search: gives all of its pieces, and takes away
 * those that are not needed. Work is counted and never timed, so a seed decides the result;
 * it follows that a change to the ticks of a tree on a board with givens changes old seeds. */
#include "kinds/queens/queens.h"

#include "core/random.h"
#include "kinds/queens/engines/bounds.h"
#include "kinds/queens/engines/local_search.h"
#include "kinds/queens/engines/walks.h"
#include "solve/hint.h"

enum {
    /* Divided by the board's area: drafts to try, and good ones to choose among. */
    DRAFT_CELLS = 24000,
    FEWEST_DRAFTS = 6,
    MOST_DRAFTS = 300,
    CHOICE_CELLS = 1000,
    MOST_CHOICES = 8,
    MOST_GRADINGS = 64, /* for one draft */
    /* Divided by the number of pieces: to prove that one given can go. */
    PROOF_TICKS = 8000000,
    MOST_IDLE_MOVES = 100000,
    SMALL_AREA = 150,
    MOST_RESTARTS = 4,
};

typedef struct {
    const Recipe *recipe;
    Control *control;
    Random random;
    Puzzle draft;
    Bitboard board;
    PieceRange possible; /* on the empty board */
    IntList solution;
    int32_t gradings_left;
} GivensMaker;

/* The givens change what is best, so any covering will do. A good one needs few givens; a poor one
 * has pieces that cover little, and makes for an easy puzzle. */
static int64_t draw_idle_moves(GivensMaker *maker, int32_t drafts) {
    if (!goal_optimises(maker->draft.goal))
        return MOST_IDLE_MOVES;
    const int32_t pick = random_below(&maker->random, 4);
    if (maker->recipe->difficulty == DIFFICULTY_EASY)
        return pick;
    if (grid_area(&maker->draft.board) > SMALL_AREA && drafts < FEWEST_DRAFTS / 2)
        return MOST_IDLE_MOVES >> (pick + 1);
    return 4 << 3 * pick;
}

static bool draw_solution(GivensMaker *maker, int32_t drafts) {
    const Goal goal = maker->draft.goal;
    const int32_t best = goal.kind == GOAL_FEWEST ? maker->possible.fewest : maker->possible.most;
    LocalSearchOptions options = {.wanted = goal_optimises(goal) ? (PieceRange){best, best}
                                                                 : maker->possible,
                                  .gradual = goal_optimises(goal),
                                  .idle_moves = draw_idle_moves(maker, drafts)};
    grid_replace(&maker->draft.board, piece_symbol(maker->board.piece), SYMBOL_EMPTY);
    bitboard_set_position(&maker->board, &maker->draft.board);
    const bool on_lattice = maker->board.piece == PIECE_QUEEN && goal.kind != GOAL_MOST &&
                            grid_area(&maker->draft.board) > SMALL_AREA;
    for (int32_t i = 0; i < MOST_RESTARTS; i++) {
        options.seed = random_next(&maker->random);
        options.lattice_bias = on_lattice && i % 2 == 0 ? LATTICE_BIAS : 0;
        if (local_search(&maker->board, &options, maker->control, &maker->solution))
            return true;
    }
    return false;
}

/* Leaves the board with what the removal of a given can affect. An exact goal ties the components
 * together, and the engines for queens read the whole position. */
static void focus_on(GivensMaker *maker, int32_t removed) {
    Bitboard *board = &maker->board;
    bitboard_set_position(board, &maker->draft.board);
    if (maker->draft.goal.kind != GOAL_EXACT && board->piece != PIECE_QUEEN)
        bitboard_keep_component(board, removed);
}

/* The numbers of pieces with which another completion would be as good as the solution. */
static PieceRange rivalling(const GivensMaker *maker) {
    const GoalKind goal = maker->draft.goal.kind;
    int32_t missing = 0;
    for (int32_t i = 0; i < maker->solution.count; i++)
        missing += set_has(maker->board.start.uncovered, maker->solution.at[i]);
    return (PieceRange){goal == GOAL_MOST || goal == GOAL_EXACT ? missing : 0,
                        goal == GOAL_FEWEST || goal == GOAL_EXACT ? missing : INT16_MAX};
}

/* False also if that is hard to prove, as the puzzle would then be hard to check. */
static bool stays_unique(GivensMaker *maker, int32_t removed) {
    focus_on(maker, removed);
    const PieceRange rivals = rivalling(maker);
    const bool by_number =
        maker->board.piece == PIECE_QUEEN && maker->draft.goal.kind == GOAL_FEWEST;
    const SolverJob job = {.type = JOB_COUNT, .control = maker->control, .count.limit = 2};
    TreeSearch tree = {.board = &maker->board, .job = &job, .walk = walk_fastest};
    for (int32_t most = rivals.most; most >= rivals.fewest; most = tree.adding.fewest - 1) {
        tree.adding = (PieceRange){by_number ? most : rivals.fewest, most};
        if (tree_try(&tree, PROOF_TICKS / maker->solution.count) != TREE_EXHAUSTED)
            return false;
    }
    return true;
}

static Difficulty grade(GivensMaker *maker) {
    Puzzle exact = maker->draft;
    puzzle_clear_position(&exact);
    if (goal_optimises(exact.goal))
        exact.goal = goal_exactly(maker->solution.count);
    return explain_puzzle(&exact, maker->control, NULL, NULL).difficulty;
}

static bool is_easy_enough(GivensMaker *maker) {
    const Difficulty asked = maker->recipe->difficulty;
    if (asked == DIFFICULTY_UNKNOWN || asked == DIFFICULTY_EXPERT)
        return true;
    const Difficulty level = grade(maker);
    /* To find that no short reasoning works takes the longer, the larger the board. */
    maker->gradings_left -=
        1 + (level == DIFFICULTY_EXPERT ? grid_area(&maker->draft.board) / MOST_GRADINGS : 0);
    return level <= asked;
}

/* Returns how many pieces the player is left to find. */
static int32_t thin_givens(GivensMaker *maker, int32_t drafts) {
    const IntList *pieces = &maker->solution;
    char *board = maker->draft.board.at;
    const char symbol = piece_symbol(maker->board.piece);
    int32_t removed = 0;
    maker->gradings_left = MOST_GRADINGS;
    random_shuffle(&maker->random, pieces->at, pieces->count);
    for (int32_t i = 0; i < pieces->count; i++)
        board[pieces->at[i]] = symbol;
    for (int32_t i = 0;
         i < pieces->count && maker->gradings_left > 0 && !control_stopped(maker->control); i++) {
        control_report(maker->control, -1, "draft %d: %d of %d givens tried", drafts + 1, i,
                       pieces->count);
        board[pieces->at[i]] = SYMBOL_EMPTY;
        if (stays_unique(maker, pieces->at[i]) && is_easy_enough(maker))
            removed++;
        else
            board[pieces->at[i]] = symbol;
    }
    return removed;
}

static int32_t merit_of(const GivensMaker *maker, int32_t missing) {
    const int32_t givens = maker->solution.count - missing;
    /* A full board is no puzzle, and an empty one is not a new one. */
    if (missing == 0 || givens == 0)
        return missing - INT16_MAX;
    /* Easy puzzles have few pieces to find at best, so there those matter most. */
    return (maker->recipe->difficulty == DIFFICULTY_EASY ? 3 * missing : 0) - givens;
}

/* Sets `best` to the draft with the fewest givens that suits the recipe, if there is one. False if
 * no solution was found to draft from. */
static bool draft_puzzles(GivensMaker *maker, Puzzle *best) {
    const Difficulty asked = maker->recipe->difficulty;
    const int32_t area = grid_area(&maker->draft.board);
    const int32_t most_drafts = clamp(DRAFT_CELLS / area, FEWEST_DRAFTS, MOST_DRAFTS);
    int32_t choices = clamp(CHOICE_CELLS / area, 1, MOST_CHOICES);
    int32_t best_merit = INT32_MIN;
    for (int32_t drafts = 0; drafts < most_drafts && choices > 0; drafts++) {
        if (!draw_solution(maker, drafts))
            return drafts > 0;
        const int32_t missing = thin_givens(maker, drafts);
        if (control_stopped(maker->control))
            break;
        maker->draft.difficulty = grade(maker);
        if (asked != DIFFICULTY_UNKNOWN && (missing == 0 || maker->draft.difficulty != asked))
            continue;
        choices -= missing < maker->solution.count;
        const int32_t merit = merit_of(maker, missing);
        if (merit > best_merit) {
            best_merit = merit;
            puzzle_free(best);
            *best = puzzle_cleared(&maker->draft);
        }
    }
    return true;
}

static void say_why_not(const GivensMaker *maker, bool has_solution, Error *error) {
    const Grid *board = &maker->draft.board;
    const char *pieces = piece_plural(maker->board.piece);
    const Difficulty asked = maker->recipe->difficulty;
    if (!has_solution)
        error_set(error, 0, "%s way to cover a %dx%d board with exactly %d %s",
                  range_is_empty(maker->possible) ? "there is no" : "found no", board->width,
                  board->height, maker->draft.goal.pieces, pieces);
    else
        error_set(error, 0, "found no %s %dx%d puzzle of %s; try another size or difficulty",
                  difficulty_name(asked), board->width, board->height, pieces);
}

bool make_with_givens(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error) {
    GivensMaker maker = {.recipe = recipe,
                         .control = control,
                         .random = random_seeded(recipe->seed, (uint64_t)recipe->number),
                         .draft = puzzle_copy(recipe->pattern)};
    memset(maker.draft.board.at, SYMBOL_EMPTY, (size_t)grid_area(&maker.draft.board));
    puzzle_clear_position(&maker.draft);
    maker.board = bitboard_new(&maker.draft);
    maker.possible = pieces_for_goal(&maker.board, maker.draft.goal);
    const bool has_solution = !range_is_empty(maker.possible) && draft_puzzles(&maker, puzzle);
    if (puzzle->kind == NULL)
        say_why_not(&maker, has_solution, error);
    LIST_FREE(&maker.solution);
    bitboard_free(&maker.board);
    puzzle_free(&maker.draft);
    return puzzle->kind != NULL;
}
