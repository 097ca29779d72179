/* One puzzle of the command line, and what every command does around its own work on it. */
#pragma once

#include "cli/commands.h"
#include "cli/ordered.h"
#include "formats/load.h"

typedef struct {
    const char *argument; /* as "FILE#N" for one of a collection */
    const char *path;     /* of its file; "" if it has none */
    int32_t number;       /* in its collection, from 1; 0 if it is alone */
    bool partial;         /* the input holds more than the game does */
    Turn *turn;
    const Game *game;
    const Puzzle *puzzle; /* the game's */
    const Settings *settings;
    Control *control;
    bool json;
    bool one_of_several;
} Task;

typedef Status TaskWork(const Task *task);

/* Works on every puzzle that the arguments name, one after another. Returns the highest status. */
Status for_each_puzzle(const Request *request, TaskWork *work);
/* The same on all threads, with the output in order. The work prints only through its task. */
Status for_each_puzzle_in_parallel(const Request *request, TaskWork *work);
/* As print_text(), print_json() and refuse(). */
void task_print_text(const Task *task, Text *text);
void task_print_json(const Task *task, Json *json);
Status task_refuse(const Task *task, const Error *error);

/* Loads an argument that must be one puzzle, under --type and --goal; reports what is wrong. */
bool open_argument(const char *argument, const Settings *settings, Game *game);
void remark_warnings(Turn *turn, const char *argument, const Reading *reading);
bool apply_goal(const Settings *settings, Puzzle *puzzle, Error *error);

/* An open object that names the puzzle and gives `status`; if that is NULL, no status. */
Json task_json(const Task *task, const char *status);
/* A text that begins with the puzzle's name, if there are several. */
Text task_text(const Task *task);

Status outcome_status(Outcome outcome);
