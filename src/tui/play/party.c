/* The colours that sweep over the board at a win. */
#include "tui/play/state.h"

#define PARTY_SECONDS 1.2
#define PARTY_PICTURE 0.04

double party_tick(Play *play) {
    if (play->party_start == 0)
        return NEVER;
    play_redraw(play);
    if (app_clock(play->app) - play->party_start > PARTY_SECONDS)
        play->party_start = 0;
    return play->party_start == 0 ? NEVER : PARTY_PICTURE;
}

/* Bands of colour run across the part in sight, from corner to corner. */
void party_decorate(const Play *play, Scene *scene) {
    static const Role BANDS[] = {ROLE_HINT, ROLE_HINT, ROLE_EVIDENCE, ROLE_EVIDENCE, ROLE_SUPPOSED};
    if (play->party_start == 0)
        return;
    const Point shown = play->view.layout.shown;
    const Point first = play->view.scroll;
    const double part = (app_clock(play->app) - play->party_start) / PARTY_SECONDS;
    const int32_t front = (int32_t)(part * (shown.x + shown.y + LENGTH(BANDS)));
    for (int32_t cell = 0; cell < scene->width * scene->height; cell++) {
        const int32_t band =
            front - (cell % scene->width - first.x) - (cell / scene->width - first.y);
        if (band >= 0 && band < LENGTH(BANDS))
            scene->spots[cell].roles |= BANDS[band];
    }
}
