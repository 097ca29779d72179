#include "kinds/queens/search/engines.h"

#include "kinds/queens/search/cover.h"
#include "kinds/queens/search/frames.h"
#include "kinds/queens/search/seating.h"

enum { FEWEST_FOR_FRAMES = 5 };

/* Frames gain where the crossings are many for the queens' diagonals, and the queens to come are
 * too many to try cell by cell. */
static bool frames_pay(const Grid *cells, int32_t queens, int32_t adding) {
    const int32_t crossings = (cells->width - queens) * (cells->height - queens);
    return lines_hold_diagonals(cells) && adding >= FEWEST_FOR_FRAMES &&
           2 * crossings >= 7 * queens;
}

Engine choose_engine(const Hunt *hunt, Lines *lines) {
    const Realm *realm = hunt->realm;
    const Grid *cells = realm->position;
    const int32_t queens = realm->standing + hunt->adding.most;
    const int32_t shorter_side = smaller(cells->width, cells->height);
    if (realm->piece != PIECE_QUEEN || hunt->adding.fewest != hunt->adding.most)
        return (Engine){search_covers, NULL};
    if (queens == shorter_side) {
        *lines = lines_new(realm, cells->height > cells->width, hunt->uses_symmetry);
        return (Engine){search_full_rows, lines};
    }
    if (queens > shorter_side || !frames_pay(cells, queens, hunt->adding.most))
        return (Engine){search_covers, NULL};
    *lines = lines_new(realm, cells->width > cells->height, hunt->uses_symmetry);
    return (Engine){search_frames, lines};
}
