#include "support/fuzzing.h"

#include "core/utf8.h"
#include "formats/decode.h"
#include "formats/load.h"
#include "formats/native.h"
#include "formats/write.h"
#include "kinds/kinds.h"
#include "solve/check.h"
#include "store/records_file.h"
#include "store/saved.h"
#include "support/fuzz_decoder.h"

#include <stdio.h>
#include <string.h>

/* Larger boards are only read, to keep the fuzzer fast. */
enum { LARGEST_EXAMINED = 150 };

static const struct {
    const char *target;
    const Reader *reader;
} READERS[] = {
    {"puzzle", &NATIVE_READER},     {"spec", &SPEC_READER},
    {"tatham", &TATHAM_READER},     {"tatham-save", &TATHAM_SAVE_READER},
    {"puzzlink", &PUZZLINK_READER}, {"pzprv3", &PZPRV3_READER},
    {"grid", &BARE_GRID_READER},    {"essence", &ESSENCE_READER},
    {"minizinc", &MINIZINC_READER}, {"asp", &ASP_READER},
    {"fen", &FEN_READER},           {"janko", &JANKO_READER},
    {"json", &JSON_READER},         {"rows", &QUOTED_ROWS_READER},
};

static void require(bool holds, const char *what) {
    if (!holds) {
        (void)fprintf(stderr, "it does not hold that %s\n", what);
        abort();
    }
}

static void require_plain(const char *text) {
    require(utf8_is_valid(text, strlen(text)), "output is UTF-8");
    while (*text != '\0') {
        const uint32_t c = utf8_next(&text);
        require(c == '\n' || (c >= ' ' && (c < 0x7F || c >= 0xA0)), "output has no controls");
    }
}

static void examine_error(const Error *error, size_t length) {
    require(error->cause[0] != '\0', "an error has a cause");
    require(error->line >= 0 && (size_t)error->line <= length + 1, "an error's line exists");
    require_plain(error->cause);
}

static void examine_writers(const Puzzle *puzzle) {
    for (int32_t i = 0; i < FORMAT_COUNT; i++) {
        Written written = {0};
        Error error;
        if (&FORMATS[i] != format_find("dimacs") &&
            FORMATS[i].write(puzzle, &(WriteOptions){0}, &written, &error))
            require_plain(text_string(&written.text));
        written_free(&written);
    }
}

static void examine_saving(const Game *game) {
    Text text = {0};
    Saved saved = {0};
    Error error;
    saved_write_game(game, &text);
    require(saved_parse(FOLDER_GAMES, text_string(&text), &saved, &error), "its save opens");
    require(puzzle_fingerprint(&saved.game.puzzle) == puzzle_fingerprint(&game->puzzle) &&
                grid_equal(&saved.game.puzzle.position, &game->puzzle.position),
            "its save is of the same puzzle and position");
    saved_free(&saved);
    text_free(&text);
}

/* At the position that was read, and at both ends of its history. */
static void examine_game(Game *game) {
    const int32_t stops[] = {game->played, 0, game->moves.count};
    for (int32_t i = 0; i < (game->moves.count > 0 ? LENGTH(stops) : 1); i++) {
        if (grid_area(&game->pencil) > LARGEST_EXAMINED)
            return;
        game_go_to(game, stops[i]);
        Report report = check_position(&game->puzzle);
        report_free(&report);
        examine_writers(&game->puzzle);
        examine_saving(game);
    }
}

static void examine_records(const char *text) {
    Records records = {0};
    Records again = {0};
    Error error = {0};
    if (records_parse(text, &records, &error) != RECORDS_WHOLE)
        examine_error(&error, strlen(text));
    Text written = {0};
    records_write(&records, &written);
    require(records_parse(text_string(&written), &again, &error) == RECORDS_WHOLE &&
                again.puzzles.count == records.puzzles.count,
            "salvaged records are whole");
    text_free(&written);
    records_free(&records);
    records_free(&again);
}

static void examine_saved(Folder folder, const char *text) {
    Saved saved = {0};
    Error error = {0};
    if (!saved_parse(folder, text, &saved, &error))
        examine_error(&error, strlen(text));
    else if (folder == FOLDER_GAMES)
        examine_game(&saved.game);
    saved_free(&saved);
}

/* The target "any" has no reader of its own: it takes every input, and so tries the splitter. */
static bool is_meant_for(const char *target, const char *text) {
    for (int32_t i = 0; i < LENGTH(READERS); i++)
        if (strcmp(target, READERS[i].target) == 0)
            return READERS[i].reader->recognise(slice_of(text));
    require(strcmp(target, "any") == 0, "the target exists");
    return true;
}

/* The length chooses the --type, so that the samples need no byte for it. */
static void examine_input(const char *bytes, size_t length) {
    const int32_t choice = (int32_t)(length % (2 * (size_t)KIND_COUNT));
    Collection collection;
    Error error = {0};
    if (!collection_of_bytes(bytes, length, &collection, &error)) {
        examine_error(&error, length);
        return;
    }
    const char *end = collection.text.bytes;
    for (Excerpt excerpt; collection_next(&collection, &excerpt);) {
        require(excerpt.text.at >= end && excerpt.text.length > 0, "excerpts follow each other");
        end = excerpt.text.at + excerpt.text.length;
        Reading reading = {.assumed = choice < KIND_COUNT ? KINDS[choice] : NULL};
        Game game;
        if (excerpt_read(&excerpt, &reading, &game, &error))
            examine_game(&game);
        else
            examine_error(&error, length);
        require_plain(text_string(&reading.warnings));
        text_free(&reading.warnings);
        game_free(&game);
    }
    collection_free(&collection);
}

void fuzz_target(const char *target, const char *bytes, size_t length) {
    if (strcmp(target, "keys") == 0) {
        fuzz_decoder(bytes, length);
        return;
    }
    Text decoded = {0};
    Error error = {0};
    if (!decode_bytes(bytes, length, &decoded, &error))
        examine_error(&error, length);
    /* With no spare room after it, so that the sanitizer sees any read past the end. */
    char *text = duplicate_string(text_string(&decoded));
    if (strcmp(target, "records") == 0)
        examine_records(text);
    else if (strcmp(target, "game") == 0 || strcmp(target, "draft") == 0)
        examine_saved(strcmp(target, "game") == 0 ? FOLDER_GAMES : FOLDER_DRAFTS, text);
    else if (is_meant_for(target, text))
        examine_input(bytes, length);
    free(text);
    text_free(&decoded);
}
