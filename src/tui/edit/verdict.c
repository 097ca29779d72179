/* The solver's answer, in the panel. */
#include "tui/edit/analysis.h"
#include "tui/edit/assist.h"
#include "tui/edit/draw.h"
#include "tui/term/measure.h"

#include <inttypes.h>

enum { MOST_DIGITS = 18, MOST_CLUES_NAMED = 4 };

void editor_draw_row(const Editor *editor, Panel *panel, const char *action, const char *label,
                     const char *value) {
    const Key key = app_key(editor->app, action);
    const Canvas row = panel_take_line(panel);
    const int32_t x = canvas_text(row, 0, 0, PAINT_KEY, key_label(key).text) + 1;
    if (value != NULL)
        panel_row(&(Panel){canvas_part(row, x, 0, row.width, 1), 0}, label, PAINT_TEXT, "%s",
                  value);
    else
        canvas_text(row, x, 0, PAINT_TEXT, label);
    app_mark_key(editor->app, row, key);
}

static const char *const ACTIVITIES[STAGE_NONE] = {
    [STAGE_VERDICT] = "solving",
    [STAGE_CONTRADICTION] = "finding out why",
    [STAGE_SPARE] = "trying each",
    [STAGE_GRADE] = "grading",
    [STAGE_PATH] = "reasoning",
    [STAGE_PAGE] = "listing",
    [STAGE_QUICK_DIFFERENCES] = "comparing",
    [STAGE_COUNT] = "counting",
    [STAGE_DIFFERENCES] = "comparing",
};

/* Whatever keeps the solver busy is shown, with the key that stops it. */
static void draw_activity(const Editor *editor, Panel *panel) {
    if (editor_is_busy(editor)) {

        editor_draw_row(editor, panel, "edit.stop",
                        phrase("Stop %s", ACTIVITIES[editor->stage]).text, NULL);
        panel_progress(panel, worker_progress(editor->app->worker));

    } else if (editor->options.paused || editor->findings.cut_short != 0) {
        editor_draw_row(editor, panel, "edit.count", "Stopped: go on", NULL);
    }
}

static void draw_best(const Editor *editor, Panel *panel) {
    const Puzzle *puzzle = &editor->puzzle;
    if (goal_optimises(puzzle->goal))
        panel_text(panel, PAINT_TEXT, "The %s is %s.", goal_name(puzzle->goal).text,
                   pieces_phrase(puzzle, editor->findings.value).text);
}

static void draw_none(const Editor *editor, Panel *panel) {
    const Findings *findings = &editor->findings;
    const int32_t clues = findings->clues.count;
    const char *clue = editor_clue_name(editor);
    panel_item(panel, GLYPH_CROSS, PAINT_BAD, "No solution");
    if (!findings_have(findings, STAGE_CONTRADICTION))
        return;
    if (findings->broken.text[0] != '\0')
        panel_paragraph(panel, PAINT_TEXT, findings->broken.text);
    else if (clues == 0)
        panel_text(panel, PAINT_TEXT, "No %s is to blame: this board cannot meet the goal.", clue);
    else if (clues == 1)
        panel_text(panel, PAINT_TEXT, "The marked %s cannot be part of any.", clue);
    else
        panel_text(panel, PAINT_TEXT, "The %d marked %ss contradict each other.", clues, clue);
    for (int32_t i = 0; i < clues && clues <= MOST_CLUES_NAMED; i++) {
        const Puzzle *puzzle = &editor->puzzle;
        const int32_t index = findings->clues.at[i];
        panel_text(panel, PAINT_FAINT, "%c at %s", puzzle->board.at[index],
                   site_name(&puzzle->position, puzzle_board_site(puzzle, index)).text);
    }
}

static void draw_spare(const Editor *editor, Panel *panel) {
    const int32_t spare = editor->findings.clues.count;
    const char *clue = editor_clue_name(editor);
    if (!editor->options.spare_clues) {

        editor_draw_row(editor, panel, "edit.spare", phrase("Find needless %ss", clue).text, NULL);

    } else if (spare == 0 && findings_complete(&editor->findings, STAGE_SPARE)) {
        panel_text(panel, PAINT_TEXT, "Every %s is needed.", clue);
    } else if (spare > 0) {
        panel_text(panel, PAINT_TEXT, "%d %s%s not needed.", spare, clue,
                   spare == 1 ? " is" : "s are");
        editor_draw_row(editor, panel, "edit.spare", spare == 1 ? "Remove it" : "Remove them",
                        NULL);
    }
}

static void draw_fill(const Editor *editor, Panel *panel) {
    const Difficulty level = editor->assistant.level;
    const bool is_filled = editor_is_filled(editor);
    if (!is_filled && grid_count(&editor->puzzle.board, SYMBOL_OPEN_CLUE) == 0)
        return;
    editor_draw_row(editor, panel, "edit.fill", is_filled ? "Other numbers" : "Fill in each ?",
                    NULL);
    editor_draw_row(editor, panel, "edit.level", "At the level",
                    level != DIFFICULTY_UNKNOWN ? difficulty_name(level) : "any");
}

