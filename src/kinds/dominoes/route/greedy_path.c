#include "kinds/dominoes/route/greedy_path.h"

enum { FIRST_LOOK = 16 };

void greedy_advance(GreedyPath *greedy, int32_t square) {
    LIST_PUSH(&greedy->path, square);
    greedy->rank[square] = greedy->path.count;
    greedy->grid->open[square] = false;
}

void greedy_retreat_to(GreedyPath *greedy, int32_t length) {
    for (; greedy->path.count > length; greedy->path.count--) {
        greedy->rank[greedy_head(greedy)] = 0;
        greedy->grid->open[greedy_head(greedy)] = true;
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
static void measure_rooms(GreedyPath *greedy, int32_t rooms[DIRECTION_COUNT]) {
    PaddedGrid *grid = greedy->grid;
    for (int32_t limit = FIRST_LOOK;; limit *= 4) {
        int32_t unfinished = 0;
        bool known[DIRECTION_COUNT] = {false};
        for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
            if (known[way] || !grid->open[greedy_head(greedy) + grid->step[way]])
                continue;
            const int32_t room = padded_flood(grid, greedy_head(greedy) + grid->step[way], limit);
            unfinished += room == limit;
            greedy->looks -= room;
            greedy_spend(greedy, room);
            for (Direction other = way; other < DIRECTION_COUNT; other++) {
                if (padded_was_flooded(grid, greedy_head(greedy) + grid->step[other])) {
                    known[other] = true;
                    rooms[other] = room;
                }
            }
        }
        if (unfinished < 2 || greedy->looks < 0 || limit > greedy->wanted - greedy->path.count)
            return;
    }
}

/* Into the largest room, and there to the square with the fewest exits, as that is the one most
 * likely to be cut off (Warnsdorff's rule). */
static Direction choose_way(GreedyPath *greedy, Direction straight) {
    const PaddedGrid *grid = greedy->grid;
    int32_t rooms[DIRECTION_COUNT] = {0};
    if (may_divide(grid, greedy_head(greedy)))
        measure_rooms(greedy, rooms);
    Direction best = DIRECTION_COUNT;
    int32_t best_score = INT32_MIN;
    const int32_t first =
        greedy->shuffled ? random_below(&greedy->random, DIRECTION_COUNT) : (int32_t)straight;
    for (int32_t turn = 0; turn < DIRECTION_COUNT; turn++) {
        const Direction way = (Direction)((first + turn) % DIRECTION_COUNT);
        const int32_t next = greedy_head(greedy) + grid->step[way];
        if (grid->open[next] && DIRECTION_COUNT * rooms[way] - exits(grid, next) > best_score) {
            best_score = DIRECTION_COUNT * rooms[way] - exits(grid, next);
            best = way;
        }
    }
    return best;
}

void greedy_grow(GreedyPath *greedy) {
    for (Direction way = RIGHT;
         greedy->path.count < greedy->wanted && greedy_spend(greedy, DIRECTION_COUNT);) {
        way = choose_way(greedy, way);
        if (way == DIRECTION_COUNT)
            return;
        greedy_advance(greedy, greedy_head(greedy) + greedy->grid->step[way]);
    }
}

/* The step to two open squares that lie beside two neighbours, or 0. */
static int32_t room_beside(const PaddedGrid *grid, int32_t a, int32_t b) {
    const int32_t side = abs(a - b) == 1 ? grid->stride : 1;
    if (grid->open[a + side] && grid->open[b + side])
        return side;
    return grid->open[a - side] && grid->open[b - side] ? -side : 0;
}

void greedy_widen(GreedyPath *greedy) {
    IntList ahead = {0};
    while (greedy->path.count > 1) {
        const int32_t square = greedy->path.at[--greedy->path.count];
        LIST_PUSH(&ahead, square);
    }
    while (ahead.count > 0) {
        const int32_t next = ahead.at[ahead.count - 1];
        const bool too_short =
            greedy->path.count + ahead.count < greedy->wanted && greedy_spend(greedy, 1);
        const int32_t side = too_short ? room_beside(greedy->grid, greedy_head(greedy), next) : 0;
        if (side == 0) {
            greedy_advance(greedy, ahead.at[--ahead.count]);
            continue;
        }
        greedy->grid->open[next + side] = greedy->grid->open[greedy_head(greedy) + side] = false;
        LIST_PUSH(&ahead, next + side);
        LIST_PUSH(&ahead, greedy_head(greedy) + side);
    }
    LIST_FREE(&ahead);
}
