#include "cli/output.h"

#include "core/utf8.h"
#include "formats/drawing.h"

#include <errno.h>
#include <langinfo.h>
#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { USUAL_COLUMNS = 80 };

/* The progress line leaves the cursor at its start, so erasing to the end removes it. */
static void erase_progress_line(void) {
    if (is_progress_shown())
        (void)fputs("\033[K", stderr);
}

bool is_progress_shown(void) {
    const char *terminal = getenv("TERM");
    return terminal != NULL && strcmp(terminal, "dumb") != 0 && isatty(STDERR_FILENO);
}

void show_progress_line(const char *line) {
    struct winsize window = {0};
    const bool measured = ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0;
    flockfile(stdout);
    (void)fprintf(stderr, "%.*s\033[K\r", (measured ? window.ws_col : USUAL_COLUMNS) - 1, line);
    funlockfile(stdout);
}

bool output_has_failed(void) {
    return ferror(stdout) != 0;
}

bool print_bytes(const char *bytes, size_t length) {
    flockfile(stdout);
    if (isatty(STDOUT_FILENO))
        erase_progress_line();
    if (!output_has_failed() && (fwrite(bytes, 1, length, stdout) < length || fflush(stdout) != 0))
        remark("cannot write the result: %s", strerror(errno));
    funlockfile(stdout);
    return !output_has_failed();
}

void print_text(Text *text) {
    print_bytes(text_string(text), text->length);
    text_free(text);
}

void print_json(Json *json) {
    json_close_object(json);
    text_add_char(&json->text, '\n');
    print_text(&json->text);
}

void text_add_remark(Text *remarks, const char *format, va_list arguments) {
    Text raw = {0};
    text_format_list(&raw, format, arguments);
    text_add(remarks, "rookery: ");
    utf8_add_clean(remarks, text_string(&raw));
    text_add_char(remarks, '\n');
    text_free(&raw);
}

void print_remarks(Text *remarks) {
    erase_progress_line();
    (void)fputs(text_string(remarks), stderr);
    text_free(remarks);
}

void remark(const char *format, ...) {
    Text line = {0};
    va_list arguments;
    va_start(arguments, format);
    text_add_remark(&line, format, arguments);
    va_end(arguments);
    print_remarks(&line);
}

Status refuse(const char *source, const Error *error) {
    Text message = {0};
    error_describe(error, source, &message);
    remark("%s", text_string(&message));
    text_free(&message);
    return STATUS_BAD_INPUT;
}

/* Not by nl_langinfo_l(), which ignores its locale in a statically linked glibc. */
bool locale_is_utf8(void) {
    const locale_t locale = newlocale(LC_CTYPE_MASK, "", (locale_t)0);
    if (locale == (locale_t)0)
        return false;
    const locale_t before = uselocale(locale);
    const bool utf8 = strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
    uselocale(before);
    freelocale(locale);
    return utf8;
}

WriteOptions write_options(const Settings *settings) {
    return (WriteOptions){.ascii = has_option(settings, OPTION_ASCII),
                          .encoding = settings->solve.encoding};
}

void text_add_board(Text *text, const Puzzle *puzzle, const Grid *position,
                    const Settings *settings) {
    Puzzle shown = *puzzle;
    shown.position = *position;
    drawing_add_board(&shown, write_options(settings).ascii, text);
}
