#include "tui/play/timer.h"

#include <inttypes.h>

enum { SECOND = 1000, MINUTE = 60 * SECOND };

void timer_advance(GameTimer *timer, double now, bool running, Game *game) {
    const int64_t passed = (int64_t)((now - timer->read) * SECOND);
    timer->read += (double)passed / SECOND;
    if (running)
        game->milliseconds += passed;
}

bool timer_is_idle(const GameTimer *timer) {
    return (timer->read - timer->last_input) * SECOND > MINUTE;
}

double timer_next_change(const GameTimer *timer, const Game *game) {
    const int64_t unit = timer_is_idle(timer) ? MINUTE : SECOND;
    return (double)(unit - game->milliseconds % unit) / SECOND;
}

Phrase timer_text(const GameTimer *timer, bool running, const Game *game) {
    return running && timer_is_idle(timer) ? phrase("%" PRId64 " min", game->milliseconds / MINUTE)
                                           : duration_phrase(game->milliseconds);
}
