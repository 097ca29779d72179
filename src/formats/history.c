#include "formats/history.h"

#include "core/kind.h"

#include <inttypes.h>
#include <string.h>

static const char LAYER_SIGNS[LAYER_COUNT] = {
    [LAYER_POSITION] = '=', [LAYER_PENCIL] = '~', [LAYER_NOTES] = '^'};
enum { MILLISECONDS = 1000 };
/* Reading stays linear: of a long history on a large board, only some positions are tried. */
enum { MOST_CELLS_TRIED = 1 << 22 };

/* Reads the cell's name at the front of a word such as "c4=R". The scan stays within the word,
 * since a blank or the text's NUL follows it. */
static int32_t take_cell(const Puzzle *puzzle, Slice *word) {
    const char *cursor = word->at;
    const int32_t cell = scan_cell_name(&puzzle->position, &cursor);
    *word = slice_from(*word, cursor);
    return cell;
}

/* Reads what a layer may have on the cell: a symbol, or a note in two digits. */
static bool take_value(Slice *word, const Puzzle *puzzle, const Alphabet *alphabet,
                       const Change *change, char *value) {
    if (change->layer == LAYER_NOTES) {
        uint64_t note = 0;
        const bool read = slice_hex(word, 2, &note);
        *value = (char)note;
        return read;
    }
    if (word->length == 0)
        return false;
    *value = slice_character(word).at[0];
    return !puzzle_cell_is_fixed(puzzle, change->cell) &&
           (*value == SYMBOL_EMPTY || strchr(alphabet->position, *value) != NULL);
}

static bool read_time(Slice value, Game *game) {
    int64_t seconds = 0;
    int64_t fraction = 0;
    if (!slice_number(&value, &seconds) || seconds > INT32_MAX)
        return false;
    if (value.length > 0 &&
        !(slice_skip(&value, ".") && value.length == 3 && slice_is_number(value, &fraction)))
        return false;
    game->milliseconds = seconds * MILLISECONDS + fraction;
    return true;
}

static bool read_count(Slice value, int32_t most, int32_t *count) {
    int64_t number = 0;
    if (!slice_is_number(value, &number) || number > most)
        return false;
    *count = (int32_t)number;
    return true;
}

static bool read_hints(Slice value, Game *game) {
    return read_count(value, INT32_MAX / 2, &game->hints);
}

static bool read_checks(Slice value, Game *game) {
    return read_count(value, INT32_MAX / 4, &game->checks);
}

static bool read_helped(Slice value, Game *game) {
    game->helped = slice_is(value, "yes");
    return game->helped || slice_is(value, "no");
}

static bool read_played(Slice value, Game *game) {
    return read_count(value, game->moves.count, &game->played);
}

static bool read_checkpoints(Slice value, Game *game) {
    for (Slice word = slice_word(&value); word.length > 0; word = slice_word(&value)) {
        int32_t moves = 0;
        if (!read_count(word, game->moves.count, &moves))
            return false;
        LIST_PUSH(&game->checkpoints, moves);
    }
    int_list_sort_unique(&game->checkpoints);
    return true;
}

/* Reads words such as "c4=R". */
static bool read_layer(Slice value, BoardLayer layer, Game *game) {
    const Alphabet alphabet = game->puzzle.kind->alphabet(&game->puzzle);
    for (Slice word = slice_word(&value); word.length > 0; word = slice_word(&value)) {
        Change change = {.cell = take_cell(&game->puzzle, &word), .layer = (uint8_t)layer};
        if (change.cell == NO_CELL || !slice_skip(&word, "=") ||
            !take_value(&word, &game->puzzle, &alphabet, &change, &change.after) || word.length > 0)
            return false;
        game_write(game, &change, change.after);
    }
    return true;
}

static bool read_pencil(Slice value, Game *game) {
    return read_layer(value, LAYER_PENCIL, game);
}

static bool read_notes(Slice value, Game *game) {
    return read_layer(value, LAYER_NOTES, game);
}

