/* The other way into the editor is edit_open() in tui/screens.h. */
#pragma once

#include "tui/app/app.h"

/* Opens a draft from FOLDER_DRAFTS, or says why it cannot. */
void edit_resume(App *app, const char *draft_path);
