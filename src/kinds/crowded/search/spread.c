#include "kinds/crowded/search/spread.h"

enum { HAS_DEAR = 1, HAS_CHEAP = 2 };
enum { MOST_LINES = 2 * CROWDED_LONGEST_SIDE, TOO_FEW_LINES = 1 << 28 };

/* The parallel lines of one direction. */
typedef struct {
    uint8_t has[MOST_LINES];
    int32_t count;
} Lines;

/* Takes a line for each queen, starting at the middle or at the edges, and at most `budget` that
 * have only dear places. Sums their squared distances from the middle, in half cells. */
static int32_t extreme_sum(const Lines *lines, bool innermost, int32_t queens, int32_t budget) {
    int32_t sum = 0;
    for (int32_t step = 0; step < lines->count && queens > 0; step++) {
        const int32_t rank = innermost ? lines->count - 1 - step : step;
        const int32_t line = rank % 2 == 0 ? rank / 2 : lines->count - 1 - rank / 2;
        if (lines->has[line] == 0 || (lines->has[line] == HAS_DEAR && budget-- <= 0))
            continue;
        const int32_t distance = 2 * line - (lines->count - 1);
        sum += distance * distance;
        queens--;
    }
    return queens > 0 ? TOO_FEW_LINES : sum;
}

bool queens_can_spread(const Field *field, Places places, int32_t queens, int32_t budget) {
    Lines rows = {.count = field->height};
    Lines columns = {.count = field->width};
    Lines falling = {.count = field->width + field->height - 1};
    Lines rising = falling;
    for (const Place *place = places.at; place < places.at + places.count; place++) {
        const uint8_t sort = place->dear ? HAS_DEAR : HAS_CHEAP;
        rows.has[place->row] |= sort;
        columns.has[place->column] |= sort;
        falling.has[place->row + field->width - 1 - place->column] |= sort;
        rising.has[place->row + place->column] |= sort;
    }
    const int32_t most =
        extreme_sum(&rows, false, queens, budget) + extreme_sum(&columns, false, queens, budget);
    return most < TOO_FEW_LINES && extreme_sum(&falling, true, queens, budget) +
                                           extreme_sum(&rising, true, queens, budget) <=
                                       2 * most;
}
