/* Proves an optimum from both sides. Local search finds good completions, and proves nothing. The
 * bounds rule out the numbers that are plainly too good, and the rest are tried in turn, best
 * first, each by a tree search that leaves out nothing. So the first that is met is the optimum. */
#include "kinds/queens/engines/query.h"

#include "kinds/queens/engines/bounds.h"
#include "kinds/queens/engines/local_search.h"

#include <assert.h>
#include <stdio.h>

enum { TICKS_OF_A_MOVE = 64 };

/* Of the local searches of one round; only queens have a use for more than the first two. */
static const int32_t BIASES[] = {0, 0, LATTICE_BIAS, LATTICE_BIAS / 10, LATTICE_BIAS * 10};

typedef struct {
    const BitboardQuery *query;
    Goal goal;
    IntList fullest;
    PieceRange possible; /* pieces to add, as far as is proved */
    bool found;
    IntList best;
    uint64_t restarts;
    int64_t nodes;
    char note[sizeof((Progress *)NULL)->note];
} Optimiser;

/* No completion does better, counting the pieces that stand. */
static int32_t proven_bound(const Optimiser *optimiser) {
    const PieceRange possible = optimiser->possible;
    return optimiser->query->board->standing +
           (optimiser->goal.kind == GOAL_FEWEST ? possible.fewest : possible.most);
}

static void report(Optimiser *optimiser) {
    if (!optimiser->found || !goal_optimises(optimiser->goal))
        return;
    (void)snprintf(optimiser->note, sizeof optimiser->note, "best so far %d; none with %s than %d",
                   optimiser->query->board->standing + optimiser->best.count,
                   optimiser->goal.kind == GOAL_FEWEST ? "fewer" : "more", proven_bound(optimiser));
    control_report(optimiser->query->job->control, -1, "%s", optimiser->note);
}

static void offer(Optimiser *optimiser, const IntList *cells) {
    assert(range_nearest(optimiser->possible, cells->count) == cells->count);
    if (optimiser->found && !goal_prefers(optimiser->goal, cells->count, optimiser->best.count))
        return;
    copy_cells(&optimiser->best, cells);
    optimiser->found = true;
    report(optimiser);
}

static bool is_met(const Optimiser *optimiser, PieceRange wanted) {
    const int32_t best = optimiser->best.count;
    return optimiser->found && range_nearest(wanted, best) == best;
}

/* One round. True if that ends the search for `wanted`. */
static bool search_locally(Optimiser *optimiser, PieceRange wanted, int64_t ticks) {
    const Bitboard *board = optimiser->query->board;
    Control *control = optimiser->query->job->control;
    const PieceRange possible = optimiser->possible;
    const int32_t restarts = board->piece == PIECE_QUEEN ? LENGTH(BIASES) : 2;
    const bool many =
        2 * wanted.fewest > possible.fewest + possible.most || wanted.fewest == possible.most;
    const IntList *start = many ? &optimiser->fullest : &(IntList){0};
    IntList cells = {0};
    bool ends = false;
    for (int32_t i = 0; i < restarts && !ends; i++) {
        const LocalSearchOptions options = {.wanted = wanted,
                                            .gradual = goal_optimises(optimiser->goal),
                                            .idle_moves = ticks / TICKS_OF_A_MOVE,
                                            .start = i == 0 ? start : NULL,
                                            .lattice_bias = many ? 0 : BIASES[i],
                                            .seed = optimiser->restarts++};
        if (local_search(board, &options, control, &cells))
            offer(optimiser, &cells);
        ends = is_met(optimiser, wanted) || control_stopped(control);
    }
    LIST_FREE(&cells);
    return ends;
}

/* Searches locally for longer and longer, until a sample shows that the tree can be seen through. A
 * sample may mislead, so with limited ticks it tries the whole tree instead. */
static TreeEnd alternate(Optimiser *optimiser, TreeSearch *tree) {
    const bool unlimited = optimiser->query->ticks == UNLIMITED_TICKS;
    for (int64_t ticks = BRIEF_TICKS / 2; ticks <= optimiser->query->ticks; ticks *= 2) {
        const TreeEnd end = (unlimited ? tree_sample : tree_try)(tree, ticks);
        if (end == TREE_EXHAUSTED && unlimited)
            return tree_run(tree);
        if (end != TREE_STOPPED)
            return end;
        if (search_locally(optimiser, tree->adding, 2 * ticks))
            break;
    }
    return TREE_STOPPED;
}

/* Is there a completion that adds so many? If so it becomes the best. */
static Outcome decide(Optimiser *optimiser, PieceRange wanted) {
    if (wanted.fewest > wanted.most)
        return OUTCOME_UNSOLVABLE;
    if (is_met(optimiser, wanted))
        return OUTCOME_SOLVED;
    TreeSearch tree = query_tree(optimiser->query, wanted);
    tree.note = optimiser->note;
    const TreeEnd end = alternate(optimiser, &tree);
    if (end == TREE_SATISFIED)
        offer(optimiser, &tree.found);
    optimiser->nodes += tree.nodes;
    LIST_FREE(&tree.found);
    if (is_met(optimiser, wanted))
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
    assert(outcome == OUTCOME_STOPPED || optimiser->best.count == *bound);
    return outcome;
}

Answer query_solve(const BitboardQuery *query) {
    const Bitboard *board = query->board;
    const Goal goal = query->job->puzzle->goal;
    Optimiser optimiser = {.query = query, .goal = goal};
    optimiser.possible = pieces_to_add(board, &optimiser.fullest);
    Answer answer = {.outcome = goal_optimises(goal)
                                    ? optimise(&optimiser)
                                    : decide(&optimiser, pieces_for_goal(board, goal))};
    answer.statistics.nodes = optimiser.nodes;
    answer.bounded = answer.outcome == OUTCOME_STOPPED && goal_optimises(goal);
    answer.bound = proven_bound(&optimiser);
    answer.found = optimiser.found;
    if (answer.found) {
        answer.position = bitboard_complete(board, &optimiser.best);
        answer.value = board->standing + optimiser.best.count;
    }
    LIST_FREE(&optimiser.fullest);
    LIST_FREE(&optimiser.best);
    return answer;
}
