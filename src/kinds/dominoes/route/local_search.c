/* Local search for a long path: grow it greedily, then cut, rotate and widen it at random. */
#include "core/numbers.h"
#include "core/random.h"
#include "kinds/dominoes/route/paths.h"
#include "solve/budget.h"

#include <assert.h>
#include <string.h>

enum { FIRST_LOOK = 16, LOOKS_PER_SQUARE = 16 };

typedef struct {
    PaddedGrid *grid;
    bool *open; /* the grid's: the path's squares are closed in it */
    int32_t wanted;
    IntList path;
    int32_t *rank;     /* of a square in the path, from 1 */
    int32_t *distance; /* of a square from the target, plus 1 */
    Random random;
    bool shuffled; /* ties are broken at random, and not by going straight on */
    int64_t looks; /* how many more squares may be flooded to tell rooms from pockets */
    Budget budget; /* a tick is one square looked at */
} PathSearch;

static int32_t head(const PathSearch *search) {
    assert(search->path.at != NULL && search->path.count > 0);
    return search->path.at[search->path.count - 1];
}

/* False once the Control has stopped the search. */
static bool spend(PathSearch *search, int64_t ticks) {
    return budget_spend(&search->budget, ticks);
}

/* The square next to the head. */
static int32_t beside(const PathSearch *search, Direction way) {
    return head(search) + search->grid->step[way];
}

/* From 0 to bound - 1. */
static int32_t draw(PathSearch *search, int32_t bound) {
    return random_below(&search->random, bound);
}

static void advance(PathSearch *search, int32_t square) {
    LIST_PUSH(&search->path, square);
    search->rank[square] = search->path.count;
    search->open[square] = false;
}

static void retreat_to(PathSearch *search, int32_t length) {
    for (; search->path.count > length; search->path.count--) {
        search->rank[head(search)] = 0;
        search->open[head(search)] = true;
    }
}

static int32_t exits(const PaddedGrid *grid, int32_t square) {
    int32_t count = 0;
    for (Direction way = RIGHT; way < DIRECTION_COUNT; way++)
        count += grid->open[square + grid->step[way]];
    return count;
}

/* False if the square's open neighbours are joined round its corners. */
static bool may_divide(const PaddedGrid *grid, int32_t square) {
    int32_t groups = exits(grid, square);
    for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
        const int32_t side = square + grid->step[way];
        const int32_t turn = grid->step[(way + 1) % DIRECTION_COUNT];
        groups -= grid->open[side] && grid->open[side + turn] && grid->open[square + turn];
    }
    return groups > 1;
}

/* How many squares lie each way, counted just far enough to tell which way has most. */
static void measure_rooms(PathSearch *search, int32_t rooms[DIRECTION_COUNT]) {
    PaddedGrid *grid = search->grid;
    for (int32_t limit = FIRST_LOOK;; limit *= 4) {
        int32_t unfinished = 0;
        bool known[DIRECTION_COUNT] = {false};
        for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
            if (known[way] || !grid->open[beside(search, way)])
                continue;
            const int32_t room = padded_flood(grid, beside(search, way), limit);
            unfinished += room == limit;
            search->looks -= room;
            spend(search, room);
            for (Direction other = way; other < DIRECTION_COUNT; other++) {
                if (padded_was_flooded(grid, beside(search, other))) {
                    known[other] = true;
                    rooms[other] = room;
                }
            }
        }
        if (unfinished < 2 || search->looks < 0 || limit > search->wanted - search->path.count)
            return;
    }
}

/* Into the largest room, and there to the square with the fewest exits, as that is the one most
 * likely to be cut off (Warnsdorff's rule). */
static Direction choose_way(PathSearch *search, Direction straight) {
    const PaddedGrid *grid = search->grid;
    int32_t rooms[DIRECTION_COUNT] = {0};
    if (may_divide(grid, head(search)))
        measure_rooms(search, rooms);
    Direction best = DIRECTION_COUNT;
    int32_t best_score = INT32_MIN;
    const int32_t first = search->shuffled ? draw(search, DIRECTION_COUNT) : (int32_t)straight;
    for (int32_t turn = 0; turn < DIRECTION_COUNT; turn++) {
        const Direction way = (Direction)((first + turn) % DIRECTION_COUNT);
        const int32_t next = beside(search, way);
        const int32_t score =
            grid->open[next] ? DIRECTION_COUNT * rooms[way] - exits(grid, next) : INT32_MIN;
        if (score > best_score) {
            best_score = score;
            best = way;
        }
    }
    return best;
}

