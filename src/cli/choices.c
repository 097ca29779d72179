#include "cli/choices.h"

#include "core/numbers.h"
#include "formats/write.h"
#include "kinds/kinds.h"
#include "solve/engine.h"
#include "solve/search.h"

#include <string.h>
#include <strings.h>

enum { LONGEST_WORD = 32 };

const char *kind_choice(int32_t index) {
    return index < KIND_COUNT ? KINDS[index]->name : NULL;
}

const char *format_choice(int32_t index) {
    return index < FORMAT_COUNT ? FORMATS[index].name : NULL;
}

const char *goal_choice(int32_t index) {
    return (const char *[]){"any", "fewest", "most", NULL}[index];
}

static bool is_named_earlier(const char *name, int32_t kind) {
    while (--kind >= 0)
        for (int32_t row = 0; engine_at(KINDS[kind], row) != NULL; row++)
            if (strcmp(engine_at(KINDS[kind], row)->name, name) == 0)
                return true;
    return false;
}

const char *method_choice(int32_t index) {
    if (index-- == 0)
        return "best";
    for (int32_t kind = 0; kind < KIND_COUNT; kind++) {
        const Engine *engine = NULL;
        for (int32_t row = 0; (engine = engine_at(KINDS[kind], row)) != NULL; row++)
            if (!is_named_earlier(engine->name, kind) && index-- == 0)
                return engine == &SAT_ENGINE ? "sat" : engine->name;
    }
    return NULL;
}

const char *heuristic_choice(int32_t index) {
    return index < HEURISTIC_COUNT ? heuristic_name((Heuristic)index) : NULL;
}

const char *mode_choice(int32_t index) {
    return (const char *[]){"reasoning", "search", NULL}[index];
}

const char *shell_choice(int32_t index) {
    return (const char *[]){"bash", "zsh", "fish", NULL}[index];
}

const char *difficulty_choice(int32_t index) {
    return index < DIFFICULTY_EXPERT ? difficulty_name((Difficulty)(index + 1)) : NULL;
}

const char *symmetry_choice(int32_t index) {
    return (const char *[]){"board", "lines", NULL}[index];
}

const char *encoding_choice(int32_t index) {
    return (const char *[]){"pairwise", "logarithmic", "totalizer", "sorting", NULL}[index];
}

void text_add_choices(Text *text, Choice choice, const char *separator) {
    for (int32_t i = 0; choice(i) != NULL; i++)
        text_format(text, "%s%s", i > 0 ? separator : "", choice(i));
}

int32_t choose(Choice choice, const char *word, Error *error) {
    for (int32_t index = 0; choice(index) != NULL; index++)
        if (strcasecmp(choice(index), word) == 0)
            return index;
    Text advice = {0};
    text_add_choices(&advice, choice, ", ");
    const char *nearest = nearest_choice(choice, word);
    if (nearest != NULL)
        text_format(&advice, "; did you mean '%s'?", nearest);
    error_set(error, 0, "'%.40s' is not one of %s", word, text_string(&advice));
    text_free(&advice);
    return -1;
}

/* How many letters must be added, dropped, changed or swapped with the next. */
static int32_t slips_between(const char *a, const char *b) {
    const int32_t rows = (int32_t)strnlen(a, LONGEST_WORD);
    const int32_t columns = (int32_t)strnlen(b, LONGEST_WORD);
    int32_t slips[LONGEST_WORD + 1][LONGEST_WORD + 1] = {{0}};
    for (int32_t i = 0; i <= LONGEST_WORD; i++)
        slips[i][0] = slips[0][i] = i;
    for (int32_t i = 1; i <= rows; i++) {
        for (int32_t j = 1; j <= columns; j++) {
            slips[i][j] = smaller(slips[i - 1][j - 1] + (a[i - 1] != b[j - 1]),
                                  smaller(slips[i - 1][j], slips[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                slips[i][j] = smaller(slips[i][j], slips[i - 2][j - 2] + 1);
        }
    }
    return slips[rows][columns];
}

const char *nearest_choice(Choice choice, const char *typed) {
    const size_t length = strnlen(typed, LONGEST_WORD);
    const char *nearest = NULL;
    int32_t fewest = 2 + (int32_t)length / 4;
    for (int32_t i = 0; choice(i) != NULL; i++) {
        const bool cut_short = length >= 3 && strncmp(choice(i), typed, length) == 0;
        const int32_t slips = cut_short ? 1 : slips_between(typed, choice(i));
        if (slips < fewest) {
            fewest = slips;
            nearest = choice(i);
        }
    }
    return nearest;
}
