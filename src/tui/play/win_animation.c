#include "tui/play/win_animation.h"

/* Bands of colour run across the part in sight, from corner to corner. */
void win_animation_paint(double seconds, const GridView *view, Scene *scene) {
    static const Role BANDS[] = {ROLE_HINT, ROLE_HINT, ROLE_EVIDENCE, ROLE_EVIDENCE, ROLE_SUPPOSED};
    const Point shown = view->layout.shown;
    const int32_t front =
        (int32_t)(seconds / WIN_ANIMATION_SECONDS * (shown.x + shown.y + LENGTH(BANDS)));
    for (int32_t cell = 0; cell < scene->width * scene->height; cell++) {
        const int32_t band =
            front - (cell % scene->width - view->scroll.x) - (cell / scene->width - view->scroll.y);
        if (band >= 0 && band < LENGTH(BANDS))
            scene->spots[cell].roles |= BANDS[band];
    }
}
