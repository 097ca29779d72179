#include "solve/hint/pattern.h"

void insight_settle(Insight *insight, const View *view, Literal literal) {
    if (view_is_open(view, literal))
        LIST_PUSH(&insight->settles, literal);
}

void insight_cells(const Insight *insight, const View *view, SiteList *cells) {
    for (int32_t i = 0; i < insight->settles.count; i++)
        LIST_PUSH(cells, model_cell(view->model, insight->settles.at[i]));
    int_list_sort_unique(cells);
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
