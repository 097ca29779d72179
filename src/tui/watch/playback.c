/* Moving along the run, at the watcher's pace or the solver's. */
#include "tui/watch/watch.h"

#include "core/clock.h"
#include "core/numbers.h"

#include <math.h>

/* Seconds: between pictures at speed, and that one batch of steps may keep the keys waiting. */
#define PICTURE_INTERVAL 0.02
#define LONGEST_BATCH 0.015

enum { USUAL_SPEED = 1 };

static const Speed SPEEDS[] = {
    {"1 step a second", 1},        {"2 steps a second", 2},   {"4 steps a second", 4},
    {"10 steps a second", 10},     {"30 steps a second", 30}, {"100 steps a second", 100},
    {"1000 steps a second", 1000}, {"flat out", 0},
};

void watch_rewind(Watch *watch) {
    if (watch->feed != NULL) {
        feed_stop(watch->feed, watch->worker);
        reel_free(&watch->reel);
    }
    watch->reel = reel_new(&watch->start);
    if (watch->setup.fresh)
        puzzle_clear_position(&watch->reel.shown);
    watch->feed = feed_start(watch->worker, &watch->reel.shown, watch->mode, watch->setup.options);
    watch->owed = watch->sought = 0;
    if (watch->mode == MODE_SEARCH)
        runs_begin(&watch->runs, watch->setup);
}

void watch_pause(Watch *watch) {
    watch->playing = false;
    watch->owed = watch->sought = 0;
}

void watch_play(Watch *watch) {
    if (watch_has_ended(watch))
        watch_rewind(watch);
    watch->playing = true;
    watch->paced = app_clock(watch->app);
    watch->owed = 1;
}

void watch_change_speed(Watch *watch, int32_t change) {
    const int32_t index = watch->speed != NULL ? (int32_t)(watch->speed - SPEEDS) : USUAL_SPEED;
    watch->speed = &SPEEDS[clamp(index + change, 0, LENGTH(SPEEDS) - 1)];
    watch->paced = app_clock(watch->app);
}

static const Moment *current(const Watch *watch) {
    return reel_moment(&watch->reel, watch->reel.current);
}

static bool is_among(const Moment *moment, uint32_t kinds) {
    return moment != NULL && (kinds >> moment->kind & 1) != 0;
}

bool watch_has_ended(const Watch *watch) {
    return is_among(current(watch), 1U << EVENT_END);
}

static void look_at_current(Watch *watch) {
    const Site site = current(watch) != NULL ? moment_site(current(watch)) : NO_SITE;
    if (site != NO_SITE)
        view_go_to(&watch->view, &watch->start.position, site);
}

bool watch_seek_back(Watch *watch, uint32_t kinds) {
    watch_pause(watch);
    bool found = false;
    while (!found && reel_back(&watch->reel))
        found = is_among(current(watch), kinds);
    look_at_current(watch);
    return found;
}

/* False if the solver has yet to make the next step. */
static bool step_forward(Watch *watch) {
    if (watch->reel.current == watch->reel.newest) {
        Moment *moment = feed_take(watch->feed);
        if (moment == NULL)
            return false;
        reel_add(&watch->reel, moment);
        if (watch->mode == MODE_SEARCH)
            runs_note(&watch->runs, moment);
    }
    return reel_forward(&watch->reel);
}

static bool is_hurrying(const Watch *watch) {
    return watch->sought != 0 || (watch->playing && watch->speed->steps == 0);
}

/* Time spent waiting for the solver earns no steps, or they would all come at once. */
static void keep_pace(Watch *watch) {
    const double now = app_clock(watch->app);
    const double earned = floor((now - watch->paced) * watch->speed->steps);
    if (watch->owed > 0 || watch->speed->steps == 0) {
        watch->paced = now;
    } else if (earned >= 1) {
        watch->owed = (int64_t)fmin(earned, ceil(watch->speed->steps / 10));
        watch->paced += earned / watch->speed->steps;
    }
}

static void take_steps(Watch *watch) {
    const double deadline = clock_seconds() + LONGEST_BATCH;
    const int64_t first = watch->reel.current;
    while ((watch->owed > 0 || is_hurrying(watch)) && !watch_has_ended(watch) &&
           clock_seconds() < deadline && step_forward(watch)) {
        watch->owed -= watch->owed > 0;
        if (watch->owed == 0 && is_among(current(watch), watch->sought))
            watch_pause(watch);
    }
    if (watch_has_ended(watch))
        watch_pause(watch);
    if (watch->reel.current != first)
        look_at_current(watch);
}

double watch_tick(void *self) {
    Watch *watch = self;
    if (watch->playing)
        keep_pace(watch);
    take_steps(watch);
    if (watch->owed > 0 || is_hurrying(watch))
        return PICTURE_INTERVAL;
    if (!watch->playing)
        return NEVER;
    return fmax(PICTURE_INTERVAL, watch->paced + 1 / watch->speed->steps - app_clock(watch->app));
}
