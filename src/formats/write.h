/* The formats that puzzles are written in. */
#pragma once

#include "formats/booklet.h"
#include "solve/solve.h"

typedef struct {
    bool ascii;             /* for "text" */
    Encoding encoding;      /* for "dimacs" */
    Control *control;       /* stops a writer that takes long; may be NULL */
    bool is_answer;         /* the position is a solution, and a page is to say so */
    const Booklet *booklet; /* for "html", in place of the one puzzle; may be NULL */
} WriteOptions;

/* Zero it first, and free it even if the writer fails. */
typedef struct {
    Text text;    /* ends with a newline; it may have a sink */
    Text dropped; /* what the format cannot hold, if anything: "the title and the position" */
} Written;

/* Writes the puzzle with its position; to print a solution, make that the position. */
typedef bool Writer(const Puzzle *puzzle, const WriteOptions *options, Written *out, Error *error);

Writer tatham_write, puzzlink_write, pzprv3_write, fen_write, drawing_write, svg_write;

typedef struct {
    const char *name;
    const char *extension; /* without the dot */
    const char *help;
    Writer *write;
    bool readable;  /* Rookery can open what it writes */
    bool publishes; /* it is for solvers, who expect one solution */
} Format;

extern const Format FORMATS[];
extern const int32_t FORMAT_COUNT;

/* NULL if there is none. */
const Format *format_find(const char *name);
/* Can it hold puzzles of this kind and goal? Writing may still fail, for the size. */
bool format_suits(const Format *format, const Puzzle *puzzle);
void written_free(Written *written);

typedef enum {
    PART_CAPTIONS = 1 << 0, /* title, author, source and difficulty */
    PART_GOAL = 1 << 1,     /* other than "any" */
    PART_GIVENS = 1 << 2,
    PART_GIVENNESS = 1 << 3, /* the givens stay, but as the player's own pieces */
    PART_POSITION = 1 << 4,
    PART_OPEN_CLUES = 1 << 5,
    PART_KEYS = 1 << 6,     /* the kind's own, and a goal that is not its default */
    PART_PROGRESS = 1 << 7, /* the player's pieces stay, but as givens; marks do not */
} PuzzlePart;

/* For writers: appends those of the PuzzlePart bits that the puzzle has: "the title and the
 * position". */
void describe_dropped(const Puzzle *puzzle, uint32_t parts, Text *out);
