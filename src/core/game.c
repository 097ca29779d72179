#include "core/game.h"

#include <assert.h>

Game game_new(Puzzle puzzle) {
    return (Game){.puzzle = puzzle,
                  .pencil = grid_new(puzzle.position.width, puzzle.position.height)};
}

static void forget_moves_from(Game *game, int32_t first) {
    while (game->moves.count > first)
        free(game->moves.at[--game->moves.count].at);
    IntList *checkpoints = &game->checkpoints;
    while (checkpoints->count > 0 && checkpoints->at[checkpoints->count - 1] > first)
        checkpoints->count--;
}

void game_free(Game *game) {
    forget_moves_from(game, 0);
    LIST_FREE(&game->moves);
    LIST_FREE(&game->checkpoints);
    grid_free(&game->pencil);
    puzzle_free(&game->puzzle);
    *game = (Game){0};
}

char game_read(const Game *game, BoardLayer layer, int32_t cell) {
    if (layer == LAYER_NOTES)
        return (char)puzzle_note(&game->puzzle, cell);
    return (layer == LAYER_PENCIL ? game->pencil : game->puzzle.position).at[cell];
}

void game_write(Game *game, const Change *change, char value) {
    if (change->layer == LAYER_NOTES)
        puzzle_set_note(&game->puzzle, change->cell, (uint8_t)value);
    else
        (change->layer == LAYER_PENCIL ? game->pencil : game->puzzle.position).at[change->cell] =
            value;
}

void game_play(Game *game, Move *move) {
    if (move->count == 0) {
        LIST_FREE(move);
        return;
    }
    forget_moves_from(game, game->played);
    LIST_PUSH(&game->moves, *move);
    *move = (Move){0};
    game_redo(game);
}

bool game_undo(Game *game) {
    if (game->played <= 0)
        return false;
    const Move *move = &game->moves.at[--game->played];
    for (int32_t i = move->count - 1; i >= 0; i--)
        game_write(game, &move->at[i], move->at[i].before);
    return true;
}

bool game_redo(Game *game) {
    if (game->played >= game->moves.count)
        return false;
    const Move *move = &game->moves.at[game->played++];
    for (int32_t i = 0; i < move->count; i++)
        game_write(game, &move->at[i], move->at[i].after);
    return true;
}

void game_go_to(Game *game, int32_t played) {
    bool moved = true;
    while (moved && game->played != played)
        moved = game->played > played ? game_undo(game) : game_redo(game);
}

void game_restart(Game *game) {
    Puzzle fresh = puzzle_cleared(&game->puzzle);
    Move move = {0};
    for (int32_t cell = 0; cell < grid_area(&game->pencil); cell++)
        if (game->pencil.at[cell] != SYMBOL_EMPTY)
            LIST_PUSH(&move, (Change){cell, game->pencil.at[cell], SYMBOL_EMPTY, LAYER_PENCIL});
    for (int32_t cell = 0; cell < grid_area(&game->pencil); cell++)
        move_note(&move, &game->puzzle, cell, 0);
    move_between(&move, &game->puzzle.position, &fresh.position);
    game_play(game, &move);
    puzzle_free(&fresh);
}

bool game_set_checkpoint(Game *game) {
    if (int_list_has(&game->checkpoints, game->played))
        return false;
    LIST_PUSH(&game->checkpoints, game->played);
    int_list_sort_unique(&game->checkpoints);
    return true;
}

bool game_return_to_checkpoint(Game *game) {
    for (int32_t i = game->checkpoints.count - 1; i >= 0; i--) {
        if (game->checkpoints.at[i] < game->played) {
            game_go_to(game, game->checkpoints.at[i]);
            return true;
        }
    }
    return false;
}

int32_t game_trial_depth(const Game *game) {
    int32_t depth = 0;
    while (depth < game->checkpoints.count && game->checkpoints.at[depth] <= game->played)
        depth++;
    return depth;
}

int32_t game_end_trial(Game *game, bool keep) {
    assert(game_trial_depth(game) > 0);
    game->checkpoints.count = game_trial_depth(game) - 1;
    const int32_t start = game->checkpoints.at[game->checkpoints.count];
    const int32_t moves = game->played - start;
    if (!keep)
        game_go_to(game, start);
    return moves;
}

Grid game_before_trial(const Game *game) {
    assert(game_trial_depth(game) > 0);
    Grid position = grid_copy(&game->puzzle.position);
    for (int32_t i = game->played - 1; i >= game->checkpoints.at[0]; i--)
        move_revert(&game->moves.at[i], &position);
    return position;
}
