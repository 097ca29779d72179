/* What a new puzzle is to be like. As text, it is the arguments of the command that makes it:
 * "TYPE:9x9,density=18 --difficulty hard --with RULE". */
#pragma once

#include "solve/generate/maker.h"
#include "tui/look/phrase.h"

typedef struct {
    const Kind *kind;
    int32_t width;
    int32_t height;
    Difficulty level;
    /* Those that are 0 or empty are left to the generator. */
    int32_t density;
    Name symmetry;
    Name with;
    Name without;
    char keys[CAPTION_LENGTH]; /* any others of the SPEC: "piece=knight,goal=most" */
} PuzzleChoice;

/* The kind's usual size and board, at any level. */
PuzzleChoice choice_usual(const Kind *kind);
/* For another puzzle of this one's size and level; and, if it was generated, with the same keys. */
PuzzleChoice choice_like(const Puzzle *puzzle);
/* Passes over options that it does not know. False if the text names no kind and size. */
bool choice_parse(const char *text, PuzzleChoice *choice);
Phrase choice_phrase(const PuzzleChoice *choice);
/* Sets its `source` to the command whose last puzzle it is: the seed's `number`, from 1. */
void choice_sign(const PuzzleChoice *choice, uint64_t seed, int32_t number, Puzzle *puzzle);
/* A recipe without a seed, which points to `pattern`. On false nothing is left to free. */
bool choice_recipe(const PuzzleChoice *choice, Puzzle *pattern, Recipe *recipe, Error *error);
