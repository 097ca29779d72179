/* The edit screen's state, and the one way to change its puzzle. A function that takes `void *self`
 * is an Action's. */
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
    char symbol;    /* 0 between strokes */
    Point last;     /* where the cursor was */
    bool committed; /* the latest revision is this stroke's */
} BrushStroke;

/* What the designer draws with. */
typedef struct {
    int32_t symbol;     /* an index into the board's alphabet */
    int32_t stone;      /* an index into the tray */
    bool on_stones;     /* the keys choose stones, and leave the board alone */
    bool shifting;      /* the arrows move the board's contents */
    int32_t first_pips; /* of a stone being typed, or NO_NUMBER */
    BrushStroke stroke;

} Brush;

/* The state of making unique, and of filling in. */
typedef struct {
    int32_t runs; /* so that each differs */
    Difficulty level;
    Grid layout;  /* with the open clues that were last filled */
    Grid filling; /* what came of them */
} Assistant;

typedef struct {
    App *app;
    Puzzle puzzle; /* its position is clear, and it claims no difficulty */
    UndoStack undo;
    GridView view;
    Brush brush;
    const SymmetryMode *symmetry;
    Assistant assistant;

    Findings findings;
    AnalysisOptions options;
    AnalysisStage stage; /* the one last posted */

    /* For a moment after a change these two are still the old ones, so that nothing flickers. */
    SiteList shading; /* the differences */
    Scene forced;     /* a solution, if all of it outside the shading is forced; or zeroed */
    int64_t visits;   /* to marked places, which take turns */
    bool invalid;     /* so that the solver must not see it; `flaw` says why */
    Error flaw;

    Text path;         /* where it is saved; empty if nowhere yet */
    uint64_t checksum; /* of that file when it was last read or written here; 0 if unknown */
    Puzzle saved;      /* as it is there, or as it was opened; zeroed for a resumed draft */
    Slot draft;
    bool draft_due;
    const char *asked_key; /* of the detail being typed */
    Point growth;          /* to the size asked for, while its anchor is chosen */
    Text asked_path;       /* of the file that may be overwritten */
    Departure departure;   /* once it is saved */
} Editor;

bool editor_has_supply(const void *self);
bool editor_has_stones(const void *self);
bool editor_has_open_clues(const void *self);
/* The index into the board of what is under the cursor. */
int32_t editor_cursor(const Editor *editor);
/* False, and says why, if the solver must not see it. */
bool editor_is_ready(Editor *editor);
/* It borrows from the editor, and has the difficulty that was found. */
Puzzle editor_graded(const Editor *editor);
/* Lends it; its `at` is NULL if none is on show. */
Grid editor_shown_solution(const Editor *editor);
Alphabet editor_alphabet(const Editor *editor);
Tray editor_tray(const Editor *editor);
/* "clue" or "given". */
const char *editor_clue_name(const Editor *editor);

/* After a change that a solver would notice. */
void editor_forget_findings(Editor *editor);
/* Takes over the puzzle, as one step that can be undone. False if it is no different. */
bool editor_commit(Editor *editor, Puzzle next);
void editor_undo(void *self, int32_t redo);