/* Besides "history", which is read first. */
static const struct {
    const char *key;
    bool (*read)(Slice value, Game *game);
} KEYS[] = {{"time", read_time},
            {"hints", read_hints},
            {"checks", read_checks},
            {"helped", read_helped},
            {"pencil", read_pencil},
            {"notes", read_notes},
            {"checkpoints", read_checkpoints},
            {"played", read_played}};

void history_take(Document *document) {
    document_take(document, "history");
    for (int32_t i = 0; i < LENGTH(KEYS); i++)
        document_take(document, KEYS[i].key);
}

static bool read_entry(const Entry *entry, bool (*read)(Slice, Game *), Game *game, Error *error) {
    if (entry == NULL)
        return true;
    char *value = entry_value(entry);
    const bool valid = read(slice_of(value), game) ||
                       FAIL_AT(error, entry->line, "'%.*s: %.40s' does not fit this game",
                               QUOTED(entry->key), value);
    free(value);
    return valid;
}

static bool read_change(Slice word, const Puzzle *puzzle, const Alphabet *alphabet, Move *move) {
    Change change = {.cell = take_cell(puzzle, &word)};
    const char *sign = word.length > 0 ? memchr(LAYER_SIGNS, word.at[0], LAYER_COUNT) : NULL;
    if (change.cell == NO_CELL || sign == NULL)
        return false;
    change.layer = (uint8_t)(sign - LAYER_SIGNS);
    word = slice_after(word, 1);
    const bool valid = take_value(&word, puzzle, alphabet, &change, &change.before) &&
                       take_value(&word, puzzle, alphabet, &change, &change.after);
    LIST_PUSH(move, change);
    return valid && word.length == 0;
}

static bool read_moves(const Entry *entry, Game *game, Error *error) {
    const Alphabet alphabet = game->puzzle.kind->alphabet(&game->puzzle);
    Lines rows = entry_rows(entry);
    for (Slice row; entry_next_row(&rows, &row);) {
        LIST_PUSH(&game->moves, (Move){.at = NEW(Change, 1), .capacity = 1});
        Move *move = &game->moves.at[game->moves.count - 1];
        for (Slice word = slice_word(&row); word.length > 0; word = slice_word(&row))
            if (!read_change(word, &game->puzzle, &alphabet, move))
                return FAIL_AT(error, rows.number, "'%.*s' is not a move in this puzzle",
                               QUOTED(word));
    }
    return true;
}

static bool replay(const Move *move, Game *game) {
    for (int32_t i = 0; i < move->count; i++) {
        const Change *change = &move->at[i];
        if (game_read(game, change->layer, change->cell) != change->before)
            return false;
        game_write(game, change, change->after);
    }
    return true;
}

/* Where keys hold the position, not every grid of symbols is one. */
static bool keys_can_hold(const Puzzle *puzzle) {
    const Kind *kind = puzzle->kind;
    Puzzle copy = puzzle_cleared(puzzle);
    bool held = true;
    for (const KindKey *key = kind->keys; held && key < kind->keys + kind->key_count; key++) {
        if (key->use != KEY_PROGRESS)
            continue;
        Text value = {0};
        kind->get_key(puzzle, key->name, &value);
        held = kind->set_key(&copy, key->name, text_string(&value), &(Error){0});
        text_free(&value);
    }
    held = held && grid_equal(&copy.position, &puzzle->position);
    puzzle_free(&copy);
    return held;
}

/* Redoes each move only if it finds the symbols that it claims to, and leaves a real position. */
static bool replay_all(Game *game) {
    const bool any_grid = kind_has_position_grid(game->puzzle.kind);
    const int64_t stride =
        1 + (int64_t)game->moves.count * grid_area(&game->pencil) / MOST_CELLS_TRIED;
    for (game_go_to(game, 0);; game->played++) {
        if (!any_grid && game->played % stride == 0 && !keys_can_hold(&game->puzzle))
            return false;
        if (game->played == game->moves.count)
            return true;
        if (!replay(&game->moves.at[game->played], game))
            return false;
    }
}

