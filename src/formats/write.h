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
