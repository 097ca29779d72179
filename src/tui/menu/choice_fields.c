#include "tui/menu/choice_fields.h"

#include "core/numbers.h"
#include "formats/reader.h"
#include "kinds/kinds.h"
#include "solve/design/board_symmetry.h"
#include "solve/generate/named_rules.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

enum { DENSITY_STEP = 5, MOST_STEPPED_DENSITY = 80, PERCENT = 100 };

PuzzleChoice choice_remembered(const Records *records, const Kind *kind) {
    const char *text = records_find_choice(records, kind);
    PuzzleChoice choice;
    if (text == NULL || !choice_parse(text, &choice)) {
        choice = choice_usual(kind != NULL ? kind : KINDS[0]);
        choice.level = DIFFICULTY_EASY;
    }
    return choice;
}

static bool is_classic(const PuzzleChoice *choice) {
    return choice->kind->menu_density > 0 && choice->density == 0;
}

bool field_applies(const PuzzleChoice *choice, ChoiceField field) {
    const Kind *kind = choice->kind;
    switch (field) {
    case FIELD_BOARD:
        return kind->menu_density > 0;
    case FIELD_DENSITY:
        return kind_find_key(kind, "density") != NULL && !is_classic(choice);
    case FIELD_SYMMETRY:
        return kind_find_key(kind, "symmetry") != NULL && !is_classic(choice);
    case FIELD_WITH:
    case FIELD_WITHOUT:
        return kind->maker->rule_count > 0;
    default:
        return true;
    }
}

const char *field_label(ChoiceField field) {
    static const char *const LABELS[CHOICE_FIELD_COUNT] = {
        "Kind",      "Size",     "Level",         "Board",
        "Density",   "Symmetry", "With the rule", "Without the rule",
        "Other keys"};
    return LABELS[field];
}

/* -1 for a size of the player's own. */
static int32_t size_preset(const PuzzleChoice *choice) {
    int32_t preset = SIZE_PRESETS - 1;
    while (preset >= 0 &&
           (choice->kind->menu_sides[preset] != choice->width || choice->width != choice->height))
        preset--;
    return preset;
}

static const char *or_else(const char *value, const char *blank) {
    return *value != '\0' ? value : blank;
}

Phrase field_value(const PuzzleChoice *choice, ChoiceField field, const Look *look) {
    static const char *const SIZES[SIZE_PRESETS + 1] = {"", "small, ", "usual, ", "large, ",
                                                        "huge, "};
    const char *const words[CHOICE_FIELD_COUNT] = {
        [FIELD_KIND] = choice->kind->name,
        [FIELD_LEVEL] =
            choice->level == DIFFICULTY_UNKNOWN ? "any" : difficulty_name(choice->level),
        [FIELD_BOARD] = is_classic(choice) ? "classic, open" : "walls and numbers",
        [FIELD_DENSITY] = "usual",
        [FIELD_SYMMETRY] = or_else(choice->symmetry.text, "usual"),
        [FIELD_WITH] = or_else(choice->with.text, "any"),
        [FIELD_WITHOUT] = or_else(choice->without.text, "none"),
        [FIELD_KEYS] = or_else(choice->keys, "none"),
    };
    if (field == FIELD_SIZE)
        return phrase("%s%d%s%d", SIZES[size_preset(choice) + 1], choice->width,
                      look_glyph(look, GLYPH_TIMES), choice->height);
    if (field == FIELD_DENSITY && choice->density > 0)
        return phrase("%d%%", choice->density);
    return phrase("%s", words[field]);
}

/* A line that steps through a list of names, which begins with the blank one. */
static const char *listed_name(const PuzzleChoice *choice, ChoiceField field, int32_t index) {
    if (index == 0)
        return "";
    if (field == FIELD_SYMMETRY)
        return index <= SYMMETRY_MODE_COUNT ? SYMMETRY_MODES[index - 1].name : NULL;
    const NamedRule *rule = named_rule_at(choice->kind, index - 1);
    return rule != NULL ? rule->name : NULL;
}

/* 0 also for a name that is not listed. */
static int32_t listed_index(const PuzzleChoice *choice, ChoiceField field) {
    const Name name = field == FIELD_SYMMETRY ? choice->symmetry
                      : field == FIELD_WITH   ? choice->with
                                              : choice->without;
    for (int32_t index = 0; listed_name(choice, field, index) != NULL; index++)
        if (strcmp(listed_name(choice, field, index), name.text) == 0)
            return index;
    return 0;
}

/* Of the keys that have no line of their own. */
static Phrase keys_help(const Kind *kind) {
    Phrase help = phrase("As name=value, with commas between: goal");
    for (const KindKey *key = kind->keys; key < kind->keys + kind->key_count; key++)
        if (key->use != KEY_PROGRESS && strcmp(key->name, "density") != 0 &&
            strcmp(key->name, "symmetry") != 0)
            help = phrase("%s; %s (%s)", help.text, key->name, key->help);
    return phrase("%s.", help.text);
}