/* Goes on greedily, until the path is stuck or long enough. */
static void grow(PathSearch *search) {
    for (Direction way = RIGHT;
         search->path.count < search->wanted && spend(search, DIRECTION_COUNT);) {
        way = choose_way(search, way);
        if (way == DIRECTION_COUNT)
            return;
        advance(search, beside(search, way));
    }
}

/* The step to two open squares that lie beside two neighbours, or 0. */
static int32_t room_beside(const PaddedGrid *grid, int32_t a, int32_t b) {
    const int32_t side = abs(a - b) == 1 ? grid->stride : 1;
    if (grid->open[a + side] && grid->open[b + side])
        return side;
    return grid->open[a - side] && grid->open[b - side] ? -side : 0;
}

/* Bends the path through every pair of open squares that lies alongside it. */
static void widen(PathSearch *search) {
    IntList ahead = {0};
    while (search->path.count > 1)
        LIST_PUSH(&ahead, search->path.at[--search->path.count]);
    while (ahead.count > 0) {
        const int32_t next = ahead.at[ahead.count - 1];
        const bool too_short =
            search->path.count + ahead.count < search->wanted && spend(search, 1);
        const int32_t side = too_short ? room_beside(search->grid, head(search), next) : 0;
        if (side == 0) {
            advance(search, ahead.at[--ahead.count]);
            continue;
        }
        search->open[next + side] = search->open[head(search) + side] = false;
        LIST_PUSH(&ahead, next + side);
        LIST_PUSH(&ahead, head(search) + side);
    }
    LIST_FREE(&ahead);
}

static void reverse_from(PathSearch *search, int32_t first) {
    int32_t *path = search->path.at;
    spend(search, DIRECTION_COUNT + (search->path.count - first) / 8);
    for (int32_t last = search->path.count - 1; first < last; first++, last--) {
        SWAP(path[first], path[last]);
        search->rank[path[first]] = first + 1;
        search->rank[path[last]] = last + 1;
    }
}

/* Measures the way to the target round the obstacles, of which the path is not one. */
static void aim_at(PathSearch *search, int32_t target) {
    PaddedGrid *grid = search->grid;
    IntList *queue = &grid->flooded;
    memset(search->distance, 0, (size_t)grid->size * sizeof(int32_t));
    search->distance[target] = 1;
    queue->count = 0;
    LIST_PUSH(queue, target);
    for (int32_t i = 0; i < queue->count && spend(search, 1); i++) {
        for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
            const int32_t next = queue->at[i] + grid->step[way];
            if (search->distance[next] == 0 && (grid->open[next] || search->rank[next] > 0)) {
                search->distance[next] = search->distance[queue->at[i]] + 1;
                LIST_PUSH(queue, next);
            }
        }
    }
}

static int32_t steps_to_go(const PathSearch *search) {
    return search->distance[head(search)] - 1;
}

/* Joins the head to an earlier square beside it, and cuts the path just after that one: the same
 * squares, with a new head (Posa's rotation). It leans towards the target. */
static bool rotate(PathSearch *search) {
    int32_t best = 0;
    int32_t best_score = INT32_MAX;
    for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
        const int32_t rank = search->rank[beside(search, way)];
        if (rank == 0 || rank >= search->path.count - 1)
            continue;
        const int32_t score = search->distance[search->path.at[rank]] + draw(search, 8);
        if (score < best_score) {
            best_score = score;
            best = rank;
        }
    }
    if (best > 0)
        reverse_from(search, best);
    return best > 0;
}

