#include "formats/native.h"

#include "formats/history.h"
#include "formats/rows.h"
#include "kinds/kinds.h"

static bool has_no_more(Lines rows, Error *error) {
    Slice stray;
    return !entry_next_row(&rows, &stray) ||
           FAIL_AT(error, rows.number, "expected 'key: value', not '%.*s'", QUOTED(stray));
}

/* A row under one of these is more likely a key without its colon, or a grid without its key. */
static bool check_single_rows(const Document *document, Error *error) {
    for (int32_t i = 0; i < document->count; i++) {
        Lines rows = entry_rows(&document->at[i]);
        Slice row;
        entry_next_row(&rows, &row);
        if (slice_is_one_of(document->at[i].key, "type size goal difficulty") &&
            !has_no_more(rows, error))
            return false;
    }
    return true;
}

static bool read_kind(Document *document, const Kind **kind, Error *error) {
    const Entry *type = document_take(document, "type");
    if (type == NULL)
        return *kind != NULL || FAIL_AT(error, 1, "the file has no 'type:' line");
    char *name = entry_value(type);
    *kind = kind_find(name, error);
    free(name);
    return *kind != NULL || blame_line(error, type->line);
}

static bool begin(Document *document, const Kind *kind, Game *game, Error *error) {
    const Entry *size = document_take(document, "size");
    const Entry *board = document_take(document, "board");
    const Entry *position = document_take(document, "position");
    int64_t width = 0;
    int64_t height = 0;
    if (size != NULL) {
        char *value = entry_value(size);
        const bool valid = size_parse(slice_of(value), &width, &height, error);
        free(value);
        return valid ? reader_begin(game, kind, width, height, size->line, error)
                     : blame_line(error, size->line);
    }
    const Entry *grid = board != NULL ? board : position;
    if (grid == NULL)
        return FAIL_AT(error, 1, "the file has neither 'size:' nor 'board:'");
    const int32_t rim = grid == board && kind->board_on_vertices;
    return rows_measure(grid, kind, &width, &height, error) &&
           reader_begin(game, kind, width - rim, height - rim, grid->line, error);
}

static bool set_key(const Entry *entry, Puzzle *puzzle, Error *error) {
    if (entry == NULL)
        return true;
    char *value = entry_value(entry);
    const bool set = reader_set_key(puzzle, entry->key, slice_of(value), error);
    free(value);
    return set || blame_line(error, entry->line);
}

/* A caption is the rest of its line, semicolons and quotation marks included. */
static bool read_caption(Document *document, const char *key, Puzzle *puzzle, Error *error) {
    const Entry *entry = document_take(document, key);
    if (entry == NULL)
        return true;
    Lines rows = {.rest = entry->body, .number = entry->line};
    return reader_set_key(puzzle, entry->key, slice_trim(slice_cut(&rows.rest, '\n')), error)
               ? has_no_more(rows, error)
               : blame_line(error, entry->line);
}

static bool has_use(const Entry *entry, const Kind *kind, KeyUse use) {
    for (int32_t i = 0; i < kind->key_count; i++)
        if (kind->keys[i].use == use && slice_is(entry->key, kind->keys[i].name))
            return true;
    return false;
}

/* Of a shorthand and the key that it stands for, the later would silently undo the earlier. */
static bool check_shorthands(const Document *document, const Kind *kind, Error *error) {
    const Entry *earlier = NULL;
    for (int32_t i = 0; i < document->count; i++) {
        const Entry *entry = &document->at[i];
        const bool shorthand = has_use(entry, kind, KEY_SHORTHAND);
        if (!shorthand && !has_use(entry, kind, KEY_PUZZLE))
            continue;
        if (earlier != NULL && (shorthand || has_use(earlier, kind, KEY_SHORTHAND)))
            return FAIL_AT(error, entry->line, "give either '%.*s' or '%.*s', not both",
                           QUOTED(earlier->key), QUOTED(entry->key));
        earlier = entry;
    }
    return true;
}

static bool read_other_keys(const Document *document, bool progress, Puzzle *puzzle, Error *error) {
    for (int32_t i = 0; i < document->count; i++) {
        const Entry *entry = &document->at[i];
        if (!entry->taken && has_use(entry, puzzle->kind, KEY_PROGRESS) == progress &&
            !set_key(entry, puzzle, error))
            return false;
    }
    return true;
}

