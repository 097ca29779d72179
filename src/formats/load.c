#include "formats/load.h"

#include "core/numbers.h"
#include "core/system.h"
#include "formats/decode.h"
#include "formats/grids/legend.h"
#include "formats/library.h"
#include "kinds/kinds.h"

#include <assert.h>
#include <errno.h>
#include <inttypes.h>
#include <string.h>

#define SEVERAL "this holds several puzzles"

/* Markdown's fences around a pasted puzzle, and the "sep=;" that a spreadsheet puts first, become
 * blank lines. */
static void erase_wrapping(Text *decoded) {
    Lines lines = lines_of(text_slice(decoded));
    Slice line;
    for (bool first = true; lines_next(&lines, &line); first = false)
        if (slice_starts(line, "```") || (first && slice_starts(slice_unquote(line), "sep=")))
            memset(decoded->bytes + (line.at - decoded->bytes), ' ', (size_t)line.length);
}

bool collection_next(Collection *collection, Excerpt *excerpt) {
    if (!collection->has_next)
        return false;
    *excerpt = collection->next;
    collection->has_next =
        !collection->selected && splitter_next(&collection->splitter, &collection->next);
    return true;
}

void collection_free(Collection *collection) {
    text_free(&collection->text);
    *collection = (Collection){0};
}

/* Frees the collection unless its text was decoded and holds something. */
static bool begin(bool decoded, Collection *collection, Error *error) {
    if (decoded) {
        erase_wrapping(&collection->text);
        const Slice text = text_slice(&collection->text);
        collection->splitter = splitter_new(text);
        collection->has_lines = true;
        collection->has_next = splitter_next(&collection->splitter, &collection->next);
        Splitter ahead = collection->splitter;
        collection->several = splitter_next(&ahead, &(Excerpt){0});
        collection->next.annotated |= ahead.line > collection->splitter.line + 1 ||
                                      first_line(collection->splitter.rest).length > 0;
        if (!collection->has_next)
            error_set(error, 0,
                      first_line(text).length == 0 ? "the input is empty"
                                                   : "the input has only comments");
    }
    if (!collection->has_next)
        collection_free(collection);
    return collection->has_next;
}

bool collection_of_bytes(const char *bytes, size_t length, Collection *collection, Error *error) {
    *collection = (Collection){0};
    return begin(decode_bytes(bytes, length, &collection->text, error), collection, error);
}

static bool open_file(const char *path, Collection *collection, Error *error) {
    const bool piped = strcmp(path, "-") == 0;
    collection->path_length = (int32_t)strlen(path);
    return begin(decode_file(piped ? NULL : path, &collection->text, error), collection, error);
}

static bool is_file(const char *path) {
    return strcmp(path, "-") == 0 || path_type(path) == PATH_FILE ||
           path_type(path) == PATH_SPECIAL;
}

static bool select_excerpt(Collection *collection, int64_t number, Error *error) {
    Excerpt passed;
    int64_t count = 0;
    while (count != number - 1 && collection_next(collection, &passed))
        count++;
    collection->selected = true;
    collection->next.annotated |= collection->several;
    if (collection->has_next)
        return true;
    collection_free(collection);
    return FAIL(error, "there is no such puzzle: they are numbered from 1 to %" PRId64, count);
}

/* A single line is not taken for a grid: "12" or "../x" is more likely a mistyped path. */
static bool open_text(const char *argument, Collection *collection) {
    if (!collection_of_bytes(argument, strlen(argument), collection, &(Error){0}))
        return false;
    const Reader *reader = collection->next.reader;
    collection->has_lines = strpbrk(argument, "\r\n") != NULL;
    if (!collection->has_lines && (reader == NULL || reader == &BARE_GRID_READER))
        collection_free(collection);
    return collection->has_next;
}

static bool refuse_argument(const char *argument, Error *error) {
    error_set(error, 0,
              "no such file, and not a name from `rookery list`, a link, a game ID or a board such "
              "as queens:8");
    for (int32_t i = KIND_COUNT - 1; i >= 0; i--) {
        Text name = text_of("%s/%s", KINDS[i]->name, argument);
        if (library_find(name.bytes) >= 0)
            error_set(error, 0, "give the type too, as in %s", name.bytes);
        text_free(&name);
    }
    return false;
}

