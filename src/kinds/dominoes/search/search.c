/* Branch and bound, one stone at a time. A branch fails for want of pips or for want of room, and
 * the two have nothing to do with each other: so the first calls for another stone in the same
 * place, and the second for the same stone in another place. */
#include "core/numbers.h"
#include "kinds/dominoes/jobs.h"
#include "kinds/dominoes/plan.h"
#include "kinds/dominoes/search/failures.h"
#include "kinds/dominoes/search/options.h"
#include "kinds/dominoes/search/story.h"
#include "kinds/dominoes/trail.h"

enum { CHECK_EVERY = 256 };

typedef enum { GOES_ON, LACKS_PIPS, LACKS_ROOM, FINISHED } Fate;

typedef struct {
    StoneSet untried;
    Place place;
    int32_t rank; /* of the place */
    bool decided; /* there was a choice */
} Frame;

typedef struct {
    const Outlook *outlook;
    const SolveOptions *options;
    Answer *answer;
    Story story;
    Stock left;
    LIST(Frame) frames;
    int32_t to_beat; /* lengths are of the whole chain */
    int32_t ceiling;
    bool cramped; /* room has run short before, so it is worth measuring */
    int64_t weights[PIPS];
    Failure *failures;
} Search;

static int32_t open_end(const Search *search) {
    const int32_t frames = search->frames.count;
    return frames > 0 ? search->frames.at[frames - 1].place.far : search->outlook->end;
}

static int32_t open_pips(const Search *search) {
    return pips_at(&search->story.position, open_end(search));
}

static int32_t length(const Search *search) {
    return search->outlook->laid + search->frames.count;
}

static void lay(Search *search, Frame frame, Stone stone) {
    Statistics *statistics = &search->answer->statistics;
    frame.untried &= ~stone_bit(stone);
    story_lay(&search->story, open_end(search), frame.place, stone);
    stock_add(&search->left, stone, -1);
    LIST_PUSH(&search->frames, frame);
    search->story.depth += frame.decided;
    statistics->nodes += frame.decided;
    statistics->propagations += !frame.decided;
    statistics->deepest = larger(statistics->deepest, search->story.depth);
}

static Stone pick(const Search *search, StoneSet stones) {
    return preferred_stone(&search->left, stones, search->options->heuristic, search->weights);
}

static void decide(Search *search, Frame frame, Stone stone, const char *why) {
    const int32_t end = open_end(search);
    frame.decided = true;
    lay(search, frame, stone);
    if (search->story.observer != NULL)
        story_tell(&search->story, EVENT_DECISION, end, "Try %d-%d on %s and %s, %s.", stone.near,
                   stone.far, site_name(&search->story.position, frame.place.near).text,
                   site_name(&search->story.position, frame.place.far).text, why);
}

static void branch(Search *search, Frame frame) {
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
    story_tell(&search->story, EVENT_PROPAGATION, end, "Lay %d-%d: %s.", stone.near, stone.far,
               forced);
}

/* True if the chain is the best so far, and so kept. */
static bool keep_if_better(Search *search) {
    if (length(search) <= search->to_beat)
        return false;
    search->to_beat = length(search);
    answer_keep(search->answer, &search->story.position, length(search));
    story_tell_solution(&search->story, search->outlook->puzzle);
    return true;
}

static bool falls_short(Search *search, int32_t more, const char *why) {
    const int32_t most = length(search) + more;
    const bool found = search->answer->found;
    if (most <= search->to_beat)
        story_tell(&search->story, found ? EVENT_BOUND : EVENT_CONFLICT, open_end(search),
                   "%s %d stone%s at most, and %s %d.", why, most, plural(most),
                   found ? "the best so far has" : "it needs", search->to_beat + !found);
    return most <= search->to_beat;
}

static void blame_stranded_pips(Search *search) {
    for (int32_t pips = 0; pips < PIPS; pips++)
        search->weights[pips] += stock_matches(&search->left, pips) != 0;
}

static Fate dead_end(Search *search, Fate fate) {
    const int32_t end = open_end(search);
    if (fate == LACKS_PIPS && end != NO_CELL)
        story_tell(&search->story, EVENT_CONFLICT, end, "No stone with a %d is left.",
                   open_pips(search));
    else
        story_tell(&search->story, EVENT_CONFLICT, end, "No further stone can be laid here.");
    keep_if_better(search);
    return fate;
}

static Fate apply_bounds(Search *search) {
    const int32_t end = open_end(search);
    const int32_t pips = open_pips(search);
    if (end == NO_CELL)
        return GOES_ON;
    if (search->failures != NULL && failures_have(search->failures, &search->left, pips)) {
        story_tell(&search->story, search->answer->found ? EVENT_BOUND : EVENT_CONFLICT, end,
                   "The same stones in another order have led here before, and no further.");
        return LACKS_PIPS;
    }
    if (search->options->no_implied)
        return GOES_ON;
    if (falls_short(search, length_by_pairing(&search->left, pips),
                    "The stones within reach and their odd pips allow this chain"))
        return LACKS_PIPS;
    if (search->cramped && falls_short(search, route_bound(&search->story.position, end),
                                       "The free cells within reach allow this chain"))
        return LACKS_ROOM;
    return GOES_ON;
}

