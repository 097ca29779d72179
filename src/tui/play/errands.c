/* Keeps track of which job the solver thread is doing for the play screen. */
#include "tui/play/state.h"

static Errand present_errand(const Play *play) {
    return app_working_for(play->app, play) ? play->errand : ERRAND_NONE;
}

void errand_start(Play *play, Errand errand, Job job, JobDone done) {
    play->errand_start = app_clock(play->app);
    play->errand = errand;
    app_post(play->app, play, job, done);
}

bool errand_is(const Play *play, Errand errand) {
    return present_errand(play) == errand;
}

bool errand_awaited(const Play *play) {
    const Errand errand = present_errand(play);
    return errand != ERRAND_NONE && (errand > ERRAND_VERDICT || play->judge.asked);
}

bool errand_is_slow(const Play *play) {
    return errand_awaited(play) && app_clock(play->app) - play->errand_start >= BLINK_SECONDS;
}

void errand_drop(Play *play) {
    if (!errand_is(play, ERRAND_NONE) && (!errand_is(play, ERRAND_BEST) || play->judge.asked))
        worker_cancel(play->app->worker);
}

void errand_describe(const Play *play, Panel *panel) {
    static const char *const DOING[] = {
        [ERRAND_BEST] = "Finding the best",   [ERRAND_VERDICT] = "Checking",
        [ERRAND_HINT] = "Looking for a hint", [ERRAND_COMPLETE] = "Solving",
        [ERRAND_REWIND] = "Looking back",     [ERRAND_LIST] = "Finding solutions",
        [ERRAND_COUNT] = "Counting",
    };
    panel_heading(panel, "%s", DOING[play->errand]);
    panel_progress(panel, worker_progress(play->app->worker));
}
