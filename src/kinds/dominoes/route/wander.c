#include "kinds/dominoes/route/paths.h"

#include "core/numbers.h"
#include "core/random.h"

enum { FIRST_LOOK = 16, LOOKS_PER_SQUARE = 16, CHECK_EVERY = 1 << 16 };

typedef struct {
    Yard *yard; /* the path's squares are closed in it */
    Control *control;
    int32_t wanted;
    IntList path;
    int32_t *rank; /* of a square in the path, from 1 */
    Random random;
    bool shuffled; /* ties are broken at random, and not by going straight on */
    int64_t looks; /* how many more squares may be flooded to tell rooms from pockets */
    int64_t spent;
    int64_t checked;
    bool stopped;
} Walk;

static bool spend(Walk *walk, int64_t work) {
    walk->spent += work;
    if (walk->spent - walk->checked >= CHECK_EVERY) {
        walk->checked = walk->spent;
        walk->stopped = control_stopped(walk->control);
    }
    return !walk->stopped;
}

static int32_t head(const Walk *walk) {
    return walk->path.at[walk->path.count - 1];
}

static void advance(Walk *walk, int32_t square) {
    LIST_PUSH(&walk->path, square);
    walk->rank[square] = walk->path.count;
    walk->yard->open[square] = false;
}

static void retreat_to(Walk *walk, int32_t length) {
    for (; walk->path.count > length; walk->path.count--) {
        walk->rank[head(walk)] = 0;
        walk->yard->open[head(walk)] = true;
    }
}

static int32_t exits(const Yard *yard, int32_t square) {
    int32_t count = 0;
    for (Direction way = RIGHT; way < DIRECTION_COUNT; way++)
        count += yard->open[square + yard->step[way]];
    return count;
}

/* False if the square's open neighbours are joined round its corners. */
static bool may_divide(const Yard *yard, int32_t square) {
    int32_t groups = exits(yard, square);
    for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
        const int32_t side = square + yard->step[way];
        const int32_t turn = yard->step[(way + 1) % DIRECTION_COUNT];
        groups -= yard->open[side] && yard->open[side + turn] && yard->open[square + turn];
    }
    return groups > 1;
}

/* How many squares lie each way, counted just far enough to tell which way has most. */
static void measure_rooms(Walk *walk, int32_t rooms[DIRECTION_COUNT]) {
    Yard *yard = walk->yard;
    for (int32_t limit = FIRST_LOOK;; limit *= 4) {
        int32_t unfinished = 0;
        bool known[DIRECTION_COUNT] = {false};
        for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
            if (known[way] || !yard->open[head(walk) + yard->step[way]])
                continue;
            const int32_t room = yard_flood(yard, head(walk) + yard->step[way], limit);
            unfinished += room == limit;
            walk->looks -= room;
            spend(walk, room);
            for (Direction other = way; other < DIRECTION_COUNT; other++) {
                if (yard_was_flooded(yard, head(walk) + yard->step[other])) {
                    known[other] = true;
                    rooms[other] = room;
                }
            }
        }
        if (unfinished < 2 || walk->looks < 0 || limit > walk->wanted - walk->path.count)
            return;
    }
}

/* Into the largest room, and there to the square with the fewest exits, as that is the one most
 * likely to be cut off (Warnsdorff's rule). */
static Direction choose_way(Walk *walk, Direction straight) {
    const Yard *yard = walk->yard;
    int32_t rooms[DIRECTION_COUNT] = {0};
    if (may_divide(yard, head(walk)))
        measure_rooms(walk, rooms);
    Direction best = DIRECTION_COUNT;
    int32_t best_score = INT32_MIN;
    const int32_t first =
        walk->shuffled ? random_below(&walk->random, DIRECTION_COUNT) : (int32_t)straight;
    for (int32_t turn = 0; turn < DIRECTION_COUNT; turn++) {
        const Direction way = (Direction)((first + turn) % DIRECTION_COUNT);
        const int32_t next = head(walk) + yard->step[way];
        if (yard->open[next] && DIRECTION_COUNT * rooms[way] - exits(yard, next) > best_score) {
            best_score = DIRECTION_COUNT * rooms[way] - exits(yard, next);
            best = way;
        }
    }
    return best;
}

static void grow(Walk *walk) {
    for (Direction way = RIGHT; walk->path.count < walk->wanted && spend(walk, DIRECTION_COUNT);) {
        way = choose_way(walk, way);
        if (way == DIRECTION_COUNT)
            return;
        advance(walk, head(walk) + walk->yard->step[way]);
    }
}

/* The step to two open squares that lie beside two neighbours, or 0. */
static int32_t room_beside(const Yard *yard, int32_t a, int32_t b) {
    const int32_t side = abs(a - b) == 1 ? yard->stride : 1;
    if (yard->open[a + side] && yard->open[b + side])
        return side;
    return yard->open[a - side] && yard->open[b - side] ? -side : 0;
}

