/* Hints on a board with a model: the general ones, which here always heed and write the notes. */
#include "kinds/dominoes/board/notes.h"
#include "kinds/dominoes/board/pieces.h"
#include "kinds/dominoes/parts.h"
#include "solve/hint/model_explainer.h"

/* Each move that is tried again costs a search. */
enum { MOST_RETRIED = 24 };

typedef struct {
    Puzzle puzzle; /* follows the steps; under fewest or most, its goal is the best */
    StepUse use;
    Control *control;
    Answer whole; /* a solution of the empty position */
    void *steps;  /* MODEL_EXPLAINER's, once the position is known to have a completion */
} BoardSteps;

static void *begin(const Puzzle *puzzle, StepUse use, Control *control) {
    BoardSteps steps = {.puzzle = puzzle_copy(puzzle), .use = use, .control = control};
    Puzzle cleared = puzzle_cleared(puzzle);
    steps.whole = solve_puzzle(&cleared, &(SolveOptions){0}, control);
    puzzle_free(&cleared);
    if (goal_optimises(puzzle->goal) && steps.whole.outcome == OUTCOME_SOLVED)
        steps.puzzle.goal = goal_exactly(steps.whole.value);
    steps.puzzle.amounts[AMOUNT_QUESTION] |= ASKS_NOTES;
    return COPY(BoardSteps, &steps, 1);
}

static void end(void *context) {
    BoardSteps *steps = context;
    if (steps->steps != NULL)
        MODEL_EXPLAINER.end(steps->steps);
    answer_free(&steps->whole);
    puzzle_free(&steps->puzzle);
    free(steps);
}

static bool can_complete(const Puzzle *puzzle, Control *control) {
    Answer answer = solve_puzzle(puzzle, &(SolveOptions){0}, control);
    answer_free(&answer);
    return answer.outcome == OUTCOME_SOLVED;
}

static SideNote side_in(const Grid *solution, int32_t cell, int32_t other) {
    return partner_of(solution, cell) == other ? SIDE_STONE
           : joint_of(solution, cell) == other ? SIDE_JOINT
                                               : SIDE_APART;
}

/* Takes back whatever the player has on this cell that the solution contradicts. */
static void correct_cell(Puzzle *puzzle, const Grid *solution, int32_t cell) {
    Grid *position = &puzzle->position;
    const int32_t pips = pips_at(solution, cell);
    if (position->at[cell] == SYMBOL_MARK && pips != NO_PIPS)
        position->at[cell] = SYMBOL_EMPTY;
    if (pips_at(position, cell) != NO_PIPS &&
        (pips_at(position, cell) != pips ||
         partner_of(position, cell) != partner_of(solution, cell)))
        lift_stone(puzzle, cell);
    if (joint_of(position, cell) != joint_of(solution, cell))
        cut_joint(position, cell);
    if (!pips_fit(noted_pips(puzzle, cell), pips))
        note_pips(puzzle, cell, NO_PIPS);
    if (noted_end(puzzle, cell) && (pips == NO_PIPS || joint_of(solution, cell) != NO_CELL))
        note_end(puzzle, cell, false);
    for (Direction way = RIGHT; way <= DOWN; way++) {
        const int32_t other = floor_neighbour(puzzle, cell, way);
        if (noted_side(puzzle, cell, other) != SIDE_UNKNOWN &&
            noted_side(puzzle, cell, other) != side_in(solution, cell, other))
            note_side(puzzle, cell, other, SIDE_UNKNOWN);
    }
}

/* The position without what the solution contradicts, but for the cells that are `kept`. */
static Puzzle corrected(const BoardSteps *steps, const bool *kept) {
    Puzzle puzzle = puzzle_copy(&steps->puzzle);
    for (int32_t cell = 0; cell < grid_area(&puzzle.position); cell++)
        if (!kept[cell])
            correct_cell(&puzzle, &steps->whole.position, cell);
    return puzzle;
}

static bool differs_at(const Puzzle *a, const Puzzle *b, int32_t cell) {
    return a->position.at[cell] != b->position.at[cell] ||
           puzzle_note(a, cell) != puzzle_note(b, cell);
}

/* A move that one solution contradicts may suit another, so each is given a second chance. */
static Puzzle least_corrected(const BoardSteps *steps) {
    const Grid *position = &steps->puzzle.position;
    bool *kept = NEW(bool, grid_area(position));
    Puzzle best = corrected(steps, kept);
    for (int32_t cell = 0, tries = 0; cell < grid_area(position) && tries < MOST_RETRIED; cell++) {
        const int32_t partner =
            partner_of(position, cell) != NO_CELL ? partner_of(position, cell) : cell;
        if (partner < cell || !(differs_at(&best, &steps->puzzle, cell) ||
                                differs_at(&best, &steps->puzzle, partner)))
            continue;
        kept[cell] = kept[partner] = true;
        Puzzle trial = corrected(steps, kept);
        kept[cell] = kept[partner] = can_complete(&trial, steps->control);
        puzzle_free(kept[cell] ? &best : &trial);
        best = kept[cell] ? trial : best;
        tries++;
    }
    free(kept);
    return best;
}

