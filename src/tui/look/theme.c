/* A line of a theme is "paint: style | style", for 256 colours and for 8. A style is an ink, "on"
 * and a paper, and effects, all optional. One style alone serves every terminal. */
#include "tui/look/theme.h"

#include "core/list.h"
#include "formats/slice.h"

static const char *const PAINTS[PAINT_COUNT] = {
    [PAINT_TEXT] = "text",
    [PAINT_FAINT] = "faint",
    [PAINT_STRONG] = "strong",
    [PAINT_HEADING] = "heading",
    [PAINT_ACCENT] = "accent",
    [PAINT_GOOD] = "good",
    [PAINT_WARNING] = "warning",
    [PAINT_BAD] = "bad",
    [PAINT_KEY] = "key",
    [PAINT_RULE] = "rule",
    [PAINT_BAR] = "bar",
    [PAINT_BADGE] = "badge",
    [PAINT_SELECTED] = "selected",
    [PAINT_FLOOR] = "floor",
    [PAINT_FLOOR_DARK] = "floor-dark",
    [PAINT_COVERED] = "covered",
    [PAINT_COVERED_DARK] = "covered-dark",
    [PAINT_LIT] = "lit",
    [PAINT_LIT_DARK] = "lit-dark",
    [PAINT_TABLE] = "table",
    [PAINT_SHEET] = "sheet",
    [PAINT_SHEET_GRID] = "sheet-grid",
    [PAINT_SHEET_DIFFERS] = "sheet-differs",
    [PAINT_SHEET_FORCED] = "sheet-forced",
    [PAINT_DIFFERS] = "differs",
    [PAINT_DIFFERS_DARK] = "differs-dark",
    [PAINT_FORCED] = "forced",
    [PAINT_FORCED_DARK] = "forced-dark",
    [PAINT_COLD] = "cold",
    [PAINT_HOT] = "hot",
    [PAINT_GRID] = "grid",
    [PAINT_WALL] = "wall",
    [PAINT_WALL_SATISFIED] = "wall-satisfied",
    [PAINT_CLUE] = "clue",
    [PAINT_CLUE_SATISFIED] = "clue-satisfied",
    [PAINT_MARK] = "mark",
    [PAINT_QUEEN] = "queen",
    [PAINT_ROOK] = "rook",
    [PAINT_BISHOP] = "bishop",
    [PAINT_KNIGHT] = "knight",
    [PAINT_KING] = "king",
    [PAINT_GIVEN] = "given",
    [PAINT_DIAGONAL] = "diagonal",
    [PAINT_GROUNDED] = "grounded",
    [PAINT_CONNECTED] = "connected",
    [PAINT_STONE] = "stone",
    [PAINT_STONE_DARK] = "stone-dark",
    [PAINT_STONE_IDLE] = "stone-idle",
    [PAINT_GROOVE] = "groove",
    [PAINT_OPEN_END] = "open-end",
    [PAINT_PREVIEW] = "preview",
    [PAINT_PRINTED] = "printed",
    [PAINT_JOINT] = "joint",
    [PAINT_PARTED] = "parted",
    [PAINT_PENCIL] = "pencil",
    [PAINT_TRIAL] = "trial",
    [PAINT_EVIDENCE] = "evidence",
    [PAINT_SUPPOSED] = "supposed",
    [PAINT_HINT] = "hint",
    [PAINT_HINT_EMPTY] = "hint-empty",
    [PAINT_ERROR] = "error",
    [PAINT_CURSOR] = "cursor",
};
static const char *const COLOURS[] = {"black", "red",     "green", "yellow",
                                      "blue",  "magenta", "cyan",  "white"};
static const char *const EFFECTS[] = {"bold", "dim", "underline", "reverse"};

static int32_t find_word(const char *const *words, int32_t count, Slice word) {
    for (int32_t i = 0; i < count; i++)
        if (slice_is(word, words[i]))
            return i;
    return -1;
}

static bool read_style(Slice words, Style *style, Error *error) {
    *style = (Style){0};
    Colour *target = &style->ink;
    for (Slice word = slice_word(&words); word.length > 0; word = slice_word(&words)) {
        const int32_t effect = find_word(EFFECTS, LENGTH(EFFECTS), word);
        int64_t colour = find_word(COLOURS, LENGTH(COLOURS), word);
        if (effect >= 0)
            style->effects |= (uint8_t)(1 << effect);
        else if (slice_is(word, "on"))
            target = &style->paper;
        else if (colour >= 0 || (slice_is_number(word, &colour) && colour < 256))
            *target = (Colour)(colour + 1);
        else if (!slice_is(word, "plain"))
            return FAIL(error, "'%.*s' is neither a colour nor an effect", QUOTED(word));
    }
    return true;
}

static bool read_line(Theme *theme, Slice line, int32_t colours, Error *error) {
    if (!slice_has(line, ':'))
        return FAIL(error, "expected 'paint: style'");
    const Slice name = slice_cut(&line, ':');
    const int32_t paint = find_word(PAINTS, PAINT_COUNT, name);
    if (paint < 0)
        return FAIL(error, "there is no paint called '%.*s'", QUOTED(name));
    const Slice rich = slice_cut(&line, '|');
    return read_style(line.length > 0 && colours < 256 ? line : rich, &theme->styles[paint], error);
}

bool theme_read(Theme *theme, const char *text, int32_t colours, Error *error) {
    Lines lines = lines_of(slice_of(text));
    bool good = true;
    for (Slice line; good && lines_next(&lines, &line);)
        good = slice_starts(line, ";") || read_line(theme, line, colours, error);
    error->line = lines.number;
    return good;
}
