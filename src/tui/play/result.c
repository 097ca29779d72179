/* Winning: noticing it, recording it, and saying how it went. */
#include "tui/play/state.h"

#include "tui/widgets/words.h"

/* Under a goal of the most, a position obeys the rules long before it is worth a word. */
static Result result_of(const Play *play) {
    const Goal goal = play->game.puzzle.goal;
    const Report *report = &play->report;
    int32_t best = 0;
    if (report->standing != STANDING_COMPLETE)
        return RESULT_OPEN;
    if (!goal_optimises(goal) || (judge_knows_best(&play->judge, &best) && report->value == best))
        return RESULT_WON;
    return goal.kind == GOAL_FEWEST || report->full ? RESULT_COMPLETE : RESULT_OPEN;
}

/* Undoing and redoing the last move does not win twice; only doing better counts again. */
static void record(Play *play) {
    const Game *game = &play->game;
    Records *records = &play->app->records;
    const int32_t value = play->report.value;
    const bool better = play->recorded == RESULT_OPEN ||
                        goal_prefers(game->puzzle.goal, value, play->recorded_value);
    Error error;
    bool written = true;
    if (better)
        written = records_add_win(records, game, value, play->result == RESULT_WON, &error);
    else if (play->result > play->recorded)
        written = records_confirm_best(records, &game->puzzle, value, &error);
    else
        return;
    play->recorded = play->result;
    play->recorded_value = value;
    if (!written)
        app_say(play->app, PAINT_BAD, "The result was not recorded: %s", error.cause);
}

void result_update(Play *play) {
    const Result before = play->result;
    play->result = result_of(play);
    play->unsaved |= play->result != before;
    if (play->result != RESULT_WON)
        play->party_start = 0;
    if (play->result == RESULT_OPEN || !play->moved)
        return;
    if (!tutorial_is_open(&play->lesson))
        record(play);
    if (play->result == RESULT_WON && before != RESULT_WON && !play->game.helped)
        play->party_start = app_clock(play->app);
    /* A player who has finished wants to know how well, however long that takes. */
    const Judge *judge = &play->judge;
    if (judge->best.settled && judge->best.answer.outcome == OUTCOME_STOPPED && !judge->asked &&
        !play->game.helped)
        judge_ask(play);
}

static void compare_with_best(const Play *play, Panel *panel) {
    const Answer *best = &play->judge.best.answer;
    const Puzzle *puzzle = &play->game.puzzle;
    Text text = {0};
    add_pieces(puzzle, play->report.value, &text);
    if (play->result == RESULT_WON)
        text_add(&text, ": the proven best.");
    else if (best->outcome == OUTCOME_SOLVED)
        text_format(&text, ", and the proven best is %d. Can you reach it?", best->value);
    else if (best->found && goal_prefers(puzzle->goal, best->value, play->report.value))
        text_format(&text, ", and it can be done with %d. The best is not proven.", best->value);
    else
        text_add(&text, ". Whether that is the best is not proven yet.");
    if (best->outcome == OUTCOME_STOPPED && play->judge.best.settled)
        text_format(&text, " %s has the solver work on it.",
                    app_key_name(play->app, "play.check").text);
    panel_text(panel, PAINT_TEXT, "%s", text_string(&text));
    text_free(&text);
}

static void describe_effort(const Play *play, Panel *panel) {
    const Game *game = &play->game;
    const Record *record = records_find(&play->app->records, &game->puzzle);
    const Name time = duration_name(game->milliseconds);
    if (game->helped)
        panel_text(panel, PAINT_TEXT, "The solver had a hand in it.");
    else if (game->hints == 0)
        panel_text(panel, PAINT_TEXT, "In %s, with no hints.", time.text);
    else
        panel_text(panel, PAINT_TEXT, "In %s, with %d hint%s.", time.text, game->hints,
                   plural(game->hints));
    if (game->helped || record == NULL || record->merit != MERIT_SOLVED || record->wins == 1)
        return;
    if (record->milliseconds == game->milliseconds)
        panel_text(panel, PAINT_ACCENT, "Your best time yet!");
    else
        panel_text(panel, PAINT_FAINT, "Your best time is %s.",
                   duration_name(record->milliseconds).text);
}

void result_describe(const Play *play, Panel *panel) {
    const char *star = canvas_glyph(panel->canvas, GLYPH_STAR);
    if (play->result == RESULT_WON)
        panel_banner(panel, "%s Solved! %s", star, star);
    else
        panel_heading(panel, "Complete");
    if (goal_optimises(play->game.puzzle.goal))
        compare_with_best(play, panel);
    if (play->result == RESULT_WON && play->game.moves.count > 0)
        describe_effort(play, panel);
}
