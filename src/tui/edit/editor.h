/* The edit screen's state, shared by its parts. A function that takes `void *self` and a number is
 * an Action's. */
#pragma once

#include "store/slot.h"
#include "tui/app/app.h"
#include "tui/edit/drafting.h"
#include "tui/edit/findings.h"
#include "tui/edit/history.h"
#include "tui/view/view.h"
#include "tui/widgets/panel.h"

typedef enum { STAYING, LEAVING, QUITTING } Departure;

/* From the press of a mouse button to its release. */
typedef struct {
    char symbol; /* 0 between strokes */
    Site last;
    bool committed; /* the latest revision is this stroke's */
} Stroke;

typedef struct {
    App *app;
    Puzzle puzzle; /* its position is clear, and it claims no difficulty */
    History history;
    GridView view;

    /* An index into the board's alphabet; into the tray, for a kind whose board stays empty. */
    int32_t brush;
    Rect brush_areas[TRAY_CAPACITY];
    int8_t first_pips; /* of a stone being typed, or NO_NUMBER */
    const Mirroring *mirroring;
    Stroke stroke;

    Findings findings;
    Wishes wishes;
    double posted;    /* when, by app_clock() */
    Stage stage;      /* the one last posted */
    SiteList shading; /* the differences; for a moment after a change, still the old ones */
    int64_t visits;   /* to marked places, which take turns */
    bool invalid;     /* so that the solver must not see it; `flaw` says why */
    Error flaw;
    uint64_t completions; /* how often it was made unique, so that each time differs */

    Text path;         /* where it is saved; empty if nowhere yet */
    uint64_t checksum; /* of that file when it was last read or written here; 0 if unknown */
    Puzzle saved;      /* as it is there, or as it was opened; zeroed for a resumed draft */
    Slot draft;
    bool draft_due;
    const char *asked_key; /* of the detail being typed */
    Text asked_path;       /* of the file that may be overwritten */
    Departure departure;   /* once it is saved */
} Editor;

/* Changes (changes.c) */
/* Takes over the puzzle, as one step that can be undone. False if it is no different. */
bool editor_commit(Editor *editor, Puzzle next);
void editor_undo(void *self, int32_t redo);
void editor_transform(void *self, int32_t transform);
void editor_clear(void *self, int32_t unused);

/* Drawing on the board, and choosing the pieces (brush.c) */
/* Does the designer draw on it at all, or only choose the stones? */
bool editor_has_board(const void *self);
bool editor_has_supply(const void *self);
/* "clue" or "given". */
const char *editor_clue_name(const Editor *editor);
/* The index into the tray of what a brush stands for, or NO_TOOL. */
int32_t editor_tool(const Editor *editor, const Tray *tray, int32_t brush);
void editor_use_brush(void *self, int32_t erase);
void editor_next_brush(void *self, int32_t change);
void editor_adjust_supply(void *self, int32_t change);
void editor_move(void *self, Motion motion);
bool editor_intercept(void *self, const UserEvent *event);

/* The solver's part (analysis.c) */
/* After a change that a solver would notice. */
void editor_forget_findings(Editor *editor);
/* Posts the next stage if the solver thread is free. */
void editor_keep_analysing(Editor *editor);
void editor_stop_analysing(Editor *editor);
/* Has the solver been at work for long enough to be seen? */
bool editor_is_busy(const void *self);
void editor_pause(void *self, int32_t unused);
void editor_browse(void *self, int32_t change);
void editor_toggle_solution(void *self, int32_t unused);
void editor_go_to_marked(void *self, int32_t unused);
void editor_toggle_count(void *self, int32_t unused);
void editor_make_unique(void *self, int32_t unused);
void editor_spare_clues(void *self, int32_t unused);

/* Questions (details.c) */
typedef enum { DETAIL_TITLE, DETAIL_AUTHOR, DETAIL_SIZE, DETAIL_GOAL, DETAIL_OWN_KEYS } Detail;
bool editor_has_own_keys(const void *self);
void editor_ask_detail(void *self, int32_t detail);
void editor_ask_mirroring(void *self, int32_t unused);

/* Files (saving.c) */
bool editor_is_unsaved(const Editor *editor);
/* For a puzzle just read from this file. Offers the draft that an earlier editor left of it. */
void editor_adopt_file(Editor *editor, const char *path);
void editor_save(void *self, int32_t under_new_name);
/* Brings the draft up to date, or removes it if all is saved. */
bool editor_keep_draft(Editor *editor, Error *error);
bool editor_may_close(void *self, bool quitting);

/* The picture (draw.c, palette.c, verdict.c) */
void editor_draw(void *self, Canvas screen);
void editor_draw_palette(Editor *editor, Panel *panel);
void editor_draw_verdict(const Editor *editor, Panel *panel);
/* A panel's row that a click turns into the action, with that action's key before its label.
 * `value` is NULL for a command. */
void editor_draw_row(const Editor *editor, Panel *panel, const char *action, const char *label,
                     const char *value);
