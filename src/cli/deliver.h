/* Sends a puzzle where `generate` and `convert` were asked to: stdout, a file or a folder. */
#pragma once

#include "cli/cli.h"
#include "cli/options.h"

/* Refuses, with a remark, an --output that several puzzles would overwrite in turn. */
bool output_can_take(const Settings *settings, int32_t puzzles);
/* `source` names the puzzle in remarks, and `stem` its file in a folder. */
Status deliver_puzzle(const Puzzle *puzzle, const Settings *settings, const char *source,
                      const char *stem);
