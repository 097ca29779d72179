#include "formats/puzzlink.h"

#include "core/numbers.h"
#include "formats/percent.h"
#include "formats/pzprv3.h"
#include "formats/write.h"
#include "kinds/rooks/rooks.h"
#include "kinds/slant/slant.h"

/* A clue and the 0, 1 or 2 blanks after it share one digit; a run of blanks is one letter. */
static const char CLUE_DIGITS[] = "0123456789abcde";
enum { CLUE_VALUES = 5, MOST_TRAILING = 2, FIRST_RUN = 'g', LONGEST_RUN = 20 };

/* The length is lax, as it is for puzz.link. No body at all is its way to write an empty board. */
static void check_length(int32_t listed, Slice excess, const Puzzle *puzzle, Reading *reading) {
    const int32_t area = grid_area(&puzzle->board);
    if (listed > 0 && listed < area)
        reading_warn(reading,
                     "the link ends after %d of its %d %s, and the rest are read as empty; it may "
                     "have been cut short, as chat programs drop final dots",
                     listed, area, puzzle->kind == &SLANT ? "vertices" : "cells");
    if (excess.length > 0)
        reading_warn(reading, "the link goes on past its board, so '%.*s' is left out",
                     QUOTED(excess));
}

static bool read_body(Slice body, Reading *reading, Puzzle *puzzle, Error *error) {
    Grid *board = &puzzle->board;
    int32_t place = 0;
    for (; place < grid_area(board) && body.length > 0; place++) {
        const Slice character = slice_character(&body);
        const char code = lower_case(character.at[0]);
        const int32_t digit = is_digit(code) ? code - '0' : code - 'a' + 10;
        if (code == '.') {
            board->at[place] = puzzle->kind == &SLANT ? SYMBOL_OPEN_CLUE : SYMBOL_WALL;
        } else if (!is_letter_or_digit(code)) {
            return FAIL(error, "'%.*s' has no meaning in the link's board", QUOTED(character));
        } else if (code >= FIRST_RUN) {
            place += code - FIRST_RUN;
        } else if (digit < CLUE_VALUES * (MOST_TRAILING + 1)) {
            board->at[place] = (char)('0' + digit % CLUE_VALUES);
            place += digit / CLUE_VALUES;
        }
    }
    check_length(place, body, puzzle, reading);
    return true;
}

/* The first encoding of Slant had one character for each vertex. */
static void read_old_body(Slice body, Reading *reading, Puzzle *puzzle) {
    Grid *board = &puzzle->board;
    check_length(body.length, slice_after(body, smaller(body.length, grid_area(board))), puzzle,
                 reading);
    for (int32_t place = 0; place < grid_area(board) && place < body.length; place++)
        if (body.at[place] >= '0' && body.at[place] <= '4')
            board->at[place] = body.at[place];
}

static bool read_sides(Slice *fields, int64_t *first, int64_t *second, Error *error) {
    return (slice_is_number(slice_cut(fields, '/'), first) &&
            slice_is_number(slice_cut(fields, '/'), second)) ||
           FAIL(error, "the link does not give the size of a board");
}

/* [v:VARIANT/][FLAG/]WIDTH/HEIGHT/BODY */
static bool read_fields(Slice fields, const Kind *kind, bool old_host, Reading *reading, Game *game,
                        Error *error) {
    Slice flags = slice_of("");
    while (fields.length > 0 && !is_digit(fields.at[0])) {
        flags = slice_cut(&fields, '/');
        if (!pzpr_check_rules(flags, error))
            return false;
    }
    int64_t width = 0;
    int64_t height = 0;
    if (!read_sides(&fields, &width, &height, error) ||
        !reader_begin(game, kind, width, height, 0, error))
        return false;
    const Slice body = slice_cut(&fields, '/');
    if (kind == &SLANT && (old_host ? !slice_has(flags, 'c') : slice_has(flags, 'd')))
        read_old_body(body, reading, &game->puzzle);
    else if (!read_body(body, reading, &game->puzzle, error))
        return false;
    puzzle_clear_position(&game->puzzle);
    return true;
}

/* HEIGHT/WIDTH/ROW/ROW..., with '_' after each cell and 5 for a plain wall. */
static bool read_kanpen(Slice fields, Game *game, Error *error) {
    int64_t width = 0;
    int64_t height = 0;
    if (!read_sides(&fields, &height, &width, error) ||
        !reader_begin(game, &ROOKS, width, height, 0, error))
        return false;
    char *place = game->puzzle.board.at;
    for (int32_t row = 1; row <= height; row++) {
        Slice cells = slice_cut(&fields, '/');
        int32_t count = 0;
        for (; count < width && cells.length > 0; count++) {
            const char symbol = alphabet_symbol(slice_cut(&cells, '_'), "012345");
            if (symbol == 0)
                return FAIL(error, "row %d of the link has a cell that is not '.' or 0 to 5", row);
            *place++ = (char)(symbol == '5' ? SYMBOL_WALL : symbol);
        }
        if (count < width || cells.length > 0)
            return FAIL(error, "row %d of the link does not have %d cells", row, (int32_t)width);
    }
    puzzle_clear_position(&game->puzzle);
    slice_skip(&fields, "/");
    return fields.length == 0 || FAIL(error, "the link has more rows than its height");
}

/* The old hosts name the puzzle in the path: /gokigen/sa/q.html and /bijutsukan.html. */
static bool read_on_old_host(Slice address, Slice query, Reading *reading, Game *game,
                             Error *error) {
    const int32_t host = slice_find(address, "xrea.com/");
    Slice name = slice_after(address, host >= 0 ? host : 0);
    do
        slice_cut(&name, '/');
    while (host < 0 && slice_has(name, '/'));
    const Kind *kind = pzpr_find_kind(slice_cut(&name, host >= 0 ? '/' : '.'), error);
    if (kind == NULL)
        return false;
    if (kind == &ROOKS && slice_skip(&query, "problem="))
        return read_kanpen(query, game, error);
    slice_skip(&query, "pzpr=");
    return read_fields(slice_cut(&query, '&'), kind, host >= 0, reading, game, error);
}

