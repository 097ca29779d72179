#include "tui/watch/playback.h"

#include "core/clock.h"
#include "core/numbers.h"

#include <math.h>

/* Seconds: between pictures at speed, and that one batch of steps may keep the keys waiting. */
#define PICTURE_INTERVAL 0.02
#define LONGEST_BATCH 0.015

enum { USUAL_SPEED = 1, SOLUTION_BYTES = 8 << 20 };

static const Speed SPEEDS[] = {
    {"1 step a second", 1},        {"2 steps a second", 2},   {"4 steps a second", 4},
    {"10 steps a second", 10},     {"30 steps a second", 30}, {"100 steps a second", 100},
    {"1000 steps a second", 1000}, {"flat out", 0},
};

static void stop_solver(Playback *playback) {
    if (playback->queue != NULL)
        queue_stop(playback->queue, playback->worker);
    if (playback->log.ring != NULL)
        log_free(&playback->log);
}

static void start_solver(Playback *playback) {
    playback->log = log_new(&playback->start);
    if (playback->worker != NULL)
        playback->queue = queue_start(playback->worker, &playback->start, &playback->setup);
}

void playback_free(Playback *playback) {
    stop_solver(playback);
    tree_free(&playback->tree);
    for (int32_t i = 0; i < playback->solutions.count; i++)
        grid_free(&playback->solutions.at[i].position);
    LIST_FREE(&playback->solutions);
    puzzle_free(&playback->start);
}

void playback_begin(Playback *playback, const Puzzle *puzzle, const WatchSetup *setup) {
    Playback next = {.worker = playback->worker,
                     .start = setup->fresh ? puzzle_cleared(puzzle) : puzzle_copy(puzzle),
                     .setup = *setup,
                     .tree = tree_new(),
                     .speed = playback->speed,
                     .playing = playback->playing,
                     .paced = playback->paced};

    playback_free(playback);
    *playback = next;
    start_solver(playback);
}

static void note_new_event(Playback *playback, const Event *event) {
    tree_note(&playback->tree, event, playback->log.oldest);
    playback->furthest = event->figures;
    playback->finished = event->kind == EVENT_END;
    const int64_t each = (int64_t)sizeof(FoundSolution) + grid_area(&playback->start.position);
    if (event->solution != NULL && playback->solutions.count * each < SOLUTION_BYTES)
        LIST_PUSH(&playback->solutions, (FoundSolution){grid_copy(event->solution),
                                                        playback->tree.steps, event->figures.best});
}

void playback_append(Playback *playback, LoggedEvent *logged) {
    log_add(&playback->log, logged);
    log_forward(&playback->log);
    if (playback->log.newest > playback->tree.steps)
        note_new_event(playback, &logged->event);
}

void playback_pause(Playback *playback) {
    playback->playing = false;
    playback->pending = playback->seeking = 0;
}

void playback_play(Playback *playback, double now) {
    if (playback_has_ended(playback))
        playback_go_to(playback, 0);
    playback->playing = true;
    playback->paced = now;
    playback->pending = 1;
}

const Speed *playback_speed(const Playback *playback) {
    return &SPEEDS[USUAL_SPEED + playback->speed];
}

void playback_change_speed(Playback *playback, int32_t change, double now) {
    playback->speed =
        clamp(playback->speed + change, -USUAL_SPEED, LENGTH(SPEEDS) - 1 - USUAL_SPEED);
    playback->paced = now;
}

static bool shows_one_of(const Playback *playback, uint32_t kinds) {
    return playback->log.current > 0 && (kinds >> log_current(&playback->log)->event.kind & 1) != 0;
}

bool playback_optimises(const Playback *playback) {
    return goal_optimises(playback->start.goal) && !playback->setup.search.all;
}

bool playback_has_ended(const Playback *playback) {
    return shows_one_of(playback, 1U << EVENT_END);
}

/* Keys that come faster than the solver's steps add up. */
void playback_seek(Playback *playback, uint32_t kinds) {
    playback->pending = playback->playing ? 1 : playback->pending + 1;
    playback->playing = false;
    playback->seeking = kinds;
}

bool playback_seek_back(Playback *playback, uint32_t kinds) {
    playback_pause(playback);
    while (log_back(&playback->log))
        if (kinds == 0 || shows_one_of(playback, kinds))
            return true;
    return false;
}

void playback_go_to(Playback *playback, int64_t step) {
    playback_pause(playback);
    while (playback->log.current > step && log_back(&playback->log))
        continue;
    if (playback->log.current > step) {
        stop_solver(playback);
        start_solver(playback);
    }
    playback->pending = step - playback->log.current;
}

/* False if the solver has yet to make the next step. */
static bool step_forward(Playback *playback) {
    if (log_forward(&playback->log))
        return true;
    LoggedEvent *logged = queue_take(playback->queue);
    if (logged != NULL)
        playback_append(playback, logged);
    return logged != NULL;
}

static bool has_steps_due(const Playback *playback) {
    return playback->pending > 0 || playback->seeking != 0 ||
           (playback->playing && playback_speed(playback)->steps == 0);
}

/* Time spent waiting for the solver earns no steps, or they would all come at once. */
static void keep_pace(Playback *playback, double now) {
    const double rate = playback_speed(playback)->steps;
    const double earned = floor((now - playback->paced) * rate);
    if (playback->pending > 0 || rate == 0) {
        playback->paced = now;
    } else if (earned >= 1) {
        playback->pending = (int64_t)fmin(earned, ceil(rate / 10));
        playback->paced += earned / rate;
    }
}

double playback_tick(Playback *playback, double now) {
    if (playback->playing)
        keep_pace(playback, now);
    const double deadline = clock_seconds() + LONGEST_BATCH;
    while (has_steps_due(playback) && !playback_has_ended(playback) && clock_seconds() < deadline &&
           step_forward(playback)) {
        playback->pending -= playback->pending > 0;
        if (playback->pending == 0 && shows_one_of(playback, playback->seeking))
            playback_pause(playback);
    }
    if (playback_has_ended(playback))
        playback_pause(playback);
    if (has_steps_due(playback))
        return PICTURE_INTERVAL;
    if (!playback->playing)
        return -1;
    return fmax(PICTURE_INTERVAL, playback->paced + 1 / playback_speed(playback)->steps - now);
}
