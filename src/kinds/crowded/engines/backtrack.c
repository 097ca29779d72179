#include "kinds/crowded/engines/backtrack.h"

#include "kinds/crowded/engines/queen_search.h"

#include <assert.h>

/* What a step of the search costs besides its candidates. */
enum { LOOKS_PER_STEP = 30 };

CrowdBacktracker crowd_backtracker_new(const Crowd *crowd, Control *control) {
    CrowdBacktracker backtracker = {.crowd = crowd_copy(crowd),
                                    .budget = budget_of(control, UNLIMITED_TICKS),
                                    .control = control};
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
        backtracker.armies[piece] = army_new(&crowd->position, piece);
    return backtracker;
}

void crowd_backtracker_free(CrowdBacktracker *backtracker) {
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
        army_free(&backtracker->armies[piece]);
    crowd_free(&backtracker->crowd);
}

/* How many more cells the set can lose. Without a set, 0. */
static int32_t spare_cells_of_set(const CrowdBacktracker *backtracker) {
    const Crowd *crowd = &backtracker->crowd;
    if (backtracker->knight_set == NULL)
        return 0;
    int32_t left = 0;
    for (int32_t cell = 0; cell < grid_area(&crowd->position); cell++)
        left += backtracker->knight_set[cell] & (crowd->position.at[cell] == SYMBOL_EMPTY);
    return left - crowd->missing[PIECE_KNIGHT];
}

int32_t backtracker_least_cost(CrowdBacktracker *backtracker, Piece piece) {
    const int32_t missing = backtracker->crowd.missing[piece];
    if (missing == 0 || (piece == PIECE_KNIGHT && backtracker->knight_set != NULL))
        return 0;
    Army *army = &backtracker->armies[piece];
    army_survey(army, &backtracker->crowd, backtracker->knight_set);
    spend_looks(&backtracker->budget, 2 * grid_area(&backtracker->crowd.position));
    return army_least_cost(army, army->candidates, missing);
}

static int32_t slack_without(CrowdBacktracker *backtracker, Piece except) {
    int32_t slack = spare_cells_of_set(backtracker);
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT && slack >= 0; piece++)
        if (piece != except)
            slack -= backtracker_least_cost(backtracker, piece);
    return slack;
}

int32_t backtracker_slack(CrowdBacktracker *backtracker) {
    return crowd_spare_cells(&backtracker->crowd) < 0 ? -1 : slack_without(backtracker, NO_PIECE);
}

/* Moves a candidate behind the others. Each level of the search keeps its candidates at the front
 * of its parent's, so one array serves them all. */
static void set_aside(Candidates *candidates, int32_t index) {
    candidates->count--;
    SWAP(candidates->at[index], candidates->at[candidates->count]);
}

static Candidates candidates_left(Piece piece, Candidates candidates, const Candidate *taken,
                                  bool affords_reserved) {
    for (int32_t i = candidates.count - 1; i >= 0; i--)
        if (candidates_clash(piece, &candidates.at[i], taken) ||
            (candidates.at[i].reserved && !affords_reserved))
            set_aside(&candidates, i);
    return candidates;
}

/* Sets aside the smallest group, and returns it. A group that may stay empty counts one more. */
static Candidates take_smallest_group(Army *army, Candidates *candidates, int32_t missing,
                                      bool *may_skip) {
    army_count_groups(army, *candidates);
    int32_t fewest = INT32_MAX;
    int32_t chosen_split = 0;
    int32_t chosen = 0;
    for (int32_t split = 0; split < SPLITS; split++) {
        const bool optional = army->live[split] > missing;
        for (int32_t group = 0; group < army->groups; group++) {
            const int32_t size = army->sizes[split][group];
            if (size > 0 && size + optional < fewest) {
                fewest = size + optional;
                chosen_split = split;
                chosen = group;
                *may_skip = optional;
            }
        }
    }
    const int32_t before = candidates->count;
    for (int32_t i = before - 1; i >= 0; i--)
        if (candidates->at[i].group[chosen_split] == chosen)
            set_aside(candidates, i);
    return (Candidates){candidates->at + candidates->count, before - candidates->count};
}

static bool comes_before(const Candidate *a, const Candidate *b) {
    return a->reserved != b->reserved ? b->reserved : a->cell < b->cell;
}

/* Unreserved candidates come first. The order owes nothing to what was searched before, so threads
 * that skip different branches still meet the rest alike. */
