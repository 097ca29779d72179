/* Runs the program in a tmux of its own, inside the scratch home (support/program.h). */
#pragma once

#include "support/program.h"

#include <stdbool.h>

/* A cmocka test's setup and teardown: a scratch home, and no tmux left running. */
int screen_setup(void **state);
int screen_teardown(void **state);
#define SCREEN_TEST(name) cmocka_unit_test_setup_teardown(name, screen_setup, screen_teardown)

/* Starts a shell command in a window of this size, in place of any earlier one. Wait for something
 * on the screen before sending keys. */
void screen_start(int32_t width, int32_t height, const char *format, ...) PRINTF_LIKE(3);
/* Waits for the command to end, and returns its status. */
int32_t screen_exit_status(void);
/* Sends a signal, by its name, to the command if it is a single program: "TERM". */
void screen_signal(const char *name);

/* Keys by tmux's names, separated by spaces: "Down Down Space C-r ? Escape". */
void screen_keys(const char *format, ...) PRINTF_LIKE(1);
void screen_type(const char *text);
void screen_paste(const char *text);
/* Columns and rows count from 0. `button` is 0 for the left one and 2 for the right. */
void screen_click(int32_t button, int32_t column, int32_t row);
void screen_drag(int32_t button, int32_t column, int32_t row, int32_t to_column, int32_t to_row);
void screen_resize(int32_t width, int32_t height);

/* What is on the screen now; the caller frees it. */
Text screen_text(void);
bool screen_shows(const char *text);
/* Each fails the test, printing the screen, if it does not come about in good time. */
void screen_await(const char *text);
void screen_await_gone(const char *text);
/* Waits for the text, and gives the column and row where it first begins. */
void screen_find(const char *text, int32_t *column, int32_t *row);
/* Waits until a tmux format has this value: "#{alternate_on}", "0". */
void screen_await_state(const char *format, const char *value);

/* Opens a puzzle to play at 80x24, and waits for it. */
void screen_play(const char *puzzle);
/* Sends the keys, and waits for the text. */
void screen_step(const char *keys, const char *text);
/* Quits, and expects status 0. */
void screen_quit(void);
/* Clicks where the text first begins. */
void screen_click_on(const char *text);
