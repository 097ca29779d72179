/* Results go to stdout and remarks to stderr, both clear of the progress line. */
#pragma once

#include "cli/cli.h"
#include "cli/options.h"

/* The first failure is reported; from then on nothing is printed, and this returns false. */
bool print_bytes(const char *bytes, size_t length);
/* If so, further work is wasted. */
bool output_has_failed(void);
/* Prints the text, and frees it. */
void print_text(Text *text);
/* Closes the outermost object, prints it as one line, and frees it. */
void print_json(Json *json);
/* "rookery: ..." on stderr. */
void remark(const char *format, ...) PRINTF_LIKE(1);
/* The two halves of that, for a remark that must wait. The second frees the text. */
void text_add_remark(Text *remarks, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));
void print_remarks(Text *remarks);
/* Reports an error in `source`, and returns STATUS_BAD_INPUT. */
Status refuse(const char *source, const Error *error);

/* Is stderr a terminal that can show a progress line? */
bool is_progress_shown(void);
/* Replaces the line at the foot of a terminal's stderr; "" removes it. */
void show_progress_line(const char *line);

bool locale_is_utf8(void);
/* What the settings ask of a format's writer. */
WriteOptions write_options(const Settings *settings);
/* Appends a drawing of the puzzle with `position` in place of its own. */
void text_add_board(Text *text, const Puzzle *puzzle, const Grid *position,
                    const Settings *settings);
