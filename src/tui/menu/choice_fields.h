/* The lines of the New puzzle dialog: what each shows of a choice, and how it changes it. */
#pragma once

#include "store/records.h"
#include "tui/choice.h"

typedef enum {
    FIELD_KIND,
    FIELD_SIZE,
    FIELD_LEVEL,
    FIELD_BOARD,
    FIELD_DENSITY,
    FIELD_SYMMETRY,
    FIELD_WITH,
    FIELD_WITHOUT,
    FIELD_KEYS,
    CHOICE_FIELD_COUNT,
} ChoiceField;

/* The choice last made for this kind, or with NULL the last of all; or else a first one. */
PuzzleChoice choice_remembered(const Records *records, const Kind *kind);

bool field_applies(const PuzzleChoice *choice, ChoiceField field);
const char *field_label(ChoiceField field);
Phrase field_value(const PuzzleChoice *choice, ChoiceField field, const Look *look);
Phrase field_help(const PuzzleChoice *choice, ChoiceField field);
/* To the next of its preset values, or with a `step` of -1 to the one before. */
void field_step(PuzzleChoice *choice, ChoiceField field, int32_t step, const Records *records);
bool field_is_typed(ChoiceField field);
/* Leaves the choice as it was if the result would make no sense. */
bool field_type(PuzzleChoice *choice, ChoiceField field, const char *typed, Error *error);
