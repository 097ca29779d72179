#include "tui/watch/moment.h"

#include <string.h>

/* Copies to the free end of a block, and moves that on. */
static void *stow(char **end, const void *bytes, size_t size) {
    void *copy = *end;
    if (size > 0)
        memcpy(copy, bytes, size);
    *end += size;
    return copy;
}

static size_t size_of_sites(const SiteList *sites) {
    return sites != NULL ? (size_t)sites->count * sizeof(Site) : 0;
}

static SiteList stow_sites(char **end, const SiteList *sites) {
    if (sites == NULL)
        return (SiteList){0};
    return (SiteList){.at = stow(end, sites->at, size_of_sites(sites)), .count = sites->count};
}

Moment *moment_new(const Event *event, Remarks remarks) {
    const char *label = event->label != NULL ? event->label : "";
    const size_t move_size = (size_t)event->move->count * sizeof(Change);
    const size_t size = sizeof(Moment) + move_size + size_of_sites(event->because) +
                        size_of_sites(event->focus) + strlen(event->sentence) + strlen(label) + 2;
    Moment *moment = allocate(1, size);
    *moment = (Moment){.kind = event->kind,
                       .remarks = remarks,
                       .depth = event->depth,
                       .statistics = event->statistics,
                       .has_best = event->has_best,
                       .best = event->best,
                       .size = size};
    char *end = (char *)(moment + 1);
    moment->move =
        (Move){.at = stow(&end, event->move->at, move_size), .count = event->move->count};
    moment->because = stow_sites(&end, event->because);
    moment->focus = stow_sites(&end, event->focus);
    moment->sentence = stow(&end, event->sentence, strlen(event->sentence) + 1);
    moment->label = stow(&end, label, strlen(label) + 1);
    return moment;
}

void moment_free(Moment *moment) {
    twig_release(moment->twig);
    free(moment);
}

Site moment_site(const Moment *moment) {
    if (moment->focus.count > 0)
        return moment->focus.at[0];
    if (moment->move.count > 0)
        return moment->move.at[moment->move.count - 1].cell;
    return moment->because.count > 0 ? moment->because.at[0] : NO_SITE;
}

MomentLook moment_look(const Moment *moment) {
    static const MomentLook LOOKS[] = {
        [EVENT_DECISION] = {"Decision", GLYPH_POINTER, PAINT_ACCENT},
        [EVENT_PROPAGATION] = {"Propagation", GLYPH_RIGHT, PAINT_STRONG},
        [EVENT_CONFLICT] = {"Conflict", GLYPH_CROSS, PAINT_BAD},
        [EVENT_BOUND] = {"Bound", GLYPH_CROSS, PAINT_WARNING},
        [EVENT_BACKTRACK] = {"Backtrack", GLYPH_LEFT, PAINT_WARNING},
        [EVENT_SOLUTION] = {"Solution", GLYPH_STAR, PAINT_GOOD},
        [EVENT_END] = {"Finished", GLYPH_TICK, PAINT_GOOD},
    };
    MomentLook look = LOOKS[moment->remarks.mistaken ? EVENT_CONFLICT : moment->kind];
    if (moment->remarks.heading != NULL)
        look.heading = moment->remarks.heading;
    return look;
}
