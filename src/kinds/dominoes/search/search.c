/* Branch and bound, one stone at a time. A branch fails for want of pips or for want of room, and
 * the two have nothing to do with each other: so the first calls for another stone in the same
 * place, and the second for the same stone in another place. The route is no part of a solution, so
 * a search for all of them keeps to one route. The switches only cut branches, and never reorder.
 */
#include "core/numbers.h"
#include "kinds/dominoes/parts.h"
#include "kinds/dominoes/plan.h"
#include "kinds/dominoes/search/branching.h"
#include "kinds/dominoes/trail.h"

#include <assert.h>

enum { CHECK_EVERY = 256, NOGOODS = 1 << 15 };

typedef enum { GOES_ON, LACKS_PIPS, LACKS_ROOM, FINISHED } Fate;

typedef struct {
    StoneSet untried;
    int32_t end; /* before the stone */
    StonePlace place;
    int32_t rank; /* of the place */
    bool decided; /* there was a choice */
} ChainFrame;

/* Leftovers that could not make the chain long enough. The order in which the other stones were
 * laid makes no difference to them, and the length to beat only ever grows. */
typedef struct {
    PipSet open; /* a set, so that an unused entry matches nothing */
    int32_t copies[SORTS];
} Nogood;

typedef struct {
    SearchRun *run;
    const Route *route; /* the one for all solutions, or NULL */
    Grid position;
    Multigraph left;
    int32_t end;  /* the open end, or NO_CELL */
    int32_t pips; /* those it shows */
    int32_t length;
    LIST(ChainFrame) frames;
    int32_t to_beat; /* lengths are of the whole chain */
    int32_t ceiling;
    bool cramped; /* room has run short before, so it is worth measuring */
    int64_t weights[PIPS];
    Nogood *nogoods; /* NULL without symmetry breaking */
} ChainSearch;

/* Describes the present state, and returns where that is kept, if it is: a new entry may push out
 * an old one. */
static Nogood *nogood_slot(const ChainSearch *search, Nogood *present) {
    assert(search->route == NULL); /* a search for all solutions must lose none */
    uint64_t hash = present->open = bit(search->pips);
    for (int32_t near = 0, sort = 0; near < PIPS; near++) {
        for (int32_t far = near; far < PIPS; far++) {
            present->copies[sort++] = search->left.of[near][far];
            hash = hash * 31 + (uint64_t)search->left.of[near][far];
        }
    }
    return &search->nogoods[scramble(hash) % NOGOODS];
}

/* The run, with the open end as the evidence of its next event. */
static SearchRun *at_open_end(ChainSearch *search) {
    if (search->end != NO_CELL)
        LIST_PUSH(&search->run->because, search->end);
    return search->run;
}

static void put(ChainSearch *search, int32_t cell, char symbol) {
    run_show(search->run, cell, symbol);
    search->position.at[cell] = symbol;
}

static void lead(ChainSearch *search, int32_t from, int32_t pips, int32_t to) {
    if (from != NO_CELL)
        put(search, from, half_leading(&search->position, from, to, pips));
}

static void lay(ChainSearch *search, ChainFrame frame, Stone stone) {
    SearchRun *run = at_open_end(search);
    lead(search, frame.place.near, stone.near, frame.place.far);
    lead(search, frame.place.far, stone.far, NO_CELL);
    lead(search, search->end, stone.near, frame.place.near);
    LIST_PUSH(&run->focus, frame.place.near);
    LIST_PUSH(&run->focus, frame.place.far);
    multigraph_add(&search->left, stone, -1);
    frame.untried &= ~stone_bit(stone);
    LIST_PUSH(&search->frames, frame);
    search->end = frame.place.far;
    search->pips = stone.far;
    search->length++;
    if (frame.decided)
        run_descend(run);
    else
        run->figures.statistics.propagations++;
}

