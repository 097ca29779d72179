/* The running program: a stack of screens, and the loop that feeds the top one. The whole picture
 * is drawn anew after anything happens, so a screen only ever changes its own state. */
#pragma once

#include "solve/worker.h"
#include "store/records.h"
#include "tui/app/settings.h"
#include "tui/look/phrase.h"
#include "tui/term/canvas.h"
#include "tui/term/terminal.h"

#define NEVER (-1.0)

/* Of two delays, either of which may be NEVER. */
static inline double sooner(double a, double b) {
    return a < 0 || (b >= 0 && b < a) ? b : a;
}

/* `self` is what app_push() was given. All but `close` may be NULL. */
typedef struct {
    const ActionTable *actions;
    bool overlay; /* a dialog: the screen beneath is drawn first, and keeps running */
    /* One without only keeps the state of the dialogs above it, and closes after the last. */
    void (*draw)(void *self, Canvas canvas);
    /* Sees every event before the action tables do; true if it took it. */
    bool (*intercept)(void *self, const UserEvent *event);
    void (*move)(void *self, Motion motion);
    /* Called before each picture. Does what is due; returns the seconds until more is, or NEVER. */
    double (*tick)(void *self);
    /* It is on top again. A job that it had posted may have been cancelled meanwhile. */
    void (*resume)(void *self);
    /* Appends what the help screen says above the keys: see widgets/dialogs.h. */
    void (*explain)(const void *self, Text *out);
    /* Asked before Esc or `quitting` closes it. To ask the player first, open a dialog and return
     * false; then call app_close(), and app_quit() again if it was quitting. */
    bool (*may_close)(void *self, bool quitting);
    /* Saves what must not be lost, and frees. Called also when a signal ends the program. */
    void (*close)(void *self);
} ScreenType;

typedef struct {
    const ScreenType *type;
    void *self;
    bool covered; /* by another, since it was last on top */
    bool closed;
} Screen;

/* Receives the data of a finished job, which is discarded afterwards. */
typedef void (*JobDone)(void *self, void *data);

enum { NO_ITEM = -1 };
/* A part of the picture that stands for a key, or else shows one of the screen's own items. */
typedef struct {
    Canvas area;
    Key key;
    int32_t item;
} Hotspot;

typedef struct App App;

/* The ways to a screen that may lead back to the caller: see tui/screens.h. */
typedef struct {
    void (*open_game)(App *app, Game *game);
    void (*lesson)(App *app, const Kind *kind);
    /* These two go back to a screen that is open beneath, where that is the one meant, and
     * otherwise open a new one. The puzzle's position becomes the player's, as one move. */
    void (*to_play)(App *app, const Puzzle *puzzle);
    void (*to_edit)(App *app, const Puzzle *puzzle);
    bool (*next_listed)(const App *app, const Puzzle *present, Puzzle *next);
} Navigator;

struct App {
    const Navigator *navigator;
    Terminal *terminal;
    TerminalReset reset;
    Abilities abilities;
    Preferences preferences;
    Look look;
    Records records;
    LIST(Screen) screens;
    LIST(Hotspot) hotspots;
    Phrase notice;
    Paint notice_paint;
    Text exit_message; /* printed once the terminal is given back: what could not be saved */
    Worker *worker;
    int32_t threads; /* as for worker_new() */
    void *job_owner;
    JobDone job_done;
    double job_posted; /* on app_clock() */
    double suspended;  /* seconds spent stopped by Ctrl-Z */
};

void app_push(App *app, const ScreenType *type, void *self);
/* Closes a screen once the present event is dealt with, so `self` stays valid until then. */
void app_close(App *app, const void *self);
/* Takes back an app_close() made during the present event. */
void app_reopen(App *app, const void *self);
/* Closes the top screen if it agrees, and says whether it did. */
bool app_leave(App *app, bool quitting);
/* Closes screens from the top, for as long as they agree. */
void app_quit(App *app);
/* The open screen that is `depth` below the top; NULL if there is none. */
const Screen *app_screen(const App *app, int32_t depth);

/* Runs a job in place of any other. It is cancelled if the screen `self` closes first. Follow it
 * with worker_progress(app->worker): the picture is redrawn ten times a second while it runs. */
void app_post(App *app, void *self, Job job, JobDone done);
/* Is a job of this screen's under way? */
bool app_working_for(const App *app, const void *self);
/* That, and for long enough that anyone could read about it. */
bool app_job_is_slow(const App *app, const void *self);
/* Cancels the job under way, if it is this screen's. */
void app_cancel(App *app, const void *self);

/* As phrase(), and an action in braces, such as {play.undo}, stands for its key. */
Phrase app_phrase(const App *app, const char *format, ...) PRINTF_LIKE(2);
/* Puts such a phrase above the keys, until the next key is pressed. */
void app_say(App *app, Paint paint, const char *format, ...) PRINTF_LIKE(3);
/* The first key of an action, such as "play.undo", or NO_KEY. */
Key app_key(const App *app, const char *action);
/* Is the key one of the table's; or with `chosen`, has the player made it one? */
bool app_key_is_in(const App *app, const ActionTable *table, Key key, bool chosen);
/* Is the event one of the action's keys? */
bool app_event_is(const App *app, const UserEvent *event, const char *action);

/* While drawing: a click on the area is to press the key; or, it shows the item. */
void app_mark_key(App *app, Canvas area, Key key);
void app_mark_item(App *app, Canvas area, int32_t item);
/* The item that the latest picture shows at a point, or NO_ITEM. */
int32_t app_item_at(const App *app, Point point);

/* Seconds on a clock that stands still while the program is suspended. */
double app_clock(const App *app);
/* Brings the look into line with the preferences and the terminal. */
void app_restyle(App *app);

/* Runs until no screen is left, and returns the signal that ended it, or 0. */
int app_run(App *app);
