#include "bench/facts.h"

#include "formats/load.h"
#include "kinds/chess/segments.h"
#include "kinds/rooks/rooks.h"

static void write_segments(const Grid *board, FILE *out) {
    Segments segments = segments_new(board);
    for (int32_t index = 0; index < segments.all.count; index++) {
        for (int32_t i = 0; i < segments.all.at[index].length; i++) {
            const int32_t cell = segment_cell(segments.all.at[index], i);
            (void)fprintf(out, "in(%d,%d,%d).\n", index, cell % board->width, cell / board->width);
        }
    }
    segments_free(&segments);
}

bool write_facts(const char *argument, FILE *out) {
    Game game = {0};
    Error error = {0};
    if (!load_game(argument, NULL, &game, &error))
        return false;
    const Grid *board = &game.puzzle.board;
    if (game.puzzle.kind == &ROOKS)
        write_segments(board, out);
    else
        (void)fprintf(out, "size(%d,%d).\n", board->width - 1, board->height - 1);
    for (int32_t i = 0; i < grid_area(board); i++)
        if (symbol_is_clue(board->at[i]))
            (void)fprintf(out, "clue(%d,%d,%c).\n", i % board->width, i / board->width,
                          board->at[i]);
    game_free(&game);
    return true;
}
