/* What the parts of the play screen share. */
#pragma once

#include "core/kind.h"
#include "solve/check.h"
#include "solve/count.h"
#include "solve/step.h"
#include "store/slot.h"
#include "tui/play/play.h"
#include "tui/play/tutorial.h"
#include "tui/view/view.h"
#include "tui/widgets/keyline.h"

/* What the solver thread is doing. The player asks for all but the first two. */
typedef enum {
    ERRAND_BEST,
    ERRAND_VERDICT,
    ERRAND_HINT,
    ERRAND_COMPLETE,
    ERRAND_REWIND,
    ERRAND_LIST,
    ERRAND_COUNT,
    ERRAND_NONE,
} Errand;

/* The solver's answer to one question. */
typedef struct {
    bool settled; /* it has answered or given up, and is not asked again unless the player asks */
    Answer answer;
} Ruling;

typedef struct {
    Ruling best;     /* of the whole puzzle, if its goal optimises */
    Ruling position; /* the best completion of the present one */
    Grid witness;    /* the latest solution found that meets the goal; may be zeroed */
    int32_t witness_value;
    bool asked; /* the player wants the verdict on this position */
} Judge;

typedef enum { HINT_NONE, HINT_WHERE, HINT_WHY, HINT_CHAIN, HINT_MADE } HintStage;

typedef struct {
    HintStage stage;
    Step step;
    int32_t link;  /* of the chain, nested links included */
    int32_t ahead; /* presses of the key while the hint was being looked for */
} Hint;

typedef LIST(Grid) GridList;

typedef struct {
    bool open;
    char *total; /* in digits; NULL until the count ends */
    bool exact;
    GridList page; /* a run of the solutions, in the order they are listed */
    int64_t first; /* the number of the page's first, from 0 */
    bool last_page;
    int64_t shown; /* -1 for the player's own position */
} Census;

typedef enum {
    RESULT_OPEN,
    RESULT_COMPLETE, /* obeys the rules, but is not known to be the best */
    RESULT_WON,
} Result;

/* A mouse button held down. */
typedef struct {
    bool active;
    bool aiming; /* a piece that turns; otherwise the game's last move is the stroke's */
    int32_t cell;
    char before;
    char after;
} Stroke;

struct Play {
    App *app;
    Game game;
    Checker *checker;
    Report report;
    Tray tray;

    Hand hand;
    bool pencilling;
    Stroke stroke;
    GridView view;
    Scene scene; /* zeroed when it must be made anew */
    Rect tool_areas[TRAY_CAPACITY];

    Errand errand;
    double errand_start; /* on app_clock() */
    Judge judge;
    Hint hint;
    Census census;
    Tutorial lesson;
    bool offers_lesson;

    bool moved; /* since it opened: a game that was won before is not won anew */
    Result result;
    Result recorded;
    int32_t recorded_value;
    bool roused;        /* the cursor, which a win hides, has been moved since */
    double party_start; /* on app_clock(); 0 if no win is being celebrated */

    double clock_read;
    double last_input;
    Slot slot;
    bool unsaved;
    bool kept; /* saved for the last time, and the slot is closed */
    int64_t saved_milliseconds;
    Error save_error; /* empty if the last save worked */
};

/* play.c */
/* Call after anything that changes the position. */
void play_changed(Play *play);
/* Likewise, where the change did not come from the hand, which then follows it. */
void play_follow(Play *play);
/* Plays such a move, and takes it over. */
void play_move(Play *play, Move *move);
/* Makes this the position, as one move. */
void play_position(Play *play, const Grid *position);
/* Call after anything that changes how the board looks. */
void play_redraw(Play *play);
/* Closes any hint or count. */
void play_put_away(Play *play);
/* Scrolls to the first of these, unless the whole board is in sight. */
void play_reveal(Play *play, const SiteList *sites);

/* gestures.c */
void play_gesture(Play *play, Input input);
void play_aim(Play *play);
void play_next_tool(Play *play, int32_t step);
bool play_mouse(Play *play, const UserEvent *event);

/* errands.c */
void errand_start(Play *play, Errand errand, Job job, JobDone done);
bool errand_is(const Play *play, Errand errand);
/* Is the player waiting for the solver? */
bool errand_awaited(const Play *play);
/* Has the player waited for longer than a blink? */
bool errand_is_slow(const Play *play);
/* Cancels what depends on the position. */
void errand_drop(Play *play);
void errand_describe(const Play *play, Panel *panel);

/* judge.c */
/* Starts the next background check, if the solver is free and one is due. */
void judge_continue(Play *play);
void judge_forget_position(Judge *judge);
void judge_free(Judge *judge);
void judge_ask(Play *play);
void judge_complete(Play *play);
/* The optimum of the whole puzzle, if that is proven. */
bool judge_knows_best(const Judge *judge, int32_t *best);
/* Is it proven that the position cannot reach the goal, or the best? */
bool judge_says_lost(const Play *play);
/* Could `position` grow into `solution`? False also if that is not plain from their symbols. */
bool position_leads_to(const Grid *position, const Grid *solution);

/* rewind.c */
void rewind_start(Play *play);

/* hints.c */
void hint_advance(Play *play);
void hint_make_move(Play *play);
void hint_turn(Play *play, int32_t step);
bool hint_has_chain(const Play *play);
bool hint_move_is_next(const Play *play);
void hint_dismiss(Play *play);
Scene hint_scene(const Play *play, int32_t tool);
void hint_describe(const Play *play, Panel *panel);

/* census.c */
void census_start(Play *play);
void census_turn(Play *play, int32_t step);
/* NULL while the player's own position is shown. */
const Grid *census_shown(const Census *census);
void census_close(Play *play);
Scene census_scene(const Play *play);
void census_describe(const Play *play, Panel *panel);

/* result.c */
/* Sees whether the game is won, and records it if so. */
void result_update(Play *play);
void result_describe(const Play *play, Panel *panel);

/* party.c */
/* The seconds until the celebration's next picture, or NEVER. */
double party_tick(Play *play);
void party_decorate(const Play *play, Scene *scene);

/* sequel.c */
void open_next_puzzle(Play *play);

/* keeping.c */
/* Runs the clock and saves; returns the seconds until either is due again, or NEVER. */
double keeping_tick(Play *play);
void keeping_close(Play *play);
Name keeping_time(const Play *play);

/* picture.c */
void play_draw(void *self, Canvas screen);
bool play_shows_errors(const Play *play);

/* sidebar.c */
void sidebar_draw(Play *play, Panel *panel);
bool sidebar_shows_verdict(const Play *play);

/* offers.c */
void offer_keys(const Play *play, KeyLine *keys);
