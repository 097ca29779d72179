#include "kinds/crowded/search/leaps.h"

#include "kinds/crowded/search/places.h"

typedef struct {
    Piece piece;
    int32_t first;
    int32_t second; /* the same, if there is only one */
} LastPlaces;

typedef LIST(LastPlaces) LastPlacesList;

Leaps *leaps_new(const Crowd *crowd) {
    const Grid *cells = &crowd->position;
    Leaps *leaps = NEW(Leaps, grid_area(cells));
    IntList attacked = {0};
    for (int32_t cell = 0; cell < grid_area(cells); cell++) {
        attacked.count = 0;
        if (crowd_allows(crowd, PIECE_KNIGHT, cell))
            piece_add_attacked(PIECE_KNIGHT, cells, cell, &attacked);
        for (int32_t i = 0; i < attacked.count; i++)
            if (crowd_allows(crowd, PIECE_KNIGHT, attacked.at[i]))
                leaps[cell].to[leaps[cell].count++] = (int16_t)attacked.at[i];
    }
    LIST_FREE(&attacked);
    return leaps;
}

void extend_to_shape(const Crowd *crowd, const Leaps *leaps, bool *has) {
    for (int32_t cell = 0; cell < grid_area(&crowd->position); cell++) {
        bool fits = !has[cell] && crowd_allows(crowd, PIECE_KNIGHT, cell);
        for (int32_t i = 0; fits && i < leaps[cell].count; i++)
            fits = !has[leaps[cell].to[i]];
        has[cell] = has[cell] || fits;
    }
}

static void add_small_groups(const Field *field, int32_t split, LastPlacesList *out) {
    int32_t *met = NEW(int32_t, field->groups); /* a group's first cell, plus one */
    for (int32_t i = 0; i < field->places.count; i++) {
        const Place place = field->places.at[i];
        const int32_t group = place.group[split];
        if (field->sizes[split][group] == 1)
            LIST_PUSH(out, (LastPlaces){field->piece, place.cell, place.cell});
        else if (field->sizes[split][group] == 2 && met[group] > 0)
            LIST_PUSH(out, (LastPlaces){field->piece, met[group] - 1, place.cell});
        met[group] = place.cell + 1;
    }
    free(met);
}

/* The groups of one or two cells, in armies that need every group they have left. */
static LastPlacesList find_last_places(const Crowd *crowd) {
    LastPlacesList found = {0};
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++) {
        if (piece == PIECE_KNIGHT || crowd->missing[piece] == 0)
            continue;
        Field field = field_new(&crowd->position, piece);
        field_survey(&field, crowd, NULL);
        field_count_groups(&field, field.places);
        for (int32_t split = 0; split < SPLITS; split++)
            if (field.live[split] == crowd->missing[piece])
                add_small_groups(&field, split, &found);
        field_free(&field);
    }
    return found;
}

void place_forced_pieces(Crowd *crowd) {
    for (bool placed = true; placed && !crowd->broken;) {
        placed = false;
        LastPlacesList found = find_last_places(crowd);
        for (int32_t i = 0; i < found.count && !crowd->broken; i++) {
            const LastPlaces last = found.at[i];
            if (last.first == last.second &&
                crowd->position.at[last.first] != piece_symbol(last.piece)) {
                crowd_place(crowd, last.piece, last.first);
                placed = true;
            }
        }
        LIST_FREE(&found);
    }
}

Matching rivalries_new(const Crowd *crowd, const Leaps *leaps) {
    Matching rivalries = matching_new(grid_area(&crowd->position));
    for (int32_t cell = 0; cell < rivalries.size; cell++) {
        rivalries.absent[cell] = !crowd_allows(crowd, PIECE_KNIGHT, cell);
        for (int32_t i = 0; i < leaps[cell].count; i++)
            matching_link(&rivalries, cell, leaps[cell].to[i]);
    }
    LastPlacesList last = find_last_places(crowd);
    for (int32_t i = 0; i < last.count; i++) {
        matching_link(&rivalries, last.at[i].first, last.at[i].second);
        matching_link(&rivalries, last.at[i].second, last.at[i].first);
    }
    LIST_FREE(&last);
    return rivalries;
}
