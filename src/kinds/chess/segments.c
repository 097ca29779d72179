#include "kinds/chess/segments.h"

static bool is_open(const Grid *board, int32_t cell) {
    return cell != NO_CELL && !symbol_is_wall(board->at[cell]);
}

/* Adds the segments that run one way, and returns each cell's. */
static int32_t *label_cells(Segments *segments, const Grid *board, Direction way) {
    int32_t *labels = NEW(int32_t, grid_area(board));
    for (int32_t first = 0; first < grid_area(board); first++) {
        if (!is_open(board, first)) {
            labels[first] = NO_SEGMENT;
        } else if (!is_open(board, grid_neighbour(board, first, opposite(way)))) {
            Segment segment = {.first = first, .stride = way == RIGHT ? 1 : board->width};
            for (int32_t cell = first; is_open(board, cell);
                 cell = grid_neighbour(board, cell, way)) {
                labels[cell] = segments->all.count;
                segment.length++;
            }
            LIST_PUSH(&segments->all, segment);
        }
    }
    return labels;
}

Segments segments_new(const Grid *board) {
    Segments segments = {0};
    segments.across = label_cells(&segments, board, RIGHT);
    segments.across_count = segments.all.count;
    segments.down = label_cells(&segments, board, DOWN);
    return segments;
}

void segments_free(Segments *segments) {
    LIST_FREE(&segments->all);
    free(segments->across);
    free(segments->down);
    *segments = (Segments){0};
}
