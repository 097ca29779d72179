#include "tui/look/palette.h"

#include "core/numbers.h"

#include <assert.h>
#include <math.h>

/* The 256 colours are 16 basic ones, a cube of 6 levels a side, and a ramp of greys. */
enum { FIRST_OF_CUBE = 16, FIRST_GREY = 232, LAST_GREY = 255 };
enum { BLACK = 1 + FIRST_OF_CUBE, WHITE = FIRST_GREY };

typedef struct {
    int32_t at[3];
} Rgb;

bool colour_is_known(Colour colour) {
    return colour > FIRST_OF_CUBE;
}

static int32_t intensity(int32_t level) {
    return level == 0 ? 0 : 55 + 40 * level;
}

/* An unknown colour counts as a middling grey. */
static Rgb rgb_of(Colour colour) {
    const int32_t cube = colour - 1 - FIRST_OF_CUBE;
    if (colour_is_known(colour) && colour <= FIRST_GREY)
        return (Rgb){{intensity(cube / 36), intensity(cube / 6 % 6), intensity(cube % 6)}};
    const int32_t grey = colour_is_known(colour) ? 8 + 10 * (colour - 1 - FIRST_GREY) : 128;
    return (Rgb){{grey, grey, grey}};
}

static Colour nearest_grey(int32_t brightness) {
    return (Colour)(1 + clamp(FIRST_GREY + (brightness - 3) / 10, FIRST_GREY, LAST_GREY));
}

Colour colour_blend(Colour from, Colour to, int32_t percent) {
    int32_t cube = 0;
    for (int32_t i = 0; i < 3; i++) {
        const int32_t part =
            (rgb_of(from).at[i] * (100 - percent) + rgb_of(to).at[i] * percent) / 100;
        cube = 6 * cube + (part < 48 ? 0 : larger(1, (part - 35) / 40));
    }
    return (Colour)(1 + FIRST_OF_CUBE + cube);
}

int32_t colour_distance(Colour a, Colour b) {
    if (!colour_is_known(a) || !colour_is_known(b))
        return a == b ? 0 : 1 << 20;
    int32_t sum = 0;
    for (int32_t i = 0; i < 3; i++) {
        const int32_t difference = rgb_of(a).at[i] - rgb_of(b).at[i];
        sum += difference * difference;
    }
    return sum;
}

static double luminance(Colour colour) {
    static const double WEIGHTS[] = {0.2126, 0.7152, 0.0722};
    assert(colour_is_known(colour));
    double sum = 0;
    for (int32_t i = 0; i < 3; i++) {
        const double part = rgb_of(colour).at[i] / 255.0;
        sum += WEIGHTS[i] * (part <= 0.04045 ? part / 12.92 : pow((part + 0.055) / 1.055, 2.4));
    }
    return sum;
}

double colour_contrast(Colour a, Colour b) {
    const double ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
    return ratio >= 1 ? ratio : 1 / ratio;
}

/* The contrasts with black and with white multiply to 21, so one of them is over 4.58. */
Colour colour_legible(Colour ink, Colour paper) {
    if (!colour_is_known(ink) || !colour_is_known(paper))
        return ink;
    Colour moved = ink;
    for (int32_t percent = 20; colour_contrast(moved, paper) < 4.5; percent += 20) {
        assert(percent <= 100);
        const bool darken = colour_contrast(BLACK, paper) > colour_contrast(WHITE, paper);
        moved = colour_blend(ink, darken ? BLACK : WHITE, percent);
    }
    return moved;
}

static int32_t brightness(Colour colour) {
    const Rgb rgb = rgb_of(colour);
    return (3 * rgb.at[0] + 6 * rgb.at[1] + rgb.at[2]) / 10;
}

/* Most of the way to the title bar's paper, which is close to the terminal's own. */
static Colour faded(const Theme *theme, Colour colour) {
    enum { PERCENT_KEPT = 20 };
    const int32_t base = brightness(theme->styles[PAINT_BAR].paper);
    return nearest_grey(base + (brightness(colour) - base) * PERCENT_KEPT / 100);
}

bool theme_can_fade(const Theme *theme) {
    return colour_is_known(theme->styles[PAINT_BAR].paper);
}

Style style_faded(const Theme *theme, Style style) {
    const Colour ink = style_over(theme->styles[PAINT_STRONG], style).ink;
    return (Style){.ink = faded(theme, ink),
                   .paper =
                       (Colour)(style.paper != NO_COLOUR ? faded(theme, style.paper) : NO_COLOUR),
                   .effects = style.effects & EFFECT_REVERSE};
}
