/* Random keys, clicks and sizes on every screen. The sanitizers see most of what goes wrong. */
#include "core/numbers.h"
#include "core/random.h"
#include "kinds/kinds.h"
#include "support/screen.h"
#include "support/testing.h"
#include "tui/app/keymap.h"
#include "tui/navigation.h"

#include <stdlib.h>

enum { BURSTS = 8, EVENTS_PER_BURST = 40 };

/* Those of every action; but no slash, so that any file written is in the scratch home. */
static void add_key(Random *random, Text *out) {
    static const char *const SPECIAL[] = {"\033[A",  "\033[B",  "\033[C",  "\033[D",
                                          "\033[H",  "\033[F",  "\033[5~", "\033[6~",
                                          "\033[2~", "\033[3~", "\033[Z",  "\033OP"};
    int32_t tables = 0;
    while (ACTION_TABLES[tables] != NULL)
        tables++;
    const ActionTable *table = ACTION_TABLES[random_below(random, tables)];
    const KeySet keys =
        keymap_keys(&(Keymap){0}, &table->actions[random_below(random, table->count)]);
    const Key key = keys.at[random_below(random, larger(1, keys.count))];
    if (key >= UP_KEY)
        text_add(out, SPECIAL[smaller(key - UP_KEY, LENGTH(SPECIAL) - 1)]);
    else if (key == ESCAPE_KEY)
        text_add(out, "\033\033[B");
    else if (key != '/' && key != NO_KEY)
        text_add_char(out, (char)key);
}

static void add_mouse(Random *random, Text *out) {
    static const int32_t CODES[] = {0, 0, 2, 1, 32, 34, 64, 65};
    const int32_t code = CODES[random_below(random, LENGTH(CODES))];
    const int32_t column = 1 + random_below(random, 80);
    const int32_t row = 1 + random_below(random, 24);
    text_format(out, "\033[<%d;%d;%d%c", code, column, row,
                random_below(random, 4) == 0 ? 'm' : 'M');
}

static void send_burst(Random *random) {
    static const char OTHERS[] = "0123456\\\r\r ";
    Text burst = {0};
    for (int32_t i = 0; i < EVENTS_PER_BURST; i++) {
        const int32_t sort = random_below(random, 20);
        if (sort < 4)
            add_mouse(random, &burst);
        else if (sort < 8)
            text_add_char(&burst, OTHERS[random_below(random, LENGTH(OTHERS) - 1)]);
        else if (sort == 8 && i % 8 == 0)
            text_add(&burst, "\033[200~.#\r美4\033[201~");
        else
            add_key(random, &burst);
    }
    screen_type(text_string(&burst));
    text_free(&burst);
}

/* Esc closes any dialog, and the help that follows shows that every event was dealt with. */
static void await_calm(void) {
    screen_resize(80, 24);
    for (int32_t tries = 0; !screen_shows("╭ Help") && !screen_shows("+ Help"); tries++) {
        assert_in_range(tries, 0, 3000);
        if (tries % 10 == 0)
            screen_keys("Escape F1");
    }
}

static void shake(const char *command, const Kind *kind, Random *random) {
    Run setup =
        run_shell("mkdir -p .config/rookery; echo 'key app.quit: none' > .config/rookery/settings");
    run_free(&setup);
    screen_start(80, 24, "rookery %s %s%s --threads 1 2> errors", command,
                 kind != NULL ? kind->name : "", kind != NULL ? ":5" : "");
    screen_await("help");
    for (int32_t burst = 0; burst < BURSTS; burst++) {

        const int32_t width = 1 + random_below(random, burst % 2 == 0 ? 20 : 120);
        if (burst >= BURSTS / 2)
            screen_resize(width, 1 + random_below(random, burst % 2 == 0 ? 6 : 40));
        send_burst(random);
    }
    await_calm();
    screen_signal("TERM");
    assert_int_equal(screen_exit_status(), 143);
    Run run = run_shell("cat errors");
    assert_string_equal(text_string(&run.out), "");
    run_free(&run);
}

/* MONKEY_SEED picks another run. */
TEST(no_keys_or_sizes_break_any_screen) {
    static const char *const COMMANDS[] = {"play", "watch", "edit"};
    const char *seed = getenv("MONKEY_SEED");
    Random random = random_seeded(seed != NULL ? strtoull(seed, NULL, 10) : 1, 0);
    shake("", NULL, &random);
    for (int32_t i = 0; i < KIND_COUNT * LENGTH(COMMANDS); i++)
        shake(COMMANDS[i % LENGTH(COMMANDS)], KINDS[i / LENGTH(COMMANDS)], &random);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCREEN_TEST(no_keys_or_sizes_break_any_screen),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
