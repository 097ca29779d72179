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
    if (!starts_with(puzzle->source, COMMAND) ||
        !choice_parse(puzzle->source + strlen(COMMAND), &choice) || choice.kind != puzzle->kind)
        choice = choice_usual(puzzle->kind);
    choice.width = puzzle->position.width;
    choice.height = puzzle->position.height;
    if (puzzle->difficulty != DIFFICULTY_UNKNOWN)
        choice.level = puzzle->difficulty;
    return choice;
}

static Name name_of(Slice word) {
    return name_format("%.*s", word.length, word.at);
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

static Phrase if_given(const char *before, const char *value) {
    return phrase("%s%s", *value != '\0' ? before : "", value);
}

static Phrase spec_of(const PuzzleChoice *choice) {
    return phrase("%s:%dx%d%s%s%s", choice->kind->name, choice->width, choice->height,
                  choice->density > 0 ? phrase(",density=%d", choice->density).text : "",
                  if_given(",symmetry=", choice->symmetry.text).text,
                  if_given(",", choice->keys).text);
}

Phrase choice_phrase(const PuzzleChoice *choice) {
    const char *level = choice->level != DIFFICULTY_UNKNOWN ? difficulty_name(choice->level) : "";
    return phrase("%s%s%s%s", spec_of(choice).text, if_given(" --difficulty ", level).text,
                  if_given(" --with ", choice->with.text).text,
                  if_given(" --without ", choice->without.text).text);
}

void choice_sign(const PuzzleChoice *choice, uint64_t seed, int32_t number, Puzzle *puzzle) {
    const Phrase command = phrase(COMMAND "%s --seed %" PRIu64 "%s", choice_phrase(choice).text,
                                  seed, number > 1 ? phrase(" --count %d", number).text : "");
    Error too_long; /* then it goes unsigned */
    puzzle_set_key(puzzle, "source", command.text, &too_long);
}

static bool add_rule(uint64_t *rules, const Kind *kind, Name rule, Error *error) {
    return rule.text[0] == '\0' || rule_set_add(rules, kind, rule.text, error);
}

bool choice_recipe(const PuzzleChoice *choice, Puzzle *pattern, Recipe *recipe, Error *error) {
    *recipe = (Recipe){.pattern = pattern, .difficulty = choice->level};
    return add_rule(&recipe->rules.with, choice->kind, choice->with, error) &&
           add_rule(&recipe->rules.without, choice->kind, choice->without, error) &&
           spec_parse(spec_of(choice).text, pattern, error);
}
