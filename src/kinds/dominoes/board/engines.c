/* The engine for boards with a model: backtracking on the solver's constraints. */
#include "core/numbers.h"
#include "kinds/dominoes/board/rules.h"
#include "kinds/dominoes/parts.h"
#include "kinds/dominoes/plan.h"
#include "solve/budget.h"
#include "solve/search/branching.h"
#include "solve/search/symmetry.h"
#include "solve/solver.h"

enum {
    TASK_DEPTH = 4,
    FEW_SOLUTIONS = 100,
    FIRST_RESTART = TICKS_PER_MILLISECOND,
    /* It solves an unambiguous 12x12 board in under 0.01 s, where SAT takes 0.27 s. */
    TICKS_BEFORE_SAT = 150 * TICKS_PER_MILLISECOND,
    SOLUTIONS_BETWEEN_REPORTS = 1 << 10,
};

/* One chain links all the cells that must be covered. This finds one that no possible link leads to
 * from the first of them; or NO_CELL. */
static int32_t find_cut_off(const Propagator *state) {
    const Model *model = state->model;
    const Grid *board = &facts_of(model)->board;
    bool *reached = NEW(bool, grid_area(board));
    IntList open = {0};
    int32_t lost = NO_CELL;
    for (int32_t cell = 0; cell < grid_area(board) && lost == NO_CELL; cell++) {
        if (reached[cell] || board->at[cell] == SYMBOL_WALL ||
            state->values[is_unused(model, cell)] != VALUE_FALSE)
            continue;
        if (open.count > 0)
            lost = cell;
        else
            flood_links(model, state->values, cell, NULL, reached, &open);
    }
    LIST_FREE(&open);
    free(reached);
    return lost;
}

/* Each stone covers a cell of each colour. */
static int32_t room_for_stones(const View *view) {
    const Grid *board = &view->puzzle->board;
    int32_t cells[2] = {0};
    for (int32_t cell = 0; cell < grid_area(board); cell++)
        if (board->at[cell] != SYMBOL_WALL &&
            view->state->values[is_unused(view->model, cell)] != VALUE_TRUE)
            cells[cell_is_dark(board, cell)]++;
    return smaller(cells[0], cells[1]);
}

bool dominoes_prunes(const View *view, int32_t fewest, int32_t most, Insight *insight) {
    (void)most;

    const int32_t room = room_for_stones(view);
    const int32_t longest = smaller(room, longest_chain(view->puzzle));
    if (longest < fewest) {
        text_format(&insight->text,
                    longest == room
                        ? "The dark and light cells that are left hold %d stone%s at most."
                        : "No chain of these stones has more than %d stone%s.",
                    longest, plural(longest));
        return true;
    }
    const int32_t lost = find_cut_off(view->state);
    if (lost != NO_CELL && insight->worded) {
        text_format(&insight->text, "The chain can no longer reach %s.",
                    view_name(view, lost).text);
        LIST_PUSH(&insight->because, lost);
    }
    return lost != NO_CELL;
}

/* What the threads of one job share. */
typedef struct {
    const SolverJob *job;
    Model model;
    Visitor visit; /* or NULL, to count */
    void *context;
    bool shared; /* among threads and parts; a lone search restarts instead */
    int64_t ticks;
    TaskQueue tasks;
    _Atomic uint64_t found;
    atomic_bool satisfied; /* the limit is reached, or the visitor has had enough */
    atomic_bool unfinished;
} LayoutSearch;

typedef struct {
    LayoutSearch *search;
    Propagator state;
    Brancher brancher;
    SymmetryBreaker breaker;
    Budget budget;
    int64_t restart_at; /* what is left of the budget then, unless a solution comes first */
    int64_t tasks_met;
    int64_t task; /* the next one that is this thread's */
} LayoutWorker;

static bool must_restart(const LayoutWorker *worker) {
    return worker->budget.left < worker->restart_at && worker->search->found == 0;
}

static bool goes_on(const LayoutWorker *worker) {
    return !budget_is_spent(&worker->budget) && !worker->search->satisfied && !must_restart(worker);
}

