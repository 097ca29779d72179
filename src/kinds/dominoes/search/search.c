/* Branch and bound, one stone at a time. A branch fails for want of pips or for want of room, and
 * the two have nothing to do with each other: so the first calls for another stone in the same
 * place, and the second for the same stone in another place. */
#include "core/numbers.h"
#include "kinds/dominoes/jobs.h"
#include "kinds/dominoes/plan.h"
#include "kinds/dominoes/search/branching.h"
#include "kinds/dominoes/search/nogoods.h"
#include "kinds/dominoes/search/trace.h"
#include "kinds/dominoes/trail.h"

enum { CHECK_EVERY = 256 };

typedef enum { GOES_ON, LACKS_PIPS, LACKS_ROOM, FINISHED } Fate;

typedef struct {
    StoneSet untried;
    StonePlace place;
    int32_t rank; /* of the place */
    bool decided; /* there was a choice */
} ChainFrame;

typedef struct {
    const Remainder *rest;
    const SolveOptions *options;
    Answer *answer;
    ChainTrace trace;
    Multigraph left;
    LIST(ChainFrame) frames;
    int32_t to_beat; /* lengths are of the whole chain */
    int32_t ceiling;
    bool cramped; /* room has run short before, so it is worth measuring */
    int64_t weights[PIPS];
    Nogood *nogoods;
} ChainSearch;

static int32_t open_end(const ChainSearch *search) {
    const int32_t frames = search->frames.count;
    return frames > 0 ? search->frames.at[frames - 1].place.far : search->rest->end;
}

static int32_t open_pips(const ChainSearch *search) {
    return pips_at(&search->trace.position, open_end(search));
}

static int32_t length(const ChainSearch *search) {
    return search->rest->laid + search->frames.count;
}

static void lay(ChainSearch *search, ChainFrame frame, Stone stone) {
    Statistics *statistics = &search->answer->statistics;
    frame.untried &= ~stone_bit(stone);
    trace_lay(&search->trace, open_end(search), frame.place, stone);
    multigraph_add(&search->left, stone, -1);
    LIST_PUSH(&search->frames, frame);
    search->trace.depth += frame.decided;
    statistics->nodes += frame.decided;
    statistics->propagations += !frame.decided;
    statistics->deepest = larger(statistics->deepest, search->trace.depth);
}

static Stone pick(const ChainSearch *search, StoneSet stones) {
    return preferred_stone(&search->left, stones, search->options->heuristic, search->weights);
}

static void decide(ChainSearch *search, ChainFrame frame, Stone stone, const char *why) {
    const int32_t end = open_end(search);
    frame.decided = true;
    lay(search, frame, stone);
    if (search->trace.observer != NULL)
        trace_tell(&search->trace, EVENT_DECISION, end, "Try %d-%d on %s and %s, %s.", stone.near,
                   stone.far, site_name(&search->trace.position, frame.place.near).text,
                   site_name(&search->trace.position, frame.place.far).text, why);
}

static void branch(ChainSearch *search, ChainFrame frame) {
    static const char *const REASONS[] = {
        [HEURISTIC_WEIGHTED] =
            "towards the pips with the fewest choices, weighted by past dead ends",
        [HEURISTIC_STATIC] = "the lowest stone that fits",
        [HEURISTIC_DOMAIN] = "which leaves the fewest stones to choose from",
        [HEURISTIC_RATIO] = "towards the pips with the fewest choices for their halves"};
    const int32_t end = open_end(search);
    const int32_t pips = open_pips(search);
    const char *forced =
        end != NO_CELL && stones_in(frame.untried) == 1 ? "nothing else matches" : NULL;
    if (!search->options->no_symmetry_breaking && forced == NULL) {
        const bool has_double = end != NO_CELL && search->left.of[pips][pips] > 0;
        frame.untried = has_double ? stone_bit((Stone){pips, pips})
                                   : without_twins(&search->left, frame.untried, end == NO_CELL);
        if (stones_in(frame.untried) == 1)
            forced = has_double ? "a double fits now as well as it ever will"
                                : "the other choices differ only by swapping pips";
    }
    const Stone stone = pick(search, frame.untried);
    if (forced == NULL) {
        decide(search, frame, stone, REASONS[search->options->heuristic]);
        return;
    }
    lay(search, frame, stone);
    trace_tell(&search->trace, EVENT_PROPAGATION, end, "Lay %d-%d: %s.", stone.near, stone.far,
               forced);
}

