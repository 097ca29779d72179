/* The statistics page: wins and best times, by kind and level. */
#include "kinds/kinds.h"
#include "store/daily.h"
#include "tui/menu/pages.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/keyline.h"

#include <string.h>

enum {
    LEVELS = DIFFICULTY_EXPERT + 1,
    NAME_WIDTH = 10,
    COLUMN_WIDTH = 12,
    FOOT_LINES = 5,
    NO_TIME = -1
};

typedef struct {
    int32_t wins;
    int64_t best; /* milliseconds, without help; or NO_TIME */
} LevelFigures;

static void add_win(LevelFigures *figures, const Record *record) {
    if (record == NULL || record->merit != MERIT_SOLVED)
        return;
    figures->wins++;
    if (record->help == 0 && (figures->best == NO_TIME || record->milliseconds < figures->best))
        figures->best = record->milliseconds;
}

/* An old record names neither kind nor level, but the library knows its own puzzles. */
static void count_wins(const Records *records, const Kind *kind, LevelFigures figures[LEVELS]) {
    for (int32_t level = 0; level < LEVELS; level++)
        figures[level].best = NO_TIME;
    for (int32_t i = 0; i < records->puzzles.count; i++)
        if (strcmp(records->puzzles.at[i].kind.text, kind->name) == 0)
            add_win(&figures[records->puzzles.at[i].level], &records->puzzles.at[i]);
    PuzzleList library = library_of_kind(kind);
    for (int32_t i = 0; i < library.count; i++) {
        const Record *record = records_find(records, &library.at[i]);
        if (record != NULL && record->kind.text[0] == '\0')
            add_win(&figures[library.at[i].difficulty], record);
    }
    puzzles_free(&library);
}

/* Puzzles without a level come last. */
static Canvas column_of(Canvas table, int32_t level) {
    return canvas_part(table, NAME_WIDTH + (level + LEVELS - 1) % LEVELS * COLUMN_WIDTH, 0,
                       COLUMN_WIDTH, table.height);
}

static void draw_kind(Canvas table, int32_t y, const Records *records, const Kind *kind) {
    LevelFigures figures[LEVELS] = {{0}};
    count_wins(records, kind, figures);
    canvas_text(table, 0, y, PAINT_STRONG, capitalised(kind->name).text);
    for (int32_t level = 0; level < LEVELS; level++) {
        Panel column = {column_of(table, level), y};
        if (figures[level].wins == 0)
            panel_paragraph(&column, PAINT_FAINT, canvas_glyph(table, GLYPH_DOT));
        else
            panel_text(&column, PAINT_TEXT, "%d won", figures[level].wins);
        if (figures[level].best != NO_TIME)
            panel_text(&column, PAINT_ACCENT, "best %s", duration_phrase(figures[level].best).text);
    }
}

/* The total takes in old records, which name no kind. */
static void draw_totals(const Records *records, Panel *foot) {
    const DailyStreak streak = daily_streak(records, date_today());
    int32_t wins = 0;
    int32_t unaided = 0;
    for (int32_t i = 0; i < records->puzzles.count; i++) {
        const Record *record = &records->puzzles.at[i];
        wins += record->merit == MERIT_SOLVED;
        unaided +=
            record->merit == MERIT_SOLVED && record->help == 0 && record->kind.text[0] != '\0';
    }
    panel_text(foot, PAINT_TEXT, "%d puzzle%s won in all, %d without help.", wins, plural(wins),
               unaided);
    panel_text(foot, PAINT_TEXT, "Daily streak: %d day%s; the longest, %d.", streak.current,
               plural(streak.current), streak.longest);
    panel_text(foot, PAINT_FAINT,
               "Only a win without hints or checks sets a best time. Puzzles that the solver "
               "finished do not count.");
}

static void draw(void *self, Canvas screen) {
    App *app = *(App **)self;
    const int32_t rows = 2 + 2 * KIND_COUNT;
    const Canvas table = box_draw_over_faded(screen, "Statistics",
                                             NAME_WIDTH + LEVELS * COLUMN_WIDTH, rows + FOOT_LINES);
    for (int32_t level = 0; level < LEVELS; level++)
        canvas_text(column_of(table, level), 0, 0, PAINT_HEADING,
                    level == DIFFICULTY_UNKNOWN ? "ungraded" : difficulty_name((Difficulty)level));
    for (int32_t i = 0; i < KIND_COUNT; i++)
        draw_kind(table, 2 + 2 * i, &app->records, KINDS[i]);
    draw_totals(&app->records, &(Panel){table, rows + 1});
    key_line_for_dialog(app, screen, NULL, "close");
}

void statistics_open(App *app) {
    static const ScreenType STATISTICS = {.overlay = true, .draw = draw, .close = free};
    app_push(app, &STATISTICS, COPY(App *, &app, 1));
}
