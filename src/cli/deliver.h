/* Sends a puzzle where `generate` and `convert` were asked to: stdout, a file or a folder. */
#pragma once

#include "cli/task.h"

/* Makes the folder of "--output DIR/". Refuses, with a remark, a file that several puzzles would
 * overwrite in turn. */
bool output_prepare(const Settings *settings, bool several);
/* Is --output anything but one file for one puzzle? */
bool output_takes_several(const Settings *settings);
/* Streams it, solved under --solution, in the format of --to; or adds it to the settings' booklet.
 * Never replaces its source by something that holds less. `stem` names its file in a folder. If
 * `judged`, warns of a puzzle that is not unique. */
Status deliver_puzzle(const Task *task, const char *stem, bool judged);

/* Does --to ask for all the puzzles in one booklet? */
bool output_is_booklet(const Settings *settings);
/* Writes the settings' booklet, if it has any puzzles, and frees it. */
Status deliver_booklet(const Settings *settings);
