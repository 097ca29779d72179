/* Ties the screens together, so that none of them needs to call another that may call it. */
#pragma once

#include "tui/app/app.h"

extern const Navigator NAVIGATOR;
/* Every table there is, those of every screen first; ends with NULL. */
extern const ActionTable *const ACTION_TABLES[];