static Fate go_deeper(Search *search) {
    if (length(search) == search->ceiling && keep_if_better(search))
        return FINISHED;
    Frame frame = {.untried = matching_stones(&search->left, open_pips(search))};
    if (frame.untried == 0)
        return dead_end(search, LACKS_PIPS);
    if (!ranked_place(&search->story.position, open_end(search), &frame.rank, &frame.place))
        return dead_end(search, LACKS_ROOM);
    const Fate fate = apply_bounds(search);
    if (fate == GOES_ON)
        branch(search, frame);
    return fate;
}

/* Takes back one stone, and tries the next thing in its stead if that could help. */
static Fate go_back(Search *search, Fate fate) {
    if (search->frames.count == 0)
        return FINISHED;
    Story *story = &search->story;
    Frame frame = search->frames.at[--search->frames.count];
    const Stone stone = {pips_at(&story->position, frame.place.near),
                         pips_at(&story->position, frame.place.far)};
    const int32_t end = open_end(search);
    story_take_back(story, end, frame.place);
    stock_add(&search->left, stone, 1);
    story->depth -= frame.decided;
    search->answer->statistics.backtracks += frame.decided;
    frame.rank += fate == LACKS_ROOM;
    if (fate == LACKS_PIPS && frame.untried != 0) {
        story_tell(story, EVENT_BACKTRACK, end, "Go back to before %d-%d, for another stone.",
                   stone.near, stone.far);
        decide(search, frame, pick(search, frame.untried), "the next stone that fits");
    } else if (fate == LACKS_ROOM &&
               ranked_place(&story->position, end, &frame.rank, &frame.place)) {
        story_tell(story, EVENT_BACKTRACK, end, "Go back to before %d-%d, for another place.",
                   stone.near, stone.far);
        decide(search, frame, stone, "the next place that is free");
    } else {
        if (fate == LACKS_PIPS && search->failures != NULL && end != NO_CELL)
            failures_add(search->failures, &search->left, stone.near);
        return fate;
    }
    return GOES_ON;
}

/* No chain is longer than this, or needs to be. */
static int32_t find_ceiling(const Outlook *outlook, bool implied) {
    const Grid *position = &outlook->puzzle->position;
    int32_t stones = implied ? 0 : outlook->left.total;
    for (int32_t pips = 0; pips < PIPS; pips++)
        if (outlook->pips == NO_PIPS || outlook->pips == pips)
            stones = larger(stones, length_by_pairing(&outlook->left, pips));
    const int32_t room =
        implied ? route_bound(position, outlook->end) : grid_count(position, SYMBOL_EMPTY) / 2;
    const int32_t wanted = outlook->puzzle->goal.kind == GOAL_MOST ? room : outlook->fewest;
    return outlook->laid + smaller(stones, smaller(room, wanted));
}

/* False if stopped. Measuring the room takes long on a large board, so then every step asks. */
static bool explore(Search *search, Control *control) {
    if (falls_short(search, search->ceiling - length(search), "The stones and cells allow"))
        return true;
    Fate fate = GOES_ON;
    for (int64_t steps = 0; fate != FINISHED; steps++) {
        if (steps % CHECK_EVERY == 0 && search->answer->found)
            control_report(control, -1, "best so far: %d stones", search->answer->value);
        if ((steps % CHECK_EVERY == 0 || search->cramped || search->story.observer != NULL) &&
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
    const Outlook outlook = outlook_of(puzzle);
    Answer answer = {.method = "search"};
    Search search = {.outlook = &outlook,
                     .options = options,
                     .answer = &answer,
                     .story = {.observer = observer,
                               .answer = &answer,
                               .position = grid_copy(&puzzle->position)},
                     .left = outlook.left,
                     .to_beat = outlook.laid + outlook.fewest - 1,
                     .failures = options->no_symmetry_breaking ? NULL : failures_new()};
    bool finished = true;
    if (outlook.most < 0) {
        story_tell(&search.story, EVENT_CONFLICT, outlook.end, "The chain breaks a rule already.");
    } else {
        search.ceiling = find_ceiling(&outlook, !options->no_implied);
        finished = explore(&search, control);
    }
    if (finished)
        answer.outcome = answer.found ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE;
    answer.bounded = !finished && puzzle->goal.kind == GOAL_MOST;
    answer.bound = search.ceiling;
    story_end(&search.story, puzzle);
    LIST_FREE(&search.frames);
    free(search.failures);
    return answer;
}
