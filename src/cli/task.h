/* One puzzle of the command line, and what every command does around its own work on it. */
#pragma once

#include "cli/commands.h"
#include "core/game.h"

typedef struct {
    const char *argument;
    const Game *game;
    const Puzzle *puzzle; /* the game's */
    const Settings *settings;
    Control *control;
    bool json;
    bool one_of_several;
} Task;

/* Opens each argument in turn and works on it. Returns the highest status. */
Status for_each_puzzle(const Request *request, Status (*work)(const Task *task));
/* Loads an argument and applies --type and --goal; reports what is wrong. */
bool open_argument(const char *argument, const Settings *settings, Game *game);
bool apply_goal(const Settings *settings, Puzzle *puzzle, Error *error);

/* An open object that names the puzzle and gives `status`; if that is NULL, no status. */
Json task_json(const Task *task, const char *status);
/* A text that begins with the puzzle's name, if there are several. */
Text task_text(const Task *task);

Status outcome_status(Outcome outcome);
