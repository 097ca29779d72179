/* One step of what is watched, in either mode: an Event that owns what it points to. */
#pragma once

#include "solve/search.h"
#include "tui/watch/tree.h"

/* What a step of reasoning has besides its Event. */
typedef struct {
    const char *heading; /* a string that lasts; NULL for that of the event's kind */
    Difficulty hardest;  /* so far */
    bool mistaken;       /* its focus is what has to be taken back */
} Remarks;

typedef struct {
    EventKind kind;
    Remarks remarks;
    int32_t depth;
    Statistics statistics;
    bool has_best;
    int32_t best;
    Twig *twig;  /* the latest decision, in force or just taken back; the reel's to set */
    size_t size; /* in bytes, with all that follows, which lies in the same block */
    Move move;
    SiteList because;
    SiteList focus;
    const char *sentence;
    const char *label;
} Moment;

typedef struct {
    const char *heading;
    Glyph glyph;
    Paint paint;
} MomentLook;

Moment *moment_new(const Event *event, Remarks remarks);
void moment_free(Moment *moment);
/* Where to look, or NO_SITE. */
Site moment_site(const Moment *moment);
MomentLook moment_look(const Moment *moment);
