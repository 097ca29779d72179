/* The settings file on disk. */
#pragma once

#include "tui/app/settings.h"

/* Appends a line to `complaints` for each thing wrong with the file. A missing file is fine. */
void config_load(Preferences *preferences, Text *complaints);
/* Changes one line of the file, unless it is one that this version cannot read. */
bool config_store(const Preferences *preferences, SettingId setting, Error *error);
/* Appends its path, for showing. */
void config_describe(Text *out);
