#include "formats/tatham.h"

#include "core/numbers.h"
#include "formats/percent.h"
#include "formats/write.h"
#include "kinds/rooks/rooks.h"
#include "kinds/slant/slant.h"

#include <inttypes.h>

/* Light Up keeps its default height when an ID gives only a width. */
enum { LONGEST_RUN = 26, PLAIN_WALL = 'B', LIGHT_UP_HEIGHT = 7 };

typedef struct {
    int64_t width;
    int64_t height; /* -1 if it is not given */
    Slice options;  /* for the generator: "b20s4d0", "dh" */
} Parameters;

static bool split_parameters(Slice text, Parameters *parameters) {
    parameters->height = -1;
    if (!slice_number(&text, &parameters->width) ||
        (slice_skip(&text, "x") && !slice_number(&text, &parameters->height)))
        return false;
    parameters->options = text;
    return slice_span(text, is_letter_or_digit) == text.length;
}

static int64_t height_for(const Parameters *parameters, const Kind *kind) {
    if (parameters->height >= 0)
        return parameters->height;
    return kind == &SLANT ? parameters->width : LIGHT_UP_HEIGHT;
}

static int32_t run_length(char letter) {
    return letter >= 'a' && letter <= 'z' ? letter - 'a' + 1 : 0;
}

static bool count_places(Slice description, int64_t *places, Error *error) {
    for (*places = 0; description.length > 0;) {
        const Slice character = slice_character(&description);
        const char first = character.at[0];
        if (run_length(first) == 0 && first != PLAIN_WALL && (first < '0' || first > '4'))
            return FAIL(error, "'%.*s' has no meaning in a game ID of Light Up or Slant",
                        QUOTED(character));
        *places += run_length(first) > 0 ? run_length(first) : 1;
    }
    return true;
}

/* A board has more vertices than cells, so the length can fit only one game. If it fits neither,
 * the nearer is chosen, to be refused with the right figures. */
static const Kind *guess_game(const Parameters *parameters, Slice description, int64_t places) {
    if (slice_is_one_of(parameters->options, "de dh"))
        return &SLANT;
    if (parameters->options.length > 0 || slice_has(description, PLAIN_WALL) ||
        parameters->width > INT16_MAX || parameters->height > INT16_MAX)
        return &ROOKS;
    const int64_t cells = parameters->width * height_for(parameters, &ROOKS);
    const int64_t vertices = (parameters->width + 1) * (height_for(parameters, &SLANT) + 1);
    const bool square = parameters->height < 0 && places == parameters->width * parameters->width;
    return square || llabs(places - cells) <= llabs(places - vertices) ? &ROOKS : &SLANT;
}

static bool check_options(Slice options, const Kind *kind, Error *error) {
    static const char *const LIGHT_UP_OPTIONS[] = {"b", "s", "r", "d"};
    Slice rest = options;
    int64_t unused = 0;
    for (int32_t i = 0; kind == &ROOKS && i < LENGTH(LIGHT_UP_OPTIONS); i++)
        if (slice_skip(&rest, LIGHT_UP_OPTIONS[i]))
            slice_number(&rest, &unused);
    return rest.length == 0 || (kind == &SLANT && slice_is_one_of(rest, "de dh")) ||
           FAIL(error, "a game ID with the options '%.*s' is of another game than %s",
                QUOTED(options), kind == &ROOKS ? "Light Up" : "Slant");
}

static bool check_length(const Puzzle *puzzle, const Parameters *parameters, int64_t places,
                         Error *error) {
    const bool slant = puzzle->kind == &SLANT;
    return places == grid_area(&puzzle->board) ||
           FAIL(error, "the game ID is too %s: it lists %" PRId64 " %s, and %s at %dx%d has %d%s",
                places < grid_area(&puzzle->board) ? "short" : "long", places,
                slant ? "vertices" : "cells", slant ? "Slant" : "Light Up", puzzle->position.width,
                puzzle->position.height, grid_area(&puzzle->board),
                !slant && parameters->height < 0 ? " (give the size as WIDTHxHEIGHT)" : "");
}

bool tatham_read_id(Slice parameters, Slice description, const Kind *kind, Game *game,
                    Error *error) {
    Parameters split;
    int64_t places = 0;
    if (!split_parameters(parameters, &split))
        return FAIL(error, "'%.*s' is not the size of a board", QUOTED(parameters));
    if (!count_places(description, &places, error))
        return false;
    if (kind == NULL)
        kind = guess_game(&split, description, places);
    if (kind == &SLANT && slice_has(description, PLAIN_WALL))
        return FAIL(error, "'B' is a wall of Light Up, and has no meaning in Slant");
    if (!check_options(split.options, kind, error) ||
        !reader_begin(game, kind, split.width, height_for(&split, kind), 0, error) ||
        !check_length(&game->puzzle, &split, places, error))
        return false;
    char *place = game->puzzle.board.at;
    for (int32_t i = 0; i < description.length; i++) {
        const char code = description.at[i];
        if (run_length(code) > 0)
            place += run_length(code);
        else
            *place++ = (char)(code == PLAIN_WALL ? SYMBOL_WALL : code);
    }
    puzzle_clear_position(&game->puzzle);
    return true;
}

