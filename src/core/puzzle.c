#include "core/puzzle.h"

#include "core/kind.h"
#include "core/random.h"
#include "core/utf8.h"

#include <string.h>
#include <strings.h>

bool puzzle_size_allowed(const Kind *kind, int64_t width, int64_t height, Error *error) {
    if (width < 1 || height < 1)
        return FAIL(error, "a board needs at least one row and one column of cells");
    if (width > kind->longest_side || height > kind->longest_side)
        return FAIL(error, "the board is too large: the limit for %s is %dx%d", kind->name,
                    kind->longest_side, kind->longest_side);
    return true;
}

Puzzle puzzle_new(const Kind *kind, int32_t width, int32_t height) {
    const int32_t rim = kind->board_on_vertices ? 1 : 0;
    Puzzle puzzle = {.kind = kind,
                     .board = grid_new(width + rim, height + rim),
                     .position = grid_new(width, height)};
    if (kind->set_defaults != NULL)
        kind->set_defaults(&puzzle);
    return puzzle;
}

Puzzle puzzle_copy(const Puzzle *puzzle) {
    Puzzle copy = *puzzle;
    copy.board = grid_copy(&puzzle->board);
    copy.position = grid_copy(&puzzle->position);
    if (puzzle->notes != NULL)
        copy.notes = COPY(uint8_t, puzzle->notes, grid_area(&puzzle->position));
    return copy;
}

Puzzle puzzle_cleared(const Puzzle *puzzle) {
    Puzzle copy = puzzle_copy(puzzle);
    puzzle_clear_position(&copy);
    return copy;
}

Puzzle puzzle_with(const Puzzle *puzzle, const Grid *position) {
    Puzzle view = *puzzle;
    view.position = *position;
    return view;
}

static void forget_notes(Puzzle *puzzle) {
    free(puzzle->notes);
    puzzle->notes = NULL;
}

void puzzle_set_note(Puzzle *puzzle, int32_t cell, uint8_t note) {
    if (puzzle->notes == NULL)
        puzzle->notes = NEW(uint8_t, grid_area(&puzzle->position));
    puzzle->notes[cell] = note;
}

void puzzle_free(Puzzle *puzzle) {
    forget_notes(puzzle);
    grid_free(&puzzle->board);
    grid_free(&puzzle->position);
}

static bool set_caption(char caption[CAPTION_LENGTH], const char *key, const char *value,
                        Error *error) {
    Text clean = {0};
    utf8_add_clean(&clean, value);
    const bool fits = clean.length < CAPTION_LENGTH;
    if (fits)
        memcpy(caption, text_string(&clean), clean.length + 1);
    text_free(&clean);
    return fits || FAIL(error, "the %s is past the limit of %d bytes", key, CAPTION_LENGTH - 1);
}

static bool refuse_key(const Kind *kind, const char *key, Error *error) {
    Text known = {0};
    for (int32_t i = 0; i < kind->key_count; i++)
        text_format(&known, ", %s", kind->keys[i].name);
    error_set(error, 0, "%s has no key '%.40s'; it takes title, author, source, difficulty, goal%s",
              kind->name, key, text_string(&known));
    text_free(&known);
    return false;
}

bool puzzle_set_key(Puzzle *puzzle, const char *key, const char *value, Error *error) {
    if (strcasecmp(key, "goal") == 0)
        return goal_parse(value, &puzzle->goal, error);
    if (strcasecmp(key, "difficulty") == 0)
        return difficulty_parse(value, &puzzle->difficulty, error);
    if (strcasecmp(key, "title") == 0)
        return set_caption(puzzle->title, "title", value, error);
    if (strcasecmp(key, "author") == 0)
        return set_caption(puzzle->author, "author", value, error);
    if (strcasecmp(key, "source") == 0)
        return set_caption(puzzle->source, "source", value, error);
    const KindKey *own = kind_find_key(puzzle->kind, key);
    if (own == NULL)
        return refuse_key(puzzle->kind, key, error);
    return puzzle->kind->set_key(puzzle, own->name, value, error);
}

bool puzzle_validate(const Puzzle *puzzle, Error *error) {
    return puzzle->kind->validate == NULL || puzzle->kind->validate(puzzle, error);
}

static char starting_symbol(const Puzzle *puzzle, int32_t cell) {
    if (puzzle->kind->board_on_vertices)
        return SYMBOL_EMPTY;
    return puzzle->board.at[cell];
}

void puzzle_clear_position(Puzzle *puzzle) {
    forget_notes(puzzle);
    for (int32_t cell = 0; cell < grid_area(&puzzle->position); cell++)
        puzzle->position.at[cell] = starting_symbol(puzzle, cell);
}

bool puzzle_has_progress(const Puzzle *puzzle) {
    for (int32_t cell = 0; cell < grid_area(&puzzle->position); cell++)
        if (puzzle->position.at[cell] != starting_symbol(puzzle, cell))
            return true;
    return false;
}

bool puzzle_cell_is_fixed(const Puzzle *puzzle, int32_t cell) {
    return symbol_acts(puzzle->kind, starting_symbol(puzzle, cell), AS_WALL | AS_PIECE);
}

Site puzzle_board_site(const Puzzle *puzzle, int32_t index) {
    return puzzle->kind->board_on_vertices ? grid_area(&puzzle->position) + index : index;
}

static uint64_t mix_bytes(uint64_t hash, const char *bytes, size_t length) {
    for (size_t i = 0; i < length; i++)
        hash = scramble(hash + (uint8_t)bytes[i] + 1);
    return hash;
}

/* Hashes what a file would say, not `amounts`, whose layout is the kind's to change. */
uint64_t puzzle_fingerprint(const Puzzle *puzzle) {
    const Kind *kind = puzzle->kind;
    Text keys = text_of("%s:%dx%d,%s", kind->name, puzzle->position.width, puzzle->position.height,
                        goal_name(puzzle->goal).text);
    for (int32_t i = 0; i < kind->key_count; i++) {
        if (kind->keys[i].use == KEY_PUZZLE) {
            text_add_char(&keys, ',');
            kind->get_key(puzzle, kind->keys[i].name, &keys);
        }
    }
    const uint64_t hash = mix_bytes(0, keys.bytes, keys.length);
    text_free(&keys);
    return mix_bytes(hash, puzzle->board.at, (size_t)grid_area(&puzzle->board));
}
