#include "store/saved.h"

#include "formats/decode.h"
#include "formats/history.h"
#include "formats/native.h"
#include "formats/percent.h"

#include <inttypes.h>
#include <string.h>

/* A comment, so that a draft stays a file that every release can read. */
#define BASE_LINE "\n; based on checksum "

static bool parse(Folder folder, Slice text, Saved *saved, Error *error) {
    Document document;
    if (slice_trim(text).length == 0)
        return FAIL(error, "the file is empty");
    if (!document_parse(text, &document, error))
        return false;
    const char *last_key = folder == FOLDER_DRAFTS ? DRAFT_KEY : "played";
    const Entry *last = document_take(&document, last_key);
    if (last == NULL)
        return FAIL_AT(error, line_at(text, slice_end(text) - 1),
                       "the file is cut short: it has no '%s:' line", last_key);
    if (!native_read(&document, NULL, &saved->game, error))
        return false;
    if (folder != FOLDER_DRAFTS)
        return puzzle_validate(&saved->game.puzzle, error);
    char *file = entry_value(last);
    percent_decode(slice_of(file), &saved->file);
    free(file);
    const char *base = strstr(text.at, BASE_LINE);
    saved->base = base != NULL ? strtoull(base + strlen(BASE_LINE), NULL, 16) : 0;
    return true;
}

bool saved_parse(Folder folder, const char *text, Saved *saved, Error *error) {
    const bool parsed = parse(folder, slice_of(text), saved, error);
    if (!parsed)
        saved_free(saved);
    return parsed;
}

bool saved_read(Folder folder, const char *path, Saved *saved, Error *error) {
    Text text = {0};
    const bool read =
        decode_file(path, &text, error) && saved_parse(folder, text_string(&text), saved, error);
    text_free(&text);
    return read;
}

void saved_free(Saved *saved) {
    game_free(&saved->game);
    text_free(&saved->file);
}

void saved_write_game(const Game *game, Text *out) {
    native_write(&game->puzzle, out);
    history_write(game, out);
}

/* A path may hold any byte, even a line end, so it is written as in a URL. */
void saved_write_draft(const Puzzle *puzzle, const char *file, uint64_t base, Text *out) {
    native_write(puzzle, out);
    if (base != 0)
        text_format(out, "%s%016" PRIx64 "\n", &BASE_LINE[1], base);
    text_format(out, DRAFT_KEY ":%s", *file != '\0' ? " " : "");
    percent_encode(file, out);
    text_add_char(out, '\n');
}

bool saved_can_be_read(const Text *text, Error *error) {
    return text->length <= LARGEST_INPUT ||
           FAIL(error, "the save would be past the limit of %d MiB", LARGEST_INPUT >> 20);
}
