/* The text of the puzzles at janko.at: keys and blocks between "begin" and "end", or the same
 * between "[setup]" and "[end]". */
#include "formats/grids/legend.h"
#include "kinds/rooks/rooks.h"
#include "kinds/slant/slant.h"

#include <inttypes.h>

typedef struct {
    int64_t rows; /* of cells; 0 if it is not given */
    int64_t columns;
    const Kind *named;
    Slice title;
    Slice author;
    Slice source;
    Lines problem;
} JankoSetup;

static bool is_word(Slice line, const char *words) {
    if (slice_skip(&line, "[") && line.length > 0 && line.at[line.length - 1] == ']')
        line.length--;
    return slice_is_one_of(line, words);
}

static bool begins_puzzle(Slice line) {
    return slice_is_one_of(line, "begin [setup]");
}

static bool begins_block(Slice line) {
    return is_word(line, "problem solution moves end") || slice_starts(line, "[");
}

static bool name_kind(Slice name, JankoSetup *setup, Error *error) {
    if (slice_starts(name, "akari") || slice_starts(name, "light"))
        setup->named = &ROOKS;
    else if (slice_starts(name, "gokigen") || slice_starts(name, "slalom") ||
             slice_starts(name, "slant"))
        setup->named = &SLANT;
    return setup->named != NULL || FAIL(error,
                                        "'%.*s' is another type of puzzle; of janko.at's, Rookery "
                                        "plays Akari and Gokigen Naname",
                                        QUOTED(name));
}

static bool read_key(Slice line, JankoSetup *setup, Reading *reading, Error *error) {
    const Slice key = slice_word(&line);
    const Slice value = slice_trim(line);
    const bool rows = slice_is_one_of(key, "size rows");
    const bool columns = slice_is_one_of(key, "size cols");
    if (rows || columns)
        return ((!rows || slice_is_number(value, &setup->rows)) &&
                (!columns || slice_is_number(value, &setup->columns))) ||
               FAIL(error, "'%.*s' is not a number of cells", QUOTED(value));
    if (slice_is(key, "puzzle"))
        return name_kind(value, setup, error);
    if (slice_is(key, "title"))
        setup->title = value;
    else if (slice_is(key, "author"))
        setup->author = value;
    else if (slice_is(key, "source"))
        setup->source = value;
    else if (!slice_is(key, "unit")) /* a size in pixels */
        reading_warn(reading, "'%.*s' is left out", QUOTED(key));
    return true;
}

/* The solution and its moves are not the player's position, so they are passed over. */
static bool read_setup(Slice text, JankoSetup *setup, Reading *reading, Error *error) {
    enum { IN_KEYS, IN_PROBLEM, ELSEWHERE } place = IN_KEYS;
    Lines lines = lines_of(text);
    Slice line;
    lines_next(&lines, &line);
    while (lines_next(&lines, &line)) {
        if (is_word(line, "problem") && setup->problem.number > 0)
            return FAIL_AT(error, lines.number, "a second problem begins here, with no 'begin'");
        if (is_word(line, "problem")) {
            place = IN_PROBLEM;
            setup->problem = (Lines){.rest = slice_before(lines.rest, 0), .number = lines.number};
        } else if (begins_block(line)) {
            place = ELSEWHERE;
            reading->partial |= !is_word(line, "end");
        } else if (place == IN_PROBLEM) {
            setup->problem.rest =
                slice_up_to(slice_from(text, setup->problem.rest.at), slice_end(line));
        } else if (place == IN_KEYS && !read_key(line, setup, reading, error)) {
            return blame_line(error, lines.number);
        }
    }
    return setup->problem.number > 0 || FAIL_AT(error, 1, "this puzzle has no 'problem' block");
}

/* A board one larger than its size is of vertices. */
static const Kind *choose_kind(const JankoSetup *setup, const Table *table, const Kind *assumed,
                               Error *error) {
    const int32_t width = table->rows.at[0].length;
    const Kind *kind = setup->named;
    if (kind == NULL && setup->rows > 0)
        kind = table->rows.count - 1 == setup->rows ? &SLANT : &ROOKS;
    if (kind == NULL)
        kind = assumed != NULL ? assumed : legend_guess_kind(table);
    if (kind == NULL) {
        error_set(error, 1, "with no size this could be rooks or slant; " ASK_FOR_TYPE);
    } else if (setup->rows > 0 && (table->rows.count - kind->board_on_vertices != setup->rows ||
                                   width - kind->board_on_vertices != setup->columns)) {
        error_set(error, setup->problem.number,
                  "the size is %" PRId64 " rows of %" PRId64 ", but the problem has %d rows of %d",
                  setup->rows, setup->columns, table->rows.count, width);
        kind = NULL;
    }
    return kind;
}

static bool read_puzzle(Slice text, Reading *reading, Game *game, Error *error) {
    JankoSetup setup = {0};
    Table table = {0};
    const Kind *kind = NULL;
    if (read_setup(text, &setup, reading, error) && table_read(setup.problem, &table, error) &&
        table_check_rows(&table, error))
        kind = choose_kind(&setup, &table, reading->assumed, error);
    const bool read = kind != NULL && legend_read(&table, kind, reading, game, error);
    table_free(&table);
    caption_copy(game->puzzle.title, setup.title, reading);
    caption_copy(game->puzzle.author, setup.author, reading);
    caption_copy(game->puzzle.source, setup.source, reading);
    return read;
}

static bool recognise(Slice text) {
    return begins_puzzle(first_line(text));
}

static const char *find_end(Slice text) {
    Lines lines = lines_of(slice_up_to(text, end_before_next(text, begins_puzzle)));
    for (Slice line; lines_next(&lines, &line) && !is_word(line, "end");) {
    }
    return lines.rest.at;
}

const Reader JANKO_READER = {
    .recognise = recognise, .read = read_puzzle, .find_end = find_end, .infers_type = true};
