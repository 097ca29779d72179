/* What a player sees by counting: an army with no room to spare must use all that it has. */
#include "kinds/crowded/teacher/patterns.h"

#include "kinds/crowded/teacher/room.h"

static void settle_piece(const View *view, Piece piece, int32_t cell, Insight *insight) {
    insight_settle(insight, view, model_literal(view->model, cell, piece_symbol(piece)));
    LIST_PUSH(&insight->focus, cell);
}

static void word_army(const View *view, const Army *army, int32_t split, Insight *insight) {
    const Piece piece = army->piece;
    const bool several = insight->focus.count > 1;
    Text *text = &insight->text;
    insight->rule = piece == PIECE_KNIGHT ? "knight-pairs" : "just-enough-room";
    text_format(&insight->where, "Count how many more %s can fit.", piece_plural(piece));
    say_groups(army, split, text);
    text_add(text, ". That is just enough for the ");
    text_add_number(text, army->live[split]);
    text_add(text, " left to place, so ");
    text_add(text, piece == PIECE_KNIGHT ? "each cell outside a pair holds a knight: "
                   : several             ? "each gets one. Some have only a single cell left: "
                                         : "each gets one. One has only a single cell left: ");
    text_add_sites(text, &view->puzzle->position, &insight->focus);
    text_add(text, ".");
    add_place_cells(army, &insight->because);
}

static bool fill_lone_groups(const View *view, const Crowd *crowd, Piece piece, Insight *insight) {
    Army army = army_new(&crowd->position, piece);
    army_survey(&army, crowd, NULL);
    army_count_groups(&army, army.candidates);
    for (int32_t split = 0; split < SPLITS && insight->settles.count == 0; split++) {
        for (int32_t i = 0; army.live[split] == crowd->missing[piece] && i < army.candidates.count;
             i++)
            if (army.sizes[split][army.candidates.at[i].group[split]] == 1)
                settle_piece(view, piece, army.candidates.at[i].cell, insight);
        if (insight->settles.count > 0 && insight->worded)
            word_army(view, &army, split, insight);
    }
    army_free(&army);
    return insight->settles.count > 0;
}

/* With as many pieces missing as groups left, every group gets one. */
bool find_tight_army(const View *view, const Constraint *anchor, Insight *insight) {
    (void)anchor;
    Crowd crowd = crowd_of_state(view->puzzle, view->state, 0);
    bool found = false;
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT && !found; piece++)
        found = crowd.missing[piece] > 0 && fill_lone_groups(view, &crowd, piece, insight);
    crowd_free(&crowd);
    return found;
}

/* NO_PIECE unless just one of the missing sorts may stand there. */
static Piece only_taker(const Crowd *crowd, int32_t cell) {
    Piece taker = NO_PIECE;
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++) {
        if (crowd->missing[piece] == 0 || !crowd_allows(crowd, piece, cell))
            continue;
        if (taker != NO_PIECE)
            return NO_PIECE;
        taker = piece;
    }
    return taker;
}

static void word_full_house(const Crowd *crowd, int32_t cell, Insight *insight) {
    insight->rule = "full-house";
    text_add(&insight->where, "Count the pieces still to place, and the cells they can use.");
    text_add(&insight->text, "The ");
    text_add_number(&insight->text, usable_cells(crowd, &insight->because));
    text_format(&insight->text,
                " pieces still to place have just as many cells to use, so none of those stays "
                "empty. Only a %s can stand at %s.",
                piece_singular(only_taker(crowd, cell)), site_name(&crowd->position, cell).text);
}

bool find_full_house(const View *view, const Constraint *anchor, Insight *insight) {
    (void)anchor;
    Crowd crowd = crowd_of_state(view->puzzle, view->state, 0);
    const bool full = usable_cells(&crowd, NULL) == missing_pieces(&crowd);
    for (int32_t cell = 0; full && cell < grid_area(&crowd.position); cell++) {
        if (only_taker(&crowd, cell) != NO_PIECE) {
            settle_piece(view, only_taker(&crowd, cell), cell, insight);
            if (insight->worded)
                word_full_house(&crowd, cell, insight);
            break;
        }
    }
    crowd_free(&crowd);
    return insight->settles.count > 0;
}