static void order_choices(Candidates choices, Random *random) {
    int32_t unreserved = 0;
    for (int32_t i = 0; i < choices.count; i++) {
        const Candidate place = choices.at[i];
        int32_t j = i;
        for (; j > 0 && comes_before(&place, &choices.at[j - 1]); j--)
            choices.at[j] = choices.at[j - 1];
        choices.at[j] = place;
        unreserved += !place.reserved;
    }
    if (random == NULL)
        return;
    Candidates sorts[] = {{choices.at, unreserved},
                          {choices.at + unreserved, choices.count - unreserved}};
    for (int32_t i = 0; i < LENGTH(sorts); i++)
        while (sorts[i].count > 1)
            set_aside(&sorts[i], random_below(random, sorts[i].count));
}

/* Branches on the candidates of one group, and last on leaving it empty. That is left out only when
 * its split has no more groups than there are pieces to place. */
static bool extend(CrowdBacktracker *backtracker, const ArmySearch *search, Candidates candidates,
                   int32_t spare) {
    const Piece piece = search->piece;
    const int32_t missing = backtracker->crowd.missing[piece];
    Army *army = &backtracker->armies[piece];
    assert(missing >= 0 && spare >= 0);
    if (search->admits != NULL && !search->admits(search->context))
        return true;
    if (missing == 0)
        return search->visit(search->context);
    for (bool may_skip = true; may_skip;) {
        if (!spend_looks(&backtracker->budget,
                         3 * candidates.count + army->groups + LOOKS_PER_STEP))
            return false;
        if (!army_may_hold(army, candidates, missing, spare) ||
            (search->shortcut != NULL && search->shortcut(search->context, candidates)))
            return true;
        const Candidates choices = take_smallest_group(army, &candidates, missing, &may_skip);
        order_choices(choices, backtracker->random);
        for (const Candidate *place = choices.at; place < choices.at + choices.count; place++) {
            const int32_t left = spare - place->reserved;
            if (left < 0)
                continue;
            crowd_put(&backtracker->crowd, piece, place->cell);
            const bool go_on = extend(backtracker, search,
                                      candidates_left(piece, candidates, place, left > 0), left);
            crowd_lift(&backtracker->crowd, piece, place->cell);
            if (!go_on)
                return false;
        }
    }
    return true;
}

bool place_army_within(CrowdBacktracker *backtracker, const ArmySearch *search, int32_t spare) {
    if (search->piece == PIECE_QUEEN && backtracker->least_queens != NULL &&
        backtracker->random == NULL && search->shortcut == NULL &&
        fits_bitboards(&backtracker->crowd.position))
        return place_queens(backtracker, search, spare);
    Army *army = &backtracker->armies[search->piece];
    army_survey(army, &backtracker->crowd, backtracker->knight_set);
    return extend(backtracker, search, army->candidates, spare);
}

bool place_army(CrowdBacktracker *backtracker, const ArmySearch *search) {
    if (backtracker->crowd.missing[search->piece] == 0)
        return extend(backtracker, search, (Candidates){0}, 0);
    const int32_t spare = slack_without(backtracker, search->piece);
    return spare >= 0 ? place_army_within(backtracker, search, spare)
                      : !budget_is_spent(&backtracker->budget);
}

void fill_set(Crowd *crowd, const bool *set) {
    for (int32_t cell = 0; crowd->missing[PIECE_KNIGHT] > 0; cell++) {
        assert(cell < grid_area(&crowd->position));
        if (set[cell] && crowd->position.at[cell] == SYMBOL_EMPTY)
            crowd_put(crowd, PIECE_KNIGHT, cell);
    }
}

typedef struct {
    CrowdBacktracker *backtracker;
    Grid *solution;
    bool solved;
} FirstSolution;

static bool place_next(void *context) {
    static const Piece ORDER[] = {PIECE_QUEEN, PIECE_BISHOP, PIECE_ROOK, PIECE_KING};
    FirstSolution *first = context;
    CrowdBacktracker *backtracker = first->backtracker;
    for (int32_t i = 0; i < LENGTH(ORDER); i++)
        if (backtracker->crowd.missing[ORDER[i]] > 0)
            return place_army(
                backtracker,
                &(ArmySearch){.piece = ORDER[i], .visit = place_next, .context = first});
    Crowd full = backtracker->crowd;
    full.position = *first->solution = grid_copy(&full.position);
    fill_set(&full, backtracker->knight_set);
    first->solved = true;
    return false;
}

Outcome backtrack_to_solution(CrowdBacktracker *backtracker, int64_t looks, Grid *solution) {
    Budget *budget = &backtracker->budget;
    const int64_t besides = budget->left - looks;
    budget->left = looks;
    FirstSolution first = {.backtracker = backtracker, .solution = solution};
    const bool exhausted = backtracker_slack(backtracker) < 0 || place_next(&first);
    budget->left = control_stopped(budget->control) ? -1 : budget->left + besides;
    if (exhausted)
        return OUTCOME_UNSOLVABLE;
    return first.solved ? OUTCOME_SOLVED : OUTCOME_STOPPED;
}
