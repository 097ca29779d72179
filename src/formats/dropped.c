/* Saying what a conversion loses. */
#include "formats/write.h"
#include "solve/design/clues.h"

void describe_dropped(const Puzzle *puzzle, uint32_t parts, Text *out) {
    const struct {
        PuzzlePart part;
        bool present;
        const char *name;
    } candidates[] = {
        {PART_CAPTIONS, puzzle->title[0] != '\0', "the title"},
        {PART_CAPTIONS, puzzle->author[0] != '\0', "the author"},
        {PART_CAPTIONS, puzzle->source[0] != '\0', "the source"},
        {PART_CAPTIONS, puzzle->difficulty != DIFFICULTY_UNKNOWN, "the difficulty"},
        {PART_GOAL, puzzle->goal.kind != GOAL_ANY, "the goal"},
        {PART_GIVENS, board_holds(puzzle, AS_PIECE), "the given pieces"},
        {PART_GIVENNESS, board_holds(puzzle, AS_PIECE), "which pieces are given"},
        {PART_POSITION, puzzle_has_progress(puzzle), "the position"},
        {PART_OPEN_CLUES, grid_count(&puzzle->board, SYMBOL_OPEN_CLUE) > 0, "the open clues"},
        {PART_KEYS, true, "the type's keys and the goal"},
        {PART_PROGRESS, puzzle_has_progress(puzzle), "marks and which pieces are given"},
    };
    const char *names[LENGTH(candidates)];
    int32_t count = 0;
    for (int32_t i = 0; i < LENGTH(candidates); i++)
        if (candidates[i].present && (parts & candidates[i].part) != 0)
            names[count++] = candidates[i].name;
    for (int32_t i = 0; i < count; i++)
        text_format(out, "%s%s", list_separator(i, count), names[i]);
}
