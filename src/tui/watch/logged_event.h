/* One step of what is watched, in either mode: an Event that owns what it points to. */
#pragma once

#include "solve/search.h"
#include "tui/look/look.h"

/* What a step of reasoning has besides its Event. */
typedef struct {
    const char *heading; /* a string that lasts; NULL for that of the event's kind */
    Difficulty hardest;  /* so far */
    bool mistaken;       /* its focus is what has to be taken back */
} Remarks;

/* One block, freed with free(). None of the event's lists is NULL. */
typedef struct {
    Event event;
    Remarks remarks;
    size_t size; /* in bytes */
} LoggedEvent;

typedef LIST(LoggedEvent *) LoggedList;

typedef struct {
    const char *heading;
    Glyph glyph;
    Paint paint;
} EventLook;

LoggedEvent *logged_new(const Event *event, Remarks remarks);
/* Frees the list, and its events from `first` on. */
void logged_free(LoggedList *events, int32_t first);
/* Where to look, or NO_SITE. */
Site event_site(const Event *event);
EventLook event_look(EventKind kind, Remarks remarks);
