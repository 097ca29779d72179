/* Drafts a board, takes away the clues that a solver of the asked skill can do without, and then
 * follows the hints through it. Of several such puzzles it keeps the one that plays best. The
 * reasoning settles every cell, so there is just one solution. */
#include "kinds/queens/queens.h"

#include "core/numbers.h"
#include "kinds/queens/maker/draft.h"
#include "solve/count.h"
#include "solve/generate/clue_minimisation.h"
#include "solve/generate/clued.h"
#include "solve/generate/walls.h"
#include "solve/hint.h"

enum {
    /* Changes to drafts: after the first many any puzzle of the level will do. */
    CHOOSY_ROUNDS = 3000,
    MOST_ROUNDS = 60000,
    ROUNDS_OF_A_DRAFT = 40, /* what the rest of the work on one counts as */
    USUAL_CHAIN = 8,        /* most suppositions are no longer */
    LONGEST_CHAIN = 10,     /* of a supposition, so that it can be followed in the head */
    /* Without the count to reason by, about one plain draft in 300 comes out expert. */
    RESISTANCE = 22,
    NO_COUNT = INT16_MAX,
    UNFIT = INT32_MAX,
};

/* What each level asks of the player; steps are for every ten pieces. */
static const struct {
    Skill skill;
    int32_t fewest_steps; /* of its own difficulty: one would earn the grade, but not the feel */
    int32_t most_steps;   /* more are a grind */
    int32_t most_counted; /* pieces that are left when the player has to account for each */
} LEVELS[] = {
    [DIFFICULTY_EASY] = {{0, 0}, 0, INT16_MAX, 0},
    [DIFFICULTY_MEDIUM] = {{ALL_PATTERNS, 0}, 5, 11, 4},
    [DIFFICULTY_HARD] = {{ALL_PATTERNS, SHORT_CHAIN - 1}, 2, 5, 6},
    [DIFFICULTY_EXPERT] = {{ALL_PATTERNS, LONGEST_CHAIN}, 1, 4, 9},
};

/* What following the hints is like. */
typedef struct {
    int32_t steps[DIFFICULTY_EXPERT + 1];
    int32_t opening; /* steps of hard or more before the first piece */
    int32_t pieces;
    int32_t first_count; /* how many were placed when it first had to count those left */
    int32_t long_chains; /* less the others */
    bool unfair;         /* it takes a guess, or a chain that is too long or nested */
} Playthrough;

static bool note_step(void *context, Step *step) {
    Playthrough *play = context;
    play->steps[step->difficulty] += step->kind != STEP_DONE;
    play->opening += play->pieces == 0 && step->difficulty >= DIFFICULTY_HARD;
    if (play->first_count == NO_COUNT && strcmp(step->rule, "far-apart") == 0)
        play->first_count = play->pieces;
    for (int32_t i = 0; i < step->move.count; i++)
        play->pieces += step->move.at[i].after != SYMBOL_MARK;
    if (step->kind == STEP_SUPPOSITION)
        play->long_chains += step->chain.count > USUAL_CHAIN ? 1 : -1;
    play->unfair |= step->kind == STEP_GUESS || step->chain.count > LONGEST_CHAIN;
    for (int32_t i = 0; i < step->chain.count; i++)
        play->unfair |= step->chain.at[i].chain.count > 0;
    step_free(step);
    return !play->unfair;
}

static int32_t excess(int32_t number, int32_t most) {
    return larger(0, number - most);
}

/* How far the puzzle is from one that plays well at its level; UNFIT if it has another level. */
static int32_t faults_of(const Puzzle *puzzle, Control *control) {
    const Difficulty level = puzzle->difficulty;
    Playthrough play = {.first_count = NO_COUNT};
    if (explain_puzzle(puzzle, control, note_step, &play).difficulty != level || play.pieces == 0 ||
        play.long_chains >= (level == DIFFICULTY_EXPERT ? 0 : 1) || !grid_has_walls(&puzzle->board))
        return UNFIT;
    const int32_t *steps = play.steps;
    const int32_t beyond_easy =
        steps[DIFFICULTY_MEDIUM] + steps[DIFFICULTY_HARD] + steps[DIFFICULTY_EXPERT];
    return 2 * excess(LEVELS[level].fewest_steps * play.pieces / 10, steps[level]) +
           excess(steps[level], 1 + LEVELS[level].most_steps * play.pieces / 10) +
           excess(beyond_easy - steps[DIFFICULTY_MEDIUM], 1 + play.pieces / 2) +
           excess(beyond_easy, 2 * play.pieces) +
           excess(play.pieces - play.first_count, LEVELS[level].most_counted) +
           2 * excess(play.opening, level == DIFFICULTY_EXPERT);
}

