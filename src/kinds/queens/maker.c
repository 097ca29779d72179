/* Makes a puzzle from a solution found by local search: gives all of its pieces, and takes away
 * those that are not needed. Effort is counted and never timed, so a seed decides the result. */
#include "kinds/queens/queens.h"

#include "core/random.h"
#include "kinds/queens/search/bounds.h"
#include "kinds/queens/search/engines.h"
#include "kinds/queens/search/regions.h"
#include "kinds/queens/search/wander.h"
#include "solve/generate.h"
#include "solve/hint.h"

enum {
    /* Divided by the board's area: drafts to try, and good ones to choose among. */
    DRAFT_CELLS = 24000,
    FEWEST_DRAFTS = 6,
    MOST_DRAFTS = 300,
    CHOICE_CELLS = 1000,
    MOST_CHOICES = 8,
    MOST_GRADINGS = 64, /* for one draft */
    /* Divided by the number of pieces: the effort to prove that one given can go. */
    PROOF_EFFORT = 8000000,
    LONGEST_PATIENCE = 100000,
    SMALL_AREA = 150,
    MOST_FRUITLESS_OUTINGS = 4,
};

typedef struct {
    const Recipe *recipe;
    Control *control;
    Random random;
    Puzzle draft;
    Realm realm;
    Range possible; /* on the empty board */
    IntList solution;
    int32_t gradings_left;
} Workshop;

/* The givens change what is best, so any covering will do. A good one needs few givens; a poor one
 * has pieces that cover little, and makes for an easy puzzle. */
static int64_t draw_patience(Workshop *shop, int32_t drafts) {
    if (!goal_optimises(shop->draft.goal))
        return LONGEST_PATIENCE;
    const int32_t pick = random_below(&shop->random, 4);
    if (shop->recipe->difficulty == DIFFICULTY_EASY)
        return pick;
    if (grid_area(&shop->draft.board) > SMALL_AREA && drafts < FEWEST_DRAFTS / 2)
        return LONGEST_PATIENCE >> (pick + 1);
    return 4 << 3 * pick;
}

static bool draw_solution(Workshop *shop, int32_t drafts) {
    const Goal goal = shop->draft.goal;
    const int32_t best = goal.kind == GOAL_FEWEST ? shop->possible.fewest : shop->possible.most;
    Outing outing = {.wanted = goal_optimises(goal) ? (Range){best, best} : shop->possible,
                     .gradual = goal_optimises(goal),
                     .patience = draw_patience(shop, drafts)};
    grid_replace(&shop->draft.board, piece_symbol(shop->realm.piece), SYMBOL_EMPTY);
    realm_set_position(&shop->realm, &shop->draft.board);
    const bool on_lattice = shop->realm.piece == PIECE_QUEEN && goal.kind != GOAL_MOST &&
                            grid_area(&shop->draft.board) > SMALL_AREA;
    for (int32_t i = 0; i < MOST_FRUITLESS_OUTINGS; i++) {
        outing.seed = random_next(&shop->random);
        outing.handicap = on_lattice && i % 2 == 0 ? LATTICE_HANDICAP : 0;
        if (wander(&shop->realm, &outing, shop->control, &shop->solution))
            return true;
    }
    return false;
}

/* Leaves the realm with what the removal of a given can affect. An exact goal ties the regions
 * together, and the engines for queens read the whole position. */
static void focus_on(Workshop *shop, int32_t removed) {
    Realm *realm = &shop->realm;
    realm_set_position(realm, &shop->draft.board);
    if (shop->draft.goal.kind != GOAL_EXACT && realm->piece != PIECE_QUEEN)
        keep_region(realm, removed);
}

/* The numbers of pieces with which another completion would be as good as the solution. */
static Range rivalling(const Workshop *shop) {
    const GoalKind goal = shop->draft.goal.kind;
    int32_t missing = 0;
    for (int32_t i = 0; i < shop->solution.count; i++)
        missing += set_has(shop->realm.start.open, shop->solution.at[i]);
    return (Range){goal == GOAL_MOST || goal == GOAL_EXACT ? missing : 0,
                   goal == GOAL_FEWEST || goal == GOAL_EXACT ? missing : INT16_MAX};
}

/* False also if that is hard to prove, as the puzzle would then be hard to check. */
static bool stays_unique(Workshop *shop, int32_t removed) {
    focus_on(shop, removed);
    const Range rivals = rivalling(shop);
    const bool by_number = shop->realm.piece == PIECE_QUEEN && shop->draft.goal.kind == GOAL_FEWEST;
    Hunt hunt = {
        .realm = &shop->realm, .control = shop->control, .purpose = HUNT_COUNT, .count.limit = 2};
    for (int32_t most = rivals.most; most >= rivals.fewest; most = hunt.adding.fewest - 1) {
        Lines lines;
        hunt.adding = (Range){by_number ? most : rivals.fewest, most};
        if (hunt_briefly(&hunt, choose_engine(&hunt, &lines),
                         PROOF_EFFORT / shop->solution.count) != HUNT_EXHAUSTED)
            return false;
    }
    return true;
}

static Difficulty grade(Workshop *shop) {
    Puzzle exact = shop->draft;
    puzzle_clear_position(&exact);
    if (goal_optimises(exact.goal))
        exact.goal = goal_exactly(shop->solution.count);
    return explain_puzzle(&exact, shop->control, NULL, NULL).difficulty;
}

