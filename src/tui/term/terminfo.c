#include "tui/term/terminfo.h"

#include "formats/slice.h"

#include <curses.h>
#include <langinfo.h>
#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <term.h>

static const char *variable(const char *name) {
    const char *value = getenv(name);
    return value != NULL ? value : "";
}

/* "vt220" is one, and "vte" is not. */
bool terminal_is_plain(void) {
    const char *name = variable("TERM");
    return (starts_with(name, "vt") && is_digit(name[2])) || starts_with(name, "linux") ||
           starts_with(name, "cons") || starts_with(name, "ansi");
}

static bool locale_names_utf8(void) {
    const char *name = *variable("LC_ALL") != '\0'     ? variable("LC_ALL")
                       : *variable("LC_CTYPE") != '\0' ? variable("LC_CTYPE")
                                                       : variable("LANG");
    return slice_find(slice_of(name), "utf-8") >= 0 || slice_find(slice_of(name), "utf8") >= 0;
}

/* ssh passes on the name of a locale, but not the locale. */
static void choose_locale(void) {
    if (setlocale(LC_CTYPE, "") == NULL && locale_names_utf8() &&
        setlocale(LC_CTYPE, "C.UTF-8") == NULL)
        setlocale(LC_CTYPE, "en_US.UTF-8");
}

/* It looks first, because newterm() leaks when it fails. */
static SCREEN *open_if_known(const char *name, FILE *keyboard) {
    int found = 0;
    if (setupterm(name, fileno(stdout), &found) != OK)
        return NULL;
    del_curterm(cur_term);
    return newterm(name, stdout, keyboard);
}

/* A terminal too new for this system's terminfo is all but sure to imitate xterm. */
SCREEN *terminfo_open(FILE *keyboard, Error *error) {
    static const char *const FALLBACKS[] = {"xterm-256color", "xterm", "vt100"};
    choose_locale();
    SCREEN *screen = open_if_known(NULL, keyboard);
    for (int32_t i = terminal_is_plain() ? LENGTH(FALLBACKS) - 1 : 0;
         screen == NULL && i < LENGTH(FALLBACKS); i++)
        screen = open_if_known(FALLBACKS[i], keyboard);
    if (screen == NULL) {
        error_set(error, 0, "terminfo knows neither '%s' nor xterm; check TERM and TERMINFO",
                  variable("TERM"));
    } else if (tigetstr("cup") == NULL) {
        endwin();
        delscreen(screen);
        screen = NULL;
        error_set(error, 0, "the terminal '%s' cannot move its cursor; check TERM",
                  variable("TERM"));
    }
    return screen;
}

Abilities terminfo_abilities(void) {
    const bool coloured = *variable("NO_COLOR") == '\0' && has_colors() && start_color() == OK &&
                          use_default_colors() == OK && COLORS >= 8;
    const char *paper = strrchr(variable("COLORFGBG"), ';');
    return (Abilities){
        /* Past 256, the numbers mean red, green and blue rather than the usual palette. */
        .colours = !coloured       ? 0
                   : COLORS == 256 ? 256
                                   : 8,
        .utf8 = strcmp(nl_langinfo(CODESET), "UTF-8") == 0,
        .rich_font = !terminal_is_plain(),
        .light = paper != NULL && (strcmp(paper, ";7") == 0 || strcmp(paper, ";15") == 0),
    };
}

static void teach(Decoder *decoder, const char *capability, Key key) {
    const char *bytes = tigetstr(capability);
    if (bytes != NULL)
        decoder_learn(decoder, (KeySequence){bytes, key});
}

void terminfo_teach_keys(Decoder *decoder) {
    static const struct {
        const char *capability;
        Key key;
    } KEYS[] = {
        {"kcuu1", UP_KEY},      {"kcud1", DOWN_KEY},    {"kcuf1", RIGHT_KEY},
        {"kcub1", LEFT_KEY},    {"khome", HOME_KEY},    {"kend", END_KEY},
        {"kpp", PAGE_UP_KEY},   {"knp", PAGE_DOWN_KEY}, {"kich1", INSERT_KEY},
        {"kdch1", DELETE_KEY},  {"kcbt", BACK_TAB_KEY}, {"kent", ENTER_KEY},
        {"kbs", BACKSPACE_KEY},
    };
    for (int32_t i = 0; i < LENGTH(KEYS); i++)
        teach(decoder, KEYS[i].capability, KEYS[i].key);
    for (Key key = F1_KEY; key <= LAST_KEY; key++)
        teach(decoder, name_format("kf%d", key - F1_KEY + 1).text, key);
}