/* A 0 is no fun to find, so those go first. */
static void remove_spare_clues(Puzzle *draft, Skill skill, Random *random, Control *control) {
    const int32_t area = grid_area(&draft->board);
    int32_t *cells = shuffled_range(random, area);
    IntList order = {0};
    for (int32_t i = 0; i < 2 * area; i++) {
        const char symbol = draft->board.at[cells[i % area]];
        if (symbol_is_clue(symbol) && (symbol == '0') == (i < area))
            LIST_PUSH(&order, cells[i % area]);
    }
    for (int32_t cell = 0; cell < area; cell++)
        cells[cell] = cell; /* each clue is its own orbit */
    minimise_clues_by_skill(draft, &order, cells, skill, control);
    LIST_FREE(&order);
    free(cells);
}

/* The reasoning took the number of pieces for granted. */
static bool number_is_best(const Puzzle *puzzle, int32_t pieces, Control *control) {
    Answer answer = solve_puzzle(puzzle, &(SolveOptions){0}, control);
    answer_free(&answer);
    return answer.outcome == OUTCOME_SOLVED && answer.value == pieces;
}

/* Do the clues alone leave more than one solution? */
static bool number_matters(Puzzle puzzle, Control *control) {
    puzzle.goal = (Goal){.kind = GOAL_ANY};
    return count_to_two(&puzzle, control) == VERDICT_SEVERAL;
}

/* Returns its faults. */
static int32_t try_draft(Puzzle *draft, Random *random, int32_t *rounds, Control *control) {
    const Goal goal = draft->goal;
    const Skill skill = LEVELS[draft->difficulty].skill;
    memset(draft->board.at, SYMBOL_EMPTY, (size_t)grid_area(&draft->board));
    puzzle_clear_position(draft);
    *rounds -= ROUNDS_OF_A_DRAFT;
    const bool resists = draft->difficulty == DIFFICULTY_EXPERT && goal.kind != GOAL_FEWEST;
    if (!draft_walled_board(draft, (DraftAim){skill, resists ? RESISTANCE : 0}, random, rounds,
                            control))
        return UNFIT;
    remove_spare_clues(draft, skill, random, control);
    int32_t faults = faults_of(draft, control);
    const int32_t pieces = draft->goal.pieces;
    draft->goal = goal;
    if (faults == UNFIT || !goal_optimises(goal))
        return faults;
    faults += goal.kind == GOAL_FEWEST && draft->difficulty > DIFFICULTY_EASY &&
              !number_matters(*draft, control);
    return number_is_best(draft, pieces, control) ? faults : UNFIT;
}

static bool make_at(const Recipe *recipe, Difficulty level, Control *control, Puzzle *best) {
    Random random =
        random_seeded(recipe->seed, (uint64_t)recipe->number * DIFFICULTY_EXPERT + level);
    int32_t fewest_faults = UNFIT;
    int32_t rounds = MOST_ROUNDS;
    for (int32_t drafts = 1; fewest_faults > 0 && !control_stopped(control) &&
                             rounds > (fewest_faults == UNFIT ? 0 : MOST_ROUNDS - CHOOSY_ROUNDS);
         drafts++) {
        control_report(control, -1, "draft %d", drafts);
        Puzzle draft = puzzle_copy(recipe->pattern);
        draft.difficulty = level;
        const int32_t faults = try_draft(&draft, &random, &rounds, control);
        if (faults < fewest_faults) {
            fewest_faults = faults;
            SWAP(*best, draft);
        }
        puzzle_free(&draft);
    }
    return fewest_faults != UNFIT;
}

bool make_with_walls(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error) {
    const Puzzle *pattern = recipe->pattern;
    const bool free_choice = recipe->difficulty == DIFFICULTY_UNKNOWN;
    const Difficulty level = free_choice ? DIFFICULTY_MEDIUM : recipe->difficulty;
    if (!walls_can_be_laid(pattern, error))
        return false;
    return make_at(recipe, level, control, puzzle) ||
           (free_choice && make_at(recipe, DIFFICULTY_EASY, control, puzzle)) ||
           FAIL(error, "found no %s%s%dx%d puzzle of %s among walls; try another size, %s",
                free_choice ? "" : difficulty_name(level), free_choice ? "" : " ",
                pattern->board.width, pattern->board.height, piece_plural(queens_piece(pattern)),
                pattern->goal.kind == GOAL_EXACT ? "goal or difficulty" : "density or difficulty");
}
