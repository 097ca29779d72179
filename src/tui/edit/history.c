#include "tui/edit/history.h"

static void forget_from(History *history, int32_t first) {
    while (history->revisions.count > first) {
        Revision *revision = &history->revisions.at[--history->revisions.count];
        puzzle_free(&revision->other);
        LIST_FREE(&revision->patch);
    }
}

void history_free(History *history) {
    forget_from(history, 0);
    LIST_FREE(&history->revisions);
}

static void cross(Revision *revision, Puzzle *puzzle) {
    const Puzzle here = *puzzle;
    *puzzle = revision->other;
    revision->other = here;
    if (puzzle->board.at != NULL)
        return;
    puzzle->board = here.board;
    puzzle->position = here.position;
    revision->other.board = revision->other.position = (Grid){0};
    move_apply(&revision->patch, &puzzle->board);
    puzzle_clear_position(puzzle);
    for (int32_t i = 0; i < revision->patch.count; i++) {
        Change *change = &revision->patch.at[i];
        *change = (Change){.cell = change->cell, .before = change->after, .after = change->before};
    }
}

void history_commit(History *history, Puzzle *puzzle, Puzzle next) {
    Revision revision = {.other = next};
    if (next.board.width == puzzle->board.width && next.board.height == puzzle->board.height) {
        move_between(&revision.patch, &puzzle->board, &next.board);
        puzzle_free(&revision.other);
    }
    forget_from(history, history->applied);
    LIST_PUSH(&history->revisions, revision);
    history_redo(history, puzzle);
}

bool history_undo(History *history, Puzzle *puzzle) {
    if (history->applied == 0)
        return false;
    cross(&history->revisions.at[--history->applied], puzzle);
    return true;
}

bool history_redo(History *history, Puzzle *puzzle) {
    if (history->applied == history->revisions.count)
        return false;
    cross(&history->revisions.at[history->applied++], puzzle);
    return true;
}
