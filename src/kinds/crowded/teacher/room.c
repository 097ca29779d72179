#include "kinds/crowded/teacher/room.h"

#include <string.h>

enum { MOST_NAMED_GROUPS = 14 };

Crowd crowd_of_state(const Puzzle *puzzle, const Propagator *state, int32_t by_goal) {
    const Model *model = state->model;
    Crowd crowd = {.position = grid_new(model->width, model->height),
                   .open = NEW(uint8_t, model->width * model->height)};
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++) {
        const int32_t wanted = crowded_wanted(puzzle, piece);
        crowd.missing[piece] = wanted == BY_GOAL ? by_goal : wanted;
    }
    for (int32_t i = 0; i < model->variables.count; i++) {
        const Value value = state->values[literal_true(i)];
        if (value == VALUE_FALSE)
            continue;
        const Variable variable = model->variables.at[i];
        const Piece piece = piece_for_symbol(variable.if_true);
        if (value == VALUE_TRUE)
            crowd_put(&crowd, piece, variable.cell);
        else
            crowd.open[variable.cell] |= (uint8_t)(1U << piece);
    }
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
        if (crowd.missing[piece] < 0)
            crowd.missing[piece] = 0;
    return crowd;
}

/* The split with fewer groups, once the army is surveyed; it counts the groups too. */
static int32_t tighter_split(Army *army) {
    army_count_groups(army, army->candidates);
    return army->live[1] < army->live[0];
}

void say_counted(int32_t count, const char *noun, Text *out) {
    text_add_number(out, count);
    text_format(out, " %s%s", noun, plural(count));
}

/* A row or column by its label, and any other group by its first and last open cells. */
static void name_group(const Army *army, int32_t split, int32_t group, Text *out) {
    const Grid cells = {.width = army->width, .height = army->height};
    int32_t first = NO_CELL;
    int32_t last = NO_CELL;
    for (int32_t i = 0; i < army->candidates.count; i++) {
        if (army->candidates.at[i].group[split] == group) {
            last = army->candidates.at[i].cell;
            first = first == NO_CELL ? last : first;
        }
    }
    const Name name = site_name(&cells, first);
    const size_t letters = strcspn(name.text, "0123456789");
    if (army->piece > PIECE_ROOK)
        text_format(out, "%s%s%s", name.text, last != first ? "-" : "",
                    last != first ? site_name(&cells, last).text : "");
    else if (split == 0)
        text_add(out, name.text + letters);
    else
        text_add_bytes(out, name.text, letters);
}

/* Those that have `least` cells or more; there are `count` of them. */
static void name_groups(const Army *army, int32_t split, int32_t least, int32_t count, Text *out) {
    const int32_t shown = count > MOST_NAMED_GROUPS ? MOST_NAMED_GROUPS - 2 : count;
    for (int32_t group = 0, named = 0; named < shown; group++) {
        if (army->sizes[split][group] < least)
            continue;
        text_add(out, named == 0 ? "" : named == count - 1 ? " and " : ", ");
        name_group(army, split, group, out);
        named++;
    }
    if (shown < count)
        text_format(out, " and %d more", count - shown);
}

static void say_pairs(const Army *army, Text *out) {
    const int32_t pairs = army->candidates.count - army->live[0];
    text_add(out, "Knights can still use ");
    say_counted(army->candidates.count, "cell", out);
    if (pairs == 0)
        return;
    text_format(out, ", but just one of %s", pairs == 1 ? "the pair " : "each of the pairs ");
    name_groups(army, 0, 2, pairs, out);
    text_add(out, " (a knight's move apart): room for ");
    text_add_number(out, army->live[0]);
}

void say_groups(const Army *army, int32_t split, Text *out) {
    if (army->piece == PIECE_KNIGHT) {
        say_pairs(army, out);
        return;
    }
    const char *group = army->piece == PIECE_BISHOP ? "diagonal"
                        : army->piece == PIECE_KING ? "2x2 block"
                        : split == 0                ? "row"
                                                    : "column";
    text_format(out, "The cells left for %s lie in ", piece_plural(army->piece));
    say_counted(army->live[split], group, out);
    text_add(out, " (");
    name_groups(army, split, 1, army->live[split], out);
    text_format(out, "), and a %s holds one at most", army->piece == PIECE_KING ? "block" : group);
}

void add_place_cells(const Army *army, SiteList *cells) {
    for (int32_t i = 0; i < army->candidates.count; i++)
        LIST_PUSH(cells, army->candidates.at[i].cell);
}

int32_t usable_cells(const Crowd *crowd, SiteList *cells) {
    uint32_t wanted = 0;
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
        wanted |= (uint32_t)(crowd->missing[piece] > 0) << piece;
    int32_t usable = 0;
    for (int32_t cell = 0; cell < grid_area(&crowd->position); cell++) {
        if (crowd->position.at[cell] != SYMBOL_EMPTY || (crowd->open[cell] & wanted) == 0)
            continue;
        usable++;
        if (cells != NULL)
            LIST_PUSH(cells, cell);
    }
    return usable;
}

int32_t missing_pieces(const Crowd *crowd) {
    int32_t missing = 0;
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
        missing += crowd->missing[piece];
    return missing;
}

static bool army_lacks_room(const Crowd *crowd, Piece piece, Text *why, SiteList *cells) {
    Army army = army_new(&crowd->position, piece);
    army_survey(&army, crowd, NULL);
    const int32_t split = tighter_split(&army);
    const bool lacks = army.live[split] < crowd->missing[piece];
    if (lacks && why != NULL) {
        if (army.candidates.count == 0)
            text_format(why, "No cell can take a %s", piece_singular(piece));
        else
            say_groups(&army, split, why);
        text_add(why, crowd->missing[piece] == 1 ? ", yet there is " : ", yet there are ");
        say_counted(crowd->missing[piece], piece_singular(piece), why);
        text_add(why, " left to place.");
        add_place_cells(&army, cells);
    }
    army_free(&army);
    return lacks;
}

bool crowd_lacks_room(const Crowd *crowd, Text *why, SiteList *cells) {
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
        if (crowd->missing[piece] > 0 && army_lacks_room(crowd, piece, why, cells))
            return true;
    if (usable_cells(crowd, NULL) >= missing_pieces(crowd))
        return false;
    if (why != NULL) {
        text_add(why, "The ");
        say_counted(missing_pieces(crowd), "piece", why);
        text_add(why, " still to place can use only ");
        say_counted(usable_cells(crowd, cells), "cell", why);
        text_add(why, " between them.");
    }
    return true;
}
