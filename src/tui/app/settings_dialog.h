/* The settings dialog. A change shows at once on the screen behind it, and is saved at once. */
#pragma once

#include "tui/app/app.h"

void settings_open(App *app);
