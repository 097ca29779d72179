/* The panel beside the board: how things stand, and beneath that, whatever there is to say. */
#include "tui/play/draw.h"
#include "tui/widgets/tray.h"

#include <string.h>

enum { PROBLEMS_SHOWN = 3, MOVES_WITH_LESSON_OFFER = 3 };

static void write_goal(const Play *play, Panel *panel) {
    const Puzzle *puzzle = &play->board.game.puzzle;
    Text goal = {0};
    puzzle->kind->describe_goal(puzzle, &goal);
    panel_paragraph(panel, PAINT_TEXT, text_string(&goal));
    text_free(&goal);
    panel_gap(panel);
}

static void write_tray(const Play *play, Panel *panel) {
    Tray tray = play->board.tray;
    for (int32_t tool = 0; tool < tray.count; tool++)
        if (tray.at[tool].supply == UNLIMITED && judge_knows_best(&play->judge))
            tray.at[tool].supply = play->judge.best.answer.value;
    const int32_t tool = play->board.hand.tool;
    tray_draw(play->board.app, panel, &tray,
              tray.at[tool].playable && !play_is_won(play) ? tool : NO_TOOL);
    panel_gap(panel);
}

/* The tray is left out where it would only repeat the score, or count what nobody counts. */
static void write_supplies(const Play *play, Panel *panel) {
    const Puzzle *puzzle = &play->board.game.puzzle;
    if (strchr(puzzle->kind->alphabet(puzzle).position, SYMBOL_MARK) == NULL)
        panel_row(panel, "Cells left", PAINT_TEXT, "%d",
                  grid_count(&puzzle->position, SYMBOL_EMPTY));
    else if (play->board.tray.count > 1 || !goal_optimises(puzzle->goal))
        write_tray(play, panel);
}

/* Under a goal of the fewest or most: what is left, as far as that is proven. */
static Phrase pieces_left(const Play *play) {
    const Puzzle *puzzle = &play->board.game.puzzle;
    const Answer *best = &play->judge.best.answer;
    const int32_t placed = play->board.report.value;
    const int32_t left = best->value - placed;
    const bool laid = puzzle->kind->pieces_turn;
    if (best->outcome == OUTCOME_UNSOLVABLE)
        return phrase("There is no solution");
    if (best->outcome != OUTCOME_SOLVED)
        return phrase("%s %s%s", pieces_phrase(puzzle, placed).text, laid ? "laid" : "placed",
                      best->found ? phrase(" (the best found so far has %d)", best->value).text
                                  : "");
    if (left == 0)
        return phrase("No %ss left to %s", puzzle->kind->piece_name(puzzle),
                      laid ? "lay" : "place");
    return phrase("%s %s", pieces_phrase(puzzle, abs(left)).text,
                  left < 0 ? "too many"
                  : laid   ? "to lay"
                           : "to place");
}

static void write_what_is_left(const Play *play, Panel *panel) {
    const int32_t uncovered = play->board.uncovered;
    if (goal_optimises(play->board.game.puzzle.goal))
        panel_text(panel, PAINT_STRONG, "%s%s", pieces_left(play).text, uncovered > 0 ? "," : "");
    if (uncovered > 0)
        panel_text(panel, PAINT_STRONG, "%d cell%s uncovered", uncovered, plural(uncovered));
}

static void write_verdict(const Play *play, Panel *panel) {
    const Ruling *ruling = &play->judge.position;
    const Answer *answer = &ruling->answer;
    const char *tick = canvas_glyph(panel->canvas, GLYPH_TICK);
    const char *cross = canvas_glyph(panel->canvas, GLYPH_CROSS);

    if (play_is_won(play))
        panel_row(panel, "Verdict", PAINT_GOOD, "%s solved", tick);
    else if (!play_shows_verdict(play))
        panel_row(panel, "Verdict", PAINT_FAINT, "%s",
                  app_phrase(play->board.app, "{play.check} to check").text);
    else if (answer->outcome == OUTCOME_UNSOLVABLE)
        panel_row(panel, "Verdict", PAINT_BAD, "%s dead end", cross);
    else if (judge_says_lost(&play->judge, play->board.game.puzzle.goal))
        panel_row(panel, "Verdict", PAINT_WARNING, "%s %d at best", cross, answer->value);
    else if (answer->found &&
             judge_accepts(&play->judge, play->board.game.puzzle.goal, answer->value))
        panel_row(panel, "Verdict", PAINT_GOOD, "%s on track", tick);
    else if (answer->found)
        panel_row(panel, "Verdict", PAINT_TEXT, "can reach %d", answer->value);
    else
        panel_row(panel, "Verdict", PAINT_FAINT, ruling->settled ? "not known" : "checking");
}

static void write_figures(const Play *play, Panel *panel) {
    const Game *game = &play->board.game;
    if (!play_is_won(play))
        write_what_is_left(play, panel);
    panel_row(panel, "Time", PAINT_TEXT, "%s",
              timer_text(&play->timer, !play_is_won(play), game).text);
    const int32_t depth = play_is_won(play) ? 0 : game_trial_depth(game);
    const int32_t tried = depth > 0 ? game->played - game->checkpoints.at[depth - 1] : 0;
    if (depth > 0)
        panel_row(panel, depth > 1 ? "Trial in a trial" : "Trial", PAINT_ACCENT, "%d move%s", tried,
                  plural(tried));
    write_verdict(play, panel);
    panel_gap(panel);
}