static bool settle(LayoutWorker *worker, Literal literal) {
    Propagator *state = &worker->state;
    const int32_t before = state->assigned;
    LiteralList denied = {0};
    bool open = literal == NO_LITERAL ? !state->failed : propagator_choose(state, literal);
    while (open && (open = breaker_denials(&worker->breaker, state->values, &denied)) &&
           denied.count > 0)
        while (denied.count > 0)
            open = propagator_choose(state, literal_not(denied.at[--denied.count]));
    LIST_FREE(&denied);
    if (state->failed)
        brancher_blame(&worker->brancher, state->conflict);
    budget_spend(&worker->budget,
                 state->assigned - before + grid_area(&worker->search->job->puzzle->board));
    return open && find_cut_off(state) == NO_CELL;
}

static void take_solution(LayoutWorker *worker) {
    LayoutSearch *search = worker->search;
    const uint64_t found = ++search->found;
    if (search->visit != NULL) {
        Grid solution = grid_copy(&search->job->puzzle->position);
        model_write_solution(&search->model, worker->state.values, &solution);
        search->satisfied = !search->visit(search->context, &solution);
        grid_free(&solution);
    } else if (found == search->job->count.limit) {
        search->satisfied = true;
    } else if (found % SOLUTIONS_BETWEEN_REPORTS == 1) {
        mpz_t view;
        const mp_limb_t limb = found;
        count_report(search->job->control, -1, mpz_roinit_n(view, &limb, 1));
    }
}

/* The nodes at TASK_DEPTH, and the solutions above it, are the tasks. */
static bool enter_task(LayoutWorker *worker) {
    if (worker->task < worker->tasks_met)
        tasks_take(&worker->search->tasks, &worker->task);
    return worker->task == worker->tasks_met++;
}

static void explore(LayoutWorker *worker, int32_t depth, ScanStart start) {
    if (depth == TASK_DEPTH && !enter_task(worker))
        return;
    for (bool open = true; open && goes_on(worker);) {
        const Literal choice = brancher_choose(&worker->brancher, &worker->state, &start).literal;
        if (choice == NO_LITERAL) {
            if (depth >= TASK_DEPTH || enter_task(worker))
                take_solution(worker);
            return;
        }
        const int32_t assigned = worker->state.assigned;
        breaker_decide(&worker->breaker, choice);
        if (settle(worker, choice))
            explore(worker, depth + 1, start);
        propagator_undo(&worker->state, assigned);
        if (!goes_on(worker))
            return;
        breaker_backtrack(&worker->breaker);
        open = settle(worker, literal_not(choice));
    }
}

/* An early mistake can cost a lone search for ever, so it starts again, ever more patiently and
 * with what its conflicts have taught it. What it denied at the root stays refuted. */
static void explore_with_restarts(LayoutWorker *worker) {
    for (int64_t ticks = FIRST_RESTART; ticks == FIRST_RESTART || must_restart(worker);
         ticks += ticks / 4) {
        if (budget_is_spent(&worker->budget) || worker->state.failed)
            return;
        worker->restart_at = worker->budget.left - ticks;
        worker->breaker.path.count = 0;
        explore(worker, TASK_DEPTH + 1, (ScanStart){0});
    }
}

/* All threads and parts must see the same tree, so only a lone search learns from its conflicts. */
static void work(void *context, int32_t number) {
    (void)number;
    LayoutSearch *search = context;
    const SolverJob *job = search->job;
    const Heuristic heuristic = search->shared ? HEURISTIC_DOMAIN : HEURISTIC_WEIGHTED;
    LayoutWorker worker = {.search = search,
                           .state = propagator_new(&search->model, true),
                           .brancher = brancher_new(&search->model, heuristic, goal_exactly(0)),
                           .budget = budget_of(job->control, search->ticks),
                           .task = -1};
    worker.brancher.constraints = facts_of(&search->model)->choices;
    if (job->type == JOB_COUNT && job->count.classes != CLASSES_NONE)
        worker.breaker = breaker_new(job->puzzle, &search->model);
    propagator_start(&worker.state, &job->puzzle->position);
    const bool open = settle(&worker, NO_LITERAL);
    if (open && !search->shared)
        explore_with_restarts(&worker);
    else if (open)
        explore(&worker, 0, (ScanStart){0});
    if (budget_is_spent(&worker.budget))
        search->unfinished = true;
    breaker_free(&worker.breaker);
    brancher_free(&worker.brancher);
    propagator_free(&worker.state);
}

