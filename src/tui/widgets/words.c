#include "tui/widgets/words.h"

#include "core/kind.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

Name duration_name(int64_t milliseconds) {
    const long long seconds = milliseconds / 1000;
    Name name;
    if (seconds < 3600)
        snprintf(name.text, sizeof name.text, "%lld:%02lld", seconds / 60, seconds % 60);
    else
        snprintf(name.text, sizeof name.text, "%lld:%02lld:%02lld", seconds / 3600,
                 seconds / 60 % 60, seconds % 60);
    return name;
}

void add_puzzle_facts(const Look *look, const Puzzle *puzzle, Text *out) {
    text_format(out, "%s %d%s%d", puzzle->kind->name, puzzle->position.width,
                look_glyph(look, GLYPH_TIMES), puzzle->position.height);
    if (puzzle->difficulty != DIFFICULTY_UNKNOWN)
        text_format(out, ", %s", difficulty_name(puzzle->difficulty));
}

void add_pieces(const Puzzle *puzzle, int32_t count, Text *out) {
    text_format(out, "%d %s%s", count, puzzle->kind->piece_name(puzzle), plural(count));
}

void add_capitalised(const char *word, Text *out) {
    if (*word != '\0')
        text_format(out, "%c%s", toupper((uint8_t)*word), word + 1);
}

void add_grouped(const char *digits, Text *out) {
    for (size_t left = strlen(digits); left > 0; left--) {
        text_add_char(out, *digits++);
        if (left > 1 && left % 3 == 1)
            text_add_char(out, ',');
    }
}