/* True if the chain is the best so far, and so kept. */
static bool keep_if_better(ChainSearch *search) {
    if (length(search) <= search->to_beat)
        return false;
    search->to_beat = length(search);
    answer_keep(search->answer, &search->trace.position, length(search));
    trace_tell_solution(&search->trace, search->rest->puzzle);
    return true;
}

static bool falls_short(ChainSearch *search, int32_t more, const char *why) {
    const int32_t most = length(search) + more;
    const bool found = search->answer->found;
    if (most <= search->to_beat)
        trace_tell(&search->trace, found ? EVENT_BOUND : EVENT_CONFLICT, open_end(search),
                   "%s %d stone%s at most, and %s %d.", why, most, plural(most),
                   found ? "the best so far has" : "it needs", search->to_beat + !found);
    return most <= search->to_beat;
}

static void blame_stranded_pips(ChainSearch *search) {
    for (int32_t pips = 0; pips < PIPS; pips++)
        search->weights[pips] += multigraph_matches(&search->left, pips) != 0;
}

static Fate dead_end(ChainSearch *search, Fate fate) {
    const int32_t end = open_end(search);
    if (fate == LACKS_PIPS && end != NO_CELL)
        trace_tell(&search->trace, EVENT_CONFLICT, end, "No stone with a %d is left.",
                   open_pips(search));
    else
        trace_tell(&search->trace, EVENT_CONFLICT, end, "No further stone can be laid here.");
    keep_if_better(search);
    return fate;
}

static Fate apply_bounds(ChainSearch *search) {
    const int32_t end = open_end(search);
    const int32_t pips = open_pips(search);
    if (end == NO_CELL)
        return GOES_ON;
    if (search->nogoods != NULL && nogoods_have(search->nogoods, &search->left, pips)) {
        trace_tell(&search->trace, search->answer->found ? EVENT_BOUND : EVENT_CONFLICT, end,
                   "The same stones in another order have led here before, and no further.");
        return LACKS_PIPS;
    }
    if (search->options->no_implied)
        return GOES_ON;
    if (falls_short(search, length_by_pairing(&search->left, pips),
                    "The stones within reach and their odd pips allow this chain"))
        return LACKS_PIPS;
    if (search->cramped && falls_short(search, route_bound(&search->trace.position, end),
                                       "The free cells within reach allow this chain"))
        return LACKS_ROOM;
    return GOES_ON;
}

static Fate go_deeper(ChainSearch *search) {
    if (length(search) == search->ceiling && keep_if_better(search))
        return FINISHED;
    ChainFrame frame = {.untried = matching_stones(&search->left, open_pips(search))};
    if (frame.untried == 0)
        return dead_end(search, LACKS_PIPS);
    if (!ranked_place(&search->trace.position, open_end(search), &frame.rank, &frame.place))
        return dead_end(search, LACKS_ROOM);
    const Fate fate = apply_bounds(search);
    if (fate == GOES_ON)
        branch(search, frame);
    return fate;
}

