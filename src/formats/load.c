#include "formats/load.h"

#include "formats/decode.h"
#include "formats/library.h"
#include "formats/native.h"
#include "formats/spec.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

/* The first that recognises a text reads it. */
static const Reader *const READERS[] = {&NATIVE_READER, &SPEC_READER};

static const Reader *find_reader(Span text) {
    for (int32_t i = 0; i < LENGTH(READERS); i++)
        if (READERS[i]->recognise(text))
            return READERS[i];
    return NULL;
}

static bool read_text(const Text *decoded, const Kind *assumed, Game *game, Error *error) {
    const Span text = span_of(text_string(decoded));
    if (span_trim(text).length == 0)
        return FAIL(error, "the input is empty");
    const Reader *reader = find_reader(text);
    if (reader == NULL)
        return FAIL_AT(error, 1, "this is not a puzzle in any format that Rookery reads");
    if (reader->read(text, assumed, game, error))
        return true;
    game_free(game);
    return false;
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
    if (find_reader(span_of(argument)) != NULL) {
        const bool read = read_game(argument, strlen(argument), assumed, game, error);
        if (!read && strchr(argument, '\n') == NULL)
            error->line = 0;
        return read;
    }
    if (exists || forbidden)
        return load_file(argument, assumed, game, error);
    return FAIL(error, "no such file, and not a name from `rookery list`, a link, a game ID or a "
                       "board such as queens:8");
}
