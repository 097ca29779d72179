#include "core/kind.h"

#include <strings.h>

const KindKey *kind_find_key(const Kind *kind, const char *name) {
    for (int32_t i = 0; i < kind->key_count; i++)
        if (strcasecmp(kind->keys[i].name, name) == 0)
            return &kind->keys[i];
    return NULL;
}

bool kind_has_position_grid(const Kind *kind) {
    for (int32_t i = 0; i < kind->key_count; i++)
        if (kind->keys[i].use == KEY_PROGRESS)
            return false;
    return true;
}

char kind_blank_clue(const Kind *kind, char symbol) {
    return !kind->board_on_vertices && symbol_is_wall(symbol) ? SYMBOL_WALL : SYMBOL_EMPTY;
}
