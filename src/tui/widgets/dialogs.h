/* Questions and messages, in a box over the present screen. Each copies the strings it is given,
 * and closes on Esc without calling back. A callback may open or close any screen. */
#pragma once

#include "tui/app/app.h"

/* Text to read, which scrolls if it is long. Lines are wrapped; one that begins "# " is a heading,
 * "- " a list item, and in one with a tab, the part before the tab is a key. */
void show_text(App *app, const char *title, const char *text);

typedef enum {
    ASK_WORDS,
    ASK_PATH,  /* Tab completes file names */
    ASK_PASTE, /* or a path; it keeps its lines, and the initial answer counts as pasted */
} AnswerForm;

/* False, with the reason, to keep asking. */
typedef bool (*Accept)(void *context, const char *answer, Error *error);

void ask_text(App *app, AnswerForm form, const char *title, const char *message,
              const char *initial, Accept accept, void *context);

typedef struct Chooser Chooser;
typedef void (*Choose)(void *context, int32_t value);
enum { CANCEL = -1 }; /* the value of an option that only closes the dialog */

/* Add the options next, of which there must be one. */
Chooser *ask_option(App *app, const char *title, const char *message, Choose choose, void *context);
/* `key` chooses it at once, and may be NO_KEY. */
void chooser_add(Chooser *chooser, int32_t value, Key key, const char *label, const char *detail);
/* Starts on another option than the first, by its place in the list. */
void chooser_select(Chooser *chooser, int32_t place);

/* Calls back with an index of KINDS. */
void ask_for_kind(App *app, const char *title, Choose choose, void *context);
/* Calls back only for yes, which is labelled `deed`: "Overwrite". */
void ask_to_confirm(App *app, const char *message, const char *deed, void (*confirm)(void *context),
                    void *context);

/* Runs a job behind a progress bar, which Esc cancels. `done` is called with `context`. */
void run_with_progress(App *app, const char *title, Job job, JobDone done, void *context);
