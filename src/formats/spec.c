#include "formats/spec.h"

#include "formats/document.h"

static bool recognise(Slice text) {
    Slice rest = slice_trim(text);
    const Slice type = slice_cut(&rest, ':');
    rest = slice_trim(rest);
    return type.length > 0 && slice_span(type, is_letter) == type.length &&
           slice_span(rest, is_digit) > 0 && !slice_has(rest, '\n');
}

/* A comma belongs to the value unless `key=` follows it: "stones=0-1,1-2,goal=2". */
static Slice next_setting(Slice *rest) {
    Slice setting = slice_cut(rest, ',');
    for (Slice ahead = *rest; ahead.length > 0 && !slice_has(slice_cut(&ahead, ','), '=');) {
        setting.length = (int32_t)(ahead.at - setting.at) - (ahead.at[-1] == ',');
        *rest = ahead;
    }
    return setting;
}

/* The goal goes last, since a kind's key may reset it. */
static bool apply_settings(Slice settings, Puzzle *puzzle, Error *error) {
    Slice goal = {0};
    for (int32_t count = 0; settings.length > 0; count++) {
        if (count == MOST_KEYS)
            return FAIL(error, "there are more keys than any puzzle has");
        Slice value = next_setting(&settings);
        if (!slice_has(value, '='))
            return FAIL(error, "expected key=value after the size, not '%.*s'", QUOTED(value));
        const Slice key = slice_trim(slice_cut(&value, '='));
        if (slice_is(key, "goal"))
            goal = value;
        else if (!reader_set_key(puzzle, key, slice_trim(value), error))
            return false;
    }
    return goal.at == NULL || reader_set_key(puzzle, slice_of("goal"), slice_trim(goal), error);
}

static bool read_spec(Slice text, Reading *reading, Game *game, Error *error) {
    (void)reading;
    Slice rest = slice_trim(text);
    const Kind *kind = reader_find_kind(slice_cut(&rest, ':'), error);
    if (kind == NULL)
        return false;
    if (rest.length == 0)
        return FAIL(error, "a size must follow the type, as in %s:%d", kind->name,
                    kind->usual_side);
    int64_t width = 0;
    int64_t height = 0;
    return size_parse(slice_cut(&rest, ','), &width, &height, error) &&
           reader_begin(game, kind, width, height, 0, error) &&
           apply_settings(rest, &game->puzzle, error) && puzzle_validate(&game->puzzle, error);
}

const Reader SPEC_READER = {.recognise = recognise, .read = read_spec};

bool spec_parse(const char *spec, Puzzle *puzzle, Error *error) {
    return reader_read_puzzle(&SPEC_READER, spec, puzzle, error);
}
