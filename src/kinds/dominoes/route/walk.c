#include "kinds/dominoes/route/walk.h"

enum { FIRST_LOOK = 16, CHECK_EVERY = 1 << 16 };

bool walk_spend(Walk *walk, int64_t work) {
    walk->spent += work;
    if (walk->spent - walk->checked >= CHECK_EVERY) {
        walk->checked = walk->spent;
        walk->stopped = control_stopped(walk->control);
    }
    return !walk->stopped;
}

void walk_advance(Walk *walk, int32_t square) {
    LIST_PUSH(&walk->path, square);
    walk->rank[square] = walk->path.count;
    walk->yard->open[square] = false;
}

void walk_retreat_to(Walk *walk, int32_t length) {
    for (; walk->path.count > length; walk->path.count--) {
        walk->rank[walk_head(walk)] = 0;
        walk->yard->open[walk_head(walk)] = true;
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
            if (known[way] || !yard->open[walk_head(walk) + yard->step[way]])
                continue;
            const int32_t room = yard_flood(yard, walk_head(walk) + yard->step[way], limit);
            unfinished += room == limit;
            walk->looks -= room;
            walk_spend(walk, room);
            for (Direction other = way; other < DIRECTION_COUNT; other++) {
                if (yard_was_flooded(yard, walk_head(walk) + yard->step[other])) {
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
    if (may_divide(yard, walk_head(walk)))
        measure_rooms(walk, rooms);
    Direction best = DIRECTION_COUNT;
    int32_t best_score = INT32_MIN;
    const int32_t first =
        walk->shuffled ? random_below(&walk->random, DIRECTION_COUNT) : (int32_t)straight;
    for (int32_t turn = 0; turn < DIRECTION_COUNT; turn++) {
        const Direction way = (Direction)((first + turn) % DIRECTION_COUNT);
        const int32_t next = walk_head(walk) + yard->step[way];
        if (yard->open[next] && DIRECTION_COUNT * rooms[way] - exits(yard, next) > best_score) {
            best_score = DIRECTION_COUNT * rooms[way] - exits(yard, next);
            best = way;
        }
    }
    return best;
}

void walk_grow(Walk *walk) {
    for (Direction way = RIGHT;
         walk->path.count < walk->wanted && walk_spend(walk, DIRECTION_COUNT);) {
        way = choose_way(walk, way);
        if (way == DIRECTION_COUNT)
            return;
        walk_advance(walk, walk_head(walk) + walk->yard->step[way]);
    }
}

/* The step to two open squares that lie beside two neighbours, or 0. */
static int32_t room_beside(const Yard *yard, int32_t a, int32_t b) {
    const int32_t side = abs(a - b) == 1 ? yard->stride : 1;
    if (yard->open[a + side] && yard->open[b + side])
        return side;
    return yard->open[a - side] && yard->open[b - side] ? -side : 0;
}

void walk_widen(Walk *walk) {
    IntList ahead = {0};
    while (walk->path.count > 1) {
        const int32_t square = walk->path.at[--walk->path.count];
        LIST_PUSH(&ahead, square);
    }
    while (ahead.count > 0) {
        const int32_t next = ahead.at[ahead.count - 1];
        const bool too_short = walk->path.count + ahead.count < walk->wanted && walk_spend(walk, 1);
        const int32_t side = too_short ? room_beside(walk->yard, walk_head(walk), next) : 0;
        if (side == 0) {
            walk_advance(walk, ahead.at[--ahead.count]);
            continue;
        }
        walk->yard->open[next + side] = walk->yard->open[walk_head(walk) + side] = false;
        LIST_PUSH(&ahead, next + side);
        LIST_PUSH(&ahead, walk_head(walk) + side);
    }
    LIST_FREE(&ahead);
}