const Kind *tatham_find_game(Slice name, Error *error) {
    if (slice_is(name, "Light Up") || slice_is(name, "lightup"))
        return &ROOKS;
    if (slice_is(name, "Slant"))
        return &SLANT;
    error_set(error, 0, "this is Tatham's '%.*s'; of his games, Rookery plays Light Up and Slant",
              QUOTED(name));
    return NULL;
}

static bool is_link(Slice line) {
    const Slice page = slice_cut(&line, '#');
    return !slice_has(page, '?') && slice_count_symbols(page) == page.length &&
           (slice_find(page, "sgtatham/") >= 0 ||
            (slice_find(page, ".html") > 0 && line.length > 0));
}

/* An ID without its size: runs of letters, between walls and clues. */
static bool is_bare_description(Slice line) {
    int64_t places = 0;
    int32_t runs = 0;
    for (int32_t i = 1; i < line.length; i++)
        runs += run_length(line.at[i]) > 0 && run_length(line.at[i - 1]) == 0;
    return runs >= 2 && !slice_has(line, '/') && count_places(line, &places, &(Error){0});
}

static bool recognise(Slice text) {
    const Slice line = slice_unquote(slice_trim(text));
    Slice rest = line;
    Parameters parameters;
    if (slice_has(line, ':') && split_parameters(slice_cut(&rest, ':'), &parameters))
        return true;
    rest = line;
    if (slice_has(line, '#') && split_parameters(slice_cut(&rest, '#'), &parameters))
        return !slice_has(rest, SYMBOL_EMPTY);
    return is_link(line) || is_bare_description(line);
}

static bool refuse_bare_description(Slice description, Error *error) {
    int64_t places = 0;
    count_places(description, &places, error);
    int32_t side = 2;
    while ((int64_t)side * side < places)
        side++;
    Name light_up = {""};
    Name slant = {""};
    if ((int64_t)side * side == places)
        light_up = name_format(", as in %dx%d: for Light Up", side, side);
    if ((int64_t)side * side == places && !slice_has(description, PLAIN_WALL))
        slant = name_format(", or %dx%d: for Slant", side - 1, side - 1);
    return FAIL(error,
                "this looks like a game ID without its size; put WIDTHxHEIGHT: before it%s%s",
                light_up.text, slant.text);
}

static bool read_id(Slice id, const Kind *kind, Game *game, Error *error) {
    if (slice_has(id, '#'))
        return FAIL(error, "this is a random seed, which holds no grid; in Tatham's game, copy the "
                           "game ID (with ':') from Game > Specific instead");
    if (!slice_has(id, ':'))
        return FAIL(error, "the link names no particular puzzle; use its 'by game ID' link");
    const Slice parameters = slice_cut(&id, ':');
    return tatham_read_id(parameters, slice_trim(id), kind, game, error);
}

static bool read_link(Slice link, Game *game, Error *error) {
    Slice page = slice_cut(&link, '#');
    while (slice_has(page, '/'))
        slice_cut(&page, '/');
    const Kind *kind = tatham_find_game(slice_cut(&page, '.'), error);
    Text id = {0};
    percent_decode(link, &id);
    const bool read = kind != NULL && read_id(text_slice(&id), kind, game, error);
    text_free(&id);
    return read;
}

static bool read_line(Slice text, Reading *reading, Game *game, Error *error) {
    const Slice line = slice_unquote(slice_trim(text));
    const Kind *assumed = reading->assumed;
    const Kind *kind = assumed == &ROOKS || assumed == &SLANT ? assumed : NULL;
    if (is_link(line))
        return read_link(line, game, error);
    if (is_bare_description(line))
        return refuse_bare_description(line, error);
    return read_id(line, kind, game, error) &&
           (kind == assumed ||
            FAIL(error, "a game ID holds rooks or slant, not %s", assumed->name));
}

const Reader TATHAM_READER = {.recognise = recognise, .read = read_line};

static void add_run(int32_t blanks, Text *out) {
    for (; blanks > 0; blanks -= LONGEST_RUN)
        text_add_char(out, (char)('a' - 1 + smaller(blanks, LONGEST_RUN)));
}

bool tatham_write(const Puzzle *puzzle, const WriteOptions *options, Written *out, Error *error) {
    (void)options;
    const Grid *cells = &puzzle->position;
    if (puzzle->kind != &ROOKS && puzzle->kind != &SLANT)
        return FAIL(error, "Tatham's collection has rooks and slant, but not %s",
                    puzzle->kind->name);
    if (cells->width < 2 || cells->height < 2)
        return FAIL(error, "Tatham's games need a board of at least 2x2");
    text_format(&out->text, "%dx%d:", cells->width, cells->height);
    int32_t blanks = 0;
    for (int32_t i = 0; i < grid_area(&puzzle->board); i++) {
        char symbol = puzzle->board.at[i];
        if (symbol == SYMBOL_OPEN_CLUE)
            symbol = puzzle->kind == &ROOKS ? SYMBOL_WALL : SYMBOL_EMPTY;
        if (symbol_is_wall(symbol)) {
            add_run(blanks, &out->text);
            text_add_char(&out->text, (char)(symbol == SYMBOL_WALL ? PLAIN_WALL : symbol));
        }
        blanks = symbol_is_wall(symbol) ? 0 : blanks + 1;
    }
    add_run(blanks, &out->text);
    text_add_char(&out->text, '\n');
    describe_dropped(puzzle,
                     PART_CAPTIONS | PART_GOAL | PART_GIVENS | PART_POSITION | PART_OPEN_CLUES,
                     &out->dropped);
    return true;
}
