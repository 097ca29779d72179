/* Proves an optimum from both sides. Local search finds good completions, and proves nothing. The
 * bounds rule out the numbers that are plainly too good, and the rest are tried in turn, best
 * first, each by a tree search that leaves out nothing. So the first that is met is the optimum. */
#include "kinds/queens/engines/query.h"

#include "kinds/queens/engines/bounds.h"
#include "kinds/queens/engines/local_search.h"

#include <assert.h>

enum { TICKS_OF_A_MOVE = 64 };

/* Of the local searches of one round; only queens have a use for more than the first two. */
static const int32_t BIASES[] = {0, 0, LATTICE_BIAS, LATTICE_BIAS / 10, LATTICE_BIAS * 10};

typedef struct {
    TreeSearch *tree;
    int64_t ticks;
    Goal goal;
    IntList fullest;
    PieceRange possible; /* pieces to add, as far as is proved */
    Answer best;
    uint64_t restarts;
    Text note;
} Optimiser;

/* Notes what is proved so far, counting the pieces that stand. */
static void report(Optimiser *optimiser) {
    const bool fewest = optimiser->goal.kind == GOAL_FEWEST;
    TreeSearch *tree = optimiser->tree;
    Answer *best = &optimiser->best;
    best->bound =
        tree->board->standing + (fewest ? optimiser->possible.fewest : optimiser->possible.most);
    if (!best->found || !goal_optimises(optimiser->goal))
        return;
    text_clear(&optimiser->note);
    text_format(&optimiser->note, "best so far %d; none with %s than %d", best->value,
                fewest ? "fewer" : "more", best->bound);
    tree->note = text_string(&optimiser->note);
    control_report(tree->job->control, -1, "%s", tree->note);
}

/* Of the cells that the tree, or local search, has found. */
static void offer(Optimiser *optimiser) {
    const Bitboard *board = optimiser->tree->board;
    const IntList *cells = &optimiser->tree->found;
    const int32_t value = board->standing + cells->count;
    assert(range_has(optimiser->possible, cells->count));
    Grid completion = bitboard_complete(board, cells);
    if (!optimiser->best.found || goal_prefers(optimiser->goal, value, optimiser->best.value))
        answer_keep(&optimiser->best, &completion, value);
    grid_free(&completion);
    report(optimiser);
}

/* Does the best so far add as many as the tree looks for? */
static bool is_met(const Optimiser *optimiser) {
    const TreeSearch *tree = optimiser->tree;
    return optimiser->best.found &&
           range_has(tree->adding, optimiser->best.value - tree->board->standing);
}

/* One round. True if that ends the search. */
static bool search_locally(Optimiser *optimiser, int64_t ticks) {
    const Bitboard *board = optimiser->tree->board;
    Control *control = optimiser->tree->job->control;
    const PieceRange wanted = optimiser->tree->adding;
    const PieceRange possible = optimiser->possible;
    const int32_t restarts = board->piece == PIECE_QUEEN ? LENGTH(BIASES) : 2;
    const bool many =
        2 * wanted.fewest > possible.fewest + possible.most || wanted.fewest == possible.most;
    const IntList *start = many ? &optimiser->fullest : &(IntList){0};
    for (int32_t i = 0; i < restarts; i++) {
        const LocalSearchOptions options = {.wanted = wanted,
                                            .gradual = goal_optimises(optimiser->goal),
                                            .idle_moves = ticks / TICKS_OF_A_MOVE,
                                            .start = i == 0 ? start : NULL,
                                            .lattice_bias = many ? 0 : BIASES[i],
                                            .seed = optimiser->restarts++};
        if (local_search(board, &options, control, &optimiser->tree->found))
            offer(optimiser);
        if (is_met(optimiser) || control_stopped(control))
            return true;
    }
    return false;
}

/* Searches locally for longer and longer, until a sample shows that the tree can be seen through. A
 * sample may mislead, so with limited ticks it tries the whole tree instead. */
static TreeEnd alternate(Optimiser *optimiser) {
    const bool unlimited = optimiser->ticks == UNLIMITED_TICKS;
    for (int64_t ticks = BRIEF_TICKS / 2; ticks <= optimiser->ticks; ticks *= 2) {
        const TreeEnd end = (unlimited ? tree_sample : tree_try)(optimiser->tree, ticks);
        if (end == TREE_EXHAUSTED && unlimited)
            return tree_run(optimiser->tree);
        if (end != TREE_STOPPED)
            return end;
        if (search_locally(optimiser, 2 * ticks))
            break;
    }
    return TREE_STOPPED;
}

/* Is there a completion that adds so many? If so it becomes the best. */
static Outcome decide(Optimiser *optimiser, PieceRange wanted) {
    assert(job_part(optimiser->tree->job).count <= 1); /* only the whole tree refutes */
    optimiser->tree->adding = wanted;
    if (range_is_empty(wanted))
        return OUTCOME_UNSOLVABLE;
    if (is_met(optimiser))
        return OUTCOME_SOLVED;
    const TreeEnd end = alternate(optimiser);
    if (end == TREE_SATISFIED)
        offer(optimiser);
    if (is_met(optimiser))
        return OUTCOME_SOLVED;
    return end == TREE_EXHAUSTED ? OUTCOME_UNSOLVABLE : OUTCOME_STOPPED;
}

static Outcome optimise(Optimiser *optimiser) {
    const bool fewest = optimiser->goal.kind == GOAL_FEWEST;
    int32_t *bound = fewest ? &optimiser->possible.fewest : &optimiser->possible.most;
    Outcome outcome = decide(optimiser, optimiser->possible);
    if (outcome != OUTCOME_SOLVED)
        return outcome;
    while ((outcome = decide(optimiser, (PieceRange){*bound, *bound})) == OUTCOME_UNSOLVABLE) {
        *bound += fewest ? 1 : -1;
        report(optimiser);
    }
    assert(outcome == OUTCOME_STOPPED || optimiser->best.value == optimiser->best.bound);
    return outcome;
}

Answer query_solve(TreeSearch *tree, int64_t ticks) {
    const Goal goal = tree->job->puzzle->goal;
    Optimiser optimiser = {.tree = tree, .ticks = ticks, .goal = goal};
    optimiser.possible = pieces_to_add(tree->board, &optimiser.fullest);
    report(&optimiser);
    const Outcome outcome = goal_optimises(goal)
                                ? optimise(&optimiser)
                                : decide(&optimiser, pieces_for_goal(tree->board, goal));
    optimiser.best.outcome = outcome;
    optimiser.best.bounded = outcome == OUTCOME_STOPPED && goal_optimises(goal);
    optimiser.best.statistics.nodes = tree->nodes;
    LIST_FREE(&optimiser.fullest);
    LIST_FREE(&tree->found);
    text_free(&optimiser.note);
    return optimiser.best;
}
