/* Questions and messages, in a box over the present screen. Each copies the strings it is given,
 * and closes on Esc without calling back. A callback may open or close any screen. */
#pragma once

#include "tui/app/app.h"

typedef struct {
    const char *title;
    const char *message; /* may be NULL */
    const char *initial; /* may be NULL */
    const char *pasted;  /* as if pasted at once; may be NULL */
    bool paths;          /* Tab completes file names */
    bool multiline;      /* a paste keeps its lines */
    /* False, with the reason, to keep asking. */
    bool (*accept)(void *context, const char *answer, Error *error);
    void *context;
} TextQuestion;

void ask_text(App *app, const TextQuestion *question);

typedef struct {
    const char *label;
    const char *detail; /* may be NULL */
    Key key;            /* chooses it at once; may be NO_KEY */
} ChooserOption;

typedef struct {
    const char *title;
    const char *message; /* may be NULL */
    const ChooserOption *options;
    int32_t count;
    int32_t initial;
    void (*choose)(void *context, int32_t option);
    void *context;
} ListQuestion;

void ask_option(App *app, const ListQuestion *question);
/* Calls back with an index of KINDS. */
void ask_for_kind(App *app, const char *title, void (*choose)(void *context, int32_t kind),
                  void *context);
/* Calls back only for yes, which is labelled `deed`: "Overwrite". */
void ask_to_confirm(App *app, const char *message, const char *deed, void (*confirm)(void *context),
                    void *context);

/* Runs a job behind a progress bar, which Esc cancels. `done` is called with `context`. */
void run_with_progress(App *app, const char *title, Job job, JobDone done, void *context);
