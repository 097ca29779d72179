#include "kinds/crowded/teacher/room.h"

enum { MOST_NAMED_PAIRS = 5 };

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

/* The split with fewer groups, once the field is surveyed; it counts the groups too. */
static int32_t tighter_split(Field *field) {
    field_count_groups(field, field->places);
    return field->live[1] < field->live[0];
}

static void say_counted(int32_t count, const char *noun, Text *out) {
    text_add_number(out, count);
    text_format(out, " %s%s", noun, plural(count));
}

static void name_pairs(const Field *field, int32_t pairs, Text *out) {
    const Grid cells = {.width = field->width, .height = field->height};
    for (int32_t i = 0, named = 0; i < field->places.count; i++) {
        const Place place = field->places.at[i];
        if (place.group[0] == place.cell)
            continue;
        text_add(out, named == 0 ? "" : named == pairs - 1 ? " and " : ", ");
        text_format(out, "%s-%s", site_name(&cells, place.group[0]).text,
                    site_name(&cells, place.cell).text);
        named++;
    }
}

static void say_pairs(const Field *field, Text *out) {
    const int32_t pairs = field->places.count - field->live[0];
    text_add(out, "Knights can still use ");
    say_counted(field->places.count, "cell", out);
    if (pairs == 0)
        return;
    text_add(out, ", but ");
    if (pairs <= MOST_NAMED_PAIRS) {
        text_format(out, "%sthe pair%s ", pairs == 1 ? "" : "each of ", plural(pairs));
        name_pairs(field, pairs, out);
    } else {
        text_add(out, "each of ");
        say_counted(pairs, "separate pair", out);
        text_add(out, " among them");
    }
    text_add(out, " is a knight's move apart and holds one at most");
}

void say_groups(const Field *field, int32_t split, Text *out) {
    if (field->piece == PIECE_KNIGHT) {
        say_pairs(field, out);
        return;
    }
    const char *group = field->piece == PIECE_BISHOP ? "diagonal"
                        : field->piece == PIECE_KING ? "2x2 block"
                        : split == 0                 ? "row"
                                                     : "column";
    text_format(out, "The cells still open to %s lie in ", piece_plural(field->piece));
    say_counted(field->live[split], group, out);
    text_format(out, ", and a %s holds one at most", field->piece == PIECE_KING ? "block" : group);
}

void add_place_cells(const Field *field, SiteList *cells) {
    for (int32_t i = 0; i < field->places.count; i++)
        LIST_PUSH(cells, field->places.at[i].cell);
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
    Field field = field_new(&crowd->position, piece);
    field_survey(&field, crowd, NULL);
    const int32_t split = tighter_split(&field);
    const bool lacks = field.live[split] < crowd->missing[piece];
    if (lacks && why != NULL) {
        if (field.places.count == 0)
            text_format(why, "No cell is open to %s", piece_plural(piece));
        else
            say_groups(&field, split, why);
        text_add(why, ", which is too little room for the ");
        say_counted(crowd->missing[piece], piece_singular(piece), why);
        text_add(why, " still needed.");
        add_place_cells(&field, cells);
    }
    field_free(&field);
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
