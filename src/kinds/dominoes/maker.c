/* Draws stones at random until they have the grade that was asked for. The harder grades need odd
 * pips that share few stones, so each draw first picks which sorts may appear at all. */
#include "core/numbers.h"
#include "kinds/dominoes/hint/advice.h"
#include "kinds/dominoes/parts.h"
#include "kinds/dominoes/plan.h"
#include "kinds/dominoes/trail.h"
#include "solve/generate/walls.h"

enum {
    MOST_DRAWN = 2000,     /* more stones make a puzzle longer and no harder */
    LONGEST_GRADED = 5000, /* of plain random stones, unless a difficulty is asked for */
};

/* When to give up, in steps of grading. Plain random stones seldom vary in grade. */
enum { MOST_STEPS = 5000000, MOST_PLAIN_STEPS = 300000, STONES_PER_STEP = 100, MOST_DRAWS = 20000 };

static bool is_plain(const Puzzle *pattern) {
    return pattern->amounts[AMOUNT_ORIGIN] == ORIGIN_RANDOM;
}

static void draw_from_set(Puzzle *puzzle, const Puzzle *pattern, int32_t count, Random *random) {
    int32_t sorts[SORTS];
    int32_t available = 0;
    for (int32_t sort = 0; sort < SORTS; sort++)
        if (pattern->amounts[sort] > 0)
            sorts[available++] = sort;
    random_shuffle(random, sorts, available);
    available -= random_below(random, 1 + available / 2);
    for (int32_t i = 0; i < smaller(count, available); i++)
        puzzle->amounts[sorts[i]] = 1;
}

/* One of each sort, and then copies if that is not enough. */
static void draw_freely(Puzzle *puzzle, int32_t count, Random *random) {
    int32_t *sorts = shuffled_range(random, SORTS);
    const int32_t used = smaller(count, SORTS / 2 + random_below(random, SORTS / 3));
    for (int32_t i = 0; i < count; i++)
        puzzle->amounts[sorts[i < used ? i : random_below(random, used)]]++;
    free(sorts);
}

/* The length aimed at: the goal, or else one that leaves the chain some room to turn. */
static int32_t target_length(const Puzzle *pattern) {
    const int32_t capacity = grid_area(&pattern->position) / 2;
    if (pattern->goal.kind == GOAL_EXACT)
        return pattern->goal.pieces;
    const int32_t supply =
        pattern->amounts[AMOUNT_ORIGIN] == ORIGIN_SET ? stones_total(pattern) : MOST_DRAWN;
    return smaller(capacity - capacity / 8, supply);
}

static void draw(Puzzle *puzzle, const Puzzle *pattern, Random *random) {
    const int32_t count = smaller(target_length(pattern) + random_below(random, 4), MOST_STONES);
    stones_clear(puzzle);
    if (is_plain(pattern))
        stones_give_random(puzzle, stones_total(pattern), random);
    else if (pattern->amounts[AMOUNT_ORIGIN] == ORIGIN_SET)
        draw_from_set(puzzle, pattern, count, random);
    else
        draw_freely(puzzle, count, random);
}

/* All the stones hang together, and they, not the board, are what ends a fairly long chain. */
static bool suits_board(const Puzzle *puzzle, const Puzzle *pattern) {
    const Multigraph graph = multigraph_of(puzzle);
    const PipSet shown = multigraph_shown(&graph);
    const int32_t longest = longest_length(&graph, NO_PIPS);
    return shown != 0 && multigraph_reach(&graph, lowest_bit(shown)) == shown &&
           longest <= grid_area(&puzzle->position) / 2 && 3 * longest >= 2 * target_length(pattern);
}

/* Grades the puzzle, as far as is needed to tell whether it will do. */
static bool will_do(Puzzle *puzzle, const Puzzle *pattern, Difficulty wanted, int64_t *work,
                    Control *control) {
    const int32_t longest = longest_chain(puzzle);
    const int32_t length = puzzle->goal.kind == GOAL_MOST ? longest : least_length(puzzle);
    if (length > longest || (!is_plain(pattern) && !suits_board(puzzle, pattern)))
        return false;
    if (wanted == DIFFICULTY_UNKNOWN && length > LONGEST_GRADED)
        return true;
    const Difficulty limit = wanted == DIFFICULTY_UNKNOWN ? DIFFICULTY_EXPERT : wanted;
    const Grade grade = grade_stones(multigraph_of(puzzle), length, limit, control);
    *work += grade.steps;
    puzzle->difficulty = grade.hardest;
    return wanted == DIFFICULTY_UNKNOWN || grade.hardest == wanted;
}

