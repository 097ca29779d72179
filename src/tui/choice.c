#include "tui/choice.h"

#include "formats/spec.h"
#include "kinds/kinds.h"
#include "solve/generate/named_rules.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#define COMMAND "rookery generate "

enum { PERCENT = 100 };

PuzzleChoice choice_usual(const Kind *kind) {
    const int32_t side = kind->menu_sides[1] > 0 ? kind->menu_sides[1] : kind->usual_side;
    return (PuzzleChoice){
        .kind = kind, .width = side, .height = side, .density = kind->menu_density};
}

PuzzleChoice choice_like(const Puzzle *puzzle) {
    PuzzleChoice choice;
    if (strncmp(puzzle->source, COMMAND, strlen(COMMAND)) != 0 ||
        !choice_parse(puzzle->source + strlen(COMMAND), &choice) || choice.kind != puzzle->kind)
        choice = choice_usual(puzzle->kind);
    choice.width = puzzle->position.width;
    choice.height = puzzle->position.height;
    if (puzzle->difficulty != DIFFICULTY_UNKNOWN)
        choice.level = puzzle->difficulty;
    return choice;
}

static Name name_of(Slice word) {
    Name name;
    (void)snprintf(name.text, sizeof name.text, "%.*s", word.length, word.at);
    return name;
}

static void read_keys(Slice keys, PuzzleChoice *choice, Text *others) {
    while (keys.length > 0) {
        Slice key = slice_trim(slice_cut(&keys, ','));
        Slice value = key;
        int64_t density = 0;
        if (slice_skip(&value, "density=") && slice_is_number(value, &density) &&
            density <= PERCENT)
            choice->density = (int32_t)density;
        else if (slice_skip(&key, "symmetry="))
            choice->symmetry = name_of(key);
        else
            text_format(others, ",%.*s", key.length, key.at);
    }
}

static void read_options(Slice options, PuzzleChoice *choice, Text *others) {
    for (Slice option = slice_word(&options); option.length > 0; option = slice_word(&options)) {
        const Name value = name_of(slice_word(&options));
        Error ignored;
        if (slice_is(option, "--difficulty"))
            difficulty_parse(value.text, &choice->level, &ignored);
        else if (slice_is(option, "--with"))
            choice->with = value;
        else if (slice_is(option, "--without"))
            choice->without = value;
        else if (slice_is(option, "--goal"))
            text_format(others, ",goal=%s", value.text);
    }
}

bool choice_parse(const char *text, PuzzleChoice *choice) {
    const Slice whole = slice_of(text);
    const int32_t dashes = slice_find(whole, " --");
    const int32_t split = dashes >= 0 ? dashes : whole.length;
    Slice spec = slice_unquote(slice_before(whole, split));
    Error error;
    const Kind *kind = kind_find(name_of(slice_cut(&spec, ':')).text, &error);
    int64_t width = 0;
    int64_t height = 0;
    if (kind == NULL || !size_parse(slice_cut(&spec, ','), &width, &height, &error) ||
        !puzzle_size_allowed(kind, width, height, &error))
        return false;
    *choice = (PuzzleChoice){.kind = kind, .width = (int32_t)width, .height = (int32_t)height};
    Text others = {0};
    read_keys(spec, choice, &others);
    read_options(slice_after(whole, split), choice, &others);
    (void)snprintf(choice->keys, sizeof choice->keys, "%s",
                   text_string(&others) + (others.length > 0));
    text_free(&others);
    return true;
}

static void add_if_given(const char *before, const char *value, Text *out) {
    if (*value != '\0')
        text_format(out, "%s%s", before, value);
}

static void write_spec(const PuzzleChoice *choice, Text *out) {
    text_format(out, "%s:%dx%d", choice->kind->name, choice->width, choice->height);
    if (choice->density > 0)
        text_format(out, ",density=%d", choice->density);
    add_if_given(",symmetry=", choice->symmetry.text, out);
    add_if_given(",", choice->keys, out);
}

void choice_write(const PuzzleChoice *choice, Text *out) {
    write_spec(choice, out);
    if (choice->level != DIFFICULTY_UNKNOWN)
        text_format(out, " --difficulty %s", difficulty_name(choice->level));
    add_if_given(" --with ", choice->with.text, out);
    add_if_given(" --without ", choice->without.text, out);
}

void choice_sign(const PuzzleChoice *choice, uint64_t seed, int32_t number, Puzzle *puzzle) {
    Text command = {0};
    text_add(&command, COMMAND);
    choice_write(choice, &command);
    text_format(&command, " --seed %" PRIu64, seed);
    if (number > 1)
        text_format(&command, " --count %d", number);
    Error too_long; /* then it goes unsigned */
    puzzle_set_key(puzzle, "source", text_string(&command), &too_long);
    text_free(&command);
}

static bool add_rule(uint64_t *rules, const Kind *kind, Name rule, Error *error) {
    return rule.text[0] == '\0' || rule_set_add(rules, kind, rule.text, error);
}

bool choice_recipe(const PuzzleChoice *choice, Puzzle *pattern, Recipe *recipe, Error *error) {
    *recipe = (Recipe){.pattern = pattern, .difficulty = choice->level};
    Text spec = {0};
    write_spec(choice, &spec);
    const bool valid = add_rule(&recipe->rules.with, choice->kind, choice->with, error) &&
                       add_rule(&recipe->rules.without, choice->kind, choice->without, error) &&
                       spec_parse(text_string(&spec), pattern, error);
    text_free(&spec);
    return valid;
}
