#include "tui/watch/tree.h"

#include "core/numbers.h"

#include <inttypes.h>
#include <stdio.h>

enum { MOST_LINES = 64, MOST_ELDERS = 6, LABEL_ROOM = 13 };

Twig *twig_hold(Twig *twig) {
    if (twig != NULL)
        twig->references++;
    return twig;
}

void twig_release(Twig *twig) {
    while (twig != NULL && --twig->references == 0) {
        Twig *previous = twig->previous;
        free(twig);
        twig = previous;
    }
}

Twig *twig_at_depth(Twig *twig, int32_t depth) {
    while (twig != NULL && twig->depth > depth)
        twig = twig->parent;
    return twig;
}

Twig *twig_grow(Twig *latest, int32_t depth, int64_t number, Site site, const char *label) {
    Twig *previous = twig_at_depth(latest, depth);
    const bool is_elder = previous != NULL && previous->depth == depth;
    Twig *twig = NEW(Twig, 1);
    *twig = (Twig){.parent = is_elder ? previous->parent : previous,
                   .previous = twig_hold(previous),
                   .number = number,
                   .references = 1,
                   .depth = depth,
                   .elders = is_elder ? previous->elders + 1 : 0,
                   .site = site};
    (void)snprintf(twig->label, sizeof twig->label, "%s", label);
    return twig;
}

void twig_bear_fruit(Twig *twig) {
    for (; twig != NULL && !twig->fruitful; twig = twig->parent)
        twig->fruitful = true;
}

typedef struct {
    const Twig *twig;
    int64_t nodes; /* beneath and including it, if it is over; else 0 */
    bool last;     /* among its siblings */
    bool folded;   /* stands for its elders as well */
} Line;

/* Lists lines from the bottom up, `elders` at most beside each decision; returns how many. */
static int32_t list_lines(const Twig *twig, int32_t elders, int32_t most, Line *lines) {
    int32_t count = 0;
    for (; twig != NULL && count < most; twig = twig->parent) {
        lines[count++] = (Line){.twig = twig, .last = true};
        const Twig *younger = twig;
        for (int32_t shown = 1; shown <= smaller(elders, twig->elders) && count < most; shown++) {
            const Twig *elder = younger->previous;
            lines[count++] = (Line){.twig = elder,
                                    .nodes = younger->number - elder->number,
                                    .folded = shown == elders && elder->elders > 0};
            younger = elder;
        }
    }
    return count;
}

static void draw_label(Canvas row, int32_t x, Line line, bool current) {
    const Twig *twig = line.twig;
    Name words;
    if (line.folded) {
        (void)snprintf(words.text, sizeof words.text, "%d tried", twig->elders + 1);
        x = canvas_text(row, x, 0, PAINT_FAINT, canvas_glyph(row, GLYPH_ELLIPSIS));
        canvas_text(row, x + 1, 0, PAINT_FAINT, words.text);
    } else if (line.nodes > 0) {
        x = canvas_text(row, x, 0, twig->fruitful ? PAINT_GOOD : PAINT_BAD,
                        canvas_glyph(row, twig->fruitful ? GLYPH_STAR : GLYPH_CROSS));
        x = canvas_text(row, x + 1, 0, PAINT_FAINT, twig->label);
        const int32_t width = snprintf(words.text, sizeof words.text, "%" PRId64 " node%s",
                                       line.nodes, plural(line.nodes));
        if (x + width < row.area.width)
            canvas_text(row, row.area.width - width, 0, PAINT_FAINT, words.text);
    } else {
        const Paint paint = current ? PAINT_ACCENT : PAINT_TEXT;
        x = canvas_text(row, x, 0, paint,
                        canvas_glyph(row, current ? GLYPH_POINTER : GLYPH_BULLET));
        canvas_text(row, x + 1, 0, paint, twig->label);
    }
}

void tree_draw(Panel *panel, int32_t lines, const Twig *latest, int32_t depth, int64_t nodes) {
    Line listed[MOST_LINES];
    const int32_t most = clamp(lines, 0, MOST_LINES);
    const int32_t width = panel->canvas.area.width;
    int32_t elders = MOST_ELDERS;
    while (elders > 1 && list_lines(latest, elders, most, listed) == most)
        elders--;
    int32_t count = list_lines(latest, elders, most, listed);
    while (count > 1 && latest->depth - listed[count - 1].twig->depth > width - LABEL_ROOM)
        count--;
    if (count == 0)
        return;
    if (latest->depth > depth)
        listed[0].nodes = nodes - latest->number + 1;
    const int32_t top = listed[count - 1].twig->depth;
    for (int32_t i = count - 1; i >= 0; i--) {
        const Canvas row = canvas_part(panel->canvas, (Rect){0, panel->y++, width, 1});
        const Glyph joint = listed[i].last ? GLYPH_BOTTOM_LEFT : GLYPH_BRANCH;
        const int32_t x =
            canvas_text(row, listed[i].twig->depth - top, 0, PAINT_RULE, canvas_glyph(row, joint));
        draw_label(row, x, listed[i], listed[i].twig->depth == depth);
    }
}
