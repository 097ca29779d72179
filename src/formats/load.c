#include "formats/load.h"

#include "core/utf8.h"
#include "formats/asp.h"
#include "formats/bare_grid.h"
#include "formats/decode.h"
#include "formats/essence.h"
#include "formats/library.h"
#include "formats/minizinc.h"
#include "formats/native.h"
#include "formats/puzzlink.h"
#include "formats/pzprv3.h"
#include "formats/spec.h"
#include "formats/tatham.h"
#include "formats/tatham_save.h"
#include "kinds/kinds.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

enum { MOST_HEADING_LINES = 4 };

/* The first that recognises a text reads it. */
static const Reader *const READERS[] = {
    &TATHAM_SAVE_READER, &PZPRV3_READER,  &NATIVE_READER,   &TATHAM_READER, &PUZZLINK_READER,
    &SPEC_READER,        &ESSENCE_READER, &MINIZINC_READER, &ASP_READER,    &BARE_GRID_READER,
};

static const Reader *find_reader(Slice text) {
    for (int32_t i = 0; i < LENGTH(READERS); i++)
        if (READERS[i]->recognise(text))
            return READERS[i];
    return NULL;
}

static void take_title(Slice heading, Puzzle *puzzle) {
    if (puzzle->title[0] != '\0')
        return;
    slice_skip(&heading, "title:");
    char *title = slice_copy(slice_trim(heading));
    utf8_copy_clean(puzzle->title, sizeof puzzle->title, title);
    free(title);
}

/* Moves `text` past any lines of heading that no format has a use for. */
static const Reader *find_reader_below_heading(Slice *text) {
    const Reader *reader = find_reader(*text);
    for (int32_t i = 0; reader == NULL && i < MOST_HEADING_LINES; i++) {
        const Slice line = first_line(*text);
        if (heading_in(line).length == 0)
            return NULL;
        *text = slice_after(*text, (int32_t)(line.at - text->at));
        slice_cut(text, '\n');
        reader = find_reader(*text);
    }
    return reader;
}

/* Markdown's fences around a pasted puzzle, and the "sep=;" that a spreadsheet puts first, become
 * blank lines. */
static void erase_wrapping(Text *decoded) {
    Lines lines = lines_of(slice_of(text_string(decoded)));
    Slice line;
    for (bool first = true; lines_next(&lines, &line); first = false)
        if (slice_starts(line, "```") || (first && slice_starts(slice_unquote(line), "sep=")))
            memset(decoded->bytes + (line.at - decoded->bytes), ' ', (size_t)line.length);
}

static bool read_text(Text *decoded, const Kind *assumed, Game *game, Error *error) {
    erase_wrapping(decoded);
    const Slice whole = slice_of(text_string(decoded));
    const Slice first = first_line(whole);
    if (first.length == 0)
        return FAIL(error, "the input is empty");
    Slice text = whole;
    const Reader *reader = find_reader_below_heading(&text);
    if (reader == NULL)
        return FAIL_AT(error, line_at(whole, first.at),
                       "'%.*s' does not begin a puzzle in any format that Rookery reads",
                       QUOTED(first));
    if (!reader->read(text, assumed, game, error)) {
        if (error->line > 0)
            error->line += line_at(whole, text.at) - 1;
        game_free(game);
        return false;
    }
    if (text.at != whole.at)
        take_title(heading_in(first), &game->puzzle);
    return true;
}

bool read_game(const char *bytes, size_t length, const Kind *assumed, Game *game, Error *error) {
    *game = (Game){0};
    Text text = {0};
    const bool read =
        decode_bytes(bytes, length, &text, error) && read_text(&text, assumed, game, error);
    text_free(&text);
    return read;
}

static bool load_file(const char *path, const Kind *assumed, Game *game, Error *error) {
    Text text = {0};
    const bool read = decode_file(path, &text, error) && read_text(&text, assumed, game, error);
    text_free(&text);
    return read;
}

static bool load_from_library(int32_t index, Game *game, Error *error) {
    Puzzle puzzle;
    if (!library_open(index, &puzzle, error))
        return false;
    *game = game_new(puzzle);
    return true;
}

/* A single line is not taken for a grid: "12" or "../x" is more likely a mistyped path. */
static bool is_puzzle_itself(const char *argument) {
    const Reader *reader = find_reader(slice_of(argument));
    return strpbrk(argument, "\r\n") != NULL || (reader != NULL && reader != &BARE_GRID_READER);
}

static bool refuse_argument(const char *argument, Error *error) {
    error_set(error, 0,
              "no such file, and not a name from `rookery list`, a link, a game ID or a board such "
              "as queens:8");
    for (int32_t i = KIND_COUNT - 1; i >= 0; i--) {
        Text name = {0};
        text_format(&name, "%s/%s", KINDS[i]->name, argument);
        if (library_find(text_string(&name)) >= 0)
            error_set(error, 0, "give the type too, as in %s", text_string(&name));
        text_free(&name);
    }
    return false;
}

bool load_game(const char *argument, const Kind *assumed, Game *game, Error *error) {
    *game = (Game){0};
    if (strcmp(argument, "-") == 0)
        return load_file(NULL, assumed, game, error);
    struct stat status;
    const bool exists = stat(argument, &status) == 0;
    const bool forbidden = !exists && errno == EACCES;
    if (exists && !S_ISDIR(status.st_mode))
        return load_file(argument, assumed, game, error);
    const int32_t index = library_find(argument);
    if (index >= 0)
        return load_from_library(index, game, error);
    if (is_puzzle_itself(argument)) {
        const bool read = read_game(argument, strlen(argument), assumed, game, error);
        if (!read && strpbrk(argument, "\r\n") == NULL)
            error->line = 0;
        return read;
    }
    if (exists || forbidden)
        return load_file(argument, assumed, game, error);
    return refuse_argument(argument, error);
}

bool load_needs_type(const Error *error) {
    return strstr(error->cause, ASK_FOR_TYPE) != NULL;
}
