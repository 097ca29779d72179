/* Sends a puzzle where `generate` and `convert` were asked to: stdout, a file or a folder. */
#pragma once

#include "cli/cli.h"
#include "cli/options.h"
#include "cli/ordered.h"

typedef struct {
    const Settings *settings;
    Control *control;
    const char *source; /* the argument that the puzzle came from */
    const char *path;   /* of its file, if that differs; or NULL */
    Turn *turn;         /* or NULL */
    const char *stem;   /* names its file in a folder */
    bool unjudged;      /* do not spend time on whether it is unique */
    bool partial;       /* the source holds more than the puzzle: a history, say */
} Delivery;

/* Makes the folder of "--output DIR/". Refuses, with a remark, a file that several puzzles would
 * overwrite in turn. */
bool output_prepare(const Settings *settings, bool several);
/* Is --output anything but one file for one puzzle? */
bool output_takes_several(const Settings *settings);
/* Streams it, solved under --solution, in the format of --to; or adds it to the settings' booklet.
 * Never replaces its source by something that holds less. */
Status deliver_puzzle(const Puzzle *puzzle, const Delivery *delivery);

/* Does --to ask for all the puzzles in one booklet? */
bool output_is_booklet(const Settings *settings);
/* Writes the settings' booklet, if it has any puzzles, and frees it. */
Status deliver_booklet(const Settings *settings);
