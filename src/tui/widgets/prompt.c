/* ask_text(): a line editor. */
#include "core/numbers.h"
#include "core/utf8.h"
#include "store/folders.h"
#include "tui/term/measure.h"
#include "tui/widgets/dialogs.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/keyline.h"

#include <glob.h>
#include <string.h>

/* In bytes, of whole characters. */
static size_t common_length(const char *a, const char *b, size_t most) {
    size_t length = 0;
    while (length < most && a[length] != '\0' && a[length] == b[length])
        length++;
    while (length > 0 && !utf8_is_valid(a, length))
        length--;
    return length;
}

/* Appends to `typed` whatever all the files that begin so have in common. */
static void path_complete(Text *typed) {
    Text path = {0};
    path_expand(text_string(typed), &path);
    Text pattern = {0};
    for (const char *at = text_string(&path); *at != '\0'; at++)
        text_format(&pattern, "%s%c", strchr("*?[\\", *at) != NULL ? "\\" : "", *at);
    text_add_char(&pattern, '*');
    glob_t found = {0};
    if (glob(text_string(&pattern), GLOB_MARK, NULL, &found) == 0) {
        size_t length = SIZE_MAX;
        for (size_t i = 0; i < found.gl_pathc; i++)
            length = common_length(found.gl_pathv[0], found.gl_pathv[i], length);
        if (length > path.length)
            text_add_bytes(typed, found.gl_pathv[0] + path.length, length - path.length);
    }
    globfree(&found);
    text_free(&pattern);
    text_free(&path);
}

enum { PROMPT_WIDTH = 64 };

typedef struct {
    App *app;
    AnswerForm form;
    Phrase title;
    Phrase message;
    Accept accept;
    void *context;
    Text answer;
    size_t caret; /* in bytes */
    Error error;
} Prompt;

static size_t step_back(const Prompt *prompt, size_t place) {
    const char *bytes = text_string(&prompt->answer);
    while (place > 0 && (bytes[--place] & 0xC0) == 0x80) {
    }
    return place;
}

static size_t step_on(const Prompt *prompt, size_t place) {
    const char *cursor = text_string(&prompt->answer) + place;
    if (*cursor != '\0')
        utf8_next(&cursor);
    return (size_t)(cursor - text_string(&prompt->answer));
}

static int32_t count_lines(const char *text) {
    int32_t lines = 0;
    for (; *text != '\0'; text++)
        lines += *text == '\n' || text[1] == '\0';
    return lines;
}

/* The answer between two bytes, made safe to show. */
static int32_t draw_stretch(const Prompt *prompt, Canvas field, int32_t x, size_t from, size_t to,
                            Style style) {
    Phrase clean;
    utf8_copy_clean(clean.text, sizeof clean.text,
                    phrase("%.*s", (int)(to - from), text_string(&prompt->answer) + from).text);
    return canvas_styled(field, x, 0, style, clean.text);
}

/* Only as much as can be in sight is looked at, since a paste may be megabytes long. */
static void draw_field(const Prompt *prompt, Canvas field) {
    const Style ground = canvas_style(field, PAINT_SELECTED);
    size_t first = prompt->caret;
    size_t last = prompt->caret;
    for (int32_t i = 0; i < field.width; i++) {
        first = step_back(prompt, first);
        last = step_on(prompt, last);
    }
    const Canvas nowhere = canvas_part(field, 0, 0, 0, 0);
    const int32_t before = draw_stretch(prompt, nowhere, 0, first, prompt->caret, ground);
    const size_t after = step_on(prompt, prompt->caret);
    Style caret = ground;
    caret.effects ^= EFFECT_REVERSE;
    canvas_fill(field, ground);
    int32_t x = draw_stretch(prompt, field, smaller(0, field.width - 2 - before), first,
                             prompt->caret, ground);
    canvas_styled(field, x, 0, caret, " ");
    x = draw_stretch(prompt, field, x, prompt->caret, after, caret);
    draw_stretch(prompt, field, x, after, last > after ? last : after, ground);
}

static void draw(void *self, Canvas screen) {
    const Prompt *prompt = self;
    const int32_t width = smaller(PROMPT_WIDTH, screen.width - 4);
    const int32_t above = wrapped_height(prompt->message.text, width);
    const int32_t below = larger(1, wrapped_height(prompt->error.cause, width - 2));
    Panel panel = {.canvas =
                       box_draw_over_faded(screen, prompt->title.text, width, above + 2 + below)};
    if (panel_room(&panel) > above + 1) {
        panel_paragraph(&panel, PAINT_TEXT, prompt->message.text);
        panel_gap(&panel);
    }
    draw_field(prompt, panel_take_line(&panel));
    const int32_t lines = count_lines(text_string(&prompt->answer));
    if (prompt->error.cause[0] != '\0')
        panel_item(&panel, GLYPH_CROSS, PAINT_BAD, prompt->error.cause);
    else if (lines > 1)
        panel_text(&panel, PAINT_FAINT, "%d lines pasted", lines);
    KeyLine keys = key_line_blank(prompt->app, screen);
    key_line_add_key(&keys, ENTER_KEY, "accept");
    key_line_add_key(&keys, ESCAPE_KEY, "cancel");
    if (prompt->form != ASK_WORDS)
        key_line_add_key(&keys, TAB_KEY, "complete the name");
    key_line_add_key(&keys, control_key('U'), "clear");
}

