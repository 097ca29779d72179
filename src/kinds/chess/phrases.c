#include "kinds/chess/phrases.h"

#include <assert.h>

/* Frees the text. */
static Name name_of(Text *text) {
    const Name name = name_format("%s", text_string(text));
    assert(text->length < sizeof name.text);
    text_free(text);
    return name;
}

Name in_words(int32_t number) {
    Text text = {0};
    text_add_number(&text, number);
    return name_of(&text);
}

Name counted(int32_t count, const char *noun) {
    return name_format("%s %s%s", in_words(count).text, noun, plural(count));
}

Name cell_names(const View *view, const SiteList *cells) {
    Text text = {0};
    text_add_sites(&text, &view->puzzle->position, cells);
    return name_of(&text);
}

Name settled_names(const View *view, const Insight *insight) {
    SiteList cells = {0};
    insight_cells(insight, view, &cells);
    const Name names = cell_names(view, &cells);
    LIST_FREE(&cells);
    return names;
}

void say_either(const View *view, Span cells, Text *out) {
    for (int32_t i = 0; i < cells.count; i++) {
        text_add(out, i == 0 ? "" : i == cells.count - 1 ? " or " : ", ");
        text_add(out, view_name(view, cells.at[i]).text);
    }
}
