/* Local search for a long path. */
#include "core/numbers.h"
#include "kinds/dominoes/route/greedy_path.h"
#include "kinds/dominoes/route/paths.h"

#include <string.h>

enum { LOOKS_PER_SQUARE = 16 };

static void reverse_from(GreedyPath *greedy, int32_t first) {
    int32_t *path = greedy->path.at;
    greedy_spend(greedy, DIRECTION_COUNT + (greedy->path.count - first) / 8);
    for (int32_t last = greedy->path.count - 1; first < last; first++, last--) {
        const int32_t square = path[first];
        path[first] = path[last];
        path[last] = square;
        greedy->rank[path[first]] = first + 1;
        greedy->rank[path[last]] = last + 1;
    }
}

/* Measures the way to the target round the obstacles, of which the path is not one. */
static void aim_at(GreedyPath *greedy, int32_t target) {
    PaddedGrid *grid = greedy->grid;
    IntList *queue = &grid->flooded;
    memset(greedy->distance, 0, (size_t)grid->size * sizeof(int32_t));
    greedy->distance[target] = 1;
    queue->count = 0;
    LIST_PUSH(queue, target);
    for (int32_t i = 0; i < queue->count && greedy_spend(greedy, 1); i++) {
        for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
            const int32_t next = queue->at[i] + grid->step[way];
            if (greedy->distance[next] == 0 && (grid->open[next] || greedy->rank[next] > 0)) {
                greedy->distance[next] = greedy->distance[queue->at[i]] + 1;
                LIST_PUSH(queue, next);
            }
        }
    }
}

static int32_t steps_to_go(const GreedyPath *greedy) {
    return greedy->distance[greedy_head(greedy)] - 1;
}

/* Joins the head to an earlier square beside it, and cuts the path just after that one: the same
 * squares, with a new head (Posa's rotation). It leans towards the target. */
static bool rotate(GreedyPath *greedy) {
    int32_t best = 0;
    int32_t best_score = INT32_MAX;
    for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
        const int32_t rank = greedy->rank[greedy_head(greedy) + greedy->grid->step[way]];
        if (rank == 0 || rank >= greedy->path.count - 1)
            continue;
        const int32_t score =
            greedy->distance[greedy->path.at[rank]] + random_below(&greedy->random, 8);
        if (score < best_score) {
            best_score = score;
            best = rank;
        }
    }
    if (best > 0)
        reverse_from(greedy, best);
    return best > 0;
}

/* An open square beside the path, or else the head. */
static int32_t pick_target(GreedyPath *greedy) {
    const int32_t first = random_below(&greedy->random, greedy->path.count);
    for (int32_t i = 0; i < greedy->path.count && greedy_spend(greedy, 1); i++) {
        const int32_t square = greedy->path.at[(first + i) % greedy->path.count];
        for (Direction way = RIGHT; way < DIRECTION_COUNT; way++)
            if (greedy->grid->open[square + greedy->grid->step[way]])
                return square + greedy->grid->step[way];
    }
    return greedy_head(greedy);
}

/* An equally long path replaces the best, so that the search drifts on. */
static void remember(const GreedyPath *greedy, IntList *best) {
    if (greedy->path.count < best->count)
        return;
    best->count = 0;
    for (int32_t i = 0; i < greedy->path.count; i++)
        LIST_PUSH(best, greedy->path.at[i]);
}

static int32_t most_rotations(const GreedyPath *greedy) {
    return 32 + 16 * steps_to_go(greedy);
}

static void fetch_missed_square(GreedyPath *greedy) {
    const int32_t target = pick_target(greedy);
    aim_at(greedy, target);
    for (int32_t turns = random_below(&greedy->random, most_rotations(greedy));
         turns > 0 && greedy->grid->open[target] && !budget_is_spent(&greedy->budget) &&
         rotate(greedy);
         turns--)
        greedy_grow(greedy);
}

/* Short more often than long. */
static int32_t pick_cut(GreedyPath *greedy) {
    int32_t longest = 1;
    while (longest < greedy->path.count && random_below(&greedy->random, 4) > 0)
        longest *= 2;
    return larger(1, greedy->path.count - random_below(&greedy->random, longest));
}

static bool steer_beside(GreedyPath *greedy, int32_t target) {
    aim_at(greedy, target);
    if (steps_to_go(greedy) % 2 == 0 && greedy->path.count > 1)
        greedy_retreat_to(greedy, greedy->path.count - 1); /* rotations keep the head's colour */
    int32_t turns = 2 * most_rotations(greedy);
    while (steps_to_go(greedy) > 1)
        if (turns-- == 0 || budget_is_spent(&greedy->budget) || !rotate(greedy))
            return false;
    return steps_to_go(greedy) == 1;
}

/* A head that lies in a dead end cannot rotate. So the tail waits where it is, while the rest
 * fetches two squares and comes back to it. */
static void make_detour(GreedyPath *greedy, int32_t cut) {
    const int32_t length = greedy->path.count - cut;
    int32_t *tail = COPY(int32_t, &greedy->path.at[cut], length);
    greedy_retreat_to(greedy, cut);
    for (int32_t i = 0; i < length; i++)
        greedy->grid->open[tail[i]] = false;
    fetch_missed_square(greedy);
    fetch_missed_square(greedy);
    const bool rejoined = steer_beside(greedy, tail[0]);
    for (int32_t i = 0; i < length; i++) {
        greedy->grid->open[tail[i]] = true;
        if (rejoined)
            greedy_advance(greedy, tail[i]);
    }
    free(tail);
}

static void perturb(GreedyPath *greedy) {
    if (greedy->grid->start == NO_CELL && random_below(&greedy->random, 2) == 0)
        reverse_from(greedy, 0);
    const int32_t cut = pick_cut(greedy);
    if (cut < greedy->path.count && random_below(&greedy->random, 2) == 0) {
        make_detour(greedy, cut);
    } else {
        greedy_retreat_to(greedy, cut);
        fetch_missed_square(greedy);
    }
    greedy_widen(greedy);
    greedy_grow(greedy);
}

static void restore(GreedyPath *greedy, const IntList *path) {
    greedy_retreat_to(greedy, 0);
    for (int32_t i = 0; i < path->count; i++)
        greedy_advance(greedy, path->at[i]);
}

void path_by_local_search(PaddedGrid *grid, int32_t wanted, int64_t work, Control *control,
                          IntList *best) {
    GreedyPath greedy = {.grid = grid,
                         .budget = budget_of(control, UNLIMITED_TICKS),
                         .wanted = wanted,
                         .rank = NEW(int32_t, grid->size),
                         .distance = NEW(int32_t, grid->size),
                         .random = random_seeded((uint64_t)work, 0),
                         .looks = (int64_t)LOOKS_PER_SQUARE * grid->size + work};
    restore(&greedy, best);
    greedy_grow(&greedy);
    greedy_widen(&greedy);
    remember(&greedy, best);
    greedy.shuffled = true;
    for (const int64_t last = greedy.budget.left - work;
         best->count < wanted && greedy.budget.left > last;) {
        if (!greedy_spend(&greedy, DIRECTION_COUNT))
            break;
        perturb(&greedy);
        remember(&greedy, best);
        if (greedy.path.count < best->count && random_below(&greedy.random, 4) == 0)
            restore(&greedy, best);
    }
    greedy_retreat_to(&greedy, 0);
    free(greedy.rank);
    free(greedy.distance);
    LIST_FREE(&greedy.path);
}