static void replace(Prompt *prompt, size_t from, size_t to, const char *with) {
    Text changed = {0};
    text_add_bytes(&changed, text_string(&prompt->answer), from);
    text_add(&changed, with);
    prompt->caret = changed.length;
    text_add(&changed, text_string(&prompt->answer) + to);
    text_free(&prompt->answer);
    prompt->answer = changed;
}

/* Terminals send a pasted line end as CR. */
static void paste(Prompt *prompt, const char *pasted) {
    Text text = {0};
    for (const char *at = pasted; *at != '\0'; at++)
        if (at[0] != '\r' || at[1] != '\n')
            text_add_char(&text, (char)(*at == '\r' ? '\n' : *at));
    while (text.length > 0 && text.bytes[text.length - 1] == '\n')
        text.bytes[--text.length] = '\0';
    Text clean = {0};
    (prompt->form == ASK_PASTE ? text_add : utf8_add_clean)(&clean, text_string(&text));
    replace(prompt, prompt->caret, prompt->caret, text_string(&clean));
    text_free(&clean);
    text_free(&text);
}

static void submit(Prompt *prompt) {
    Text answer = {0};
    if (prompt->form != ASK_WORDS)
        path_expand(text_string(&prompt->answer), &answer);
    else
        text_add(&answer, text_string(&prompt->answer));
    Error error = {0};
    /* Closed first, so that the callback sees the screen that asked on top. */
    app_close(prompt->app, prompt);
    if (!prompt->accept(prompt->context, text_string(&answer), &error)) {
        app_reopen(prompt->app, prompt);
        prompt->error = error;
        if (error.line > 0)
            error_set(&prompt->error, 0, "Line %d: %s", error.line, error.cause);
    }
    text_free(&answer);
}

static size_t word_start(const Prompt *prompt) {
    size_t place = step_back(prompt, prompt->caret);
    while (place > 0 && strchr(" /", prompt->answer.bytes[place - 1]) == NULL)
        place--;
    return place;
}

static void edit(Prompt *prompt, Key key) {
    const size_t caret = prompt->caret;
    if (key_is_printable(key)) {
        replace(prompt, caret, caret, key == ' ' ? " " : key_label(key).text);
    } else if (key == BACKSPACE_KEY || key == control_key('W')) {
        replace(prompt, key == BACKSPACE_KEY ? step_back(prompt, caret) : word_start(prompt), caret,
                "");
    } else if (key == DELETE_KEY) {
        replace(prompt, caret, step_on(prompt, caret), "");
    } else if (key == control_key('U')) {
        replace(prompt, 0, prompt->answer.length, "");
    } else if (key == LEFT_KEY || key == RIGHT_KEY) {
        prompt->caret = key == LEFT_KEY ? step_back(prompt, caret) : step_on(prompt, caret);
    } else if (key == HOME_KEY || key == control_key('A')) {
        prompt->caret = 0;
    } else if (key == END_KEY || key == control_key('E') || key == TAB_KEY) {
        if (key == TAB_KEY && prompt->form != ASK_WORDS)
            path_complete(&prompt->answer);
        prompt->caret = prompt->answer.length;
    }
}

static bool intercept(void *self, const UserEvent *event) {
    Prompt *prompt = self;
    if (event->kind != USER_KEY && event->kind != USER_PASTE)
        return true;
    prompt->error.cause[0] = '\0';
    if (event->kind == USER_PASTE)
        paste(prompt, event->paste);
    else if (event->key == ENTER_KEY)
        submit(prompt);
    else if (event->key == ESCAPE_KEY)
        app_close(prompt->app, prompt);
    else
        edit(prompt, event->key);
    return true;
}

static void close_prompt(void *self) {
    Prompt *prompt = self;

    text_free(&prompt->answer);
    free(prompt);
}

static const ScreenType PROMPT = {
    .overlay = true, .draw = draw, .intercept = intercept, .close = close_prompt};

void ask_text(App *app, AnswerForm form, const char *title, const char *message,
              const char *initial, Accept accept, void *context) {
    Prompt *prompt = NEW(Prompt, 1);
    *prompt = (Prompt){app,
                       form,
                       phrase("%s", title),
                       phrase("%s", message),
                       .accept = accept,
                       .context = context};
    if (form == ASK_PASTE)
        paste(prompt, initial);
    else
        replace(prompt, 0, 0, initial);
    app_push(app, &PROMPT, prompt);
}