/* An open square beside the path, or else the head. */
static int32_t pick_target(PathSearch *search) {
    const int32_t first = draw(search, search->path.count);
    for (int32_t i = 0; i < search->path.count && spend(search, 1); i++) {
        const int32_t square = search->path.at[(first + i) % search->path.count];
        for (Direction way = RIGHT; way < DIRECTION_COUNT; way++)
            if (search->open[square + search->grid->step[way]])
                return square + search->grid->step[way];
    }
    return head(search);
}

/* An equally long path replaces the best, so that the search drifts on. */
static void remember(const PathSearch *search, IntList *best) {
    if (search->path.count < best->count)
        return;
    best->count = 0;
    int_list_append(best, &search->path);
}

static int32_t most_rotations(const PathSearch *search) {
    return 32 + 16 * steps_to_go(search);
}

static void fetch_missed_square(PathSearch *search) {
    const int32_t target = pick_target(search);
    aim_at(search, target);
    for (int32_t turns = draw(search, most_rotations(search));
         turns > 0 && search->open[target] && !budget_is_spent(&search->budget) && rotate(search);
         turns--)
        grow(search);
}

/* Short more often than long. */
static int32_t pick_cut(PathSearch *search) {
    int32_t longest = 1;
    while (longest < search->path.count && draw(search, 4) > 0)
        longest *= 2;
    return larger(1, search->path.count - draw(search, longest));
}

static bool steer_beside(PathSearch *search, int32_t target) {
    aim_at(search, target);
    if (steps_to_go(search) % 2 == 0 && search->path.count > 1)
        retreat_to(search, search->path.count - 1); /* rotations keep the head's colour */
    int32_t turns = 2 * most_rotations(search);
    while (steps_to_go(search) > 1)
        if (turns-- == 0 || budget_is_spent(&search->budget) || !rotate(search))
            return false;
    return steps_to_go(search) == 1;
}

/* A head that lies in a dead end cannot rotate. So the tail waits where it is, while the rest
 * fetches two squares and comes back to it. */
static void make_detour(PathSearch *search, int32_t cut) {
    const int32_t length = search->path.count - cut;
    int32_t *tail = COPY(int32_t, &search->path.at[cut], length);
    retreat_to(search, cut);
    for (int32_t i = 0; i < length; i++)
        search->open[tail[i]] = false;
    fetch_missed_square(search);
    fetch_missed_square(search);
    const bool rejoined = steer_beside(search, tail[0]);
    for (int32_t i = 0; i < length; i++) {
        search->open[tail[i]] = true;
        if (rejoined)
            advance(search, tail[i]);
    }
    free(tail);
}

static void perturb(PathSearch *search) {
    if (search->grid->start == NO_CELL && draw(search, 2) == 0)
        reverse_from(search, 0);
    const int32_t cut = pick_cut(search);
    if (cut < search->path.count && draw(search, 2) == 0) {
        make_detour(search, cut);
    } else {
        retreat_to(search, cut);
        fetch_missed_square(search);
    }
    widen(search);
    grow(search);
}

static void restore(PathSearch *search, const IntList *path) {
    retreat_to(search, 0);
    for (int32_t i = 0; i < path->count; i++)
        advance(search, path->at[i]);
}

void path_by_local_search(PaddedGrid *grid, int32_t wanted, int64_t ticks, Control *control,
                          IntList *best) {
    PathSearch search = {.grid = grid,
                         .open = grid->open,
                         .budget = budget_of(control, UNLIMITED_TICKS),
                         .wanted = wanted,
                         .rank = NEW(int32_t, grid->size),
                         .distance = NEW(int32_t, grid->size),
                         .random = random_seeded((uint64_t)ticks, 0),
                         .looks = (int64_t)LOOKS_PER_SQUARE * grid->size + ticks};
    restore(&search, best);
    grow(&search);
    widen(&search);
    remember(&search, best);
    search.shuffled = true;
    const int64_t last = search.budget.left - ticks;
    while (best->count < wanted && search.budget.left > last && spend(&search, DIRECTION_COUNT)) {
        perturb(&search);
        remember(&search, best);
        if (search.path.count < best->count && draw(&search, 4) == 0)
            restore(&search, best);
    }
    retreat_to(&search, 0);
    free(search.rank);
    free(search.distance);
    LIST_FREE(&search.path);
}