static void add_candidates(StoneSet stones, Text *out) {
    if (count_bits(stones) > PIPS) {
        text_format(out, "There are %d ways to begin. ", count_bits(stones));
        return;
    }
    text_add(out, "To choose from:");
    while (stones != 0) {
        const Stone stone = take_stone(&stones);
        text_format(out, " %s%s", stone_name(stone).text, stones != 0 ? "," : ". ");
    }
}

static void decide(ChainSearch *search, ChainFrame frame, Stone stone, const char *why) {
    SearchRun *run = search->run;
    frame.decided = true;
    lay(search, frame, stone);
    if (run->observer != NULL) {
        const Name near = site_name(&search->position, frame.place.near);
        add_candidates(frame.untried | stone_bit(stone), &run->sentence);
        text_format(&run->label, "%d-%d %s", stone.near, stone.far, near.text);
        text_format(&run->sentence, "Try %d-%d on %s and %s: %s.", stone.near, stone.far, near.text,
                    site_name(&search->position, frame.place.far).text, why);
    }
    run_emit(run, EVENT_DECISION);
}

static const char *const SUMMARIES[] = {
    [HEURISTIC_WEIGHTED] = "the stone with few sequels, towards stranded pips",
    [HEURISTIC_STATIC] = "the lowest stone that fits",
    [HEURISTIC_DOMAIN] = "the stone that the fewest sorts can follow",
    [HEURISTIC_RATIO] = "the stone with the fewest sequels for its halves"};

static void force(ChainSearch *search, ChainFrame frame, Stone stone, const char *why) {
    frame.untried = 0;
    lay(search, frame, stone);
    run_say(search->run, EVENT_PROPAGATION, "Lay %d-%d: %s.", stone.near, stone.far, why);
}

static void choose_stone(ChainSearch *search, ChainFrame frame) {
    const Heuristic heuristic = search->run->setup.options.heuristic;
    const Stone stone = preferred_stone(&search->left, frame.untried, heuristic, search->weights);
    const StoneSet twins =
        search->nogoods != NULL ? twins_of(&search->left, frame.untried, stone) : 0;
    if (!frame.decided && twins == frame.untried) {
        force(search, frame, stone, "the other choices differ only by swapping pips");
        return;
    }
    frame.untried &= ~twins;
    decide(search, frame, stone, SUMMARIES[heuristic]);
}

/* A double at the open end loses nothing: a chain that has it later can have it now instead, and
 * one without it can take it now and drop its last stone. */
static void branch(ChainSearch *search, ChainFrame frame) {
    const bool first = search->end == NO_CELL;
    const Stone doubled = {search->pips, search->pips};
    if (!first && count_bits(frame.untried) == 1)
        force(search, frame, (Stone){doubled.near, lowest_bit(frame.untried) % PIPS},
              "nothing else matches");
    else if (first || multigraph_copies(&search->left, doubled) == 0)
        choose_stone(search, frame);
    else if (search->nogoods != NULL)
        force(search, frame, doubled, "a double fits now as well as it ever will");
    else
        decide(search, frame, doubled, "a double goes first");
}

/* The weights learn only from the best chains, which every setting of the switches finds alike. */
static Fate keep_solution(ChainSearch *search, Fate fate) {
    for (int32_t pips = 0; pips < PIPS; pips++)
        search->weights[pips] += search->left.matches[pips] != 0;
    if (search->route == NULL)
        search->to_beat = search->length;
    if (!run_keep_solution(search->run, &search->position, search->length))
        return FINISHED;
    if (search->to_beat < search->ceiling)
        return fate;
    search->run->figures.bound = search->ceiling;
    run_say(search->run, EVENT_BOUND,
            "No chain has more than %s, as was clear from the start, so every open branch is cut.",
            run_pieces(search->run, search->ceiling).text);
    return FINISHED;
}

