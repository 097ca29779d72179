#include "tui/play/result.h"

#include "store/daily.h"

/* Under a goal of the most, a position obeys the rules long before it is worth a word. */
GameResult result_of(const PlayBoard *board, const Judge *judge) {
    const Goal goal = board->game.puzzle.goal;
    const Report *report = &board->report;

    if (report->standing != STANDING_COMPLETE)
        return RESULT_OPEN;
    if (judge_accepts(judge, goal, report->value))
        return RESULT_WON;
    return goal.kind == GOAL_FEWEST || report->full ? RESULT_COMPLETE : RESULT_OPEN;
}

void result_record(RecordedResult *recorded, GameResult result, const PlayBoard *board) {
    const Game *game = &board->game;
    Records *records = &board->app->records;
    const int32_t value = board->report.value;
    const bool better =
        recorded->result == RESULT_OPEN || goal_prefers(game->puzzle.goal, value, recorded->value);
    Error error;
    bool written = true;
    if (better)
        written = records_add_win(records, game, value, result == RESULT_WON, &error);
    else if (result > recorded->result)
        written = records_confirm_best(records, &game->puzzle, value, &error);
    else
        return;
    Date date = 0;
    if (written && result == RESULT_WON && !game->helped && daily_date(&game->puzzle, &date))
        written = records_add_daily(records, date, game, &error);
    *recorded = (RecordedResult){result, value};
    if (!written)
        app_say(board->app, PAINT_BAD, "The result was not recorded: %s", error.cause);
}

static void compare_with_best(GameResult result, const PlayBoard *board, const Judge *judge,
                              Panel *panel) {
    const Answer *best = &judge->best.answer;
    const Puzzle *puzzle = &board->game.puzzle;
    Phrase verdict = phrase(". Whether that is the best is not proven yet.");
    if (result == RESULT_WON)
        verdict = phrase(": the proven best.");
    else if (best->outcome == OUTCOME_SOLVED)
        verdict = phrase(", but it can be done with %d. Can you find the way?", best->value);
    else if (best->found && goal_prefers(puzzle->goal, best->value, board->report.value))
        verdict = phrase(", but it can be done with %d, and perhaps better.", best->value);
    const bool given_up = best->outcome == OUTCOME_STOPPED && judge->best.settled;
    panel_paragraph(panel, PAINT_TEXT,
                    app_phrase(board->app, "%s%s%s",
                               pieces_phrase(puzzle, board->report.value).text, verdict.text,
                               given_up ? " {play.check} has the solver work on it." : "")
                        .text);
}

static Phrase help_phrase(const Game *game) {
    const Phrase hints = phrase("%d hint%s", game->hints, plural(game->hints));
    const Phrase checks = phrase("%d check%s by the solver", game->checks, plural(game->checks));
    if (game->checks == 0)
        return game->hints > 0 ? hints : phrase("no help");
    return game->hints > 0 ? phrase("%s and %s", hints.text, checks.text) : checks;
}

static void describe_effort(const PlayBoard *board, Panel *panel) {
    const Game *game = &board->game;
    const Records *records = &board->app->records;
    const Record *record = records_find(records, &game->puzzle);
    if (game->helped) {
        panel_text(panel, PAINT_TEXT, "The solver had a hand in it.");
        return;
    }

    panel_text(panel, PAINT_TEXT, "In %s, with %s.", duration_phrase(game->milliseconds).text,
               help_phrase(game).text);
    Date date = 0;
    const int32_t streak =
        daily_date(&game->puzzle, &date) ? daily_streak(records, date_today()).current : 0;
    if (streak > 0)
        panel_text(panel, PAINT_ACCENT, "Your daily streak: %d day%s.", streak, plural(streak));
    if (record == NULL || record->merit != MERIT_SOLVED || record->wins == 1)
        return;
    if (record->milliseconds == game->milliseconds)
        panel_text(panel, PAINT_ACCENT, "Your best time yet!");
    else
        panel_text(panel, PAINT_FAINT, "Your best time is %s.",
                   duration_phrase(record->milliseconds).text);
}

void result_describe(GameResult result, const PlayBoard *board, const Judge *judge, Panel *panel) {
    const char *star = canvas_glyph(panel->canvas, GLYPH_STAR);
    if (result == RESULT_WON)
        panel_banner(panel, "%s Solved! %s", star, star);
    else
        panel_heading(panel, board->game.puzzle.goal.kind == GOAL_MOST ? "No more will fit"
                                                                       : "Is it the fewest?");
    if (goal_optimises(board->game.puzzle.goal))
        compare_with_best(result, board, judge, panel);
    if (result == RESULT_WON && board->game.moves.count > 0)
        describe_effort(board, panel);
}
