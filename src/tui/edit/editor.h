/* The edit screen's state, and the one way to change its puzzle. A function that takes `void *self`
 * and a number is an Action's. */
#pragma once

#include "store/slot.h"
#include "tui/app/app.h"
#include "tui/edit/board_edits.h"
#include "tui/edit/findings.h"
#include "tui/edit/undo.h"
#include "tui/view/view.h"
#include "tui/widgets/panel.h"

typedef enum { STAYING, LEAVING, QUITTING } Departure;

/* From the press of a mouse button to its release. */
typedef struct {
    char symbol; /* 0 between strokes */
    Site last;
    bool committed; /* the latest revision is this stroke's */
} BrushStroke;

typedef struct {
    App *app;
    Puzzle puzzle; /* its position is clear, and it claims no difficulty */
    UndoStack undo;
    GridView view;

    /* An index into the board's alphabet; into the tray, for a kind whose board stays empty. */
    int32_t brush;
    Rect brush_areas[TRAY_CAPACITY];
    int8_t first_pips; /* of a stone being typed, or NO_NUMBER */
    const Mirroring *mirroring;
    BrushStroke stroke;

    Findings findings;
    AnalysisOptions options;
    double posted;       /* when, by app_clock() */
    AnalysisStage stage; /* the one last posted */
    SiteList shading;    /* the differences; for a moment after a change, still the old ones */
    int64_t visits;      /* to marked places, which take turns */
    bool invalid;        /* so that the solver must not see it; `flaw` says why */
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

/* Does the designer draw on it at all, or only choose the stones? */
bool editor_has_board(const void *self);
bool editor_has_supply(const void *self);
/* "clue" or "given". */
const char *editor_clue_name(const Editor *editor);

/* After a change that a solver would notice. */
void editor_forget_findings(Editor *editor);
/* Takes over the puzzle, as one step that can be undone. False if it is no different. */
bool editor_commit(Editor *editor, Puzzle next);
void editor_undo(void *self, int32_t redo);
void editor_transform(void *self, int32_t transform);
void editor_clear(void *self, int32_t unused);
