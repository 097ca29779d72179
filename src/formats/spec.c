#include "formats/spec.h"

#include "kinds/kinds.h"

static bool recognise(Span text) {
    Span rest = span_trim(text);
    const Span type = span_cut(&rest, ':');
    for (int32_t i = 0; i < type.length; i++)
        if (!is_letter(type.at[i]))
            return false;
    rest = span_trim(rest);
    return type.length > 0 && rest.length > 0 && is_digit(rest.at[0]) && !span_has(rest, '\n');
}

/* A comma belongs to the value unless `key=` follows it: "stones=0-1,1-2,goal=2". */
static Span next_setting(Span *rest) {
    Span setting = span_cut(rest, ',');
    for (Span ahead = *rest; ahead.length > 0 && !span_has(span_cut(&ahead, ','), '=');) {
        setting.length = (int32_t)(ahead.at - setting.at) - (ahead.at[-1] == ',');
        *rest = ahead;
    }
    return setting;
}

static bool apply(Span key, Span value, Puzzle *puzzle, Error *error) {
    char *name = span_copy(key);
    char *string = span_copy(span_trim(value));
    const bool set = puzzle_set_key(puzzle, name, string, error);
    free(name);
    free(string);
    return set;
}

/* The goal goes last, since a kind's key may reset it. */
static bool apply_settings(Span settings, Puzzle *puzzle, Error *error) {
    Span goal = {0};
    while (settings.length > 0) {
        Span value = next_setting(&settings);
        if (!span_has(value, '='))
            return FAIL(error, "expected key=value after the size, not '%.*s'", QUOTED(value));
        const Span key = span_trim(span_cut(&value, '='));
        if (span_is(key, "goal"))
            goal = value;
        else if (!apply(key, value, puzzle, error))
            return false;
    }
    return goal.at == NULL || apply(span_of("goal"), goal, puzzle, error);
}

static bool read_spec(Span text, const Kind *assumed, Game *game, Error *error) {
    (void)assumed;
    Span rest = span_trim(text);
    char *type = span_copy(span_cut(&rest, ':'));
    const Kind *kind = kind_find(type, error);
    free(type);
    if (kind == NULL)
        return false;
    if (rest.length == 0)
        return FAIL(error, "a size must follow the type, as in %s:%d", kind->name,
                    kind->usual_side);
    int64_t width = 0;
    int64_t height = 0;
    return size_parse(span_cut(&rest, ','), &width, &height, error) &&
           reader_begin(game, kind, width, height, 0, error) &&
           apply_settings(rest, &game->puzzle, error) && puzzle_validate(&game->puzzle, error);
}

const Reader SPEC_READER = {.recognise = recognise, .read = read_spec};

bool spec_parse(const char *spec, Puzzle *puzzle, Error *error) {
    Game game = {0};
    const bool read = read_spec(span_of(spec), NULL, &game, error);
    if (read)
        *puzzle = puzzle_copy(&game.puzzle);
    game_free(&game);
    return read;
}