static CountStatus run(LayoutSearch *search) {
    search->model = lean_model_new(search->job->puzzle);
    search->tasks.total = INT64_MAX;
    run_parallel(search->shared ? search->job->control->threads : 1, work, search);
    model_free(&search->model);
    return search->satisfied ? COUNT_LIMIT : search->unfinished ? COUNT_STOPPED : COUNT_EXACT;
}

static bool keep_first(void *context, const Grid *solution) {
    answer_keep(context, solution, count_halves(solution) / 2);
    return false;
}

/* No chain is longer than the longest trail of the stones, or than the longest path of the floor.
 */
static int32_t length_bound(const Puzzle *puzzle) {
    Grid floor = grid_copy(&puzzle->position);
    for (int32_t cell = 0; cell < grid_area(&floor); cell++)
        if (floor.at[cell] != SYMBOL_WALL && floor.at[cell] != SYMBOL_MARK)
            floor.at[cell] = SYMBOL_EMPTY;

    const int32_t bound = smaller(longest_chain(puzzle), route_bound(&floor, NO_CELL));
    grid_free(&floor);
    return bound;
}

/* An exact length says how many cells and stones stay unused, which propagates far better than a
 * bound does. Printed pips may rule out any length, so each is tried in turn, the best first. */
static bool solve_length_by_length(const SolverJob *job, Answer *answer) {
    const int32_t shortest =
        larger(shortest_chain(job->puzzle), count_halves(&job->puzzle->position) / 2);
    const int32_t longest = length_bound(job->puzzle);
    Puzzle exact = *job->puzzle;
    answer->outcome = OUTCOME_UNSOLVABLE;
    for (int32_t i = 0; i <= longest - shortest && answer->outcome == OUTCOME_UNSOLVABLE; i++) {
        exact.goal = goal_exactly(job->puzzle->goal.kind == GOAL_MOST ? longest - i : shortest + i);
        *answer = solve_puzzle(&exact, &job->solve, job->control);
    }
    answer->bounded = answer->outcome == OUTCOME_STOPPED;
    answer->bound = exact.goal.pieces;
    return true;
}

static bool solve(const SolverJob *job, Answer *answer) {
    if (goal_optimises(job->puzzle->goal))
        return solve_length_by_length(job, answer);
    LayoutSearch search = {.job = job,
                           .visit = keep_first,
                           .context = answer,
                           .ticks = job->forced ? UNLIMITED_TICKS : TICKS_BEFORE_SAT};
    const CountStatus status = run(&search);
    if (status != COUNT_STOPPED)
        answer->outcome = answer->found ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE;
    return status != COUNT_STOPPED;
}

/* To find just a few, restarts are worth more than threads. */
static bool count(const SolverJob *job, Count *result) {
    const CountOptions *options = &job->count;
    const bool few = options->limit > 0 && options->limit <= FEW_SOLUTIONS && options->parts == 0 &&
                     options->classes == CLASSES_NONE;
    LayoutSearch search = {
        .job = job, .shared = !few, .ticks = UNLIMITED_TICKS, .tasks.part = job_part(job)};
    result->status = run(&search);
    mpz_set_ui(result->total, search.found);
    return true;
}

static bool list(const SolverJob *job, CountStatus *status) {
    LayoutSearch search = {
        .job = job, .visit = job->visit, .context = job->context, .ticks = UNLIMITED_TICKS};
    *status = run(&search);
    return true;
}

const Engine PROPAGATION_ENGINE = {.name = "propagation",
                                   .applies = has_board_model,
                                   .needs =
                                       "walls or printed pips, on a board of 4096 cells at most",
                                   .takes = TAKES_CLASSES | TAKES_PARTS,
                                   .solve = solve,
                                   .count = count,
                                   .list = list};
