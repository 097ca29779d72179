/* Hints for one chain that grows from its end, where the board has no model. A solution is a
 * sequence of pips, so a step is a deduction if its stone comes next in every solution. Where it
 * lies is never forced in that sense: steps follow one route that has room. */
#include "core/numbers.h"
#include "kinds/dominoes/both_ends.h"
#include "kinds/dominoes/hint/advice.h"
#include "kinds/dominoes/parts.h"
#include "kinds/dominoes/plan.h"

#include <assert.h>

/* On a larger board, the places that lack room are not pointed out. */
enum { LARGEST_SURVEYED = 2500 };

typedef struct {
    const Puzzle *puzzle;
    Control *control;
    bool either_end; /* the hint is for a player at the screen */
    int32_t longest; /* of any chain */
    int32_t target;  /* stones in a solution */
    ChainPlan plan;  /* its rest moves on with the steps */
    Grid position;
    int32_t taken; /* so far */
} ChainSteps;

/* Only a board too large for a model gets here with walls. Its chain may be unproven, and then the
 * bound is the target. */
static int32_t longest_possible(const Puzzle *puzzle, Control *control) {
    if (is_empty_board(puzzle))
        return longest_chain(puzzle);
    Puzzle cleared = puzzle_with(puzzle, &puzzle->board);
    cleared.goal.kind = GOAL_MOST;
    ChainPlan plan = plan_new(&cleared, ROUNDS_HINT, control);
    plan_free(&plan);
    return plan.route.bound;
}

static void *begin(const Puzzle *puzzle, StepUse use, Control *control) {
    ChainSteps steps = {
        .puzzle = puzzle, .control = control, .position = grid_copy(&puzzle->position)};
    steps.either_end = use == FOR_HINT && puzzle->notes != NULL;
    steps.longest = longest_possible(puzzle, control);
    steps.target = puzzle->goal.kind == GOAL_MOST ? steps.longest : least_length(puzzle);
    if (puzzle->goal.kind == GOAL_ANY)
        steps.target = larger(steps.target, remainder_of(puzzle).laid);
    Puzzle exact = *puzzle;
    exact.goal = goal_exactly(steps.target);
    steps.plan = plan_new(&exact, use == FOR_HINT ? ROUNDS_HINT : ROUNDS_FULL, control);
    steps.plan.rest.puzzle = puzzle;
    steps.plan.rest.position = &puzzle->position;
    return COPY(ChainSteps, &steps, 1);
}

static void finish(void *context) {
    ChainSteps *steps = context;
    plan_free(&steps->plan);
    grid_free(&steps->position);
    free(steps);
}

static Step word_done(const ChainSteps *steps) {
    Text text = steps->puzzle->goal.kind == GOAL_MOST
                    ? text_of("Solved: no chain has more than %d stone%s.", steps->target,
                              plural(steps->target))
                    : text_of("The puzzle is solved.");
    return (Step){.kind = STEP_DONE, .rule = "done", .text = text_take(&text)};
}

/* The stone that a solution has before the chain's first. The chain turns round to take it. */
static bool find_front_stone(const ChainSteps *steps, Step *step) {
    Puzzle exact = *steps->puzzle;
    exact.goal = goal_exactly(steps->target);
    Answer answer = {.outcome = OUTCOME_UNSOLVABLE};
    grow_both_ends(&exact, steps->control, &answer);
    if (!answer.found)
        return false;
    const Grid *solution = &answer.position;
    const int32_t start = steps->plan.rest.first;
    const bool same_way = next_half(solution, start) == next_half(&exact.position, start);
    int32_t (*const onward)(const Grid *, int32_t) = same_way ? previous_half : next_half;
    const int32_t near = onward(solution, start);
    assert(near != NO_CELL); /* or the last half alone would do */
    const int32_t far = onward(solution, near);
    const Stone stone = {pips_at(solution, near), pips_at(solution, far)};
    Puzzle turned = turned_round(&exact);
    put_half(&turned.position, start, near, stone.near);
    put_half(&turned.position, near, far, stone.far);
    *step =
        (Step){.kind = STEP_GUESS,
               .rule = "other-end",
               .difficulty = DIFFICULTY_EASY,
               .where = duplicate_string("A chain has two ends. Look at the one where it began.")};
    move_between(&step->move, &exact.position, &turned.position);
    LIST_PUSH(&step->focus, start);
    LIST_PUSH(&step->because, start);
    Text text =
        text_of("The chain cannot reach %d stones at this end alone. Go on from the %d at %s: lay "
                "the %s on %s and %s.",
                steps->target, stone.near, site_name(solution, start).text, stone_name(stone).text,
                site_name(solution, near).text, site_name(solution, far).text);
    step->text = text_take(&text);
    puzzle_free(&turned);
    answer_free(&answer);
    return true;
}

