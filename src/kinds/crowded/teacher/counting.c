/* What a player sees by counting: an army with too little room cannot be placed, and one with none
 * to spare must use all that it has. */
#include "kinds/crowded/teacher/patterns.h"

#include "kinds/chess/phrases.h"
#include "kinds/crowded/engines/knight_graph.h"

enum { MOST_NAMED_GROUPS = 14 };
/* On a larger board, counting the room after every supposition takes too long. */
enum { LARGEST_COUNTED_AREA = 20 * 20 };

/* `by_goal` is as for crowd_new(). */
static Crowd crowd_of_view(const View *view, int32_t by_goal) {
    Crowd crowd = crowd_blank(view->puzzle, by_goal);
    for (int32_t i = 0; i < view->model->variables.count; i++) {
        const Value value = view->state->values[literal_true(i)];
        if (value == VALUE_FALSE)
            continue;
        const Variable variable = view->model->variables.at[i];
        const Piece piece = piece_for_symbol(variable.if_true);
        if (value == VALUE_TRUE)
            crowd_put(&crowd, piece, variable.cell);
        else
            crowd.open[variable.cell] |= (uint8_t)bit(piece);
        crowd.missing[piece] = larger(0, crowd.missing[piece]);
    }
    return crowd;
}

/* The missing pieces that may take a cell, as bits 1 << Piece. */
static uint32_t takers(const Crowd *crowd, int32_t cell) {
    uint32_t pieces = 0;
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
        pieces |= (uint32_t)(crowd->missing[piece] > 0) << piece;
    return crowd->position.at[cell] == SYMBOL_EMPTY ? pieces & crowd->open[cell] : 0;
}

/* Counts the cells that have takers, and appends them unless `cells` is NULL. */
static int32_t usable_cells(const Crowd *crowd, SiteList *cells) {
    int32_t usable = 0;
    for (int32_t cell = 0; cell < grid_area(&crowd->position); cell++) {
        if (takers(crowd, cell) == 0)
            continue;
        usable++;
        if (cells != NULL)
            LIST_PUSH(cells, cell);
    }
    return usable;
}

/* A row or column by its label, and any other group by its first and last open cells. */
static Name group_name(const View *view, const Army *army, int32_t split, int32_t group) {
    if (army->piece <= PIECE_ROOK)
        return split == 0 ? name_format("%d", group + 1) : column_name(group);
    int32_t first = NO_CELL;
    int32_t last = NO_CELL;
    for (int32_t i = 0; i < army->candidates.count; i++) {
        if (army->candidates.at[i].group[split] == group) {
            last = army->candidates.at[i].cell;
            first = first == NO_CELL ? last : first;
        }
    }
    return last == first
               ? view_name(view, first)
               : name_format("%s-%s", view_name(view, first).text, view_name(view, last).text);
}

/* All `count` that have a cell left; of the knights', only the pairs. */
static void name_groups(const View *view, const Army *army, int32_t split, int32_t count,
                        Text *out) {
    const int32_t least = army->piece == PIECE_KNIGHT ? 2 : 1;
    const int32_t shown = count > MOST_NAMED_GROUPS ? MOST_NAMED_GROUPS - 2 : count;
    for (int32_t group = 0, named = 0; named < shown; group++)
        if (army->sizes[split][group] >= least)
            text_format(out, "%s%s", list_separator(named++, count),
                        group_name(view, army, split, group).text);
    if (shown < count)
        text_format(out, " and %d more", count - shown);
}

/* "The cells left for rooks lie in two rows (1 and 4), and a row holds one at most". Those cells
 * are the insight's evidence. */
static void say_room(const View *view, const Army *army, int32_t split, Insight *insight) {
    Text *out = &insight->text;
    const int32_t room = army->live[split];
    const int32_t cells = army->candidates.count;
    for (int32_t i = 0; i < cells; i++)
        LIST_PUSH(&insight->because, army->candidates.at[i].cell);
    if (cells == 0) {
        text_format(out, "No cell can take a %s", piece_singular(army->piece));
    } else if (army->piece != PIECE_KNIGHT) {
        const char *group = army->piece == PIECE_BISHOP ? "diagonal"
                            : army->piece == PIECE_KING ? "2x2 block"
                            : split == 0                ? "row"
                                                        : "column";
        text_format(out, "The cells left for %s lie in %s (", piece_plural(army->piece),
                    counted(room, group).text);
        name_groups(view, army, split, room, out);
        text_format(out, "), and a %s holds one at most",
                    army->piece == PIECE_KING ? "block" : group);
    } else {
        text_format(out, "Knights can still use %s", counted(cells, "cell").text);
        if (cells == room)
            return;
        text_format(out, ", but just one of %s",
                    cells - room == 1 ? "the pair " : "each of the pairs ");
        name_groups(view, army, split, cells - room, out);
        text_format(out, " (a knight's move apart): room for %s", in_words(room).text);
    }
}

static void settle_piece(const View *view, Piece piece, int32_t cell, Insight *insight) {
    insight_settle(insight, view, model_literal(view->model, cell, piece_symbol(piece)));
    LIST_PUSH(&insight->focus, cell);
}

