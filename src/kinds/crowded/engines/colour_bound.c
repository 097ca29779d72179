#include "kinds/crowded/engines/colour_bound.h"

#include <assert.h>

/* Makes one colour the backtracker's set, which the caller frees. */
static bool *reserve_colour(CrowdBacktracker *backtracker, int32_t colour) {
    const Grid *cells = &backtracker->crowd.position;
    bool *has = NEW(bool, grid_area(cells));
    for (int32_t cell = 0; cell < grid_area(cells); cell++)
        has[cell] = cell_colour(cells, cell) == colour;
    backtracker->knight_set = has;
    return has;
}

/* If the queens fill every row and column left, their coordinates have a known sum. That is odd
 * just if an odd number stand on colour 1. Without this, crowded:17 takes 0.35 s, not 0.19. */
static int32_t round_up_to_parity(Army *queens, int32_t missing, int32_t colour, int32_t least) {
    army_count_groups(queens, queens->candidates);
    if (queens->live[0] != missing || queens->live[1] != missing)
        return least;
    int32_t sum = colour == 1 ? 0 : missing;
    for (int32_t line = 0; line < queens->groups; line++)
        sum += line * ((queens->sizes[0][line] > 0) + (queens->sizes[1][line] > 0));
    return least + (sum + least) % 2;
}

ColourBounds colour_bounds_new(const Crowd *crowd, Control *control) {
    ColourBounds bounds = {.crowd = crowd};
    CrowdBacktracker backtracker = crowd_backtracker_new(crowd, control);
    for (int32_t colour = 0; colour < COLOURS; colour++) {
        bool *has = reserve_colour(&backtracker, colour);
        for (Piece piece = PIECE_QUEEN; piece <= PIECE_BISHOP; piece++)
            bounds.least[piece][colour] = backtracker_least_cost(&backtracker, piece);
        bounds.is_exact[colour] = crowd->missing[PIECE_QUEEN] == 0;
        free(has);
    }
    crowd_backtracker_free(&backtracker);
    const Grid *cells = &crowd->position;
    for (int32_t cell = 0; fits_bitboards(cells) && cell < grid_area(cells); cell++)
        for (Piece piece = PIECE_QUEEN; piece <= PIECE_BISHOP; piece++)
            bounds.open[piece][cell / cells->width] |= (uint64_t)crowd_allows(crowd, piece, cell)
                                                       << cell % cells->width;
    return bounds;
}

static bool end_search(void *found) {
    *(bool *)found = true;
    return false;
}

/* Iterative deepening, on the queens alone. */
static void tighten_colour(ColourBounds *bounds, int32_t colour, CrowdBacktracker *alone) {
    const int32_t missing = bounds->crowd->missing[PIECE_QUEEN];
    int32_t *least = &bounds->least[PIECE_QUEEN][colour];
    Army *queens = &alone->armies[PIECE_QUEEN];
    const ArmySearch search = {
        .piece = PIECE_QUEEN, .context = &bounds->is_exact[colour], .visit = end_search};
    for (;; ++*least) {
        army_survey(queens, &alone->crowd, alone->knight_set);
        *least = round_up_to_parity(queens, missing, colour, *least);
        bounds->is_exact[colour] = *least > missing;
        if (*least > missing || !place_army_within(alone, &search, *least))
            return;
    }
}

bool colour_bounds_tighten(ColourBounds *bounds, int64_t looks, Control *control) {
    const int32_t *least = bounds->least[PIECE_QUEEN];
    const int32_t before = least[0] + least[1];
    for (int32_t colour = 0; colour < COLOURS; colour++) {
        if (bounds->is_exact[colour])
            continue;
        CrowdBacktracker alone = crowd_backtracker_new(bounds->crowd, control);
        bool *has = reserve_colour(&alone, colour);
        alone.least_queens = (const int32_t[COLOURS]){0};
        alone.budget.left = looks / COLOURS;
        tighten_colour(bounds, colour, &alone);
        free(has);
        crowd_backtracker_free(&alone);
    }
    return least[0] + least[1] > before;
}

/* No more pieces fit on some cells than there are lines of one direction through them. */
static int32_t room_on_lines(const ColourBounds *bounds, Piece piece, int32_t colour,
                             const uint64_t *reserved) {
    const int32_t height = bounds->crowd->position.height;
    int32_t rows = 0;
    uint64_t columns = 0;
    uint64_t falling = 0;
    uint64_t rising = 0;
    for (int32_t row = 0; row < height; row++) {
        const uint64_t cells =
            bounds->open[piece][row] & ~reserved[row] & bits_of_parity(row + colour);
        rows += cells != 0;
        columns |= cells;
        falling |= cells << (height - 1 - row);
        rising |= cells << row;
    }
    const int32_t straight = piece == PIECE_BISHOP ? INT32_MAX : smaller(rows, count_bits(columns));
    return piece == PIECE_ROOK
               ? straight
               : smaller(straight, smaller(count_bits(falling), count_bits(rising)));
}

int32_t colour_cost_by_lines(const ColourBounds *bounds, uint32_t armies,
                             const uint64_t *reserved) {
    assert(fits_bitboards(&bounds->crowd->position));
    int32_t cost = 0;
    for (Piece piece = PIECE_QUEEN; piece <= PIECE_BISHOP; piece++)
        for (int32_t colour = 0; colour < COLOURS && has_bit(armies, piece); colour++)
            if (bounds->least[piece][colour] > 0)
                cost += larger(0, bounds->least[piece][colour] -
                                      room_on_lines(bounds, piece, colour, reserved));
    return cost;
}