Phrase field_help(const PuzzleChoice *choice, ChoiceField field) {
    static const char *const LEVELS[] = {
        [DIFFICULTY_UNKNOWN] = "Whatever suits the size.",
        [DIFFICULTY_EASY] = "One rule at a time is enough.",
        [DIFFICULTY_MEDIUM] = "It takes patterns over several rules.",
        [DIFFICULTY_HARD] = "It takes short suppositions: if this, then a clash.",
        [DIFFICULTY_EXPERT] = "It takes long or nested suppositions."};
    const Kind *kind = choice->kind;
    if (field == FIELD_KIND)
        return phrase("%s.", kind->summary);
    if (field == FIELD_SIZE)
        return phrase("Choose one, or type a side such as 11, or a width and height such as 12x8.");
    if (field == FIELD_LEVEL)
        return phrase("%s", LEVELS[choice->level]);
    if (field == FIELD_BOARD)
        return phrase(is_classic(choice) ? "The old challenge, on a board without walls."
                                         : "A puzzle with one solution, which reasoning finds.");
    if (field == FIELD_DENSITY)
        return phrase("The %s.", kind_find_key(kind, "density")->help);
    if (field == FIELD_KEYS)
        return keys_help(kind);
    const int32_t index = listed_index(choice, field) - 1;
    if (field == FIELD_SYMMETRY)
        return phrase("Where the walls or numbers stand: %s.",
                      index < 0 ? "as is usual for the kind" : SYMMETRY_MODES[index].detail);
    if (index < 0)
        return phrase("A rule of the hints that the puzzle must %sneed.",
                      field == FIELD_WITH ? "" : "not ");
    const NamedRule *rule = named_rule_at(kind, index);
    return phrase("From the level %s: %s.", difficulty_name(rule->difficulty), rule->help);
}

static int32_t wrap(int32_t index, int32_t count) {
    return (index + count) % count;
}

/* From a size of the player's own, to the nearest preset in that direction. */
static void step_size(PuzzleChoice *choice, int32_t step) {
    const int32_t *sides = choice->kind->menu_sides;
    int32_t smaller_ones = 0;
    while (smaller_ones < SIZE_PRESETS && sides[smaller_ones] < choice->width)
        smaller_ones++;
    const int32_t preset =
        wrap(smaller_ones + (step < 0 ? -1 : size_preset(choice) >= 0), SIZE_PRESETS);
    if (sides[preset] > 0)
        choice->width = choice->height = sides[preset];
}

static void step_kind(PuzzleChoice *choice, int32_t step, const Records *records) {
    int32_t index = 0;
    while (KINDS[index] != choice->kind)
        index++;
    *choice = choice_remembered(records, KINDS[wrap(index + step, KIND_COUNT)]);
}

/* Where 0 would ask for the classic board, it is left out. */
static void step_density(PuzzleChoice *choice, int32_t step) {
    const int32_t steps = (choice->density + (step < 0 ? -1 : DENSITY_STEP)) / DENSITY_STEP;
    choice->density = clamp(steps * DENSITY_STEP, choice->kind->menu_density > 0 ? DENSITY_STEP : 0,
                            MOST_STEPPED_DENSITY);
}

/* A rule that is asked for raises the level to its own. */
static void step_listed(PuzzleChoice *choice, ChoiceField field, int32_t step) {
    int32_t count = 1;
    while (listed_name(choice, field, count) != NULL)
        count++;
    const int32_t index = wrap(listed_index(choice, field) + step, count);
    Name *name = field == FIELD_SYMMETRY ? &choice->symmetry
                 : field == FIELD_WITH   ? &choice->with
                                         : &choice->without;
    const char *listed = listed_name(choice, field, index);
    assert(listed != NULL);
    *name = name_format("%s", listed);
    const NamedRule *needed =
        field == FIELD_WITH && index > 0 ? named_rule_at(choice->kind, index - 1) : NULL;
    if (needed != NULL && choice->level != DIFFICULTY_UNKNOWN && choice->level < needed->difficulty)
        choice->level = needed->difficulty;
}

void field_step(PuzzleChoice *choice, ChoiceField field, int32_t step, const Records *records) {
    if (field == FIELD_KIND) {
        step_kind(choice, step, records);
    } else if (field == FIELD_SIZE) {
        step_size(choice, step);
    } else if (field == FIELD_LEVEL) {
        choice->level = (Difficulty)wrap((int32_t)choice->level + step, DIFFICULTY_EXPERT + 1);
    } else if (field == FIELD_BOARD) {
        choice->density = is_classic(choice) ? choice->kind->menu_density : 0;
        choice->symmetry = choice->with = choice->without = (Name){{0}};
    } else if (field == FIELD_DENSITY) {
        step_density(choice, step);
    } else if (field != FIELD_KEYS) {
        step_listed(choice, field, step);
    }
}

bool field_is_typed(ChoiceField field) {
    return field == FIELD_SIZE || field == FIELD_DENSITY || field == FIELD_KEYS;
}

static bool read_typed(PuzzleChoice *choice, ChoiceField field, const char *typed, Error *error) {
    int64_t first = 0;
    int64_t second = 0;
    if (field == FIELD_KEYS)
        return snprintf(choice->keys, sizeof choice->keys, "%s", typed) < CAPTION_LENGTH ||
               FAIL(error, "That is too long.");
    if (field == FIELD_DENSITY) {
        if (!parse_number(typed, &first) || first > PERCENT)
            return FAIL(error, "Type a number of percent.");
        choice->density = (int32_t)first;
        return true;
    }
    if (!size_parse(slice_of(typed), &first, &second, error) ||
        !puzzle_size_allowed(choice->kind, first, second, error))
        return false;
    choice->width = (int32_t)first;
    choice->height = (int32_t)second;
    return true;
}

bool field_type(PuzzleChoice *choice, ChoiceField field, const char *typed, Error *error) {
    PuzzleChoice changed = *choice;
    Puzzle pattern;
    Recipe recipe;
    if (!read_typed(&changed, field, typed, error) ||
        !choice_recipe(&changed, &pattern, &recipe, error))
        return false;
    puzzle_free(&pattern);
    *choice = changed;
    return true;
}