/* With as many pieces missing as the split has groups left, every group gets one. */
static void fill_lone_groups(const View *view, const Army *army, int32_t split, Insight *insight) {
    const Piece piece = army->piece;
    for (int32_t i = 0; i < army->candidates.count; i++)
        if (army->sizes[split][army->candidates.at[i].group[split]] == 1)
            settle_piece(view, piece, army->candidates.at[i].cell, insight);
    if (insight->settles.count == 0 || !insight->worded)
        return;
    insight->rule = piece == PIECE_KNIGHT ? "knight-pairs" : "just-enough-room";
    text_format(&insight->where, "Count how many more %s can fit.", piece_plural(piece));
    say_room(view, army, split, insight);
    text_format(&insight->text, ". That is just enough for the %s left to place, so %s: %s.",
                in_words(army->live[split]).text,
                piece == PIECE_KNIGHT      ? "each cell outside a pair holds a knight"
                : insight->focus.count > 1 ? "each gets one. Some have only a single cell left"
                                           : "each gets one. One has only a single cell left",
                cell_names(view, &insight->focus).text);
}

bool find_tight_army(const View *view, const Constraint *anchor, Insight *insight) {
    (void)anchor;
    Crowd crowd = crowd_of_view(view, 0);
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT && insight->settles.count == 0; piece++) {
        if (crowd.missing[piece] == 0)
            continue;
        Army army = army_of(&crowd, piece);
        for (int32_t split = 0; split < SPLITS && insight->settles.count == 0; split++)
            if (army.live[split] == crowd.missing[piece])
                fill_lone_groups(view, &army, split, insight);
        army_free(&army);
    }
    crowd_free(&crowd);
    return insight->settles.count > 0;
}

bool find_full_house(const View *view, const Constraint *anchor, Insight *insight) {
    (void)anchor;
    Crowd crowd = crowd_of_view(view, 0);
    const bool full = usable_cells(&crowd, NULL) == missing_pieces(&crowd);
    for (int32_t cell = 0; full && cell < grid_area(&crowd.position); cell++) {
        if (count_bits(takers(&crowd, cell)) != 1)
            continue;
        const Piece piece = (Piece)lowest_bit(takers(&crowd, cell));
        settle_piece(view, piece, cell, insight);
        if (insight->worded) {
            insight->rule = "full-house";
            text_add(&insight->where,
                     "Count the pieces still to place, and the cells they can use.");
            text_format(&insight->text,
                        "The %s pieces still to place have just as many cells to use, so none of "
                        "those stays empty. Only a %s can stand at %s.",
                        in_words(usable_cells(&crowd, &insight->because)).text,
                        piece_singular(piece), view_name(view, cell).text);
        }
        break;
    }
    crowd_free(&crowd);
    return insight->settles.count > 0;
}

static bool army_lacks_room(const View *view, const Crowd *crowd, Piece piece, Insight *why) {
    const int32_t missing = crowd->missing[piece];
    Army army = army_of(crowd, piece);
    const int32_t split = army.live[1] < army.live[0];
    if (army.live[split] < missing && why->worded) {
        say_room(view, &army, split, why);
        text_format(&why->text, ", yet there %s %s left to place.", missing == 1 ? "is" : "are",
                    counted(missing, piece_singular(piece)).text);
    }
    army_free(&army);
    return army.live[split] < missing;
}

static bool lacks_room(const View *view, const Crowd *crowd, Insight *why) {
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
        if (crowd->missing[piece] > 0 && army_lacks_room(view, crowd, piece, why))
            return true;
    if (usable_cells(crowd, NULL) >= missing_pieces(crowd))
        return false;
    if (why->worded)
        text_format(&why->text, "The %s still to place can use only %s between them.",
                    counted(missing_pieces(crowd), "piece").text,
                    counted(usable_cells(crowd, &why->because), "cell").text);
    return true;
}

static bool knights_must_yield(const Crowd *crowd, Insight *why) {
    const int32_t missing = crowd->missing[PIECE_KNIGHT];
    if (missing == 0)
        return false;
    Matching conflicts = matching_new(grid_area(&crowd->position));
    link_knights(&conflicts, crowd, 0);
    link_knights(&conflicts, crowd, 1);
    link_last_cells(&conflicts, crowd);
    const int32_t room = conflict_graph_room(&conflicts, crowd_open_cells(crowd, PIECE_KNIGHT));
    if (room < missing && why->worded)
        text_format(&why->text,
                    "The other pieces must take some of the knights' cells, which leaves room for "
                    "at most %d more knight%s where %d %s needed.",
                    room, plural(room), missing, missing == 1 ? "is" : "are");
    matching_free(&conflicts);
    return room < missing;
}

bool refute_by_room(const View *view, Insight *insight) {
    if (grid_area(&view->puzzle->board) > LARGEST_COUNTED_AREA)
        return false;
    Crowd crowd = crowd_of_view(view, 0);
    insight->rule = "too-little-room";
    const bool lacks = lacks_room(view, &crowd, insight);
    crowd_free(&crowd);
    return lacks;
}

bool prune_by_room(const View *view, int32_t fewest, int32_t most, Insight *insight) {
    (void)most;
    Crowd crowd = crowd_of_view(view, larger(fewest, 0));
    const bool hopeless = lacks_room(view, &crowd, insight) || knights_must_yield(&crowd, insight);
    crowd_free(&crowd);
    return hopeless;
}
