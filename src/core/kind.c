#include "core/kind.h"

#include <string.h>
#include <strings.h>

const KindKey *kind_find_key(const Kind *kind, const char *name) {
    for (int32_t i = 0; i < kind->key_count; i++)
        if (strcasecmp(kind->keys[i].name, name) == 0)
            return &kind->keys[i];
    return NULL;
}

bool kind_has_keys(const Kind *kind, KeyUse use) {
    for (int32_t i = 0; i < kind->key_count; i++)
        if (kind->keys[i].use == use)
            return true;
    return false;
}

bool kind_has_position_grid(const Kind *kind) {
    return !kind_has_keys(kind, KEY_PROGRESS);
}

const SymbolClass *kind_symbol(const Kind *kind, char symbol) {
    static const SymbolClass NOTHING = {.symbols = "", .name = "nothing"};
    static const SymbolClass MARK = {
        .symbols = "x", .name = "mark", .roles = AS_NOTE, .figure = FIGURE_MARK};
    if (symbol == SYMBOL_EMPTY || symbol == '\0')
        return &NOTHING;
    for (int32_t i = 0; i < kind->symbol_count; i++)
        if (strchr(kind->symbols[i].symbols, symbol) != NULL)
            return &kind->symbols[i];
    return symbol == SYMBOL_MARK ? &MARK : &NOTHING;
}

bool symbol_acts(const Kind *kind, char symbol, uint32_t roles) {
    return (kind_symbol(kind, symbol)->roles & roles) != 0;
}

const char *symbol_name(const Kind *kind, char symbol) {
    return kind_symbol(kind, symbol)->name;
}

char kind_blank_clue(const Kind *kind, char symbol) {
    return symbol_acts(kind, symbol, AS_WALL) ? SYMBOL_WALL : SYMBOL_EMPTY;
}

bool puzzle_has_model(const Puzzle *puzzle) {
    const Kind *kind = puzzle->kind;
    return kind->build_model != NULL && (kind->has_model == NULL || kind->has_model(puzzle));
}
