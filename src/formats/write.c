#include "formats/write.h"

#include "formats/native.h"
#include "solve/sat.h"

#include <strings.h>

static bool write_native(const Puzzle *puzzle, const WriteOptions *options, Written *out,
                         Error *error) {
    (void)options;
    (void)error;
    native_write(puzzle, &out->text);
    return true;
}

static bool write_dimacs(const Puzzle *puzzle, const WriteOptions *options, Written *out,
                         Error *error) {
    describe_dropped(puzzle, PART_CAPTIONS, &out->dropped);
    return sat_write_dimacs(puzzle, options->encoding, options->control, &out->text, error);
}

static bool write_booklet(const Puzzle *puzzle, const WriteOptions *options, Written *out,
                          Error *error) {
    (void)error;
    Booklet single = {0};
    if (options->booklet == NULL)
        booklet_add(&single, puzzle, options->is_answer ? &puzzle->position : NULL);
    if (options->booklet == NULL && !options->is_answer)
        describe_dropped(puzzle, PART_POSITION, &out->dropped);
    booklet_write(options->booklet != NULL ? options->booklet : &single, &out->text);
    booklet_free(&single);
    return true;
}

const Format FORMATS[] = {
    {"rookery", "puzzle", "Rookery's own puzzle file", write_native, true, false},
    {"tatham", "txt", "a game ID for Simon Tatham's Light Up or Slant", tatham_write, true, true},
    {"puzzlink", "txt", "a link to puzz.link", puzzlink_write, true, true},
    {"pzprv3", "txt", "puzz.link's file, with the position", pzprv3_write, true, true},
    {"fen", "fen", "the pieces, in the notation of chess programs", fen_write, true, false},
    {"dimacs", "cnf", "the SAT encoding, with a map of its variables", write_dimacs, false, false},
    {"text", "txt", "a drawing in characters", drawing_write, false, true},
    {"svg", "svg", "a picture for printing", svg_write, false, true},
    {"html", "html", "a booklet for printing, with the rules", write_booklet, false, true},
};
const int32_t FORMAT_COUNT = LENGTH(FORMATS);

const Format *format_find(const char *name) {
    for (int32_t i = 0; i < FORMAT_COUNT; i++)
        if (strcasecmp(FORMATS[i].name, name) == 0)
            return &FORMATS[i];
    return NULL;
}

/* The writer itself is asked, about a board small enough to cost nothing. */
bool format_suits(const Format *format, const Puzzle *puzzle) {
    Puzzle small = puzzle_new(puzzle->kind, 2, 2);
    small.goal = puzzle->goal;
    Written written = {0};
    Error unwanted;
    const bool suits = format->write(&small, &(WriteOptions){0}, &written, &unwanted);
    written_free(&written);
    puzzle_free(&small);
    return suits;
}

void written_free(Written *written) {
    text_free(&written->text);
    text_free(&written->dropped);
}
