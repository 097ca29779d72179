#include "kinds/crowded/engines/knight_sets.h"

#include "kinds/crowded/engines/knight_graph.h"

#include <string.h>

KnightSet knight_set_new(CrowdBacktracker *backtracker, bool *has) {
    KnightSet set = {.cells = grid_area(&backtracker->crowd.position)};
    backtracker->knight_set = set.has = has;
    set.slack = backtracker_slack(backtracker);
    backtracker->knight_set = NULL;
    return set;
}

bool *knight_set_image(const KnightSet *set, Transform transform, const Grid *cells) {
    bool *image = NEW(bool, set->cells);
    for (int32_t cell = 0; cell < set->cells; cell++)
        image[transform_cell(transform, cells, cell)] = set->has[cell];
    return image;
}

static int compare_sets(const void *first, const void *second) {
    const KnightSet *a = first;
    const KnightSet *b = second;
    return a->slack != b->slack ? b->slack - a->slack : memcmp(b->has, a->has, (size_t)a->cells);
}

void knight_sets_sort(KnightSets *sets) {
    if (sets->count > 1)
        qsort(sets->at, (size_t)sets->count, sizeof(KnightSet), compare_sets);
    int32_t kept = 0;
    for (int32_t i = 0; i < sets->count; i++) {
        const KnightSet set = sets->at[i];
        if (set.slack >= 0 && (kept == 0 || compare_sets(&sets->at[kept - 1], &set) != 0))
            sets->at[kept++] = set;
        else
            free(set.has);
    }
    sets->count = kept;
}

void knight_sets_free(KnightSets *sets) {
    for (int32_t i = 0; i < sets->count; i++)
        free(sets->at[i].has);
    LIST_FREE(sets);
}

/* By Konig's theorem, a maximum independent set has the cells of one colour that no alternating
 * path reaches from an unmatched cell of the other. */
static void add_sets_favouring(CrowdBacktracker *backtracker, const KnightMoves *moves,
                               int32_t colour, KnightSets *sets) {
    const Crowd *crowd = &backtracker->crowd;
    const Grid *cells = &crowd->position;
    Matching pairs = matching_new(grid_area(cells));
    link_knights(&pairs, crowd, 1 - colour);
    matching_grow(&pairs);
    bool *plain = NEW(bool, grid_area(cells));
    bool *largest = NEW(bool, grid_area(cells));
    for (int32_t cell = 0; cell < grid_area(cells); cell++) {
        const int32_t mate = pairs.left_of[cell];
        plain[cell] = cell_colour(cells, cell) == colour && crowd_allows(crowd, PIECE_KNIGHT, cell);
        largest[cell] = plain[cell] && (mate == NO_MATE || !pairs.reached[mate]);
    }
    extend_to_maximal(crowd, moves, plain);
    extend_to_maximal(crowd, moves, largest);
    LIST_PUSH(sets, knight_set_new(backtracker, plain));
    LIST_PUSH(sets, knight_set_new(backtracker, largest));
    matching_free(&pairs);
}

KnightSets likely_knight_sets(CrowdBacktracker *backtracker) {
    const Crowd *crowd = &backtracker->crowd;
    KnightSets sets = {0};
    if (crowd->missing[PIECE_KNIGHT] == 0) {
        LIST_PUSH(&sets, knight_set_new(backtracker, NEW(bool, grid_area(&crowd->position))));
    } else {
        KnightMoves *moves = knight_moves_new(crowd);
        add_sets_favouring(backtracker, moves, 0, &sets);
        add_sets_favouring(backtracker, moves, 1, &sets);
        free(moves);
    }
    knight_sets_sort(&sets);
    return sets;
}
