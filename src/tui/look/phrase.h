/* Words for the screen, and the small phrases that several screens use. */
#pragma once

#include "core/puzzle.h"
#include "tui/look/look.h"

/* Returned by value, like a Name. More than would fill a screen is cut off. */
typedef struct {
    char text[4096];
} Phrase;

/* Declares the Phrase `name`, filled from the function's own format and arguments. */
#define FORMATTED(name, format)                              \
    va_list arguments;                                       \
    va_start(arguments, format);                             \
    const Phrase name = phrase_from_list(format, arguments); \
    va_end(arguments)

Phrase phrase(const char *format, ...) PRINTF_LIKE(1);
Phrase phrase_from_list(const char *format, va_list arguments)
    __attribute__((format(printf, 1, 0)));

Phrase capitalised(const char *word);
/* "4:07", or "1:04:07". */
Phrase duration_phrase(int64_t milliseconds);
/* Its kind, its size, and its difficulty if it has one. */
Phrase puzzle_phrase(const Look *look, const Puzzle *puzzle);
/* "5 stones": so many of what the goal counts. */
Phrase pieces_phrase(const Puzzle *puzzle, int32_t count);
/* As path_abbreviate() shows it. */
Phrase path_phrase(const char *path);
/* "~/file:line: cause". */
Phrase file_error_phrase(const Error *error, const char *path);
/* A number in digits, with commas between the thousands. */
Phrase grouped(const char *digits);
