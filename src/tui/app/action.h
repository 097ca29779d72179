/* What keys do. Each action is declared once, in a table; the key line, the help screen, the
 * settings file and the manual all read these tables. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    const char *name; /* stable, for the settings file: "undo" */
    const char *keys; /* the default ones, by their names in term/keys.h: "u Ctrl-R" */
    const char *help; /* "take back a move" */
    /* It has one of these two. */
    void (*run)(void *screen);
    void (*run_with)(void *screen, int32_t argument);
    int32_t argument;
    /* NULL: always. While it is false, the key goes to the next action that has it. */
    bool (*applies)(const void *screen);
} Action;

static inline bool action_applies(const Action *action, const void *screen) {
    return action->applies == NULL || action->applies(screen);
}

static inline void action_run(const Action *action, void *screen) {
    if (action->run != NULL)
        action->run(screen);
    else
        action->run_with(screen, action->argument);
}

typedef struct {
    const char *name;  /* an action is known as "play.undo" */
    const char *title; /* for the help screen: "Playing" */
    const Action *actions;
    int32_t count;
} ActionTable;

/* What the shared table "move" asks of a screen. The first four are in the order of Direction. */
typedef enum {
    MOTION_RIGHT,
    MOTION_DOWN,
    MOTION_LEFT,
    MOTION_UP,
    MOTION_PAGE_DOWN,
    MOTION_PAGE_UP,
    MOTION_START,
    MOTION_END,
    MOTION_ZOOM_IN,
    MOTION_ZOOM_OUT,
} Motion;

/* These two apply on every screen, after its own table, and run on the App. */
extern const ActionTable MOVE_ACTIONS;
extern const ActionTable APP_ACTIONS;
enum { SHARED_TABLES = 2 };
