#include "formats/solvers/common.h"

void begin_square(Tokens *side, const Kind *kind, Game *game) {
    const int32_t line = tokens_line(side);
    const int64_t length = tokens_number(side, "the size", 0, INT64_MAX);
    if (tokens_are_good(side) && reader_begin(game, kind, length, length, line, side->error) &&
        kind == &DOMINOES)
        stones_clear(&game->puzzle);
}

void begin_from_size(Tokens *side, const Kind *likely, Reading *reading, Game *game) {
    if (reading->assumed == NULL)
        reading_warn(reading,
                     "the file gives only a size, and is read as %s; --type says otherwise",
                     likely->name);
    begin_square(side, reading->assumed != NULL ? reading->assumed : likely, game);
}

Stone read_stone(Tokens *tokens) {
    const int32_t near = (int32_t)tokens_number(tokens, "the pips", 0, PIPS - 1);
    tokens_expect(tokens, ",");
    return (Stone){.near = near, .far = (int32_t)tokens_number(tokens, "the pips", 0, PIPS - 1)};
}

void add_stones(const Tokens *where, Stone stone, int64_t copies, Puzzle *puzzle) {
    if (tokens_are_good(where) && !stones_add(puzzle, stone.near, stone.far, copies, where->error))
        blame_line(where->error, tokens_line(where));
}
