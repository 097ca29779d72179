/* One puzzle of the command line, and what every command does around its own work on it. */
#pragma once

#include "cli/commands.h"
#include "cli/output.h"
#include "cli/supervisor.h"
#include "formats/json_fields.h"
#include "formats/load.h"

struct Task {
    const char *argument; /* as "FILE#N" for one of a collection */
    const char *path;     /* of its file; "" if it has none */
    int32_t number;       /* in its collection, from 1; 0 if it is alone */
    bool partial;         /* the input holds more than the puzzle does: comments, say */
    bool has_history;     /* or pencil marks, or a time */
    Turn *turn;           /* everything is printed through it; NULL outside a batch */
    const Puzzle *puzzle;
    const Settings *settings;
    Control *control;
    bool json;
    bool one_of_several;
};

typedef enum { ONE_BY_ONE, IN_PARALLEL } Pace;

/* Works on every puzzle that the arguments name, with the output in their order. Returns the
 * highest status. */
Status for_each_puzzle(const Request *request, TaskWork *work, Pace pace);

/* Reports an error in `source`, and returns STATUS_BAD_INPUT. */
Status refuse_input(Turn *turn, const char *source, const Error *error);
void remark_warnings(Turn *turn, const char *argument, const Reading *reading);
bool apply_goal(const Settings *settings, Puzzle *puzzle, Error *error);

static inline bool task_has(const Task *task, OptionId id) {
    return has_option(task->settings, id);
}

/* An open object that names the puzzle and gives `status`; if that is NULL, no status. */
Json task_json(const Task *task, const char *status);
/* A text that begins with the puzzle's name, if there are several. */
Text task_text(const Task *task);
/* Appends a drawing of the puzzle with `position` in place of its own. */
void text_add_board(Text *text, const Task *task, const Grid *position);
/* "5 stones": so many of what the goal counts. */
Name value_name(const Puzzle *puzzle, int32_t value);

/* What --stats prints. `engine` is NULL if none ran. */
void json_statistics(Json *json, const char *engine, const Statistics *work, double seconds);
/* One line, without the figures that the engine does not keep. */
void text_add_statistics(Text *text, const char *engine, const Statistics *work, double seconds);

Status outcome_status(Outcome outcome);