static bool falls_short(ChainSearch *search, int32_t more, const char *why) {
    SearchRun *run = search->run;
    const int32_t most = search->length + more;
    const bool beats = run_cut_kind(run) == EVENT_BOUND;
    run->figures.bound = smaller(run->figures.bound, most);
    if (most <= search->to_beat)
        run_say(at_open_end(search), run_cut_kind(run), "%s %d stone%s at most, and %s %d.", why,
                most, plural(most), beats ? "the best so far has" : "it needs",
                search->to_beat + !beats);
    return most <= search->to_beat;
}

static Fate dead_end(ChainSearch *search, Fate fate) {
    if (search->length > search->to_beat)
        return search->route == NULL ? keep_solution(search, fate) : fate;
    if (fate == LACKS_PIPS && search->end != NO_CELL)
        run_say(at_open_end(search), EVENT_CONFLICT, "No stone with a %d is left.", search->pips);
    else
        run_say(at_open_end(search), EVENT_CONFLICT, "No further stone can be laid here.");
    return fate;
}

static Fate apply_bounds(ChainSearch *search) {
    if (search->end == NO_CELL)
        return GOES_ON;
    Nogood present;
    if (search->nogoods != NULL &&
        memcmp(nogood_slot(search, &present), &present, sizeof present) == 0) {
        run_say(at_open_end(search), run_cut_kind(search->run),
                "The same stones in another order have led here before, and no further.");
        return LACKS_PIPS;
    }
    if (search->run->setup.options.no_implied)
        return GOES_ON;
    if (falls_short(search, length_by_pairing(&search->left, search->pips),
                    "The stones within reach and their odd pips allow this chain"))
        return LACKS_PIPS;
    if (search->cramped && falls_short(search, route_bound(&search->position, search->end),
                                       "The free cells within reach allow this chain"))
        return LACKS_ROOM;
    return GOES_ON;
}

static bool find_place(const ChainSearch *search, ChainFrame *frame) {
    if (search->route == NULL)
        return ranked_place(&search->position, search->end, &frame->rank, &frame->place);
    frame->place = route_place(search->route, search->frames.count);
    return true;
}

static Fate go_deeper(ChainSearch *search) {
    const bool longest = search->length == search->ceiling;
    if (search->length > search->to_beat && (longest || search->route != NULL)) {
        const Fate fate = keep_solution(search, longest ? LACKS_PIPS : GOES_ON);
        if (fate != GOES_ON)
            return fate;
    }
    ChainFrame frame = {.untried = matching_stones(&search->left, search->pips),
                        .end = search->end};
    if (frame.untried == 0)
        return dead_end(search, LACKS_PIPS);
    if (!find_place(search, &frame))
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
    ChainFrame frame = search->frames.at[--search->frames.count];
    const Stone stone = {pips_at(&search->position, frame.place.near),
                         pips_at(&search->position, frame.place.far)};
    search->end = frame.end;
    search->pips = pips_at(&search->position, frame.end);
    search->length--;
    put(search, frame.place.near, SYMBOL_EMPTY);
    put(search, frame.place.far, SYMBOL_EMPTY);
    lead(search, search->end, stone.near, NO_CELL);
    multigraph_add(&search->left, stone, 1);
    if (frame.decided)
        run_ascend(search->run);
    search->run->figures.bound = search->ceiling;
    frame.rank += fate == LACKS_ROOM;
    if (fate == LACKS_PIPS ? frame.untried == 0 : !find_place(search, &frame)) {
        if (fate == LACKS_PIPS && search->nogoods != NULL && search->end != NO_CELL) {
            Nogood present;
            Nogood *slot = nogood_slot(search, &present);
            *slot = present;
        }
        return fate;
    }
    run_say(at_open_end(search), EVENT_BACKTRACK, "Go back to before %d-%d, for another %s.",
            stone.near, stone.far, fate == LACKS_PIPS ? "stone" : "place");
    if (fate == LACKS_PIPS)
        choose_stone(search, frame);
    else
        decide(search, frame, stone, "the next place that is free");
    return GOES_ON;
}

