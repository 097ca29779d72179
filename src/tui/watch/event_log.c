#include "tui/watch/event_log.h"

#include <assert.h>

enum { MOST_EVENTS = 1 << 16, MOST_BYTES = 32 << 20 };

EventLog log_new(const Puzzle *puzzle) {
    const Grid *cells = &puzzle->position;
    const int32_t sites = vertex_site(cells, cells->height, cells->width) + 1;
    return (EventLog){.shown = puzzle_copy(puzzle),
                      .domains = {cells->width, cells->height, NEW(char, grid_area(cells))},
                      .weights = {sites, 1, NEW(char, sites)},
                      .ring = NEW(LoggedEvent *, MOST_EVENTS),
                      .oldest = 1};
}

static void forget_oldest(EventLog *log) {
    LoggedEvent *logged = log->ring[log->oldest++ % MOST_EVENTS];
    log->bytes -= logged->size;
    free(logged);
}

void log_free(EventLog *log) {
    while (log->oldest <= log->newest)
        forget_oldest(log);
    free(log->ring);
    grid_free(&log->domains);
    grid_free(&log->weights);
    puzzle_free(&log->shown);
}

const LoggedEvent *log_at(const EventLog *log, int64_t step) {
    return step >= log->oldest && step <= log->newest ? log->ring[step % MOST_EVENTS] : NULL;
}

const LoggedEvent *log_current(const EventLog *log) {
    static const SiteList NO_SITES = {0};
    static const Move NO_MOVE = {0};
    static const LoggedEvent NOTHING = {.event = {.kind = EVENT_PROPAGATION,
                                                  .move = &NO_MOVE,
                                                  .because = &NO_SITES,
                                                  .focus = &NO_SITES,
                                                  .evidence = &NO_SITES}};
    return log->current > 0 ? log->ring[log->current % MOST_EVENTS] : &NOTHING;
}

void log_add(EventLog *log, LoggedEvent *logged) {
    assert(log->current == log->newest);
    while (log->oldest < log->newest &&
           (log->newest - log->oldest + 1 == MOST_EVENTS || log->bytes > MOST_BYTES))
        forget_oldest(log);
    log->ring[++log->newest % MOST_EVENTS] = logged;
    log->bytes += logged->size;
}

static void change_state(EventLog *log, void (*change)(const Move *move, Grid *grid)) {
    const Event *event = &log_current(log)->event;
    change(event->domains, &log->domains);
    change(event->weights, &log->weights);
}

bool log_forward(EventLog *log) {
    if (log->current == log->newest)
        return false;
    log->current++;
    move_apply_all(log_current(log)->event.move, &log->shown);
    change_state(log, move_apply);
    return true;
}

/* The oldest event stays on show, unless there was none before it. */
bool log_back(EventLog *log) {
    if (log->current == (log->oldest > 1 ? log->oldest : 0))
        return false;
    move_revert_all(log_current(log)->event.move, &log->shown);
    change_state(log, move_revert);
    log->current--;
    return true;
}
