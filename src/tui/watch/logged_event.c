#include "tui/watch/logged_event.h"

#include <stdalign.h>
#include <string.h>

/* Hands out the parts of one block in turn. Without a block it only measures. */
typedef struct {
    char *block;
    size_t used;
} Arena;

static void *arena_copy(Arena *arena, const void *bytes, size_t size) {
    char *copy = arena->block != NULL ? arena->block + arena->used : NULL;
    if (copy != NULL && size > 0)
        memcpy(copy, bytes, size);
    arena->used += (size + alignof(void *) - 1) / alignof(void *) * alignof(void *);
    return copy;
}

static const SiteList *copy_sites(Arena *arena, const SiteList *sites) {
    SiteList copy = {.count = sites != NULL ? sites->count : 0};
    if (copy.count == 0) {
        static const SiteList NONE = {0};
        return &NONE;
    }
    copy.at = arena_copy(arena, sites->at, (size_t)copy.count * sizeof(Site));
    return arena_copy(arena, &copy, sizeof copy);
}

static const Move *copy_move(Arena *arena, const Move *move) {
    Move copy = {.count = move != NULL ? move->count : 0};
    if (copy.count == 0) {
        static const Move NONE = {0};
        return &NONE;
    }
    copy.at = arena_copy(arena, move->at, (size_t)copy.count * sizeof(Change));
    return arena_copy(arena, &copy, sizeof copy);
}

static const char *copy_string(Arena *arena, const char *string) {
    return string != NULL ? arena_copy(arena, string, strlen(string) + 1) : "";
}

static Event copy_event(Arena *arena, const Event *event) {
    Event copy = *event;
    copy.move = copy_move(arena, event->move);
    copy.domains = copy_move(arena, event->domains);
    copy.weights = copy_move(arena, event->weights);
    copy.because = copy_sites(arena, event->because);
    copy.focus = copy_sites(arena, event->focus);
    copy.evidence = copy_sites(arena, event->evidence);
    copy.sentence = copy_string(arena, event->sentence);
    copy.label = copy_string(arena, event->label);
    if (event->solution != NULL) {
        Grid grid = *event->solution;
        grid.at = arena_copy(arena, grid.at, (size_t)grid_area(&grid));
        copy.solution = arena_copy(arena, &grid, sizeof grid);
    }
    return copy;
}

LoggedEvent *logged_new(const Event *event, Remarks remarks) {
    Arena measured = {.used = sizeof(LoggedEvent)};
    copy_event(&measured, event);
    LoggedEvent *logged = allocate(1, measured.used);
    Arena arena = {(char *)logged, sizeof(LoggedEvent)};
    *logged = (LoggedEvent){copy_event(&arena, event), remarks, measured.used};
    return logged;
}

void logged_free(LoggedList *events, int32_t first) {
    for (int32_t i = first; i < events->count; i++)
        free(events->at[i]);
    LIST_FREE(events);
}

Site event_site(const Event *event) {
    if (event->focus->count > 0)
        return event->focus->at[0];
    if (event->move->count > 0)
        return event->move->at[event->move->count - 1].cell;
    return event->because->count > 0 ? event->because->at[0] : NO_SITE;
}

EventLook event_look(EventKind kind, Remarks remarks) {
    static const EventLook LOOKS[] = {
        [EVENT_DECISION] = {"Decision", GLYPH_POINTER, PAINT_ACCENT},
        [EVENT_PROPAGATION] = {"Propagation", GLYPH_RIGHT, PAINT_STRONG},
        [EVENT_CONFLICT] = {"Conflict", GLYPH_CROSS, PAINT_BAD},
        [EVENT_BOUND] = {"Bound", GLYPH_CROSS, PAINT_WARNING},
        [EVENT_BACKTRACK] = {"Backtrack", GLYPH_LEFT, PAINT_WARNING},
        [EVENT_SOLUTION] = {"Solution", GLYPH_STAR, PAINT_GOOD},
        [EVENT_END] = {"Finished", GLYPH_TICK, PAINT_GOOD},
    };
    EventLook look = LOOKS[remarks.mistaken ? EVENT_CONFLICT : kind];
    if (remarks.heading != NULL)
        look.heading = remarks.heading;
    return look;
}