static bool search(const Recipe *recipe, Difficulty wanted, Control *control, Puzzle *puzzle) {
    Random random = random_seeded(recipe->seed, (uint64_t)recipe->number);
    const int64_t budget = is_plain(recipe->pattern) ? MOST_PLAIN_STEPS : MOST_STEPS;
    int64_t work = 0;
    for (int32_t draws = 0; draws < MOST_DRAWS && work < budget && !control_stopped(control);
         draws++) {
        draw(puzzle, recipe->pattern, &random);
        work += stones_total(puzzle) / STONES_PER_STEP;
        if (will_do(puzzle, recipe->pattern, wanted, &work, control))
            return true;
        control_report(control, -1, "%d sets of stones tried", draws + 1);
    }
    return false;
}

static bool is_possible(const Recipe *recipe, Error *error) {
    const Puzzle *pattern = recipe->pattern;
    const Grid *board = &pattern->position;
    if (!is_plain(pattern) && grid_area(board) < 2)
        return FAIL(error, "a 1x1 board has no room for a stone");
    if (pattern->goal.kind == GOAL_EXACT && pattern->goal.pieces > grid_area(board) / 2)
        return FAIL(error, "a %dx%d board has no room for %d stones", board->width, board->height,
                    pattern->goal.pieces);
    const bool trivial = pattern->goal.kind == GOAL_ANY || pattern->goal.kind == GOAL_FEWEST;
    return !trivial || recipe->difficulty <= DIFFICULTY_EASY ||
           FAIL(error, "one stone meets the goal '%s', so the puzzle cannot be %s",
                goal_name(pattern->goal).text, difficulty_name(recipe->difficulty));
}

/* Left to itself it makes a medium puzzle, or else any. */
static bool make(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error) {
    const Puzzle *pattern = recipe->pattern;
    if (walls_are_asked(pattern))
        return make_board(recipe, control, puzzle, error);
    if (!is_possible(recipe, error))
        return false;
    const Grid *board = &pattern->position;
    const bool asked = recipe->difficulty != DIFFICULTY_UNKNOWN;
    *puzzle = puzzle_new(pattern->kind, board->width, board->height);
    puzzle->goal = pattern->goal;
    return (!asked && pattern->goal.kind == GOAL_MOST && !is_plain(pattern) &&
            search(recipe, DIFFICULTY_MEDIUM, control, puzzle)) ||
           search(recipe, recipe->difficulty, control, puzzle) ||
           FAIL(error,
                "found no %s puzzle of dominoes on a %dx%d board with these keys; try another "
                "size or difficulty",
                asked ? difficulty_name(recipe->difficulty) : "solvable", board->width,
                board->height);
}

static const NamedRule RULES[] = {
    {"only-partner", DIFFICULTY_EASY, "a cell can make a stone with just one neighbour"},
    {"only-joint", DIFFICULTY_EASY, "a cell can be joined to just one neighbour"},
    {"dead-end", DIFFICULTY_EASY,
     "a cell that can have no joint is an end; a stone that nothing matches"},
    {"joint-copies", DIFFICULTY_EASY, "a joint has the same pips on both sides"},
    {"only-place", DIFFICULTY_EASY, "a stone fits in just one place"},
    {"only-stone", DIFFICULTY_EASY, "just one stone fits two cells"},
    {"only-pips", DIFFICULTY_EASY, "just one number is left for a cell"},
    {"tally", DIFFICULTY_EASY, "a number needs every cell that can show it"},
    {"two-ends", DIFFICULTY_EASY, "no other cell can end the chain"},
    {"stone-or-joint", DIFFICULTY_EASY,
     "the chain passes between two cells, and can in just one way"},
    {"loop", DIFFICULTY_EASY, "a link would close a loop"},
    {"only-match", DIFFICULTY_EASY, "without walls: just one stone matches the open end"},
    {"double", DIFFICULTY_EASY, "without walls: a double would be left behind"},
    {"lone-half", DIFFICULTY_EASY, "without walls: a number on just one half is an end"},
    {"odd-ends", DIFFICULTY_MEDIUM, "the numbers on an odd count of halves are the ends"},
    {"end-colour", DIFFICULTY_MEDIUM, "the two ends lie on different chessboard colours"},
    {"common-pips", DIFFICULTY_MEDIUM,
     "every stone and joint left for a cell gives it the same pips"},
    {"every-place", DIFFICULTY_MEDIUM, "every place left for a stone covers the same cell"},
    {"corridor", DIFFICULTY_MEDIUM, "two neighbours take both links of a cell"},
    {"bridge", DIFFICULTY_MEDIUM, "the only way into part of the board, or of the stones"},
    {"odd-pips", DIFFICULTY_HARD, "without walls: too many odd numbers would be left"},
    {"spare-stone", DIFFICULTY_HARD, "without walls: no stone could stay out between odd numbers"},
};

const Maker DOMINOES_MAKER = {.make = make, .rules = RULES, .rule_count = LENGTH(RULES)};
