#include "kinds/queens/teacher/refute.h"

#include "kinds/queens/teacher/remainder.h"

static bool none_left(const CoverRemainder *rest, Insight *why) {
    why->rule = "none-left";
    if (why->worded) {
        remainder_add_cells(rest, rest->now.uncovered, &why->because);
        text_format(&why->text, "No %s is left to cover ", piece_singular(rest->board->piece));
        text_add_sites(&why->text, rest->board->position, &why->because);
        text_add(&why->text, ".");
    }
    return true;
}

static bool last_has_no_place(const CoverRemainder *rest, Insight *why) {
    Coverage last = rest->now;
    if (keep_last_places(rest->board, last.uncovered, last.free))
        return false;
    why->rule = "last-piece";
    if (why->worded) {
        SiteList *cells = &why->because;
        remainder_add_witnesses(rest, cells);
        if (cells->count == 0)
            remainder_add_cells(rest, last.uncovered, cells);
        text_format(&why->text, "The last %s has no place from which to cover %s",
                    piece_singular(rest->board->piece),
                    cells->count == 1   ? ""
                    : cells->count == 2 ? "both "
                                        : "all of ");
        text_add_sites(&why->text, rest->board->position, cells);
        text_add(&why->text, ".");
    }
    return true;
}

static bool packing_is_too_large(const CoverRemainder *rest, int32_t left, Insight *why) {
    CellPacking packing = remainder_pack(rest, left + 1);
    const bool too_large = packing.pieces > left;
    why->rule = "far-apart";
    if (too_large && why->worded) {
        say_packing(rest, &packing, &why->text);
        text_add(&why->text, ", but only ");
        say_pieces(rest, left, &why->text);
        text_add(&why->text, left == 1 ? " is left." : " are left.");
        packing_add_sites(&packing, &why->because);
    }
    packing_free(&packing);
    return too_large;
}

static bool gains_are_too_small(const CoverRemainder *rest, int32_t left, Insight *why) {
    GainRanking ranking;
    remainder_rank(rest, &ranking);
    const int32_t best = sum_of_best_gains(&ranking, left);
    why->rule = "too-many-cells";
    if (best < rest->uncovered && why->worded) {
        text_add(&why->text, "The ");
        say_pieces(rest, left, &why->text);
        text_format(&why->text, " left cannot cover %d cells: from the best places they reach %d.",
                    rest->uncovered, best);
        remainder_add_cells(rest, rest->now.uncovered, &why->because);
    }
    return best < rest->uncovered;
}

static bool too_few_lines(const CoverRemainder *rest, int32_t wanted, GroupShape shape,
                          Insight *why) {
    const int32_t room = lines_with_room(rest->board, rest->now.free, shape);
    why->rule = "no-room";
    if (room < wanted && why->worded) {
        text_add(&why->text, "There is no room for the ");
        say_pieces(rest, wanted, &why->text);
        text_format(&why->text, " still needed: %s", room > 0 ? "only " : "");
        text_add_number(&why->text, room);
        text_format(&why->text, " %s%s%s %s a free cell.", shape == GROUP_ROW ? "row" : "column",
                    room > 1 ? "s" : "", rest->board->has_walls ? ", counted between walls," : "",
                    room > 1 ? "have" : "has");
        remainder_add_cells(rest, rest->now.free, &why->because);
    }
    return room < wanted;
}

static bool cannot_fit(const CoverRemainder *rest, int32_t wanted, Insight *why) {
    return rest->board->line_count[GROUP_ROW] > 0 &&
           (too_few_lines(rest, wanted, GROUP_ROW, why) ||
            too_few_lines(rest, wanted, GROUP_COLUMN, why));
}

static bool cannot_cover(const CoverRemainder *rest, int32_t left, Insight *why) {
    if (rest->uncovered == 0 || left >= rest->uncovered)
        return false;
    if (left <= 0)
        return none_left(rest, why);
    return (left == 1 && last_has_no_place(rest, why)) ||
           ((left > 1 || rest->board->has_walls) && packing_is_too_large(rest, left, why));
}

static bool refute(const View *view, PieceRange pieces, bool by_gains, Insight *why) {
    const CoverRemainder rest = remainder_new(view->tables, view->state);
    const int32_t left = pieces.most - rest.standing;
    return cannot_fit(&rest, pieces.fewest - rest.standing, why) ||
           cannot_cover(&rest, left, why) ||
           (by_gains && left > 1 && left < rest.uncovered && gains_are_too_small(&rest, left, why));
}

bool prune_by_bounds(const View *view, int32_t fewest, int32_t most, Insight *why) {
    return refute(view, (PieceRange){fewest, most}, true, why);
}

/* Among walls every place has a reach of its own, and nobody adds those up by eye. */
bool refute_by_bounds(const View *view, int32_t pieces, Insight *why) {
    const Bitboard *board = view->tables;
    return refute(view, (PieceRange){pieces, pieces}, !board->has_walls, why);
}