/* Takes back one stone, and tries the next thing in its stead if that could help. */
static Fate go_back(ChainSearch *search, Fate fate) {
    if (search->frames.count == 0)
        return FINISHED;
    ChainTrace *trace = &search->trace;
    ChainFrame frame = search->frames.at[--search->frames.count];
    const Stone stone = {pips_at(&trace->position, frame.place.near),
                         pips_at(&trace->position, frame.place.far)};
    const int32_t end = open_end(search);
    trace_take_back(trace, end, frame.place);
    multigraph_add(&search->left, stone, 1);
    trace->depth -= frame.decided;
    search->answer->statistics.backtracks += frame.decided;
    frame.rank += fate == LACKS_ROOM;
    if (fate == LACKS_PIPS && frame.untried != 0) {
        trace_tell(trace, EVENT_BACKTRACK, end, "Go back to before %d-%d, for another stone.",
                   stone.near, stone.far);
        decide(search, frame, pick(search, frame.untried), "the next stone that fits");
    } else if (fate == LACKS_ROOM &&
               ranked_place(&trace->position, end, &frame.rank, &frame.place)) {
        trace_tell(trace, EVENT_BACKTRACK, end, "Go back to before %d-%d, for another place.",
                   stone.near, stone.far);
        decide(search, frame, stone, "the next place that is free");
    } else {
        if (fate == LACKS_PIPS && search->nogoods != NULL && end != NO_CELL)
            nogoods_add(search->nogoods, &search->left, stone.near);
        return fate;
    }
    return GOES_ON;
}

/* No chain is longer than this, or needs to be. */
static int32_t find_ceiling(const Remainder *rest, bool implied) {
    const Grid *position = &rest->puzzle->position;
    int32_t stones = implied ? 0 : rest->left.total;
    for (int32_t pips = 0; pips < PIPS; pips++)
        if (rest->pips == NO_PIPS || rest->pips == pips)
            stones = larger(stones, length_by_pairing(&rest->left, pips));
    const int32_t room =
        implied ? route_bound(position, rest->end) : grid_count(position, SYMBOL_EMPTY) / 2;
    const int32_t wanted = rest->puzzle->goal.kind == GOAL_MOST ? room : rest->fewest;
    return rest->laid + smaller(stones, smaller(room, wanted));
}

/* False if stopped. Measuring the room takes long on a large board, so then every step asks. */
static bool explore(ChainSearch *search, Control *control) {
    if (falls_short(search, search->ceiling - length(search), "The stones and cells allow"))
        return true;
    Fate fate = GOES_ON;
    for (int64_t steps = 0; fate != FINISHED; steps++) {
        if (steps % CHECK_EVERY == 0 && search->answer->found)
            control_report(control, -1, "best so far: %d stones", search->answer->value);
        if ((steps % CHECK_EVERY == 0 || search->cramped || search->trace.observer != NULL) &&
            control_stopped(control))
            return false;
        if (fate != GOES_ON) {
            fate = go_back(search, fate);
            continue;
        }
        fate = go_deeper(search);
        search->cramped = search->cramped || fate == LACKS_ROOM;
        if (fate == LACKS_PIPS)
            blame_stranded_pips(search);
    }
    return true;
}

Answer dominoes_search(const Puzzle *puzzle, const SolveOptions *options, const Observer *observer,
                       Control *control) {
    const Remainder rest = remainder_of(puzzle);
    Answer answer = {.method = "search"};
    ChainSearch search = {.rest = &rest,
                          .options = options,
                          .answer = &answer,
                          .trace = {.observer = observer,
                                    .answer = &answer,
                                    .position = grid_copy(&puzzle->position)},
                          .left = rest.left,
                          .to_beat = rest.laid + rest.fewest - 1,
                          .nogoods = options->no_symmetry_breaking ? NULL : nogoods_new()};
    bool finished = true;
    if (rest.most < 0) {
        trace_tell(&search.trace, EVENT_CONFLICT, rest.end, "The chain breaks a rule already.");
    } else {
        search.ceiling = find_ceiling(&rest, !options->no_implied);
        finished = explore(&search, control);
    }
    if (finished)
        answer.outcome = answer.found ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE;
    answer.bounded = !finished && puzzle->goal.kind == GOAL_MOST;
    answer.bound = search.ceiling;
    trace_end(&search.trace, puzzle);
    LIST_FREE(&search.frames);
    free(search.nogoods);
    return answer;
}
