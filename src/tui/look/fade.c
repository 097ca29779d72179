#include "tui/look/fade.h"

#include "core/numbers.h"

/* The 256 colours are 16 basic ones, a cube of 6 levels a side, and a ramp of greys. */
enum { FIRST_OF_CUBE = 16, FIRST_GREY = 232, LAST_GREY = 255 };
enum { PERCENT_KEPT = 22 };

static int32_t intensity(int32_t level) {
    return level == 0 ? 0 : 55 + 40 * level;
}

/* From 0 to 255. The basic colours are the terminal's to choose, so they count as middling. */
static int32_t brightness(Colour colour) {
    const int32_t number = colour - 1;
    if (number >= FIRST_GREY)
        return 8 + 10 * (number - FIRST_GREY);
    if (number < FIRST_OF_CUBE)
        return 128;
    const int32_t cube = number - FIRST_OF_CUBE;
    return (3 * intensity(cube / 36) + 6 * intensity(cube / 6 % 6) + intensity(cube % 6)) / 10;
}

static Colour faded(const Theme *theme, Colour colour) {
    const int32_t floor = brightness(theme->styles[PAINT_FLOOR_DARK].paper);
    const int32_t level = floor + (brightness(colour) - floor) * PERCENT_KEPT / 100;
    return (Colour)(1 + clamp(FIRST_GREY + (level - 3) / 10, FIRST_GREY, LAST_GREY));
}

bool theme_can_fade(const Theme *theme) {
    return theme->styles[PAINT_FLOOR_DARK].paper > FIRST_OF_CUBE;
}

Style style_faded(const Theme *theme, Style style) {
    const Colour ink = style_over(theme->styles[PAINT_STRONG], style).ink;
    return (Style){.ink = faded(theme, ink),
                   .paper =
                       (Colour)(style.paper != NO_COLOUR ? faded(theme, style.paper) : NO_COLOUR)};
}
