/* Opens a file, a link or whatever was pasted. */
#pragma once

#include "tui/generator.h"

/* It must outlive the dialogs, and so belongs to the menu. */
typedef struct {
    App *app;
    GameReceiver receiver;
    /* With the receiver's context. `path` is NULL if the text was pasted. */
    void (*open_collection)(void *context, const char *path, const Text *text, const Kind *assumed);
    Text grid; /* while its kind is asked for */
} OpenRequest;

void request_open(OpenRequest *request, const char *pasted);