static void draw_unique(const Editor *editor, Panel *panel) {
    const Difficulty difficulty = editor->findings.difficulty;
    panel_item(panel, GLYPH_TICK, PAINT_GOOD,
               difficulty == DIFFICULTY_UNKNOWN
                   ? "One solution"
                   : phrase("One solution: %s", difficulty_name(difficulty)).text);
    draw_best(editor, panel);
    if (editor->findings.path.steps > 0)
        panel_row(panel, "Hardest", PAINT_TEXT, "%s", editor->findings.path.hardest_rule);
    editor_draw_row(editor, panel, "edit.path",
                    editor->options.shows_path ? "Hide the solving path" : "Show the solving path",
                    NULL);
    editor_draw_row(editor, panel, "edit.solution",
                    editor->options.browsing ? "Hide the solution" : "Show the solution", NULL);
    if (editor->puzzle.kind->true_clue != NULL)
        draw_spare(editor, panel);
    draw_fill(editor, panel);
}

/* A long number is rounded down, and its digits are a key away. */
static Phrase count_phrase(const Findings *findings) {
    const Text *digits = &findings->count;
    if (digits->length == 0)
        return phrase("Several solutions");
    if (digits->length > MOST_DIGITS)
        return phrase("%s %c.%.2se%zu solutions", findings->counted ? "About" : "At least",
                      digits->bytes[0], digits->bytes + 1, digits->length - 1);
    return phrase("%s%s solutions", findings->counted ? "" : "At least ",
                  grouped(digits->bytes).text);
}

static void draw_browsing(const Editor *editor, Panel *panel) {
    const Phrase next = phrase("Next (this is no. %" PRId64 ")", editor->options.solution + 1);
    editor_draw_row(editor, panel, "edit.next",
                    !editor->options.browsing                  ? "Step through them"
                    : editor_shown_solution(editor).at == NULL ? "Fetching the next"
                                                               : next.text,
                    NULL);
    if (editor->options.browsing)
        editor_draw_row(editor, panel, "edit.solution", "Hide the solution", NULL);
}

static void draw_counting(const Editor *editor, Panel *panel) {
    const Findings *findings = &editor->findings;
    const char *digits = text_string(&findings->count);
    if (!findings->counted || findings->count.length <= MOST_DIGITS)
        return;
    if (findings->count.length < sizeof(Phrase) / 2 &&
        wrapped_height(digits, panel->canvas.width) + 1 < panel_room(panel))
        panel_text(panel, PAINT_FAINT, "Exactly %s", digits);
    else
        editor_draw_row(editor, panel, "edit.count", "Show the exact number", NULL);
}

static void draw_forced(const Editor *editor, Panel *panel) {
    const Puzzle *puzzle = &editor->puzzle;
    const Findings *findings = &editor->findings;
    if (!findings_complete(findings, STAGE_DIFFERENCES) || editor_has_stones(editor))
        return;
    int32_t forced = 0;
    for (int32_t cell = 0, next = 0; cell < grid_area(&findings->solution); cell++) {
        const bool differs =
            next < findings->differences.count && findings->differences.at[next] == cell;
        next += differs;
        forced += !differs && !puzzle_cell_is_fixed(puzzle, cell) &&
                  symbol_acts(puzzle->kind, findings->solution.at[cell], AS_PIECE);
    }
    if (forced > 0)
        panel_text(panel, PAINT_TEXT, "%d %s%s forced.", forced,
                   editor_has_supply(editor) ? "piece" : puzzle->kind->piece_name(puzzle),
                   forced == 1 ? " is" : "s are");
}

static void draw_several(const Editor *editor, Panel *panel) {
    const Findings *findings = &editor->findings;

    panel_item(panel, GLYPH_BULLET, !editor->brush.on_stones ? PAINT_WARNING : PAINT_STRONG,
               count_phrase(findings).text);
    draw_best(editor, panel);
    const int32_t cells = findings->differences.count;
    if (cells > 0 && (!editor->brush.on_stones || !editor->options.browsing))
        panel_text(panel, PAINT_TEXT, "They differ on %d%s cell%s.", cells,
                   findings_complete(findings, STAGE_DIFFERENCES) ? "" : "+", plural(cells));
    draw_forced(editor, panel);
    draw_activity(editor, panel);
    draw_fill(editor, panel);
    if (editor->puzzle.kind->true_clue != NULL)
        editor_draw_row(editor, panel, "edit.unique", "Make it unique", NULL);
    draw_browsing(editor, panel);
    draw_counting(editor, panel);
}

void editor_draw_verdict(const Editor *editor, Panel *panel) {
    const Findings *findings = &editor->findings;
    panel_heading(panel, "Verdict");
    if (editor->invalid)
        panel_item(panel, GLYPH_CROSS, PAINT_BAD, editor->flaw.cause);
    else if (!findings_have(findings, STAGE_VERDICT))
        panel_text(panel, PAINT_FAINT, "Not known yet");
    else if (findings->verdict == VERDICT_STOPPED)
        panel_text(panel, PAINT_WARNING,
                   editor->options.paused ? "Not known"
                                          : "There is not enough memory to judge it.");
    else if (findings->verdict == VERDICT_NONE)
        draw_none(editor, panel);
    else if (findings->verdict == VERDICT_UNIQUE)
        draw_unique(editor, panel);
    else
        draw_several(editor, panel);
    if (findings->verdict != VERDICT_SEVERAL)
        draw_activity(editor, panel);
}
