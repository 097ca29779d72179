#include "kinds/crowded/engines/knight_graph.h"

typedef struct {
    Piece piece;
    int32_t first;
    int32_t second; /* the same, if there is only one */
} LastCells;

typedef LIST(LastCells) LastCellsList;

KnightMoves *knight_moves_new(const Crowd *crowd) {
    const Grid *cells = &crowd->position;
    KnightMoves *moves = NEW(KnightMoves, grid_area(cells));
    IntList attacked = {0};
    for (int32_t cell = 0; cell < grid_area(cells); cell++) {
        moves[cell] = (KnightMoves){.colour = cell_colour(cells, cell),
                                    .row = cell / cells->width,
                                    .column = cell % cells->width};
        attacked.count = 0;
        if (crowd_allows(crowd, PIECE_KNIGHT, cell))
            piece_add_attacked(PIECE_KNIGHT, cells, cell, &attacked);
        for (int32_t i = 0; i < attacked.count; i++)
            if (crowd_allows(crowd, PIECE_KNIGHT, attacked.at[i]))
                moves[cell].to[moves[cell].count++] = attacked.at[i];
    }
    LIST_FREE(&attacked);
    return moves;
}

void extend_to_maximal(const Crowd *crowd, const KnightMoves *moves, bool *has) {
    for (int32_t cell = 0; cell < grid_area(&crowd->position); cell++) {
        bool fits = !has[cell] && crowd_allows(crowd, PIECE_KNIGHT, cell);
        for (int32_t i = 0; fits && i < moves[cell].count; i++)
            fits = !has[moves[cell].to[i]];
        has[cell] = has[cell] || fits;
    }
}

static void add_small_groups(const Army *army, int32_t split, LastCellsList *out) {
    int32_t *met = NEW(int32_t, army->groups); /* a group's first cell, plus one */
    for (int32_t i = 0; i < army->candidates.count; i++) {
        const Candidate place = army->candidates.at[i];
        const int32_t group = place.group[split];
        if (army->sizes[split][group] == 1)
            LIST_PUSH(out, (LastCells){army->piece, place.cell, place.cell});
        else if (army->sizes[split][group] == 2 && met[group] > 0)
            LIST_PUSH(out, (LastCells){army->piece, met[group] - 1, place.cell});
        met[group] = place.cell + 1;
    }
    free(met);
}

/* The groups of one or two cells, in splits that have just as many groups as the army has pieces
 * to place, so that each group gets one. */
static LastCellsList find_last_cells(const Crowd *crowd) {
    LastCellsList found = {0};
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++) {
        if (piece == PIECE_KNIGHT || crowd->missing[piece] == 0)
            continue;
        Army army = army_of(crowd, piece);
        for (int32_t split = 0; split < SPLITS; split++)
            if (army.live[split] == crowd->missing[piece])
                add_small_groups(&army, split, &found);
        army_free(&army);
    }
    return found;
}

void place_forced_pieces(Crowd *crowd) {
    for (bool placed = true; placed && !crowd->broken;) {
        placed = false;
        LastCellsList found = find_last_cells(crowd);
        for (int32_t i = 0; i < found.count && !crowd->broken; i++) {
            const LastCells last = found.at[i];
            if (last.first == last.second &&
                crowd->position.at[last.first] != piece_symbol(last.piece)) {
                crowd_place(crowd, last.piece, last.first);
                placed = true;
            }
        }
        LIST_FREE(&found);
    }
}

uint32_t link_last_cells(Matching *conflicts, const Crowd *crowd) {
    uint32_t armies = 0;
    LastCellsList last = find_last_cells(crowd);
    for (int32_t i = 0; i < last.count; i++) {
        matching_link(conflicts, last.at[i].first, last.at[i].second);
        matching_link(conflicts, last.at[i].second, last.at[i].first);
        armies |= 1U << last.at[i].piece;
    }
    LIST_FREE(&last);
    return armies;
}