/* Drops the key=value pairs around the puzzle, such as "type=editor&". */
static Slice puzzle_in(Slice query) {
    Slice part = slice_cut(&query, '&');
    while (slice_has(part, '=') && query.length > 0)
        part = slice_cut(&query, '&');
    return part;
}

static bool read_query(Slice address, Slice query, Reading *reading, Game *game, Error *error) {
    if (slice_find(address, "xrea.com/") >= 0 || slice_find(address, "kanpen.net/") >= 0 ||
        slice_find(address, "/pencil_applet/") >= 0)
        return read_on_old_host(address, query, reading, game, error);
    Slice fields = puzzle_in(query);
    if (PZPRV3_READER.recognise(fields))
        return PZPRV3_READER.read(fields, reading, game, error);
    if (fields.length == 0 || slice_has(fields, '='))
        return FAIL(error, "this link does not hold a puzzle, and Rookery fetches nothing");
    Slice name = slice_cut(&fields, '/');
    const Kind *kind = pzpr_find_kind(slice_cut(&name, '_'), error);
    return kind != NULL && read_fields(fields, kind, false, reading, game, error);
}

/* NAME/WIDTH/HEIGHT/ with no address. With a name of ours, less is enough to tell it from a path.
 */
static bool is_bare_query(Slice line) {
    Slice name = slice_cut(&line, '/');
    if (!slice_has(line, '/') || !is_letter(name.at[0]) || slice_has(name, '?') ||
        slice_has(name, ':') || slice_has(name, ' '))
        return false;
    int64_t side = 0;
    return pzpr_find_kind(slice_cut(&name, '_'), &(Error){0}) != NULL ||
           (slice_is_number(slice_cut(&line, '/'), &side) && slice_number(&line, &side) &&
            slice_starts(line, "/"));
}

static bool is_penpa(Slice link) {
    slice_cut(&link, slice_has(link, '#') ? '#' : '?');
    return slice_starts(link, "m=edit&p=") || slice_starts(link, "m=solve&p=");
}

static bool read_link(Slice text, Reading *reading, Game *game, Error *error) {
    Slice link = slice_unquote(slice_trim(text));
    if (is_penpa(link))
        return FAIL(error,
                    "this is a Penpa+ link, which holds a drawing and not a puzzle; ask for its "
                    "puzz.link URL, or type the grid in as rows of '.', '#' and digits");
    const Slice address = is_bare_query(link) ? slice_of("") : slice_cut(&link, '?');
    Text query = {0};
    percent_decode(slice_find(link, "pzprv3") >= 0 ? link : slice_cut(&link, '#'), &query);
    const bool read = read_query(address, text_slice(&query), reading, game, error);
    text_free(&query);
    return read;
}

bool link_holds_puzzle(Slice link) {
    const Slice address =
        is_bare_query(link) || is_penpa(link) ? slice_of("") : slice_cut(&link, '?');
    return link.length > 0 && slice_count_symbols(address) == address.length &&
           (slice_has(link, '/') || slice_find(link, "%2F") >= 0);
}

static bool recognise(Slice text) {
    const Slice line = slice_unquote(slice_trim(text));
    return link_holds_puzzle(line) ||
           (slice_find(line, "://") >= 0 && slice_count_symbols(line) == line.length);
}

const Reader PUZZLINK_READER = {.recognise = recognise, .read = read_link};

static int32_t blanks_from(const Grid *board, int32_t place, int32_t most) {
    int32_t blanks = 0;
    while (blanks < most &&
           (place + blanks >= grid_area(board) || !symbol_is_wall(board->at[place + blanks])))
        blanks++;
    return blanks;
}

/* Like puzz.link, lets the last clue take blanks from past the end, so that links compare equal. */
static void write_body(const Grid *board, Text *out) {
    for (int32_t place = 0; place < grid_area(board);) {
        const char symbol = board->at[place];
        if (symbol_is_clue(symbol)) {
            const int32_t blanks = blanks_from(board, place + 1, MOST_TRAILING);
            text_add_char(out, CLUE_DIGITS[symbol - '0' + blanks * CLUE_VALUES]);
            place += 1 + blanks;
        } else if (symbol_is_wall(symbol)) {
            text_add(out, ++place < grid_area(board) ? "." : "./");
        } else {
            const int32_t run =
                blanks_from(board, place, smaller(LONGEST_RUN, grid_area(board) - place));
            text_add_char(out, (char)(FIRST_RUN + run - 1));
            place += run;
        }
    }
}

bool puzzlink_write(const Puzzle *puzzle, const WriteOptions *options, Written *out, Error *error) {
    (void)options;
    if (puzzle->kind != &ROOKS && puzzle->kind != &SLANT)
        return FAIL(error, "puzz.link has rooks and slant, but not %s", puzzle->kind->name);
    text_format(&out->text, "https://puzz.link/p?%s/%d/%d/",
                puzzle->kind == &SLANT ? "gokigen" : "akari", puzzle->position.width,
                puzzle->position.height);
    write_body(&puzzle->board, &out->text);
    text_add_char(&out->text, '\n');
    describe_dropped(puzzle,
                     PART_CAPTIONS | PART_GOAL | PART_GIVENS | PART_POSITION |
                         (puzzle->kind == &ROOKS ? PART_OPEN_CLUES : 0U),
                     &out->dropped);
    return true;
}
