#include "formats/history.h"

#include "core/kind.h"

#include <inttypes.h>
#include <string.h>

enum { CHANGES_POSITION = '=', CHANGES_PENCIL = '~', MILLISECONDS = 1000 };
/* Reading stays linear: of a long history on a large board, only some positions are tried. */
enum { MOST_CELLS_TRIED = 1 << 22 };

History history_take(Document *document) {
    return (History){.time = document_take(document, "time"),
                     .hints = document_take(document, "hints"),
                     .helped = document_take(document, "helped"),
                     .pencil = document_take(document, "pencil"),
                     .checkpoints = document_take(document, "checkpoints"),
                     .moves = document_take(document, "history"),
                     .played = document_take(document, "played")};
}

static bool is_playable(const Alphabet *alphabet, char symbol) {
    return symbol == SYMBOL_EMPTY || strchr(alphabet->position, symbol) != NULL;
}

/* Reads the cell's name at the front of a word such as "c4=R". The scan stays within the word,
 * since a blank or the text's NUL follows it. */
static int32_t take_cell(const Puzzle *puzzle, Slice *word) {
    const char *cursor = word->at;
    const int32_t cell = scan_cell_name(&puzzle->position, &cursor);
    *word = slice_after(*word, (int32_t)(cursor - word->at));
    return cell == NO_CELL || puzzle_cell_is_fixed(puzzle, cell) ? NO_CELL : cell;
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

static bool read_pencil(Slice value, Game *game) {
    const Alphabet alphabet = game->puzzle.kind->alphabet(&game->puzzle);
    for (Slice word = slice_word(&value); word.length > 0; word = slice_word(&value)) {
        const int32_t cell = take_cell(&game->puzzle, &word);
        if (cell == NO_CELL || word.length != 2 || word.at[0] != CHANGES_POSITION ||
            !is_playable(&alphabet, word.at[1]))
            return false;
        game->pencil.at[cell] = word.at[1];
    }
    return true;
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
    const int32_t cell = take_cell(puzzle, &word);
    if (cell == NO_CELL || word.length != 3 || !is_playable(alphabet, word.at[1]) ||
        !is_playable(alphabet, word.at[2]))
        return false;
    const bool pencil = word.at[0] == CHANGES_PENCIL;
    LIST_PUSH(move,
              (Change){.cell = cell, .before = word.at[1], .after = word.at[2], .pencil = pencil});
    return pencil || word.at[0] == CHANGES_POSITION;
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
        char *symbol = &(change->pencil ? game->pencil : game->puzzle.position).at[change->cell];
        if (*symbol != change->before)
            return false;
        *symbol = change->after;
    }
    return true;
}

/* Where keys hold the position, not every grid of symbols is one. */
static bool keys_can_hold(const Puzzle *puzzle) {
    const Kind *kind = puzzle->kind;
    Puzzle copy = puzzle_copy(puzzle);
    puzzle_clear_position(&copy);
    bool held = true;
    for (const KindKey *key = kind->keys; held && key < kind->keys + kind->key_count; key++) {
        if (key->use != KEY_PROGRESS)
            continue;
        Text value = {0};
        Error unwanted;
        kind->get_key(puzzle, key->name, &value);
        held = kind->set_key(&copy, key->name, text_string(&value), &unwanted);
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
    Grid position = grid_copy(&game->puzzle.position);
    Grid pencil = grid_copy(&game->pencil);
    const bool replayed = replay_all(game);
    game_go_to(game, played);
    const bool agree = replayed && grid_equal(&position, &game->puzzle.position) &&
                       grid_equal(&pencil, &game->pencil);
    grid_free(&position);
    grid_free(&pencil);
    return agree;
}

bool history_read(const History *history, Game *game, Error *error) {
    const Entry *moves = history->moves;
    if (moves != NULL && history->played == NULL)
        return FAIL_AT(error, moves->line, "the history has no 'played:' line; is it cut short?");
    return (moves == NULL || read_moves(moves, game, error)) &&
           read_entry(history->time, read_time, game, error) &&
           read_entry(history->hints, read_hints, game, error) &&
           read_entry(history->helped, read_helped, game, error) &&
           read_entry(history->pencil, read_pencil, game, error) &&
           read_entry(history->checkpoints, read_checkpoints, game, error) &&
           read_entry(history->played, read_played, game, error) &&
           (moves == NULL || moves_agree(game) ||
            FAIL_AT(error, moves->line, "the history does not lead to the position"));
}

/* Faster than site_name(), which matters when every move rewrites the whole history. */
static void add_cell(Text *out, const Grid *cells, int32_t cell) {
    text_add(out, column_name(cell % cells->width).text);
    char digits[sizeof "2147483647"];
    size_t first = sizeof digits;
    for (int32_t row = cell / cells->width + 1; row > 0; row /= 10)
        digits[--first] = (char)('0' + row % 10);
    text_add_bytes(out, digits + first, sizeof digits - first);
}

static void write_pencil(const Grid *pencil, Text *out) {
    if (grid_count(pencil, SYMBOL_EMPTY) == grid_area(pencil))
        return;
    text_add(out, "pencil:");
    for (int32_t cell = 0; cell < grid_area(pencil); cell++)
        if (pencil->at[cell] != SYMBOL_EMPTY)
            text_format(out, " %s=%c", site_name(pencil, cell).text, pencil->at[cell]);
    text_add_char(out, '\n');
}

static void write_move(const Move *move, const Grid *cells, Text *out) {
    for (int32_t i = 0; i < move->count; i++) {
        const Change *change = &move->at[i];
        const char symbols[] = {change->pencil ? CHANGES_PENCIL : CHANGES_POSITION, change->before,
                                change->after, i + 1 < move->count ? ' ' : '\n'};
        add_cell(out, cells, change->cell);
        text_add_bytes(out, symbols, sizeof symbols);
    }
}

void history_write(const Game *game, Text *out) {
    text_format(out, "time: %" PRId64 ".%03" PRId64 "\n", game->milliseconds / MILLISECONDS,
                game->milliseconds % MILLISECONDS);
    if (game->hints > 0)
        text_format(out, "hints: %d\n", game->hints);
    if (game->helped)
        text_add(out, "helped: yes\n");
    write_pencil(&game->pencil, out);
    for (int32_t i = 0; i < game->checkpoints.count; i++)
        text_format(out, "%s %d%s", i == 0 ? "checkpoints:" : "", game->checkpoints.at[i],
                    i + 1 == game->checkpoints.count ? "\n" : "");
    if (game->moves.count > 0)
        text_add(out, "history:\n");
    for (int32_t i = 0; i < game->moves.count; i++)
        write_move(&game->moves.at[i], &game->pencil, out);
    text_format(out, "played: %d\n", game->played);
}
