/* The themes, and what the board makes of them. */
#include "tui/view/appearance.h"
#include "kinds/kinds.h"
#include "support/puzzles.h"
#include "support/testing.h"
#include "tui/look/assets.h"
#include "tui/look/palette.h"

enum { BLACK = 1 + 16, WHITE = 1 + 231 };

/* Each theme with colours, over the one that it is laid on. */
static const char *const THEMES[][2] = {
    {"dark", "dark"}, {"light", "light"}, {"dark", "colour-blind"}, {"light", "colour-blind"}};

static Look look_of(const char *const names[2], int32_t colours) {
    Look look = {.unicode = true};
    Error error;
    for (int32_t i = 0; i < 2; i++)
        assert_true(theme_read(&look.theme, asset_named("themes", names[i], "theme")->text, colours,
                               &error));
    return look;
}

static Appearance shown_as(const Look *look, Figure figure, uint32_t roles) {
    const Spot spot = {.figure = figure, .roles = roles, .number = NO_NUMBER};
    return appearance_of(look, &(Scene){0}, &spot, false);
}

static void assert_contrast(Style style, double least) {
    assert_true(colour_is_known(style.ink) && colour_is_known(style.paper));
    if (colour_contrast(style.ink, style.paper) < least)
        fail_msg("%d on %d has a contrast of %.2f", style.ink - 1, style.paper - 1,
                 colour_contrast(style.ink, style.paper));
}

TEST(contrast_is_as_wcag_defines_it) {
    assert_float_equal(colour_contrast(BLACK, WHITE), 21, 0.001);
    assert_float_equal(colour_contrast(WHITE, 1 + 243), 4.54, 0.01); /* #767676 */
    assert_float_equal(colour_contrast(1 + 196, WHITE), 4.00, 0.01); /* #ff0000 */
}

static void assert_legible_in_every_role(const Look *look, const Scene *scene, Spot spot) {
    for (uint32_t first = 1; first <= ROLE_FORCED; first *= 2) {
        for (uint32_t second = 1; second <= first; second *= 2) {
            spot.roles = first | second;
            assert_contrast(appearance_of(look, scene, &spot, false).figure, 4.5);
            assert_contrast(appearance_of(look, scene, &spot, true).figure, 4.5);
        }
    }
}

TEST(digits_and_pieces_are_legible_in_every_theme_and_role) {
    static const Scene SCENES[] = {
        {0}, {.chequered = true}, {.has_stones = true}, {.has_vertices = true}};
    static const Spot SPOTS[] = {
        {.figure = FIGURE_WALL},
        {.figure = FIGURE_CLUE},
        {.figure = FIGURE_NUMBER},
        {.figure = FIGURE_PIPS, .order = 1, .joined = 1},
        {.figure = FIGURE_MARK},
        {.figure = FIGURE_QUEEN},
        {.figure = FIGURE_ROOK},
        {.figure = FIGURE_BISHOP},
        {.figure = FIGURE_KNIGHT},
        {.figure = FIGURE_KING},
        {.figure = FIGURE_LETTER, .letter = 'A'},
    };
    for (int32_t theme = 0; theme < LENGTH(THEMES); theme++) {
        const Look look = look_of(THEMES[theme], 256);
        for (int32_t i = 0; i < LENGTH(SCENES) * LENGTH(SPOTS); i++) {
            Spot spot = SPOTS[i % LENGTH(SPOTS)];
            for (spot.heat = 0; spot.heat <= HOTTEST; spot.heat += HOTTEST / 2)
                assert_legible_in_every_role(&look, &SCENES[i / LENGTH(SPOTS)], spot);
        }
        for (Paint paint = PAINT_STONE; paint <= PAINT_STONE_IDLE; paint++) /* as in the tray */
            assert_contrast(look.theme.styles[paint], 4.5);
        assert_contrast(look.theme.styles[PAINT_OPEN_END], 4.5);
    }
}

TEST(walls_are_dark_and_light_is_bright_on_any_background) {
    for (int32_t theme = 0; theme < LENGTH(THEMES); theme++) {
        const Look look = look_of(THEMES[theme], 256);
        const Colour wall = shown_as(&look, FIGURE_WALL, 0).ground.paper;
        const Colour floor = shown_as(&look, FIGURE_NONE, 0).ground.paper;
        const Colour lit = shown_as(&look, FIGURE_NONE, ROLE_COVERED).ground.paper;
        assert_true(colour_contrast(wall, BLACK) * 3 < colour_contrast(floor, BLACK));
        assert_true(colour_contrast(floor, BLACK) * 1.4 < colour_contrast(lit, BLACK));
    }
}

TEST(a_hint_leaves_the_cell_and_the_piece_their_colours) {
    static const Role ROLES[] = {ROLE_HINT, ROLE_HINT_EMPTY, ROLE_EVIDENCE, ROLE_SUPPOSED};
    const Look look = look_of(THEMES[0], 256);
    const Appearance plain = shown_as(&look, FIGURE_ROOK, ROLE_COVERED);
    for (int32_t i = 0; i < LENGTH(ROLES); i++) {
        const Appearance lit = shown_as(&look, FIGURE_ROOK, ROLE_COVERED | ROLES[i]);
        assert_int_equal(lit.ground.paper, plain.ground.paper);
        assert_int_equal(lit.figure.paper, plain.figure.paper);
        for (int32_t other = 0; other < i; other++) {
            const Appearance rival = shown_as(&look, FIGURE_NONE, ROLES[other]);
            assert_int_not_equal(look.theme.styles[lit.highlight].ink,
                                 look.theme.styles[rival.highlight].ink);
            assert_string_not_equal(lit.signs, rival.signs);
        }
    }
}

/* The Linux console can neither underline nor dim what has a colour. */
TEST(a_given_is_told_without_underline) {
    for (int32_t theme = 0; theme < LENGTH(THEMES); theme++) {
        const Look rich = look_of(THEMES[theme], 256);
        assert_int_not_equal(shown_as(&rich, FIGURE_ROOK, ROLE_GIVEN).figure.paper,
                             shown_as(&rich, FIGURE_ROOK, 0).figure.paper);
        const Look basic = look_of(THEMES[theme], 8);
        assert_string_equal(shown_as(&basic, FIGURE_ROOK, ROLE_GIVEN).signs, "()");
        assert_null(shown_as(&basic, FIGURE_ROOK, 0).signs);
    }
}

static bool zero_is_dimmed(const char *position) {
    Error error;
    Puzzle puzzle = puzzle_from_rows(kind_find("rooks", &error), "0. ..");
    set_position(&puzzle, position);
    Scene scene = scene_new(&puzzle, NO_TOOL);
    const bool dimmed = has_role(&scene.spots[0], ROLE_SATISFIED);
    scene_free(&scene);
    puzzle_free(&puzzle);
    return dimmed;
}

TEST(a_zero_dims_once_its_neighbours_are_settled) {
    assert_false(zero_is_dimmed("0. .."));
    assert_false(zero_is_dimmed("0x .."));
    assert_true(zero_is_dimmed("0x x."));
    assert_true(zero_is_dimmed("0. .R"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(contrast_is_as_wcag_defines_it),
        cmocka_unit_test(digits_and_pieces_are_legible_in_every_theme_and_role),
        cmocka_unit_test(walls_are_dark_and_light_is_bright_on_any_background),
        cmocka_unit_test(a_hint_leaves_the_cell_and_the_piece_their_colours),
        cmocka_unit_test(a_given_is_told_without_underline),
        cmocka_unit_test(a_zero_dims_once_its_neighbours_are_settled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