static void say_wrong(const char *what, int32_t count, const Grid *board, SiteList *cells,
                      Text *out) {
    if (count > 0) {
        text_format(out, " Take back the %s%s at ", what, plural(count));
        text_add_sites(out, board, cells);
        text_add_char(out, '.');
    }
    LIST_FREE(cells);
}

static Step word_mistake(const BoardSteps *steps) {
    const Puzzle *puzzle = &steps->puzzle;
    Step step = {.kind = STEP_MISTAKE, .rule = "take-back"};
    Puzzle mended = least_corrected(steps);
    move_to_match(&step.move, puzzle, &mended);
    SiteList halves = {0};
    SiteList notes = {0};
    for (int32_t cell = 0; cell < grid_area(&puzzle->position); cell++) {
        const bool lifted = pips_at(&puzzle->position, cell) != pips_at(&mended.position, cell);
        if (!differs_at(puzzle, &mended, cell))
            continue;
        LIST_PUSH(&step.because, cell);
        if (lifted)
            LIST_PUSH(&halves, cell);
        else if (puzzle_note(puzzle, cell) != puzzle_note(&mended, cell) || halves.count == 0)
            LIST_PUSH(&notes, cell);
    }
    puzzle_free(&mended);
    Text text = text_of("No solution fits this position.");
    say_wrong("stone", (halves.count + 1) / 2, &puzzle->board, &halves, &text);
    say_wrong("note", notes.count, &puzzle->board, &notes, &text);
    step.text = text_take(&text);
    step.where = duplicate_string("Something is wrong: a stone or a note should be taken back.");
    return step;
}

static bool has_moves(const Puzzle *puzzle) {
    for (int32_t cell = 0; cell < grid_area(&puzzle->position); cell++)
        if (puzzle_note(puzzle, cell) != 0)
            return true;
    return puzzle_has_progress(puzzle);
}

static bool is_solved(const Puzzle *puzzle) {
    Report report = check_position(puzzle);
    const bool solved = report.standing == STANDING_COMPLETE;
    report_free(&report);
    return solved;
}

/* Does the step only join stones that the board shows as joined already? */
static bool goes_without_saying(const Puzzle *before, const Step *step) {
    Grid shown = join_pieces(before, true);
    bool plain = step->kind == STEP_DEDUCTION && step->difficulty == DIFFICULTY_EASY;
    for (const Change *change = step->move.at; plain && change < step->move.at + step->move.count;
         change++)
        plain = change->layer == LAYER_POSITION && change->after == shown.at[change->cell];
    grid_free(&shown);
    return plain;
}

/* The move also makes the joints that went without saying. */
static bool next_worth_telling(BoardSteps *steps, Step *step) {
    Puzzle before = puzzle_copy(&steps->puzzle);
    bool found = false;
    while ((found = MODEL_EXPLAINER.next(steps->steps, step))) {
        const bool plain = goes_without_saying(&steps->puzzle, step);
        move_apply_all(&step->move, &steps->puzzle);
        if (!plain)
            break;
        step_free(step);
    }
    if (found) {
        step->move.count = 0;
        move_to_match(&step->move, &before, &steps->puzzle);
    }
    puzzle_free(&before);
    return found;
}

static Step word_end(StepKind kind, const char *rule, const char *text) {
    return (Step){.kind = kind, .rule = rule, .text = duplicate_string(text)};
}

static bool next(void *context, Step *step) {
    BoardSteps *steps = context;
    if (steps->whole.outcome == OUTCOME_UNSOLVABLE) {
        *step = word_end(STEP_MISTAKE, "no-solution",
                         "This puzzle has no solution, whatever is played.");
        return true;
    }
    if (steps->whole.outcome == OUTCOME_STOPPED)
        return false;
    if (is_solved(&steps->puzzle)) {
        *step = word_end(STEP_DONE, "done", "The puzzle is solved.");
        return true;
    }
    if (steps->steps == NULL && has_moves(&steps->puzzle) &&
        !can_complete(&steps->puzzle, steps->control)) {
        *step = word_mistake(steps);
        if (control_stopped(steps->control))
            step_free(step);
        return !control_stopped(steps->control);
    }
    if (steps->steps == NULL)
        steps->steps = MODEL_EXPLAINER.begin(&steps->puzzle, steps->use, steps->control);
    return next_worth_telling(steps, step);
}

const Explainer BOARD_EXPLAINER = {.begin = begin, .next = next, .end = end};