static bool moves_agree(Game *game) {
    const int32_t played = game->played;
    Puzzle puzzle = puzzle_copy(&game->puzzle);
    Grid pencil = grid_copy(&game->pencil);
    const bool replayed = replay_all(game);
    game_go_to(game, played);
    bool agree = replayed && grid_equal(&puzzle.position, &game->puzzle.position) &&
                 grid_equal(&pencil, &game->pencil);
    for (int32_t cell = 0; agree && cell < grid_area(&pencil); cell++)
        agree = puzzle_note(&puzzle, cell) == puzzle_note(&game->puzzle, cell);
    puzzle_free(&puzzle);
    grid_free(&pencil);
    return agree;
}

bool history_read(Document *document, Game *game, Error *error) {
    const Entry *moves = document_take(document, "history");
    if (moves != NULL && document_take(document, "played") == NULL)
        return FAIL_AT(error, moves->line, "the history has no 'played:' line; is it cut short?");
    bool read = moves == NULL || read_moves(moves, game, error);
    for (int32_t i = 0; read && i < LENGTH(KEYS); i++)
        read = read_entry(document_take(document, KEYS[i].key), KEYS[i].read, game, error);
    return read && (moves == NULL || moves_agree(game) ||
                    FAIL_AT(error, moves->line, "the history does not lead to the position"));
}

static void add_value(Text *out, BoardLayer layer, char value) {
    if (layer == LAYER_NOTES)
        text_format(out, "%02x", (uint8_t)value);
    else
        text_add_char(out, value);
}

/* Writes nothing if every cell is blank. */
static void write_layer(const Game *game, const char *key, BoardLayer layer, char blank,
                        Text *out) {
    const size_t start = out->length;
    for (int32_t cell = 0; cell < grid_area(&game->pencil); cell++) {
        const char value = game_read(game, layer, cell);
        if (value != blank) {
            text_format(out, "%s %s=", out->length == start ? key : "",
                        site_name(&game->pencil, cell).text);
            add_value(out, layer, value);
        }
    }
    if (out->length > start)
        text_add_char(out, '\n');
}

static void write_move(const Move *move, const Grid *cells, Text *out) {
    for (int32_t i = 0; i < move->count; i++) {
        const Change *change = &move->at[i];
        /* Faster than site_name(), which matters when every move rewrites the whole history. */
        text_add(out, column_name(change->cell % cells->width).text);
        text_add_integer(out, change->cell / cells->width + 1);
        text_add_char(out, LAYER_SIGNS[change->layer]);
        add_value(out, change->layer, change->before);
        add_value(out, change->layer, change->after);
        text_add_char(out, i + 1 < move->count ? ' ' : '\n');
    }
}

void history_write(const Game *game, Text *out) {
    text_format(out, "time: %" PRId64 ".%03" PRId64 "\n", game->milliseconds / MILLISECONDS,
                game->milliseconds % MILLISECONDS);
    if (game->hints > 0)
        text_format(out, "hints: %d\n", game->hints);
    if (game->checks > 0)
        text_format(out, "checks: %d\n", game->checks);
    if (game->helped)
        text_add(out, "helped: yes\n");
    write_layer(game, "pencil:", LAYER_PENCIL, SYMBOL_EMPTY, out);
    if (game->puzzle.notes != NULL)
        write_layer(game, "notes:", LAYER_NOTES, 0, out);
    for (int32_t i = 0; i < game->checkpoints.count; i++)
        text_format(out, "%s %d%s", i == 0 ? "checkpoints:" : "", game->checkpoints.at[i],
                    i + 1 == game->checkpoints.count ? "\n" : "");
    if (game->moves.count > 0)
        text_add(out, "history:\n");
    for (int32_t i = 0; i < game->moves.count; i++)
        write_move(&game->moves.at[i], &game->pencil, out);
    text_format(out, "played: %d\n", game->played);
}
