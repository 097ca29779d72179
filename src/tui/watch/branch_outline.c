#include "tui/watch/branch_outline.h"

#include "core/numbers.h"

#include <inttypes.h>
#include <stdio.h>

enum { MOST_LINES = 64, MOST_ELDERS = 6, LABEL_ROOM = 13 };

typedef struct {
    const TreeNode *node;
    bool last;   /* among its siblings */
    bool folded; /* stands for its elders as well */
} OutlineLine;

/* Lists lines from the bottom up, `elders` at most beside each decision; returns how many. */
static int32_t list_lines(const SearchTree *tree, int32_t index, int32_t elders, int32_t most,
                          OutlineLine *lines) {
    int32_t count = 0;
    for (; index != ROOT_NODE && count < most; index = tree->nodes.at[index].parent) {
        const TreeNode *node = &tree->nodes.at[index];
        lines[count++] = (OutlineLine){.node = node, .last = true};
        for (int32_t shown = 1; shown <= elders && node->elder != NO_NODE && count < most;
             shown++) {
            node = &tree->nodes.at[node->elder];
            lines[count++] =
                (OutlineLine){.node = node, .folded = shown == elders && node->elders > 0};
        }
    }
    return count;
}

static void draw_label(Canvas row, int32_t x, OutlineLine line, int32_t depth) {
    const TreeNode *node = line.node;
    Name words;
    if (line.folded) {
        (void)snprintf(words.text, sizeof words.text, "%d tried", node->elders + 1);
        x = canvas_text(row, x, 0, PAINT_FAINT, canvas_glyph(row, GLYPH_ELLIPSIS));
        canvas_text(row, x + 1, 0, PAINT_FAINT, words.text);
    } else if (!line.last || node->level > depth) {
        x = canvas_text(row, x, 0, node->fruitful ? PAINT_GOOD : PAINT_BAD,
                        canvas_glyph(row, node->fruitful ? GLYPH_STAR : GLYPH_CROSS));
        x = canvas_text(row, x + 1, 0, PAINT_FAINT, node->label);
        const int32_t width = snprintf(words.text, sizeof words.text, "%" PRId64 " node%s",
                                       node->size, plural(node->size));
        if (x + width < row.area.width)
            canvas_text(row, row.area.width - width, 0, PAINT_FAINT, words.text);
    } else {
        const bool current = node->level == depth;
        const Paint paint = current ? PAINT_ACCENT : PAINT_TEXT;
        x = canvas_text(row, x, 0, paint,
                        canvas_glyph(row, current ? GLYPH_POINTER : GLYPH_BULLET));
        canvas_text(row, x + 1, 0, paint, node->label);
    }
}

void branch_outline_draw(Panel *panel, int32_t lines, const SearchTree *tree, int64_t step,
                         int32_t depth) {
    OutlineLine listed[MOST_LINES];
    const int32_t latest = tree_decision_at(tree, step, depth + 1);
    const int32_t most = clamp(lines, 0, MOST_LINES);
    const int32_t width = panel->canvas.area.width;
    int32_t elders = MOST_ELDERS;
    while (elders > 1 && list_lines(tree, latest, elders, most, listed) == most)
        elders--;
    int32_t count = list_lines(tree, latest, elders, most, listed);
    while (count > 1 && listed[0].node->level - listed[count - 1].node->level > width - LABEL_ROOM)
        count--;
    for (int32_t i = count - 1; i >= 0; i--) {
        const Canvas row = canvas_part(panel->canvas, (Rect){0, panel->y++, width, 1});
        const Glyph joint = listed[i].last ? GLYPH_BOTTOM_LEFT : GLYPH_BRANCH;
        const int32_t indent = listed[i].node->level - listed[count - 1].node->level;
        draw_label(row, canvas_text(row, indent, 0, PAINT_RULE, canvas_glyph(row, joint)),
                   listed[i], depth);
    }
}