/* No chain is longer than the ceiling, or needs to be. */
static void find_ceiling(ChainSearch *search, int32_t fewest) {
    SearchRun *run = search->run;
    const bool implied = !run->setup.options.no_implied;
    int32_t stones = implied ? 0 : search->left.total;
    for (int32_t pips = 0; pips < PIPS; pips++)
        if (pips_fit(search->pips, pips))
            stones = larger(stones, length_by_pairing(&search->left, pips));
    const int32_t room = implied ? route_bound(&search->position, search->end)
                                 : grid_count(&search->position, SYMBOL_EMPTY) / 2;
    const bool most = run->puzzle->goal.kind == GOAL_MOST;
    search->ceiling = search->length + smaller(stones, smaller(room, most ? room : fewest));
    run->figures.has_bound = most;
    run->figures.bound = search->ceiling;
    if (most)
        run_say(run, EVENT_PROPAGATION, "No chain has more than %s: %s.",
                run_pieces(run, search->ceiling).text,
                room <= stones ? "the free cells hold no more"
                : stones < search->left.total
                    ? "pips pair up inside a chain, so odd ones strand stones"
                    : "there are no more");
}

/* False if stopped. Measuring the room takes long on a large board, so then every step asks. */
static bool explore(ChainSearch *search) {
    if (falls_short(search, search->ceiling - search->length, "The stones and cells allow"))
        return true;
    Fate fate = GOES_ON;
    for (int64_t steps = 0; fate != FINISHED; steps++) {
        if ((steps % CHECK_EVERY == 0 || search->cramped || search->run->observer != NULL) &&
            control_stopped(search->run->control))
            return false;
        if (fate != GOES_ON) {
            fate = go_back(search, fate);
            continue;
        }
        fate = go_deeper(search);
        search->cramped = search->cramped || fate == LACKS_ROOM;
    }
    return true;
}

static bool explore_all(ChainSearch *search) {
    ChainPlan plan = plan_new(search->run->puzzle, ROUNDS_FULL, search->run->control);
    bool exhausted = plan.outcome == OUTCOME_UNSOLVABLE;
    if (exhausted)
        run_say(search->run, EVENT_CONFLICT, "The stones and cells allow no such chain.");
    if (plan.outcome == OUTCOME_SOLVED) {
        search->route = &plan.route;
        search->to_beat = search->length + plan_fewest(&plan) - 1;
        search->ceiling = search->length + route_length(&plan.route);
        /* Among walls the other routes count too, so one route gives only some solutions. */
        exhausted = explore(search) &&
                    (is_empty_board(search->run->puzzle) || search->run->figures.at_limit);
        search->route = NULL;
    }
    plan_free(&plan);
    return exhausted;
}

static bool explore_for_best(ChainSearch *search, int32_t fewest) {
    search->to_beat = search->length + fewest - 1;
    search->nogoods = search->run->setup.options.no_symmetry_breaking ? NULL : NEW(Nogood, NOGOODS);
    find_ceiling(search, fewest);
    const bool exhausted = explore(search);
    search->run->answer.bounded = !exhausted && search->run->figures.has_bound;
    search->run->answer.bound = search->ceiling;
    free(search->nogoods);
    return exhausted;
}

static bool search_chains(SearchRun *run) {
    const Remainder rest = remainder_of(run->puzzle);
    ChainSearch search = {
        .run = run, .left = rest.left, .end = rest.end, .pips = rest.pips, .length = rest.laid};
    if (rest.most < 0) {
        run_say(at_open_end(&search), EVENT_CONFLICT, "The chain breaks a rule already.");
        return true;
    }
    search.position = grid_copy(&run->puzzle->position);

    const bool exhausted =
        run->setup.all ? explore_all(&search) : explore_for_best(&search, rest.fewest);
    LIST_FREE(&search.frames);
    grid_free(&search.position);
    return exhausted;
}

const OwnSearch CHAIN_SEARCH = {.run = search_chains, .summaries = SUMMARIES};
