#include "tui/menu/statistics.h"

#include "core/numbers.h"
#include "kinds/kinds.h"
#include "store/daily.h"
#include "tui/library.h"
#include "tui/widgets/box.h"
#include "tui/widgets/keyline.h"
#include "tui/widgets/words.h"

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

typedef struct {
    App *app;
    LevelFigures (*figures)[LEVELS]; /* for each of KINDS */
    int32_t wins;                    /* with those of old records, which name no kind */
    int32_t unaided;
    DailyStreak streak;
} StatisticsPage;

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
    return canvas_part(table, (Rect){NAME_WIDTH + (level + LEVELS - 1) % LEVELS * COLUMN_WIDTH, 0,
                                     COLUMN_WIDTH, table.area.height});
}

static void draw_kind(Canvas table, int32_t y, const Kind *kind,
                      const LevelFigures figures[LEVELS]) {
    Text name = {0};
    add_capitalised(kind->name, &name);
    canvas_text(table, 0, y, PAINT_STRONG, text_string(&name));
    text_free(&name);
    for (int32_t level = 0; level < LEVELS; level++) {
        Panel column = {column_of(table, level), y};
        if (figures[level].wins == 0)
            panel_text(&column, PAINT_FAINT, "%s", canvas_glyph(table, GLYPH_DOT));
        else
            panel_text(&column, PAINT_TEXT, "%d won", figures[level].wins);
        if (figures[level].best != NO_TIME)
            panel_text(&column, PAINT_ACCENT, "best %s", duration_name(figures[level].best).text);
    }
}

static void draw(void *self, Canvas screen) {
    const StatisticsPage *statistics = self;
    const DailyStreak streak = statistics->streak;
    const int32_t rows = 2 + 2 * KIND_COUNT;
    const Canvas table = box_draw_over_faded(screen, "Statistics",
                                             NAME_WIDTH + LEVELS * COLUMN_WIDTH, rows + FOOT_LINES);
    for (int32_t level = 0; level < LEVELS; level++)
        canvas_text(column_of(table, level), 0, 0, PAINT_HEADING,
                    level == DIFFICULTY_UNKNOWN ? "ungraded" : difficulty_name((Difficulty)level));
    for (int32_t i = 0; i < KIND_COUNT; i++)
        draw_kind(table, 2 + 2 * i, KINDS[i], statistics->figures[i]);
    Panel foot = {table, rows + 1};
    panel_text(&foot, PAINT_TEXT, "%d puzzle%s won in all, %d without help.", statistics->wins,
               plural(statistics->wins), statistics->unaided);
    panel_text(&foot, PAINT_TEXT, "Daily streak: %d day%s; the longest, %d.", streak.current,
               plural(streak.current), streak.longest);
    panel_text(&foot, PAINT_FAINT,
               "Only a win without hints or checks sets a best time. Puzzles that the solver "
               "finished do not count.");
    KeyLine keys = key_line_blank(statistics->app, screen);
    key_line_add(&keys, "app.back", "close");
}

static void close_statistics(void *self) {
    free(((StatisticsPage *)self)->figures);
    free(self);
}

static const ScreenType STATISTICS = {.overlay = true, .draw = draw, .close = close_statistics};

void statistics_open(App *app) {
    const Records *records = &app->records;
    StatisticsPage *statistics = NEW(StatisticsPage, 1);
    *statistics =
        (StatisticsPage){.app = app,
                         .figures = allocate((size_t)KIND_COUNT, sizeof *statistics->figures),
                         .streak = daily_streak(records, date_today())};
    for (int32_t i = 0; i < KIND_COUNT; i++)
        count_wins(records, KINDS[i], statistics->figures[i]);
    for (int32_t i = 0; i < records->puzzles.count; i++) {
        const Record *record = &records->puzzles.at[i];
        statistics->wins += record->merit == MERIT_SOLVED;
        statistics->unaided +=
            record->merit == MERIT_SOLVED && record->help == 0 && record->kind.text[0] != '\0';
    }
    app_push(app, &STATISTICS, statistics);
}
