#include "solve/hint/pattern.h"

void insight_settle(Insight *insight, const View *view, Literal literal) {
    if (view_is_open(view, literal))
        LIST_PUSH(&insight->settles, literal);
}

void insight_cells(const Insight *insight, const View *view, SiteList *cells) {
    model_add_cells(view->model, span_of(&insight->settles), cells);
}

void insight_settle_rest(Insight *insight, const View *view, const Constraint *constraint,
                         const int32_t except[2], bool holding) {
    const Span literals = model_literals(view->model, constraint);
    for (int32_t i = 0; i < literals.count; i++) {
        const int32_t cell = model_cell(view->model, literals.at[i]);
        if (cell != except[0] && cell != except[1])
            insight_settle(insight, view, holding ? literals.at[i] : literal_not(literals.at[i]));
    }
}

void insight_say_cells(Insight *insight, const View *view, int32_t first, const char *for_one,
                       const char *for_several) {
    SiteList cells = {0};
    model_add_cells(view->model,
                    (Span){insight->settles.at + first, insight->settles.count - first}, &cells);
    text_add_sites(&insight->text, &view->puzzle->position, &cells);
    text_format(&insight->text, " %s", cells.count == 1 ? for_one : for_several);
    LIST_FREE(&cells);
}

void insight_clear(Insight *insight) {
    insight->settles.count = insight->focus.count = insight->because.count = 0;
    insight->rule = NULL;
    text_clear(&insight->where);
    text_clear(&insight->text);
}

void insight_free(Insight *insight) {
    LIST_FREE(&insight->settles);
    LIST_FREE(&insight->focus);
    LIST_FREE(&insight->because);
    text_free(&insight->where);
    text_free(&insight->text);
}