bool collection_open(const char *argument, Collection *collection, Error *error) {
    *collection = (Collection){0};
    if (is_file(argument))
        return open_file(argument, collection, error);
    const char *hash = strrchr(argument, '#');
    int64_t number = 0;
    char *path = slice_copy((Slice){argument, hash != NULL ? (int32_t)(hash - argument) : 0});
    const bool numbered = hash != NULL && parse_number(hash + 1, &number) && is_file(path);
    const bool opened = numbered && open_file(path, collection, error);
    free(path);
    if (numbered)
        return opened && select_excerpt(collection, number, error);
    const int32_t index = library_find(argument);
    if (index >= 0)
        return collection_of_bytes(library_text(index), strlen(library_text(index)), collection,
                                   error);
    if (open_text(argument, collection))
        return true;
    if (path_type(argument) == PATH_FOLDER || errno == EACCES)
        return open_file(argument, collection, error);
    return refuse_argument(argument, error);
}

static bool heed_type(const Reader *reader, const Kind *found, Reading *reading, Error *error) {
    const Kind *assumed = reading->assumed;
    if (assumed == NULL || found == assumed)
        return true;
    if (reader->infers_type)
        return FAIL(error, "this is a puzzle of %s, so it cannot be read as %s", found->name,
                    assumed->name);
    reading_warn(reading, "this names its own type, %s, so --type %s does not apply", found->name,
                 assumed->name);
    return true;
}

bool excerpt_read(const Excerpt *excerpt, Reading *reading, Game *game, Error *error) {
    *game = (Game){0};
    if (excerpt->reader == NULL)
        return FAIL_AT(error, excerpt->line,
                       "'%.*s' does not begin a puzzle in any format that Rookery reads",
                       QUOTED(excerpt->text));
    reading->partial |= excerpt->annotated;
    if (!excerpt->reader->read(excerpt->text, reading, game, error) ||
        !heed_type(excerpt->reader, game->puzzle.kind, reading, error)) {
        game_free(game);
        return blame_line(error, excerpt->line + larger(error->line, 1) - 1);
    }
    if (game->puzzle.title[0] == '\0' && excerpt->title.length > 0)
        caption_copy(game->puzzle.title, excerpt->title, reading);
    return true;
}

bool collection_read_one(Collection *collection, Reading *reading, Game *game, Error *error) {
    assert(collection->has_next);
    Excerpt first = {0};
    collection_next(collection, &first);
    bool read = excerpt_read(&first, reading, game, error);
    if (collection->has_next && collection->next.reader != NULL) {
        game_free(game);
        read = FAIL_AT(error, collection->next.line, SEVERAL "; name one, as in FILE#1");
    } else if (collection->has_next && read) {
        game_free(game);
        read = excerpt_read(&collection->next, reading, game, error);
    }
    if (!read && !collection->has_lines)
        error->line = 0;
    return read;
}

static bool read_and_free(bool opened, Collection *collection, const Kind *assumed, Game *game,
                          Error *error) {
    Reading reading = {.assumed = assumed};
    *game = (Game){0};
    const bool read = opened && collection_read_one(collection, &reading, game, error);
    text_free(&reading.warnings);
    collection_free(collection);
    return read;
}

bool load_game(const char *argument, const Kind *assumed, Game *game, Error *error) {
    Collection collection;
    return read_and_free(collection_open(argument, &collection, error), &collection, assumed, game,
                         error);
}

bool read_game(const char *bytes, size_t length, const Kind *assumed, Game *game, Error *error) {
    Collection collection;
    return read_and_free(collection_of_bytes(bytes, length, &collection, error), &collection,
                         assumed, game, error);
}

bool load_needs_type(const Error *error) {
    return strstr(error->cause, ASK_FOR_TYPE) != NULL;
}

bool load_found_several(const Error *error) {
    return strncmp(error->cause, SEVERAL, strlen(SEVERAL)) == 0;
}
