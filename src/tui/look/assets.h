#pragma once

#include "core/assets.h"

/* assets/FOLDER/NAME.EXTENSION, or NULL. */
const Asset *asset_named(const char *folder, const char *name, const char *extension);