/* Bends the path through every pair of open squares that lies alongside it. */
static void widen(Walk *walk) {
    IntList ahead = {0};
    while (walk->path.count > 1) {
        const int32_t square = walk->path.at[--walk->path.count];
        LIST_PUSH(&ahead, square);
    }
    while (ahead.count > 0) {
        const int32_t next = ahead.at[ahead.count - 1];
        const bool too_short = walk->path.count + ahead.count < walk->wanted && spend(walk, 1);
        const int32_t side = too_short ? room_beside(walk->yard, head(walk), next) : 0;
        if (side == 0) {
            advance(walk, ahead.at[--ahead.count]);
            continue;
        }
        walk->yard->open[next + side] = walk->yard->open[head(walk) + side] = false;
        LIST_PUSH(&ahead, next + side);
        LIST_PUSH(&ahead, head(walk) + side);
    }
    LIST_FREE(&ahead);
}

static void reverse_from(Walk *walk, int32_t first) {
    int32_t *path = walk->path.at;
    spend(walk, DIRECTION_COUNT + (walk->path.count - first) / 8);
    for (int32_t last = walk->path.count - 1; first < last; first++, last--) {
        const int32_t square = path[first];
        path[first] = path[last];
        path[last] = square;
        walk->rank[path[first]] = first + 1;
        walk->rank[path[last]] = last + 1;
    }
}

static int32_t distance(const Yard *yard, int32_t a, int32_t b) {
    return abs(a / yard->stride - b / yard->stride) + abs(a % yard->stride - b % yard->stride);
}

/* Joins the head to an earlier square beside it, and cuts the path just after that one: the same
 * squares, with a new head (Posa's rotation). It leans towards `target`. */
static bool rotate(Walk *walk, int32_t target) {
    int32_t best = 0;
    int32_t best_score = INT32_MAX;
    for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
        const int32_t rank = walk->rank[head(walk) + walk->yard->step[way]];
        if (rank == 0 || rank >= walk->path.count - 1)
            continue;
        const int32_t score =
            distance(walk->yard, walk->path.at[rank], target) + random_below(&walk->random, 8);
        if (score < best_score) {
            best_score = score;
            best = rank;
        }
    }
    if (best > 0)
        reverse_from(walk, best);
    return best > 0;
}

/* An open square beside the path, or else the head. */
static int32_t pick_target(Walk *walk) {
    const int32_t first = random_below(&walk->random, walk->path.count);
    for (int32_t i = 0; i < walk->path.count && spend(walk, 1); i++) {
        const int32_t square = walk->path.at[(first + i) % walk->path.count];
        for (Direction way = RIGHT; way < DIRECTION_COUNT; way++)
            if (walk->yard->open[square + walk->yard->step[way]])
                return square + walk->yard->step[way];
    }
    return head(walk);
}

static void remember(const Walk *walk, IntList *best) {
    if (walk->path.count <= best->count)
        return;
    best->count = 0;
    for (int32_t i = 0; i < walk->path.count; i++)
        LIST_PUSH(best, walk->path.at[i]);
}

/* Cuts off a tail, short more often than long, and leads the head to a square it has missed. */
static void make_excursion(Walk *walk, IntList *best) {
    Random *random = &walk->random;
    if (walk->yard->start == NO_CELL && random_below(random, 2) == 0)
        reverse_from(walk, 0);
    int32_t longest_cut = 1;
    while (longest_cut < walk->path.count && random_below(random, 3) > 0)
        longest_cut *= 2;
    retreat_to(walk, larger(1, walk->path.count - random_below(random, longest_cut)));
    const int32_t target = pick_target(walk);
    const int32_t turns = random_below(random, 8 + 4 * distance(walk->yard, head(walk), target));
    for (int32_t i = 0; i < turns && walk->yard->open[target] && !walk->stopped; i++) {
        if (!rotate(walk, target))
            break;
        grow(walk);
    }
    widen(walk);
    grow(walk);
    remember(walk, best);
}

static void restore(Walk *walk, const IntList *path) {
    retreat_to(walk, 0);
    for (int32_t i = 0; i < path->count; i++)
        advance(walk, path->at[i]);
}

void yard_wander(Yard *yard, int32_t wanted, int64_t work, Control *control, IntList *best) {
    Walk walk = {.yard = yard,
                 .control = control,
                 .wanted = wanted,
                 .rank = NEW(int32_t, yard->size),
                 .random = random_seeded((uint64_t)work, 0),
                 .looks = (int64_t)LOOKS_PER_SQUARE * yard->size + work};
    restore(&walk, best);
    grow(&walk);
    widen(&walk);
    remember(&walk, best);
    walk.shuffled = true;
    for (walk.spent = walk.checked = 0; best->count < wanted && walk.spent < work;) {
        if (!spend(&walk, DIRECTION_COUNT))
            break;
        make_excursion(&walk, best);
        if (walk.path.count < best->count && random_below(&walk.random, 16) == 0)
            restore(&walk, best);
    }
    retreat_to(&walk, 0);
    free(walk.rank);
    LIST_FREE(&walk.path);
}
