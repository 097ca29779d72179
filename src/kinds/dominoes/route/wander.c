/* Local search for a long path. */
#include "core/numbers.h"
#include "kinds/dominoes/route/paths.h"
#include "kinds/dominoes/route/walk.h"

#include <string.h>

enum { LOOKS_PER_SQUARE = 16 };

static void reverse_from(Walk *walk, int32_t first) {
    int32_t *path = walk->path.at;
    walk_spend(walk, DIRECTION_COUNT + (walk->path.count - first) / 8);
    for (int32_t last = walk->path.count - 1; first < last; first++, last--) {
        const int32_t square = path[first];
        path[first] = path[last];
        path[last] = square;
        walk->rank[path[first]] = first + 1;
        walk->rank[path[last]] = last + 1;
    }
}

/* Measures the way to the target round the obstacles, of which the path is not one. */
static void aim_at(Walk *walk, int32_t target) {
    Yard *yard = walk->yard;
    IntList *queue = &yard->flooded;
    memset(walk->distance, 0, (size_t)yard->size * sizeof(int32_t));
    walk->distance[target] = 1;
    queue->count = 0;
    LIST_PUSH(queue, target);
    for (int32_t i = 0; i < queue->count && walk_spend(walk, 1); i++) {
        for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
            const int32_t next = queue->at[i] + yard->step[way];
            if (walk->distance[next] == 0 && (yard->open[next] || walk->rank[next] > 0)) {
                walk->distance[next] = walk->distance[queue->at[i]] + 1;
                LIST_PUSH(queue, next);
            }
        }
    }
}

static int32_t steps_to_go(const Walk *walk) {
    return walk->distance[walk_head(walk)] - 1;
}

/* Joins the head to an earlier square beside it, and cuts the path just after that one: the same
 * squares, with a new head (Posa's rotation). It leans towards the target. */
static bool rotate(Walk *walk) {
    int32_t best = 0;
    int32_t best_score = INT32_MAX;
    for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
        const int32_t rank = walk->rank[walk_head(walk) + walk->yard->step[way]];
        if (rank == 0 || rank >= walk->path.count - 1)
            continue;
        const int32_t score = walk->distance[walk->path.at[rank]] + random_below(&walk->random, 8);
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
    for (int32_t i = 0; i < walk->path.count && walk_spend(walk, 1); i++) {
        const int32_t square = walk->path.at[(first + i) % walk->path.count];
        for (Direction way = RIGHT; way < DIRECTION_COUNT; way++)
            if (walk->yard->open[square + walk->yard->step[way]])
                return square + walk->yard->step[way];
    }
    return walk_head(walk);
}

/* An equally long path replaces the best, so that the search drifts on. */
static void remember(const Walk *walk, IntList *best) {
    if (walk->path.count < best->count)
        return;
    best->count = 0;
    for (int32_t i = 0; i < walk->path.count; i++)
        LIST_PUSH(best, walk->path.at[i]);
}

static int32_t patience(const Walk *walk) {
    return 32 + 16 * steps_to_go(walk);
}

static void fetch_missed_square(Walk *walk) {
    const int32_t target = pick_target(walk);
    aim_at(walk, target);
    for (int32_t turns = random_below(&walk->random, patience(walk));
         turns > 0 && walk->yard->open[target] && !walk->stopped && rotate(walk); turns--)
        walk_grow(walk);
}

/* Short more often than long. */
static int32_t pick_cut(Walk *walk) {
    int32_t longest = 1;
    while (longest < walk->path.count && random_below(&walk->random, 4) > 0)
        longest *= 2;
    return larger(1, walk->path.count - random_below(&walk->random, longest));
}

static bool steer_beside(Walk *walk, int32_t target) {
    aim_at(walk, target);
    if (steps_to_go(walk) % 2 == 0 && walk->path.count > 1)
        walk_retreat_to(walk, walk->path.count - 1); /* rotations keep the head's colour */
    int32_t turns = 2 * patience(walk);
    while (steps_to_go(walk) > 1)
        if (turns-- == 0 || walk->stopped || !rotate(walk))
            return false;
    return steps_to_go(walk) == 1;
}

/* A head that lies in a dead end cannot rotate. So the tail waits where it is, while the rest
 * fetches two squares and comes back to it. */
static void make_detour(Walk *walk, int32_t cut) {
    const int32_t length = walk->path.count - cut;
    int32_t *tail = COPY(int32_t, &walk->path.at[cut], length);
    walk_retreat_to(walk, cut);
    for (int32_t i = 0; i < length; i++)
        walk->yard->open[tail[i]] = false;
    fetch_missed_square(walk);
    fetch_missed_square(walk);
    const bool rejoined = steer_beside(walk, tail[0]);
    for (int32_t i = 0; i < length; i++) {
        walk->yard->open[tail[i]] = true;
        if (rejoined)
            walk_advance(walk, tail[i]);
    }
    free(tail);
}

static void make_excursion(Walk *walk) {
    if (walk->yard->start == NO_CELL && random_below(&walk->random, 2) == 0)
        reverse_from(walk, 0);
    const int32_t cut = pick_cut(walk);
    if (cut < walk->path.count && random_below(&walk->random, 2) == 0) {
        make_detour(walk, cut);
    } else {
        walk_retreat_to(walk, cut);
        fetch_missed_square(walk);
    }
    walk_widen(walk);
    walk_grow(walk);
}

static void restore(Walk *walk, const IntList *path) {
    walk_retreat_to(walk, 0);
    for (int32_t i = 0; i < path->count; i++)
        walk_advance(walk, path->at[i]);
}

void yard_wander(Yard *yard, int32_t wanted, int64_t work, Control *control, IntList *best) {
    Walk walk = {.yard = yard,
                 .control = control,
                 .wanted = wanted,
                 .rank = NEW(int32_t, yard->size),
                 .distance = NEW(int32_t, yard->size),
                 .random = random_seeded((uint64_t)work, 0),
                 .looks = (int64_t)LOOKS_PER_SQUARE * yard->size + work};
    restore(&walk, best);
    walk_grow(&walk);
    walk_widen(&walk);
    remember(&walk, best);
    walk.shuffled = true;
    for (walk.spent = walk.checked = 0; best->count < wanted && walk.spent < work;) {
        if (!walk_spend(&walk, DIRECTION_COUNT))
            break;
        make_excursion(&walk);
        remember(&walk, best);
        if (walk.path.count < best->count && random_below(&walk.random, 4) == 0)
            restore(&walk, best);
    }
    walk_retreat_to(&walk, 0);
    free(walk.rank);
    free(walk.distance);
    LIST_FREE(&walk.path);
}
