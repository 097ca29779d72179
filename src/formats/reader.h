/* What each format that is read provides. The text is decoded (formats/decode.h). */
#pragma once

#include "core/game.h"
#include "core/kind.h"
#include "formats/slice.h"

/* What a reader is told, and what it has to say about a puzzle that it does read. */
typedef struct {
    const Kind *assumed; /* of a file that does not say (--type), or NULL */
    Text warnings;       /* a line each: what was only likely, or was left out */
    bool partial;        /* the input holds more than the game does: comments, or a solution */
} Reading;

typedef struct {
    /* Does the text claim to be in this format? It may still be faulty. */
    bool (*recognise)(Slice text);
    /* Fills a zeroed game, which the caller frees even on false. */
    bool (*read)(Slice text, Reading *reading, Game *game, Error *error);
    /* Where the first puzzle ends in a text that it recognises: after a line at least. NULL for a
     * format of one line, and for one whose file holds one puzzle. */
    const char *(*find_end)(Slice text);
    bool infers_type; /* the format does not name it */
} Reader;

/* Each of these is described at the top of its file. */
extern const Reader NATIVE_READER, SPEC_READER, JSON_READER, BARE_GRID_READER, QUOTED_ROWS_READER,
    FEN_READER, JANKO_READER;
extern const Reader TATHAM_READER, TATHAM_SAVE_READER, PUZZLINK_READER, PZPRV3_READER;
extern const Reader ESSENCE_READER, MINIZINC_READER, ASP_READER;

/* For a text that is known to be in the reader's format. On false nothing is left to free. */
bool reader_read_puzzle(const Reader *reader, const char *text, Puzzle *puzzle, Error *error);

/* The rest is for the readers. */
void reading_warn(Reading *reading, const char *format, ...) PRINTF_LIKE(2);
/* Sets a title, an author or a source to as much of the text as fits. */
void caption_copy(char caption[CAPTION_LENGTH], Slice text, Reading *reading);
/* The start of the second line that `begins` a puzzle, or else the end of the text. */
const char *end_before_next(Slice text, bool (*begins)(Slice line));
/* The end of the line on which its first bracket closes. */
const char *end_of_brackets(Slice text);

/* For `return step(..., error) || blame_line(error, line)`. */
static inline bool blame_line(Error *error, int32_t line) {
    error->line = line;
    return false;
}

/* Starts a game on an empty board, if the kind allows its size. `line` is where the size stood. */
bool reader_begin(Game *game, const Kind *kind, int64_t width, int64_t height, int32_t line,
                  Error *error);
/* The symbol that is meant, in whichever case it was typed: SYMBOL_EMPTY, one of `alphabet`, or 0.
 */
char alphabet_symbol(Slice typed, const char *alphabet);
/* As kind_find() and puzzle_set_key(). */
const Kind *reader_find_kind(Slice name, Error *error);
bool reader_set_key(Puzzle *puzzle, Slice key, Slice value, Error *error);
/* "8" or "8x5", the width first. */
bool size_parse(Slice text, int64_t *width, int64_t *height, Error *error);
