/* Gives a whole solution, takes away what the asked difficulty can do without, and keeps the result
 * if the hints grade it as asked. */
#include "kinds/crowded/crowded.h"

#include "core/numbers.h"
#include "kinds/crowded/maker/draft.h"
#include "solve/generate.h"

/* Divided by the area: how many drafts are tried, and how many givens are put to the slow tests. */
enum { ATTEMPTS_BY_AREA = 4000, FEWEST_ATTEMPTS = 3, MOST_ATTEMPTS = 100 };
enum { SLOW_TESTS_BY_AREA = 40000, FEWEST_SLOW_TESTS = 16 };

static void add_givens(const Puzzle *draft, const char *symbols, Random *random, IntList *cells) {
    const int32_t first = cells->count;
    for (int32_t cell = 0; cell < grid_area(&draft->board); cell++)
        if (strchr(symbols, draft->board.at[cell]) != NULL)
            LIST_PUSH(cells, cell);
    if (cells->count > first)
        random_shuffle(random, cells->at + first, cells->count - first);
}

/* Knights and kings tell the least, so they go first. Where any number of a piece will do, only
 * giving them all settles how many. */
static IntList givens_in_turn(const Puzzle *draft, const Puzzle *pattern, Random *random) {
    IntList cells = {0};
    add_givens(draft, "NK", random, &cells);
    add_givens(draft, "QRB", random, &cells);
    const Piece free_piece =
        pattern->goal.kind == GOAL_ANY ? crowded_goal_piece(pattern) : NO_PIECE;
    int32_t kept = 0;
    for (int32_t i = 0; i < cells.count; i++)
        if (piece_for_symbol(draft->board.at[cells.at[i]]) != free_piece)
            cells.at[kept++] = cells.at[i];
    cells.count = kept;
    return cells;
}

/* The hints would make an optimum exact themselves, but would have to prove it first. */
static Difficulty grade(const Puzzle *draft, const Puzzle *pattern, Control *control) {
    Puzzle graded = *draft;
    if (!goal_optimises(pattern->goal))
        graded.goal = pattern->goal;
    return explain_puzzle(&graded, control, NULL, NULL).difficulty;
}

static void minimise_slowly(Puzzle *draft, Span cells, Difficulty asked, Control *control) {
    if (asked == DIFFICULTY_MEDIUM || asked == DIFFICULTY_HARD) {
        const int32_t chain = asked == DIFFICULTY_HARD ? SHORT_CHAIN : BARE_CHAIN;
        minimise_by_reasoning(draft, cells, (Skill){ALL_PATTERNS, chain}, control);
    } else if (asked != DIFFICULTY_EASY) {
        minimise_by_search(draft, cells, control);
    }
}

/* On a large board the slow tests go on only until the puzzle is hard enough. Sets the grade. */
static void minimise(Puzzle *draft, const Recipe *recipe, Random *random, Control *control) {
    const Difficulty asked = recipe->difficulty;
    IntList cells = givens_in_turn(draft, recipe->pattern, random);
    const Skill plain = {.patterns = asked == DIFFICULTY_EASY ? 0 : ALL_PATTERNS};
    minimise_by_reasoning(draft, span_of(&cells), plain, control);
    LIST_FREE(&cells);
    cells = givens_in_turn(draft, recipe->pattern, random);
    const int32_t batch = larger(FEWEST_SLOW_TESTS, SLOW_TESTS_BY_AREA / grid_area(&draft->board));
    int32_t tested = 0;
    do {
        if (cells.count > 0)
            minimise_slowly(draft, (Span){cells.at + tested, smaller(batch, cells.count - tested)},
                            asked, control);
        tested += batch;
        draft->difficulty = grade(draft, recipe->pattern, control);
    } while (tested < cells.count && draft->difficulty < asked && !control_stopped(control));
    LIST_FREE(&cells);
}

/* A solution with one piece more would have two with the right number, unless all are given. */
static bool keeps_goal(const Puzzle *draft, const Puzzle *pattern, Control *control) {
    const Piece piece = crowded_goal_piece(pattern);
    if (piece == NO_PIECE || pattern->goal.kind == GOAL_EXACT || pattern->goal.kind == GOAL_FEWEST)
        return true;
    return grid_count(&draft->board, piece_symbol(piece)) < draft->goal.pieces ||
           draft_is_full(draft, control);
}

