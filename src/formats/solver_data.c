#include "formats/solver_data.h"

bool begin_square(Tokens *side, const Kind *kind, Game *game) {
    const int32_t line = tokens_line(side);
    int64_t length = 0;
    if (!tokens_number(side, "the size", 0, INT64_MAX, &length) ||
        !reader_begin(game, kind, length, length, line, side->error))
        return false;
    if (kind == &DOMINOES)
        stones_clear(&game->puzzle);
    return true;
}

bool begin_from_size(Tokens *side, const Kind *likely, Reading *reading, Game *game) {
    if (reading->assumed == NULL)
        reading_warn(reading,
                     "the file gives only a size, and is read as %s; --type says otherwise",
                     likely->name);
    return begin_square(side, reading->assumed != NULL ? reading->assumed : likely, game);
}

bool read_pair(Tokens *tokens, int64_t *a, int64_t *b) {
    return tokens_number(tokens, "the pips", 0, PIPS - 1, a) && tokens_expect(tokens, ",") &&
           tokens_number(tokens, "the pips", 0, PIPS - 1, b);
}

bool add_stones(const Tokens *where, int64_t a, int64_t b, int64_t copies, Puzzle *puzzle) {
    return stones_add(puzzle, a, b, copies, where->error) ||
           blame_line(where->error, tokens_line(where));
}