static bool read_grids(Document *document, Puzzle *puzzle, Error *error) {
    const Entry *board = document_take(document, "board");
    const Entry *position = document_take(document, "position");
    if (board != NULL && !rows_read_board(board, puzzle, error))
        return false;
    if (position == NULL)
        return true;
    if (!kind_has_position_grid(puzzle->kind))
        return set_key(position, puzzle, error);
    return rows_read_position(position, puzzle, error);
}

/* Whatever their order in the file: the kind's keys decide the symbols and may reset the goal, and
 * progress is made on a finished board. */
bool native_read(Document *document, const Kind *assumed, Game *game, Error *error) {
    const Kind *kind = assumed;
    Puzzle *puzzle = &game->puzzle;
    if (!check_single_rows(document, error) || !read_kind(document, &kind, error) ||
        !check_shorthands(document, kind, error) || !begin(document, kind, game, error) ||
        !read_caption(document, "title", puzzle, error) ||
        !read_caption(document, "author", puzzle, error) ||
        !read_caption(document, "source", puzzle, error))
        return false;
    const Entry *goal = document_take(document, "goal");
    history_take(document);
    document_take(document, DRAFT_KEY);
    return read_other_keys(document, false, puzzle, error) && set_key(goal, puzzle, error) &&
           read_grids(document, puzzle, error) && read_other_keys(document, true, puzzle, error) &&
           history_read(document, game, error);
}

/* The kind does not say which key it objects to, so the likeliest is blamed. */
static bool validate(Document *document, const Puzzle *puzzle, Error *error) {
    if (puzzle_validate(puzzle, error))
        return true;
    const char *key = slice_find(slice_of(error->cause), "goal") >= 0 ? "goal" : "board";
    const Entry *suspect = document_take(document, key);
    return blame_line(error,
                      (suspect != NULL ? suspect : &document->at[document->count - 1])->line);
}

static bool read_file(Slice text, Reading *reading, Game *game, Error *error) {
    Document document;
    reading->partial |= slice_has(text, ';'); /* most likely a comment */
    return document_parse(text, &document, error) &&
           native_read(&document, reading->assumed, game, error) &&
           validate(&document, &game->puzzle, error);
}

const Reader NATIVE_READER = {
    .recognise = document_recognise, .read = read_file, .find_end = document_end};

static void write_key(const char *key, const char *value, Text *out) {
    if (*value != '\0')
        text_format(out, "%s: %s\n", key, value);
}

static void write_own_keys(const Puzzle *puzzle, KeyUse use, Text *out) {
    const Kind *kind = puzzle->kind;
    for (int32_t i = 0; i < kind->key_count; i++) {
        if (kind->keys[i].use == use) {
            Text value = {0};
            kind->get_key(puzzle, kind->keys[i].name, &value);
            write_key(kind->keys[i].name, text_string(&value), out);
            text_free(&value);
        }
    }
}

void native_write(const Puzzle *puzzle, Text *out) {
    const Kind *kind = puzzle->kind;
    text_format(out, "rookery %d\ntype: %s\n", FORMAT_VERSION, kind->name);
    write_key("title", puzzle->title, out);
    write_key("author", puzzle->author, out);
    write_key("source", puzzle->source, out);
    if (puzzle->difficulty != DIFFICULTY_UNKNOWN)
        write_key("difficulty", difficulty_name(puzzle->difficulty), out);
    text_format(out, "size: %dx%d\n", puzzle->position.width, puzzle->position.height);
    write_own_keys(puzzle, KEY_PUZZLE, out);
    if (puzzle->goal.kind != GOAL_ANY || kind->set_defaults != NULL)
        write_key("goal", goal_name(puzzle->goal).text, out);
    if (!grid_is_empty(&puzzle->board) || kind->key_count == 0)
        rows_write("board", &puzzle->board, out);
    write_own_keys(puzzle, KEY_PROGRESS, out);
    if (kind_has_position_grid(kind) && puzzle_has_progress(puzzle))
        rows_write("position", &puzzle->position, out);
}