static bool finish(Puzzle *draft, const Recipe *recipe, Random *random, Control *control) {
    const int32_t empty = grid_count(&draft->board, SYMBOL_EMPTY);
    minimise(draft, recipe, random, control);
    if (grid_count(&draft->board, SYMBOL_EMPTY) == empty ||
        !keeps_goal(draft, recipe->pattern, control))
        return false;
    draft->goal = recipe->pattern->goal;
    return recipe->difficulty == DIFFICULTY_UNKNOWN || draft->difficulty == recipe->difficulty;
}

static void say_why_not(const Recipe *recipe, Outcome outcome, Error *error) {
    const Grid *board = &recipe->pattern->board;
    if (outcome == OUTCOME_UNSOLVABLE)
        error_set(error, 0, "these pieces do not fit on a %dx%d board; ask for fewer", board->width,
                  board->height);
    else if (outcome == OUTCOME_STOPPED)
        error_set(error, 0, "found no way to fit these pieces on a %dx%d board; ask for fewer",
                  board->width, board->height);
    else if (recipe->difficulty == DIFFICULTY_UNKNOWN)
        error_set(error, 0,
                  "these pieces have so much room on a %dx%d board that all would have to be "
                  "given; ask for more",
                  board->width, board->height);
    else
        error_set(error, 0,
                  "found no %s puzzle with these pieces on a %dx%d board; try another size or "
                  "difficulty",
                  difficulty_name(recipe->difficulty), board->width, board->height);
}

static bool make_as_asked(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error) {
    Random random = random_seeded(recipe->seed, (uint64_t)recipe->number);
    const int32_t attempts = clamp(ATTEMPTS_BY_AREA / grid_area(&recipe->pattern->board),
                                   FEWEST_ATTEMPTS, MOST_ATTEMPTS);
    Outcome outcome = OUTCOME_SOLVED;
    for (int32_t attempt = 0;
         attempt < attempts && outcome == OUTCOME_SOLVED && !control_stopped(control); attempt++) {
        outcome = draft_solution(recipe->pattern, &random, control, puzzle);
        if (outcome == OUTCOME_SOLVED && finish(puzzle, recipe, &random, control))
            return true;
        puzzle_free(puzzle);
    }
    say_why_not(recipe, outcome, error);
    return false;
}

static bool has_usual_counts(const Puzzle *pattern) {
    Puzzle usual = puzzle_new(&CROWDED, pattern->board.width, pattern->board.height);
    const bool same = memcmp(usual.amounts, pattern->amounts, sizeof usual.amounts) == 0;
    puzzle_free(&usual);
    return same && pattern->goal.kind != GOAL_EXACT;
}

static bool is_too_crowded(const Puzzle *pattern, Control *control) {
    Puzzle any = *pattern;
    any.goal.kind = GOAL_ANY;
    Answer answer = solve_puzzle(&any, &(SolveOptions){0}, control);
    answer_free(&answer);
    return answer.outcome == OUTCOME_UNSOLVABLE;
}

/* The usual counts do not fit on the smallest boards, so there the largest army gives way. */
static bool make(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error) {
    Puzzle pattern = *recipe->pattern;
    const bool may_shrink = has_usual_counts(&pattern);
    while (may_shrink && is_too_crowded(&pattern, control)) {
        Piece largest = PIECE_QUEEN;
        for (Piece piece = PIECE_ROOK; piece <= PIECE_BISHOP; piece++)
            largest = pattern.amounts[piece] >= pattern.amounts[largest] ? piece : largest;
        pattern.amounts[largest]--;
    }
    Recipe fitted = *recipe;
    fitted.pattern = &pattern;
    return make_as_asked(&fitted, control, puzzle, error);
}

static const NamedRule RULES[] = {
    {"row", DIFFICULTY_EASY, "a row needs a piece, and one cell can take it"},
    {"column", DIFFICULTY_EASY, "a column needs a piece, and one cell can take it"},
    {"diagonal", DIFFICULTY_EASY, "a diagonal needs a bishop, and one cell can take it"},
    {"army", DIFFICULTY_EASY, "as many cells are left for a piece as there are to place"},
    {"goal", DIFFICULTY_EASY, "the same, for the piece that the goal counts"},
    {"just-enough-room", DIFFICULTY_MEDIUM, "every line or block that is left must hold a piece"},
    {"knight-pairs", DIFFICULTY_MEDIUM,
     "the knights need every cell outside the pairs that attack"},
    {"full-house", DIFFICULTY_MEDIUM, "no usable cell stays empty"},
    {"shared-cells", DIFFICULTY_MEDIUM, "two pieces have the same two cells left"},
    {"crossfire", DIFFICULTY_MEDIUM, "a line's piece attacks a cell from wherever it stands"},
};

const Maker CROWDED_MAKER = {.make = make, .rules = RULES, .rule_count = LENGTH(RULES)};