static bool is_easy_enough(Workshop *shop) {
    const Difficulty asked = shop->recipe->difficulty;
    if (asked == DIFFICULTY_UNKNOWN || asked == DIFFICULTY_EXPERT)
        return true;
    const Difficulty level = grade(shop);
    /* To find that no short reasoning works takes the longer, the larger the board. */
    shop->gradings_left -=
        1 + (level == DIFFICULTY_EXPERT ? grid_area(&shop->draft.board) / MOST_GRADINGS : 0);
    return level <= asked;
}

/* Returns how many pieces the player is left to find. */
static int32_t thin_givens(Workshop *shop, int32_t drafts) {
    const IntList *pieces = &shop->solution;
    char *board = shop->draft.board.at;
    const char symbol = piece_symbol(shop->realm.piece);
    int32_t removed = 0;
    shop->gradings_left = MOST_GRADINGS;
    random_shuffle(&shop->random, pieces->at, pieces->count);
    for (int32_t i = 0; i < pieces->count; i++)
        board[pieces->at[i]] = symbol;
    for (int32_t i = 0;
         i < pieces->count && shop->gradings_left > 0 && !control_stopped(shop->control); i++) {
        control_report(shop->control, -1, "draft %d: %d of %d givens tried", drafts + 1, i,
                       pieces->count);
        board[pieces->at[i]] = SYMBOL_EMPTY;
        if (stays_unique(shop, pieces->at[i]) && is_easy_enough(shop))
            removed++;
        else
            board[pieces->at[i]] = symbol;
    }
    return removed;
}

static int32_t merit_of(const Workshop *shop, int32_t missing) {
    const int32_t givens = shop->solution.count - missing;
    /* A full board is no puzzle, and an empty one is not a new one. */
    if (missing == 0 || givens == 0)
        return missing - INT16_MAX;
    /* Easy puzzles have few pieces to find at best, so there those matter most. */
    return (shop->recipe->difficulty == DIFFICULTY_EASY ? 3 * missing : 0) - givens;
}

/* Sets `best` to the draft with the fewest givens that suits the recipe, if there is one. False if
 * no solution was found to draft from. */
static bool draft_puzzles(Workshop *shop, Puzzle *best) {
    const Difficulty asked = shop->recipe->difficulty;
    const int32_t area = grid_area(&shop->draft.board);
    const int32_t most_drafts = clamp(DRAFT_CELLS / area, FEWEST_DRAFTS, MOST_DRAFTS);
    int32_t choices = clamp(CHOICE_CELLS / area, 1, MOST_CHOICES);
    int32_t best_merit = INT32_MIN;
    for (int32_t drafts = 0; drafts < most_drafts && choices > 0; drafts++) {
        if (!draw_solution(shop, drafts))
            return drafts > 0;
        const int32_t missing = thin_givens(shop, drafts);
        if (control_stopped(shop->control))
            break;
        shop->draft.difficulty = grade(shop);
        if (asked != DIFFICULTY_UNKNOWN && (missing == 0 || shop->draft.difficulty != asked))
            continue;
        choices -= missing < shop->solution.count;
        const int32_t merit = merit_of(shop, missing);
        if (merit > best_merit) {
            best_merit = merit;
            puzzle_free(best);
            *best = puzzle_copy(&shop->draft);
        }
    }
    return true;
}

static void say_why_not(const Workshop *shop, bool has_solution, Error *error) {
    const Grid *board = &shop->draft.board;
    const char *pieces = piece_plural(shop->realm.piece);
    const Difficulty asked = shop->recipe->difficulty;
    if (!has_solution)
        error_set(error, 0, "%s way to cover a %dx%d board with exactly %d %s",
                  shop->possible.fewest > shop->possible.most ? "there is no" : "found no",
                  board->width, board->height, shop->draft.goal.pieces, pieces);
    else
        error_set(error, 0, "found no %s %dx%d puzzle of %s; try another size or difficulty",
                  difficulty_name(asked), board->width, board->height, pieces);
}

static Made make(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error) {
    Workshop shop = {.recipe = recipe,
                     .control = control,
                     .random = random_seeded(recipe->seed, (uint64_t)recipe->number),
                     .draft = puzzle_copy(recipe->pattern)};
    grid_replace(&shop.draft.board, piece_symbol(queens_piece(&shop.draft)), SYMBOL_EMPTY);
    puzzle_clear_position(&shop.draft);
    shop.realm = realm_new(&shop.draft);
    shop.possible = pieces_for_goal(&shop.realm, shop.draft.goal);
    Puzzle best = {0};
    const bool has_solution =
        shop.possible.fewest <= shop.possible.most && draft_puzzles(&shop, &best);
    const Made made = control_stopped(control) ? MADE_STOPPED
                      : best.kind == NULL      ? MADE_NOTHING
                                               : MADE_PUZZLE;
    if (made == MADE_NOTHING)
        say_why_not(&shop, has_solution, error);
    if (made == MADE_PUZZLE) {
        puzzle_clear_position(&best);
        *puzzle = best;
    } else {
        puzzle_free(&best);
    }
    LIST_FREE(&shop.solution);
    realm_free(&shop.realm);
    puzzle_free(&shop.draft);
    return made;
}

const Maker QUEENS_MAKER = {.make = make};