/* Those at the cursor come first, since that is where the player just moved. */
static void write_problems(const Play *play, const ProblemList *problems, Panel *panel) {
    int32_t written = 0;
    for (int32_t pass = 0; pass < 2; pass++) {
        for (int32_t i = 0; i < problems->count && written < PROBLEMS_SHOWN; i++) {
            if (int_list_has(&problems->at[i].sites, play->board.hand.cursor) == (pass == 0)) {
                panel_item(panel, GLYPH_CROSS, PAINT_BAD, problems->at[i].message);
                written++;
            }
        }
    }
    if (written < problems->count)
        panel_text(panel, PAINT_FAINT, "  and %d more", problems->count - written);
}

static void write_answer(const Play *play, Panel *panel) {
    const Answer *answer = &play->judge.position.answer;
    const Name rewind = key_label(app_key(play->board.app, "play.rewind"));
    if (answer->outcome == OUTCOME_UNSOLVABLE)
        panel_text(panel, PAINT_TEXT,
                   "This position cannot be completed. %s takes back moves until it can.",
                   rewind.text);
    else if (judge_says_lost(&play->judge, play->board.game.puzzle.goal))
        panel_text(
            panel, PAINT_TEXT,
            "From here the best you can do is %d, not %d. %s takes back the moves that spoilt it.",
            answer->value, play->judge.best.answer.value, rewind.text);
    else if (answer->found)
        panel_text(panel, PAINT_TEXT, "This position can be completed.%s",
                   play->board.game.puzzle.notes != NULL ? " Only a hint checks your notes." : "");
}

static void write_lesson(const Play *play, Panel *panel) {
    const Tutorial *lesson = &play->lesson;
    panel_heading(panel, "Step %d of %d", lesson->current + 1, lesson->steps.count);
    panel_paragraph(panel, PAINT_STRONG, tutorial_say(lesson, play->board.app).text);
    panel_gap(panel);
}

static void write_state_of_play(const Play *play, Panel *panel) {
    const Report *report = &play->board.report;
    if (play->board.hand.pending != 0)
        panel_text(panel, PAINT_ACCENT, "%c-? Now its other half.", play->board.hand.pending);
    if (tutorial_is_open(&play->lesson) && !play_is_won(play))
        write_lesson(play, panel);
    if (play->result != RESULT_OPEN) {
        result_describe(play->result, &play->board, &play->judge, panel);
    } else if (report->broken.count > 0 && play_shows_errors(play)) {
        write_problems(play, &report->broken, panel);
        if (tutorial_is_open(&play->lesson))
            panel_paragraph(panel, PAINT_FAINT,
                            app_phrase(play->board.app, "  {play.undo} takes a move back.").text);
    } else if (report->full && report->missing.count > 0) {
        panel_heading(panel, "Not solved yet");
        write_problems(play, &report->missing, panel);
    } else if (play->judge.asked) {
        write_answer(play, panel);
    } else if (play->lesson.offered && play->board.game.moves.count < MOVES_WITH_LESSON_OFFER) {
        panel_paragraph(panel, PAINT_ACCENT,
                        app_phrase(play->board.app,
                                   "New to %s? Press {play.lesson} for a short lesson.",
                                   play->board.game.puzzle.kind->name)
                            .text);
    }
}

static void write_news(const Play *play, Panel *panel) {
    if (play->autosave.error.cause[0] != '\0')
        panel_text(panel, PAINT_BAD, "Not saved: %s", play->autosave.error.cause);
    const bool waiting = jobs_slow(&play->jobs);
    if (waiting)
        jobs_describe(&play->jobs, panel);
    if (play->browser.open)
        browser_describe(&play->browser, &play->board.game.puzzle, panel);
    else if (play->hint.stage != HINT_NONE)
        hint_describe(&play->hint, panel);
    else if (!waiting || play->result != RESULT_OPEN)
        write_state_of_play(play, panel);
}

typedef enum { SIDEBAR_GOAL, SIDEBAR_TRAY, SIDEBAR_FIGURES, SIDEBAR_NEWS } SidebarPart;

static void write_from(const Play *play, SidebarPart first, Panel *panel) {

    if (first <= SIDEBAR_GOAL)
        write_goal(play, panel);
    if (first <= SIDEBAR_TRAY)
        write_supplies(play, panel);
    if (first <= SIDEBAR_FIGURES)
        write_figures(play, panel);
    const int32_t before = panel->y;
    write_news(play, panel);
    panel->y -= panel->y == before; /* with no news, the last gap needs no room */
}

/* Parts give way from the top until the news fits. */
void sidebar_draw(const Play *play, Panel *panel) {
    SidebarPart first = SIDEBAR_GOAL;
    for (; first < SIDEBAR_NEWS; first++) {
        Panel trial = {.canvas = canvas_part(panel->canvas, 0, 0, panel->canvas.width, 0)};
        write_from(play, first, &trial);
        if (trial.y <= panel_room(panel))
            break;
    }
    write_from(play, first, panel);
}
