/* The settings dialog. A change shows at once on the screen behind it, and is saved at once. */
#pragma once

#include "tui/app/app.h"

void settings_open(void *app);
/* Goes to the next value, or with a `step` of -1 to the one before, and saves it. */
void setting_change(App *app, SettingId id, int32_t step);