static bool find_fault(const ChainSteps *steps, Step *step) {
    const Puzzle *puzzle = steps->puzzle;
    int32_t target = steps->target;
    if (puzzle->goal.kind == GOAL_ANY) {
        Chain chain = chain_read(&puzzle->position);
        target = larger(shortest_chain(puzzle), chain_sound_length(&chain, puzzle));
        chain_free(&chain);
    }
    if (target <= steps->longest)
        return find_wrong_turn(puzzle, target, steps->control, step);
    Text text = text_of(
        "This puzzle has no solution: the goal is %d stone%s, and no chain has more than %d.",
        steps->target, plural(steps->target), steps->longest);
    *step = (Step){.kind = STEP_MISTAKE, .rule = "no-solution", .text = text_take(&text)};
    return true;
}

/* The place that leaves least room for the `need` stones from here on, if that is too little. */
static bool find_tight_place(ChainSteps *steps, int32_t need, StonePlace *tightest) {
    const int32_t end = steps->plan.rest.end;
    if (end == NO_CELL || grid_area(&steps->position) > LARGEST_SURVEYED)
        return false;
    const StonePlaces places = places_after(&steps->position, end);
    char *cells = steps->position.at;
    int32_t least = need;
    for (int32_t i = 0; i < places.count; i++) {
        const StonePlace place = places.at[i];
        cells[place.near] = cells[place.far] = SYMBOL_MARK;
        const int32_t room = 1 + route_bound(&steps->position, place.far);
        cells[place.near] = cells[place.far] = SYMBOL_EMPTY;
        *tightest = room < least ? place : *tightest;
        least = smaller(least, room);
    }
    return least < need;
}

static void say_place(ChainSteps *steps, int32_t need, StonePlace place, Step *step, Text *text) {
    const Grid *position = &steps->position;
    StonePlace tight = place;
    text_format(text, " Lay it on %s and %s", site_name(position, place.near).text,
                site_name(position, place.far).text);
    if (steps->plan.outcome != OUTCOME_SOLVED) {
        text_add(text, ", along the longest route found; whether there is room for every stone is "
                       "not proved.");
        step->kind = STEP_GUESS;
    } else if (find_tight_place(steps, need, &tight)) {
        text_format(text,
                    " to leave room: on %s and %s it would cut off cells that the chain needs.",
                    site_name(position, tight.near).text, site_name(position, tight.far).text);
        LIST_PUSH(&step->because, tight.near);
        LIST_PUSH(&step->because, tight.far);
    } else {
        text_add_char(text, '.');
    }
}

static void say_where(const ChainSteps *steps, Step *step) {
    const Remainder *rest = &steps->plan.rest;
    Text text = {0};
    if (rest->end == NO_CELL) {
        text_add(&text, "Count how many halves show each number of pips.");
    } else {
        text_format(&text, "Look at the stones that match the %d at %s, and where each leads.",
                    rest->pips, site_name(&steps->position, rest->end).text);
        LIST_PUSH(&step->focus, rest->end);
        LIST_PUSH(&step->because, rest->end);
    }
    step->where = text_take(&text);
}

/* Lays the next stone, and says why. */
static Step take_step(ChainSteps *steps) {
    Remainder *rest = &steps->plan.rest;
    const Advice advice = advise(&rest->left, rest->pips, steps->target - rest->laid);
    const StonePlace place = route_place(&steps->plan.route, steps->taken++);
    const bool only_search_knows = advice.basis == BASIS_LEFT_OUT ||
                                   (advice.basis != BASIS_DOUBLE && advice.hardest == TRAP_HIDDEN);
    const bool forced = advice.good == 1 && !only_search_knows;
    Step step = {.kind = forced ? STEP_DEDUCTION : STEP_GUESS, .difficulty = advice.difficulty};
    Text text = {0};
    say_where(steps, &step);
    step.rule = say_advice(&advice, &text);
    say_place(steps, advice.need, place, &step, &text);
    step.text = text_take(&text);
    move_lay(&step.move, &steps->position, rest->end, place, advice.stone);
    move_apply(&step.move, &steps->position);
    multigraph_add(&rest->left, advice.stone, -1);
    rest->laid++;
    rest->end = place.far;
    rest->pips = advice.stone.far;
    return step;
}

static bool next_step(void *context, Step *step) {
    ChainSteps *steps = context;
    Control *control = steps->control;
    if (steps->taken > 0)
        control_report(control, (double)steps->plan.rest.laid / larger(1, steps->target),
                       "%d stones explained", steps->taken);
    if (control_stopped(control))
        return false;
    if (steps->plan.outcome == OUTCOME_UNSOLVABLE)
        return (steps->either_end && find_front_stone(steps, step)) || find_fault(steps, step);
    if (steps->plan.rest.laid == steps->target)
        *step = word_done(steps);
    else if (steps->taken < route_length(&steps->plan.route))
        *step = take_step(steps);
    else
        return false;
    return true;
}

const Explainer CHAIN_EXPLAINER = {.begin = begin, .next = next_step, .end = finish};
